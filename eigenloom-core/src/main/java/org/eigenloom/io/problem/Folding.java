package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.formula.Algebra;
import org.eigenloom.formula.Expression;
import org.eigenloom.formula.Expression.Constant;
import org.eigenloom.formula.Expression.Coordinate;
import org.eigenloom.formula.Operator;
import org.eigenloom.model.Coefficients;
import org.eigenloom.model.Extent;

/** Writes a region as {@code if} terms of the coefficients, where patches cannot follow it. */
final class Folding {
  private static final Expression ZERO = new Constant(0);

  private Folding() {}

  /** Returns the coefficients that are the inner ones where a test holds, and else the outer. */
  static Coefficients fold(Expression test, Coefficients inner, Coefficients outer, int dimension) {
    int entries = Math.max(inner.diffusion().size(), outer.diffusion().size());
    List<Expression> diffusion = new ArrayList<>();
    for (int k = 0; k < entries; k++) {
      diffusion.add(choose(test, entry(inner, k, dimension), entry(outer, k, dimension)));
    }
    int components = Math.max(inner.vectorPotential().size(), outer.vectorPotential().size());
    List<Expression> vector = new ArrayList<>();
    for (int axis = 0; axis < components; axis++) {
      vector.add(choose(test, component(inner, axis), component(outer, axis)));
    }
    return new Coefficients(
        outer.key(),
        List.copyOf(diffusion),
        choose(test, inner.potential(), outer.potential()),
        choose(test, inner.density(), outer.density()),
        List.copyOf(vector));
  }

  /** Returns the test that a point lies in a box or a ball. */
  static Expression inside(Extent extent) {
    if (extent instanceof Extent.Ball ball) {
      Expression distance = Algebra.distance(ball.center());
      return between(
          ball.innerRadius() > 0 ? ball.innerRadius() : Double.NEGATIVE_INFINITY,
          distance,
          ball.radius());
    }
    Extent.Box box = (Extent.Box) extent;
    Expression test = new Constant(1);
    for (int axis = 0; axis < box.dimension(); axis++) {
      test = and(test, between(box.low()[axis], new Coordinate(axis), box.high()[axis]));
    }
    return test;
  }

  private static Expression between(double low, Expression value, double high) {
    Expression always = new Constant(1);
    return and(
        Double.isFinite(low) ? Expression.call(Operator.GREATER, value, new Constant(low)) : always,
        Double.isFinite(high) ? Expression.call(Operator.LESS, value, new Constant(high)) : always);
  }

  private static Expression and(Expression a, Expression b) {
    return Algebra.is(a, 1) ? b : Algebra.is(b, 1) ? a : Algebra.apply(Operator.AND, a, b);
  }

  private static Expression choose(Expression test, Expression inner, Expression outer) {
    return inner.equals(outer) ? outer : Algebra.apply(Operator.IF, test, inner, outer);
  }

  private static Expression entry(Coefficients material, int k, int dimension) {
    List<Expression> diffusion = material.diffusion();
    if (diffusion.size() > 1) {
      return diffusion.get(k);
    }
    return k / dimension == k % dimension ? diffusion.get(0) : ZERO;
  }

  private static Expression component(Coefficients material, int axis) {
    return material.vectorPotential().isEmpty() ? ZERO : material.vectorPotential().get(axis);
  }
}
