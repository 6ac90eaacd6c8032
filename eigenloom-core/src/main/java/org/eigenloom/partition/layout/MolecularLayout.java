package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Molecular;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * The layout for any number of singular centres in space: one patch, with functions about each
 * centre. Boxes between the centres would need ten times as many.
 */
public final class MolecularLayout {

  /** The basis decays a little more slowly than the highest state is thought to. */
  private static final double SLOWER = 0.9;

  private MolecularLayout() {}

  /** Returns the patch, or null if the problem is not one of singular centres alone. */
  static @Nullable List<Patch> of(
      TruncatedDomain domain, Singularities singularities, List<Well> wells, LayoutPlan plan) {
    List<double[]> centers = new ArrayList<>();
    double width = Double.POSITIVE_INFINITY;
    boolean suits = domain.isSpace() && singularities.jumps().isEmpty() && wells.size() > 1;
    for (Well well : wells) {
      centers.add(well.position());
      width = Math.min(width, Frames.size(well.frame(), well.position().length));
      suits &= well.isSingular();
    }
    if (!suits || !domain.survey().energies().bindsWithoutEnd()) {
      return null;
    }
    double reach = 0;
    for (double[] point : domain.decayPoints()) {
      double nearest = Double.POSITIVE_INFINITY;
      for (double[] center : centers) {
        nearest = Math.min(nearest, Vectors.distance(point, center));
      }
      reach = Math.max(reach, nearest);
    }
    double rate = SLOWER * plan.depth() / reach;
    // The basis itself, and not only the states, must have died away where the rule ends.
    Molecular chart =
        new Molecular(
            centers.toArray(new double[0][]), Math.sqrt(10 * width / rate), rate, 1.5 * reach);
    return List.of(Patch.of(chart.placement(), Collections.nCopies(6, new Side.Open()), -1, null));
  }
}
