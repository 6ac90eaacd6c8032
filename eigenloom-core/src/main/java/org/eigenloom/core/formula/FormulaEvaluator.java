package org.eigenloom.core.formula;

import java.util.List;
import org.eigenloom.core.linalg.Vectors;

/**
 * Evaluates an expression over arrays of points, one node at a time, so that the cost of walking
 * the tree is shared by all points and the arithmetic runs in loops that the compiler vectorises.
 * An {@code if} selects between its branches, so the unused one may be NaN.
 */
final class FormulaEvaluator {

  /** Repeated squaring up to this exponent is faster than pow and loses a few ulps at most. */
  private static final int LARGEST_PRODUCT = 16;

  private FormulaEvaluator() {}

  /** Returns a new array of the values at points given as {@code points[axis][index]}. */
  static double[] evaluate(Expression expression, double[][] points) {
    if (expression instanceof Expression.Call call) {
      return call(call.operator(), call.arguments(), points);
    }
    if (expression instanceof Expression.Opaque opaque) {
      return opaque(opaque, points);
    }
    if (expression instanceof Expression.Coordinate coordinate) {
      return points[coordinate.axis()].clone();
    }
    return Vectors.filled(points[0].length, ((Expression.Constant) expression).value());
  }

  /** Returns values that the caller only reads, which spares the copy of a coordinate. */
  private static double[] borrow(Expression expression, double[][] points) {
    return expression instanceof Expression.Coordinate coordinate
        ? points[coordinate.axis()]
        : evaluate(expression, points);
  }

  private static double[] call(Operation operation, List<Expression> arguments, double[][] points) {
    double[] a = evaluate(arguments.get(0), points);
    if (operation.arity() == 1) {
      unary(operation, a);
    } else if (operation == Operation.IF) {
      select(a, borrow(arguments.get(1), points), borrow(arguments.get(2), points));
    } else if (operation == Operation.POWER
        && arguments.get(1) instanceof Expression.Constant exponent) {
      power(a, exponent.value());
    } else {
      binary(operation, a, borrow(arguments.get(1), points));
    }
    return a;
  }

  private static void unary(Operation operation, double[] a) {
    switch (operation) {
      case NEGATE -> {
        for (int i = 0; i < a.length; i++) {
          a[i] = -a[i];
        }
      }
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

  private static void binary(Operation operation, double[] a, double[] b) {
    switch (operation) {
      case ADD -> {
        for (int i = 0; i < a.length; i++) {
          a[i] += b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < a.length; i++) {
          a[i] -= b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < a.length; i++) {
          a[i] *= b[i];
        }
      }
      case DIVIDE -> {
        for (int i = 0; i < a.length; i++) {
          a[i] /= b[i];
        }
      }
      default -> {
        for (int i = 0; i < a.length; i++) {
          a[i] = operation.apply(a[i], b[i]);
        }
      }
    }
  }

  private static void select(double[] test, double[] whenTrue, double[] whenFalse) {
    for (int i = 0; i < test.length; i++) {
      if (!Double.isNaN(test[i])) {
        test[i] = test[i] != 0 ? whenTrue[i] : whenFalse[i];
      }
    }
  }

  private static void power(double[] a, double exponent) {
    if (exponent == 2) {
      binary(Operation.MULTIPLY, a, a);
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

  private static double[] opaque(Expression.Opaque opaque, double[][] points) {
    double[][] columns = new double[opaque.arguments().size()][];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = borrow(opaque.arguments().get(k), points);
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
