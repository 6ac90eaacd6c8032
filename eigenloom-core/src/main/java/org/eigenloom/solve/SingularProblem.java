package org.eigenloom.solve;

import org.eigenloom.core.text.BadInput;

/** The refusal of a source problem whose operator has no inverse. */
public final class SingularProblem {
  private SingularProblem() {}

  /** Returns the error. */
  public static BadInput error() {
    return new BadInput(
        "equation.source",
        "The problem is singular: zero cannot be told from an eigenvalue of its operator, so there"
            + " is no solution or there are many. This happens with Neumann conditions on all faces"
            + " and no potential, and at a resonance. Prescribe u on a face, or change the"
            + " potential.");
  }
}
