package org.eigenloom.core.linalg;

import java.util.function.BiConsumer;

/**
 * Keeps native routines, which cannot be stopped, from overrunning a {@link Deadline}. A product is
 * split into panels; a factorisation is not started unless it is expected to end in time. Work is
 * counted in the operations of a matrix product that would take as long.
 */
final class NativeCalls {
  /** Less work than this takes some tenths of a second at most, and is simply done. */
  private static final double SHORT = 8e9;

  /** A product of this order runs at nearly the full rate, and takes a few milliseconds. */
  private static final int PROBE_ORDER = 512;

  /** The rate is measured for so long, to see the share of a core that a busy machine gives. */
  private static final double PROBE_SECONDS = 0.04;

  /** Narrower panels would slow a product down. */
  private static final int NARROWEST = 96;

  private NativeCalls() {}

  /** Refuses to start work that would be cut off, at the rate that this thread gets just now. */
  static void foresee(double operations) {
    if (operations > SHORT && Deadline.current().isSet()) {
      Parallel.checkInterrupted();
      Deadline.current().require(operations / rate());
    }
  }

  /** As {@link #foresee(double)}, for so many times the cube of a matrix's order. */
  static void foresee(double factor, int order) {
    foresee(factor * order * order * order);
  }

  /** Returns whether work should be done in panels. */
  static boolean isLong(double operations, int length) {
    return operations > SHORT && length >= 2 * NARROWEST;
  }

  /**
   * Hands over the start and the length of each panel. They depend on the sizes alone, so a result
   * is the same with any deadline.
   */
  static void inPanels(double operations, int length, BiConsumer<Integer, Integer> panel) {
    int width = (int) Math.max(NARROWEST, length * SHORT / operations / 2);
    for (int start = 0; start < length; start += width) {
      Deadline.checkIfSet();
      panel.accept(start, Math.min(width, length - start));
    }
  }

  private static double rate() {
    try (Arena arena = new Arena()) {
      Matrix factor = arena.identity(PROBE_ORDER);
      Matrix product = arena.zeros(PROBE_ORDER, PROBE_ORDER);
      long start = System.nanoTime();
      double operations = 0;
      double seconds = 0;
      while (seconds < PROBE_SECONDS) {
        product.gemm(1, factor, factor, 0);
        operations += 2 * Math.pow(PROBE_ORDER, 3);
        seconds = 1e-9 * (System.nanoTime() - start);
      }
      return operations / seconds;
    }
  }
}
