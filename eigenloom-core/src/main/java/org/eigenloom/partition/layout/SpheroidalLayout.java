package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.SphericalChart;
import org.eigenloom.problem.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * The layout of prolate spheroidal shells for two singular centres in space. The distances from
 * both foci are smooth in these coordinates.
 */
final class SpheroidalLayout {
  /** Centres further apart than so many widths need too many angular functions. */
  private static final double FURTHEST = 40;

  /** The most that one shell spans of the coordinate mu, which is logarithmic far out. */
  private static final double THICKEST = 1.6;

  private SpheroidalLayout() {}

  /** Returns the layout, or null if the problem is not one of two centres. */
  static @Nullable Layout of(TruncatedDomain domain) {
    List<Well> foci = new ArrayList<>();
    for (Well well : domain.wells()) {
      if (well.isSingular()) {
        foci.add(well);
      }
    }
    if (!domain.isSmoothSpace() || foci.size() != 2) {
      return null;
    }
    double[] half =
        Vectors.scaled(0.5, Vectors.step(foci.get(1).position(), -1, foci.get(0).position()));
    double focus = Vectors.norm(half);
    double width =
        Math.min(Frames.size(foci.get(0).frame(), 3), Frames.size(foci.get(1).frame(), 3));
    if (2 * focus > FURTHEST * width) {
      return null;
    }
    double[] middle = Vectors.step(foci.get(0).position(), 1, half);
    var chart = new SphericalChart(middle, AxialSymmetry.axes(half), new double[3], true);
    double outer = 0;
    for (double[] point : domain.decayPoints()) {
      double[] parameters = new double[3];
      chart.invert(point, parameters);
      outer = Math.max(outer, parameters[0]);
    }
    int shells = (int) Math.ceil(outer / THICKEST);
    List<Double> radii = new ArrayList<>();
    for (int i = 0; i <= shells; i++) {
      radii.add(outer * i / shells);
    }
    List<Patch> patches =
        PolarLayout.stack(
            domain.model(), chart, radii, new Side.Collapsed(), new Side.Truncation());
    return domain.layout(patches, "spheroidal shells", false);
  }
}
