package org.eigenloom.analysis.asymptotics;

import org.eigenloom.analysis.wells.EffectivePotential.Profile;

/** Classifies an {@link AxisEnd} from the coefficients on the way to it. */
final class EndAnalysis {
  /** A coefficient has begun to vary where its power of the distance has changed by this. */
  private static final double BEND = 0.5;

  /** A weaker power than this needs no grading, and is the first sign of a stronger one. */
  private static final double WEAKEST_POLE = 0.1;

  /** Behind a wall, a pole shows as a steady power between so many octaves beyond its distance. */
  private static final int[] POLE_OCTAVES = {5, 7};

  /** A power is steady if it changes by less than this share; an exponential's grows fourfold. */
  private static final double STEADY = 0.5;

  /** Weights that change by this factor on the outer half of the way to infinity have no limit. */
  private static final double UNBOUNDED = 1e3;

  /** Solutions oscillate if nu^2 is below minus this, which is beyond the error of reading it. */
  private static final double OSCILLATING = 1e-6;

  private EndAnalysis() {}

  /** Classifies a wall. Its threshold is minus infinity if the spectrum has no lower bound. */
  static AxisEnd ofWall(EndSamples way, FrobeniusAnalysis powers) {
    double place = way.origin();
    if (powers.isRegular()) {
      double weights = pole(way, way.samples().diffusion(), true);
      weights = Math.min(weights, pole(way, way.samples().density(), false));
      double width = Math.min(weights, pole(way, way.samples().potential(), false));
      return AxisEnd.near(AxisEnd.EndKind.REGULAR, place, width, Double.isFinite(weights));
    }
    double none = Double.POSITIVE_INFINITY;
    boolean weighted = powers.diffusion() != 0 || powers.density() != 0;
    LiouvilleLimit limit = new LiouvilleLimit(way);
    if (limit.isDistant()) {
      double threshold =
          powers.isPowerLaw() ? limit.of(powers.diffusion(), powers.density()) : limit.of();
      return new AxisEnd(AxisEnd.EndKind.DISTANT, place, none, true, threshold);
    }
    boolean regular = powers.isPowerLaw() && Double.isFinite(powers.strength());
    boolean falls = powers.isPowerLaw() ? powers.oscillates() : oscillates(way);
    AxisEnd.EndKind kind = regular ? AxisEnd.EndKind.REGULAR_SINGULAR : AxisEnd.EndKind.IRREGULAR;
    return new AxisEnd(kind, place, none, weighted, falls ? -none : none);
  }

  /** Returns whether the diffusion or the density goes to zero or infinity far out. */
  static boolean isWeighted(EndSamples way) {
    if (!way.reachesEnd()) {
      return false;
    }
    Profile samples = way.samples();
    int middle = way.size() / 2;
    double diffusion = Math.abs(Math.log(samples.diffusion()[0] / samples.diffusion()[middle]));
    double density = Math.abs(Math.log(samples.density()[0] / samples.density()[middle]));
    return !(Math.max(diffusion, density) < Math.log(UNBOUNDED));
  }

  /** Classifies an infinite end, with a threshold as for a wall. */
  static AxisEnd ofInfinity(EndSamples way) {
    double none = Double.POSITIVE_INFINITY;
    if (!way.reachesEnd()) {
      return new AxisEnd(AxisEnd.EndKind.DISTANT, way.origin(), none, false, none);
    }
    Profile samples = way.samples();
    boolean weighted = isWeighted(way);
    double width = Math.min(way.bend(samples.diffusion(), BEND), way.bend(samples.density(), BEND));
    LiouvilleLimit limit = new LiouvilleLimit(way);
    if (!weighted || limit.isDistant()) {
      double threshold = weighted ? limit.of() : limit.of(0, 0);
      return new AxisEnd(
          AxisEnd.EndKind.DISTANT, way.origin(), weighted ? width : none, weighted, threshold);
    }
    return new AxisEnd(
        AxisEnd.EndKind.IRREGULAR, way.origin(), width, true, oscillates(way) ? -none : none);
  }

  /** Kneser's test: V t^2 / a below -((1 - alpha) / 2)^2, for the local power alpha of a. */
  private static boolean oscillates(EndSamples way) {
    double half = (1 - way.localPowers(0)[0]) / 2;
    double t = way.distance(0);
    double strength = way.samples().potential()[0] / way.samples().diffusion()[0] * t * t;
    return half * half + strength < -OSCILLATING;
  }

  /**
   * Returns about how far behind a regular wall a coefficient has a pole, or infinity. That shows
   * as a value which is level up to that distance, and then goes as a power of it.
   *
   * @param zeros whether a zero counts too
   */
  private static double pole(EndSamples way, double[] values, boolean zeros) {
    int onset = 0;
    while (onset + 1 < way.size() && Math.abs(way.slope(values, onset)) < WEAKEST_POLE) {
      onset++;
    }
    if (onset + POLE_OCTAVES[1] + 1 >= way.size() || onset == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double near = way.slope(values, onset + POLE_OCTAVES[0]);
    double far = way.slope(values, onset + POLE_OCTAVES[1]);
    boolean steady = Math.abs(far - near) < STEADY * Math.abs(near);
    return steady && (near < -WEAKEST_POLE || (zeros && near > WEAKEST_POLE))
        ? way.distance(onset) * Math.abs(near) / WEAKEST_POLE
        : Double.POSITIVE_INFINITY;
  }
}
