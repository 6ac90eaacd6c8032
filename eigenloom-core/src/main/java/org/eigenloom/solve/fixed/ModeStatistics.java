package org.eigenloom.solve.fixed;

import java.util.Arrays;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.modes.Modes;

/**
 * Where some eigenfunctions live and how fast they vary, along each axis. The defaults of the fixed
 * method are read from it.
 *
 * @param center the mean position, over all modes
 * @param widest the largest spread of one mode, which is its root mean square distance from there
 * @param narrowest the smallest
 * @param fastest the largest wave number of one mode, which is the norm of its derivative
 * @param width that of the harmonic oscillator with the same mean spread and wave number
 */
record ModeStatistics(
    double[] center, double[] widest, double[] narrowest, double[] fastest, double[] width) {

  static ModeStatistics of(Model model, Modes modes) {
    int d = model.dimension();
    // For each axis and mode: the integrals of u^2, x u^2, x^2 u^2 and the squared derivative.
    double[][][] sums = new double[d][modes.count()][4];
    modes.integrate(model, tile -> add(tile, sums));
    var result =
        new ModeStatistics(
            new double[d], new double[d], new double[d], new double[d], new double[d]);
    for (int axis = 0; axis < d; axis++) {
      double center = Arrays.stream(sums[axis]).mapToDouble(s -> s[1] / s[0]).average().orElse(0);
      var squares =
          Arrays.stream(sums[axis])
              .mapToDouble(s -> (s[2] - 2 * center * s[1]) / s[0] + center * center)
              .summaryStatistics();
      var slopes = Arrays.stream(sums[axis]).mapToDouble(s -> s[3] / s[0]).summaryStatistics();
      result.center[axis] = center;
      result.widest[axis] = Math.sqrt(squares.getMax());
      result.narrowest[axis] = Math.sqrt(squares.getMin());
      result.width[axis] =
          Math.sqrt(Math.sqrt(squares.getAverage()) / Math.sqrt(slopes.getAverage()));
      result.fastest[axis] = Math.sqrt(slopes.getMax());
    }
    return result;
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
}
