package org.eigenloom.core.formula;

import java.util.List;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates an expression over arrays of points, one node at a time, so that the cost of walking
 * the tree is shared by all points. An {@code if} selects between its branches, so the unused one
 * may be NaN.
 *
 * <p>Points at which digits may be lost are marked, and go to {@link Reevaluation}: where a sum
 * cancels, where an operation would magnify an overflow or an underflow, and where the result is
 * NaN. The tail of a Gaussian, which underflows and stays small, is not marked.
 */
final class FormulaEvaluator {

  /** Repeated squaring up to this exponent is faster than pow and loses a few ulps at most. */
  private static final int LARGEST_PRODUCT = 16;

  /** A sum below this share of a term is marked; two lesser losses in a row still leave 1e-12. */
  private static final double CANCELLED = 0x1p-6;

  /** A factor within this of 1 leaves an overflow or an underflow too extreme to matter. */
  private static final double MODERATE = 1e50;

  /** The deadline is looked at after so many points, which take milliseconds to evaluate again. */
  private static final int WATCHED = 256;

  private final double[][] points;
  private boolean @Nullable [] marked;

  private FormulaEvaluator(double[][] points) {
    this.points = points;
  }

  /** Returns a new array of the values at points given as {@code points[axis][index]}. */
  static double[] evaluate(Expression expression, double[][] points) {
    FormulaEvaluator evaluator = new FormulaEvaluator(points);
    double[] values = evaluator.values(expression);
    if (expression instanceof Expression.Call) {
      evaluator.repair(expression, values);
    }
    return values;
  }

  private void repair(Expression expression, double[] values) {
    boolean[] doubtful = marked;
    for (int i = 0, repaired = 0; i < values.length; i++) {
      if (Double.isNaN(values[i]) || (doubtful != null && doubtful[i])) {
        values[i] = Reevaluation.of(expression, Vectors.point(points, i), values[i]);
        if (++repaired % WATCHED == 0) {
          Parallel.checkInterrupted();
        }
      }
    }
  }

  private void mark(int index) {
    if (marked == null) {
      marked = new boolean[points[0].length];
    }
    marked[index] = true;
  }

  private double[] values(Expression expression) {
    if (expression instanceof Expression.Call call) {
      return call(call.operator(), call.arguments());
    }
    if (expression instanceof Expression.Opaque opaque) {
      return opaque(opaque);
    }
    if (expression instanceof Expression.Coordinate coordinate) {
      return points[coordinate.axis()].clone();
    }
    return Vectors.filled(points[0].length, ((Expression.Constant) expression).value());
  }

  /** Returns values that the caller only reads, which spares the copy of a coordinate. */
  private double[] borrow(Expression expression) {
    return expression instanceof Expression.Coordinate coordinate
        ? points[coordinate.axis()]
        : values(expression);
  }

  private double[] call(Operation operation, List<Expression> arguments) {
    Expression first = arguments.get(0);
    Expression last = arguments.get(arguments.size() - 1);
    if (operation == Operation.MULTIPLY && isModerate(first)) {
      return scale(values(last), ((Expression.Constant) first).value());
    }
    double[] a = values(first);
    // Coordinates and constants are exact, so what is made of them alone is only rounded once.
    boolean rounded = first instanceof Expression.Call || last instanceof Expression.Call;
    if (operation.arity() == 1) {
      if (rounded) {
        inspect(operation, a);
      }
      unary(operation, a);
    } else if (operation == Operation.IF) {
      select(a, borrow(arguments.get(1)), borrow(last));
    } else if (operation == Operation.ADD || operation == Operation.SUBTRACT) {
      double sign = operation == Operation.ADD ? 1 : -1;
      if (last instanceof Expression.Constant term) {
        add(a, sign * term.value(), rounded);
      } else {
        add(a, sign, borrow(last), rounded);
      }
    } else if (operation == Operation.POWER && last instanceof Expression.Constant exponent) {
      power(a, exponent.value(), rounded);
    } else if (operation == Operation.MULTIPLY && isModerate(last)) {
      scale(a, ((Expression.Constant) last).value());
    } else if (operation == Operation.DIVIDE && (isModerate(first) || isModerate(last))) {
      double[] b = borrow(last);
      for (int i = 0; i < a.length; i++) {
        a[i] /= b[i];
      }
    } else {
      binary(operation, a, borrow(last));
    }
    return a;
  }

  private static boolean isModerate(Expression expression) {
    return expression instanceof Expression.Constant constant
        && Math.abs(constant.value()) < MODERATE
        && Math.abs(constant.value()) > 1 / MODERATE;
  }

  private static boolean isOutOfRange(double value) {
    return Math.abs(value) < Double.MIN_NORMAL || Math.abs(value) > Double.MAX_VALUE;
  }

