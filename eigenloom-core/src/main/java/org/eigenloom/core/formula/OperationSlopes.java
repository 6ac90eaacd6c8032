package org.eigenloom.core.formula;

/** The derivatives of the operations at a point. Those of tests and steps are 0. */
final class OperationSlopes {

  private OperationSlopes() {}

  /** Returns the derivative of an operation of one argument, given its value. */
  static double of(Operation operation, double a, double value) {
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
      case ERFC -> -of(Operation.ERF, a, value);
      case SIN -> Math.cos(a);
      case COS -> -Math.sin(a);
      case TAN -> 1 + value * value;
      case ASIN -> 1 / Math.sqrt(1 - a * a);
      case ACOS -> -1 / Math.sqrt(1 - a * a);
      case ATAN -> 1 / (1 + a * a);
      case SINH -> Math.cosh(a);
      case COSH -> Math.sinh(a);
      case TANH -> Math.pow(Math.cosh(a), -2);
      case ASINH -> 1 / Math.hypot(1, a);
      case ACOSH -> 1 / Math.sqrt(a * a - 1);
      case ATANH -> 1 / (1 - a * a);
      case SECH -> -value * Math.tanh(a);
      default -> throw new IllegalArgumentException(operation + " has no slope in one argument");
    };
  }

  /** Returns the derivative by the first of two arguments. */
  static double first(Operation operation, double a, double b) {
    return switch (operation) {
      case ADD, SUBTRACT -> 1;
      case MULTIPLY -> b;
      case DIVIDE -> 1 / b;

      case ATAN2 -> b / (a * a + b * b);
      default -> 0;
    };
  }

  /** Returns the derivative by the second of two arguments, given the value. */
  static double second(Operation operation, double a, double b, double value) {
    return switch (operation) {
      case ADD -> 1;
      case SUBTRACT -> -1;
      case MULTIPLY -> a;
      case DIVIDE -> -value / b;

      case ATAN2 -> -a / (a * a + b * b);
      default -> 0;
    };
  }
}
