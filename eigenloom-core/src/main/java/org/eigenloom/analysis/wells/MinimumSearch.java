package org.eigenloom.analysis.wells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.singularities.LineScan;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.model.MaterialRegion;

/**
 * Finds the local minima of an effective potential, on its boundary too. No comparison of two
 * subspaces notices a well that both miss, so the search is thorough: it starts from a grid that is
 * even on finite axes and geometric on infinite ones, and from every place that the formulas single
 * out.
 */
public final class MinimumSearch {
  /** Grid points along a finite axis, by dimension; about 2000 in all. */
  private static final int[] EVEN = {2048, 40, 12};

  /** Grid points on each side of the first well along an infinite axis; about as many in all. */
  private static final int[] GEOMETRIC = {0, 22, 8};

  /** That grid reaches so many of the first well's widths; by dimension. */
  private static final double[] SPAN = {0, 1e4, 300};

  /** This power, being above 1, draws its points towards that well, where others are likeliest. */
  private static final double CROWDING = 1.3;

  /** At most so many of the formulas' places join the grid along each axis, by dimension. */
  private static final int[] MOST_PLACES = {8192, 64, 12};

  /** The grid's lowest minima are followed down, and as many of those nearest to the origin. */
  private static final int[] MOST_STARTS = {128, 24, 12};

  /** Cycles of Powell's method, by dimension; d would do for a quadratic well. */
  private static final int[] CYCLES = {1, 3, 4};

  /** Values on the grid lose so many bits, lest rounding make minima in a constant potential. */
  private static final int NOISY_BITS = 10;

  /** Shares of a region's diagonal at which to start; several, as its middle may lie outside it. */
  private static final double[] REGION_PROBES = {0.5, 0.1, 0.3, 0.7, 0.9};

  private final EffectivePotential potential;
  private final Singularities singularities;
  private final int d;
  private final List<double[]> hints = new ArrayList<>();
  private boolean exhaustive = true;

  /** Prepares a search, with the places that the formulas and regions single out. */
  public MinimumSearch(EffectivePotential potential, Singularities singularities) {
    this.potential = potential;
    this.singularities = singularities;
    this.d = potential.dimension();
    for (Expression formula : potential.model().formulas()) {
      for (LevelSurfaces family : LevelSurfaces.ofParts(formula, d)) {
        if (family != null && family.isRound()) {
          hint(family.origin());
        }
      }
    }
    for (MaterialRegion region : potential.model().regions()) {
      Bounds bounds = region.figure().bounds();
      for (double share : REGION_PROBES) {
        hint(bounds.low().towards(bounds.high(), share).toArray());
      }
    }
    for (double[] center : singularities.centers()) {
      hint(center);
    }
  }

  private void hint(double[] point) {
    double[] inside = potential.clamp(point);
    for (double[] known : hints) {
      if (Arrays.equals(known, inside)) {
        return;
      }
    }
    hints.add(inside);
  }

