package org.eigenloom.algebra;

/** What the solution of a discrete problem takes, known before it starts. */
public interface SolverCost {
  /** Returns about how many matrix entries a solve holds at once, beside the pencil. */
  double workspace(int size, double factorEntries);

  /** Returns about how many operations a solve takes, beside its factorisations. */
  double operations(int size, double factorEntries);
}
