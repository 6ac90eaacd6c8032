package org.eigenloom.analysis.asymptotics;

import java.util.List;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Side;

/**
 * Frobenius's analysis of a flat wall at which the equation may be singular. With distance t,
 * diffusion a t^alpha and potential q a t^(alpha - 2), solutions go as t^s, where s (s - 1 + alpha)
 * = q. The larger root is taken, which is Friedrichs's choice and the one of finite energy.
 */
final class FrobeniusAnalysis {
  /** Powers are read at this share of the length: near eps^(1/3), where they err least. */
  private static final double NEAR = 0x1p-17;

  /** At a wall at 0 the distance is not rounded, so they can be read much closer. */
  private static final double NEAR_ZERO = 0x1p-80;

  /** Powers tend to be multiples of 1 / this, as halves, thirds, fifths and sixteenths are. */
  private static final int DENOMINATOR = 240;

  /** Numbers that differ by less than this are equal, within the error of reading them. */
  private static final double SNAP = 2e-7;

  /** A power of the potential this close to alpha - 2 is that power, spoilt by weaker terms. */
  private static final double SAME_POWER = 1e-3;

  private final EffectivePotential potential;
  private final int axis;
  private final double place;
  private final double step;

  /** Prepares to look from a wall into the domain, on the scale of the nearest well. */
  FrobeniusAnalysis(
      EffectivePotential potential, List<Well> wells, int axis, double place, double inward) {
    double length = potential.length(axis);
    for (Well well : wells) {
      double width = Frames.extents(well.frame(), potential.dimension())[axis];
      length = Math.min(length, Math.max(width, Math.abs(well.position()[axis] - place)));
    }
    this.potential = potential;
    this.axis = axis;
    this.place = place;
    this.step = inward * Math.scalb(place == 0 ? NEAR_ZERO : NEAR, Math.getExponent(length));
  }

  /** The powers of the distance in the coefficients, and the strength q. */
  private record Powers(double diffusion, double density, double potential, double strength) {}

  /**
   * Returns what the wall is, judged at points along it, and adds a warning if it takes no
   * condition.
   */
  Side classify(Condition condition, List<double[]> points, List<String> warnings) {
    Powers powers = powers(points.get(0));
    for (double[] point : points) {
      Powers other = powers(point);
      if (other.diffusion != powers.diffusion
          || Math.abs(other.strength - powers.strength) > SNAP) {
        return new Side.Wall(condition);
      }
    }
    double alpha = powers.diffusion;
    boolean dirichlet = condition instanceof Condition.Dirichlet;
    if (!Double.isFinite(alpha) || Double.isNaN(powers.strength)) {
      return new Side.Wall(condition);
    }
    double discriminant = (1 - alpha) * (1 - alpha) / 4 + powers.strength;
    if (discriminant < -SNAP) {
      throw fallToCenter();
    }
    if (powers.strength == Double.POSITIVE_INFINITY || (powers.strength == 0 && alpha < 1)) {
      boolean forced = !dirichlet && powers.potential <= -1;
      if (forced) {
        String cause = "The potential is so singular at " + where() + " that states vanish there";
        warnings.add(cause + "; the condition given for that wall has no effect.");
      }
      if (alpha == 0 || powers.strength != 0 || (condition instanceof Condition.Robin && !forced)) {
        return new Side.Wall(forced ? new Condition.Dirichlet() : condition);
      }
    }
    boolean critical = discriminant < SNAP;
    double exponent = snap((1 - alpha) / 2 + (critical ? 0 : Math.sqrt(discriminant)));
    if (powers.strength == 0 && condition instanceof Condition.Neumann && powers.potential > -1) {
      exponent = 0;
    }
    if (dirichlet != exponent > 0 || condition instanceof Condition.Robin) {
      String cause = "The equation is singular at " + where() + ", so that wall takes no condition";
      warnings.add(cause + "; the states are those of finite energy.");
    }
    // Whole powers beyond the first are left to the basis, which they would make ill-conditioned.
    exponent -= Math.max(0, Math.floor(exponent) - 1);
    double power = critical ? 0 : alpha + 2 * exponent - 2;
    if (exponent == 0) {
      power = Math.min(alpha % 1, powers.density > -1 && powers.density < 0 ? powers.density : 1);
    }
    return new Side.Singular(exponent, power == Math.rint(power) ? 0 : power, critical);
  }

  /** Returns whether V or 1 / a cannot be integrated up to a point of the wall. */
  boolean isImpassable(double[] point) {
    Powers powers = powers(point);
    return powers.potential <= -1 || powers.diffusion >= 1;
  }

  /** Returns whether the potential is negative beside a point of the wall. */
  boolean attracts(double[] point) {
    return sample(point, 1).potential()[0] < 0;
  }

  /** Throws if the potential at a singular centre attracts more than Hardy's inequality allows. */
  void requireStable(double[] center) {
    Powers powers = powers(center);
    // The inequality holds for q >= -((d - 2 + alpha) / 2)^2.
    double room = (center.length - 2 + powers.diffusion) / 2;
    if (powers.strength < -room * room - SNAP) {
      throw fallToCenter();
    }
  }

  /** Returns the error for a spectrum that is not bounded below. */
  BadInput fallToCenter() {
    return new BadInput(
        potential.model().comparison().key() + ".potential",
        "The potential attracts so strongly at %s that there is no lowest state. Soften it, or let the domain end %s that point."
            .formatted(where(), potential.dimension() == 1 ? "at or before" : "before"));
  }

  private String where() {
    return "xyz".charAt(axis) + " = " + Words.brief(place);
  }

  private EffectivePotential.Samples sample(double[] point, double... steps) {
    double[] start = point.clone();
    start[axis] = place;
    double[] direction = new double[start.length];
    direction[axis] = step;
    return potential.at(Frames.line(start, direction, steps));
  }

  private Powers powers(double[] point) {
    EffectivePotential.Samples samples = sample(point, 1, 2, 4);
    int entry = samples.diffusion().length == 1 ? 0 : axis * (point.length + 1);
    double[] diffusion = samples.diffusion()[entry];
    double alpha = power(diffusion);
    double gamma = power(samples.potential());
    double strength = 0;
    if (samples.potential()[0] == Double.POSITIVE_INFINITY || gamma < alpha - 2 - SAME_POWER) {
      strength = Math.copySign(Double.POSITIVE_INFINITY, samples.potential()[0]);
    } else if (gamma < alpha - 2 + SAME_POWER) {
      double[] ratios = new double[3];
      for (int i = 0; i < 3; i++) {
        ratios[i] = samples.potential()[i] / diffusion[i] * step * step * (1 << (2 * i));
      }
      // Richardson's extrapolation to t = 0 of q = V t^2 / a.
      strength = snap((8 * ratios[0] - 6 * ratios[1] + ratios[2]) / 3);
    }
    return new Powers(alpha, power(samples.density()), Double.isNaN(gamma) ? 0 : gamma, strength);
  }

  /** Returns the power of the distance, extrapolated from samples at 1, 2 and 4 steps. */
  private static double power(double[] values) {
    return snap(
        (2 * Math.log(values[1] / values[0]) - Math.log(values[2] / values[1])) / Math.log(2));
  }

  private static double snap(double value) {
    double simple = Math.rint(DENOMINATOR * value) / DENOMINATOR + 0.0;
    // Other fractions than 0 must fit 20 times better, lest an irrational power be taken for one.
    return Math.abs(value - simple) < SNAP * (simple == 0 ? 1 : 0.05) ? simple : value;
  }
}
