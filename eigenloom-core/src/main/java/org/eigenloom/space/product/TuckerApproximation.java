package org.eigenloom.space.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.formula.ProductSum;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.space.pod.Pod;
import org.jspecify.annotations.Nullable;

/**
 * A function of two or three axes as a sum of products on their windows. It is sampled on a product
 * grid of Chebyshev's points, which grows until the series along each axis has ended. POD of the
 * series along each axis gives the factors (De Lathauwer, De Moor and Vandewalle's higher-order
 * SVD), and the smallest products are dropped.
 */
final class TuckerApproximation {
  /** The first points along an axis, and the most for a function of two and of three axes. */
  private static final int FIRST_POINTS = 40;

  private static final int[] MOST_POINTS = {320, 90};

  /** A series has ended if so many last terms are small, which allows for symmetry. */
  private static final int LAST_TERMS = 4;

  /** A product is dropped below this share of the accuracy, since many such add up. */
  private static final double DROPPED = 0.2;

  private TuckerApproximation() {}

  /** A Chebyshev series on a window, summed by Clenshaw's recurrence. */
  private static final class ChebyshevSeries implements Expression.Function {
    private final double[] coefficients;
    private final double[] ends;

    ChebyshevSeries(double[] coefficients, double[] ends) {
      this.coefficients = coefficients;
      this.ends = ends;
    }

    @Override
    public double apply(double[] arguments) {
      double x = (2 * arguments[0] - ends[0] - ends[1]) / (ends[1] - ends[0]);
      double next = 0;
      double sum = 0;
      for (int k = coefficients.length - 1; k > 0; k--) {
        double own = coefficients[k] + 2 * x * sum - next;
        next = sum;
        sum = own;
      }
      return coefficients[0] + x * sum - next;
    }

    @Override
    public boolean isAnalytic() {
      return true;
    }
  }

  /** Approximates a factor to a share of its size, or returns null if no grid resolves it. */
  static @Nullable Expression of(ProductSum.Factor factor, Extent.Box window, double accuracy) {
    int[] axes = factor.axisList();
    int[] counts = new int[axes.length];
    Arrays.fill(counts, firstPoints(factor, axes, window));
    while (Arrays.stream(counts).allMatch(count -> count <= MOST_POINTS[axes.length - 2])) {
      double[] values = factor.formula().evaluate(grid(axes, counts, window));
      double size = Vectors.largest(values);
      if (!Double.isFinite(Vectors.sum(values))) {
        return null;
      }
      try (Arena arena = new Arena()) {
        Matrix series = arena.of(values.length, 1, values);
        for (int count : counts) {
          series = rotated(series, count, cosines(count, arena), arena);
        }
        if (!lengthen(counts, series.toArray(), accuracy * size)) {
          return compress(series, axes, counts, window, accuracy, size);
        }
      }
    }
    return null;
  }

  /** Returns enough points for no jump or layer that the formula shows to fall between them. */
  private static int firstPoints(ProductSum.Factor factor, int[] axes, Extent.Box window) {
    Extent.Box own = window.along(axes);
    Singularities found = Singularities.of(List.of(factor.ofOwnAxes()), own);
    return found.isSmoothOn(own)
        ? (int) Math.max(FIRST_POINTS, Math.PI / 2 / found.thinnest(own))
        : Integer.MAX_VALUE;
  }

  /** The first axis varies fastest. */
  private static double[][] grid(int[] axes, int[] counts, Extent.Box window) {
    double[][] points = new double[window.dimension()][];
    Arrays.fill(points, new double[Arrays.stream(counts).reduce(1, Math::multiplyExact)]);
    for (int k = 0, stride = 1; k < axes.length; stride *= counts[k++]) {
      int axis = axes[k];
      double[] nodes = new double[counts[k]];
      Arrays.setAll(
          nodes,
          i ->
              window.low()[axis]
                  + window.length(axis) * (1 + Math.cos(Math.PI * (i + 0.5) / nodes.length)) / 2);
      points[axes[k]] = new double[points[0].length];
      for (int i = 0; i < points[0].length; i++) {
        points[axes[k]][i] = nodes[i / stride % nodes.length];
      }
    }
    return points;
  }

  private static Matrix cosines(int count, Arena arena) {
    double[] entries = new double[count * count];
    for (int i = 0; i < entries.length; i++) {
      int angle = i / count * (2 * (i % count) + 1) % (4 * count);
      entries[i] = (i < count ? 1.0 : 2.0) / count * Math.cos(Math.PI * angle / (2 * count));
    }
    return arena.of(count, count, entries);
  }

  /** Contracts a tensor's first axis with a matrix's rows; the new axis becomes the last. */
  private static Matrix rotated(Matrix tensor, int count, Matrix matrix, Arena arena) {
    return unfolded(tensor, count).adjointTimes(matrix, arena);
  }

  private static Matrix unfolded(Matrix tensor, int count) {
    return tensor.reshape(count, tensor.rows() * tensor.columns() / count);
  }

  /** Adds points to the axes whose series has not ended, and returns whether there were any. */
  private static boolean lengthen(int[] counts, double[] series, double negligible) {
    int[] before = counts.clone();
    for (int k = 0, stride = 1; k < counts.length; stride *= before[k++]) {
      for (int i = 0; i < series.length; i++) {
        if (i / stride % before[k] >= before[k] - LAST_TERMS && Math.abs(series[i]) > negligible) {
          counts[k] = before[k] * 3 / 2;
        }
      }
    }
    return !Arrays.equals(before, counts);
  }

  private static Expression compress(
      Matrix series, int[] axes, int[] counts, Extent.Box window, double accuracy, double size) {
    List<List<Expression>> factors = new ArrayList<>();
    try (Arena arena = new Arena()) {
      Matrix core = series;
      for (int k = 0; k < axes.length && size > 0; k++) {
        Matrix samples = rotated(core, counts[k], arena.identity(counts[k]), arena);
        Pod pod =
            Pod.of(
                samples, new Pod.RankRule(Pod.Indicator.ENERGY, accuracy * accuracy, false), arena);
        Matrix modes = Dense.of(pod.weights()).scaledColumns(pod.singularValues(), arena).real();
        core = rotated(core, counts[k], modes, arena);
        factors.add(new ArrayList<>());
        for (int j = 0; j < pod.rank(); j++) {
          factors
              .get(k)
              .add(
                  new Expression.Opaque(
                      "series",
                      new ChebyshevSeries(
                          modes.column(j),
                          new double[] {window.low()[axes[k]], window.high()[axes[k]]}),
                      List.of(new Expression.Coordinate(axes[k]))));
        }
      }
      List<Expression> terms = new ArrayList<>(List.of(Formulas.number(0)));
      double[] entries = core.toArray();
      for (int i = 0; i < entries.length; i++) {
        if (Math.abs(entries[i]) > DROPPED * accuracy * size) {
          Expression term = Formulas.number(entries[i]);
          for (int k = 0, rest = i; k < axes.length; rest /= factors.get(k++).size()) {
            term = Formulas.times(term, factors.get(k).get(rest % factors.get(k).size()));
          }
          terms.add(term);
        }
      }
      return Simplifier.sum(terms);
    }
  }
}
