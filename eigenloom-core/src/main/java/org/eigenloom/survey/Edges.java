package org.eigenloom.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds the jumps, kinks and narrow peaks of a function that has no formula to read, such as a
 * lambda or a table. It looks for samples that stand out from the line through their neighbours,
 * and zooms in on each.
 */
final class Edges {
  /** A bend counts if it is so many times those a few samples away. */
  private static final double PROMINENT = 30;

  private static final int NEIGHBOURHOOD = 4;

  /** A bend below this share of the values is rounding. */
  private static final double NOISE = 1e-11;

  /** A zoom by 8 shrinks a smooth function's bend 64 times, a kink's 8 times and a jump's not. */
  private static final double SMOOTH = 1 / 40.0;

  private static final int MOST_EDGES = 256;

  private Edges() {}

  /** A place where a function is not smooth, with width 0, or varies quickly over some width. */
  record Edge(double place, double width) {}

  static List<Edge> find(UnaryOperator<double[]> function, double[] grid) {
    double[] values = function.apply(grid);
    double[] bends = bends(grid, values);
    List<Edge> edges = new ArrayList<>();
    for (int i = 1; i + 1 < grid.length && edges.size() < MOST_EDGES; i++) {
      double around = Math.min(bends[Math.max(1, i - NEIGHBOURHOOD)], Double.MAX_VALUE);
      around = Math.max(around, bends[Math.min(grid.length - 2, i + NEIGHBOURHOOD)]);
      if (bends[i] > PROMINENT * around && bends[i] >= bends[i - 1] && bends[i] > bends[i + 1]) {
        edges.add(zoom(function, grid[i - 1], grid[i + 1]));
      }
    }
    return edges;
  }

  private static double[] bends(double[] points, double[] values) {
    double[] bends = new double[points.length];
    for (int i = 1; i + 1 < points.length; i++) {
      double share = (points[i] - points[i - 1]) / (points[i + 1] - points[i - 1]);
      double bend = Math.abs(values[i] - (1 - share) * values[i - 1] - share * values[i + 1]);
      bends[i] =
          Double.isInfinite(values[i])
              ? Double.MAX_VALUE
              : bend > NOISE * Math.abs(values[i]) && Double.isFinite(bend) ? bend : 0;
    }
    return bends;
  }

  private static Edge zoom(UnaryOperator<double[]> function, double from, double to) {
    double low = from;
    double high = to;
    double last = 0;
    while (high - low > 1e-16 * (to - from) + 16 * Math.ulp(Math.abs(low) + Math.abs(high))) {
      double[] points = Scan.sections(low, high);
      double[] bends = bends(points, function.apply(points));
      int peak = 1;
      for (int i = 2; i < bends.length; i++) {
        peak = bends[i] > bends[peak] ? i : peak;
      }
      if (bends[peak] < SMOOTH * last || bends[peak] == 0) {
        // A kink fades into rounding on a bracket that is far narrower than any smooth feature.
        return new Edge((low + high) / 2, high - low < 1e-5 * (to - from) ? 0 : high - low);
      }
      last = bends[peak];
      low = points[peak - 1];
      high = points[peak + 1];
    }
    return new Edge(low <= 0 && high >= 0 ? 0 : (low + high) / 2, 0);
  }
}
