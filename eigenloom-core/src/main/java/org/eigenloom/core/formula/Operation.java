package org.eigenloom.core.formula;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The operators and built-in functions of formulas. A truth value is 1 or 0, any non-zero number
 * counts as true, and a test of NaN is NaN, so that an undefined coefficient is never hidden.
 */
public enum Operation {
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  POWER(2),
  NEGATE(1),
  LESS(2),
  LESS_EQUAL(2),
  GREATER(2),
  GREATER_EQUAL(2),
  EQUAL(2),
  NOT_EQUAL(2),
  AND(2),
  OR(2),
  NOT(1),
  IF(3),
  MIN(2),
  MAX(2),
  ABS(1),
  SIGN(1),
  FLOOR(1),
  SQRT(1),
  EXP(1),
  EXPM1(1),
  LN(1),
  LOG1P(1),
  LOG10(1),
  ERF(1),
  ERFC(1),
  ATAN2(2),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ASINH(1),
  ACOSH(1),
  ATANH(1),
  SECH(1);

  /** Past this size x^2 may overflow, and asinh x = acosh x = ln 2x to rounding. */
  private static final double HUGE = 1e150;

  private final int arity;

  Operation(int arity) {
    this.arity = arity;
  }

  /** Returns the number of arguments. */
  public int arity() {
    return arity;
  }

  /** Applies an operator of one argument. */
  public double apply(double a) {
    return switch (this) {
      case NEGATE -> -a;
      case NOT -> truth(a == 0, a, a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case EXPM1 -> Math.expm1(a);
      case LN -> Math.log(a);
      case LOG1P -> Math.log1p(a);
      case LOG10 -> Math.log10(a);
      case ERF -> Erf.value(a);
      case ERFC -> Erfc.value(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ASINH -> Math.copySign(asinh(Math.abs(a)), a);
      case ACOSH -> acosh(a);
      case ATANH -> Math.copySign(0.5 * Math.log1p(2 * Math.abs(a) / (1 - Math.abs(a))), a);
      case SECH -> 1 / Math.cosh(a);
      default -> throw new IllegalArgumentException(this + " takes " + arity + " arguments");
    };
  }

  /** Applies an operator of two arguments. */
  public double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case LESS -> truth(a < b, a, b);
      case LESS_EQUAL -> truth(a <= b, a, b);
      case GREATER -> truth(a > b, a, b);
      case GREATER_EQUAL -> truth(a >= b, a, b);
      case EQUAL -> truth(a == b, a, b);
      case NOT_EQUAL -> truth(a != b, a, b);
      case AND -> a == 0 || b == 0 ? 0 : truth(true, a, b);
      case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ATAN2 -> Math.atan2(a, b);
      default -> throw new IllegalArgumentException(this + " takes " + arity + " arguments");
    };
  }

  private static double truth(boolean holds, double a, double b) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return Double.NaN;
    }
    return holds ? 1 : 0;
  }

  private static double asinh(double a) {
    return a > HUGE
        ? Math.log(a) + Math.log(2)
        : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
  }

  private static double acosh(double a) {
    if (a < 1) {
      return Double.NaN;
    }
    return a > HUGE ? Math.log(a) + Math.log(2) : Math.log1p(a - 1 + Math.sqrt((a - 1) * (a + 1)));
  }
}
