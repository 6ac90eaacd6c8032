package org.eigenloom.estimate.completeness;

/** How a search for a place that could hold a state ends. */
sealed interface SearchFinding {
  SearchFinding CLEAR = new Clear();
  SearchFinding UNDECIDED = new Undecided();

  /** There is no such place. */
  record Clear() implements SearchFinding {}

  /** The bounds fail at this point. */
  record Witness(double[] point) implements SearchFinding {}

  /** The search ran out of cells, with neither a proof nor a witness. */
  record Undecided() implements SearchFinding {}
}
