package org.eigenloom.analysis.asymptotics;

import java.util.List;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.core.linalg.Vectors;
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
  /** Exponents are read at this share of the length; a wall at 0 can be approached much closer. */
  private static final double NEAR = 0x1p-17;

  private static final double NEAR_ZERO = 0x1p-80;

  /** Numbers this close to a multiple of 1/240 are taken to be one. */
  private static final double SNAP = 2e-7;

  private final EffectivePotential terrain;
  private final int axis;
  private final double place;
  private final double step;

  /** Prepares to look from a wall into the domain, where the states vary over some length. */
  FrobeniusAnalysis(
      EffectivePotential terrain, int axis, double place, double inward, double length) {
    this.terrain = terrain;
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
      throw fall();
    }
    if (powers.strength == Double.POSITIVE_INFINITY || (powers.strength == 0 && alpha < 1)) {
      boolean forced = !dirichlet && powers.potential <= -1;
      if (forced) {
        warnings.add(
            "The potential is so singular at "
                + where()
                + " that states vanish there; the condition given for that wall has no effect.");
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
      warnings.add(
          "The equation is singular at "
              + where()
              + ", so that wall takes no condition; the states are those of finite energy.");
    }
    // Whole powers beyond the first are left to the basis, which they would make ill-conditioned.
    exponent -= Math.max(0, Math.floor(exponent) - 1);
    double power = critical ? 0 : alpha + 2 * exponent - 2;
    if (exponent == 0) {
      power = Math.min(alpha % 1, powers.density > -1 && powers.density < 0 ? powers.density : 1);
    }
    return new Side.Singular(exponent, power == Math.rint(power) ? 0 : power, critical);
  }

  /** Returns whether the potential or the diffusion at a point of the wall walls states off. */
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
    double room = (center.length - 2 + powers.diffusion) / 2;
    if (powers.strength < -room * room - SNAP) {
      throw fall();
    }
  }

  BadInput fall() {
    return new BadInput(
        terrain.model().comparison().key() + ".potential",
        "The potential attracts so strongly at "
            + where()
            + " that there is no lowest state. Soften it, or let the domain end "
            + (terrain.dimension() == 1 ? "at or " : "")
            + "before that point.");
  }

  private String where() {
    return "xyz".charAt(axis) + " = " + Words.brief(place);
  }

  private EffectivePotential.Samples sample(double[] point, double... steps) {
    double[] start = point.clone();
    start[axis] = place;
    double[] direction = Vectors.scaled(step, LevelSurfaces.axis(axis, start.length).direction());
    return terrain.at(new LevelSurfaces(start, direction, new double[0]).points(steps));
  }

  private Powers powers(double[] point) {
    EffectivePotential.Samples samples = sample(point, 1, 2, 4);
    int d = point.length;
    double[] diffusion = samples.diffusion()[samples.diffusion().length == 1 ? 0 : axis * (d + 1)];
    double alpha = power(diffusion);
    double gamma = power(samples.potential());
    double strength = 0;
    if (samples.potential()[0] == Double.POSITIVE_INFINITY || gamma < alpha - 2 - 1e-3) {
      strength = Math.copySign(Double.POSITIVE_INFINITY, samples.potential()[0]);
    } else if (gamma < alpha - 2 + 1e-3) {
      double[] ratios = new double[3];
      for (int i = 0; i < 3; i++) {
        ratios[i] = samples.potential()[i] / diffusion[i] * step * step * (1 << (2 * i));
      }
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
    double simple = Math.rint(240 * value) / 240 + 0.0;
    return Math.abs(value - simple) < SNAP * (simple == 0 ? 1 : 0.05) ? simple : value;
  }
}
