package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;

/**
 * Finds wells by minimising V / rho along one axis after another, with Hooke and Jeeves's pattern
 * moves. Where the ground state of a cut reaches a wall, the descent goes to the middle of that
 * state, which keeps it out of singular corners.
 */
public final class CoordinateDescent {
  /** Pattern moves end a descent in a few sweeps, unless it is on its way to infinity. */
  private static final int MOST_SWEEPS = 40;

  /** A descent has arrived if no coordinate moves by this share of its width. */
  private static final double ARRIVED = 0.05;

  /** A search holds one coordinate so many widths out, for so many sweeps of the others. */
  private static final double[] HELD_AT = {1000, 4, 12};

  private static final int HELD_SWEEPS = 3;

  /** Towards a wall, a start so many widths out goes halfway there at most. */
  private static final double HALFWAY = 2;

  /** Between one and so many further ways, even a logarithm falls more than on the first. */
  private static final double FAR_BEYOND = 15;

  /** A search ends after so many cuts, which take about a second with thousands of terms. */
  private static final int MOST_CUTS = 8000;

  private final AxisCuts cuts;
  private final Extent.Box box;
  private int cutsMade;

  /** Prepares a problem. */
  public CoordinateDescent(AxisCuts cuts) {
    this.cuts = cuts;
    box = cuts.box();
  }

  /** Returns a point of the domain at which to start if nothing is known. */
  public static double[] anywhere(Extent.Box box) {
    double[] point = new double[box.dimension()];
    for (int axis = 0; axis < point.length; axis++) {
      double low = box.low()[axis];
      double high = box.high()[axis];
      double inside =
          Double.isFinite(low)
              ? low + Math.max(1, Math.abs(low))
              : high - Math.max(1, Math.abs(high));
      point[axis] =
          Double.isFinite(high - low) ? low + (high - low) / 2 : low < 0 && high > 0 ? 0 : inside;
    }
    return point;
  }

  /** Descends from a point: only downhill, or to the lowest place of each cut. */
  public WellBottom from(double[] start, boolean local) {
    return descend(start, Vectors.filled(start.length, Double.NaN), local, -1, MOST_SWEEPS);
  }

  private WellBottom descend(
      double[] start, double[] lengths, boolean local, int held, int sweeps) {
    double[] point = start.clone();
    double[] widths = lengths.clone();
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double[] before = point.clone();
      boolean moved = false;
      for (int axis = 0; axis < point.length; axis++) {
        boolean unsized = Double.isNaN(widths[axis]);
        if (axis != held && !step(axis, point, widths, local)) {
          return new WellBottom(point, widths, cuts.value(point), false);
        }
        moved |=
            unsized
                ? point[axis] != before[axis]
                : Math.abs(point[axis] - before[axis]) > ARRIVED * widths[axis];
      }
      if (!moved) {
        return new WellBottom(point, widths, cuts.value(point), true);
      }
      point = sweep == 0 ? point : extrapolated(point, Vectors.step(point, -1, before), widths);
    }
    return new WellBottom(point, widths, cuts.value(point), box.isBounded());
  }

  /** Moves a point along an axis, and returns false if that takes it to infinity. */
  private boolean step(int axis, double[] point, double[] widths, boolean local) {
    Parallel.checkInterrupted();
    cutsMade++;
    AxisProfile cut = cuts.profile(axis, point, widths[axis]);
    int bottom = cut.bottom(cut.node(point[axis]), local);
    point[axis] = cut.nodes()[bottom];
    double level = cut.level(bottom, Math.PI / 2);
    int from = cut.turningPoint(bottom, -1, level);
    int to = cut.turningPoint(bottom, 1, level);
    if (cut.isFar(from) || cut.isFar(to)) {
      widths[axis] = Double.NaN;
      return !cut.isFar(bottom) && cut.potential()[bottom] > Double.NEGATIVE_INFINITY;
    }
    int last = cut.nodes().length - 1;
    widths[axis] = cut.nodes()[Math.min(last, to + 1)] - cut.nodes()[Math.max(0, from - 1)];
    if (from == 0 || to == last) {
      point[axis] = (cut.nodes()[from] + cut.nodes()[to]) / 2;
    }
    return true;
  }

  /**
   * Repeats a sweep's move, twice as far each time, while that leads down and keeps off the walls.
   */
  private double[] extrapolated(double[] start, double[] move, double[] widths) {
    double[] point = start;
    double value = cuts.value(point);
    for (int doubling = 0; doubling < MOST_SWEEPS / 4; doubling++) {
      double[] next = Vectors.step(point, 1 << doubling, move);
      for (int axis = 0; axis < next.length; axis++) {
        double room = Math.min(next[axis] - box.low()[axis], box.high()[axis] - next[axis]);
        next[axis] = room > widths[axis] / 2 ? next[axis] : point[axis];
      }
      double lower = cuts.value(next);
      if (!(lower < value)) {
        break;
      }
      point = next;
      value = lower;
    }
    return point;
  }

  /**
   * Descends from starts all around a well, and returns where each ends that is not in a known
   * well.
   */
  public List<WellBottom> around(WellBottom home, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<WellBottom> found = new ArrayList<>(List.of(home));
    int last = cutsMade + MOST_CUTS;
    for (double distance : HELD_AT) {
      for (int face = 0; face < 2 * box.dimension() && cutsMade < last; face++) {
        double[] start = new double[box.dimension()];
        for (int axis = 0; axis < start.length; axis++) {
          double share = axis == face / 2 ? 2 * (face % 2) - 1 : random.nextDouble(-1, 1);
          start[axis] = displaced(home, axis, share, distance);
        }
        WellBottom held = descend(start, home.widths(), false, face / 2, HELD_SWEEPS);
        WellBottom end = descend(held.point(), home.widths(), true, -1, MOST_SWEEPS);
        if (found.stream().noneMatch(known -> known.settled() && known.isAt(end.point()))) {
          found.add(end);
        }
        if (fallsWithoutBound(home.point(), end)) {
          return found;
        }
      }
    }
    return found;
  }

  private double displaced(WellBottom home, int axis, double share, double distance) {
    double center = home.point()[axis];
    double room = share < 0 ? center - box.low()[axis] : box.high()[axis] - center;
    double width = Double.isNaN(home.widths()[axis]) ? 1 : home.widths()[axis];
    return center + share * Math.min(distance * width / 2, room * distance / (distance + HALFWAY));
  }

  /**
   * Returns whether V / rho goes on falling, ever further, on the way from a point past a descent's
   * end.
   */
  public boolean fallsWithoutBound(double[] start, WellBottom end) {
    if (end.settled()) {
      return false;
    }
    double[] way = Vectors.step(end.point(), -1, start);
    for (int axis = 0; axis < way.length; axis++) {
      way[axis] =
          Double.isInfinite(way[axis] < 0 ? box.low()[axis] : box.high()[axis]) ? way[axis] : 0;
    }
    double near = cuts.value(Vectors.step(end.point(), 1, way));
    double far = cuts.value(Vectors.step(end.point(), FAR_BEYOND, way));
    return end.value() == Double.NEGATIVE_INFINITY
        || (near < end.value() && far - near < near - end.value());
  }
}
