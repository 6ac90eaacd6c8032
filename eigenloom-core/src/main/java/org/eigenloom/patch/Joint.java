package org.eigenloom.patch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The piece of a face that two sides share. Both may belong to one patch, if it is periodic. */
public record Joint(End first, End second) {

  /** An overlap below this share of the smaller side is rounding in their end points. */
  private static final double SLIVER = 1e-6;

  /** No seam may lack more than this share of a partner. */
  private static final double UNCOVERED = 1e-3;

  /**
   * One patch's view of a joint.
   *
   * @param patch the patch's index
   * @param side the side of its cell
   * @param from the side's own parameters at one corner of the joint
   * @param to those at the opposite corner
   * @param phase see {@link Side.Seam}
   */
  public record End(int patch, int side, double[] from, double[] to, double phase) {

    /** Returns the view of a whole side. */
    public static End whole(int patch, int side, Cell cell) {
      Side.Seam seam = Side.Seam.whole(cell, cell.dimension() - 1);
      return new End(patch, side, seam.from(), seam.to(), 0);
    }

    End reversed() {
      return new End(patch, side, to, from, phase);
    }
  }

  /** Finds all joints, in a fixed order. One that ends at a singular corner starts there. */
  public static List<Joint> find(List<Patch> patches) {
    Map<Object, List<End>> faces = new LinkedHashMap<>();
    List<Joint> joints = new ArrayList<>();
    for (int index = 0; index < patches.size(); index++) {
      List<Side> sides = patches.get(index).sides();
      for (int side = 0; side < sides.size(); side++) {
        if (sides.get(side) instanceof Side.Seam seam) {
          End shared = new End(index, side, seam.from(), seam.to(), seam.phase());
          List<End> others = faces.computeIfAbsent(seam.key(), key -> new ArrayList<>());
          for (End other : others) {
            join(other, shared, patches, joints);
          }
          others.add(shared);
        }
      }
    }
    requireCovered(patches, joints);
    return joints;
  }

  /** A seam without a partner would act as a crack, and give wrong eigenvalues in silence. */
  private static void requireCovered(List<Patch> patches, List<Joint> joints) {
    double[][] covered = new double[patches.size()][Cell.CUBE.sides()];
    for (Joint joint : joints) {
      for (End end : List.of(joint.first, joint.second)) {
        double share = 1;
        for (int i = 0; i < end.from().length; i++) {
          share *= Math.abs(end.to()[i] - end.from()[i]);
        }
        covered[end.patch()][end.side()] += share;
      }
    }
    for (int index = 0; index < covered.length; index++) {
      List<Side> sides = patches.get(index).sides();
      for (int side = 0; side < sides.size(); side++) {
        if (sides.get(side) instanceof Side.Seam
            && !(Math.abs(covered[index][side] - 1) < UNCOVERED)) {
          throw new IllegalStateException(
              "Side "
                  + side
                  + " of patch "
                  + index
                  + " is covered "
                  + covered[index][side]
                  + " times.");
        }
      }
    }
  }

  private static void join(End one, End two, List<Patch> patches, List<Joint> joints) {
    int parameters = one.from().length;
    double[] low = new double[parameters];
    double[] high = new double[parameters];
    for (int i = 0; i < parameters; i++) {
      low[i] = Math.max(Math.min(one.from()[i], one.to()[i]), Math.min(two.from()[i], two.to()[i]));
      high[i] =
          Math.min(Math.max(one.from()[i], one.to()[i]), Math.max(two.from()[i], two.to()[i]));
      double smaller =
          Math.min(Math.abs(one.to()[i] - one.from()[i]), Math.abs(two.to()[i] - two.from()[i]));
      if (high[i] - low[i] <= SLIVER * smaller) {
        return;
      }
    }
    End first = own(one, low, high);
    End second = own(two, low, high);
    boolean backwards =
        touchesCorner(first.reversed(), patches.get(first.patch()))
            || touchesCorner(second.reversed(), patches.get(second.patch()));
    joints.add(
        backwards ? new Joint(first.reversed(), second.reversed()) : new Joint(first, second));
  }

  /** Returns whether an end starts at its patch's singular corner. */
  public static boolean touchesCorner(End end, Patch patch) {
    return patch.corner() != null && end.side() != 1 && end.from()[0] == 0;
  }

  private static End own(End shared, double[] low, double[] high) {
    double[] from = new double[low.length];
    double[] to = new double[low.length];
    for (int i = 0; i < low.length; i++) {
      double length = shared.to()[i] - shared.from()[i];
      from[i] = (low[i] - shared.from()[i]) / length + 0.0;
      to[i] = (high[i] - shared.from()[i]) / length + 0.0;
    }
    return new End(shared.patch(), shared.side(), from, to, shared.phase());
  }
}
