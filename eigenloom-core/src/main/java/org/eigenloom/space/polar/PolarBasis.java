package org.eigenloom.space.polar;

import java.util.Arrays;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.OrthonormalBasis;
import org.eigenloom.space.pod.ReferenceBasis;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The basis on a ring or shell: products of a radial and an angular factor, each refined on its
 * own. The coarse products come first, then the radial tail, then the angular one.
 *
 * @param radial the factor of the first coordinate
 * @param angular the factor of the angles
 * @param pole whether all functions but the constant vanish where the first coordinate is 0
 */
public record PolarBasis(ReferenceBasis radial, ReferenceBasis angular, boolean pole)
    implements OrthonormalBasis {

  @Override
  public int size() {
    return radial.size() * angular.size() - (pole ? angular.size() - 1 : 0);
  }

  @Override
  public int coarse() {
    return radial.coarse() * angular.coarse() - (pole ? angular.coarse() - 1 : 0);
  }

  /** Returns the radial and then the angular index of each function. */
  int[][] indices() {
    int[][] indices = new int[2][size()];
    int[][] ranges = {
      {0, radial.coarse(), 0, angular.coarse()},
      {radial.coarse(), radial.size(), 0, angular.coarse()},
      {0, radial.size(), angular.coarse(), angular.size()}
    };
    int next = 0;
    for (int[] range : ranges) {
      for (int i = range[0]; i < range[1]; i++) {
        for (int j = range[2]; j < (pole && i == 0 ? 1 : range[3]); j++) {
          indices[0][next] = i;
          indices[1][next++] = j;
        }
      }
    }
    return indices;
  }

  @Override
  public int[] shells(boolean ofAngles) {
    int[] shells = indices()[ofAngles ? 1 : 0];
    for (int k = 0; k < shells.length; k++) {
      shells[k] = (ofAngles ? angular : radial).shell(shells[k]);
    }
    return shells;
  }

  /** Returns the radial functions above their derivatives. */
  Matrix radialTable(double[] radii, Arena arena) {
    Matrix table = radial.table(new double[][] {radii}, true, arena);
    if (pole) {
      Matrix centre = radial.table(new double[][] {{0}}, false, arena);
      centre.set(0, 0, 0);
      Matrix ones = arena.blank(radii.length, 1);
      ones.fill(1);
      table.rowBlock(0, radii.length).gemm(-1, ones, centre, 1);
    }
    return table;
  }

  /** Returns the angular functions above their derivatives, at the angles of some points. */
  Matrix angularTable(double[][] points, @Nullable TableCache tables, Arena arena) {
    double[][] angles = Arrays.copyOfRange(points, 1, points.length);
    return tables == null ? angular.table(angles, true, arena) : tables.of(angular, angles, arena);
  }

  @Override
  public Matrix table(double[][] points, TableCache tables, Arena arena) {
    int count = points[0].length;
    int[][] indices = indices();
    Matrix table = arena.blank((points.length + 1) * count, size());
    double[][] work = new double[3][count];
    try (Arena scratch = new Arena()) {
      Matrix radii = radialTable(points[0], scratch);
      Matrix angles = angularTable(points, tables, scratch);
      for (int k = 0; k < size(); k++) {
        for (int block = 0; block <= points.length; block++) {
          Arrays.fill(work[2], 0);
          addProduct(block, radii, indices[0][k], angles, indices[1][k], work);
          table.write(block * count, k, work[2], count);
        }
      }
    }
    return table;
  }

  /** Adds one block of rows of a product to {@code work[2]}; block 1 is the radial derivative. */
  private static void addProduct(
      int block, Matrix radii, int left, Matrix angles, int right, double[][] work) {
    int count = work[0].length;
    double[] first = work[0];
    double[] second = work[1];
    double[] sum = work[2];
    radii.read(block == 1 ? count : 0, left, first, count);
    angles.read(Math.max(0, block - 1) * count, right, second, count);
    for (int i = 0; i < count; i++) {
      sum[i] += first[i] * second[i];
    }
  }

  @Override
  public Matrix combine(
      double[][] points, Matrix weights, boolean slopes, @Nullable TableCache tables, Arena arena) {
    int count = points[0].length;
    int blocks = slopes ? points.length + 1 : 1;
    if (isProduct(points)) {
      return combineOnProduct(points, weights, blocks, tables, arena);
    }
    int[][] indices = indices();
    Matrix table = arena.blank(blocks * count, weights.columns());
    double[][] work = new double[3][count];
    try (Arena scratch = new Arena()) {
      Matrix radii = radialTable(points[0], scratch);
      Matrix angles =
          angularTable(points, tables, scratch).rowBlock(0, Math.max(1, blocks - 1) * count);
      Matrix grid = scratch.zeros(angular.size(), radial.size());
      Matrix sums = scratch.blank(angles.rows(), radial.size());
      for (int mode = 0; mode < weights.columns(); mode++) {
        for (int k = 0; k < size(); k++) {
          grid.set(indices[1][k], indices[0][k], weights.get(k, mode));
        }
        sums.gemm(1, angles, grid, 0);
        for (int block = 0; block < blocks; block++) {
          Arrays.fill(work[2], 0);
          for (int i = 0; i < radial.size(); i++) {
            addProduct(block, radii, i, sums, i, work);
          }
          table.write(block * count, mode, work[2], count);
        }
      }
    }
    return table;
  }

  private static boolean isProduct(double[][] points) {
    int run = run(points);
    int count = points[0].length;
    boolean product = count % run == 0 && run > 1;
    for (int start = run; start < count && product; start += run) {
      product =
          points[0][start] == points[0][start + run - 1]
              && Arrays.equals(
                  points[0], start, start + run - 1, points[0], start + 1, start + run);
      for (int axis = 1; axis < points.length; axis++) {
        product &= Arrays.equals(points[axis], 0, run, points[axis], start, start + run);
      }
    }
    return product;
  }

  /** Returns the angles of a product rule's first ring, after a row that holds all its radii. */
  private static double[][] factors(double[][] points) {
    int run = run(points);
    double[][] factors = new double[points.length][points[0].length / run];
    for (int ring = 0; ring < factors[0].length; ring++) {
      factors[0][ring] = points[0][ring * run];
    }
    for (int axis = 1; axis < points.length; axis++) {
      factors[axis] = Arrays.copyOf(points[axis], run);
    }
    return factors;
  }

  private Matrix combineOnProduct(
      double[][] points, Matrix weights, int blocks, @Nullable TableCache tables, Arena arena) {
    double[][] factors = factors(points);
    int rings = factors[0].length;
    int run = factors[1].length;
    int[][] indices = indices();
    Matrix table = arena.blank(blocks * rings * run, weights.columns());
    double[] grid = new double[angular.size() * radial.size()];
    try (Arena scratch = new Arena()) {
      Matrix radii = radialTable(factors[0], scratch);
      Matrix angles = angularTable(factors, tables, scratch);
      for (int mode = 0; mode < weights.columns(); mode++) {
        double[] column = weights.column(mode);
        for (int k = 0; k < column.length; k++) {
          grid[indices[1][k] + indices[0][k] * angular.size()] = column[k];
        }
        Matrix sums =
            Blas.product(
                scratch.of(angular.size(), radial.size(), grid), Op.N, radii, Op.T, scratch);
        for (int block = 0; block < blocks; block++) {
          Matrix target =
              table.block(block * rings * run, mode, rings * run, 1).reshape(run, rings);
          Matrix own = angles.rowBlock(Math.max(0, block - 1) * run, run);
          target.gemm(1, own, sums.columnBlock(block == 1 ? rings : 0, rings), 0);
        }
      }
    }
    return table;
  }

  /** Returns how many of a product rule's points share the first radius. */
  static int run(double[][] points) {
    int run = 1;
    while (run < points[0].length && points[0][run] == points[0][0]) {
      run++;
    }
    return run;
  }

  @Override
  public void deflate(double[][] points, double[] mean, Matrix values) {
    double[][] factors = factors(points);
    int rings = factors[0].length;
    int run = factors[1].length;
    try (Arena arena = new Arena()) {
      Matrix left = angular.table(Arrays.copyOfRange(factors, 1, factors.length), false, arena);
      Matrix right = radial.table(Arrays.copyOf(factors, 1), false, arena);
      Matrix weighted = arena.blank(mean.length, 1);
      Matrix half = arena.blank(angular.size(), rings);
      Matrix grid = arena.blank(angular.size(), radial.size());
      for (int step = 0; step < 2 * values.columns(); step++) {
        Matrix column = values.columnBlock(step / 2, 1);
        Blas.scaleRows(mean, column, weighted);
        Blas.gemm(1, left, Op.T, weighted.reshape(run, rings), Op.N, 0, half);
        grid.gemm(1, half, right, 0);
        Blas.gemm(1, grid, Op.N, right, Op.T, 0, half);
        column.reshape(run, rings).gemm(-1, left, half, 1);
      }
    }
  }
}
