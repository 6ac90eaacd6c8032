package org.eigenloom.solve.modes;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;

/**
 * The sign rule: an eigenfunction is real and positive in its last lobe. That is the sample
 * furthest towards high x, and less so y and z, among those with a good share of the largest
 * magnitude. A ground state is thus positive, and so is the right-hand tail of a bound state.
 */
final class SignRule {
  /** An oblique direction, so that the lobes of a symmetric mode do not tie. */
  private static final double[] DIRECTION = {1, 0.377, 0.161};

  /** A sample counts if its square is at least this share of the largest. */
  private static final double LOBE = 0.07;

  /** Multiples of the golden ratio spread the samples evenly over a product rule. */
  private static final double GOLDEN = 0.6180339887498949;

  private SignRule() {}

  /** Returns the points of a rule, or so many that are spread evenly among them. */
  static double[][] thinned(Rule rule, int most) {
    double[][] points = new double[Math.min(rule.size(), most)][];
    for (int i = 0; i < points.length; i++) {
      int index = points.length == rule.size() ? i : (int) (i * GOLDEN % 1 * rule.size());
      points[i] = Vectors.point(rule.points(), index);
    }
    return Vectors.byAxis(points);
  }

  /** The modes at points {@code [axis][index]}, one column each; further rows are not read. */
  record LobeSamples(double[][] points, Dense values) {}

  /** Returns the angle by which each mode must be turned: 0 or pi for a real one. */
  static double[] angles(List<LobeSamples> samples, int count) {
    double[] angles = new double[count];
    for (int mode = 0; mode < count; mode++) {
      double[][][] parts = new double[samples.size()][][];
      double largest = 0;
      for (int tile = 0; tile < parts.length; tile++) {
        parts[tile] = parts(samples.get(tile), mode);
        largest = Math.max(largest, Vectors.largest(parts[tile][2]));
      }
      double furthest = Double.NEGATIVE_INFINITY;
      for (int tile = 0; tile < parts.length; tile++) {
        double[][] points = samples.get(tile).points();
        for (int i = 0; i < points[0].length; i++) {
          if (parts[tile][2][i] >= LOBE * largest && along(points, i) > furthest) {
            furthest = along(points, i);
            angles[mode] = -Math.atan2(parts[tile][1][i], parts[tile][0][i]);
          }
        }
      }
    }
    return angles;
  }

  /** Turns each column of some coefficients by its angle. */
  static void turn(Dense coefficients, double[] angles) {
    for (int mode = 0; mode < angles.length; mode++) {
      Dense column = coefficients.columnBlock(mode, 1);
      if (column.isComplex()) {
        try (Arena arena = new Arena()) {
          column.copyFrom(column.copy(arena).turned(angles[mode], arena));
        }
      } else {
        column.scaleColumns(new double[] {Math.signum(Math.cos(angles[mode]))});
      }
    }
  }

  private static double along(double[][] points, int index) {
    double sum = 0;
    for (int axis = 0; axis < points.length; axis++) {
      sum += DIRECTION[axis] * points[axis][index];
    }
    return sum;
  }

  private static double[][] parts(LobeSamples samples, int mode) {
    int count = samples.points()[0].length;
    double[][] parts = new double[3][count];
    samples.values().real().read(0, mode, parts[0], count);
    Matrix imaginary = samples.values().imaginary();
    if (imaginary != null) {
      imaginary.read(0, mode, parts[1], count);
    }
    for (int i = 0; i < count; i++) {
      parts[2][i] = parts[0][i] * parts[0][i] + parts[1][i] * parts[1][i];
    }
    return parts;
  }
}
