package org.eigenloom.estimate;

/** The sums of the error budgets of one round, for each of the functions that it has solved for. */
public interface Estimates {
  /** Returns each function's estimate. */
  double[] own();

  /** Returns the part of that which is due to truncating the domain. */
  double[] truncation();

  /** Returns how much error refinement may leave in each function, beside its rounding. */
  double[] allowed(double tolerance);

  /** Returns the relative estimate that is held against the tolerance. */
  double worst();
}
