package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.analysis.asymptotics.WallAnalysis;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * How far a window may grow towards one end of an axis.
 *
 * @param position a wall, the far side of the barrier that traps the states, or infinity
 * @param side what a window meets if it ends there
 * @param reachable whether it may end there, which it may not at a wall such as 1 / x^4
 */
public record AxisBound(double position, Side side, boolean reachable) {
  /**
   * A regular coefficient is level within this share of the window, or so many last bits, of a
   * wall.
   */
  private static final double CLOSE = 1e-9;

  private static final double CLOSE_ULPS = 1e3;

  /**
   * Reads the walls of an axis from the cut through a point.
   *
   * @param window a finite part of the axis, whose ends stand in for infinite ones
   * @param warnings takes the sentences on conditions that have no effect
   */
  static List<AxisBound> of(
      Model model, int axis, double[] point, double[] window, Consumer<String> warnings) {
    Extent.Box box = (Extent.Box) model.extent();
    ScalarOperator operator = model.scalar();
    ScalarOperator cut =
        new ScalarOperator(
            operator.key(),
            List.of(
                ExpressionTrees.along(operator.diffusion(axis, axis, point.length), axis, point)),
            ExpressionTrees.along(operator.potential(), axis, point),
            ExpressionTrees.along(operator.density(), axis, point),
            List.of());
    double[] ends = window.clone();
    List<Condition> conditions = new ArrayList<>();
    List<AxisBound> bounds = new ArrayList<>();
    boolean regular = true;
    for (int end = 0; end < 2; end++) {
      double place = box.position(2 * axis + end);
      boolean finite = Double.isFinite(place);
      Condition condition =
          finite ? model.conditions().get(2 * axis + end) : new Condition.Dirichlet();
      ends[end] = finite ? place : ends[end];
      conditions.add(condition);
      bounds.add(
          new AxisBound(place, finite ? new Side.Wall(condition) : new Side.Truncation(), finite));
      regular &=
          !finite
              || condition instanceof Condition.Periodic
              || isRegular(cut, place, window[1] - window[0]);
    }
    if (regular) {
      return bounds;
    }
    Extent.Box line =
        new Extent.Box(
            new double[] {ends[0]}, new double[] {ends[1]}, List.of(box.axes().get(axis)));
    Model section = new Model(line, conditions, cut, List.of(), List.of(), List.of());
    WallAnalysis walls =
        new WallAnalysis(
            EffectivePotential.of(section), Singularities.of(section, line.low(), line.high()));
    walls.warnings().forEach(warnings);
    for (int end = 0; end < 2; end++) {
      Side side = walls.at(0, ends[end], end);
      if (bounds.get(end).reachable && side != null) {
        bounds.set(end, new AxisBound(ends[end], side, !walls.ends()[0][end].isTruncated()));
      }
    }
    return bounds;
  }

  /** A zero that rounding blurs, as that of sin(x) at pi, shows against a place close by. */
  private static boolean isRegular(ScalarOperator cut, double place, double length) {
    double step = Math.max(CLOSE * length, CLOSE_ULPS * Math.ulp(place));
    ScalarCoefficients samples = cut.sample(new double[][] {{place, place - step, place + step}});
    for (double[] values : List.of(samples.diffusion()[0], samples.density())) {
      double beside = Math.abs(Double.isNaN(values[1]) ? values[2] : values[1]);
      if (!(values[0] > beside / 2 && values[0] < 2 * beside)) {
        return false;
      }
    }
    double[] potential = samples.potential();
    return Double.isFinite(potential[0])
        && !(Math.abs(potential[0]) > 2 * Math.max(Math.abs(potential[1]), Math.abs(potential[2])));
  }
}
