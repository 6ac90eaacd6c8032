package org.eigenloom.analysis.asymptotics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.analysis.wells.EffectivePotential.Profile;
import org.eigenloom.core.linalg.Vectors;

/**
 * Whether an end is infinitely far away in Liouville's normal form, and what the potential of that
 * form tends to. At such an end it is V / rho + (a / rho) s^2, where s = (ln (a rho)^(1/4))'.
 */
final class LiouvilleLimit {
  /** An end is near if each octave towards it is at most this share as long as the last. */
  private static final double SHORTER = 0.99;

  /** The trend is read from so many samples, which allows three steps of extrapolation. */
  private static final int READINGS = 7;

  /** Samples whose distance is rounded by more than this are passed over, if there are others. */
  private static final double NOISY = 1e-9;

  /** Steps that shrink by this factor an octave have a limit, as those of t^-0.08 do. */
  private static final double CONTRACTION = 0.95;

  /** Over the readings, an oscillation grows or dies if its size changes by this factor. */
  private static final double TREND = 8;

  /** A limit below this share of the readings is what extrapolation leaves of 0. */
  private static final double REMAINDER = 1e-6;

  private final EndSamples way;
  private final Profile samples;
  private final int first;

  LiouvilleLimit(EndSamples way) {
    this.way = way;
    samples = way.samples();
    int index = 0;
    while (index + 2 < way.size()
        && (samples.density()[index] < 1 / EndSamples.RANGE
            || (way.rounding(index) > NOISY && index + 2 * READINGS < way.size()))) {
      index++;
    }
    first = index;
  }

  /** Returns whether the integral of sqrt(rho / a) diverges at the end. */
  boolean isDistant() {
    boolean massless = samples.density()[1] == 0;
    return !massless && length(first) > SHORTER * length(first + 1);
  }

  private double length(int index) {
    return way.distance(index) / Math.sqrt(samples.diffusivity(index));
  }

  /** Returns the limit at a distant end, where the weights are the given powers of the distance. */
  double of(double diffusionPower, double densityPower) {
    return trend(readings(index -> diffusionPower + densityPower));
  }

  /**
   * Returns the limit for any weights: infinite if it grows without bound, and NaN if it swings.
   */
  double of() {
    return trend(readings(index -> Vectors.sum(way.localPowers(index))));
  }

  private double[] readings(IntToDoubleFunction powers) {
    double[] values = new double[Math.min(2 * READINGS, way.size() - first)];
    for (int k = 0; k < values.length; k++) {
      double power = powers.applyAsDouble(first + k);
      double slope = Math.abs(power) < NOISY ? 0 : power / 4 / length(first + k);
      values[k] = samples.potential()[first + k] / samples.density()[first + k] + slope * slope;
    }
    return values;
  }

  /** Returns the limit of values that are listed from the end inwards. */
  private static double trend(double[] values) {
    double[] outer = Arrays.copyOf(values, Math.min(READINGS, values.length));
    double size = Vectors.largest(outer);
    double last = outer[0] - outer[1];
    if (Math.abs(last) <= Rounding.SUM * Math.abs(outer[0])) {
      return outer[0];
    }
    boolean monotone = true;
    for (int i = 1; i + 1 < Math.min(outer.length, READINGS - 2); i++) {
      monotone &= (outer[i] - outer[i + 1]) / last > 0;
    }
    double before = outer.length > 2 ? outer[1] - outer[2] : last;
    if (monotone && Math.abs(last) < CONTRACTION * Math.abs(before)) {
      double limit = extrapolate(outer);
      return Math.abs(limit) < REMAINDER * Math.abs(outer[2]) ? 0 : limit;
    }
    if (Math.abs(last) + Math.abs(before) <= Rounding.DISTANCE * Math.abs(outer[0])) {
      return outer[0];
    }
    double inner = Vectors.largest(Arrays.copyOfRange(values, outer.length, values.length));
    if (Math.abs(outer[0]) + Math.abs(outer[1]) < Rounding.MARGIN * size || TREND * size < inner) {
      return 0;
    }
    if (monotone) {
      return Math.copySign(Double.POSITIVE_INFINITY, last);
    }
    double least = Arrays.stream(outer).min().orElseThrow();
    return size > TREND * inner ? Math.copySign(Double.POSITIVE_INFINITY, least) : Double.NaN;
  }

  /** Repeats Aitken's extrapolation for as long as it brings the values closer together. */
  private static double extrapolate(double[] values) {
    double[] own = values;
    while (own.length > 2) {
      double[] next = new double[own.length - 2];
      for (int i = 0; i < next.length; i++) {
        double last = own[i] - own[i + 1];
        double ratio = last / (own[i + 1] - own[i + 2]);
        next[i] = ratio > 0 && ratio < CONTRACTION ? own[i] + last * ratio / (1 - ratio) : own[i];
      }
      own = next;
    }
    return own[0];
  }
}
