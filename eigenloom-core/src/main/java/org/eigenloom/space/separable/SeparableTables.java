package org.eigenloom.space.separable;

import java.util.Arrays;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/** Evaluates the functions of a {@link SeparableBasis}, and combinations of them. */
public final class SeparableTables {
  /** Each pass of a projection gains three digits or more, so these reach rounding. */
  private static final int MOST_PASSES = 6;

  /** A projection is done when it would take less than this share of what is left, squared. */
  private static final double SETTLED = 1e-2;

  private SeparableTables() {}

  /** Returns so many blocks of the table of all functions: values, and then derivatives. */
  public static Matrix all(
      SeparableBasis basis,
      double[][] points,
      int blocks,
      @Nullable TableCache tables,
      Arena arena) {
    int count = points[0].length;
    int[][] indices = basis.indices();
    Matrix table = arena.blank(blocks * count, basis.size());
    double[] column = new double[table.rows()];
    try (Arena scratch = new Arena()) {
      double[] leading = basis.leading(points[0], tables, scratch).toArray();
      double[] inner = basis.inner(rest(points), tables, scratch).toArray();
      for (int k = 0; k < table.columns(); k++) {
        Arrays.fill(column, 0);
        int right = indices[1][k] * points.length * count;
        addProducts(leading, 2 * count * indices[0][k], inner, right, count, column);
        table.write(k, column);
      }
    }
    return table;
  }

  private static double[][] rest(double[][] points) {
    return Arrays.copyOfRange(points, 1, points.length);
  }

  /** Adds a product's blocks of rows to a column. Block 1 is the leading factor's derivative. */
  private static void addProducts(
      double[] leading, int left, double[] inner, int right, int count, double[] column) {
    for (int block = 0, row = 0; row < column.length; block++, row += count) {
      int first = left + (block == 1 ? count : 0);
      int second = right + Math.max(0, block - 1) * count;
      for (int i = 0; i < count; i++) {
        column[row + i] += leading[first + i] * inner[second + i];
      }
    }
  }

  static Matrix combine(
      SeparableBasis basis,
      double[][] points,
      Matrix weights,
      int blocks,
      @Nullable TableCache tables,
      Arena arena) {
    if (ProductGrid.isFormedBy(points)) {
      return combineOnGrid(basis, ProductGrid.of(points), weights, blocks, tables, arena);
    }
    int count = points[0].length;
    try (Arena scratch = new Arena()) {
      Matrix leading = basis.leading(points[0], tables, scratch);
      if (weights.columns() * leading.columns() >= basis.size()) {
        return all(basis, points, blocks, tables, scratch).times(weights, arena);
      }
      Matrix inner = basis.inner(rest(points), tables, scratch);
      inner = inner.rowBlock(0, Math.max(1, blocks - 1) * count);
      Matrix table = arena.blank(blocks * count, weights.columns());
      double[] factors = leading.toArray();
      for (int mode = 0; mode < weights.columns(); mode++) {
        Matrix grid =
            spread(basis, weights.column(mode), inner.columns(), leading.columns(), scratch);
        double[] sums = inner.times(grid, scratch).toArray();
        double[] column = new double[table.rows()];
        for (int i = 0; i < leading.columns(); i++) {
          addProducts(factors, 2 * count * i, sums, inner.rows() * i, count, column);
        }
        table.write(mode, column);
      }
      return table;
    }
  }

  /** Returns coefficients as a matrix, with a row for each inner factor. */
  private static Matrix spread(
      SeparableBasis basis, double[] coefficients, int rows, int columns, Arena arena) {
    int[][] indices = basis.indices();
    double[] grid = new double[rows * columns];
    for (int k = 0; k < coefficients.length; k++) {
      grid[indices[1][k] + indices[0][k] * rows] = coefficients[k];
    }
    return arena.of(rows, columns, grid);
  }

  private static Matrix combineOnGrid(
      SeparableBasis basis,
      ProductGrid points,
      Matrix weights,
      int blocks,
      @Nullable TableCache tables,
      Arena arena) {
    int layers = points.layers();
    int run = points.run();
    Matrix table = arena.blank(blocks * layers * run, weights.columns());
    try (Arena scratch = new Arena()) {
      Matrix leading = basis.leading(points.leading(), tables, scratch);
      Matrix inner = basis.inner(points.inner(), tables, scratch);
      Matrix sums = scratch.blank(inner.columns(), leading.rows());
      for (int mode = 0; mode < weights.columns(); mode++) {
        Matrix grid = spread(basis, weights.column(mode), sums.rows(), leading.columns(), scratch);
        Blas.gemm(1, grid, Op.N, leading, Op.T, 0, sums);
        for (int block = 0; block < blocks; block++) {
          Matrix target =
              table.block(block * layers * run, mode, layers * run, 1).reshape(run, layers);
          Matrix own = inner.rowBlock(Math.max(0, block - 1) * run, run);
          target.gemm(1, own, sums.columnBlock(block == 1 ? layers : 0, layers), 0);
        }
      }
    }
    return table;
  }

  /** The factors are only nearly orthonormal, so a column is projected until little comes off. */
  static void deflate(SeparableBasis basis, ProductGrid points, double[] mean, Matrix values) {
    int layers = points.layers();
    int run = points.run();
    try (Arena arena = new Arena()) {
      Matrix left = basis.inner(points.inner(), null, arena).rowBlock(0, run);
      Matrix right = basis.orthonormalLeading(points.leading(), arena).rowBlock(0, layers);
      Matrix weighted = arena.blank(mean.length, 1);
      Matrix half = arena.blank(left.columns(), layers);
      Matrix grid = arena.blank(left.columns(), right.columns());
      int[][] indices = basis.orthonormalIndices();
      double[] kept = new double[left.columns() * right.columns()];
      for (int k = 0; k < indices[0].length; k++) {
        kept[indices[1][k] + indices[0][k] * left.columns()] = 1;
      }
      Matrix entries = grid.reshape(kept.length, 1);
      for (int j = 0; j < values.columns(); j++) {
        Matrix column = values.columnBlock(j, 1);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
          Blas.scaleRows(mean, column, weighted);
          Blas.gemm(1, left, Op.T, weighted.reshape(run, layers), Op.N, 0, half);
          grid.gemm(1, half, right, 0);
          Blas.scaleRows(kept, entries, entries);
          if (Blas.dot(entries, entries) <= SETTLED * Blas.dot(weighted, column)) {
            break;
          }
          Blas.gemm(1, grid, Op.N, right, Op.T, 0, half);
          column.reshape(run, layers).gemm(-1, left, half, 1);
        }
      }
    }
  }
}
