package org.eigenloom.result.exact;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.formula.Derivatives;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Lapack;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.solve.modes.Modes;

/**
 * The exact and the computed functions of one eigenvalue, and their distances.
 *
 * <p>Each function of the smaller set is compared with its L2 projection onto the span of the
 * larger. Their samples are reduced to triangular factors tile by tile, so that a small distance is
 * never the difference of two squares. A complex function is a real one on two copies of the
 * points, and a complex span is the real span of each function u and of i u.
 */
final class EigenspaceDistance {
  /** A function that adds less than this share of its norm to a span is not independent. */
  private static final double DEPENDENT = 1e-10;

  /** A function's samples as {@code [order][point]}. */
  private record Jet(double[][] real, double[][] imaginary) {}

  private final String key;
  private final List<List<Expression>> exact;
  private final int firstMode;
  private final int modes;
  private final int parts;
  private final int spanning;
  private final Matrix values;
  private final Matrix gradients;

  /** Compares the functions under a problem-file key with so many modes from the first. */
  EigenspaceDistance(
      String key,
      List<List<Expression>> exact,
      int firstMode,
      int modes,
      boolean complex,
      Arena arena) {
    this.key = key;
    this.exact = exact;
    this.firstMode = firstMode;
    this.modes = modes;
    parts = complex || exact.stream().anyMatch(function -> function.size() > 1) ? 2 : 1;
    spanning = parts * Math.max(exact.size(), modes);
    int size = spanning + Math.min(exact.size(), modes);
    values = arena.zeros(size, size);
    gradients = arena.zeros(size, size);
  }

  /** Takes in a part of the domain. */
  void add(Modes.Tile tile) {
    Jet[] known = exact.stream().map(f -> sample(f, tile.points())).toArray(Jet[]::new);
    Jet[] computed = new Jet[modes];
    Arrays.setAll(computed, mode -> sample(tile, firstMode + mode));
    Jet[] larger = modes > known.length ? computed : known;
    Jet[] smaller = modes > known.length ? known : computed;
    double[] roots = Vectors.roots(tile.weights());
    for (int order = 0; order <= tile.points().length; order++) {
      try (Arena arena = new Arena()) {
        Matrix rows = arena.blank(parts * roots.length, values.columns());
        for (int j = 0; j < rows.columns(); j++) {
          Jet u = j < spanning ? larger[j / parts] : smaller[j - spanning];
          boolean timesI = j < spanning && j % parts == 1;
          for (int part = 0; part < parts; part++) {
            double[] source = (timesI == (part == 0) ? u.imaginary : u.real)[order];
            double[] weighted =
                Vectors.scaled(timesI && part == 0 ? -1 : 1, Vectors.product(roots, source));
            rows.write(part * roots.length, j, weighted, roots.length);
          }
        }
        Lapack.absorb(order == 0 ? values : gradients, rows, false);
      }
    }
  }

  private Jet sample(List<Expression> function, double[][] points) {
    double[][][] jets = new double[2][1 + points.length][points[0].length];
    for (int part = 0; part < function.size(); part++) {
      jets[part][0] = function.get(part).evaluate(points);
      for (int axis = 0; axis < points.length; axis++) {
        jets[part][1 + axis] = Derivatives.of(function.get(part), axis).evaluate(points);
      }
      if (!Arrays.stream(jets[part]).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
        String fault =
            "An exact function or its gradient is not a finite number somewhere in the domain.";
        throw new BadInput(key, fault + " Correct the formula.");
      }
    }
    return new Jet(jets[0], jets[1]);
  }

  private static Jet sample(Modes.Tile tile, int mode) {
    double[][][] real = tile.values().real();
    double[][][] imaginary = tile.values().imaginary();
    Jet samples = new Jet(new double[real.length][], new double[real.length][]);
    for (int order = 0; order < real.length; order++) {
      samples.real[order] = real[order][mode];
      samples.imaginary[order] =
          imaginary.length > 0 ? imaginary[order][mode] : new double[tile.weights().length];
    }
    return samples;
  }

  /** Returns the relative L2 and H1 distances of a function of the smaller set from the span. */
  double[] distances(int index) {
    for (int j = 0; j < values.columns(); j++) {
      double norm = norm(values.column(j));
      if (norm == 0 || (j < spanning && Math.abs(values.get(j, j)) < DEPENDENT * norm)) {
        String fault =
            "An exact eigenfunction is zero, or a combination of others with the same eigenvalue.";
        throw new BadInput(key, fault + " List independent ones.");
      }
    }
    try (Arena arena = new Arena()) {
      Matrix difference = arena.zeros(values.rows(), 1);
      difference.rowBlock(0, spanning).copyFrom(values.block(0, spanning + index, spanning, 1));
      Blas.solveLeft(
          values.block(0, 0, spanning, spanning), Op.N, difference.rowBlock(0, spanning));
      difference.set(spanning + index, 0, -1);
      return relative(difference, spanning + index, arena);
    }
  }

  /** Returns the relative L2 and H1 differences of one mode from one real function as it stands. */
  double[] differences() {
    try (Arena arena = new Arena()) {
      return relative(arena.of(2, 1, new double[] {1, -1}), 0, arena);
    }
  }

  /** Measures a combination against one column, or as it is if that column is zero. */
  private double[] relative(Matrix combination, int column, Arena arena) {
    double value = norm(values.times(combination, arena).column(0));
    double slope = norm(gradients.times(combination, arena).column(0));
    double l2 = norm(values.column(column));
    double h1 = Math.hypot(l2, norm(gradients.column(column)));
    return new double[] {value / (l2 > 0 ? l2 : 1), Math.hypot(value, slope) / (h1 > 0 ? h1 : 1)};
  }

  private static double norm(double[] vector) {
    return Arrays.stream(vector).reduce(0, Math::hypot);
  }
}
