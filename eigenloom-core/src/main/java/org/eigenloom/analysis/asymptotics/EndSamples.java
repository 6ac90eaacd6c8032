package org.eigenloom.analysis.asymptotics;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.EffectivePotential.Profile;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;

/**
 * The coefficients on the way along an axis to a wall or to infinity, at distances t that are an
 * octave apart, so that no length scale need be known. Sample 0 is the one nearest to that end at
 * which they are all within the range of doubles.
 */
final class EndSamples {
  /** Weights beyond this, or below its reciprocal, leave no room for the products of a solve. */
  static final double RANGE = 1e250;

  /** So many octaves lead from 1 to the nearest sample of a wall at 0, which is not rounded. */
  private static final int TO_ZERO = 100;

  /** Any other wall is approached to 2^this roundings, where a distance still has five digits. */
  private static final int TO_ROUNDING = 16;

  /** So many octaves lead from 1 to the furthest sample on the way to infinity. */
  static final int TO_INFINITY = 200;

  /** The samples span so many octaves on the other side of 1, as other scans do. */
  private static final int INWARDS = 60;

  /** Fewer samples than these show no trend. */
  private static final int FEWEST = 5;

  /** A logarithm that changes by less than this within some roundings of a wall is level there. */
  private static final double LEVEL = 1e-6;

  /** Over fourfold distances a power's logarithm changes alike, and a smooth one's fourfold. */
  private static final double SMOOTH_GROWTH = 2.5;

  /** Readings that have moved by this share belong to another regime than the end's. */
  private static final double REGIME = 0.05;

  /** A coefficient this far from 1 explains why the next sample is out of range. */
  private static final double EXTREME = 1e40;

  /** The step in ln t for slopes, whose error is about its fourth power. */
  private static final double STEP = 0x1p-10;

  private final EffectivePotential potential;
  private final double[] origin;
  private final int axis;
  private final double sign;
  private final boolean wall;
  private final double[] distances;
  private final Profile samples;
  private final boolean whole;

  private EndSamples(
      EffectivePotential potential,
      double[] origin,
      int axis,
      double sign,
      boolean wall,
      int from,
      int to) {
    this.potential = potential;
    this.origin = origin;
    this.axis = axis;
    this.sign = sign;
    this.wall = wall;
    double[] all = new double[Math.max(1, wall ? to - from : from - to)];
    Arrays.setAll(all, i -> Math.scalb(1.0, wall ? from + i : from - i));
    Profile values = at(all);
    int first = 0;
    while (first < all.length && !isInRange(values, first)) {
      first++;
    }
    int last = first;
    while (last < all.length && isInRange(values, last)) {
      last++;
    }
    whole = first == 0;
    distances = Arrays.copyOfRange(all, first, last);
    samples =
        new Profile(
            Arrays.copyOfRange(values.potential(), first, last),
            Arrays.copyOfRange(values.density(), first, last),
            Arrays.copyOfRange(values.diffusion(), first, last));
  }

  /** Samples the way to a point of a wall, from the side of the given sign. */
  static EndSamples toWall(EffectivePotential potential, double[] point, int axis, double inward) {
    double place = point[axis];
    double room = Math.abs((inward > 0 ? potential.high() : potential.low())[axis] - place);
    int furthest = Math.min(INWARDS, Math.getExponent(room));
    int nearest =
        place == 0
            ? Math.min(0, furthest) - TO_ZERO
            : Math.getExponent(Math.ulp(place)) + TO_ROUNDING;
    return new EndSamples(potential, point, axis, inward, true, nearest, furthest);
  }

  /** Samples the way from a point to the infinity of the given sign. */
  static EndSamples toInfinity(
      EffectivePotential potential, double[] point, int axis, double outward) {
    int nearest = Math.max(-INWARDS, Math.getExponent(Math.ulp(point[axis])) + TO_ROUNDING);
    return new EndSamples(potential, point, axis, outward, false, TO_INFINITY, nearest);
  }

  /** Returns the coefficients of the motion along an axis at points on a line parallel to it. */
  static Profile along(EffectivePotential potential, int axis, double[][] points) {
    EffectivePotential.Samples all = potential.at(points);
    int entry = all.diffusion().length == 1 ? 0 : axis * (points.length + 1);
    return new Profile(all.potential(), all.density(), all.diffusion()[entry]);
  }

