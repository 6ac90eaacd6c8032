package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.operator.ScalarCoefficients;

/**
 * An inequality between the forms of two problems, which holds for every function: stiffness -
 * level mass of one is at least a share of stiffness - given level mass of the other. It is proved
 * node by node, with |D u|^2 at least (1 - t) |D' u|^2 - (1/t - 1) |(A - A') u|^2 for any t from 0
 * to 1.
 *
 * <p>So whatever lies above the given level in the other problem lies above this level here.
 */
record FormInequality(double share, double level) {
  /** Young's inequality, 2ab <= t a^2 + b^2 / t, is tried for these t. */
  private static final double[] YOUNG_PARAMETERS = {
    0, 0.01, 0.03, 0.06, 0.09, 0.12, 0.15, 0.18, 0.21, 0.24, 0.28, 0.33, 0.4, 0.5, 0.65, 0.85
  };

  /** Returns the inequalities that hold between a problem and another at a given level. */
  static List<FormInequality> between(
      CoefficientSample own, CoefficientSample other, double given) {
    double ratio = Math.min(1, ratio(own, other));
    List<double[]> mismatches = new ArrayList<>();
    boolean magnetic = false;
    for (int k = 0; k < own.sampled().size(); k++) {
      mismatches.add(mismatch(own.sampled().get(k), other.sampled().get(k)));
      magnetic |= Arrays.stream(mismatches.get(k)).anyMatch(square -> square > 0);
    }
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < own.robin().length; i++) {
      most = other.robin()[i] > 0 ? Math.min(most, own.robin()[i] / other.robin()[i]) : most;
    }
    List<FormInequality> bounds = new ArrayList<>();
    for (double t : YOUNG_PARAMETERS) {
      double share = Math.min(most, ratio * (1 - t));
      if (share > 0 && (t > 0 || !magnetic) && holdsAtWalls(own, other, share)) {
        double level = Double.POSITIVE_INFINITY;
        for (int k = 0; k < mismatches.size(); k++) {
          double[] loss = Vectors.scaled(magnetic ? ratio * (1 / t - 1) : 0, mismatches.get(k));
          level =
              Math.min(
                  level, level(own.sampled().get(k), other.sampled().get(k), given, share, loss));
        }
        if (Double.isFinite(level)) {
          bounds.add(new FormInequality(share, level));
        }
      }
    }
    return bounds;
  }

  private static boolean holdsAtWalls(
      CoefficientSample own, CoefficientSample other, double share) {
    return IntStream.range(0, own.robin().length)
        .allMatch(i -> own.robin()[i] + 4 * Math.ulp(own.robin()[i]) >= share * other.robin()[i]);
  }

  private static double level(
      ScalarCoefficients own, ScalarCoefficients other, double given, double share, double[] loss) {
    double level = Double.POSITIVE_INFINITY;
    for (int i = 0; i < loss.length; i++) {
      double room = own.potential()[i] - loss[i] - share * other.barrier(i, given);
      if (own.density()[i] > 0 ? room < level * own.density()[i] : room < 0) {
        level = room / own.density()[i];
      }
    }
    return level;
  }

  /** Returns (A - A')' a' (A - A') at each node. */
  private static double[] mismatch(ScalarCoefficients own, ScalarCoefficients other) {
    double[][] difference = new double[own.vectorPotential().length][];
    Arrays.setAll(
        difference,
        axis -> Vectors.step(own.vectorPotential()[axis], -1, other.vectorPotential()[axis]));
    return difference.length == 0 ? new double[own.density().length] : other.symbol(difference);
  }

  /** Returns a number g such that one diffusion is at least g times the other everywhere. */
  static double ratio(CoefficientSample own, CoefficientSample other) {
    if (own.hasDiffusionOf(other)) {
      return 1;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < own.sampled().size(); k++) {
      double[][] first = own.sampled().get(k).diffusion();
      double[][] second = other.sampled().get(k).diffusion();
      int d = (int) Math.sqrt(first.length);

      double[] quotient = new double[d * d];
      for (int i = 0; i < first[0].length; i++) {
        double[] inverse = Frames.inverse(Vectors.point(first, i), d);
        SmallMatrices.multiply(inverse, Vectors.point(second, i), quotient, d);
        // The largest row sum bounds the largest eigenvalue.
        for (int row = 0; row < d; row++) {
          double sum = 0;
          for (int column = 0; column < d; column++) {
            sum += Math.abs(quotient[row * d + column]);
          }
          least = Math.min(least, 1 / sum);
        }
      }
    }
    return least;
  }
}