  /** Returns the centres of the formulas' radial parts, and points in the regions. */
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
      double length = potential.length(axis);
      double middle = Double.isFinite(length) ? potential.low()[axis] + length / 2 : 0;
      List<Double> places = places(axis);
      seed[axis] = places.isEmpty() ? middle : places.get(places.size() / 2);
    }
    return hints.isEmpty() ? potential.clamp(seed) : hints.get(0);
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
    double[] values = potential.values(points);
    for (int i = 0; i < total; i++) {
      values[i] = Rounding.dropBits(values[i], NOISY_BITS);
    }
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < total; i++) {
      if (isMinimum(i, values, nodes)) {
        found.add(i);
      }
    }
    List<double[]> starts = new ArrayList<>(d == 1 ? List.of() : hints);
    int most = MOST_STARTS[d - 1];
    exhaustive = found.size() <= 2 * most;
    found.sort((one, two) -> Double.compare(values[one], values[two]));
    if (!exhaustive) {
      List<Integer> rest = found.subList(most, found.size());
      rest.sort(Comparator.comparingDouble(i -> Vectors.largest(Vectors.point(points, i))));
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
        double gap = Rounding.WIDE_MARGIN;
        double[][] points =
            surface.family().points(surface.place() * (1 - gap), surface.place() * (1 + gap));
        double[] values = potential.values(points);
        starts.add(potential.clamp(Vectors.point(points, values[0] < values[1] ? 0 : 1)));
      }
    }
  }

  private double[] nodes(int axis, double first, double width) {
    double low = potential.low()[axis];
    double high = potential.high()[axis];
    List<Double> places = places(axis);
    List<Double> nodes = new ArrayList<>();
    for (int i = 0; i < places.size(); i += 1 + places.size() / MOST_PLACES[d - 1]) {
      nodes.add(places.get(i));
    }
    if (d == 1) {
      return LineScan.merge(LineScan.grid(low, high, EVEN[0]), nodes, low, high);
    }
    nodes.addAll(
        List.of(first, low >= -LineScan.FAR ? low : first, high <= LineScan.FAR ? high : first));
    for (int i = 1; i < EVEN[d - 1] && Double.isFinite(high - low); i++) {
      nodes.add(low + (high - low) * i / EVEN[d - 1]);
    }
    for (int i = 0; i < GEOMETRIC[d - 1] && high - low > EVEN[d - 1] * width; i++) {
      double distance =
          width * Math.pow(SPAN[d - 1], Math.pow(i / (GEOMETRIC[d - 1] - 1.0), CROWDING));
      nodes.addAll(List.of(first - distance, first + distance));
    }
    return LineScan.merge(new double[0], nodes, low, high);
  }

  /**
   * A minimum lies below its neighbour on one side of every axis, and the next different value on
   * the other side is higher. A slope or a plateau that runs out to infinity has none.
   */
  private boolean isMinimum(int index, double[] values, double[][] nodes) {
    double value = values[index];
    boolean enclosed = false;
    for (int axis = 0, stride = 1; axis < d; stride *= nodes[axis].length, axis++) {
      int place = index / stride % nodes[axis].length;
      if (place > 0 && !(values[index - stride] > value || value == Double.NEGATIVE_INFINITY)) {
        return false;
      }
      int next = place + 1;
      while (next < nodes[axis].length && values[index + (next - place) * stride] == value) {
        next++;
      }
      if (next < nodes[axis].length && values[index + (next - place) * stride] < value) {
        return false;
      }
      boolean closed =
          (place > 0 || Double.isFinite(potential.low()[axis]))
              && (next < nodes[axis].length || Double.isFinite(potential.high()[axis]));
      enclosed |= closed && (place > 0 || next < nodes[axis].length);
    }
    return enclosed && value < Double.POSITIVE_INFINITY;
  }

  /** Descends from a point by Powell's conjugate directions, which need no derivatives. */
  public double[] descend(double[] start) {
    List<double[]> directions = new ArrayList<>();
    for (int axis = 0; axis < d; axis++) {
      directions.add(LevelSurfaces.axis(axis, d).direction());
    }
    double[] point = start;
    for (int cycle = 0; cycle < CYCLES[d - 1]; cycle++) {
      double[] before = point;
      for (double[] direction : directions) {
        point = lineSearch(point, direction);
      }
      double moved = Vectors.distance(point, before);
      if (moved == 0 || d == 1) {
        break;
      }
      directions.add(Vectors.scaled(1 / moved, Vectors.step(point, -1, before)));
      point = lineSearch(point, directions.get(directions.size() - 1));
    }
    return point;
  }

  /** Returns the nearest minimum along a line, or the point itself if the line only levels off. */
  private double[] lineSearch(double[] point, double[] direction) {
    UnaryOperator<double[]> line = along -> potential.values(Frames.line(point, direction, along));
    double ahead = bracket(line, 1, potential.exit(point, direction));
    double behind = bracket(line, -1, potential.exit(point, Vectors.scaled(-1, direction)));
    if (!Double.isFinite(ahead - behind) || ahead == behind) {
      return point;
    }
    double best = LineScan.minimum(line, behind, ahead);
    double[] values = line.apply(new double[] {0, best});
    boolean gain =
        values[1] + Rounding.NUMBER * Math.min(Math.abs(values[1]), Double.MAX_VALUE) < values[0];
    // On a flat floor, as of a square well, a point that is well off the middle moves there.
    boolean plateau = values[1] == values[0] && Math.abs(best) > (ahead - behind) / 8;
    return gain || plateau ? potential.clamp(Vectors.step(point, best, direction)) : point;
  }

  /** Brackets a minimum on one side: returns the first doubling step that rises, or the exit. */
  private static double bracket(UnaryOperator<double[]> line, double sign, double exit) {
    double[] steps = new double[LineScan.OCTAVES + 2];
    double step = 1 / LineScan.FAR;
    for (int i = 1; i < steps.length; i++, step *= 2) {
      steps[i] = sign * Math.min(step, exit);
    }
    double[] values = line.apply(steps);
    double least = values[0];
    for (int i = 1; i < steps.length; i++) {
      if (values[i] > least + Rounding.VALUE * Math.abs(least)
          || least == Double.NEGATIVE_INFINITY) {
        return steps[i];
      }
      least = Math.min(least, values[i]);
    }
    return sign * exit;
  }
}
