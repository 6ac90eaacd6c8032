package org.eigenloom.analysis.singularities;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.linalg.Vectors;

/** Takes a piecewise formula of several variables apart, into formulas with fewer pieces. */
final class Branches {
  /** A floor's range is sampled at so many points along each axis. */
  private static final int SAMPLES = 24;

  /**
   * A floor takes at most so many values here, which makes a lattice of 4096 cells in the plane.
   */
  private static final int MOST_LEVELS = 64;

  /** An endless box has so many on each side of the origin's; it is read again once truncated. */
  private static final int ENDLESS_LEVELS = 2;

  private Branches() {}

  /** Returns a formula with its first piecewise part replaced by each of that part's pieces. */
  static List<Expression> of(Expression formula) {
    if (!(formula instanceof Expression.Call call)) {
      return List.of();
    }
    List<Expression> given = call.arguments();
    List<Expression> whole = new ArrayList<>();
    switch (call.operator()) {
      case ABS ->
          whole.addAll(List.of(given.get(0), Simplifier.apply(Operation.NEGATE, given.get(0))));
      case MIN, MAX -> whole.addAll(given);
      case IF -> whole.addAll(given.subList(1, 3));
      default -> {}
    }
    for (int index = 0; index < given.size() && whole.isEmpty(); index++) {
      for (Expression branch : of(given.get(index))) {
        Expression[] arguments = given.toArray(new Expression[0]);
        arguments[index] = branch;
        whole.add(Simplifier.apply(call.operator(), arguments));
      }
    }
    return whole;
  }

  /** Returns a formula with a part replaced by a number wherever it occurs. */
  static Expression with(Expression formula, Expression part, double value) {
    if (formula.equals(part)) {
      return new Expression.Constant(value);
    }
    if (!(formula instanceof Expression.Call call)) {
      return formula;
    }
    Expression[] arguments =
        call.arguments().stream().map(each -> with(each, part, value)).toArray(Expression[]::new);
    return Simplifier.apply(call.operator(), arguments);
  }

  /** Returns the ascending values of a floor in a box, or none if they are too many. */
  static double[] levels(Expression floor, double[] low, double[] high) {
    int d = low.length;
    boolean finite = Double.isFinite(Vectors.distance(low, high));
    double[][] points = new double[d][finite ? (int) Math.pow(SAMPLES, Math.min(d, 3)) : 1];
    for (int axis = 0, stride = 1; axis < d; axis++, stride *= SAMPLES) {
      for (int i = 0; i < points[axis].length; i++) {
        // A step on a wall is no step, so the samples keep off the walls.
        double share = i / stride % SAMPLES / (SAMPLES - 1.0);
        share = Math.max(Rounding.MARGIN, Math.min(1 - Rounding.MARGIN, share));
        points[axis][i] =
            finite
                ? low[axis] + share * (high[axis] - low[axis])
                : Math.max(low[axis], Math.min(high[axis], 0));
      }
    }
    var range =
        DoubleStream.of(floor.evaluate(points)).filter(Double::isFinite).summaryStatistics();
    int beyond = finite ? 0 : ENDLESS_LEVELS;
    double count = range.getMax() - range.getMin() + 1 + 2 * beyond;
    return count > 0 && count <= MOST_LEVELS
        ? DoubleStream.iterate(range.getMin() - beyond, n -> n + 1).limit((long) count).toArray()
        : new double[0];
  }
}
