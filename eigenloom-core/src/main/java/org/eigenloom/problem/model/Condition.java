package org.eigenloom.problem.model;

import org.eigenloom.core.formula.Expression;

/** What holds on one face or edge of the domain. */
public sealed interface Condition {

  /** The function vanishes. */
  record Dirichlet() implements Condition {}

  /** The flux vanishes. */
  record Neumann() implements Condition {}

  /** Outward flux + coefficient u = 0. */
  record Robin(Expression coefficient) implements Condition {}

  /** Both faces of a box's axis are joined: u(x + L) = exp(i waveNumber L) u(x). */
  record Periodic(double waveNumber) implements Condition {}
}
