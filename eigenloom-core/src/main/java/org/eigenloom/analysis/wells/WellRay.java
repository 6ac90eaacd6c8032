package org.eigenloom.analysis.wells;

import java.util.Arrays;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.core.linalg.Vectors;

/**
 * The terrain along a half-line from a well, sampled geometrically in units of the well's width. It
 * tells how many states lie below an energy (Weyl's law) and how fast they decay (Agmon's
 * distance).
 */
public final class WellRay {
  private static final double NEAREST = 0.02;

  /** Rays end at so many widths; no state is looked for beyond. */
  public static final double FURTHEST = 1e8;

  /** The ratio of successive samples, by dimension. */
  private static final double[] RATIO = {1.03, 1.12, 1.15};

  /** Beyond so many widths, where the terrain is smooth, the ratio is cubed. */
  private static final double OUTSKIRTS = 100;

  private final double[] origin;
  private final double[] direction;
  private final double[] edges;
  private final double[] potential;
  private final double[] density;
  private final double[] along;
  private final double[] mean;

  WellRay(EffectivePotential terrain, double[] origin, double[] direction) {
    this.origin = origin;
    this.direction = direction;
    edges = edges(Math.min(FURTHEST, terrain.exit(origin, direction)), RATIO[origin.length - 1]);
    int count = edges.length - 1;
    double[] middles = new double[count];
    for (int i = 0; i < count; i++) {
      middles[i] = (edges[i] + edges[i + 1]) / 2;
    }
    EffectivePotential.Samples samples =
        terrain.at(new LevelSurfaces(origin, direction, new double[0]).points(middles));
    potential = samples.potential();
    density = samples.density();
    along = new double[count];
    mean = new double[count];
    for (int i = 0; i < count; i++) {
      along[i] = samples.along(direction, i);
      mean[i] = samples.mean(i, origin.length);
    }
    if (edges[count] == FURTHEST && terrain.model().comparison().isWeighted()) {
      addLiouville(middles);
    }
  }

  private static double[] edges(double end, double ratio) {
    double[] edges = new double[512];
    int size = 1;
    for (double edge = NEAREST * Math.min(1, end);
        edge < end && end > 0;
        edge *= edge > OUTSKIRTS ? Math.pow(ratio, 3) : ratio) {
      edges = size + 1 < edges.length ? edges : Arrays.copyOf(edges, 2 * size);
      edges[size++] = edge;
    }
    edges[size] = end;
    return Arrays.copyOf(edges, end > 0 ? size + 1 : 1);
  }

  /**
   * Varying weights confine as a potential a (ln (a rho)^(1/4))'^2 does, as in Hermite's equation.
   */
  private void addLiouville(double[] middles) {
    for (int i = 1; i + 1 < middles.length; i++) {
      double before =
          Math.log(along[i] / along[i - 1] * (density[i] / density[i - 1]))
              / (middles[i] - middles[i - 1]);
      double after =
          Math.log(along[i + 1] / along[i] * (density[i + 1] / density[i]))
              / (middles[i + 1] - middles[i]);
      // The lesser slope leaves out a jump.
      double slope = Math.min(Math.abs(before), Math.abs(after)) / 4;
      potential[i] += Double.isFinite(slope) && middles[i] > 1 ? along[i] * slope * slope : 0;
    }
  }

  public double[] direction() {
    return direction;
  }

  public double end() {
    return edges[edges.length - 1];
  }

  public double[] point(double distance) {
    return Vectors.step(origin, distance, direction);
  }

  /** Returns diffusion / density near the well, over the square of its width along this ray. */
  public double quantum() {
    return along.length == 0 ? 0 : along[0] / density[0];
  }

  /** Returns potential / density at the far end. */
  public double farHeight() {
    return potential.length == 0
        ? Double.NaN
        : potential[potential.length - 1] / density[density.length - 1];
  }

  /** Returns potential / density at about a distance. */
  double height(double distance) {
    int i = 0;
    while (i + 1 < potential.length && edges[i + 1] < distance) {
      i++;
    }
    return potential.length == 0 || !(density[i] > 0)
        ? Double.POSITIVE_INFINITY
        : potential[i] / density[i];
  }

  /** Returns the largest product of distance and wave number. */
  double moment(double energy) {
    double moment = 0;
    for (int i = 0; i < potential.length; i++) {
      double product = edges[i + 1] * Math.sqrt((energy * density[i] - potential[i]) / along[i]);
      moment = product > moment ? product : moment;
    }
    return moment;
  }

  /** Returns the integral of k^d r^(d - 1) over the allowed part, up to a distance. */
  public double volume(double energy, double limit) {
    int d = origin.length;
    double sum = 0;
    for (int i = 0; i < potential.length && edges[i] < limit; i++) {
      double square = (energy * density[i] - potential[i]) / mean[i];
      if (square > 0 && square < Double.POSITIVE_INFINITY) {
        double outer = Math.min(limit, edges[i + 1]);
        sum += power(Math.sqrt(square), d) * (power(outer, d) - power(edges[i], d)) / d;
      }
    }
    return sum;
  }

  public static double power(double base, int d) {
    return d == 1 ? base : d == 2 ? base * base : base * base * base;
  }

  /** Returns where the decay since the last allowed point comes to a depth, or else the end. */
  public double reach(double energy, double depth) {
    double decay = 0;
    for (int i = 0; i < potential.length; i++) {
      double rate = rate(i, energy);
      if (!(rate < Double.POSITIVE_INFINITY)) {
        // The solve must meet the fault, and name it.
        return edges[Math.min(i + 3, potential.length)];
      }
      double next = rate > 0 ? decay + rate * (edges[i + 1] - edges[i]) : 0;
      if (next >= depth) {
        // If the barrier begins abruptly, it may do so as late as this sample.
        double start = decay == 0 ? (edges[i] + edges[i + 1]) / 2 : edges[i];
        return Math.min(end(), start + (depth - decay) / rate);
      }
      decay = next;
    }
    return end();
  }

  /** Returns the decay, as a logarithm, between the last allowed point and a distance. */
  public double decay(double energy, double distance) {
    double decay = 0;
    for (int i = 0; i < potential.length && edges[i] < distance; i++) {
      double rate = rate(i, energy);
      decay = rate > 0 ? decay + rate * (Math.min(distance, edges[i + 1]) - edges[i]) : 0;
    }
    return decay;
  }

  private double rate(int index, double energy) {
    return Math.sqrt(Math.max(0, (potential[index] - energy * density[index]) / along[index]));
  }
}
