package org.eigenloom.core.formula;

import java.util.List;
import org.eigenloom.core.formula.Expression.Call;
import org.eigenloom.core.formula.Expression.Constant;
import org.eigenloom.core.formula.Expression.Coordinate;

/**
 * Builds expressions in their simplest form: constants are folded, neutral terms and terms that a
 * zero factor switches off vanish, and an even power of a distance loses its root, so that the
 * solver sees no singularity in {@code r^2}.
 */
public final class Simplifier {

  private Simplifier() {}

  /** Returns the operator applied to the arguments, simplified. */
  public static Expression apply(Operation operation, Expression... arguments) {
    Expression call = Expression.call(operation, arguments);
    if (ExpressionTrees.areConstant(ExpressionTrees.arguments(call))) {
      return new Constant(call.at());
    }
    Expression a = arguments[0];
    Expression b = arguments[arguments.length - 1];
    return switch (operation) {
      case ADD -> is(a, 0) ? b : is(b, 0) ? a : call;
      case SUBTRACT -> is(b, 0) ? a : is(a, 0) ? apply(Operation.NEGATE, b) : call;
      case MULTIPLY -> is(a, 0) || is(b, 1) ? a : is(b, 0) || is(a, 1) ? b : call;
      case DIVIDE -> is(a, 0) || is(b, 1) ? a : call;
      case POWER -> power(a, b, call);
      case IF -> choice(a, arguments[1], b, call);
      default -> call;
    };
  }

  /** Returns whether an expression is the given number. */
  public static boolean is(Expression expression, double value) {
    return expression instanceof Constant constant && constant.value() == value;
  }

  /** Returns the sum of one or more terms, as a balanced tree. */
  public static Expression sum(List<Expression> terms) {
    int half = (terms.size() + 1) / 2;
    return terms.size() == 1
        ? terms.get(0)
        : apply(Operation.ADD, sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
  }

  /** Returns the distance from a point. */
  public static Expression distance(double... center) {
    Expression sum = new Constant(0);
    for (int axis = 0; axis < center.length; axis++) {
      Expression offset =
          apply(Operation.SUBTRACT, new Coordinate(axis), new Constant(center[axis]));
      if (center.length == 1) {
        return apply(Operation.ABS, offset);
      }
      sum = apply(Operation.ADD, sum, apply(Operation.POWER, offset, new Constant(2)));
    }
    return apply(Operation.SQRT, sum);
  }

  private static Expression choice(Expression test, Expression yes, Expression no, Expression all) {
    if (test instanceof Constant constant && !Double.isNaN(constant.value())) {
      return constant.value() != 0 ? yes : no;
    }
    return yes instanceof Constant constant && is(no, constant.value()) ? yes : all;
  }

  private static Expression power(Expression base, Expression exponent, Expression whole) {
    if (is(exponent, 0)) {
      return new Constant(1);
    }
    if (is(exponent, 1)) {
      return base;
    }
    if (isEven(exponent) && base instanceof Call call) {
      Expression inner = call.arguments().get(0);
      if (call.operator() == Operation.ABS) {
        return apply(Operation.POWER, inner, exponent);
      }
      if (call.operator() == Operation.SQRT && isSumOfSquares(inner, 0)) {
        return apply(Operation.POWER, inner, new Constant(exponent.at() / 2));
      }
    }
    return whole;
  }

  private static boolean isEven(Expression expression) {
    return expression instanceof Constant constant && constant.value() % 2 == 0;
  }

  /** Recognises the sums that a distance is made of, and bounds the search for them by depth. */
  private static boolean isSumOfSquares(Expression expression, int depth) {
    if (expression instanceof Call call && depth <= FormulaScope.MOST_AXES) {
      List<Expression> parts = call.arguments();
      return call.operator() == Operation.ADD
          ? isSumOfSquares(parts.get(0), depth + 1) && isSumOfSquares(parts.get(1), depth + 1)
          : call.operator() == Operation.POWER && isEven(parts.get(1));
    }
    return expression instanceof Constant constant && constant.value() >= 0;
  }
}
