package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.MinimumSearch;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * What the terrain does at infinity. The continuous spectrum begins at its least limit there; along
 * a strip or channel, at the lowest level of the cross-section.
 *
 * @param threshold where the continuous spectrum begins, or infinity if none is known
 * @param settled false if the terrain goes on oscillating in some direction
 */
public record ContinuumThreshold(double threshold, boolean settled) {

  /** The terrain is read at 10^k widths for k from this on, so many times. */
  private static final int FIRST_POWER = 3;

  private static final int READINGS = 10;

  /** A limit is read at so many widths. */
  private static final double LIMIT = 1e30;

  /** Values beyond so many times the well's own energy count as growing without bound. */
  private static final double HUGE = 1e6;

  /**
   * Looks all around from a well.
   *
   * @param bottom finds the bottom of the spectrum of a cross-section
   * @throws BadInput if the terrain falls without bound
   */
  public static ContinuumThreshold of(
      EffectivePotential terrain, Well well, MinimumSearch minima, ToDoubleFunction<Model> bottom) {
    int d = terrain.dimension();
    double threshold = Double.POSITIVE_INFINITY;
    boolean settled = true;
    double width = Vectors.largest(well.frame());
    EffectivePotential.Samples here =
        terrain.at(
            Vectors.byAxis(
                terrain.clamp(
                    Vectors.step(well.position(), 0.37, Frames.extents(well.frame(), d)))));
    double energy = here.mean(0, d) / here.density()[0] / (width * width);
    energy = Double.isFinite(energy) ? energy : 0;
    for (double[] direction : directions(terrain, width)) {
      double limit = limit(terrain, well.position(), direction, energy);
      int axis = axisOf(direction);
      if (d > 1
          && axis >= 0
          && limit < Double.POSITIVE_INFINITY
          && isChannel(terrain, well, minima, axis, direction[axis], energy)) {
        limit = bottom.applyAsDouble(section(terrain, axis, direction[axis] * LIMIT));
        // A channel that narrows without end, as that of x^2 y^2 does, confines after all.
        limit = limit > HUGE * HUGE * energy ? Double.POSITIVE_INFINITY : limit;
      }
      settled &= !Double.isNaN(limit);
      threshold = limit < threshold ? limit : threshold;
    }
    return new ContinuumThreshold(settled ? threshold + 0.0 : Double.POSITIVE_INFINITY, settled);
  }

  private static int axisOf(double[] direction) {
    for (int axis = 0; axis < direction.length; axis++) {
      if (direction[axis] * direction[axis] == Vectors.dot(direction, direction)) {
        return axis;
      }
    }
    return -1;
  }

  /** Returns the steps, a width long, along the infinite axes and obliquely between them. */
  private static List<double[]> directions(EffectivePotential terrain, double width) {
    int d = terrain.dimension();
    List<double[]> directions = new ArrayList<>();
    for (double[] direction : Frames.directions(d)) {
      double[] step = new double[d];
      boolean open = true;
      for (int axis = 0; axis < d; axis++) {
        // Unequal factors keep oblique directions off the diagonals, where valleys tend to lie.
        step[axis] = width * direction[axis] * (1 + 0.0731 * axis);
        open &=
            direction[axis] == 0
                || Double.isInfinite(
                    direction[axis] > 0 ? terrain.high()[axis] : terrain.low()[axis]);
      }
      if (open) {
        directions.add(step);
      }
    }
    return directions;
  }

  /** Returns the terrain's limit, which is infinite if it confines and NaN if there is none. */
  private static double limit(
      EffectivePotential terrain, double[] origin, double[] direction, double energy) {
    double[] distances = new double[READINGS + 1];
    for (int i = 0; i < READINGS; i++) {
      distances[i] = 1.2345 * Math.pow(10, FIRST_POWER + i);
    }
    distances[READINGS] = LIMIT;
    double[] heights =
        heights(terrain, new LevelSurfaces(origin, direction, new double[0]), distances);
    int count = 0;
    while (count < READINGS && Double.isFinite(heights[count])) {
      count++;
    }
    boolean falling = true;
    boolean rising = true;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < count; i++) {
      falling &= heights[i] < heights[i - 1];
      rising &= heights[i] > heights[i - 1];
      least = i >= count / 2 ? Math.min(least, heights[i]) : least;
    }
    if (count >= 3) {
      double last = Math.abs(heights[count - 1] - heights[count - 2]);
      double before = Math.abs(heights[count - 2] - heights[count - 3]);
      if (last + before <= 1e-8 * (Math.abs(heights[count - 1]) + energy)
          || ((falling || rising) && last < 0.7 * before)) {
        double limit = Double.isFinite(heights[READINGS]) ? heights[READINGS] : heights[count - 1];
        return Math.abs(limit) < 1e-20 * energy ? 0 : limit;
      }
    }
    double size = HUGE * (energy + Math.abs(heights[0]) / HUGE);
    if (heights[count] == Double.NEGATIVE_INFINITY || (count >= 3 && (falling || least < -size))) {
      throw new BadInput(
          terrain.model().comparison().key() + ".potential",
          "The potential falls without bound towards "
              + describe(direction)
              + ", so there is no lowest state. Check its sign, or end the domain on that side.");
    }
    return count < 3 || rising || least > size ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** Returns potential / density, with the term by which varying weights confine. */
  private static double[] heights(
      EffectivePotential terrain, LevelSurfaces line, double[] distances) {
    EffectivePotential.Samples samples = terrain.at(line.points(distances));
    EffectivePotential.Samples further =
        terrain.at(line.points(Vectors.step(distances, 0.001, distances)));
    double[] heights = new double[distances.length];
    for (int i = 0; i < heights.length; i++) {
      double along = samples.along(line.direction(), i);
      double slope =
          Math.log(
                  further.along(line.direction(), i)
                      / along
                      * (further.density()[i] / samples.density()[i]))
              / (0.004 * distances[i]);
      heights[i] = (samples.potential()[i] + along * slope * slope) / samples.density()[i];
    }
    return heights;
  }

