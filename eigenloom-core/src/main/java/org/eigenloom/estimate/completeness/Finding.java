package org.eigenloom.estimate.completeness;

/** How a search for a place that could hold a state ends. */
sealed interface Finding {
  Finding CLEAR = new Clear();
  Finding UNDECIDED = new Undecided();

  /** There is no such place. */
  record Clear() implements Finding {}

  /** The bounds fail at this point. */
  record Witness(double[] point) implements Finding {}

  /** The search ran out of cells, with neither a proof nor a witness. */
  record Undecided() implements Finding {}
}
