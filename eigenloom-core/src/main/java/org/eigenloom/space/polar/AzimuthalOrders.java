package org.eigenloom.space.polar;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.space.pod.ReferenceBasis;

/**
 * Finds the order |m| about the axis of each function that a POD on a circle or sphere has given.
 */
final class AzimuthalOrders {
  /**
   * A coarse function has one order if the others make less than this share of it, which is below
   * any eigenfunction's estimate.
   */
  private static final double PURE = 3e-8;

  /** The functions of the tail have more rounding, and the modes hold little of them. */
  private static final double PURE_TAIL = 3e-7;

  private AzimuthalOrders() {}

  /** Returns the orders of a basis that has none above a given one, or nothing if any are mixed. */
  static int[] of(ReferenceBasis basis, int highest) {
    Rule rule = ReferenceRules.round(basis.domain(), highest + 2);
    int turn = 2 * (highest + 2);
    double[] azimuths = rule.points()[rule.dimension() - 1];
    try (Arena arena = new Arena()) {
      Matrix harmonics = arena.blank(turn, 2 * (highest + 1));
      for (int k = 0; k < turn * (highest + 1); k++) {
        int m = k / turn;
        double phase = 2 * Math.PI * m * azimuths[k % turn];
        double norm = Math.sqrt((k < turn ? 1.0 : 2.0) / turn);
        harmonics.set(k % turn, 2 * m, norm * Math.cos(phase));
        harmonics.set(k % turn, 2 * m + 1, norm * Math.sin(phase));
      }
      Matrix table = basis.table(rule.points(), false, arena);
      int[] orders = new int[basis.size()];
      for (int function = 0; function < orders.length; function++) {
        Matrix values = table.columnBlock(function, 1);
        Matrix parallels = values.reshape(turn, rule.size() / turn);
        double whole = Blas.dot(values, values);
        Matrix parts = harmonics.adjointTimes(parallels, arena);
        int m = strongest(parts.toArray(), highest + 1);
        parallels.gemm(-1, harmonics.columnBlock(2 * m, 2), parts.rowBlock(2 * m, 2), 1);
        double pure = function < basis.coarse() ? PURE : PURE_TAIL;
        if (!(Blas.dot(values, values) <= pure * pure * whole)) {
          return new int[0];
        }
        orders[function] = m;
      }
      return orders;
    }
  }

  /** Returns the order of the largest among the cosine and sine parts of all parallels. */
  private static int strongest(double[] parts, int orders) {
    int largest = 0;
    for (int k = 1; k < parts.length; k++) {
      largest = Math.abs(parts[k]) > Math.abs(parts[largest]) ? k : largest;
    }
    return largest / 2 % orders;
  }
}
