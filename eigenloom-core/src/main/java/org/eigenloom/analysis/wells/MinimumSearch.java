package org.eigenloom.analysis.wells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.singularities.LineScan;
import org.eigenloom.analysis.singularities.Quadric;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.MaterialRegion;

/**
 * Finds the local minima of a terrain, on its boundary too. No comparison of two subspaces notices
 * a well that both miss, so the search is thorough: it starts from a grid that is even on finite
 * axes and geometric on infinite ones, and from every place that the formulas single out.
 */
public final class MinimumSearch {
  /** Grid points along a finite axis, by dimension. */
  private static final int[] EVEN = {2048, 40, 12};

  /** Grid points on each side of the first well along an infinite axis, by dimension. */
  private static final int[] GEOMETRIC = {0, 22, 8};

  /** That grid reaches so many of the first well's widths; by dimension. */
  private static final double[] SPAN = {0, 1e4, 300};

  /** At most so many of the formulas' places join the grid along each axis, by dimension. */
  private static final int[] MOST_PLACES = {8192, 64, 12};

  /** The grid's lowest minima are followed down, and as many of those nearest to the origin. */
  private static final int[] MOST_STARTS = {128, 24, 12};

  private static final int CYCLES = 3;

  /**
   * Heights are rounded to so many ulps, which makes a level floor of their own rounding errors.
   */
  private static final long ROUNDING = 1 << 10;

  private final EffectivePotential terrain;
  private final Singularities singularities;
  private final int d;
  private final List<double[]> hints = new ArrayList<>();
  private boolean exhaustive = true;

  public MinimumSearch(EffectivePotential terrain, Singularities singularities) {
    this.terrain = terrain;
    this.singularities = singularities;
    this.d = terrain.dimension();
    for (Expression formula : Singularities.formulas(terrain.model())) {
      List<Quadric> parts = new ArrayList<>();
      LevelSurfaces.collect(formula, d, parts);
      for (Quadric part : parts) {
        LevelSurfaces family = LevelSurfaces.of(part);
        if (family != null && family.isRound()) {
          hint(family.origin());
        }
      }
    }
    for (MaterialRegion region : terrain.model().regions()) {
      Bounds bounds = region.figure().bounds();
      for (double share : new double[] {0.5, 0.1, 0.3, 0.7, 0.9}) {
        Point point = bounds.low().towards(bounds.high(), share);
        hint(new double[] {point.x(), point.y()});
      }
    }
    for (double[] center : singularities.centers()) {
      hint(center);
    }
  }

  private void hint(double[] point) {
    double[] inside = terrain.clamp(point);
    for (double[] known : hints) {
      if (Arrays.equals(known, inside)) {
        return;
      }
    }
    hints.add(inside);
  }

  /** Returns the centres of the formulas' round parts, and points in the regions. */
  public List<double[]> hints() {
    return hints;
  }

  /** Returns whether every minimum of the grid was followed. */
  public boolean isExhaustive() {
    return exhaustive;
  }

  /** Returns a point at which to begin: a place that the formulas single out, or the middle. */
  double[] seed() {
    double[] seed = new double[d];
    for (int axis = 0; axis < d; axis++) {
      double length = terrain.high()[axis] - terrain.low()[axis];
      List<Double> places = places(axis);
      seed[axis] =
          !places.isEmpty()
              ? places.get(places.size() / 2)
              : Double.isFinite(length) ? terrain.low()[axis] + length / 2 : 0;
    }
    return hints.isEmpty() ? terrain.clamp(seed) : hints.get(0);
  }

  /** Returns the places along an axis that the formulas single out, ascending. */
  public List<Double> places(int axis) {
    List<Double> places = new ArrayList<>();
    double[] planes = singularities.planes(axis);
    for (int i = 0; i + 1 < planes.length; i++) {
      places.add((planes[i] + planes[i + 1]) / 2);
    }
    for (Singularities.Surface layer : singularities.layers()) {
      if (layer.family().axis() == axis) {
        places.addAll(
            List.of(layer.place() - layer.width(), layer.place(), layer.place() + layer.width()));
      }
    }
    for (double[] hint : hints) {
      places.add(hint[axis]);
    }
    places.sort(null);
    return places;
  }