  private static String describe(double[] direction) {
    List<String> parts = new ArrayList<>();
    for (int axis = 0; axis < direction.length; axis++) {
      if (direction[axis] != 0) {
        parts.add("xyz".charAt(axis) + (direction[axis] > 0 ? " = inf" : " = -inf"));
      }
    }
    return String.join(", ", parts);
  }

  /** Returns whether the far cross-section of an axis has walls, or coefficients that vary. */
  private static boolean isChannel(
      EffectivePotential terrain,
      Well well,
      MinimumSearch minima,
      int axis,
      double step,
      double energy) {
    double[] far = well.position().clone();
    far[axis] = step * LIMIT;
    List<double[]> probes = new ArrayList<>();
    probes.add(far);
    for (int other = 0; other < far.length; other++) {
      if (other != axis) {
        if (Double.isFinite(terrain.low()[other]) || Double.isFinite(terrain.high()[other])) {
          return true;
        }
        List<Double> places = minima.places(other);
        for (double widths : new double[] {-1e3, -10, -1, 1, 10, 1e3}) {
          places.add(far[other] + widths * Math.abs(step));
        }
        for (double place : places) {
          double[] probe = far.clone();
          probe[other] = place;
          probes.add(probe);
        }
      }
    }
    double[] heights = terrain.heights(Vectors.byAxis(probes.toArray(new double[0][])));
    Arrays.sort(heights);
    return heights[heights.length - 1] - heights[0] > 1e-6 * (energy + Math.abs(heights[0]));
  }

  /** Returns the problem across an axis, at a place along it. */
  private static Model section(EffectivePotential terrain, int axis, double place) {
    int d = terrain.dimension();
    Model model = terrain.model();
    ScalarOperator material = model.comparison();
    List<Expression> diffusion = new ArrayList<>();
    for (int k = 0; k < material.diffusion().size(); k++) {
      if (material.diffusion().size() == 1 || (k / d != axis && k % d != axis)) {
        diffusion.add(fix(material.diffusion().get(k), axis, place));
      }
    }
    List<Condition> conditions = new ArrayList<>();
    double[] low = new double[d - 1];
    double[] high = new double[d - 1];
    for (int face = 0; face < 2 * d; face++) {
      if (face / 2 != axis) {
        low[conditions.size() / 2] = terrain.low()[face / 2];
        high[conditions.size() / 2] = terrain.high()[face / 2];
        Condition condition = model.conditions().get(face);
        conditions.add(
            condition instanceof Condition.Robin robin
                ? new Condition.Robin(fix(robin.coefficient(), axis, place))
                : condition);
      }
    }
    List<Expression> jumps = new ArrayList<>();
    for (Expression jump : model.jumps()) {
      jumps.add(fix(jump, axis, place));
    }
    // Without its magnetic field the cross-section's level is a lower bound.
    ScalarOperator across =
        new ScalarOperator(
            material.key(),
            diffusion,
            fix(material.potential(), axis, place),
            fix(material.density(), axis, place),
            List.of());
    return new Model(new Extent.Box(low, high), conditions, across, List.of(), jumps, List.of());
  }

  /** Returns a formula with one coordinate fixed, and the later ones renumbered. */
  private static Expression fix(Expression formula, int axis, double place) {
    if (formula instanceof Expression.Coordinate coordinate) {
      return coordinate.axis() == axis
          ? new Expression.Constant(place)
          : new Expression.Coordinate(coordinate.axis() - (coordinate.axis() > axis ? 1 : 0));
    }
    List<Expression> arguments = new ArrayList<>();
    for (Expression argument : ExpressionTrees.arguments(formula)) {
      arguments.add(fix(argument, axis, place));
    }
    if (formula instanceof Expression.Opaque opaque) {
      return new Expression.Opaque(opaque.name(), opaque.function(), arguments);
    }
    return formula instanceof Expression.Call call
        ? Simplifier.apply(call.operator(), arguments.toArray(new Expression[0]))
        : formula;
  }
}
