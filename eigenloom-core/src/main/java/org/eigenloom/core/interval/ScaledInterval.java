package org.eigenloom.core.interval;

/**
 * Two enclosures of one value: an interval, and an interval times a symbolic {@link Magnitude}.
 * Plain intervals forget that their operands vary together, and on an unbounded box they make
 * nothing of x^4 - x^2 or of exp(x) / (1 + exp(x)). Here a sum keeps the magnitude of its dominant
 * term, and common factors cancel.
 */
public final class ScaledInterval {
  private static final Interval UNIT = Interval.of(1);

  private final Interval range;
  private final Interval factor;
  private final Magnitude magnitude;

  private ScaledInterval(Interval range, Interval factor, Magnitude magnitude) {
    this.range = range;
    this.factor = factor;
    this.magnitude = magnitude;
  }

  /** Returns a value of which only the range is known. */
  public static ScaledInterval of(Interval range) {
    return new ScaledInterval(range, range, Magnitude.ONE);
  }

  /** Returns exp(rate t), where the symbol stands for exp(t), and t has the given range. */
  public static ScaledInterval exponential(double rate, int symbol, Interval exponent) {
    Magnitude growth = Magnitude.ONE.times(Magnitude.of(symbol, exponent), rate);
    return new ScaledInterval(exponent.times(Interval.of(rate)).exp(), UNIT, growth);
  }

  private static ScaledInterval tighter(Interval range, Interval factor, Magnitude magnitude) {
    Interval scaled = magnitude.isOne() ? factor : factor.times(magnitude.logarithm().exp());
    return new ScaledInterval(
        range.within(scaled), magnitude.isOne() ? range.within(scaled) : factor, magnitude);
  }

  /** Returns the range of the value. */
  public Interval range() {
    return range;
  }

  /** Returns this value with what another enclosure of it adds. */
  public ScaledInterval within(Interval other) {
    return new ScaledInterval(range.within(other), factor, magnitude);
  }

  /**
   * Gives the factor a symbol of its own if it has one sign, so that it can cancel. The caller uses
   * that symbol for this value only.
   */
  public ScaledInterval named(int symbol) {
    int sign = factor.sign();
    if (sign == 0 || factor.abs().high() == 0) {
      return this;
    }
    Magnitude own = Magnitude.of(symbol, factor.abs().log());
    return new ScaledInterval(range, Interval.of(sign), magnitude.times(own, 1));
  }

  /** Returns the negative. */
  public ScaledInterval negated() {
    return new ScaledInterval(range.negated(), factor.negated(), magnitude);
  }

  /** Returns the absolute value. */
  public ScaledInterval abs() {
    return new ScaledInterval(range.abs(), factor.abs(), magnitude);
  }

  /** Returns the product. */
  public ScaledInterval times(ScaledInterval other) {
    return tighter(
        range.times(other.range), factor.times(other.factor), magnitude.times(other.magnitude, 1));
  }

  /** Returns a power. */
  public ScaledInterval power(double exponent) {
    return new ScaledInterval(
        range.power(exponent), factor.power(exponent), Magnitude.ONE.times(magnitude, exponent));
  }

  /** Returns the sum, in the magnitude of the term that the other exceeds least. */
  public ScaledInterval plus(ScaledInterval other) {
    Interval ratio = other.magnitude.times(magnitude, -1).logarithm();
    Interval sum = range.plus(other.range);
    if (Math.min(ratio.high(), -ratio.low()) == Double.POSITIVE_INFINITY) {
      return of(sum);
    }
    return ratio.high() <= -ratio.low()
        ? tighter(sum, factor.plus(other.factor.times(ratio.exp())), magnitude)
        : tighter(sum, other.factor.plus(factor.times(ratio.negated().exp())), other.magnitude);
  }
}
