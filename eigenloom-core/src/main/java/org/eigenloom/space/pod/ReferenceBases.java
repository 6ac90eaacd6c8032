package org.eigenloom.space.pod;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.ReferenceRules;

/**
 * Makes reference bases by POD. Each depends on its domain, order and choice alone, so all patches
 * and all solves share it.
 *
 * <p>On a domain that is symmetric about its centre, odd and even features are orthogonal and are
 * decomposed apart, on half the points.
 */
public final class ReferenceBases {
  /** The cache is emptied when it holds so many weights, about 100 MB. */
  private static final long MOST_CACHED = 12_000_000;

  private static final Map<List<Object>, ReferenceBasis> CACHE = new ConcurrentHashMap<>();

  private ReferenceBases() {}

  /** One function of the POD: its singular value and its weights for all features. */
  private record Mode(double singularValue, double[] weights) implements Comparable<Mode> {
    @Override
    public int compareTo(Mode other) {
      return Double.compare(other.singularValue, singularValue);
    }
  }

  /** Returns the basis of a domain at an order. */
  public static ReferenceBasis of(Cell domain, int order, NetworkChoice networks) {
    return of(domain, order, order, networks);
  }

  /** Returns that basis, on the sphere only up to an azimuthal order. */
  public static ReferenceBasis of(Cell domain, int order, int azimuthal, NetworkChoice networks) {
    // The key holds no record, whose hashCode is slow on its first use.
    List<Object> key =
        List.of(domain, order, Math.min(order, azimuthal), networks.seed(), networks.extended());
    ReferenceBasis basis = CACHE.get(key);
    if (basis == null) {
      basis =
          domain == Cell.SHELL
              ? SphericalPod.build(order, azimuthal, networks.seed())
              : build(domain, order, networks);
      long held = 0;
      for (ReferenceBasis other : CACHE.values()) {
        held += other.weights().length;
      }
      if (held > MOST_CACHED) {
        CACHE.clear();
      }
      CACHE.put(key, basis);
    }
    return basis;
  }

  private static ReferenceBasis build(Cell domain, int order, NetworkChoice networks) {
    ScaledNetwork start = ScaledNetwork.of(domain, order, networks);
    int width = start.network().width();
    int pairs = start.importance().length;
    Rule rule = rule(domain, order);
    List<Mode> modes = new ArrayList<>();
    try (Arena arena = new Arena()) {
      Matrix features = start.features(domain, rule, arena);
      if (domain == Cell.TRIANGLE) {
        modes.addAll(decompose(features, 1, 2 * pairs, true, start, rule));
      } else {
        for (List<Mode> half :
            Parallel.map(
                2, even -> decompose(features, 1 + even * pairs, pairs, even == 1, start, rule))) {
          modes.addAll(half);
        }
      }
    }
    modes.sort(null);
    int size = ScaledNetwork.functions(domain, order);
    double[] weights = new double[width * size];
    weights[0] = 1;
    for (int k = 1; k < size; k++) {
      System.arraycopy(modes.get(k - 1).weights(), 0, weights, k * width, width);
    }
    int coarse = lower(domain, order, size, modes, start.scale());
    int previous = lower(domain, order - 2, coarse, modes, start.scale());
    return new ReferenceBasis(
        domain,
        start.network(),
        weights,
        coarse,
        previous,
        networks.extended() && !domain.isRound());
  }

  /**
   * Returns how many of the first modes lie two orders lower in every direction. In a square or
   * cube the orders overlap, so the cut is where the singular values are larger by the ratio that
   * two orders make along an axis.
   */
  private static int lower(Cell domain, int order, int size, List<Mode> modes, double scale) {
    int count = ScaledNetwork.functions(domain, order - 2);
    if (domain == Cell.INTERVAL || domain.isRound() || order < 4) {
      return count;
    }
    double cut = modes.get(size - 2).singularValue() * order * (order - 1) * 16 / (scale * scale);
    int least = ScaledNetwork.functions(domain, order - 3);
    while (count > least && modes.get(count - 2).singularValue() < cut) {
      count--;
    }
    return count;
  }

  private static List<Mode> decompose(
      Matrix features, int first, int count, boolean centre, ScaledNetwork start, Rule rule) {
    double[] importance = start.importance();
    double[] means = new double[count];
    double[] roots = Vectors.roots(rule.weights());
    double[] column = new double[rule.size()];

    try (Arena arena = new Arena()) {
      Matrix samples = features.columnBlock(first, count);
      if (centre) {
        // Twice, since the even features are nearly constant and the first mean is rounded.
        Matrix weights = arena.of(rule.size(), 1, rule.weights());
        Matrix sum = arena.zeros(1, count);
        Matrix ones = arena.blank(rule.size(), 1);
        ones.fill(1);
        for (int pass = 0; pass < 2; pass++) {
          Matrix mean = weights.adjointTimes(samples, arena);
          samples.gemm(-1, ones, mean, 1);
          Blas.add(1, mean, 1, sum);
        }
        means = sum.toArray();
      }
      for (int j = 0; j < count; j++) {
        samples.read(j, column);
        weigh(column, roots, importance[j % importance.length]);
        samples.write(j, column);
      }
      Pod pod = Pod.of(samples, Pod.KEEP_ALL, arena);
      List<Mode> modes = new ArrayList<>();
      for (int k = 0; k < pod.rank(); k++) {
        double[] weights =
            spread(pod.weights().column(k), importance, means, first, features.columns());
        modes.add(new Mode(pod.singularValues()[k], weights));
      }
      return modes;
    }
  }

  private static void weigh(double[] column, double[] roots, double importance) {
    for (int i = 0; i < column.length; i++) {
      column[i] *= roots[i] * importance;
    }
  }

  private static double[] spread(
      double[] mode, double[] importance, double[] means, int first, int width) {
    double[] weights = new double[width];
    for (int j = 0; j < mode.length; j++) {
      weights[first + j] = mode[j] * importance[j % importance.length];
      weights[0] -= weights[first + j] * means[j];
    }
    return weights;
  }

  /** Returns a rule for the mean of an even function; for the triangle, of any function. */
  private static Rule rule(Cell domain, int order) {
    int points = order + 4 + order % 2;
    Rule rule =
        domain.isRound()
            ? ReferenceRules.round(domain, points + order / 4 * 2)
            : domain.grid(ReferenceRules.unit(domain == Cell.INTERVAL ? 2 * points : points));
    rule = rule.slice(0, domain == Cell.TRIANGLE ? rule.size() : rule.size() / 2);
    return new Rule(rule.points(), domain.mean(rule));
  }
}
