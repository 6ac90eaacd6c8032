package org.eigenloom.analysis.wells;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.singularities.LineScan;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;

/** A minimum of the terrain, with the shape of its lowest state and rays all around it. */
public final class Well {
  /** The width is where the change in potential, times distance^2 / diffusion, comes to this. */
  private static final double QUANTUM = 0.75;

  /** Samples by which the distance doubles. */
  private static final int OCTAVE = 2;

  /** The frame is fitted again while it changes by more than this factor. */
  private static final double SKEW = 1.2;

  private static final int MOST_FITS = 5;

  /** A state lies above its well's floor by at least this share of diffusion / width^2. */
  private static final double SQUEEZE = 0.02;

  /** No sample is nearer to the well than this share of its distance from the origin. */
  private static final double CLOSENESS = 1e-13;

  /**
   * The same at a centre, where a squared distance that is multiplied out loses half its digits.
   */
  private static final double SINGULAR_CLOSENESS = 1e-7;

  private final double[] position;
  private final double height;
  private final double bottom;
  private final boolean singular;
  private final double[] frame;
  private final List<WellRay> rays = new ArrayList<>();

  Well(EffectivePotential terrain, double[] position, boolean singular) {
    int d = position.length;
    this.position = position;
    this.singular = singular;
    height = terrain.heights(Vectors.byAxis(position))[0];
    double[] fitted = fit(terrain, position, singular);
    frame = singular || d == 1 ? fitted : clean(HarmonicFrame.frame(terrain, position, fitted), d);
    for (double[] direction : Frames.directions(d)) {
      rays.add(new WellRay(terrain, position, SmallMatrices.apply(frame, direction)));
    }
    double base = base();
    bottom = base + squeeze(base);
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
      turns = Math.min(turns, ray.moment(energy));
    }
    return turns;
  }

  public List<WellRay> rays() {
    return rays;
  }

  /** Returns a height that no state of this well lies below, as far as a survey can tell. */
  public double bottom() {
    return bottom;
  }

  private double base() {
    double around = Double.POSITIVE_INFINITY;
    double close = Double.POSITIVE_INFINITY;
    for (WellRay ray : rays) {
      around = Math.min(around, ray.height(0.7));
      close = Math.min(close, ray.height(0.05));
    }
    // Where the terrain plunges, as at a Coulomb centre, the states stay near the height at a
    // width.
    boolean plunges = !Double.isFinite(height) || close - height > around - close;
    return plunges ? around - Math.max(0, around - close) / 20 : Math.min(height, close);
  }

  /** Returns a small part of the energy that the narrowest pair of walls adds to every state. */
  private double squeeze(double base) {
    double squeeze = 0;
    for (int i = 0; i < rays.size() && !singular; i++) {
      WellRay ray = rays.get(i);
      double rise =
          Math.min(ray.height(1.5), rays.get(opposite(i, rays.size(), position.length)).height(1.5))
              - base;
      double least = SQUEEZE * Math.min(rise, ray.quantum());
      squeeze = least > squeeze && Double.isFinite(least) ? least : squeeze;
    }
    return squeeze;
  }

  private static int opposite(int index, int count, int d) {
    return d == 2 ? (index + count / 2) % count : count - 1 - index;
  }

  /** Fits a frame to the widths along its own directions, until they are about equal. */
  private static double[] fit(EffectivePotential terrain, double[] position, boolean singular) {
    int d = position.length;
    double[] frame = Frames.scalar(1, d);
    List<double[]> directions = Frames.directions(d);
    for (int fit = 0; fit < MOST_FITS; fit++) {
      double[] widths =
          widths(terrain, position, frame, directions, fit == 0 ? LineScan.FAR : 1e4, singular);
      double[] moments = new double[d * d];
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int i = 0; i < widths.length; i++) {
        double[] end = SmallMatrices.apply(frame, Vectors.scaled(widths[i], directions.get(i)));
        for (int k = 0; k < d * d; k++) {
          moments[k] += end[k / d] * end[k % d] * d / widths.length;
        }
        least = Math.min(least, widths[i]);
        most = Math.max(most, widths[i]);
      }
      double[] next = Frames.root(moments, d);
      if (next == null) {
        break;
      }
      frame = clean(next, d);
      if (most < SKEW * least || d == 1) {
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
      frame[k] = Math.abs(frame[k]) < 1e-6 * Math.abs(frame[k / d * (d + 1)]) ? 0 : frame[k];
    }
    return frame;
  }

  /** Returns the width along each direction: the lesser one of it and its opposite. */
  private static double[] widths(
      EffectivePotential terrain,
      double[] position,
      double[] frame,
      List<double[]> directions,
      double span,
      boolean singular) {
    int count = directions.size();
    double[] own = new double[count];
    double typical = 0;
    for (int i = 0; i < count; i++) {
      own[i] =
          width(
              terrain,
              position,
              SmallMatrices.apply(frame, directions.get(i)),
              span,
              singular ? SINGULAR_CLOSENESS : CLOSENESS);
      typical = Math.max(typical, own[i]);
    }
    double[] widths = new double[count];
    for (int i = 0; i < count; i++) {
      double opposite = own[opposite(i, count, position.length)];
      double lesser =
          Math.min(own[i], opposite) > 0.1 * Math.max(own[i], opposite)
              ? Math.min(own[i], opposite)
              : Math.max(own[i], opposite);
      widths[i] = lesser > 0 ? lesser : typical > 0 ? typical : 1;
    }
    return widths;
  }

  /**
   * Returns the first distance at which the potential matters to a state. A weak well has none, and
   * takes the distance at which it matters most. The result is 0 if nothing sets a scale.
   */
  private static double width(
      EffectivePotential terrain,
      double[] position,
      double[] direction,
      double span,
      double closeness) {
    double exit = terrain.exit(position, direction);
    double ratio = Math.pow(2, 1.0 / OCTAVE);
    double furthest = Math.min(span, exit * (1 - 1e-9));
    double nearest =
        Math.max(
            Math.min(1 / span, 1e-6 * furthest),
            closeness * Vectors.largest(position) / Vectors.largest(direction));
    if (!(furthest > 8 * nearest)) {
      return 0;
    }
    double[] distances = new double[1 + (int) (Math.log(furthest / nearest) / Math.log(ratio))];
    distances[distances.length - 1] = furthest;
    for (int i = distances.length - 2; i >= 0; i--) {
      distances[i] = distances[i + 1] / ratio;
    }
    EffectivePotential.Samples samples =
        terrain.at(new LevelSurfaces(position, direction, new double[0]).points(distances));
    double unit = samples.diffusion().length == 1 ? 1 / Vectors.dot(direction, direction) : 0;
    // A hard core is strong from the start, and its width is where it ends.
    boolean core = samples.height(0) > samples.height(Math.min(1, distances.length - 1));
    double last = 0;
    double strongest = 0;
    double best = 0;
    for (int i = 2 * OCTAVE; i < distances.length; i++) {
      double strength =
          strength(
              samples,
              i,
              distances[i]
                  * distances[i]
                  / (unit > 0 ? unit * samples.diffusion()[0][i] : samples.along(direction, i)));
      if (core
          && (strength >= QUANTUM || !Double.isFinite(samples.height(i - 2 * OCTAVE)))
          && !(samples.height(i) > samples.height(i - 1))) {
        continue;
      }
      if (core && i > 2 * OCTAVE) {
        return distances[i];
      }
      core = false;
      if (strength >= QUANTUM) {
        boolean smooth = last > strength / 100;
        return distances[i]
            / Math.pow(
                ratio, smooth ? Math.log(strength / QUANTUM) / Math.log(strength / last) : 0.5);
      }
      best = strength > strongest ? distances[i] : best;
      strongest = Math.max(strongest, strength);
      last = strength;
    }
    return best > 0 ? best : Double.isFinite(exit) ? exit : 0;
  }

  private static double strength(EffectivePotential.Samples samples, int index, double inertia) {
    // This difference is blind to an inverse square, which has no scale either.
    double middle = samples.height(index - OCTAVE);
    double change =
        Math.abs(
            samples.height(index) - middle - (middle - samples.height(index - 2 * OCTAVE)) / 4);
    double[] density = samples.density();
    // Powers of the distance, which have no scale, cancel from this second difference.
    double bend =
        density[index] == density[index - OCTAVE]
            ? 0
            : Math.abs(
                Math.log(
                    density[index]
                        / density[index - OCTAVE]
                        * (density[index - 2 * OCTAVE] / density[index - OCTAVE])));
    double strength =
        (change > 1e-12 * Math.abs(samples.height(index)) ? change * density[index] * inertia : 0)
            + (bend > 1e-9 ? bend : 0);
    return Double.isNaN(strength) ? 0 : strength;
  }
}
