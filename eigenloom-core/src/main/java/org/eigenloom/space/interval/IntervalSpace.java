package org.eigenloom.space.interval;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.HpSpace;

/** The POD of one network on an interval. */
public final class IntervalSpace extends HpSpace {

  /** Each panel of a rule towards a singular end is this share of the one before. */
  private static final double SHRINK = 0.15;

  /** So many panels reach to 1e-33 of the interval. */
  private static final int MOST_PANELS = 40;

  /** No graded panel is smaller than so many roundings of its position. */
  private static final double ROUNDINGS = 1e4;

  /** Views a patch. */
  public IntervalSpace(Patch patch) {
    super(patch);
  }

  @Override
  public Rule interior(Fineness fineness) {
    int points = points(fineness, patch.resolution(), 0);
    return hasSingularIntegrands() && !patch.has(Side.Singular.class)
        ? graded(points)
        : ReferenceRules.weighted(points, power(0), power(1));
  }

  /** On a line, where points are cheap, the rule is graded towards a singular end. */
  private Rule graded(int points) {
    boolean low = patch.gradingDepth()[0] < 0;
    double[][] ends = patch.placement().vertices();
    double rounding = Math.ulp(ends[low ? 0 : 1][0]) / Math.abs(ends[1][0] - ends[0][0]);
    double smallest = ROUNDINGS * Math.max(rounding, low ? 0 : Math.ulp(0.5));
    List<Rule> panels = new ArrayList<>();
    double outer = 1;
    while (outer > 0) {
      double inner = outer * SHRINK < smallest || panels.size() == MOST_PANELS ? 0 : outer * SHRINK;
      panels.add(Gauss.legendre(points).on(low ? inner : 1 - outer, low ? outer : 1 - inner));
      outer = inner;
    }
    return Rule.join(panels);
  }

  @Override
  public Rule face(
      Fineness fineness, PatchInterface.End own, Patch other, PatchInterface.End opposite) {
    return new Rule(new double[0][], new double[] {1});
  }
}
