package org.eigenloom.problem.model;

import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.problem.operator.FiniteValues;

/** What holds on one face or edge of the domain. Only a source problem has values other than 0. */
public sealed interface Condition {
  /** The value of a homogeneous condition. */
  Expression ZERO = new Expression.Constant(0);

  /** Returns the right-hand side. */
  default Expression value() {
    return ZERO;
  }

  /** Returns whether the right-hand side is 0. */
  default boolean isHomogeneous() {
    return Simplifier.is(value(), 0);
  }

  /** Returns this condition with the right-hand side 0. */
  default Condition homogeneous() {
    if (this instanceof Robin robin) {
      return new Robin(robin.coefficient());
    }
    return this instanceof Dirichlet
        ? new Dirichlet()
        : this instanceof Neumann ? new Neumann() : this;
  }

  /** Returns the right-hand side at points of the boundary, where it must be finite. */
  default double[] valueAt(double[][] points) {
    return FiniteValues.of(value(), points, "boundary", "boundary value");
  }

  /** The function has the value. */
  record Dirichlet(Expression value) implements Condition {
    /** The function vanishes. */
    public Dirichlet() {
      this(ZERO);
    }
  }

  /** The outward flux has the value. */
  record Neumann(Expression value) implements Condition {
    /** The flux vanishes. */
    public Neumann() {
      this(ZERO);
    }
  }

  /** Outward flux + coefficient u = value. */
  record Robin(Expression coefficient, Expression value) implements Condition {
    /** Outward flux + coefficient u = 0. */
    public Robin(Expression coefficient) {
      this(coefficient, ZERO);
    }

    /** Returns the coefficient at points of the boundary, where it must be finite. */
    public double[] at(double[][] points) {
      return FiniteValues.of(coefficient, points, "boundary", "Robin coefficient");
    }
  }

  /** Both faces of a box's axis are joined: u(x + L) = exp(i waveNumber L) u(x). */
  record Periodic(double waveNumber) implements Condition {}
}