  /** Marks the arguments whose rounding, overflow or underflow a function would magnify. */
  private void inspect(Operation operation, double[] a) {
    switch (operation) {
      case SQRT, ASINH -> inspect(a, 0);
      case LN, LOG10, LOG1P, ASIN, ACOS, ACOSH, ATANH -> inspect(a, CANCELLED);
      default -> {}
    }
  }

  private void inspect(double[] a, double fromOne) {
    for (int i = 0; i < a.length; i++) {
      if (isOutOfRange(a[i]) || Math.abs(Math.abs(a[i]) - 1) < fromOne) {
        mark(i);
      }
    }
  }

  private static void unary(Operation operation, double[] a) {
    switch (operation) {
      case NEGATE -> scale(a, -1);
      case SQRT -> {
        for (int i = 0; i < a.length; i++) {
          a[i] = Math.sqrt(a[i]);
        }
      }
      default -> {
        for (int i = 0; i < a.length; i++) {
          a[i] = operation.apply(a[i]);
        }
      }
    }
  }

  private static double[] scale(double[] a, double factor) {
    for (int i = 0; i < a.length; i++) {
      a[i] *= factor;
    }
    return a;
  }

  private void add(double[] a, double term, boolean rounded) {
    for (int i = 0; i < a.length; i++) {
      a[i] += term;
    }
    double least = CANCELLED * Math.abs(term);
    for (int i = 0; rounded && i < a.length; i++) {
      if (Math.abs(a[i]) < least) {
        mark(i);
      }
    }
  }

  private void add(double[] a, double sign, double[] b, boolean rounded) {
    for (int i = 0; i < a.length; i++) {
      a[i] += sign * b[i];
    }
    for (int i = 0; rounded && i < a.length; i++) {
      if (Math.abs(a[i]) < CANCELLED * Math.abs(b[i])) {
        mark(i);
      }
    }
  }

  private void binary(Operation operation, double[] a, double[] b) {
    switch (operation) {
      case MULTIPLY -> multiply(a, b);
      case DIVIDE -> divide(a, b);
      default -> {
        if (operation == Operation.POWER) {
          inspect(a, CANCELLED);
        }
        for (int i = 0; i < a.length; i++) {
          a[i] = operation.apply(a[i], b[i]);
        }
      }
    }
  }

  private void multiply(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      double one = Math.abs(a[i]);
      double two = Math.abs(b[i]);
      if (one > MODERATE ? two < 1 / MODERATE : two > MODERATE && one < 1 / MODERATE) {
        markIfOutOfRange(one, two, i);
      }
      a[i] *= b[i];
    }
  }

  private void divide(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      double one = Math.abs(a[i]);
      double two = Math.abs(b[i]);
      if (two > MODERATE ? one > MODERATE : two < 1 / MODERATE && one < 1 / MODERATE) {
        markIfOutOfRange(one, two, i);
      }
      a[i] /= b[i];
    }
  }

  private void markIfOutOfRange(double one, double two, int index) {
    if (isOutOfRange(one) || isOutOfRange(two)) {
      mark(index);
    }
  }

  private static void select(double[] test, double[] whenTrue, double[] whenFalse) {
    for (int i = 0; i < test.length; i++) {
      if (!Double.isNaN(test[i])) {
        test[i] = test[i] != 0 ? whenTrue[i] : whenFalse[i];
      }
    }
  }

  private void power(double[] a, double exponent, boolean rounded) {
    if (rounded && (Math.abs(exponent) < 1 || Math.abs(exponent) > 1 / CANCELLED)) {
      inspect(a, Math.abs(exponent) < 1 ? 0 : CANCELLED);
    }
    if (exponent == 2) {
      for (int i = 0; i < a.length; i++) {
        a[i] *= a[i];
      }
    } else if (exponent == Math.rint(exponent) && Math.abs(exponent) <= LARGEST_PRODUCT) {
      int n = (int) Math.abs(exponent);
      for (int i = 0; i < a.length; i++) {
        double product = product(a[i], n);
        a[i] = exponent < 0 ? 1 / product : product;
      }
    } else {
      for (int i = 0; i < a.length; i++) {
        a[i] = Math.pow(a[i], exponent);
      }
    }
  }

  private static double product(double base, int exponent) {
    double product = 1;
    double square = base;
    for (int bits = exponent; bits > 0; bits >>= 1) {
      if ((bits & 1) == 1) {
        product *= square;
      }
      square *= square;
    }
    return product;
  }

  private double[] opaque(Expression.Opaque opaque) {
    double[][] columns = new double[opaque.arguments().size()][];
    for (int k = 0; k < columns.length; k++) {
      // A table or a lambda hides what it does with an argument, which must therefore be right.
      Expression argument = opaque.arguments().get(k);
      columns[k] =
          argument instanceof Expression.Call ? evaluate(argument, points) : borrow(argument);
    }
    double[] values = new double[points[0].length];
    double[] arguments = new double[columns.length];
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k < columns.length; k++) {
        arguments[k] = columns[k][i];
      }
      values[i] = opaque.function().apply(arguments);
    }
    return values;
  }
}
