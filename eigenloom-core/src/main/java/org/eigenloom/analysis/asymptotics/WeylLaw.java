package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.analysis.wells.WellRay;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;

/** Weyl's law: the number of states below an energy is the allowed volume of phase space. */
final class WeylLaw {
  /** Points along each axis of the grid over a bounded domain, by dimension. */
  private static final int[] GRID = {256, 20, 8};

  /** The volume of the unit ball over (2 pi)^d. */
  private static final double[] DENSITY = {
    1 / Math.PI, 1 / (4 * Math.PI), 1 / (6 * Math.PI * Math.PI)
  };

  /** The area of the unit sphere. */
  private static final double[] SPHERE = {2, 2 * Math.PI, 4 * Math.PI};

  private WeylLaw() {}

  /** Counts along the rays of wells, each as far as it is the nearest well. */
  static DoubleUnaryOperator around(List<Well> wells) {
    int d = wells.get(0).position().length;
    List<WellRay> rays = new ArrayList<>();
    List<double[]> extents = new ArrayList<>();
    for (Well well : wells) {
      double weight =
          DENSITY[d - 1]
              * SPHERE[d - 1]
              / well.rays().size()
              * Math.pow(Frames.size(well.frame(), d), d);
      for (WellRay ray : well.rays()) {
        double limit = Double.POSITIVE_INFINITY;
        for (Well other : wells) {
          double[] apart = Vectors.step(other.position(), -1, well.position());
          double approach = Vectors.dot(apart, ray.direction());
          limit =
              approach > 0 ? Math.min(limit, Vectors.dot(apart, apart) / (2 * approach)) : limit;
        }
        rays.add(ray);
        extents.add(new double[] {weight, limit});
      }
    }
    return energy -> {
      double states = 0;
      for (int i = 0; i < rays.size(); i++) {
        states += extents.get(i)[0] * rays.get(i).volume(energy, extents.get(i)[1]);
      }
      return states;
    };
  }

  /** Returns the points of an even grid over a bounded domain; a thin one may have but one. */
  static double[][] grid(EffectivePotential terrain) {
    int d = terrain.dimension();
    int side = GRID[d - 1];
    List<double[]> inside = new ArrayList<>();
    boolean uniform = terrain.isLevel() && !terrain.model().comparison().isWeighted();
    for (int index = 0; index < Math.pow(side, d) && (inside.isEmpty() || !uniform); index++) {
      double[] point = new double[d];
      for (int axis = 0, rest = index; axis < d; axis++, rest /= side) {
        double share = (rest % side + 0.47 + 0.04 * axis) / side;
        point[axis] = terrain.low()[axis] + share * (terrain.high()[axis] - terrain.low()[axis]);
      }
      if (uniform || terrain.model().extent().contains(point)) {
        inside.add(point);
      }
    }
    if (inside.isEmpty()) {
      inside.add(Vectors.step(terrain.low(), 0.5, Vectors.step(terrain.high(), -1, terrain.low())));
    }
    return Vectors.byAxis(inside.toArray(new double[0][]));
  }

  /** Counts on samples from such a grid. */
  static DoubleUnaryOperator over(EffectivePotential terrain, EffectivePotential.Samples samples) {
    int d = terrain.dimension();
    int count = samples.density().length;
    double weight = DENSITY[d - 1] * volume(terrain) / count;
    double[] means = new double[count];
    for (int i = 0; i < count; i++) {
      means[i] = samples.mean(i, d);
    }
    return energy -> {
      double states = 0;
      for (int i = 0; i < count; i++) {
        double square = (energy * samples.density()[i] - samples.potential()[i]) / means[i];
        states +=
            square > 0 && square < Double.POSITIVE_INFINITY
                ? weight * WellRay.power(Math.sqrt(square), d)
                : 0;
      }
      return states;
    };
  }

  private static double volume(EffectivePotential terrain) {
    if (terrain.model().extent() instanceof Extent.Plane plane) {
      return plane.figure().area();
    }
    if (terrain.model().extent() instanceof Extent.Ball ball) {
      return SPHERE[2] / 3 * (Math.pow(ball.radius(), 3) - Math.pow(ball.innerRadius(), 3));
    }
    double volume = 1;
    for (int axis = 0; axis < terrain.dimension(); axis++) {
      volume *= terrain.high()[axis] - terrain.low()[axis];
    }
    return volume;
  }

  /** Returns the energy above a floor at which a count comes to some states, within a percent. */
  static double energy(
      DoubleUnaryOperator count, double states, double floor, double unit, double ceiling) {
    if (Double.isFinite(ceiling)) {
      // Levels crowd towards a continuum, so the search is in the logarithm of the distance from
      // it.
      double binding = solve(gap -> -count.applyAsDouble(ceiling - gap), -states, ceiling - floor);
      return ceiling - binding;
    }
    return floor + solve(rise -> count.applyAsDouble(floor + rise), states, unit);
  }

  /** Solves f(x) = target for a rising f and a positive x, within 40 octaves of a guess. */
  private static double solve(DoubleUnaryOperator function, double target, double guess) {
    double low = guess;
    double high = guess;
    for (int step = 0; step < 20 && function.applyAsDouble(high) < target; step++) {
      low = high;
      high *= 4;
    }
    for (int step = 0;
        step < 20 && (low == high || step > 0) && function.applyAsDouble(low) >= target;
        step++) {
      high = low;
      low /= 4;
    }
    while (high > 1.01 * low) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (function.applyAsDouble(middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
