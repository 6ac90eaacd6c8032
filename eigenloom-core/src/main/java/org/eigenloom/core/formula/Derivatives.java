package org.eigenloom.core.formula;

import static org.eigenloom.core.formula.Formulas.minus;
import static org.eigenloom.core.formula.Formulas.number;
import static org.eigenloom.core.formula.Formulas.over;
import static org.eigenloom.core.formula.Formulas.plus;
import static org.eigenloom.core.formula.Formulas.power;
import static org.eigenloom.core.formula.Formulas.times;
import static org.eigenloom.core.formula.Simplifier.apply;

import java.util.List;

/**
 * The derivatives of formulas, as formulas. They hold between jumps and kinks. Those of tables and
 * lambdas are central differences, good to about ten digits.
 */
public final class Derivatives {
  /** About the cube root of the rounding unit, where rounding and truncation balance. */
  private static final double STEP = 5e-6;

  private static final Expression ZERO = number(0);
  private static final Expression ONE = number(1);

  private Derivatives() {}

  /** Returns the derivative along an axis. */
  public static Expression of(Expression formula, int axis) {
    if (formula instanceof Expression.Coordinate coordinate) {
      return coordinate.axis() == axis ? ONE : ZERO;
    }
    List<Expression> parts = ExpressionTrees.arguments(formula);
    if (formula instanceof Expression.Call call && call.operator() == Operation.LN) {
      return ofLogarithm(parts.get(0), axis);
    }
    if (formula instanceof Expression.Call call && isChoice(call.operator())) {
      int last = parts.size() - 1;
      return apply(
          Operation.IF, test(call), of(parts.get(last - 1), axis), of(parts.get(last), axis));
    }
    Expression sum = ZERO;
    for (int k = 0; k < parts.size(); k++) {
      Expression inner = of(parts.get(k), axis);
      sum = Simplifier.is(inner, 0) ? sum : plus(sum, times(partial(formula, k), inner));
    }
    return sum;
  }

  /** Returns the derivative of the logarithm, in which factors and exponentials have cancelled. */
  public static Expression ofLogarithm(Expression formula, int axis) {
    if (!(formula instanceof Expression.Call call)) {
      return over(of(formula, axis), formula);
    }
    Expression a = call.arguments().get(0);
    Expression b = call.arguments().get(call.arguments().size() - 1);
    if (call.operator() == Operation.POWER && b instanceof Expression.Constant) {
      return times(b, ofLogarithm(a, axis));
    }
    if (call.operator() == Operation.ADD && isPositive(call)) {
      // A mean of the terms' own, with a weight a / (a + b) that is seen to lie in [0, 1].
      Expression odds = minus(apply(Operation.LN, a), apply(Operation.LN, b));
      Expression weight = over(plus(ONE, apply(Operation.TANH, over(odds, number(2)))), number(2));
      Expression second = ofLogarithm(b, axis);
      return plus(second, times(weight, minus(ofLogarithm(a, axis), second)));
    }
    return switch (call.operator()) {
      case MULTIPLY -> plus(ofLogarithm(a, axis), ofLogarithm(b, axis));
      case DIVIDE -> minus(ofLogarithm(a, axis), ofLogarithm(b, axis));
      case NEGATE, ABS -> ofLogarithm(a, axis);
      case SQRT -> times(number(0.5), ofLogarithm(a, axis));
      case EXP -> of(a, axis);
      default -> over(of(formula, axis), formula);
    };
  }

  /** Returns whether a formula is made of exponentials and positive numbers alone. */
  private static boolean isPositive(Expression formula) {
    if (!(formula instanceof Expression.Call call)) {
      return formula instanceof Expression.Constant constant && constant.value() > 0;
    }
    return switch (call.operator()) {
      case EXP -> true;
      case ADD, MULTIPLY, DIVIDE ->
          isPositive(call.arguments().get(0)) && isPositive(call.arguments().get(1));
      default -> false;
    };
  }

