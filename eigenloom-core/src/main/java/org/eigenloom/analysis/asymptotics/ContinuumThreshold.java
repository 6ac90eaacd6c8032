package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.EffectivePotential.Profile;
import org.eigenloom.analysis.wells.MinimumSearch;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * Where the continuous spectrum begins: at the least limit of the effective potential W at infinity
 * (Persson's theorem) and, along a strip or channel, at the lowest level of the far cross-section.
 *
 * @param threshold that energy, or infinity if none is known
 * @param settled false if W goes on oscillating in some direction, or a channel's level is not
 *     known
 * @param channels those that have a finite lowest level
 */
public record ContinuumThreshold(double threshold, boolean settled, List<Channel> channels) {
  /** Takes a threshold that is not due to a channel. */
  public ContinuumThreshold(double threshold, boolean settled) {
    this(threshold, settled, List.of());
  }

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
    List<double[]> open = obliqueChannels(potential);
    for (double[] direction : directions(potential, width)) {
      double limit = limit(potential, well.position(), direction, energy);
      int axis = axisOf(direction);
      boolean openAxis = d > 1 && axis >= 0 && limit < Double.POSITIVE_INFINITY;
      if (openAxis && isChannel(potential, well, minima, direction, energy)) {
        open.add(Arrays.stream(direction).map(Math::signum).toArray());
        continue;
      }
      settled &= !Double.isNaN(limit);
      threshold = limit < threshold ? limit : threshold;
    }
    List<Channel> channels = new ArrayList<>();

    for (double[] direction : settled ? open : List.<double[]>of()) {
      FarSection section = new FarSection(potential.model(), direction, width * LIMIT);
      Model across = section.model();
      if (isWalledOff(across, direction, energy)) {
        continue;
      }
      double level =
          hasField(potential, well.position(), direction, width, energy)
              ? BandMinimum.of(section, bottom)
              : bottom.applyAsDouble(across);
      if (Double.isNaN(level)) {
        // The truncation error then finds out which states are bound.
        return new ContinuumThreshold(Double.POSITIVE_INFINITY, false);
      }
      level = Math.abs(level) < REMAINDER * energy ? 0 : level;
      // A channel that narrows without end, as that of x^2 y^2 does, confines after all.
      if (level <= HUGE * HUGE * energy) {
        double[] further = potential.clamp(Vectors.step(beside, width, direction));
        double diffusivity =
            potential.at(Vectors.byAxis(further)).profile(direction).diffusivity(0);
        channels.add(
            new Channel(
                direction,
                level,
                diffusivity > 0 && Double.isFinite(diffusivity)
                    ? diffusivity
                    : energy * width * width));
        threshold = Math.min(threshold, level);
      }
    }
    return new ContinuumThreshold(
        settled ? threshold + 0.0 : Double.POSITIVE_INFINITY, settled, channels);
  }

  /** A part of a plane problem's formulas that is constant along some lines may form a channel. */
  private static List<double[]> obliqueChannels(EffectivePotential potential) {
    List<LevelSurfaces> families = new ArrayList<>();
    for (Expression formula :
        potential.dimension() == 2 ? potential.model().formulas() : List.<Expression>of()) {
      for (LevelSurfaces family : LevelSurfaces.ofParts(formula, 2)) {
        if (family != null
            && !family.isRound()
            && family.axis() < 0
            && families.stream().noneMatch(family::isSame)) {
          families.add(family);
        }
      }
    }
    List<double[]> directions = new ArrayList<>();
    for (LevelSurfaces family : families) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] along = {-sign * family.direction()[1], sign * family.direction()[0]};
        if (isOpen(potential, along)) {
          directions.add(along);
        }
      }
    }
    return directions;
  }

  /** Returns whether a magnetic field fills a channel far out. */
  private static boolean hasField(
      EffectivePotential potential,
      double[] origin,
      double[] direction,
      double width,
      double energy) {
    ScalarOperator material = potential.model().comparison();
    double[] far = Vectors.step(origin, OFF_PERIOD * HUGE * width, direction);
    double[][] probes = new double[material.isComplex() ? ACROSS.length : 0][];
    Arrays.setAll(
        probes,
        i ->
            potential.clamp(
                Vectors.step(far, ACROSS[i] * width, Vectors.filled(far.length, OFF_CENTER))));
    ScalarOperator kinetic = material.withPotential(new Expression.Constant(0));
    return probes.length > 0
        && Vectors.largest(EffectivePotential.at(kinetic, Vectors.byAxis(probes)).potential())
            > STEADY * energy;
  }

  private static boolean isOpen(EffectivePotential potential, double[] direction) {
    boolean open = true;
    for (int axis = 0; axis < direction.length; axis++) {
      double end = (direction[axis] > 0 ? potential.high() : potential.low())[axis];
      open &= direction[axis] == 0 || Double.isInfinite(end);
    }
    return open;
  }

  /**
   * Returns whether another term of the potential has grown without bound along an oblique line.
   */
  private static boolean isWalledOff(Model section, double[] direction, double energy) {
    return axisOf(direction) < 0
        && !(EffectivePotential.of(section).values(new double[1][1])[0] < HUGE * HUGE * energy);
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
      Arrays.setAll(step, axis -> width * direction[axis] * (1 + OFF_DIAGONAL * axis));
      if (isOpen(potential, step)) {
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
      throw fallsWithoutBound(potential.model(), direction);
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

  /** Returns the refusal of a potential that falls without bound in a direction. */
  public static BadInput fallsWithoutBound(Model model, double[] direction) {
    List<String> parts = new ArrayList<>();
    for (int axis = 0; axis < direction.length; axis++) {
      if (direction[axis] != 0) {
        double end = (direction[axis] > 0 ? model.extent().high() : model.extent().low())[axis];
        parts.add(model.extent().axes().get(axis) + " = " + Words.number(end));
      }
    }
    return new BadInput(
        model.comparison().key() + ".potential",
        "The potential falls without bound towards %s, so there is no lowest state. Check its sign, or end the domain on that side. For the states trapped in a well, give a point of it as \"well\" under [solve]."
            .formatted(String.join(", ", parts)));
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
}
