package org.eigenloom.space.product;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.space.global.RuleTiles;

/** The values and gradients of products at some points, from those of each axis's functions. */
public final class ProductTable {
  /** As {@code [axis][part][function]}: the values at the points, and then the derivatives. */
  private final double[][][][] factors;

  private final int points;
  private final int parts;

  /** The products of the factors before each axis, and of those after the one in hand. */
  private final double[][][] before;

  private final double[][] after;
  private final double[][] column;

  /** Evaluates the axes at points given as {@code positions[axis][index]}. */
  public ProductTable(List<AxisFunctions> axes, double[][] positions, boolean complex) {
    points = positions[0].length;
    parts = complex ? 2 : 1;
    factors = new double[axes.size()][parts][][];
    for (int axis = 0; axis < factors.length; axis++) {
      try (Arena arena = new Arena()) {
        // On a grid, few of the positions along an axis differ.
        double[] distinct = Vectors.distinct(positions[axis]);
        int[] rows = new int[2 * points];
        for (int i = 0; i < points; i++) {
          rows[i] = Arrays.binarySearch(distinct, positions[axis][i]);
          rows[points + i] = distinct.length + rows[i];
        }
        Dense table = axes.get(axis).at(distinct, arena).copy(complex, arena);
        for (int part = 0; part < parts; part++) {
          factors[axis][part] = new double[table.columns()][];
          for (int j = 0; j < table.columns(); j++) {
            factors[axis][part][j] = RuleTiles.pick(table.parts().get(part).column(j), rows);
          }
        }
      }
    }
    before = new double[factors.length + 1][parts][points];
    Arrays.fill(before[0][0], 1);
    after = new double[parts][points];
    column = new double[parts][points];
  }

  /**
   * Writes a product's values into a column, and below them its derivatives if there are more
   * orders.
   */
  public void write(int[] index, int orders, Dense target) {
    for (int axis = 0; axis < index.length; axis++) {
      multiply(before[axis], factor(axis, index), 0, before[axis + 1]);
    }
    store(before[index.length], 0, target);
    for (int axis = orders - 2; axis >= 0; axis--) {
      double[][] later = axis == index.length - 1 ? before[0] : after;
      multiply(before[axis], later, 0, column);
      multiply(column, factor(axis, index), points, column);
      store(column, 1 + axis, target);
      multiply(later, factor(axis, index), 0, after);
    }
  }

  private double[][] factor(int axis, int[] index) {
    return new double[][] {factors[axis][0][index[axis]], factors[axis][parts - 1][index[axis]]};
  }

  private void store(double[][] values, int order, Dense target) {
    for (int part = 0; part < parts; part++) {
      target.parts().get(part).write(order * points, 0, values[part], points);
    }
  }

  /**
   * Multiplies by the second factor's entries from an offset on. The result may be the first
   * factor.
   */
  private void multiply(double[][] one, double[][] two, int offset, double[][] result) {
    if (parts == 1) {
      for (int i = 0; i < points; i++) {
        result[0][i] = one[0][i] * two[0][offset + i];
      }
      return;
    }
    for (int i = 0; i < points; i++) {
      double real = one[0][i] * two[0][offset + i] - one[1][i] * two[1][offset + i];
      result[1][i] = one[0][i] * two[1][offset + i] + one[1][i] * two[0][offset + i];
      result[0][i] = real;
    }
  }
}
