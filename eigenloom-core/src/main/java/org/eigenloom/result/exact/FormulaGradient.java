package org.eigenloom.result.exact;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.linalg.Vectors;

/**
 * The value and gradient of a formula, by forward-mode automatic differentiation. It is exact to
 * rounding, but for tables and lambdas, whose slopes are central differences good to about ten
 * digits.
 */
final class FormulaGradient {
  /** About the cube root of the rounding unit, where rounding and truncation balance. */
  private static final double STEP = 5e-6;

  private FormulaGradient() {}

  /** Returns {@code [order][point]}: the values, then the derivatives along each axis. */
  static double[][] evaluate(Expression formula, double[][] points) {
    double[][] jet = new double[1 + points.length][points[0].length];
    if (formula instanceof Expression.Constant constant) {
      Arrays.fill(jet[0], constant.value());
    } else if (formula instanceof Expression.Coordinate coordinate) {
      jet[0] = formula.evaluate(points);
      if (coordinate.axis() < points.length) {
        Arrays.fill(jet[1 + coordinate.axis()], 1);
      }
    } else if (formula instanceof Expression.Call call) {
      call(call.operator(), evaluateAll(call.arguments(), points), jet);
    } else if (formula instanceof Expression.Opaque opaque) {
      opaque(opaque.function(), evaluateAll(opaque.arguments(), points), jet);
    }
    return jet;
  }

  private static double[][][] evaluateAll(List<Expression> formulas, double[][] points) {
    return formulas.stream().map(formula -> evaluate(formula, points)).toArray(double[][][]::new);
  }

  private static void call(Operation operation, double[][][] arguments, double[][] jet) {
    for (int i = 0; i < jet[0].length; i++) {
      double a = arguments[0][0][i];
      if (operation == Operation.IF) {
        double[][] branch = arguments[a != 0 ? 1 : 2];
        jet[0][i] = Double.isNaN(a) ? a : branch[0][i];
        chain(1, branch, i, jet);
      } else if (operation.arity() == 1) {
        jet[0][i] = operation.apply(a);
        chain(slope(operation, a, jet[0][i]), arguments[0], i, jet);
      } else {
        double b = arguments[1][0][i];
        jet[0][i] = operation.apply(a, b);
        chain(firstSlope(operation, a, b), arguments[0], i, jet);
        chain(secondSlope(operation, a, b, jet[0][i]), arguments[1], i, jet);
      }
    }
  }

  private static void opaque(Expression.Function function, double[][][] arguments, double[][] jet) {
    double[] steps = new double[arguments.length];
    for (int k = 0; k < steps.length; k++) {
      double size = Vectors.largest(arguments[k][0]);
      steps[k] = STEP * (size > 0 ? size : 1);
    }
    double[] at = new double[arguments.length];
    for (int i = 0; i < jet[0].length; i++) {
      for (int k = 0; k < at.length; k++) {
        at[k] = arguments[k][0][i];
      }
      jet[0][i] = function.apply(at);
      for (int k = 0; k < at.length; k++) {
        double middle = at[k];
        at[k] = middle + steps[k];
        double above = function.apply(at);
        at[k] = middle - steps[k];
        chain((above - function.apply(at)) / (2 * steps[k]), arguments[k], i, jet);
        at[k] = middle;
      }
    }
  }

  /** A constant argument adds nothing, even where the slope is undefined, as in (-2)^3. */
  private static void chain(double slope, double[][] argument, int point, double[][] jet) {
    for (int order = 1; order < jet.length; order++) {
      if (argument[order][point] != 0 && slope != 0) {
        jet[order][point] += slope * argument[order][point];
      }
    }
  }

  private static double slope(Operation operation, double a, double value) {
    return switch (operation) {
      case NEGATE -> -1;
      case NOT, SIGN, FLOOR -> 0;
      case ABS -> Math.signum(a);
      case SQRT -> 0.5 / value;
      case EXP -> value;
      case EXPM1 -> Math.exp(a);
      case LN -> 1 / a;
      case LOG1P -> 1 / (1 + a);
      case LOG10 -> 1 / (a * Math.log(10));
      case ERF -> 2 / Math.sqrt(Math.PI) * Math.exp(-a * a);
      case ERFC -> -slope(Operation.ERF, a, value);
      case SIN -> Math.cos(a);
      case COS -> -Math.sin(a);
      case TAN -> 1 + value * value;
      case ASIN -> 1 / Math.sqrt(1 - a * a);
      case ACOS -> -1 / Math.sqrt(1 - a * a);
      case ATAN -> 1 / (1 + a * a);
      case SINH -> Math.cosh(a);
      case COSH -> Math.sinh(a);
      case TANH -> 1 - value * value;
      case ASINH -> 1 / Math.hypot(1, a);
      case ACOSH -> 1 / Math.sqrt(a * a - 1);
      case ATANH -> 1 / (1 - a * a);
      case SECH -> -value * Math.tanh(a);
      default -> throw new IllegalArgumentException(operation + " has no slope in one argument");
    };
  }

  private static double firstSlope(Operation operation, double a, double b) {
    return switch (operation) {
      case ADD, SUBTRACT -> 1;
      case MULTIPLY -> b;
      case DIVIDE -> 1 / b;
      case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
      case MIN -> a <= b ? 1 : 0;
      case MAX -> a >= b ? 1 : 0;
      case ATAN2 -> b / (a * a + b * b);
      default -> 0;
    };
  }

  private static double secondSlope(Operation operation, double a, double b, double value) {
    return switch (operation) {
      case ADD -> 1;
      case SUBTRACT -> -1;
      case MULTIPLY -> a;
      case DIVIDE -> -value / b;
      case POWER -> value == 0 ? 0 : value * Math.log(a);
      case MIN, MAX -> 1 - firstSlope(operation, a, b);
      case ATAN2 -> -a / (a * a + b * b);
      default -> 0;
    };
  }
}
