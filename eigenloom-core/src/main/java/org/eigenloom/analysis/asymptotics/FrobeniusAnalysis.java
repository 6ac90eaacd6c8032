package org.eigenloom.analysis.asymptotics;

import java.util.List;
import java.util.function.Function;
import org.eigenloom.analysis.wells.EffectivePotential.Profile;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Side;

/**
 * Frobenius's analysis of a point of a flat wall at which the equation may be singular. With
 * distance t, diffusion a t^alpha and potential q a t^(alpha - 2), solutions go as t^s, where s (s
 * - 1 + alpha) = q. The larger root is taken, which is Friedrichs's choice and the one of finite
 * energy. A coefficient that has a value at the wall itself has the power 0, however near a pole.
 *
 * @param diffusion alpha
 * @param density the power of t in the density; infinite if that is zero
 * @param potential the power in the potential, likewise
 * @param strength q; infinite if the potential is more singular than that
 * @param attracts whether the potential is negative beside the wall
 */
record FrobeniusAnalysis(
    double diffusion, double density, double potential, double strength, boolean attracts) {
  /**
   * What a wall is taken for if its coefficients cannot be read; the solve then names the fault.
   */
  private static final FrobeniusAnalysis REGULAR = new FrobeniusAnalysis(0, 0, 0, 0, false);

  /** Powers tend to be multiples of 1 / this, as halves, thirds, fifths and sixteenths are. */
  private static final int DENOMINATOR = 240;

  /** Numbers that differ by less than this are equal, within the error of reading them. */
  private static final double SNAP = 2e-7;

  /** A power of the potential this close to alpha - 2 is that power, spoilt by weaker terms. */
  private static final double SAME_POWER = 1e-3;

  /** A higher power than this in the diffusion is the reading of an essential singularity. */
  private static final double STEEPEST = 40;

  /** Reads the powers on the way to a wall. */
  static FrobeniusAnalysis of(EndSamples way) {
    if (!way.reachesEnd()) {
      return REGULAR;
    }
    double[] values = way.samples().potential();
    double[] diffusion = way.samples().diffusion();
    double alpha = power(way, Profile::diffusion);
    double gamma = power(way, Profile::potential);
    double strength = 0;
    if (gamma < alpha - 2 - SAME_POWER) {
      strength = Math.copySign(Double.POSITIVE_INFINITY, values[0]);
    } else if (gamma < alpha - 2 + SAME_POWER) {
      double[] ratios = new double[way.size()];
      for (int i = 0; i < ratios.length; i++) {
        ratios[i] = values[i] / diffusion[i] * way.distance(i) * way.distance(i);
      }
      // Richardson's extrapolation to t = 0 of q = V t^2 / a.
      strength = snap(way.limit(i -> (8 * ratios[i] - 6 * ratios[i + 1] + ratios[i + 2]) / 3));
    }
    double beta = power(way, Profile::density);
    return new FrobeniusAnalysis(alpha, beta, gamma, strength, values[0] < 0);
  }

  private static double power(EndSamples way, Function<Profile, double[]> coefficient) {
    if (way.isLevel(coefficient)) {
      return 0;
    }
    double[] values = coefficient.apply(way.samples());
    double power = snap(way.power(values));
    // An essential singularity steepens so fast that extrapolation would turn its sign.
    double nearest = way.slope(values, 0);
    return Math.abs(nearest) > STEEPEST
        ? nearest
        : Double.isNaN(power) ? Double.POSITIVE_INFINITY : power;
  }

  private static double snap(double value) {
    double simple = Math.rint(DENOMINATOR * value) / DENOMINATOR + 0.0;
    // Other fractions than 0 must fit 20 times better, lest an irrational power be taken for one.
    return Math.abs(value - simple) < SNAP * (simple == 0 ? 1 : 0.05) ? simple : value;
  }

  /** Returns whether all coefficients are finite at the wall, and the diffusion is positive. */
  boolean isRegular() {
    return diffusion == 0 && density >= 0 && potential >= 0;
  }

  /** Returns whether the diffusion goes as a power of the distance. */
  boolean isPowerLaw() {
    return Math.abs(diffusion) <= STEEPEST;
  }

  /** Returns whether another point of the wall has the same exponents. */
  boolean agrees(FrobeniusAnalysis other) {
    return Math.abs(other.diffusion - diffusion) <= SNAP
        && !(Math.abs(other.strength - strength) > SNAP);
  }

  /** Returns nu^2 for the exponents (1 - alpha) / 2 +- nu. */
  double discriminant() {
    return (1 - diffusion) * (1 - diffusion) / 4 + strength;
  }

  /** Returns whether solutions oscillate without end before the wall, at every energy. */
  boolean oscillates() {
    return discriminant() < -SNAP;
  }

  /**
   * Returns whether a centre in so many dimensions attracts more than Hardy's inequality allows.
   */
  boolean fallsToCenter(int dimension) {
    // The inequality holds for q >= -((d - 2 + alpha) / 2)^2.
    double room = (dimension - 2 + diffusion) / 2;
    return strength < -room * room - SNAP;
  }

  /** Returns whether V or 1 / a cannot be integrated up to the wall. */
  boolean isImpassable() {
    return potential <= -1 || diffusion >= 1;
  }

  /** Returns what a patch meets at the wall, and adds a warning if that takes no condition. */
  Side side(Condition condition, String where, List<String> warnings) {
    boolean dirichlet = condition instanceof Condition.Dirichlet;
    if (strength == Double.POSITIVE_INFINITY || (strength == 0 && diffusion < 1)) {
      boolean forced = !dirichlet && Math.min(potential, density) <= -1;
      if (forced) {
        String cause = potential <= -1 ? "potential" : "density";
        warnings.add(
            "The %s is so singular at %s that states vanish there; the condition given for that wall has no effect."
                .formatted(cause, where));
      }
      if (strength != 0) {
        // States have died before the wall, so no rule need follow the potential there.
        return new Side.Singular(1, 0, false);
      }
      if (diffusion == 0 || (condition instanceof Condition.Robin && !forced)) {
        return new Side.Wall(forced ? new Condition.Dirichlet() : condition);
      }
      return singular(!dirichlet && !forced ? 0 : snap(1 - diffusion), false);
    }
    boolean critical = discriminant() < SNAP;
    double exponent = snap((1 - diffusion) / 2 + (critical ? 0 : Math.sqrt(discriminant())));
    if (dirichlet != exponent > 0 || condition instanceof Condition.Robin) {
      warnings.add(takesNoCondition(where));
    }
    return singular(exponent, critical);
  }

  /** Returns the warning for a wall whose condition is dropped. */
  static String takesNoCondition(String where) {
    return "The equation is singular at %s, so that wall takes no condition; the states are those of finite energy."
        .formatted(where);
  }

  private Side singular(double root, boolean critical) {
    double exponent = root;
    // Whole powers beyond the first are left to the basis, which they would make ill-conditioned.
    while (exponent >= 2 && diffusion + 2 * exponent > 3) {
      exponent--;
    }
    double power = critical ? 0 : diffusion + 2 * exponent - 2;
    if (exponent == 0) {
      power = Math.min(diffusion % 1, density > -1 && density < 0 ? density : 1);
    }
    return new Side.Singular(exponent, power == Math.rint(power) ? 0 : power, critical);
  }
}
