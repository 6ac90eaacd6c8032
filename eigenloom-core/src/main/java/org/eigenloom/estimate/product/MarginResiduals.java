package org.eigenloom.estimate.product;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.eigenloom.algebra.DensePencil;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.MatrixFreePencil;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.space.product.ProductVectors;

/**
 * The residuals of some Ritz pairs on the margin: products outside their set. By second-order
 * perturbation theory (Epstein and Nesbet), adding a product lowers a value by its squared residual
 * over its gap. The sum over the margin estimates the value's error, and the largest terms say
 * where the set should grow.
 */
public final class MarginResiduals {
  private final MatrixFreePencil wide;
  private final int inside;
  private final double[] values;
  private final Dense vectors;
  private final Dense residuals;
  private final Eigenpairs refined;
  private final double[] sums;
  private final double[] corrections;

  /**
   * Applies the pencil of a set and its margin to the pairs of the set, whose products come first.
   */
  public MarginResiduals(MatrixFreePencil wide, Eigenpairs pairs, Arena arena) {
    this.wide = wide;
    values = pairs.values();
    vectors = pairs.vectors();
    inside = vectors.rows();
    Dense image = wide.stiffnessTimes(vectors, arena);
    residuals = image.rowBlock(inside, wide.size() - inside);
    try (Arena scratch = new Arena()) {
      Dense heavy = wide.hasMass() ? wide.massTimes(vectors, scratch) : vectors;
      // The iteration's own values have the rounding of its most energetic direction.
      Eigenpairs ritz =
          DensePencil.all(
              vectors.adjointTimes(image.rowBlock(0, inside), scratch),
              vectors.adjointTimes(heavy.rowBlock(0, inside), scratch),
              scratch);
      refined = ritz == null ? pairs : new Eigenpairs(ritz.values(), vectors, pairs.errors());
      if (wide.hasMass()) {
        heavy.scaleColumns(values);
        residuals.add(-1, heavy.rowBlock(inside, residuals.rows()));
      }
    }
    sums = new double[values.length];
    corrections = new double[values.length];
    forEachState(
        state -> {
          double[] drops = drops(state);
          sums[state] = Vectors.sum(drops);
          for (int row = 0; row < drops.length; row++) {
            corrections[state] += drops[row] > 0 ? drops[row] / (gap(state, row) + drops[row]) : 0;
          }
        });
  }

  private void forEachState(IntConsumer task) {
    Parallel.forEach(values.length, (double) residuals.rows() * values.length, task);
  }

  /** Returns the pairs, with values that are accurate to the rounding of their own energies. */
  public Eigenpairs refined() {
    return refined;
  }

  /** Returns what all of the margin would lower each value by. */
  public double[] sums() {
    return sums;
  }

  /** Returns the squared norm of each state's correction on the margin, to first order. */
  double[] corrections() {
    return corrections;
  }

  private double gap(int state, int row) {
    return Math.abs(
        wide.stiffnessDiagonal()[inside + row] / wide.massDiagonal()[inside + row] - values[state]);
  }

  /** The shift of two coupled levels, which is finite where their gap closes. */
  private double[] drops(int state) {
    double[] drops = new double[residuals.rows()];
    for (Matrix part : residuals.parts()) {
      double[] column = part.column(state);
      for (int row = 0; row < drops.length; row++) {
        drops[row] += column[row] * column[row];
      }
    }
    for (int row = 0; row < drops.length; row++) {
      double square = drops[row] / wide.massDiagonal()[inside + row];
      double half = gap(state, row) / 2;
      drops[row] = square > 0 ? square / (half + Math.sqrt(half * half + square)) : 0;
    }
    return drops;
  }

  /**
   * Returns the products of the margin that bring each sum down to an aim, the most useful first.
   */
  public int[] wanted(double[] aims) {
    double[] priorities = new double[residuals.rows()];
    for (int state = 0; state < aims.length; state++) {
      priorities =
          sums[state] > aims[state]
              ? Vectors.step(priorities, -1 / aims[state], drops(state))
              : priorities;
    }
    int[] order = Vectors.ascending(priorities);
    double[] counts = new double[aims.length];
    forEachState(
        state -> {
          double[] drops = sums[state] > aims[state] ? drops(state) : new double[0];
          int count = 0;
          for (double left = sums[state]; left > aims[state] && count < drops.length; count++) {
            left -= drops[order[count]];
          }
          counts[state] = count;
        });
    int[] products = new int[(int) Vectors.largest(counts)];
    Arrays.setAll(products, i -> inside + order[i]);
    return products;
  }

  /**
   * What perturbation theory foresees for a larger set.
   *
   * @param vectors the pairs' vectors, to first order
   * @param drops how far their values fall, to second order
   */
  public record Forecast(ProductVectors vectors, double[] drops) {}

  /** Returns the forecast for the set with some products of the margin after its own. */
  public Forecast forecast(int[] added) {
    double[] falls = new double[values.length];
    try (Arena arena = new Arena()) {
      Dense grown = Dense.zeros(inside + added.length, values.length, wide.isComplex(), arena);
      grown.rowBlock(0, inside).copyFrom(vectors);
      forEachState(
          state -> {
            double[] drops = drops(state);
            for (int product : added) {
              falls[state] += drops[product - inside];
            }
            for (int part = 0; part < residuals.parts().size(); part++) {
              double[] column = residuals.parts().get(part).column(state);
              double[] steps = new double[added.length];
              for (int i = 0; i < steps.length; i++) {
                int row = added[i] - inside;
                steps[i] =
                    drops[row] > 0
                        ? -column[row]
                            / (wide.massDiagonal()[added[i]] * (gap(state, row) + drops[row]))
                        : 0;
              }
              grown.parts().get(part).write(inside, state, steps, steps.length);
            }
          });
      return new Forecast(ProductVectors.of(grown), falls);
    }
  }
}
