package org.eigenloom.space.pod;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Lapack;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;

/**
 * The proper orthogonal decomposition of M functions: the K orthonormal combinations that span them
 * best, most important first.
 *
 * <p>The functions are given as samples, one column a function and one row a quadrature point, each
 * row times the square root of its weight. The samples' triangular factor is decomposed, and never
 * their Gram matrix, which would lose half the digits.
 *
 * @param weights the M x K matrix that combines the functions
 * @param singularValues all of them, descending, the discarded ones included
 */
public record Pod(Matrix weights, double[] singularValues) {

  /** The rule that discards nothing, for callers that choose the rank themselves. */
  public static final RankRule KEEP_ALL = new RankRule(Indicator.AMPLITUDE, 0, false);

  /** What is summed to measure the share of the space that the first modes hold. */
  public enum Indicator {
    /** The singular values. */
    AMPLITUDE,
    /** Their squares, which are the Gram matrix's eigenvalues. */
    ENERGY
  }

  /**
   * Keeps the fewest modes that hold a share of 1 - gamma.
   *
   * @param indicator how the share is measured
   * @param gamma the share that may be discarded
   * @param normalise whether each function is first scaled to norm 1, as unlike ones should be
   */
  public record RankRule(Indicator indicator, double gamma, boolean normalise) {

    /** Returns how many of the descending singular values are kept. */
    public int rank(double[] singularValues) {
      double[] tails = new double[singularValues.length + 1];
      for (int i = singularValues.length - 1; i >= 0; i--) {
        double share = singularValues[i] / singularValues[0];
        tails[i] = tails[i + 1] + (indicator == Indicator.ENERGY ? share * share : share);
      }
      int rank = 0;
      while (tails[rank] > gamma * tails[0]) {
        rank++;
      }
      return rank;
    }
  }

  /** Samples that come in tiles of rows. Several threads ask for tiles at once. */
  public interface Tiles {
    /** Returns a tile, which the caller may spoil. */
    Matrix tile(int index, Arena arena);
  }

  /** Decomposes samples, or their triangular factor, on the calling thread, and spoils them. */
  public static Pod of(Matrix samples, RankRule rankRule, Arena arena) {
    try (Arena scratch = new Arena()) {
      Matrix factor = Lapack.triangularFactor(samples, scratch);
      int size = factor.columns();
      double[] scales = new double[size];
      for (int j = 0; j < size; j++) {
        scales[j] = rankRule.normalise() ? normalise(factor, j) : 1;
      }
      Matrix right = scratch.blank(factor.rows(), size);
      double[] singular = Lapack.svd(factor, scratch.blank(factor.rows(), factor.rows()), right);
      Matrix weights = arena.blank(size, rankRule.rank(singular));
      Blas.copy(1, right.rowBlock(0, weights.columns()), Op.T, weights);
      double[] mode = new double[size];
      for (int k = 0; k < weights.columns(); k++) {
        weights.read(k, mode);
        for (int j = 0; j < size; j++) {
          mode[j] *= scales[j] / singular[k];
        }
        weights.write(k, mode);
      }
      return new Pod(weights, singular);
    }
  }

  /** Decomposes tiled samples of so many functions on all cores, without storing them. */
  public static Pod of(int count, Tiles tiles, int functions, RankRule rankRule, Arena arena) {
    try (Arena scratch = new Arena()) {
      return of(factor(count, tiles, functions, scratch), rankRule, arena);
    }
  }

  /** Returns the square triangular factor of tiled samples of so many functions. */
  public static Matrix factor(int count, Tiles tiles, int functions, Arena arena) {
    int lanes = Math.max(1, Math.min(count, Parallel.threads()));
    try (Arena scratch = new Arena()) {
      List<Matrix> factors =
          Parallel.map(
              lanes,
              lane -> {
                Matrix factor = (lane == 0 ? arena : scratch).zeros(functions, functions);
                for (int index = lane; index < count; index += lanes) {
                  Parallel.checkInterrupted();
                  try (Arena local = new Arena()) {
                    Lapack.absorb(factor, tiles.tile(index, local), false);
                  }
                }
                return factor;
              });
      for (int lane = 1; lane < lanes; lane++) {
        Lapack.absorb(factors.get(0), factors.get(lane), true);
      }
      return factors.get(0);
    }
  }

  /** Returns K, the number of modes kept. */
  public int rank() {
    return weights.columns();
  }

  /** Scales a column to norm 1, unless it is too small to square, and returns the scale. */
  private static double normalise(Matrix matrix, int column) {
    double[] entries = matrix.column(column);
    double squares = Vectors.dot(entries, entries);
    double scale = squares < Double.MIN_NORMAL ? 0 : 1 / Math.sqrt(squares);
    matrix.write(column, Vectors.scaled(scale, entries));
    return scale;
  }

  /** Projects a nearly orthonormal table out of some values, and returns the coefficients. */
  public static Matrix deflate(Matrix table, double[] mean, Matrix values, Arena arena) {
    // Gram-Schmidt is repeated, as the table is only nearly orthonormal.
    Matrix weighted = arena.blank(values.rows(), values.columns());
    Matrix sum = arena.zeros(table.columns(), values.columns());
    for (int pass = 0; pass < 3; pass++) {
      Blas.scaleRows(mean, values, weighted);
      Matrix part = table.adjointTimes(weighted, arena);
      values.gemm(-1, table, part, 1);
      Blas.add(1, part, 1, sum);
    }
    return sum;
  }
}
