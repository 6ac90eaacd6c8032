package org.eigenloom.partition.patch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.problem.model.Side;

/** The piece of a face that two sides share. Both may belong to one patch, if it is periodic. */
public record PatchInterface(End first, End second) {

  /** An overlap below this share of the smaller side is rounding in their end points. */
  private static final double SLIVER = 1e-6;

  /** No interface may lack more than this share of a partner. */
  private static final double UNCOVERED = 1e-3;

  /**
   * One patch's view of an interface.
   *
   * @param patch the patch's index
   * @param side the side of its cell
   * @param from the side's own parameters at one corner of the interface
   * @param to those at the opposite corner
   * @param phase see {@link Side.Interface}
   */
  public record End(int patch, int side, double[] from, double[] to, double phase) {

    /** Returns the view of a whole side. */
    public static End whole(int patch, int side, Cell cell) {
      Side.Interface shared = Side.Interface.whole(cell, cell.dimension() - 1);
      return new End(patch, side, shared.from(), shared.to(), 0);
    }

    /** Returns whether this end starts at the singular corner of its patch, which is given. */
    public boolean touchesCorner(Patch owner) {
      return owner.beginsAtCorner(side) && from[0] == 0;
    }

    /** Returns this end with a multiple of its phase. */
    public End withPhaseTimes(double factor) {
      return new End(patch, side, from, to, factor * phase);
    }

    End reversed() {
      return new End(patch, side, to, from, phase);
    }
  }

  /** Finds all interfaces, in a fixed order. One that ends at a singular corner starts there. */
  public static List<PatchInterface> find(List<Patch> patches) {
    Map<Object, List<End>> faces = new LinkedHashMap<>();
    List<PatchInterface> interfaces = new ArrayList<>();
    for (int index = 0; index < patches.size(); index++) {
      List<Side> sides = patches.get(index).sides();
      for (int side = 0; side < sides.size(); side++) {
        if (sides.get(side) instanceof Side.Interface shared) {
          End end = new End(index, side, shared.from(), shared.to(), shared.phase());
          List<End> others = faces.computeIfAbsent(shared.key(), key -> new ArrayList<>());
          for (End other : others) {
            join(other, end, patches, interfaces);
          }
          others.add(end);
        }
      }
    }
    requireCovered(patches, interfaces);
    return interfaces;
  }

  /** An interface without a partner would act as a crack, and give wrong eigenvalues in silence. */
  private static void requireCovered(List<Patch> patches, List<PatchInterface> interfaces) {
    double[][] covered = new double[patches.size()][Cell.CUBE.sides()];
    for (PatchInterface pair : interfaces) {
      for (End end : List.of(pair.first, pair.second)) {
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
        if (sides.get(side) instanceof Side.Interface
            && !(Math.abs(covered[index][side] - 1) < UNCOVERED)) {
          throw new IllegalStateException(
              "Side %s of patch %s is covered %s times."
                  .formatted(side, index, covered[index][side]));
        }
      }
    }
  }

  private static void join(End one, End two, List<Patch> patches, List<PatchInterface> interfaces) {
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
        first.reversed().touchesCorner(patches.get(first.patch()))
            || second.reversed().touchesCorner(patches.get(second.patch()));
    interfaces.add(
        backwards
            ? new PatchInterface(first.reversed(), second.reversed())
            : new PatchInterface(first, second));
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
