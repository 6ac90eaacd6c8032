package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.analysis.wells.WellRay;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.roots.Roots;
import org.eigenloom.problem.model.Extent;

/** Weyl's law: about (2 pi)^-d vol {(x, k) : k' a k + V < E rho} states lie below an energy E. */
final class WeylLaw {
  /** Points along each axis of a grid, by dimension; a few hundred in all do for a rough count. */
  private static final int[] GRID = {256, 20, 8};

  /** A point's place in its cell: off the middle, where a singular point is likely to be. */
  private static final double OFFSET = 0.47;

  /** That place moves by this from axis to axis, which keeps points off the diagonals. */
  private static final double OFFSET_STEP = 0.04;

  /** The volume of the unit ball over (2 pi)^d. */
  private static final double[] DENSITY = {
    1 / Math.PI, 1 / (4 * Math.PI), 1 / (6 * Math.PI * Math.PI)
  };

  /** The area of the unit sphere. */
  private static final double[] SPHERE = {2, 2 * Math.PI, 4 * Math.PI};

  /** An energy is looked for within so many octaves of its unit, which is a factor of 1e12. */
  private static final int OCTAVES = 40;

  /** It is found to 1 / this of an octave, or half a percent; the law is far rougher than that. */
  private static final int STEPS = 128;

  private WeylLaw() {}

  private record RayCone(WellRay ray, double weight, double limit) {}

  /** Counts along the rays of wells, each within its well's Voronoi cell. */
  static DoubleUnaryOperator around(List<Well> wells) {
    int d = wells.get(0).position().length;
    List<RayCone> sectors = new ArrayList<>();
    for (Well well : wells) {
      double volume = Math.pow(Frames.size(well.frame(), d), d);
      double weight = DENSITY[d - 1] * SPHERE[d - 1] / well.rays().size() * volume;
      for (WellRay ray : well.rays()) {
        double limit = Double.POSITIVE_INFINITY;
        for (Well other : wells) {
          double[] apart = Vectors.step(other.position(), -1, well.position());
          double approach = Vectors.dot(apart, ray.direction());
          limit =
              approach > 0 ? Math.min(limit, Vectors.dot(apart, apart) / (2 * approach)) : limit;
        }
        sectors.add(new RayCone(ray, weight, limit));
      }
    }
    return energy -> {
      double states = 0;
      for (RayCone sector : sectors) {
        states += sector.weight * sector.ray.phaseVolume(energy, sector.limit);
      }
      return states;
    };
  }

  /** Returns the points of an even grid over a bounded domain; a thin one may have but one. */
  static double[][] grid(EffectivePotential potential) {
    int d = potential.dimension();
    int side = GRID[d - 1];
    List<double[]> inside = new ArrayList<>();
    boolean uniform = potential.isUniform();
    for (int index = 0; index < Math.pow(side, d) && (inside.isEmpty() || !uniform); index++) {
      double[] point = new double[d];
      for (int axis = 0, rest = index; axis < d; axis++, rest /= side) {
        double share = (rest % side + OFFSET + OFFSET_STEP * axis) / side;
        point[axis] = potential.low()[axis] + share * potential.length(axis);
      }
      if (uniform || potential.model().extent().contains(point)) {
        inside.add(point);
      }
    }
    if (inside.isEmpty()) {
      return Frames.line(potential.low(), Vectors.step(potential.high(), -1, potential.low()), 0.5);
    }
    return Vectors.byAxis(inside.toArray(new double[0][]));
  }

  /** Counts on samples from such a grid. */
  static DoubleUnaryOperator over(
      EffectivePotential potential, EffectivePotential.Samples samples) {
    int d = potential.dimension();
    int count = samples.size();
    double weight = DENSITY[d - 1] * volume(potential) / count;
    EffectivePotential.Profile isotropic = samples.isotropic(d);
    return energy -> {
      double states = 0;
      for (int i = 0; i < count; i++) {
        states += weight * isotropic.momentumVolume(energy, i, d);
      }
      return states;
    };
  }

  private static double volume(EffectivePotential potential) {
    if (potential.model().extent() instanceof Extent.Plane plane) {
      return plane.figure().area();
    }
    if (potential.model().extent() instanceof Extent.Ball ball) {
      return SPHERE[2] / 3 * (Math.pow(ball.radius(), 3) - Math.pow(ball.innerRadius(), 3));
    }
    double volume = 1;
    for (int axis = 0; axis < potential.dimension(); axis++) {
      volume *= potential.length(axis);
    }
    return volume;
  }

  /**
   * Returns the energy at which a count comes to some states. The unknown is its distance from the
   * floor or, as levels crowd towards a continuum, from a finite ceiling. That distance is rounded
   * up to unit 2^(k / STEPS), with the gap from floor to ceiling as the unit in the second case.
   */
  static double energy(
      DoubleUnaryOperator count, double states, double floor, double unit, double ceiling) {
    double origin = Double.isFinite(ceiling) ? ceiling : floor;
    double step = Double.isFinite(ceiling) ? floor - ceiling : unit;
    // The count is close to a power of the distance, so its logarithm is close to linear in k.
    DoubleUnaryOperator excess =
        k -> Math.log(count.applyAsDouble(origin + step * Math.pow(2, k / STEPS)) / states);
    double k = Math.rint(Roots.find(excess, OCTAVES * STEPS, -OCTAVES * STEPS, 0.5));
    // The root is within 1 of this whole number, and the sign there tells on which side.
    k += step * excess.applyAsDouble(k) < 0 ? 1 : 0;
    return origin + step * Math.pow(2, k / STEPS);
  }
}
