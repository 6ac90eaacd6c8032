package org.eigenloom.analysis.singularities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.roots.Roots;

/**
 * The steps of the floors in formulas of one variable, and the treads between them, on which such a
 * formula is searched like any other. Ceilings and remainders are spelled with floors.
 */
final class Staircase {
  /** Samples of a floor's argument along the line; many steps may lie between two of them. */
  private static final int SAMPLES = 1024;

  /** Each of many treads gets at least so many samples; closer zeros show as a dip. */
  private static final int TREAD_SAMPLES = 32;

  /** Bounds the cost on a finite line, where no solve could afford more patches. */
  private static final int MOST_STEPS = 4096;

  /** An endless line only needs a few periods: it is read again once it has been truncated. */
  private static final int MOST_ENDLESS_STEPS = 64;

  private final LevelSurfaces family;
  private final double low;
  private final double high;
  private final Map<Expression, List<Double>> known = new HashMap<>();

  /** Takes the line that crosses a family of surfaces within a box. */
  Staircase(LevelSurfaces family, double[] low, double[] high) {
    double[] range = family.range(low, high);
    this.family = family;
    this.low = range[0];
    this.high = range[1];
  }

  /** Returns the distinct floors in a formula, inner ones first. */
  static List<Expression.Call> floors(Expression formula) {
    List<Expression.Call> floors = new ArrayList<>();
    for (Expression argument : ExpressionTrees.arguments(formula)) {
      floors(argument).stream().filter(floor -> !floors.contains(floor)).forEach(floors::add);
    }
    if (formula instanceof Expression.Call call && call.operator() == Operation.FLOOR) {
      floors.add(call);
    }
    return floors;
  }

  /** Returns the ascending places inside the line at which some floor in a formula steps. */
  double[] steps(Expression formula) {
    List<Double> all = new ArrayList<>();
    for (Expression.Call floor : floors(formula)) {
      if (!known.containsKey(floor)) {
        known.put(floor, crossings(floor.arguments().get(0)));
      }
      all.addAll(known.get(floor));
    }
    double[] sorted = LineScan.merge(new double[0], all, low, high);
    double spacing = (sorted.length > 1 ? sorted[sorted.length - 1] - sorted[0] : 0);
    double scale = Double.isFinite(high - low) ? high - low : spacing / Math.max(1, sorted.length);
    List<Double> steps = new ArrayList<>();
    double last = low;
    for (double place : sorted) {
      double step = snapped(place, scale);
      double rounding = Rounding.NUMBER * Math.abs(step);
      if (step - last > rounding && high - step > rounding) {
        steps.add(step);
        last = step;
      }
    }
    return steps.stream().mapToDouble(step -> step).toArray();
  }

  /** A shift, as in floor((x + 0.3) / 0.1), leaves a rounding of the place that is meant as 0. */
  private static double snapped(double place, double scale) {
    return Math.abs(place) < Rounding.NUMBER * scale ? 0 : place;
  }

  /** Returns the steps at which a formula changes its sign. */
  List<Double> signChanges(Expression formula) {
    List<double[]> treads = treads(formula, TREAD_SAMPLES);
    double[] steps = steps(formula);
    List<Double> changes = new ArrayList<>();
    for (int i = 0; i < steps.length; i++) {
      double[] before = treads.get(i);
      double[] sides = {before[before.length - 1], treads.get(i + 1)[0]};
      double[] values = family.restrict(formula).apply(sides);
      if (Math.signum(values[0]) != Math.signum(values[1])) {
        changes.add(steps[i]);
      }
    }
    return changes;
  }

  /** Returns the zeros and dips of a formula on its treads, with about so many samples in all. */
  LineScan.Zeros zeros(Expression formula, int samples) {
    List<double[]> treads = treads(formula, samples);
    if (treads.size() == 1) {
      return LineScan.zeros(family.restrict(formula), treads.get(0));
    }
    LineScan.Zeros all = new LineScan.Zeros(new ArrayList<>(), new ArrayList<>());
    for (double[] grid : treads) {
      double length = grid[grid.length - 1] - grid[0];
      // Beyond the last of many steps lie those that were not looked for, and not one tread.
      if (length < LineScan.ENDLESS || treads.size() < MOST_ENDLESS_STEPS / 2) {
        LineScan.Zeros zeros = LineScan.zeros(family.restrict(formula), grid);
        double scale = length < LineScan.ENDLESS ? length : 0;
        zeros.roots().forEach(root -> all.roots().add(snapped(root, scale)));
        all.dips().addAll(zeros.dips());
      }
    }
    return all;
  }

  /** Returns a grid on each tread, which keeps clear of the rounding at its steps. */
  private List<double[]> treads(Expression formula, int samples) {
    double[] steps = steps(formula);
    List<double[]> grids = new ArrayList<>();
    for (int i = 0; i <= steps.length; i++) {
      double from = i == 0 ? low : steps[i - 1];
      double to = i == steps.length ? high : steps[i];
      boolean finite = Double.isFinite(to - from);
      double size = finite ? to - from : 1 / LineScan.FAR;
      from += i == 0 ? 0 : Rounding.NUMBER / 4 * (Math.abs(from) + size);
      to -= i == steps.length ? 0 : Rounding.NUMBER / 4 * (Math.abs(to) + size);
      int share = Math.max(TREAD_SAMPLES, samples / (steps.length + 1));
      grids.add(LineScan.grid(from, to, finite ? share : samples));
    }
    return grids;
  }

  /** Returns where a formula passes whole numbers; if they are too many, those furthest apart. */
  private List<Double> crossings(Expression argument) {
    UnaryOperator<double[]> function = family.restrict(argument);
    double[] samples = treads(argument, SAMPLES).stream().flatMapToDouble(Arrays::stream).toArray();
    double[] grid = LineScan.merge(samples, turningPoints(function, samples), low, high);
    double[] levels = Arrays.stream(function.apply(grid)).map(Math::floor).toArray();
    Comparator<Integer> sparsest =
        Comparator.<Integer>comparingDouble(i -> Math.abs(levels[i + 1] - levels[i]))
            .thenComparingDouble(i -> Math.abs(grid[i]));
    int most = Double.isFinite(high - low) ? MOST_STEPS : MOST_ENDLESS_STEPS;
    List<Double> places = new ArrayList<>();
    for (int i : IntStream.range(0, grid.length - 1).boxed().sorted(sparsest).toList()) {
      double count = Math.abs(levels[i + 1] - levels[i]);
      for (int k = 1; k <= count && Double.isFinite(count) && places.size() < most; k++) {
        double level = Math.min(levels[i], levels[i + 1]) + k;
        places.add(
            Roots.find(t -> function.apply(new double[] {t})[0] - level, grid[i], grid[i + 1]));
      }
    }
    return places;
  }

  /** Returns the extrema near which a function may pass a whole number between two samples. */
  private static List<Double> turningPoints(UnaryOperator<double[]> function, double[] grid) {
    double[] values = function.apply(grid);
    List<Double> places = new ArrayList<>();
    for (int i = 1; i + 1 < grid.length; i++) {
      double before = values[i] - values[i - 1];
      double after = values[i + 1] - values[i];
      double reach = Math.abs(before) + Math.abs(after);
      if (before * after <= 0
          && Math.floor(values[i] - reach) < Math.floor(values[i] + reach)
          && reach > Rounding.VALUE) {
        double sign = Math.signum(after - before);
        UnaryOperator<double[]> bowl = along -> Vectors.scaled(sign, function.apply(along));
        places.add(LineScan.minimum(bowl, grid[i - 1], grid[i + 1]));
      }
    }
    return places;
  }
}
