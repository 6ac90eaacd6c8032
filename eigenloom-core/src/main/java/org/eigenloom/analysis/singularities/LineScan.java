package org.eigenloom.analysis.singularities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.roots.Roots;

/**
 * Searches a function of one variable, which is evaluated on arrays, over an interval whose scale
 * is not known and whose ends may be infinite.
 */
public final class LineScan {
  /** The largest distance looked at, and 1 / the smallest; in metres, that is below a nucleus. */
  public static final double FAR = 1e18;

  /** So many doublings lead from 1 / FAR to FAR. */
  public static final int OCTAVES = 120;

  /** A grid that reaches this far stands for an infinite interval. */
  static final double ENDLESS = FAR / 100;

  /** A zoom divides its bracket into so many parts, which one call of the function evaluates. */
  static final int SECTIONS = 16;

  /** A minimum below this share of its surroundings is a double zero: it is a rounding, squared. */
  private static final double TOUCHING = 1e-22;

  /** No more dips than these are examined; a function with more oscillates without end. */
  private static final int MOST_DIPS = 64;

  /** Bounds the cost on a finite interval; an infinite one has the limit for dips. */
  private static final int MOST_ROOTS = 4096;

  /** A zero between values as small as this is an underflow, as in the tail of a Gaussian. */
  private static final double UNDERFLOW = 1e-200;

  /** A finite grid has so many even points for each geometric one, as only 0 needs the latter. */
  private static final int EVEN_POINTS = 16;

  private LineScan() {}

  /** The zeros of a function, and the places where its size has a minimum above zero. */
  record Zeros(List<Double> roots, List<Double> dips) {}

  /** Returns ascending points: even ones if the interval is finite, and geometric ones about 0. */
  public static double[] grid(double low, double high, int count) {
    boolean finite = Double.isFinite(high - low);
    double[] points = new double[4 * count + 8];
    int size = 0;
    for (int i = 0; finite && i <= count; i++) {
      points[size++] = i == count ? high : low + (high - low) * i / count;
    }
    int steps = finite ? count / EVEN_POINTS : count;
    double nearest = finite ? Rounding.MARGIN * (high - low) : 1 / FAR;
    double ratio = Math.pow((finite ? high - low : FAR) / nearest, 1.0 / steps);
    double end = Double.isFinite(low) ? low : Double.isFinite(high) ? high : Double.NaN;
    double distance = nearest;
    for (int i = 0; i < steps; i++, distance *= ratio) {
      points[size++] = distance;
      points[size++] = -distance;
      points[size++] = end == 0 || finite ? 0 : end + (end == low ? distance : -distance);
    }
    return merge(Arrays.copyOf(points, size), List.of(0.0, end), low, high);
  }

  /** Returns the distinct points of a grid and a list that lie within an interval, ascending. */
  public static double[] merge(double[] grid, List<Double> more, double low, double high) {
    double[] sorted = Arrays.copyOf(grid, grid.length + more.size());
    for (int i = 0; i < more.size(); i++) {
      sorted[grid.length + i] = more.get(i);
    }
    Arrays.sort(sorted);
    int size = 0;
    for (double point : sorted) {
      if (point >= low && point <= high && (size == 0 || point != sorted[size - 1])) {
        sorted[size++] = point + 0.0;
      }
    }
    return Arrays.copyOf(sorted, size);
  }

