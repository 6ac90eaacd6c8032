package org.eigenloom.core.quadrature;

import java.util.Arrays;

/**
 * Orthonormal polynomials with x p(k) = coupling[k - 1] p(k - 1) + diagonal[k] p(k) + coupling[k]
 * p(k + 1), and their Gauss rule.
 *
 * <p>The points are the eigenvalues of the tridiagonal matrix (Golub and Welsch, 1969), polished by
 * one Newton step, whose evaluation of the recurrence the weights need anyway. Each weight is the
 * reciprocal of the sum of p(k)^2 at its point.
 */
final class ThreeTermRecurrence {
  private final double[] diagonal;
  private final double[] coupling;
  private final double mass;
  private final double decay;

  /** The weight function has integral {@code mass}; weights are divided by exp(-decay x^2). */
  ThreeTermRecurrence(double[] diagonal, double[] coupling, double mass, double decay) {
    this.diagonal = diagonal;
    this.coupling = coupling;
    this.mass = mass;
    this.decay = decay;
  }

  Rule rule() {
    double[] points = eigenvalues();
    double[] weights = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double x = points[i];
      double previous = 0;
      double value = decay == 0 ? 1 : Math.exp(-decay * x * x / 2);
      double previousSlope = 0;
      double slope = 0;
      double squares = 0;
      double squaresSlope = 0;
      for (int k = 0; k < points.length; k++) {
        squares += value * value;
        squaresSlope += 2 * value * (slope - decay * x * value);
        double back = k == 0 ? 0 : coupling[k - 1];
        double next = ((x - diagonal[k]) * value - back * previous) / coupling[k];
        double nextSlope = ((x - diagonal[k]) * slope + value - back * previousSlope) / coupling[k];
        previous = value;
        value = next;
        previousSlope = slope;
        slope = nextSlope;
      }
      double step = value / slope;
      points[i] = x - step;
      weights[i] = mass / (squares - step * squaresSlope);
    }
    return new Rule(new double[][] {points}, weights);
  }

  /** The QR iteration with Wilkinson's shift, which splits off the last row again and again. */
  private double[] eigenvalues() {
    double[] d = diagonal.clone();
    double[] e = coupling.clone();
    for (int last = d.length - 1; last > 0; last--) {
      while (Math.abs(e[last - 1]) > Math.ulp(coupling[0])) {
        double half = (d[last - 1] - d[last]) / 2;
        double square = e[last - 1] * e[last - 1];
        double root = Math.copySign(Math.sqrt(half * half + square), half);
        sweep(d, e, last, d[last] - square / (half + root));
      }
    }
    Arrays.sort(d);
    return d;
  }

  /** Starts below the last negligible coupling, where the bulge would vanish with the shift. */
  private void sweep(double[] d, double[] e, int last, double shift) {
    int first = last - 1;
    while (first > 0 && Math.abs(e[first - 1]) > Math.ulp(coupling[0])) {
      first--;
    }
    double x = d[first] - shift;
    double bulge = e[first];
    for (int k = first; k < last; k++) {
      double norm = Math.sqrt(x * x + bulge * bulge);
      double c = norm == 0 ? 1 : x / norm;
      double s = norm == 0 ? 0 : bulge / norm;
      if (k > first) {
        e[k - 1] = norm;
      }
      double turn = (d[k + 1] - d[k]) * s + 2 * c * e[k];
      d[k] += s * turn;
      d[k + 1] -= s * turn;
      e[k] = c * turn - e[k];
      x = e[k];
      if (k + 1 < last) {
        bulge = s * e[k + 1];
        e[k + 1] *= c;
      }
    }
  }
}
