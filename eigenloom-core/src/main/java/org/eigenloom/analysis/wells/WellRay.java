package org.eigenloom.analysis.wells;

import java.util.Arrays;
import org.eigenloom.analysis.wells.EffectivePotential.Profile;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;

/**
 * The effective potential along a half-line from a well, sampled geometrically in units of the
 * well's width. It tells how many states lie below an energy (Weyl's law) and how fast they decay
 * (Agmon's distance, the integral of sqrt((V - E rho) / a) through a barrier).
 */
public final class WellRay {
  /** The first cell ends at so many widths, a distance over which low states hardly vary. */
  private static final double NEAREST = 0.02;

  /** Rays end at so many widths; no state is looked for beyond. */
  public static final double FURTHEST = 1e8;

  /** The ratio of successive samples, by dimension; it is coarser where there are more rays. */
  private static final double[] RATIO = {1.03, 1.12, 1.15};

  /** Beyond so many widths, where only smooth tails remain, the ratio is cubed. */
  private static final double FAR_FIELD = 100;

  /**
   * The domain takes in so many cells of a coefficient that is not finite, so that it is reported.
   */
  private static final int CELLS_PAST_FAULT = 3;

  /** A coefficient beyond this, or a weight below its inverse, leaves no room for products. */
  private static final double EXTREME = 1e150;

  private final double[] origin;
  private final double[] direction;
  private final double[] edges;
  private final int cells;
  private final Profile radial;
  private final Profile isotropic;

  WellRay(EffectivePotential potential, double[] origin, double[] direction) {
    this.origin = origin;
    this.direction = direction;
    edges = edges(Math.min(FURTHEST, potential.exit(origin, direction)), RATIO[origin.length - 1]);
    cells = edges.length - 1;
    double[] middles = new double[cells];
    for (int i = 0; i < cells; i++) {
      middles[i] = (edges[i] + edges[i + 1]) / 2;
    }
    EffectivePotential.Samples samples = potential.at(Frames.line(origin, direction, middles));
    radial = samples.profile(direction);
    isotropic = samples.isotropic(origin.length);
    if (end() == FURTHEST && potential.model().comparison().isWeighted()) {
      addLiouvilleTerm(middles);
    }
  }

  private static double[] edges(double end, double ratio) {
    double[] edges = new double[512];
    int size = 1;
    for (double edge = NEAREST * Math.min(1, end);
        edge < end && end > 0;
        edge *= edge > FAR_FIELD ? Math.pow(ratio, 3) : ratio) {
      edges = size + 1 < edges.length ? edges : Arrays.copyOf(edges, 2 * size);
      edges[size++] = edge;
    }
    edges[size] = end;
    return Arrays.copyOf(edges, end > 0 ? size + 1 : 1);
  }

  /** Adds the term beyond one width, to the potential that both profiles share. */
  private void addLiouvilleTerm(double[] middles) {
    for (int i = 1; i + 1 < cells; i++) {
      double before = radial.liouvilleSlope(i - 1, radial, i, middles[i] - middles[i - 1]);
      double after = radial.liouvilleSlope(i, radial, i + 1, middles[i + 1] - middles[i]);
      // A jump in the weights spoils only one of the two slopes.
      double slope = Math.min(Math.abs(before), Math.abs(after));
      if (Double.isFinite(slope) && middles[i] > 1) {
        radial.potential()[i] += radial.diffusion()[i] * slope * slope;
      }
    }
  }

  /** Returns the step that is one width long. */
  public double[] direction() {
    return direction;
  }

  /** Returns the distance at which the ray leaves the domain's box, or {@link #FURTHEST}. */
  public double end() {
    return edges[cells];
  }

  /** Returns the point at a distance. */
  public double[] point(double distance) {
    return Vectors.step(origin, distance, direction);
  }

  /** Returns a / (rho width^2) at the well: about the kinetic energy of its lowest state. */
  public double kineticEnergy() {
    return cells == 0 ? 0 : radial.diffusivity(0);
  }

  /** Returns the effective potential at about a distance, or at the end if that comes first. */
  public double value(double distance) {
    int i = 0;
    while (i + 1 < cells && edges[i + 1] < distance) {
      i++;
    }
    boolean defined = cells > 0 && radial.density()[i] > 0;
    return defined ? radial.potential()[i] / radial.density()[i] : Double.POSITIVE_INFINITY;
  }

  /** Returns the largest r k(r), the most angular momentum of an orbit that crosses this ray. */
  double angularMomentum(double energy) {
    double most = 0;
    for (int i = 0; i < cells; i++) {
      double product = edges[i + 1] * Math.sqrt(radial.squaredWaveNumber(energy, i));
      most = product > most ? product : most;
    }
    return most;
  }

  /** Returns the integral of k^d r^(d - 1) over the classically allowed part, up to a distance. */
  public double phaseVolume(double energy, double limit) {
    int d = origin.length;
    double sum = 0;
    for (int i = 0; i < cells && edges[i] < limit; i++) {
      double shell = Profile.power(Math.min(limit, edges[i + 1]), d) - Profile.power(edges[i], d);
      sum += isotropic.momentumVolume(energy, i, d) * shell / d;
    }
    return sum;
  }

  /** Returns where the {@link #decay} comes to a depth, or else the end. */
  public double reach(double energy, double depth) {
    double decay = 0;
    for (int i = 0; i < cells; i++) {
      double rate = decayRate(i, energy);
      if (!(rate < Double.POSITIVE_INFINITY)) {

        return edges[Math.min(i + CELLS_PAST_FAULT, cells)];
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

  /** Returns a multiple of a distance, or less if the ray or the range of doubles ends before. */
  public double widened(double distance, double factor) {
    for (int i = 0; i < cells && edges[i] < factor * distance; i++) {
      double weight = Math.abs(Math.log(radial.diffusion()[i]));
      if (edges[i] >= distance && (weight > Math.log(EXTREME) || radial.potential()[i] > EXTREME)) {
        return edges[i];
      }
    }
    return Math.min(end(), factor * distance);
  }

  /** Returns Agmon's distance from the last allowed point; states have decayed by exp(-this). */
  public double decay(double energy, double distance) {
    double decay = 0;
    for (int i = 0; i < cells && edges[i] < distance; i++) {
      double rate = decayRate(i, energy);
      decay = rate > 0 ? decay + rate * (Math.min(distance, edges[i + 1]) - edges[i]) : 0;
    }
    return decay;
  }

  private double decayRate(int index, double energy) {
    return Math.sqrt(Math.max(0, -radial.squaredWaveNumber(energy, index)));
  }
}
