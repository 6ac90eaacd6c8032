package org.eigenloom.space.pod;

import java.util.List;
import java.util.SplittableRandom;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.space.network.Activation;
import org.eigenloom.space.network.Layer;
import org.eigenloom.space.network.Network;

/**
 * The untrained network for a reference domain and an order: one layer of sines whose weights are
 * spread evenly, from a random start, and scaled so that POD keeps about as many functions as there
 * are polynomials of that degree.
 *
 * <p>The scale matters most. The last function kept has a singular value that falls with the scale
 * as scale^order. If it is too small, that function is rounding noise; if too large, smooth
 * functions are matched no better than to it.
 *
 * @param network neuron 0 is the constant 1; then come the odd neurons, and as many even ones
 * @param importance the weight in the POD of each odd neuron and its even partner
 * @param scale the largest norm of a neuron's weights
 */
public record ScaledNetwork(Network network, double[] importance, double scale) {

  /** The last singular value aimed at; it leaves eigenvalues a noise below 1e-14. */
  private static final double LAST = 1e-10;

  /** With extended precision, the limit is that of the singular value decomposition. */
  private static final double LAST_EXTENDED = 1e-13;

  /** On a circle or sphere the features have no error floor, so they can be further from noise. */
  private static final double LAST_ROUND = 1e-8;

  /** Mixed terms lift a square's and a cube's singular values by 2^(this x order), as measured. */
  private static final double[] MIXED = {0, 0.45, 0.85};

  /** Neurons for each function kept. More changed nothing. */
  private static final double SURPLUS = 1.3;

  /**
   * Between these orders the scale gains this share, which lifts the last singular value to about
   * 1e-8. Fast sines have more rounding, and the formula for the scale falls short there.
   */
  private static final double[] HIGH_ORDERS = {48, 128};

  private static final double HIGH_SCALE = 0.055;

  /** Neighbouring frequencies differ by at most this; at pi they would alias on [-1, 1]. */
  private static final double WIDEST_STEP = 2.1;

  /** The fastest neurons count exp(-this) in the POD, which favours smooth functions. */
  private static final double TAPER = 4;

  /** Radii are drawn with this power for each further dimension, a little denser than uniform. */
  private static final double RADIAL_POWER = 0.7;

  private static final double GOLDEN = 0.6180339887498949;
  private static final double PLASTIC = 0.7548776662466927;

  static ScaledNetwork of(Cell domain, int order, NetworkChoice networks) {
    SplittableRandom random = new SplittableRandom(networks.seed());
    return domain.isRound()
        ? round(domain, order, networks.extended(), random)
        : flat(domain, order, networks.extended() ? LAST_EXTENDED : LAST, random);
  }

  /** Returns the features at the points of a rule on a domain. */
  Matrix features(Cell domain, Rule rule, Arena arena) {
    return network.features(
        ReferenceBasis.inputs(domain, rule.points(), false, arena), rule.size(), arena);
  }

  /** Returns the number of functions at an order. */
  public static int functions(Cell domain, int order) {
    int n = Math.max(0, order) + 1;
    return switch (domain) {
      case INTERVAL -> n;
      case SQUARE, TRIANGLE -> n * (n + 1) / 2;
      case CUBE -> n * (n + 1) * (n + 2) / 6;
      case RING -> 2 * n - 1;
      case SHELL -> n * n;
    };
  }

  private static ScaledNetwork flat(Cell domain, int order, double aim, SplittableRandom random) {
    int d = domain.dimension();
    double last = aim * Math.pow(2, domain == Cell.TRIANGLE ? 0 : -MIXED[d - 1] * (order - 6));
    double high =
        Math.max(0, Math.min(1, (order - HIGH_ORDERS[0]) / (HIGH_ORDERS[1] - HIGH_ORDERS[0])));
    double scale = 4 * root(last, order) * (1 + HIGH_SCALE * high);
    int pairs =
        Math.max(
            (int) (SURPLUS * functions(domain, order) / 2) + 3,
            (int) (Math.PI / 2 * scale / WIDEST_STEP));
    double[] shifts = {0.25 + random.nextDouble() / 2, random.nextDouble(), random.nextDouble()};
    double[][] weights = new double[pairs][];
    double[] importance = new double[pairs];
    for (int i = 0; i < pairs; i++) {
      double radius =
          Math.sin(Math.PI / 2 * Math.pow((i + shifts[0]) / pairs, Math.pow(RADIAL_POWER, d - 1)));
      double height = d == 3 ? (shifts[2] + i * PLASTIC) % 1 : 0;
      double angle =
          d == 3 ? 2 * (shifts[1] + i * PLASTIC * PLASTIC) : d == 2 ? shifts[1] + i * GOLDEN : 0;
      weights[i] = weight(scale * radius, height, Math.PI * angle);
      importance[i] = Math.exp(-TAPER * radius * radius);
    }
    return new ScaledNetwork(network(weights, d), importance, scale);
  }

  /** The directions are half of a quadrature rule, so that the POD treats all rotations alike. */
  private static ScaledNetwork round(
      Cell domain, int order, boolean extended, SplittableRandom random) {
    int d = domain.dimension();
    double scale = 2 * root(LAST_ROUND, order);
    for (int step = 0; step < 20; step++) {
      scale = 2 * root(LAST_ROUND * Math.exp(scale * scale / (4 * order + 4)), order);
    }
    int steps = order + 4 + order / 4;
    Rule directions = ReferenceRules.round(domain, steps);
    double turn = random.nextDouble();
    // A harmonic enters a neuron with a Bessel function of the scale, which may nearly vanish and
    // then cost digits. It cannot on a second circle too, a quarter of a wave further in.
    int circles = extended && domain == Cell.RING ? 2 : 1;
    int half = directions.size() / 2;
    double[][] weights = new double[circles * half][];
    double[] importance = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      int index = i % half / steps * 2 * steps + i % steps;
      double norm = i < half ? scale : Math.max(scale / 2, scale - Math.PI / 2);
      double polar = d == 3 ? Math.PI * directions.points()[0][index] : Math.PI / 2;
      double azimuth = 2 * Math.PI * (directions.points()[d - 2][index] + turn);
      weights[i] = weight(norm, d == 3 ? Math.cos(polar) : 0, azimuth);
      importance[i] = Math.sqrt(directions.weights()[index] * Math.sin(polar));
    }
    return new ScaledNetwork(network(weights, d), importance, scale);
  }

  /** Returns (value order!)^(1 / order). */
  private static double root(double value, int order) {
    double logarithm = Math.log(value);
    for (int k = 2; k <= order; k++) {
      logarithm += Math.log(k);
    }
    return Math.exp(logarithm / order);
  }

  private static double[] weight(double norm, double height, double angle) {
    double across = norm * Math.sqrt(1 - height * height);
    return new double[] {across * Math.cos(angle), across * Math.sin(angle), norm * height};
  }

  private static Network network(double[][] pairs, int inputs) {
    double[] biases = new double[1 + 2 * pairs.length];
    double[] weights = new double[biases.length * inputs];
    biases[0] = Math.PI / 2;
    for (int i = 0; i < 2 * pairs.length; i++) {
      System.arraycopy(pairs[i % pairs.length], 0, weights, (1 + i) * inputs, inputs);
      biases[1 + i] = i < pairs.length ? 0 : Math.PI / 2;
    }
    return new Network(List.of(new Layer(weights, biases)), Activation.SIN);
  }
}
