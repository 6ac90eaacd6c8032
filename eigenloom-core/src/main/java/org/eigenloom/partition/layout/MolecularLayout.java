package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Nuclei;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * The layout for any number of singular centres in space: one patch, with functions about each
 * centre. Boxes between the centres would need ten times as many.
 */
final class MolecularLayout {

  /** The basis decays a little more slowly than the highest state is thought to. */
  private static final double SLOWER = 0.9;

  /** The radial scale is the geometric mean of the decay length and so many of a cusp's widths. */
  private static final double CUSP_WIDTHS = 10;

  /**
   * The rule reaches so many times as far as the states, since the basis must have died away too.
   */
  private static final double OVERREACH = 1.5;

  private MolecularLayout() {}

  /** Returns the layout, or null if the problem is not one of singular centres alone. */
  static @Nullable Layout of(TruncatedDomain domain) {
    List<double[]> centers = new ArrayList<>();
    double width = Double.POSITIVE_INFINITY;
    boolean suits = domain.isSmoothSpace() && domain.wells().size() > 1;
    for (Well well : domain.wells()) {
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
    double rate = SLOWER * domain.plan().depth() / reach;
    double scale = Math.sqrt(CUSP_WIDTHS * width / rate);
    Nuclei nuclei = new Nuclei(centers.toArray(new double[0][]), scale, rate, OVERREACH * reach);
    Patch patch = Patch.of(nuclei.placement(), Collections.nCopies(6, new Side.Open()), -1, nuclei);
    return domain.layout(List.of(patch), "atoms", true);
  }
}
