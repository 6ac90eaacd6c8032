package org.eigenloom.core.quadrature;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * Gauss rules in one dimension, with ascending points. A rule of n points is exact for polynomials
 * of degree 2 n - 1 times its weight function.
 *
 * <p>The rules are computed here because the common ones must be ready within a millisecond of the
 * program's start, and because Hermite weights are needed without their factor exp(-x^2), which
 * underflows.
 */
public final class Gauss {

  /** Beyond this size exp(-x^2 / 2) underflows at the outermost Hermite point. */
  private static final int MOST_HERMITE_POINTS = 700;

  /** Exponents are arbitrary reals, so the cache is emptied before a long run can swell it. */
  private static final int MOST_CACHED = 1024;

  /** The keys are lists, since a record's hashCode costs tens of milliseconds on its first use. */
  private static final Map<List<Number>, Rule> CACHE = new ConcurrentHashMap<>();

  private Gauss() {}

  /** Returns the rule for the integral of f over [-1, 1]. */
  public static Rule legendre(int size) {
    return jacobi(size, 0, 0);
  }

  /** Returns the rule for the integral of f (1 - x)^alpha (1 + x)^beta over [-1, 1]. */
  public static Rule jacobi(int size, double alpha, double beta) {
    if (size < 1 || !(alpha > -1) || !(beta > -1)) {
      throw new IllegalArgumentException("A Jacobi rule needs a point, and exponents above -1.");
    }
    List<Number> key = List.of(size, alpha, beta);
    Rule known = CACHE.get(key);
    if (known != null) {
      return known;
    }
    double sum = alpha + beta;
    double[] diagonal = new double[size];
    double[] coupling = new double[size];
    for (int k = 0; k < size; k++) {
      double s = 2 * k + sum + 2;
      double n = k + 1;
      diagonal[k] = (beta - alpha) / s * (k == 0 ? 1 : sum / (s - 2));
      double ratio = k == 0 ? 1 : (n + sum) / (s - 1);
      coupling[k] = 2 / s * Math.sqrt(n * (n + alpha) * (n + beta) * ratio / (s + 1));
    }
    double moment =
        alpha == 0 || beta == 0 ? 1 / (sum + 1) : Math.exp(LogBeta.value(alpha + 1, beta + 1));
    double mass = Math.pow(2, sum + 1) * moment;
    return keep(key, new ThreeTermRecurrence(diagonal, coupling, mass, 0).rule());
  }

  /**
   * Returns the rule for the plain integral of f over the whole line, exact where f is a polynomial
   * times exp(-x^2). The weights are the classical ones times exp(x^2).
   */
  public static Rule hermite(int size) {
    if (size < 1 || size > MOST_HERMITE_POINTS) {
      throw new IllegalArgumentException("A Hermite rule has from 1 to 700 points.");
    }
    List<Number> key = List.of(size);
    Rule known = CACHE.get(key);
    if (known != null) {
      return known;
    }
    double[] coupling = new double[size];
    for (int k = 0; k < size; k++) {
      coupling[k] = Math.sqrt((k + 1) / 2.0);
    }
    return keep(
        key, new ThreeTermRecurrence(new double[size], coupling, Math.sqrt(Math.PI), 1).rule());
  }

  private static Rule keep(List<Number> key, Rule rule) {
    if (CACHE.size() >= MOST_CACHED) {
      CACHE.clear();
    }
    CACHE.put(key, rule);
    return rule;
  }
}
