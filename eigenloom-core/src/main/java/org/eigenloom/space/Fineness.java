package org.eigenloom.space;

/** The two sizes of quadrature rules. They share no node, so one checks the other. */
public enum Fineness {
  /** The rules that assemble the matrices. */
  SOLVE,

  /** The finer rules on which the result is computed and compared. */
  CHECK;

  /** Returns the number of points in place of those that the matrices need. */
  public int points(int needed) {
    return this == SOLVE ? needed : (int) (1.2 * needed) + 3;
  }
}
