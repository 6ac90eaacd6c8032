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
    for (ScalarCoefficients own : sampled) {
      parts.addAll(List.of(own.diffusion()));
      if (own.vectorPotential().length > 0) {
        parts.addAll(List.of(own.times(own.vectorPotential())));
      }
      parts.add(own.lowerOrderPart(0)[0]);
      parts.add(own.density());
    }
    parts.add(robin);
    return join(parts);
  }

  /** Returns for each term the size at which it changes an eigenvalue by about the given energy. */
  double[] sizes(double energy) {
    List<double[]> parts = new ArrayList<>();
    double stiffest = 0;
    for (ScalarCoefficients own : sampled) {
      double[] diffusion = own.diffusion()[0];
      double[] level = Vectors.scaled(energy, own.density());
      double[] drift = new double[level.length];
      for (int i = 0; i < drift.length; i++) {
        level[i] += Math.abs(own.potential()[i]);
        drift[i] = Math.sqrt(diffusion[i] * level[i]);
        stiffest = Math.max(stiffest, Math.sqrt(diffusion[i] * energy * own.density()[i]));
      }
      parts.addAll(Collections.nCopies(own.diffusion().length, diffusion));
      parts.addAll(Collections.nCopies(own.vectorPotential().length, drift));
      parts.add(level);
      parts.add(own.density());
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
