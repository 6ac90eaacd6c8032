package org.eigenloom.solve.fixed;

import java.util.Arrays;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.modes.Modes;

/**
 * Where some eigenfunctions live and how fast they vary, along each axis. The defaults of the fixed
 * method are read from it.
 *
 * @param center the mean position, over all modes
 * @param spread the root mean square distance from it, over all modes
 * @param widest the largest such distance of one mode
 * @param narrowest the smallest
 * @param waveNumber the root mean square of the derivative, over all modes
 * @param fastest the largest such wave number of one mode
 */
record ModeStatistics(
    double[] center,
    double[] spread,
    double[] widest,
    double[] narrowest,
    double[] waveNumber,
    double[] fastest) {

  static ModeStatistics of(Model model, Modes modes) {
    int d = model.dimension();
    // For each axis and mode: the integrals of u^2, x u^2, x^2 u^2 and the squared derivative.
    double[][][] sums = new double[d][modes.count()][4];
    modes.integrate(model, tile -> add(tile, sums));
    ModeStatistics profile =
        new ModeStatistics(
            new double[d],
            new double[d],
            new double[d],
            new double[d],
            new double[d],
            new double[d]);
    for (int axis = 0; axis < d; axis++) {
      double center = Arrays.stream(sums[axis]).mapToDouble(s -> s[1] / s[0]).average().orElse(0);
      var squares =
          Arrays.stream(sums[axis])
              .mapToDouble(s -> (s[2] - 2 * center * s[1]) / s[0] + center * center)
              .summaryStatistics();
      var slopes = Arrays.stream(sums[axis]).mapToDouble(s -> s[3] / s[0]).summaryStatistics();
      profile.center[axis] = center;
      profile.spread[axis] = Math.sqrt(squares.getAverage());
      profile.widest[axis] = Math.sqrt(squares.getMax());
      profile.narrowest[axis] = Math.sqrt(squares.getMin());
      profile.waveNumber[axis] = Math.sqrt(slopes.getAverage());
      profile.fastest[axis] = Math.sqrt(slopes.getMax());
    }
    return profile;
  }

  private static void add(Modes.Tile tile, double[][][] sums) {
    double[][][] values = tile.values().real();
    for (int axis = 0; axis < sums.length; axis++) {
      for (int mode = 0; mode < sums[axis].length; mode++) {
        double[] sum = sums[axis][mode];
        for (int i = 0; i < tile.weights().length; i++) {
          double x = tile.points()[axis][i];
          double share = tile.weights()[i] * values[0][mode][i] * values[0][mode][i];
          sum[0] += share;
          sum[1] += share * x;
          sum[2] += share * x * x;
          sum[3] += tile.weights()[i] * values[1 + axis][mode][i] * values[1 + axis][mode][i];
        }
      }
    }
  }

  /** Returns the width of the harmonic oscillator whose states have this spread and wave number. */
  double gaussianWidth(int axis) {
    return Math.sqrt(spread[axis] / waveNumber[axis]);
  }
}
