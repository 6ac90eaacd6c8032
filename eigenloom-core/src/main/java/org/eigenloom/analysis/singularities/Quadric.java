package org.eigenloom.analysis.singularities;

import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** The polynomial constant + linear' x + x' square x, read from a formula however it is spelled. */
record Quadric(double constant, double[] linear, double[] square) {

  /** Returns the polynomial that a formula is, or null if it is none of degree 2 at most. */
  static @Nullable Quadric of(Expression formula, int d) {
    if (formula instanceof Expression.Constant constant) {
      return new Quadric(constant.value(), new double[d], new double[d * d]);
    }
    if (formula instanceof Expression.Coordinate coordinate) {
      Quadric axis = new Quadric(0, new double[d], new double[d * d]);
      axis.linear[coordinate.axis()] = 1;
      return axis;
    }
    if (!(formula instanceof Expression.Call call)) {
      return null;
    }
    List<Expression> arguments = call.arguments();
    return switch (call.operator()) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, NEGATE -> {
        Quadric left = of(arguments.get(0), d);
        Quadric right = left == null || arguments.size() == 1 ? left : of(arguments.get(1), d);
        yield left == null || right == null ? null : combine(call, left, right);
      }
      default -> null;
    };
  }

  private static @Nullable Quadric combine(Expression.Call call, Quadric left, Quadric right) {
    return switch (call.operator()) {
      case ADD -> left.plus(1, right);
      case SUBTRACT -> left.plus(-1, right);
      case NEGATE -> left.scaled(-1);
      case MULTIPLY -> left.times(right);
      case DIVIDE -> right.degree() == 0 ? left.scaled(1 / right.constant) : null;
      default -> right.degree() == 0 && right.constant == 2 ? left.times(left) : null;
    };
  }

  int degree() {
    return Vectors.largest(square) > 0 ? 2 : Vectors.largest(linear) > 0 ? 1 : 0;
  }

  private Quadric plus(double factor, Quadric other) {
    double[] slopes = Vectors.step(linear, factor, other.linear);
    double[] curvatures = Vectors.step(square, factor, other.square);
    return new Quadric(constant + factor * other.constant, slopes, curvatures);
  }

  private Quadric scaled(double factor) {
    return new Quadric(0, new double[linear.length], new double[square.length]).plus(factor, this);
  }

  private @Nullable Quadric times(Quadric other) {
    if (degree() + other.degree() > 2) {
      return null;
    }
    Quadric sum = scaled(other.constant).plus(constant, new Quadric(0, other.linear, other.square));
    int d = linear.length;
    for (int k = 0; k < d * d; k++) {
      sum.square[k] +=
          (linear[k / d] * other.linear[k % d] + linear[k % d] * other.linear[k / d]) / 2;
    }
    return sum;
  }
}
