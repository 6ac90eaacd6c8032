package org.eigenloom.analysis.wells;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.singularities.LineScan;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.analysis.wells.EffectivePotential.Samples;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;

/** A minimum of the effective potential W, with the shape of its ground state and its rays. */
public final class Well {
  /** The {@link #strength} at the well's width, which makes that about 1 for -u'' + x^2 u. */
  private static final double UNIT_STRENGTH = 0.75;

  /** A strength that grows by more than this factor in one sample has met a jump. */
  private static final double JUMP = 100;

  /** Samples by which the distance doubles; widths are interpolated between them. */
  private static final int OCTAVE = 2;

  /** The frame is fitted again while its widths differ by this factor; layouts need no better. */
  private static final double SKEW = 1.2;

  /** Bounds the cost in a well that no ellipsoid fits. */
  private static final int MOST_FITS = 5;

  /** A later fit looks within this factor of the last widths, which saves most of the samples. */
  private static final double REFIT_SPAN = 1e4;

  /** A width below this share of the opposite one is only the distance to a wall or step. */
  private static final double ONE_SIDED = 0.1;

  /** So many widths away, W stands for the well's floor, its flank and its barrier. */
  private static final double[] PROBES = {0.05, 0.7, 1.5};

  /** The share of the zero-point energy that the bottom includes; small, to keep a lower bound. */
  private static final double ZERO_POINT_SHARE = 0.02;

  /** At a cusp the floor lies this share of the drop to the nearest probe below the flank. */
  private static final double FLANK_SHARE = 0.05;

  /** A width is looked for only where the distances span this factor, which is three octaves. */
  private static final double LEAST_SPAN = 8;

  private final double[] position;
  private final double bottom;
  private final boolean singular;
  private final double[] frame;
  private final List<WellRay> rays = new ArrayList<>();

  Well(EffectivePotential potential, double[] position, boolean singular) {
    int d = position.length;
    this.position = position;
    this.singular = singular;
    double[] fitted = fit(potential);
    frame =
        singular || d == 1 ? fitted : clean(HarmonicFrame.frame(potential, position, fitted), d);
    for (double[] direction : Frames.directions(d)) {
      rays.add(new WellRay(potential, position, SmallMatrices.apply(frame, direction)));
    }
    double floor = floor(potential.values(Vectors.byAxis(position))[0]);
    bottom = floor + zeroPointEnergy(floor);
  }

  /** Returns the position. */
  public double[] position() {
    return position;
  }

  /** Returns the matrix that maps the unit sphere to the well's width in each direction. */
  public double[] frame() {
    return frame;
  }

  /** Returns whether the well is at a singular centre. */
  public boolean isSingular() {
    return singular;
  }

  /** Returns the most angular momentum that an energy allows on orbits all around this well. */
  public double turns(double energy) {
    double turns = Double.POSITIVE_INFINITY;
    for (WellRay ray : rays) {
      turns = Math.min(turns, ray.angularMomentum(energy));
    }
    return turns;
  }

  /** Returns a ray for each of {@link Frames#directions}, mapped by the frame. */
  public List<WellRay> rays() {
    return rays;
  }

  /** Returns a guess at an energy below all states of this well. */
  public double bottom() {
    return bottom;
  }

  private double floor(double center) {
    double flank = Double.POSITIVE_INFINITY;
    double close = Double.POSITIVE_INFINITY;
    // In a corner, some rays end at once, and would read a pole there as the flank.
    List<WellRay> room = rays.stream().filter(ray -> ray.end() > PROBES[0]).toList();
    for (WellRay ray : room.isEmpty() ? rays : room) {
      close = Math.min(close, ray.value(PROBES[0]));
      flank = Math.min(flank, ray.value(PROBES[1]));
    }
    // States do not follow a cusp or a Coulomb centre down: they stay a little below its flank.
    boolean plunges = !Double.isFinite(center) || close - center > flank - close;
    return plunges ? flank - FLANK_SHARE * Math.max(0, flank - close) : Math.min(center, close);
  }

  /** Returns a share of the kinetic energy that the closest pair of barriers forces on a state. */
  private double zeroPointEnergy(double floor) {
    double most = 0;
    for (int i = 0; i < rays.size() && !singular; i++) {
      WellRay ray = rays.get(i);
      double barrier =
          Math.min(ray.value(PROBES[2]), rays.get(opposite(i, rays.size())).value(PROBES[2]));
      double energy = ZERO_POINT_SHARE * Math.min(barrier - floor, ray.kineticEnergy());
      most = energy > most && Double.isFinite(energy) ? energy : most;
    }
    return most;
  }

  private int opposite(int index, int count) {
    return position.length == 2 ? (index + count / 2) % count : count - 1 - index;
  }

