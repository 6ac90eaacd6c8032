package org.eigenloom.core.formula;

/** Arithmetic on formulas, with each result simplified. */
public final class Formulas {
  private Formulas() {}

  /** Returns a constant. */
  public static Expression number(double value) {
    return new Expression.Constant(value);
  }

  /** Returns a + b. */
  public static Expression plus(Expression a, Expression b) {
    return Simplifier.apply(Operation.ADD, a, b);
  }

  /** Returns a - b. */
  public static Expression minus(Expression a, Expression b) {
    return Simplifier.apply(Operation.SUBTRACT, a, b);
  }

  /** Returns a b. */
  public static Expression times(Expression a, Expression b) {
    return Simplifier.apply(Operation.MULTIPLY, a, b);
  }

  /** Returns a / b. */
  public static Expression over(Expression a, Expression b) {
    return Simplifier.apply(Operation.DIVIDE, a, b);
  }

  /** Returns a power. */
  public static Expression power(Expression base, double exponent) {
    return Simplifier.apply(Operation.POWER, base, number(exponent));
  }
}
