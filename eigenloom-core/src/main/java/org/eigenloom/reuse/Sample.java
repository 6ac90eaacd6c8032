package org.eigenloom.reuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.galerkin.Medium;
import org.eigenloom.patch.Small;

/**
 * The coefficients of one problem at the nodes.
 *
 * @param media those of each material
 * @param robin those of the Robin walls
 */
record Sample(List<Medium> media, double[] robin) {
  /** Returns the numbers in which the matrices are linear: a, a A, V + A a A, rho, and Robin's. */
  double[] terms() {
    List<double[]> parts = new ArrayList<>();
    for (Medium medium : media) {
      parts.addAll(List.of(medium.diffusion()));
      double[] potential = medium.potential();
      if (medium.vectorPotential().length > 0) {
        parts.addAll(List.of(medium.times(medium.vectorPotential())));
        potential = Small.step(potential, 1, medium.quadratic(medium.vectorPotential()));
      }
      parts.add(potential);
      parts.add(medium.density());
    }
    parts.add(robin);
    return join(parts);
  }

  /** Returns for each term the size at which it changes an eigenvalue by about the given energy. */
  double[] sizes(double energy) {
    List<double[]> parts = new ArrayList<>();
    double stiffest = 0;
    for (Medium medium : media) {
      double[] diffusion = medium.diffusion()[0];
      double[] height = Arrays.stream(medium.density()).map(rho -> energy * rho).toArray();
      double[] drift = new double[height.length];
      for (int i = 0; i < drift.length; i++) {
        height[i] += Math.abs(medium.potential()[i]);
        drift[i] = Math.sqrt(diffusion[i] * height[i]);
        stiffest = Math.max(stiffest, Math.sqrt(diffusion[i] * energy * medium.density()[i]));
      }
      parts.addAll(Collections.nCopies(medium.diffusion().length, diffusion));
      parts.addAll(Collections.nCopies(medium.vectorPotential().length, drift));
      parts.add(height);
      parts.add(medium.density());
    }
    double[] walls = new double[robin.length];
    Arrays.fill(walls, stiffest);
    parts.add(walls);
    return join(parts);
  }

  private static double[] join(List<double[]> parts) {
    double[] whole = new double[parts.stream().mapToInt(part -> part.length).sum()];
    int filled = 0;
    for (double[] part : parts) {
      System.arraycopy(part, 0, whole, filled, part.length);
      filled += part.length;
    }
    return whole;
  }

  /** Returns whether another sample has as many entries in each coefficient. */
  boolean isLike(Sample other) {
    return IntStream.range(0, media.size())
        .allMatch(i -> media.get(i).diffusion().length == other.media.get(i).diffusion().length);
  }

  boolean hasDensityOf(Sample other) {
    return IntStream.range(0, media.size())
        .allMatch(i -> Arrays.equals(media.get(i).density(), other.media.get(i).density()));
  }

  boolean hasDiffusionOf(Sample other) {
    return IntStream.range(0, media.size())
        .allMatch(i -> Arrays.deepEquals(media.get(i).diffusion(), other.media.get(i).diffusion()));
  }
}
