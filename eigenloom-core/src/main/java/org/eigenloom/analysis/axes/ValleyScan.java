package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;

/**
 * Finds the wells that V / rho does not show. Where the motion across a valley grows softer or
 * heavier, its zero-point energy falls, and states can live there behind a barrier of the adiabatic
 * potential (Born and Oppenheimer). So valleys are followed from a known well: along each axis, the
 * softest first, and towards the soft spots off the axes.
 */
public final class ValleyScan {
  /** Spots are sought among each two and three of so many axes, those with the longest valleys. */
  private static final int MOST_SOFT_AXES = 5;

  /**
   * All scans end when their steps times the axes and the terms are so many: after about a second.
   */
  private static final double MOST_WORK = 3e7;

  /** A step's overhead in those units, and the steps that the samples for soft spots are worth. */
  private static final double OVERHEAD = 2500;

  private static final int SAMPLING_STEPS = 40;

  private final Model model;
  private final double stepWork;
  private double work;

  /** Prepares a problem. */
  public ValleyScan(ExpandedProblem problem) {
    model = problem.model();
    stepWork =
        OVERHEAD
            + (double) model.dimension() * (problem.potential().terms().size() + model.dimension());
  }

  /** Returns the dips along the valleys of a well in which a state could lie below a level. */
  public List<ValleyDip> from(WellBottom well, double level) {
    int d = model.dimension();
    List<ValleyDip> dips = new ArrayList<>();
    Interval[] ranges = new Interval[d];
    double[] shortness = new double[d];
    double[] zeroPoints = new double[d];
    Arrays.setAll(zeroPoints, axis -> Valley.zeroPoint(model, well, axis));
    for (int axis : Vectors.ascending(zeroPoints)) {
      double[] ends = Vectors.filled(2, well.point()[axis]);
      for (int end = 0; end < 2 && work < MOST_WORK; end++) {
        double[] direction = new double[d];
        direction[axis] = 2 * end - 1;
        Valley valley = follow(well, direction, level, dips);
        shortness[axis] -= valley.steps();
        ends[end] = valley.steps() > 0 ? valley.end()[axis] : ends[end];
      }
      ranges[axis] = new Interval(ends[0], ends[1]);
    }
    int[] soft = Arrays.copyOf(Vectors.ascending(shortness), Math.min(d, MOST_SOFT_AXES));
    for (int subset = 0; subset < 1 << soft.length && work < MOST_WORK; subset++) {
      int[] axes = BitSet.valueOf(new long[] {subset}).stream().map(k -> soft[k]).toArray();
      if ((axes.length == 2 || axes.length == 3) && axes.length < d) {
        work += stepWork * SAMPLING_STEPS;
        for (double[] direction :
            new SoftSpots(model, well, axes, ranges, level).directions(Valley.NOISE)) {
          follow(well, direction, level, dips);
        }
      }
    }
    return dips;
  }

  private Valley follow(WellBottom well, double[] direction, double level, List<ValleyDip> dips) {
    Valley valley = new Valley(model, well, direction, level);
    work += stepWork * (valley.steps() + 1);
    dips.addAll(valley.dips());
    return valley;
  }
}
