package org.eigenloom.partition.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.problem.model.Side;

/**
 * The ways to cut a patch into smaller ones at the same resolution. Neighbours are not affected.
 */
public final class PatchSplits {
  private PatchSplits() {}

  /** Cuts any cell but a triangle where a reference coordinate has the given value. */
  public static List<Patch> across(Patch patch, int axis, double at) {
    Side shared = Side.Interface.whole(new Object(), patch.dimension() - 1);
    return List.of(slab(patch, axis, 0, at, shared), slab(patch, axis, at, 1, shared));
  }

  /** Halves any cell but a triangle for a reason that says nothing about singular ends. */
  public static List<Patch> halve(Patch patch, int axis) {
    return divide(patch, axis, 0.5);
  }

  /** Does the same at any value of the reference coordinate. */
  public static List<Patch> divide(Patch patch, int axis, double at) {
    List<Patch> halves = across(patch, axis, at);
    halves.get(0).gradingDepth()[axis] = Math.min(0, patch.gradingDepth()[axis]);
    halves.get(1).gradingDepth()[axis] = Math.max(0, patch.gradingDepth()[axis]);
    return halves;
  }

  private static Patch slab(Patch patch, int axis, double start, double end, Side shared) {
    int d = patch.dimension();
    double[][] corners = new double[1 << d][d];
    for (int vertex = 0; vertex < corners.length; vertex++) {
      for (int i = 0; i < d; i++) {
        corners[vertex][i] = vertex >> i & 1;
      }
      corners[vertex][axis] = corners[vertex][axis] == 0 ? start : end;
    }
    List<Side> sides = new ArrayList<>(patch.sides());
    for (int side = 0; side < sides.size(); side++) {
      if (side / 2 != axis) {
        sides.set(side, sides.get(side).part(axis < side / 2 ? axis : axis - 1, start, end));
      }
    }
    sides.set(2 * axis + (start == 0 ? 1 : 0), shared);
    int[] gradingDepth = patch.gradingDepth().clone();
    gradingDepth[axis] =
        start == 0 ? Math.min(gradingDepth[axis], 0) - 1 : Math.max(gradingDepth[axis], 0) + 1;
    Placement part = patch.placement().part(patch.cell(), corners);
    return new Patch(
        part, List.copyOf(sides), patch.material(), null, patch.resolution(), gradingDepth);
  }

  /** Cuts a triangle into four similar ones. The first keeps the corner. */
  public static List<Patch> quarter(Patch patch) {
    List<Side> old = patch.sides();
    Side first = Side.Interface.whole(new Object(), 1);
    Side second = Side.Interface.whole(new Object(), 1);
    Side third = Side.Interface.whole(new Object(), 1);
    double[] bottom = {0.5, 0};
    double[] left = {0, 0.5};
    double[] middle = {0.5, 0.5};
    List<Side> right = List.of(old.get(0).part(0, 0.5, 1), old.get(1).part(0, 0, 0.5), second);
    List<Side> top = List.of(third, old.get(1).part(0, 0.5, 1), old.get(2).part(0, 0.5, 1));
    return List.of(
        tip(patch, 0.5, first),
        child(patch, right, bottom, new double[] {1, 0}, middle),
        child(patch, top, left, middle, new double[] {0, 1}),
        child(patch, List.of(first, third, second), bottom, left, middle));
  }

  /** Cuts a triangle into a quadrilateral at each vertex. They meet at its centroid. */
  public static List<Patch> quadrilaterals(Patch patch) {
    List<Side> old = patch.sides();
    Side[] spokes = new Side[old.size()];
    Arrays.setAll(spokes, side -> Side.Interface.whole(new Object(), 1));
    double[] bottom = {0.5, 0};
    double[] middle = {0.5, 0.5};
    double[] left = {0, 0.5};
    double[] centre = {1.0 / 3, 1.0 / 3};
    List<Side> first =
        List.of(old.get(2).part(0, 0, 0.5), spokes[0], old.get(0).part(0, 0, 0.5), spokes[2]);
    List<Side> second =
        List.of(old.get(0).part(0, 1, 0.5), spokes[1], old.get(1).part(0, 0, 0.5), spokes[0]);
    List<Side> third =
        List.of(old.get(1).part(0, 1, 0.5), spokes[2], old.get(2).part(0, 1, 0.5), spokes[1]);
    return List.of(
        child(patch, first, new double[] {0, 0}, bottom, left, centre),
        child(patch, second, new double[] {1, 0}, middle, bottom, centre),
        child(patch, third, new double[] {0, 1}, left, middle, centre));
  }

  /** Cuts a triangle into its tip at vertex 0, which keeps the corner, and a quadrilateral. */
  public static List<Patch> peel(Patch patch, double share) {
    List<Side> old = patch.sides();
    Side shared = Side.Interface.whole(new Object(), 1);
    List<Side> sides =
        List.of(shared, old.get(1), old.get(0).part(0, share, 1), old.get(2).part(0, share, 1));
    double[][] corners = {{share, 0}, {1, 0}, {0, share}, {0, 1}};
    return List.of(tip(patch, share, shared), child(patch, sides, corners));
  }

  private static Patch tip(Patch patch, double share, Side shared) {
    List<Side> old = patch.sides();
    double[][] corners = {{0, 0}, {share, 0}, {0, share}};
    List<Side> sides = List.of(old.get(0).part(0, 0, share), shared, old.get(2).part(0, 0, share));
    Placement part = patch.placement().part(Cell.TRIANGLE, corners);
    return new Patch(
        part, sides, patch.material(), patch.corner(), patch.resolution(), patch.gradingDepth());
  }

  private static Patch child(Patch parent, List<Side> sides, double[]... corners) {
    Placement placement =
        parent.placement().part(corners.length == 3 ? Cell.TRIANGLE : Cell.SQUARE, corners);
    return new Patch(placement, sides, parent.material(), null, parent.resolution(), new int[2]);
  }
}