  /** Finds sign changes, and looks into each dip for a pair of them or a touch. */
  static Zeros zeros(UnaryOperator<double[]> function, double[] grid) {
    double[] values = function.apply(grid);
    Zeros zeros = new Zeros(new ArrayList<>(), new ArrayList<>());
    List<int[]> dips = new ArrayList<>();
    List<Integer> changes = new ArrayList<>();
    for (int i = 0, fall = -1; i < grid.length; i++) {
      double before = values[Math.max(0, i - 1)];
      double after = values[Math.min(grid.length - 1, i + 1)];
      boolean isolated = values[i] == 0 && (before != 0 || after != 0);
      if (isolated && Math.abs(before) + Math.abs(after) > UNDERFLOW) {
        zeros.roots.add(grid[i]);
      } else if (Math.signum(before) * Math.signum(values[i]) < 0) {
        changes.add(i);
      }
      // A dip is a fall and then a rise, which rounding may separate by equal values.
      if (!(Math.signum(values[i]) * Math.signum(after) > 0)) {
        fall = -1;
      } else if (Math.abs(after) < Math.abs(values[i]) * (1 - Rounding.VALUE)) {
        fall = i;
      } else if (fall >= 0 && Math.abs(after) > Math.abs(values[i]) * (1 + Rounding.VALUE)) {
        dips.add(new int[] {fall, i + 1});
        fall = -1;
      }
    }
    changes.sort((one, two) -> Double.compare(Math.abs(grid[one]), Math.abs(grid[two])));
    int most = Math.abs(grid[0]) + grid[grid.length - 1] < ENDLESS ? MOST_ROOTS : MOST_DIPS;
    for (int i : changes.subList(0, Math.min(changes.size(), most))) {
      zeros.roots.add(root(function, grid[i - 1], grid[i]));
    }
    dips.sort((one, two) -> Double.compare(Math.abs(grid[one[0]]), Math.abs(grid[two[0]])));
    for (int[] dip : dips.subList(0, Math.min(dips.size(), MOST_DIPS))) {
      examine(function, grid[dip[0]], grid[dip[1]], values[dip[0]], zeros);
    }
    return zeros;
  }

  private static void examine(
      UnaryOperator<double[]> function, double low, double high, double outer, Zeros zeros) {
    double sign = Math.signum(outer);
    double place = minimum(along -> Vectors.scaled(sign, function.apply(along)), low, high);
    double least = sign * function.apply(new double[] {place})[0];
    if (Math.abs(least) <= TOUCHING * Math.abs(outer)) {
      zeros.roots.add(place);
    } else if (least < 0) {
      zeros.roots.add(root(function, low, place));
      zeros.roots.add(root(function, place, high));
    } else {
      zeros.dips.add(place);
    }
  }

  static double[] sections(double low, double high) {
    double[] points = new double[SECTIONS + 1];
    for (int i = 0; i <= SECTIONS; i++) {
      points[i] = i == SECTIONS ? high : low + (high - low) * i / SECTIONS;
    }
    return points;
  }

  private static double root(UnaryOperator<double[]> function, double from, double to) {
    return Roots.find(place -> function.apply(new double[] {place})[0], from, to);
  }

  /**
   * Zooms in on a minimum until rounding. Brent's minimiser would not serve: it stops at half the
   * digits, where cusps and double zeros need all, and anywhere on a flat floor, not in its middle.
   */
  public static double minimum(UnaryOperator<double[]> function, double from, double to) {
    double low = from;
    double high = to;
    while (true) {
      double[] points = sections(low, high);
      double[] values = function.apply(points);
      int first = 0;
      int last = 0;
      for (int i = 1; i <= SECTIONS; i++) {
        if (values[i] < values[first] || Double.isNaN(values[first])) {
          first = i;
          last = i;
        } else if (values[i] == values[first] && last == i - 1) {
          last = i;
        }
      }
      // Near 0, where doubles crowd, the zoom ends at the rounding of the first bracket.
      if (last - first > 1
          || high - low <= 1e-17 * (to - from) + 2 * Math.ulp(Math.abs(low) + Math.abs(high))) {
        return points[(first + last) / 2];
      }
      low = points[Math.max(0, first - 1)];
      high = points[Math.min(SECTIONS, last + 1)];
    }
  }

  /** Returns, to half an octave, how far from a place a function has changed by an amount. */
  static double width(UnaryOperator<double[]> function, double place, double change) {
    double[] points = new double[1 + 4 * OCTAVES];
    double distance = 1 / FAR;
    points[0] = place;
    for (int i = 1; i < points.length; i += 2, distance *= Math.sqrt(2)) {
      points[i] = place + distance;
      points[i + 1] = place - distance;
    }
    double[] values = function.apply(points);
    for (int i = 1; i < points.length; i++) {
      if (Math.abs(values[i] - values[0]) > change) {
        return Math.abs(points[i] - place);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
