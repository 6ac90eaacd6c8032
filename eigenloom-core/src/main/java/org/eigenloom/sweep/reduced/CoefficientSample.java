package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.operator.ScalarCoefficients;

/**
 * The coefficients of one problem at the nodes.
 *
 * @param sampled those of each material
 * @param robin those of the Robin walls
 */
record CoefficientSample(List<ScalarCoefficients> sampled, double[] robin) {
  /** Returns the numbers in which the matrices are linear: a, a A, V + A a A, rho, and Robin's. */
  double[] terms() {
    List<double[]> parts = new ArrayList<>();
    for (ScalarCoefficients sampled : sampled) {
      parts.addAll(List.of(sampled.diffusion()));
      double[] potential = sampled.potential();
      if (sampled.vectorPotential().length > 0) {
        parts.addAll(List.of(sampled.times(sampled.vectorPotential())));
        potential = Vectors.step(potential, 1, sampled.symbol(sampled.vectorPotential()));
      }
      parts.add(potential);
      parts.add(sampled.density());
    }
    parts.add(robin);
    return join(parts);
  }

  /** Returns for each term the size at which it changes an eigenvalue by about the given energy. */
  double[] sizes(double energy) {
    List<double[]> parts = new ArrayList<>();
    double stiffest = 0;
    for (ScalarCoefficients sampled : sampled) {
      double[] diffusion = sampled.diffusion()[0];
      double[] height = Arrays.stream(sampled.density()).map(rho -> energy * rho).toArray();
      double[] drift = new double[height.length];
      for (int i = 0; i < drift.length; i++) {
        height[i] += Math.abs(sampled.potential()[i]);
        drift[i] = Math.sqrt(diffusion[i] * height[i]);
        stiffest = Math.max(stiffest, Math.sqrt(diffusion[i] * energy * sampled.density()[i]));
      }
      parts.addAll(Collections.nCopies(sampled.diffusion().length, diffusion));
      parts.addAll(Collections.nCopies(sampled.vectorPotential().length, drift));
      parts.add(height);
      parts.add(sampled.density());
    }
    double[] walls = Vectors.filled(robin.length, stiffest);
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
  boolean isLike(CoefficientSample other) {
    return IntStream.range(0, sampled.size())
        .allMatch(
            i -> sampled.get(i).diffusion().length == other.sampled.get(i).diffusion().length);
  }

  boolean hasDensityOf(CoefficientSample other) {
    return IntStream.range(0, sampled.size())
        .allMatch(i -> Arrays.equals(sampled.get(i).density(), other.sampled.get(i).density()));
  }

  boolean hasDiffusionOf(CoefficientSample other) {
    return IntStream.range(0, sampled.size())
        .allMatch(
            i -> Arrays.deepEquals(sampled.get(i).diffusion(), other.sampled.get(i).diffusion()));
  }
}
