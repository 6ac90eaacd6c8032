package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.EffectivePotential.Profile;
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
 * Where the continuous spectrum begins: at the least limit of the effective potential W at infinity
 * (Persson's theorem) and, along a strip or channel, at the lowest level of the far cross-section.
 *
 * @param threshold that energy, or infinity if none is known
 * @param settled false if W goes on oscillating in some direction
 */
public record ContinuumThreshold(double threshold, boolean settled) {

  /** The trend of W is read once a decade from so many widths on, well outside the well. */
  private static final int FIRST_DECADE = 3;

  /** So many decades are read; much further out, rounding would lose the phase of a lattice. */
  private static final int READINGS = 10;

  /** A limit is read at so many widths, where even a Coulomb tail is far below rounding. */
  private static final double LIMIT = 1e30;

  /** A limit below this share of the well's energy is what is left of such a tail, and is 0. */
  private static final double REMAINDER = 1e-20;

  /** Values beyond so many times the well's own energy count as growing without bound. */
  private static final double HUGE = 1e6;

  /** A monotone W has a limit if its steps shrink by this factor a decade, as for r^-0.16. */
  private static final double CONTRACTION = 0.7;

  /** Any W has one if its last two steps are below this share, half the digits of a double. */
  private static final double STEADY = 1e-8;

  /** The relative step for Liouville's term: small, but far above rounding. */
  private static final double STEP = 0.001;

  /** No round number, so that the readings miss the zeros of a periodic potential. */
  private static final double OFF_PERIOD = 1.2345;

  /** The weights are read so many widths from the well, since they may be singular in it. */
  private static final double OFF_CENTER = 0.37;

  /** Axes are scaled unequally by this, so rays miss the diagonals, where valleys often lie. */
  private static final double OFF_DIAGONAL = 0.0731;

  /** A channel is looked for at so many widths to either side, as its own width is unknown. */
  private static final double[] ACROSS = {-1e3, -10, -1, 1, 10, 1e3};

  /**
   * Looks all around from a well.
   *
   * @param bottom finds the bottom of the spectrum of a cross-section
   * @throws BadInput if W falls without bound
   */
  public static ContinuumThreshold of(
      EffectivePotential potential,
      Well well,
      MinimumSearch minima,
      ToDoubleFunction<Model> bottom) {
    int d = potential.dimension();
    double threshold = Double.POSITIVE_INFINITY;
    boolean settled = true;
    double width = Vectors.largest(well.frame());
    double[] beside = Vectors.step(well.position(), OFF_CENTER, Frames.extents(well.frame(), d));
    Profile here = potential.at(Vectors.byAxis(potential.clamp(beside))).isotropic(d);
    double energy = here.diffusivity(0) / (width * width);
    energy = Double.isFinite(energy) ? energy : 0;
    for (double[] direction : directions(potential, width)) {
      double limit = limit(potential, well.position(), direction, energy);
      int axis = axisOf(direction);
      boolean openAxis = d > 1 && axis >= 0 && limit < Double.POSITIVE_INFINITY;
      if (openAxis && isChannel(potential, well, minima, direction, energy)) {
        limit = bottom.applyAsDouble(section(potential, axis, direction[axis] * LIMIT));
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
  private static List<double[]> directions(EffectivePotential potential, double width) {
    int d = potential.dimension();
    List<double[]> directions = new ArrayList<>();
    for (double[] direction : Frames.directions(d)) {
      double[] step = new double[d];
      boolean open = true;
      for (int axis = 0; axis < d; axis++) {
        step[axis] = width * direction[axis] * (1 + OFF_DIAGONAL * axis);
        double end = (direction[axis] > 0 ? potential.high() : potential.low())[axis];
        open &= direction[axis] == 0 || Double.isInfinite(end);
      }
      if (open) {
        directions.add(step);
      }
    }
    return directions;
  }

  /** Returns the limit of W along a ray: infinite if it confines, and NaN if there is none. */
  private static double limit(
      EffectivePotential potential, double[] origin, double[] direction, double energy) {
    double[] distances = new double[READINGS + 1];
    for (int i = 0; i < READINGS; i++) {
      distances[i] = OFF_PERIOD * Math.pow(10, FIRST_DECADE + i);
    }
    distances[READINGS] = LIMIT;
    double[] values = values(potential, origin, direction, distances);
    int count = 0;
    while (count < READINGS && Double.isFinite(values[count])) {
      count++;
    }
    boolean falling = true;
    boolean rising = true;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < count; i++) {
      falling &= values[i] < values[i - 1];
      rising &= values[i] > values[i - 1];
      least = i >= count / 2 ? Math.min(least, values[i]) : least;
    }
    if (count >= 3) {
      double last = Math.abs(values[count - 1] - values[count - 2]);
      double before = Math.abs(values[count - 2] - values[count - 3]);
      if (last + before <= STEADY * (Math.abs(values[count - 1]) + energy)
          || ((falling || rising) && last < CONTRACTION * before)) {
        double limit = Double.isFinite(values[READINGS]) ? values[READINGS] : values[count - 1];
        return Math.abs(limit) < REMAINDER * energy ? 0 : limit;
      }
    }
    double size = HUGE * (energy + Math.abs(values[0]) / HUGE);
    if (values[count] == Double.NEGATIVE_INFINITY || (count >= 3 && (falling || least < -size))) {
      throw new BadInput(
          potential.model().comparison().key() + ".potential",
          "The potential falls without bound towards %s, so there is no lowest state. Check its sign, or end the domain on that side."
              .formatted(describe(direction)));
    }
    return count < 3 || rising || least > size ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** Returns W along a ray, with Liouville's term, and without hiding an overflow. */
  private static double[] values(
      EffectivePotential potential, double[] origin, double[] direction, double[] distances) {
    double[] further = Vectors.step(distances, STEP, distances);
    Profile here = potential.at(Frames.line(origin, direction, distances)).profile(direction);
    Profile next = potential.at(Frames.line(origin, direction, further)).profile(direction);
    double[] values = new double[distances.length];
    for (int i = 0; i < values.length; i++) {
      double slope = here.liouvilleSlope(i, next, i, STEP * distances[i]);
      values[i] = (here.potential()[i] + here.diffusion()[i] * slope * slope) / here.density()[i];
    }
    return values;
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
      EffectivePotential potential, Well well, MinimumSearch minima, double[] step, double energy) {
    int axis = axisOf(step);
    double[] far = well.position().clone();
    far[axis] = step[axis] * LIMIT;
    List<double[]> probes = new ArrayList<>(List.of(far));
    for (int other = 0; other < far.length; other++) {
      if (other != axis) {
        if (Double.isFinite(potential.low()[other]) || Double.isFinite(potential.high()[other])) {
          return true;
        }
        List<Double> places = minima.places(other);
        for (double widths : ACROSS) {
          places.add(far[other] + widths * Math.abs(step[axis]));
        }
        for (double place : places) {
          double[] probe = far.clone();
          probe[other] = place;
          probes.add(probe);
        }
      }
    }
    double[] values = potential.values(Vectors.byAxis(probes.toArray(new double[0][])));
    Arrays.sort(values);
    double spread = values[values.length - 1] - values[0];
    return spread > Rounding.WIDE_MARGIN * (energy + Math.abs(values[0]));
  }

  /** Returns the problem across an axis, at a place along it. */
  private static Model section(EffectivePotential potential, int axis, double place) {
    int d = potential.dimension();
    Model model = potential.model();
    ScalarOperator material = model.comparison();
    List<Expression> diffusion = new ArrayList<>();
    for (int k = 0; k < material.diffusion().size(); k++) {
      if (material.isIsotropic() || (k / d != axis && k % d != axis)) {
        diffusion.add(fix(material.diffusion().get(k), axis, place));
      }
    }
    List<Condition> conditions = new ArrayList<>();
    double[] low = new double[d - 1];
    double[] high = new double[d - 1];
    for (int face = 0; face < 2 * d; face++) {
      if (face / 2 != axis) {
        low[conditions.size() / 2] = potential.low()[face / 2];
        high[conditions.size() / 2] = potential.high()[face / 2];
        Condition condition = model.conditions().get(face);
        if (condition instanceof Condition.Robin robin) {
          condition = new Condition.Robin(fix(robin.coefficient(), axis, place));
        }
        conditions.add(condition);
      }
    }
    List<Expression> jumps = new ArrayList<>();
    for (Expression jump : model.jumps()) {
      jumps.add(fix(jump, axis, place));
    }
    // The field is left out, so the level is a lower bound, by the diamagnetic inequality.
    Expression scalar = fix(material.potential(), axis, place);
    Expression density = fix(material.density(), axis, place);
    ScalarOperator across =
        new ScalarOperator(material.key(), diffusion, scalar, density, List.of());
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
