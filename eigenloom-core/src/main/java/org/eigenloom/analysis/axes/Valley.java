package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;

/**
 * The adiabatic potential on a way out of a well, as far as its floor lies below a level. The
 * coordinates that the direction has are held to a straight line, and the others settle.
 */
final class Valley {
  /** A dip of less than this share of the zero-point energy is the packet's noise. */
  static final double NOISE = 3e-3;

  /** A step is this share of the well's width, or of the distance from it if that is more. */
  private static final double WIDTH_STEP = 0.25;

  private static final double DISTANCE_STEP = 0.06;

  /** A finite axis takes at least so many steps, since a well may be as wide as all of it. */
  private static final double LEAST_STEPS = 40;

  /** A valley that stays below the level is followed for so many steps, which reach 1000 widths. */
  private static final int MOST_STEPS = 110;

  /** Far from an oscillator, the true zero-point energy may be only this share of a packet's. */
  private static final double ANHARMONIC = 0.5;

  private final double level;
  private final int[] held;
  private final double[] strides;

  /** The sum of a / rho over the held axes, in units of their strides. */
  private final double stiffness;

  /** Their zero-point energy in the well. */
  private final double heldZeroPoint;

  private final List<ValleyPoint> path = new ArrayList<>();

  /** Whether the way has ended at a wall, beyond which no packet reaches. */
  private boolean walled;

  /** A place on the floor, with the zero-point energy across it. */
  private record ValleyPoint(WellBottom place, double zeroPoint) {
    double energy() {
      return place.value() + zeroPoint;
    }
  }

  /** Follows a valley. */
  Valley(Model model, WellBottom well, double[] direction, double level) {
    this.level = level;
    double[] origin = well.point();
    held = IntStream.range(0, origin.length).filter(axis -> direction[axis] != 0).toArray();
    ZeroPointPacket packet = new ZeroPointPacket(model, well, held);
    double[] widths = packet.place().widths();
    double[] lengths = Vectors.step(model.extent().high(), -1, model.extent().low());
    strides = new double[origin.length];
    Arrays.setAll(
        strides, axis -> Math.min(WIDTH_STEP * widths[axis], lengths[axis] / LEAST_STEPS));
    stiffness =
        IntStream.of(held)
            .mapToDouble(
                axis -> model.scalar().diffusivity(axis, axis, origin) / Math.pow(strides[axis], 2))
            .sum();
    heldZeroPoint = IntStream.of(held).mapToDouble(axis -> zeroPoint(model, well, axis)).sum();
    double[] next = origin;
    while (path.size() < MOST_STEPS && !walled) {
      Parallel.checkInterrupted();
      double zeroPoint = packet.settle(next);
      WellBottom place = packet.place();
      if (!(place.value() < level)) {
        break;
      }
      double[] tangent = path.isEmpty() ? direction : Vectors.step(place.point(), -1, end());
      path.add(new ValleyPoint(place, zeroPoint));
      double step = Math.max(1, DISTANCE_STEP * distance(0, path.size() - 1));
      next = Vectors.step(place.point(), step / inStrides(tangent), tangent);
      double[] ahead = next;
      walled =
          IntStream.of(held)
              .anyMatch(
                  axis ->
                      !(ahead[axis] > model.extent().low()[axis]
                          && ahead[axis] < model.extent().high()[axis]));
    }
  }

  /** Returns the energy of an oscillator as wide as a well along an axis, or 0 if that is level. */
  static double zeroPoint(Model model, WellBottom well, int axis) {
    double stiffness = model.scalar().diffusivity(axis, axis, well.point());
    return Double.isNaN(well.widths()[axis]) ? 0 : 4 * stiffness / Math.pow(well.widths()[axis], 2);
  }

  /** Returns the number of steps taken. */
  int steps() {
    return path.size();
  }

  /** Returns the last place below the level, of which there must be one. */
  double[] end() {
    return path.get(path.size() - 1).place.point();
  }

  private double inStrides(double[] way) {
    return IntStream.of(held)
        .mapToDouble(axis -> Math.abs(way[axis]) / strides[axis])
        .max()
        .orElseThrow();
  }

  private double distance(int from, int to) {
    return inStrides(Vectors.step(path.get(to).place.point(), -1, path.get(from).place.point()));
  }

  /**
   * Returns the dips in which a state could lie below the level. One lasts from a crest until the
   * energy rises again, and lies where it ceases to fall. It must be deeper than the zero-point
   * energy along the way, or the well's own states spread into it.
   */
  List<ValleyDip> dips() {
    List<ValleyDip> dips = new ArrayList<>();
    int crest = 0;
    int bottom = 0;
    for (int i = 1; i <= path.size(); i++) {
      ValleyPoint lowest = path.get(bottom);
      double noise = NOISE * path.get(crest).zeroPoint;
      double rise =
          i < path.size() ? path.get(i).energy() - lowest.energy() : Double.POSITIVE_INFINITY;
      if (rise < -noise) {
        bottom = i;
      } else if (rise > (bottom == crest ? 0 : noise)) {
        if (path.get(crest).energy() - lowest.energy() > heldZeroPoint
            && lowest.place.value() + ANHARMONIC * (lowest.zeroPoint + heldZeroPoint) < level) {
          dips.add(new ValleyDip(wellAt(crest, bottom), lowestState(crest, bottom)));
        }
        crest = i;
        bottom = i;
      }
    }
    return dips;
  }

  /** Returns the least energy of a packet in a dip, with as much again for its confinement. */
  private double lowestState(int crest, int bottom) {
    double floor = path.get(bottom).energy();
    double least = Double.POSITIVE_INFINITY;
    for (int near = crest; near < bottom; near++) {
      int mirrored = 2 * bottom - near;
      double beyond =
          mirrored >= path.size() && walled
              ? Double.POSITIVE_INFINITY
              : path.get(Math.min(path.size() - 1, mirrored)).energy();
      double rise = held.length * Math.max(0, (path.get(near).energy() + beyond) / 2 - floor);
      double kinetic = stiffness / (4 * Math.pow(distance(near, bottom), 2));
      // A packet narrower than a step is taken to lie in a parabola.
      boolean narrow = near == bottom - 1 && kinetic < rise;
      least = Math.min(least, narrow ? 2 * Math.sqrt(kinetic * rise) : kinetic + rise);
    }
    return floor + 2 * least;
  }

  /** A well reaches as far as the energy is below its crest's, but no further than the way came. */
  private WellBottom wellAt(int crest, int bottom) {
    int far = bottom;
    while (far + 1 < path.size() && path.get(far).energy() < path.get(crest).energy()) {
      far++;
    }
    double reach =
        Math.min(distance(0, bottom), Math.max(distance(crest, bottom), distance(bottom, far)));
    WellBottom place = path.get(bottom).place;
    double[] widths = place.widths().clone();
    for (int axis : held) {
      widths[axis] = reach * strides[axis];
    }
    return new WellBottom(place.point(), widths, place.value(), true);
  }
}
