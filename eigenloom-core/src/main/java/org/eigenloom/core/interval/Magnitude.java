package org.eigenloom.core.interval;

import java.util.Arrays;

/**
 * A product of powers of positive quantities, such as x^2 exp(x)^-3. The quantities are symbols, so
 * equal powers cancel exactly, however wide the range of each.
 */
final class Magnitude {
  static final Magnitude ONE = new Magnitude(new int[0], new double[0], new Interval[0]);

  /** The symbols, ascending. */
  private final int[] symbols;

  private final double[] powers;
  private final Interval[] logarithms;

  private Magnitude(int[] symbols, double[] powers, Interval[] logarithms) {
    this.symbols = symbols;
    this.powers = powers;
    this.logarithms = logarithms;
  }

  /** Returns one quantity, given the range of its logarithm. */
  static Magnitude of(int symbol, Interval logarithm) {
    return new Magnitude(new int[] {symbol}, new double[] {1}, new Interval[] {logarithm});
  }

  boolean isOne() {
    return symbols.length == 0;
  }

  /** Returns this times a power of another. */
  Magnitude times(Magnitude other, double power) {
    if (other.isOne()) {
      return this;
    }
    int most = symbols.length + other.symbols.length;
    Magnitude all = new Magnitude(new int[most], new double[most], new Interval[most]);
    int size = 0;
    for (int i = 0, j = 0; i < symbols.length || j < other.symbols.length; ) {
      int mine = i < symbols.length ? symbols[i] : Integer.MAX_VALUE;
      int theirs = j < other.symbols.length ? other.symbols[j] : Integer.MAX_VALUE;
      all.symbols[size] = Math.min(mine, theirs);
      all.logarithms[size] = mine <= theirs ? logarithms[i] : other.logarithms[j];
      all.powers[size] =
          (mine <= theirs ? powers[i++] : 0) + (theirs <= mine ? power * other.powers[j++] : 0);
      size += all.powers[size] == 0 ? 0 : 1;
    }
    return size == most
        ? all
        : new Magnitude(
            Arrays.copyOf(all.symbols, size),
            Arrays.copyOf(all.powers, size),
            Arrays.copyOf(all.logarithms, size));
  }

  /** Returns the range of the logarithm. */
  Interval logarithm() {
    Interval sum = Interval.of(0);
    for (int i = 0; i < symbols.length; i++) {
      sum = sum.plus(logarithms[i].times(Interval.of(powers[i])));
    }
    return sum;
  }
}
