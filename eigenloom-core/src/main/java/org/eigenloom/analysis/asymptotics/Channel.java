package org.eigenloom.analysis.asymptotics;

import java.util.stream.IntStream;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.EffectivePotential.Profile;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;

/**
 * A straight valley, slab or strip that runs out to infinity. States decay along it only as fast as
 * they lie below its own lowest level, which is far above its floor.
 *
 * @param direction the unit vector along it, outwards
 * @param level the lowest level of its far cross-section
 * @param diffusivity a / rho along it
 */
public record Channel(double[] direction, double level, double diffusivity) {
  /** The floor is compared at these multiples of a well's least width further out. */
  private static final double[] FURTHER = {0, 3, 30, 3000};

  /**
   * It is level if the squared wave number at the channel's level changes by less than this share.
   */
  private static final double LEVEL = 1e-3;

  /** Decay is counted from so many of a well's widths on. */
  private static final double CORE = 2;

  /** Returns whether a point is just a place on this channel's floor; a well gives the scale. */
  public boolean isFloor(double[] point, Well well, EffectivePotential potential) {
    double width =
        well.rays().stream().mapToDouble(ray -> Vectors.norm(ray.direction())).min().orElseThrow();
    Profile floor =
        potential
            .at(Frames.line(point, direction, Vectors.scaled(width, FURTHER)))
            .profile(direction);
    double own = floor.squaredWaveNumber(level, 0);
    return IntStream.range(1, FURTHER.length)
        .allMatch(i -> Math.abs(floor.squaredWaveNumber(level, i) - own) < LEVEL * own);
  }

  /**
   * Returns where a well's states up to an energy have decayed by exp(-depth) along the channel.
   */
  public double[] reach(Well well, double energy, double depth) {
    double core = CORE / Frames.norm(well.frame(), direction);
    return Vectors.step(well.position(), core + depth / rate(energy), direction);
  }

  /** Returns how fast states of an energy decay along the channel, per unit of length. */
  public double rate(double energy) {
    return Math.sqrt((level - energy) / diffusivity);
  }
}
