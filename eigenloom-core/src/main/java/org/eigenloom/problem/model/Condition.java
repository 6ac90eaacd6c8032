package org.eigenloom.problem.model;

import org.eigenloom.core.formula.Expression;
import org.eigenloom.problem.operator.FiniteValues;

/** What holds on one face or edge of the domain. */
public sealed interface Condition {

  /** The function vanishes. */
  record Dirichlet() implements Condition {}

  /** The flux vanishes. */
  record Neumann() implements Condition {}

  /** Outward flux + coefficient u = 0. */
  record Robin(Expression coefficient) implements Condition {
    /** Returns the coefficient at points of the boundary, where it must be finite. */
    public double[] at(double[][] points) {
      return FiniteValues.of(coefficient, points, "boundary", "Robin coefficient");
    }
  }

  /** Both faces of a box's axis are joined: u(x + L) = exp(i waveNumber L) u(x). */
  record Periodic(double waveNumber) implements Condition {}
}
