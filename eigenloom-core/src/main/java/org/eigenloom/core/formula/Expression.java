package org.eigenloom.core.formula;

import java.util.List;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.Vectors;

/**
 * A real function of position, as an immutable tree that the solver can inspect for jumps and
 * singularities. Parameters are already constants, and {@code r} is spelled out as a square root.
 */
public sealed interface Expression {

  /** A number. */
  record Constant(double value) implements Expression {}

  /** The coordinate along an axis: 0 for x, 1 for y, 2 for z. */
  record Coordinate(int axis) implements Expression {}

  /** An operator or built-in function applied to its arguments. */
  record Call(Operation operator, List<Expression> arguments) implements Expression {}

  /** A function that is not a formula, such as a table or a lambda, applied to its arguments. */
  record Opaque(String name, Function function, List<Expression> arguments) implements Expression {}

  /** The body of an {@link Opaque} node. It may be called from several threads at once. */
  interface Function {
    /** Returns the value for one set of arguments, and does not keep the array. */
    double apply(double[] arguments);

    /** Returns whether this only stands for a function that a saved problem could not hold. */
    default boolean isLost() {
      return false;
    }

    /** Returns the ascending values of an argument where pieces join, as in a spline. */
    default double[] knots(int argument) {
      return new double[0];
    }

    /**
     * Returns whether the function is known to be smooth, so that it need not be searched for
     * edges.
     */
    default boolean isAnalytic() {
      return false;
    }

    /** Returns an interval that holds every value over a box of arguments. */
    default Interval range(Interval[] arguments) {
      return Interval.ALL;
    }
  }

  /** Returns a call of the operator. */
  static Expression call(Operation operator, Expression... arguments) {
    return new Call(operator, List.of(arguments));
  }

  /** Returns a new array of the values at points given as {@code points[axis][index]}. */
  default double[] evaluate(double[][] points) {
    Deadline.checkIfSet();
    return FormulaEvaluator.evaluate(this, points);
  }

  /** Returns the value at one point. */
  default double at(double... point) {
    return evaluate(point.length == 0 ? new double[1][1] : Vectors.byAxis(point))[0];
  }
}
