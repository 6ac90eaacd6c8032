package org.eigenloom.solve.product;

/**
 * How far products are taken. Where patches could take over, that is only as far as products are
 * likely to be the faster.
 *
 * @param order the highest order of an axis's network
 * @param work the most multiplications in all products with the operator
 */
record ProductLimits(int order, double work) {
  /** A network of a higher order has too few digits left for its last functions. */
  private static final int HIGHEST_ORDER = 400;

  /**
   * The limits before a handover, by dimension: about what patches take for a problem that is hard
   * for both.
   */
  private static final int[] ORDERS = {140, 200, 160};

  private static final double[] WORK = {1e9, 1e9, 1e11};

  /** Returns the limits for a problem that nothing else can take. */
  static ProductLimits utmost() {
    return new ProductLimits(HIGHEST_ORDER, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns those for a problem that patches can take. Both grow alike with the number of states.
   */
  static ProductLimits beforeHandover(int dimension, int count) {
    return new ProductLimits(
        ORDERS[dimension - 1], WORK[dimension - 1] * Math.max(1, Math.pow(count / 10.0, 2)));
  }
}
