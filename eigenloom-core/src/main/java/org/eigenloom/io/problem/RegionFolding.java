package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Expression.Constant;
import org.eigenloom.core.formula.Expression.Coordinate;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.operator.ScalarOperator;

/** Writes a region as {@code if} terms of the coefficients, where patches cannot follow it. */
final class RegionFolding {
  private static final Expression ZERO = new Constant(0);

  private RegionFolding() {}

  /** Returns the coefficients that are the inner ones where a test holds, and else the outer. */
  static ScalarOperator fold(
      Expression test, ScalarOperator inner, ScalarOperator outer, int dimension) {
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
    return new ScalarOperator(
        outer.key(),
        List.copyOf(diffusion),
        choose(test, inner.potential(), outer.potential()),
        choose(test, inner.density(), outer.density()),
        List.copyOf(vector));
  }

  /** Returns the test that a point lies in a box or a ball. */
  static Expression inside(Extent extent) {
    if (extent instanceof Extent.Ball ball) {
      Expression distance = Simplifier.distance(ball.center());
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
        Double.isFinite(low)
            ? Expression.call(Operation.GREATER, value, new Constant(low))
            : always,
        Double.isFinite(high)
            ? Expression.call(Operation.LESS, value, new Constant(high))
            : always);
  }

  private static Expression and(Expression a, Expression b) {
    return Simplifier.is(a, 1)
        ? b
        : Simplifier.is(b, 1) ? a : Simplifier.apply(Operation.AND, a, b);
  }

  private static Expression choose(Expression test, Expression inner, Expression outer) {
    return inner.equals(outer) ? outer : Simplifier.apply(Operation.IF, test, inner, outer);
  }

  private static Expression entry(ScalarOperator material, int k, int dimension) {
    List<Expression> diffusion = material.diffusion();
    if (diffusion.size() > 1) {
      return diffusion.get(k);
    }
    return k / dimension == k % dimension ? diffusion.get(0) : ZERO;
  }

  private static Expression component(ScalarOperator material, int axis) {
    return material.vectorPotential().isEmpty() ? ZERO : material.vectorPotential().get(axis);
  }
}
