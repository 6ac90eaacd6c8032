package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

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

  /** Returns what a node is apart from its arguments, as a key that is equal for like nodes. */
  static Object head(Expression expression) {
    if (expression instanceof Expression.Call call) {
      return call.operator();
    }
    if (expression instanceof Expression.Opaque opaque) {
      return opaque.function();
    }
    return expression instanceof Expression.Coordinate coordinate
        ? Integer.valueOf(coordinate.axis())
        : (Object) ((Expression.Constant) expression).value();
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

  /** Returns whether a formula cannot be evaluated, since it calls a function that is lost. */
  public static boolean isLost(Expression expression) {
    return opaqueCalls(expression).stream().anyMatch(call -> call.function().isLost());
  }

  /** Returns the axes on which a formula depends, as the bits of a number. */
  public static long axes(Expression expression) {
    long axes =
        expression instanceof Expression.Coordinate coordinate ? 1L << coordinate.axis() : 0;
    for (Expression argument : arguments(expression)) {
      axes |= axes(argument);
    }
    return axes;
  }

  /** Returns a formula with others in place of its coordinates, simplified. */
  public static Expression substituted(Expression expression, IntFunction<Expression> coordinates) {
    if (expression instanceof Expression.Coordinate coordinate) {
      return coordinates.apply(coordinate.axis());
    }
    List<Expression> arguments = new ArrayList<>();
    for (Expression argument : arguments(expression)) {
      arguments.add(substituted(argument, coordinates));
    }
    if (expression instanceof Expression.Opaque opaque) {
      Expression call =
          new Expression.Opaque(opaque.name(), opaque.function(), List.copyOf(arguments));
      return areConstant(arguments) ? new Expression.Constant(call.at()) : call;
    }
    return expression instanceof Expression.Call call
        ? Simplifier.apply(call.operator(), arguments.toArray(new Expression[0]))
        : expression;
  }

  /** Returns a formula on the line along an axis through a point, as a function of x. */
  public static Expression along(Expression expression, int axis, double[] point) {
    return substituted(
        expression,
        other ->
            other == axis ? new Expression.Coordinate(0) : new Expression.Constant(point[other]));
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
