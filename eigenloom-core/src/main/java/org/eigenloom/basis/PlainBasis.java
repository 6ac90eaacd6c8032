package org.eigenloom.basis;

import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Blas;
import org.eigenloom.linalg.Blas.Op;
import org.eigenloom.linalg.Matrix;
import org.jspecify.annotations.Nullable;

/** The basis on an interval, square, cube or triangle: the functions of one factor. */
public record PlainBasis(Factor factor) implements OrthonormalBasis {

  @Override
  public int size() {
    return factor.size();
  }

  @Override
  public int coarse() {
    return factor.coarse();
  }

  @Override
  public int[] shells(boolean angular) {
    int[] shells = new int[size()];
    for (int k = 0; k < shells.length; k++) {
      shells[k] = angular ? 2 : factor.shell(k);
    }
    return shells;
  }

  @Override
  public Matrix table(double[][] points, Tables tables, Arena arena) {
    return tables.of(factor, points, arena);
  }

  @Override
  public Matrix combine(
      double[][] points,
      Matrix coefficients,
      boolean slopes,
      @Nullable Tables tables,
      Arena arena) {
    try (Arena scratch = new Arena()) {
      if (tables != null) {
        Matrix table = table(points, tables, scratch);
        return Blas.product(
            slopes ? table : table.rowBlock(0, points[0].length), Op.N, coefficients, Op.N, arena);
      }
      Matrix raw = Blas.product(factor.weights(scratch), Op.N, coefficients, Op.N, scratch);
      return Blas.product(factor.features(points, slopes, scratch), Op.N, raw, Op.N, arena);
    }
  }

  @Override
  public void deflate(double[][] points, double[] mean, Matrix values) {
    try (Arena arena = new Arena()) {
      deflate(factor.table(points, false, arena), mean, values, arena);
    }
  }

  /** Returns the coefficients taken away. Repeated, as the table is only nearly orthonormal. */
  static Matrix deflate(Matrix table, double[] mean, Matrix values, Arena arena) {
    Matrix weighted = arena.blank(values.rows(), values.columns());
    Matrix sum = arena.zeros(table.columns(), values.columns());
    for (int pass = 0; pass < 3; pass++) {
      Blas.scaleRows(mean, values, weighted);
      Matrix part = Blas.product(table, Op.T, weighted, Op.N, arena);
      Blas.gemm(-1, table, Op.N, part, Op.N, 1, values);
      Blas.add(1, part, 1, sum);
    }
    return sum;
  }
}