  /** Returns whether a solve could use the coefficients at a sample. */
  static boolean isInRange(Profile values, int index) {
    double diffusion = values.diffusion()[index];
    double density = values.density()[index];
    return diffusion > 1 / RANGE
        && density >= 0
        && Math.max(diffusion, density) < RANGE
        && Math.abs(values.potential()[index]) < RANGE;
  }

  private Profile at(double... steps) {
    double[] direction = new double[origin.length];
    direction[axis] = sign;
    return along(potential, axis, Frames.line(origin, direction, steps));
  }

  /** Returns the coordinate from which distances are measured. */
  double origin() {
    return origin[axis];
  }

  int size() {
    return distances.length;
  }

  double distance(int index) {
    return distances[index];
  }

  Profile samples() {
    return samples;
  }

  /** Returns whether the samples tell of the end, and not of a fault in a formula before it. */
  boolean reachesEnd() {
    if (size() < FEWEST) {
      return false;
    }
    double diffusion = samples.diffusion()[0];
    double largest = Math.max(samples.density()[0], Math.abs(samples.potential()[0]));
    return whole || Math.max(largest, Math.max(diffusion, 1 / diffusion)) > EXTREME;
  }

  /** Returns whether a coefficient has a finite value other than 0 at the wall itself. */
  boolean isLevel(Function<Profile, double[]> coefficient) {
    double least = origin() == 0 ? Math.scalb(distances[0], -TO_ZERO) : 4 * Math.ulp(origin());
    double[] values = coefficient.apply(at(least, 4 * least, 16 * least));
    double first = Math.abs(Math.log(values[1] / values[0]));
    return first < LEVEL || Math.abs(Math.log(values[2] / values[1])) > SMOOTH_GROWTH * first;
  }

  /** Returns d ln f / d ln t between a sample and the next. */
  double slope(double[] values, int index) {
    return Math.log(values[index + 1] / values[index]) / Math.log(wall ? 2 : 0.5);
  }

  /** Returns the power of t in a coefficient at the end, by Richardson's extrapolation. */
  double power(double[] values) {
    return limit(i -> 2 * slope(values, i) - slope(values, i + 1));
  }

  /**
   * Returns the limit of readings that each take three samples. Rounding spoils those near the end
   * and weaker terms those further in, so the one that agrees best with the next is taken.
   */
  double limit(IntToDoubleFunction reading) {
    double first = reading.applyAsDouble(0);
    double best = first;
    double least = Double.POSITIVE_INFINITY;
    double own = first;
    for (int i = 0; i + 3 < size() && Math.abs(own - first) < REGIME * (1 + Math.abs(first)); i++) {
      double next = reading.applyAsDouble(i + 1);
      double error = Math.max(Math.abs(next - own) + rounding(i), Rounding.NUMBER);
      best = error < least ? own : best;
      least = Math.min(least, error);
      own = next;
    }
    return best;
  }

  /** Returns the relative rounding error of a sample's distance. */
  double rounding(int index) {
    return Math.ulp(origin()) / distances[index];
  }

  /** Returns d ln a / d ln t and d ln rho / d ln t at a sample, for weights that are no powers. */
  double[] localPowers(int index) {
    double[] steps = {-2 * STEP, -STEP, STEP, 2 * STEP};
    Arrays.setAll(steps, i -> distances[index] * Math.exp(steps[i]));
    Profile near = at(steps);
    return Vectors.scaled(
        1 / (12 * STEP), new double[] {difference(near.diffusion()), difference(near.density())});
  }

  private static double difference(double[] values) {
    return 8 * Math.log(values[2] / values[1]) - Math.log(values[3] / values[0]);
  }

  /**
   * Returns the first distance from the origin at which a coefficient's power of t has changed by
   * an amount, or infinity.
   */
  double bend(double[] values, double change) {
    int count = size() - 1;
    double first = slope(values, wall ? 0 : count - 1);
    for (int k = 1; k < count; k++) {
      int index = wall ? k : count - 1 - k;
      double own = slope(values, index);
      if (Double.isNaN(first) != Double.isNaN(own) || Math.abs(own - first) > change) {
        return distances[index];
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
