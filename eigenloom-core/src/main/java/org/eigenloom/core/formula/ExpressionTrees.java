package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.List;

/** Walks over expressions. */
public final class ExpressionTrees {

  private ExpressionTrees() {}

  /** Returns the arguments of a node; a leaf has none. */
  public static List<Expression> arguments(Expression expression) {
    if (expression instanceof Expression.Call call) {
      return call.arguments();
    }
    return expression instanceof Expression.Opaque opaque ? opaque.arguments() : List.of();
  }

  /** Returns every call of a table or a lambda, inner ones first. */
  public static List<Expression.Opaque> opaqueCalls(Expression expression) {
    List<Expression.Opaque> calls = new ArrayList<>();
    for (Expression argument : arguments(expression)) {
      calls.addAll(opaqueCalls(argument));
    }
    if (expression instanceof Expression.Opaque opaque) {
      calls.add(opaque);
    }
    return calls;
  }

  /** Returns whether all of some formulas are constants. */
  public static boolean areConstant(List<Expression> formulas) {
    for (Expression formula : formulas) {
      if (!(formula instanceof Expression.Constant)) {
        return false;
      }
    }
    return true;
  }
}
