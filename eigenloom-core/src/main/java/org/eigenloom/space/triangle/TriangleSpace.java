package org.eigenloom.space.triangle;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.CornerRule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.HpDecision;
import org.eigenloom.space.HpSpace;

/** The POD of one network on a triangle, and the functions of a singular corner at its vertex 0. */
public final class TriangleSpace extends HpSpace {
  /** The share of a corner's triangle that keeps the corner when it is split. */
  private static final double TIP = 0.35;

  /** Views a patch. */
  public TriangleSpace(Patch patch) {
    super(patch);
  }

  @Override
  public int size() {
    Corner corner = patch.corner();
    return super.size() + (corner == null ? 0 : corner.size());
  }

  @Override
  public Rule interior(Fineness fineness) {
    int points = points(fineness, patch.resolution(), 0);
    Rule angular = ReferenceRules.unit(points);
    Corner corner = patch.corner();
    return Cell.TRIANGLE.fromBox(
        Rule.tensor(corner == null ? angular : CornerRule.of(points, corner.exponent()), angular));
  }

  /** Quadrilaterals follow the waves with an order for each axis, and are cheaper to assemble. */
  @Override
  protected List<Patch> halve(Patch whole, double... measures) {

    return whole.corner() == null
        ? PatchSplits.quadrilaterals(whole)
        : PatchSplits.peel(whole, 0.5);
  }

  /** The rest loses the corner's functions, so it keeps its order and is halved if it is wide. */
  @Override
  protected List<Patch> split(Patch whole, HpDecision decision) {
    if (patch.corner() == null) {
      return PatchSplits.quarter(whole);
    }
    List<Patch> parts = new ArrayList<>(PatchSplits.peel(whole, TIP));
    Patch rest = parts.remove(1).at(patch.resolution().withExtraPoints(0));
    Placement outer = rest.placement();
    double width = Vectors.distance(outer.position(1, 0), outer.position(1, 1));
    double length = Vectors.distance(patch.placement().position(0, 0), outer.position(1, 0.5));
    parts.addAll(width > length ? PatchSplits.across(rest, 1, 0.5) : List.of(rest));
    return parts;
  }
}