  /** Returns starting points near the minima, given a first well's position and widths. */
  List<double[]> starts(double[] first, double[] widths) {
    double[][] nodes = new double[d][];
    int total = 1;
    for (int axis = 0; axis < d; axis++) {
      nodes[axis] = nodes(axis, first[axis], widths[axis]);
      total *= nodes[axis].length;
    }
    double[][] points = new double[d][total];
    for (int axis = 0, stride = 1; axis < d; stride *= nodes[axis].length, axis++) {
      for (int i = 0; i < total; i++) {
        points[axis][i] = nodes[axis][i / stride % nodes[axis].length];
      }
    }
    double[] heights = terrain.heights(points);
    for (int i = 0; i < total; i++) {
      heights[i] =
          Double.longBitsToDouble((Double.doubleToLongBits(heights[i]) + ROUNDING / 2) & -ROUNDING);
    }
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < total; i++) {
      if (isMinimum(i, heights, nodes)) {
        found.add(i);
      }
    }
    List<double[]> starts = new ArrayList<>(d == 1 ? List.of() : hints);
    int most = MOST_STARTS[d - 1];
    exhaustive = found.size() <= 2 * most;
    found.sort((one, two) -> Double.compare(heights[one], heights[two]));
    if (!exhaustive) {
      found
          .subList(most, found.size())
          .sort(
              (one, two) ->
                  Double.compare(
                      Vectors.largest(Vectors.point(points, one)),
                      Vectors.largest(Vectors.point(points, two))));
    }
    for (int index : found.subList(0, Math.min(found.size(), 2 * most))) {
      starts.add(Vectors.point(points, index));
    }
    addRings(starts);
    return starts;
  }

  /** A well between two spheres, or around one, may lie between the grid's points. */
  private void addRings(List<double[]> starts) {
    List<Singularities.Surface> surfaces = new ArrayList<>(singularities.jumps());
    surfaces.addAll(singularities.layers());
    for (Singularities.Surface surface : surfaces) {
      if (surface.family().isRound() && surface.place() > 0) {
        double[] radii = {surface.place() * (1 - 1e-6), surface.place() * (1 + 1e-6)};
        double[][] points = surface.family().points(radii);
        double[] heights = terrain.heights(points);
        starts.add(terrain.clamp(Vectors.point(points, heights[0] < heights[1] ? 0 : 1)));
      }
    }
  }

  private double[] nodes(int axis, double first, double width) {
    double low = terrain.low()[axis];
    double high = terrain.high()[axis];
    List<Double> places = places(axis);
    List<Double> nodes = new ArrayList<>();
    for (int i = 0; i < places.size(); i += 1 + places.size() / MOST_PLACES[d - 1]) {
      nodes.add(places.get(i));
    }
    if (d == 1) {
      double[] grid = LineScan.grid(low, high, EVEN[0]);
      double[] all = Arrays.copyOf(grid, grid.length + nodes.size());
      System.arraycopy(LineScan.array(nodes), 0, all, grid.length, nodes.size());
      return LineScan.within(all, low, high);
    }
    nodes.addAll(
        List.of(
            first,
            Math.max(low, -LineScan.FAR) == low ? low : first,
            Math.min(high, LineScan.FAR) == high ? high : first));
    for (int i = 1; i < EVEN[d - 1] && Double.isFinite(high - low); i++) {
      nodes.add(low + (high - low) * i / EVEN[d - 1]);
    }
    for (int i = 0; i < GEOMETRIC[d - 1] && high - low > EVEN[d - 1] * width; i++) {
      double distance = width * Math.pow(SPAN[d - 1], Math.pow(i / (GEOMETRIC[d - 1] - 1.0), 1.3));
      nodes.addAll(List.of(first - distance, first + distance));
    }
    return LineScan.within(LineScan.array(nodes), low, high);
  }

  /**
   * A minimum lies below its neighbour on one side of every axis, and the next different value on
   * the other side is higher. A slope or a level stretch that runs out to infinity has none.
   */
  private boolean isMinimum(int index, double[] heights, double[][] nodes) {
    double height = heights[index];

    boolean enclosed = false;
    for (int axis = 0, stride = 1; axis < d; stride *= nodes[axis].length, axis++) {
      int place = index / stride % nodes[axis].length;
      if (place > 0 && !(heights[index - stride] > height || height == Double.NEGATIVE_INFINITY)) {
        return false;
      }
      int next = place + 1;
      while (next < nodes[axis].length && heights[index + (next - place) * stride] == height) {
        next++;
      }
      if (next < nodes[axis].length && heights[index + (next - place) * stride] < height) {
        return false;
      }
      boolean closed =
          (place > 0 || Double.isFinite(terrain.low()[axis]))
              && (next < nodes[axis].length || Double.isFinite(terrain.high()[axis]));
      enclosed |= closed && (place > 0 || next < nodes[axis].length);
    }
    return enclosed && height < Double.POSITIVE_INFINITY;
  }

  /** Follows the terrain down from a point, by Powell's conjugate directions. */
  double[] descend(double[] start) {
    List<double[]> directions = new ArrayList<>();
    for (int axis = 0; axis < d; axis++) {
      directions.add(LevelSurfaces.axis(axis, d).direction());
    }
    double[] point = start;
    for (int cycle = 0; cycle < (d == 1 ? 1 : CYCLES + d - 2); cycle++) {
      double[] before = point;
      for (double[] direction : directions) {
        point = slide(point, direction);
      }
      double moved = Vectors.distance(point, before);
      if (moved == 0 || d == 1) {
        break;
      }
      directions.add(Vectors.scaled(1 / moved, Vectors.step(point, -1, before)));
      point = slide(point, directions.get(directions.size() - 1));
    }
    return point;
  }

  /** Returns the nearest minimum along a line, or the point itself if the line only levels off. */
  private double[] slide(double[] point, double[] direction) {
    LevelSurfaces line = new LevelSurfaces(point, direction, new double[0]);
    UnaryOperator<double[]> heights = along -> terrain.heights(line.points(along));
    double ahead = rise(heights, 1, terrain.exit(point, direction));
    double behind = rise(heights, -1, terrain.exit(point, Vectors.scaled(-1, direction)));
    if (!Double.isFinite(ahead - behind) || ahead == behind) {
      return point;
    }
    double best = LineScan.minimum(heights, behind, ahead);
    double[] values = heights.apply(new double[] {0, best});
    boolean gain = values[1] + 1e-13 * Math.min(Math.abs(values[1]), Double.MAX_VALUE) < values[0];
    boolean plateau = values[1] == values[0] && Math.abs(best) > (ahead - behind) / 8;
    return gain || plateau ? terrain.clamp(Vectors.step(point, best, direction)) : point;
  }

  /** Returns the first step on one side at which the terrain rises again, or else the exit. */
  private static double rise(UnaryOperator<double[]> heights, double sign, double exit) {
    double[] steps = new double[122];
    double step = 1 / LineScan.FAR;
    for (int i = 1; i < steps.length; i++, step *= 2) {
      steps[i] = sign * Math.min(step, exit);
    }
    double[] values = heights.apply(steps);
    double least = values[0];
    for (int i = 1; i < steps.length; i++) {
      if (values[i] > least + 1e-12 * Math.abs(least) || least == Double.NEGATIVE_INFINITY) {
        return steps[i];
      }
      least = Math.min(least, values[i]);
    }
    return sign * exit;
  }
}
