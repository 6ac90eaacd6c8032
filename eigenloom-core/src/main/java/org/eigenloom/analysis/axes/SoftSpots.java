package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;

/**
 * Samples the plane or space of a few axes through a well for places below a level at which the
 * other axes have less zero-point energy than in the well.
 */
final class SoftSpots {
  /** In a plane, so many samples most likely meet a spot that is a sixth of the ranges across. */
  private static final int SAMPLES = 200;

  /** A sample stands for all others within this share of the ranges. */
  private static final double NEIGHBOURHOOD = 0.15;

  /** So many spots are kept, the softest, and each is moved downhill by so many halving steps. */
  private static final int MOST_SPOTS = 3;

  private static final int HALVINGS = 4;

  private final WellBottom well;
  private final int[] axes;
  private final Interval[] ranges;
  private final double level;
  private final ZeroPointPacket packet;

  /** Takes the range of each of the problem's axes in which W is below the level. */
  SoftSpots(Model model, WellBottom well, int[] axes, Interval[] ranges, double level) {
    this.well = well;
    this.axes = axes;
    this.ranges = ranges;
    this.level = level;
    packet = new ZeroPointPacket(model, well, axes);
  }

  /** Returns the ways from the well to the spots that have lost more than a share of its energy. */
  List<double[]> directions(double share) {
    packet.settle(well.point());
    double[] origin = packet.place().point();
    double least = (1 - share) * packet.energyAt(origin);
    SplittableRandom random = new SplittableRandom(0);
    double[][] samples = new double[SAMPLES][];
    Arrays.setAll(samples, i -> random.doubles(axes.length).toArray());
    double[] energies = new double[SAMPLES];
    Arrays.setAll(energies, i -> energy(origin, samples[i]));
    int[] order = Vectors.ascending(energies);
    List<double[]> directions = new ArrayList<>();
    for (int k = 0;
        k < SAMPLES && energies[order[k]] < least && directions.size() < MOST_SPOTS;
        k++) {
      double[] sample = samples[order[k]];
      if (Arrays.stream(order, 0, k)
          .noneMatch(i -> Vectors.distance(samples[i], sample) < NEIGHBOURHOOD)) {
        directions.add(Vectors.step(point(origin, downhill(origin, sample)), -1, origin));
      }
    }
    return directions;
  }

  private double[] point(double[] origin, double[] shares) {
    double[] point = origin.clone();
    for (int k = 0; k < axes.length; k++) {
      point[axes[k]] = ranges[axes[k]].low() + shares[k] * ranges[axes[k]].width();
    }
    return point;
  }

  /** Returns the zero-point energy at some shares of the ranges, or infinity if W is too high. */
  private double energy(double[] origin, double[] shares) {
    Parallel.checkInterrupted();
    double energy = packet.energyAt(point(origin, shares));
    return packet.place().value() < level && !Double.isNaN(energy)
        ? energy
        : Double.POSITIVE_INFINITY;
  }

  /** A compass search, since a sample may have met only the rim of a spot. */
  private double[] downhill(double[] origin, double[] start) {
    double[] best = start;
    double least = energy(origin, best);
    for (int halving = 1; halving <= HALVINGS; halving++) {
      for (int way = 0; way < 2 * axes.length; way++) {
        double[] trial = best.clone();
        trial[way / 2] =
            Math.max(
                0,
                Math.min(
                    1, trial[way / 2] + Math.scalb(NEIGHBOURHOOD, -halving) * (2 * (way % 2) - 1)));
        double energy = energy(origin, trial);
        best = energy < least ? trial : best;
        least = Math.min(least, energy);
      }
    }
    return best;
  }
}
