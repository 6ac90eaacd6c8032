package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.jspecify.annotations.Nullable;

/**
 * Where a box is cut off at the ends that the rays of its wells cannot judge: at walls that no
 * patch can reach, and at both ends of a line whose weights go to zero or infinity. The {@link
 * NormalForm} along lines to those ends tells.
 */
public final class EndTruncation {
  /** Lines run through so many of the lowest wells, beside the walls' probes. */
  private static final int MOST_WELLS = 4;

  private final EffectivePotential potential;
  private final AxisEnd[][] ends;
  private final boolean weightedLine;
  private final List<List<NormalForm>> lines = new ArrayList<>();

  /** Samples the lines, and throws if an infinite end leaves no lowest state. */
  public EndTruncation(EffectivePotential potential, WallAnalysis walls, List<Well> wells) {
    this.potential = potential;
    ends = walls.ends();
    weightedLine = ends.length == 1 && (ends[0][0].weighted() || ends[0][1].weighted());
    for (int end = 0; end < 2 && weightedLine; end++) {
      if (ends[0][end].threshold() == Double.NEGATIVE_INFINITY) {
        throw ContinuumThreshold.fallsWithoutBound(potential.model(), new double[] {2 * end - 1});
      }
    }
    for (int axis = 0; axis < ends.length; axis++) {
      List<NormalForm> own = new ArrayList<>();
      if (decides(2 * axis) || decides(2 * axis + 1)) {
        List<double[]> points = walls.probes();
        for (int i = 0; ends.length > 1 && i < Math.min(MOST_WELLS, wells.size()); i++) {
          points.add(wells.get(i).position());
        }
        for (double[] point : points) {
          own.add(new NormalForm(potential, axis, point, ends[axis], wells));
        }
      }
      lines.add(own);
    }
  }

  /** Returns the normal form of a line whose weights go to zero or infinity, or else null. */
  public @Nullable NormalForm line() {
    return weightedLine ? lines.get(0).get(0) : null;
  }

  /** Returns whether a face is a wall that no patch can reach. */
  public boolean isOutOfReach(int face) {
    double wall = (face % 2 == 0 ? potential.low() : potential.high())[face / 2];
    return ends.length > 0 && Double.isFinite(wall) && ends[face / 2][face % 2].isTruncated();
  }

  private boolean decides(int face) {
    return weightedLine || isOutOfReach(face);
  }

  /**
   * Returns some points at which states have decayed by exp(-depth), moved so that they reach to
   * the cut-off at each face that is decided here, and no further.
   */
  public List<double[]> applied(List<double[]> points, double energy, double depth) {
    List<double[]> moved = new ArrayList<>();
    for (double[] point : points.isEmpty() && weightedLine ? List.of(new double[1]) : points) {
      moved.add(point.clone());
    }
    for (int face = 0; face < 2 * ends.length && !moved.isEmpty(); face++) {
      if (decides(face)) {
        int axis = face / 2;
        double outward = face % 2 == 0 ? -1 : 1;
        double edge = Double.NEGATIVE_INFINITY;
        for (NormalForm line : lines.get(axis)) {
          edge = Math.max(edge, outward * line.reach(face % 2, energy, depth));
        }
        for (double[] point : moved) {
          point[axis] = outward * Math.min(edge, outward * point[axis]);
        }
        moved.add(moved.get(0).clone());
        moved.get(moved.size() - 1)[axis] = outward * edge;
      }
    }
    return moved;
  }

  /** Returns what the weights add to the squared rate at which states decay beyond a cut-off. */
  public double hardy(int face, double place) {
    return decides(face)
        ? lines.get(face / 2).stream().mapToDouble(line -> line.hardy(place)).min().orElse(0)
        : 0;
  }
}
