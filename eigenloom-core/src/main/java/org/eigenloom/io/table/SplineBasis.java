package org.eigenloom.io.table;

import java.util.Arrays;
import org.eigenloom.core.interval.Interval;

/**
 * The B-splines of odd degree that interpolate at ascending sites, with not-a-knot ends. Values
 * come from the Cox-de Boor recurrence. The collocation matrix is banded and totally positive, so
 * it is factored without pivoting (de Boor, A Practical Guide to Splines). With too few sites for
 * the degree, the result is the one polynomial through them.
 */
final class SplineBasis {
  private final int size;
  private final int degree;
  private final double[] knots;

  /** The LU factors; entry (i, j) is at [i][j - i + degree]. */
  private final double[][] band;

  SplineBasis(double[] sites, int wantedDegree) {
    size = sites.length;
    degree = Math.min(wantedDegree, size - 1);
    knots = new double[size + degree + 1];
    Arrays.fill(knots, 0, degree + 1, sites[0]);
    System.arraycopy(sites, (degree + 1) / 2, knots, degree + 1, size - degree - 1);
    Arrays.fill(knots, size, knots.length, sites[size - 1]);
    band = new double[size][2 * degree + 1];
    double[] weights = new double[degree + 1];
    for (int i = 0; i < size; i++) {
      int first = weights(sites[i], weights);
      System.arraycopy(weights, 0, band[i], first - i + degree, degree + 1);
    }
    factor();
  }

  int order() {
    return degree + 1;
  }

  double low() {
    return knots[0];
  }

  double high() {
    return knots[size];
  }

  /** Returns the ends and the places where pieces join. */
  double[] breaks() {
    return Arrays.copyOfRange(knots, degree, size + 1);
  }

  /**
   * Fills in the B-splines that are not zero at a place, and returns the index of the first. Beyond
   * the ends they continue along their tangents.
   */
  int weights(double x, double[] weights) {
    Arrays.fill(weights, 0);
    if (x <= low()) {
      weights[1] = degree * (x - low()) / (knots[degree + 1] - low());
      weights[0] = 1 - weights[1];
      return 0;
    }
    if (x >= high()) {
      weights[degree - 1] = degree * (high() - x) / (high() - knots[size - 1]);
      weights[degree] = 1 - weights[degree - 1];
      return size - 1 - degree;
    }
    int found = Arrays.binarySearch(knots, degree, size, x);
    int span = found >= 0 ? found : -found - 2;
    weights[0] = 1;
    for (int j = 1; j <= degree; j++) {
      double carried = 0;
      for (int r = 0; r < j; r++) {
        double right = knots[span + r + 1];
        double left = knots[span + r + 1 - j];
        double share = weights[r] / (right - left);
        weights[r] = carried + (right - x) * share;
        carried = (x - left) * share;
      }
      weights[j] = carried;
    }
    return span - degree;
  }

  /** Returns the first and the last B-spline that are not zero on an interval. */
  int[] support(Interval along) {
    double[] unused = new double[order()];
    return new int[] {weights(along.low(), unused), weights(along.high(), unused) + degree};
  }

  /** Replaces the values at the sites, which lie a stride apart, by the spline's coefficients. */
  void solve(double[] values, int offset, int stride) {
    for (int i = 0; i < size; i++) {
      for (int j = Math.max(0, i - degree); j < i; j++) {
        values[offset + i * stride] -= band[i][j - i + degree] * values[offset + j * stride];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j <= Math.min(size - 1, i + degree); j++) {
        values[offset + i * stride] -= band[i][j - i + degree] * values[offset + j * stride];
      }
      values[offset + i * stride] /= band[i][degree];
    }
  }

  private void factor() {
    for (int k = 0; k < size; k++) {
      int last = Math.min(size - 1, k + degree);
      for (int i = k + 1; i <= last; i++) {
        double multiplier = band[i][k - i + degree] / band[k][degree];
        band[i][k - i + degree] = multiplier;
        for (int j = k + 1; j <= last; j++) {
          band[i][j - i + degree] -= multiplier * band[k][j - k + degree];
        }
      }
    }
  }
}
