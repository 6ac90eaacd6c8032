package org.eigenloom.space.box;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The products of one-axis functions that a box has at some orders: a core, and two shells that are
 * each two steps thick, so that every function of one has its successors along all axes in the
 * next. A singular corner needs all products up to the orders. Waves need a euclidean set only,
 * whose core is an ellipsoid (Euclidean degree; Trefethen, 2017). The core and the first shell are
 * the coarse subspace.
 *
 * @param indices for each axis, the index of each product's factor; the coarse products come first
 * @param coarse how many those are
 * @param core how many of them make the core
 */
public record BoxIndices(int[][] indices, int coarse, int core) {
  /** The thickness of a shell. */
  private static final int STEP = 2;

  /** The cache is emptied when it holds so many sets, which a solve seldom reaches. */
  private static final int MOST_CACHED = 2000;

  private static final Map<List<Object>, BoxIndices> CACHE = new ConcurrentHashMap<>();

  /** Returns the set for an order along each axis. */
  static BoxIndices of(List<Integer> orders, boolean euclidean) {
    List<Object> key = List.of(orders, euclidean);
    BoxIndices set = CACHE.get(key);
    if (set == null) {
      if (CACHE.size() >= MOST_CACHED) {
        CACHE.clear();
      }
      set = build(orders, euclidean);
      CACHE.put(key, set);
    }
    return set;
  }

  private static BoxIndices build(List<Integer> orders, boolean euclidean) {
    int d = orders.size();
    int[] strides = new int[d + 1];
    strides[0] = 1;
    for (int axis = 0; axis < d; axis++) {
      strides[axis + 1] = strides[axis] * (orders.get(axis) + 1);
    }
    int[] steps = new int[strides[d]];
    int[] counts = new int[4];
    for (int flat = 0; flat < steps.length; flat++) {
      double radius = 0;
      int nearest = Integer.MAX_VALUE - 1;
      int beyond = 0;
      for (int axis = 0; axis < d; axis++) {
        int index = flat % strides[axis + 1] / strides[axis];
        int core = orders.get(axis) - 2 * STEP;
        radius += Math.pow(index / (core + 0.5), 2);
        beyond = Math.max(beyond, index - core);
        nearest = index > 0 ? Math.min(nearest, steps[flat - strides[axis]]) : nearest;
      }
      steps[flat] = !euclidean ? beyond : radius <= 1 ? 0 : nearest + 1;
      counts[shell(steps[flat])]++;
    }
    int[] next = {0, counts[0], counts[0] + counts[1]};
    int[][] indices = new int[d][next[2] + counts[2]];
    for (int flat = 0; flat < steps.length; flat++) {
      int shell = shell(steps[flat]);
      if (shell < next.length) {
        for (int axis = 0; axis < d; axis++) {
          indices[axis][next[shell]] = flat % strides[axis + 1] / strides[axis];
        }
        next[shell]++;
      }
    }
    return new BoxIndices(indices, counts[0] + counts[1], counts[0]);
  }

  /** Returns 0 in the core, 1 and 2 in the shells, and 3 beyond them. */
  private static int shell(int steps) {
    return Math.min(3, (steps + STEP - 1) / STEP);
  }

  /** Returns the number of products. */
  public int size() {
    return indices[0].length;
  }
}