  private static boolean isChoice(Operation operation) {
    return operation == Operation.IF || operation == Operation.MIN || operation == Operation.MAX;
  }

  /** Returns where a choice takes its last argument but one. */
  private static Expression test(Expression.Call choice) {
    List<Expression> parts = choice.arguments();
    Operation order =
        choice.operator() == Operation.MIN ? Operation.LESS_EQUAL : Operation.GREATER_EQUAL;
    return choice.operator() == Operation.IF
        ? parts.get(0)
        : apply(order, parts.get(0), parts.get(1));
  }

  /** Returns the derivative of a call by one of its arguments. */
  private static Expression partial(Expression value, int argument) {
    if (value instanceof Expression.Opaque opaque) {
      return new Expression.Opaque(
          opaque.name(), difference(opaque.function(), argument), opaque.arguments());
    }
    Expression.Call call = (Expression.Call) value;
    Expression a = call.arguments().get(0);
    if (call.arguments().size() == 1) {
      return slope(call.operator(), a, value);
    }
    Expression b = call.arguments().get(1);
    boolean first = argument == 0;
    return switch (call.operator()) {
      case ADD -> ONE;
      case SUBTRACT -> first ? ONE : number(-1);
      case MULTIPLY -> first ? b : a;
      case DIVIDE -> over(first ? ONE : minus(ZERO, value), b);
      case POWER ->
          first
              ? times(b, apply(Operation.POWER, a, minus(b, ONE)))
              : apply(Operation.IF, value, times(value, apply(Operation.LN, a)), ZERO);
      case ATAN2 -> over(first ? b : minus(ZERO, a), plus(power(a, 2), power(b, 2)));
      default -> ZERO;
    };
  }

  private static Expression slope(Operation function, Expression a, Expression value) {
    Expression square = power(a, 2);
    return switch (function) {
      case NEGATE -> number(-1);
      case NOT, SIGN, FLOOR -> ZERO;
      case ABS -> apply(Operation.SIGN, a);
      case SQRT -> over(number(0.5), value);
      case EXP, EXPM1 -> apply(Operation.EXP, a);
      case LN -> over(ONE, a);
      case LOG1P -> over(ONE, plus(ONE, a));
      case LOG10 -> over(number(1 / Math.log(10)), a);
      case ERF -> times(number(2 / Math.sqrt(Math.PI)), apply(Operation.EXP, minus(ZERO, square)));
      case ERFC -> minus(ZERO, slope(Operation.ERF, a, value));
      case SIN -> apply(Operation.COS, a);
      case COS -> minus(ZERO, apply(Operation.SIN, a));
      case TAN -> plus(ONE, power(value, 2));
      case ASIN -> power(minus(ONE, square), -0.5);
      case ACOS -> minus(ZERO, slope(Operation.ASIN, a, value));
      case ATAN -> over(ONE, plus(ONE, square));
      case SINH -> apply(Operation.COSH, a);
      case COSH -> apply(Operation.SINH, a);
      case TANH -> power(apply(Operation.SECH, a), 2);
      case ASINH -> power(plus(ONE, square), -0.5);
      case ACOSH -> power(minus(square, ONE), -0.5);
      case ATANH -> over(ONE, minus(ONE, square));
      case SECH -> minus(ZERO, times(value, apply(Operation.TANH, a)));
      default -> throw new IllegalArgumentException(function + " has no slope in one argument");
    };
  }

  /** The step is in proportion to a table's length, and else to the argument. */
  private static Expression.Function difference(Expression.Function function, int argument) {
    double[] knots = function.knots(argument);
    double length = knots.length == 0 ? 1 : knots[knots.length - 1] - knots[0];
    return arguments -> {
      double step = STEP * Math.max(length, Math.abs(arguments[argument]));
      double[] moved = arguments.clone();
      moved[argument] += step;
      double above = function.apply(moved);
      moved[argument] = arguments[argument] - step;
      return (above - function.apply(moved)) / (2 * step);
    };
  }
}
