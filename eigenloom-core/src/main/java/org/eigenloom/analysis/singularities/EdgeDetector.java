package org.eigenloom.analysis.singularities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eigenloom.core.linalg.Vectors;

/**
 * Finds the jumps, kinks and narrow peaks of a function that has no formula to read, such as a
 * lambda or a table. It looks for samples that stand out from the line through their neighbours,
 * and zooms in on each.
 */
final class EdgeDetector {
  /** A bend counts if it is so many times those nearby, as no resolved function's is. */
  private static final double PROMINENT = 30;

  /** Nearby is so many samples away, clear of the two bends that one jump makes. */
  private static final int NEIGHBOURHOOD = 4;

  /** A zoom by 8 shrinks a smooth function's bend 64 times, a kink's 8 times and a jump's not. */
  private static final double SMOOTH = 1 / 40.0;

  /** 1 / sqrt(eps): a term such as 1 - cos(x) is lost in rounding this far below its scale. */
  private static final double FURTHER = 1e8;

  /** Bounds the cost for a function that is rough everywhere. */
  private static final int MOST_EDGES = 256;

  /** Each zoom keeps two of a bracket's sections. */
  private static final double ZOOM = LineScan.SECTIONS / 2.0;

  /** Beside 0, where roundings have no floor, a zoom ends at this share of its first bracket. */
  private static final double FINEST = 1e-16;

  private EdgeDetector() {}

  /** A place where a function is not smooth, with width 0, or varies quickly over some width. */
  record Edge(double place, double width) {}

  static List<Edge> find(UnaryOperator<double[]> function, double[] grid) {
    double[] values = function.apply(grid);
    double[] bends = bends(grid, values);
    double[] sizes = new double[values.length];
    Arrays.setAll(sizes, i -> Math.abs(values[i]));
    Arrays.sort(sizes);
    boolean[] real = new boolean[grid.length];
    double typical =
        grid[grid.length - 1] - grid[0] < LineScan.ENDLESS ? sizes[sizes.length / 2] : Double.NaN;
    for (int i = 1; i + 1 < grid.length; i++) {
      real[i] = bends[i] > Rounding.SUM * size(grid, values, i, typical);
      // Bends are compared as second derivatives, or the grid's uneven steps would stand out.
      bends[i] =
          Math.min(Double.MAX_VALUE, bends[i] / (grid[i] - grid[i - 1]) / (grid[i + 1] - grid[i]));
    }
    List<Edge> edges = new ArrayList<>();
    for (int i = 1; i + 1 < grid.length && edges.size() < MOST_EDGES; i++) {
      double around = bends[Math.max(1, i - NEIGHBOURHOOD)];
      around = Math.max(around, bends[Math.min(grid.length - 2, i + NEIGHBOURHOOD)]);
      boolean peak = bends[i] >= bends[i - 1] && bends[i] > bends[i + 1];
      if (real[i] && peak && bends[i] > PROMINENT * around) {
        edges.add(zoom(function, grid[i - 1], grid[i + 1]));
      }
    }
    return edges;
  }

  /**
   * Returns the size of the terms that a value may be the small difference of, as 1 - cos(x) is:
   * the typical one on a finite grid, and otherwise the value much further out.
   */
  private static double size(double[] grid, double[] values, int index, double typical) {
    if (!Double.isNaN(typical)) {
      return typical;
    }
    double size = Math.abs(values[Vectors.atOrAfter(grid, FURTHER * grid[index])]);
    return Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
  }

  /** Returns how far each value lies from the line through its neighbours. */
  private static double[] bends(double[] points, double[] values) {
    double[] bends = new double[points.length];
    for (int i = 1; i + 1 < points.length; i++) {
      double share = (points[i] - points[i - 1]) / (points[i + 1] - points[i - 1]);
      double bend = Math.abs(values[i] - (1 - share) * values[i - 1] - share * values[i + 1]);
      boolean significant = bend > Rounding.SUM * Math.abs(values[i]) && Double.isFinite(bend);
      bends[i] = Double.isInfinite(values[i]) ? Double.MAX_VALUE : significant ? bend : 0;
    }
    return bends;
  }

  private static Edge zoom(UnaryOperator<double[]> function, double from, double to) {
    double low = from;
    double high = to;
    double last = 0;
    while (high - low
        > FINEST * (to - from) + LineScan.SECTIONS * Math.ulp(Math.abs(low) + Math.abs(high))) {
      double[] points = LineScan.sections(low, high);
      double[] bends = bends(points, function.apply(points));
      int peak = 1;
      for (int i = 2; i < bends.length; i++) {
        peak = bends[i] > bends[peak] ? i : peak;
      }
      if (bends[peak] < SMOOTH * last || bends[peak] == 0) {
        // A bend lost in rounding counts as a kink; a needless interface there does no harm.
        return new Edge((low + high) / 2, bends[peak] == 0 ? 0 : ZOOM * (high - low));
      }
      last = bends[peak];
      low = points[peak - 1];
      high = points[peak + 1];
    }
    return new Edge(low <= 0 && high >= 0 ? 0 : (low + high) / 2, 0);
  }
}