  /** Fits a frame f, with f f' the second moment of the widths along its own directions. */
  private double[] fit(EffectivePotential potential) {
    int d = position.length;
    double[] frame = Frames.scalar(1, d);
    List<double[]> directions = Frames.directions(d);
    for (int fit = 0; fit < MOST_FITS; fit++) {
      double[] widths = widths(potential, frame, fit == 0 ? LineScan.FAR : REFIT_SPAN);
      double[] moments = new double[d * d];
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < widths.length; i++) {
        double[] end = SmallMatrices.apply(frame, Vectors.scaled(widths[i], directions.get(i)));
        for (int k = 0; k < d * d; k++) {
          moments[k] += end[k / d] * end[k % d] * d / widths.length;
        }
        least = Math.min(least, widths[i]);
      }
      double[] next = Frames.root(moments, d);
      if (next == null) {
        break;
      }
      frame = clean(next, d);
      if (Vectors.largest(widths) < SKEW * least || d == 1) {
        break;
      }
      if (singular) {
        return Frames.scalar(Frames.size(frame, d), d);
      }
    }
    return frame;
  }

  /** Removes the rounding that would tilt a frame which follows the axes. */
  private static double[] clean(double[] frame, int d) {
    for (int k = 0; k < d * d; k++) {
      double diagonal = Math.abs(frame[k / d * (d + 1)]);
      frame[k] = Math.abs(frame[k]) < Rounding.WIDE_MARGIN * diagonal ? 0 : frame[k];
    }
    return frame;
  }

  /** Returns the width along each direction: the lesser one of it and its opposite. */
  private double[] widths(EffectivePotential potential, double[] frame, double span) {
    List<double[]> directions = Frames.directions(position.length);
    double[] own = new double[directions.size()];
    for (int i = 0; i < own.length; i++) {
      own[i] = width(potential, SmallMatrices.apply(frame, directions.get(i)), span);
    }
    double typical = Vectors.largest(own);
    double[] widths = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      double lesser = Math.min(own[i], own[opposite(i, own.length)]);
      double greater = Math.max(own[i], own[opposite(i, own.length)]);
      double width = lesser > ONE_SIDED * greater ? lesser : greater;
      widths[i] = width > 0 ? width : typical > 0 ? typical : 1;
    }
    return widths;
  }

  /**
   * Returns the first distance at which the strength comes to {@link #UNIT_STRENGTH}. A weak well
   * has none, and takes the distance at which it is strongest. The result is 0 if nothing sets a
   * scale.
   */
  private double width(EffectivePotential potential, double[] direction, double span) {
    double closeness = singular ? Rounding.DISTANCE : Rounding.NUMBER;
    double exit = potential.exit(position, direction);
    double ratio = Math.pow(2, 1.0 / OCTAVE);
    double furthest = Math.min(span, exit * (1 - Rounding.MARGIN));
    double rounding = closeness * Vectors.largest(position) / Vectors.largest(direction);
    double nearest = Math.max(Math.min(1 / span, Rounding.WIDE_MARGIN * furthest), rounding);
    if (!(furthest > LEAST_SPAN * nearest)) {
      return 0;
    }
    double[] distances = new double[1 + (int) (Math.log(furthest / nearest) / Math.log(ratio))];
    distances[distances.length - 1] = furthest;
    for (int i = distances.length - 2; i >= 0; i--) {
      distances[i] = distances[i + 1] / ratio;
    }
    Samples samples = potential.at(Frames.line(position, direction, distances));
    double unit = samples.diffusion().length == 1 ? 1 / Vectors.dot(direction, direction) : 0;
    // A repulsive core is strong from the start, and the width is where it ends.
    boolean core = samples.value(0) > samples.value(Math.min(1, distances.length - 1));
    double last = 0;
    double strongest = 0;
    double best = 0;
    for (int i = 2 * OCTAVE; i < distances.length; i++) {
      double along = unit > 0 ? unit * samples.diffusion()[0][i] : samples.along(direction, i);
      double strength = strength(samples, i, distances[i] * distances[i] / along);
      if (core
          && (strength >= UNIT_STRENGTH || !Double.isFinite(samples.value(i - 2 * OCTAVE)))
          && !(samples.value(i) > samples.value(i - 1))) {
        continue;
      }
      if (core && i > 2 * OCTAVE) {
        return distances[i];
      }
      core = false;
      if (strength >= UNIT_STRENGTH) {
        // The logarithm of the strength is interpolated; a jump is put halfway.
        double excess = Math.log(strength / UNIT_STRENGTH);
        double back = last > strength / JUMP ? excess / Math.log(strength / last) : 0.5;
        return distances[i] / Math.pow(ratio, back);
      }
      best = strength > strongest ? distances[i] : best;
      strongest = Math.max(strongest, strength);
      last = strength;
    }
    return best > 0 ? best : Double.isFinite(exit) ? exit : 0;
  }

  /**
   * Returns the change in W out to a distance r, over the kinetic energy a / (rho r^2), plus the
   * curvature of ln rho in ln r. Both are differences over r, r / 2 and r / 4 that cancel what has
   * no length scale: an inverse square in W, and a power of r in rho.
   */
  private static double strength(Samples samples, int index, double squareOverDiffusion) {
    double outer = samples.value(index);
    double middle = samples.value(index - OCTAVE);
    double change = Math.abs(outer - middle - (middle - samples.value(index - 2 * OCTAVE)) / 4);
    double[] rho = samples.density();
    double half = rho[index - OCTAVE];
    double quarter = rho[index - 2 * OCTAVE];
    double bend = rho[index] == half ? 0 : Math.abs(Math.log(rho[index] / half * (quarter / half)));
    double strength =
        (change > Rounding.VALUE * Math.abs(outer) ? change * rho[index] * squareOverDiffusion : 0)
            + (bend > Rounding.MARGIN ? bend : 0);
    return Double.isNaN(strength) ? 0 : strength;
  }
}
