package org.eigenloom.solve.adaptive;

import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.solve.Outcome;
import org.eigenloom.space.selection.SizedPatches;

/** What follows a round of the adaptive loop. */
sealed interface Decision {
  /** Returns a sentence for the log, or an empty string. */
  String note();

  /** Another round on the same layout, with these patches. */
  record Refine(String note, SizedPatches patches) implements Decision {}

  /** A new layout, unless there have been too many: then the solve ends with the failure. */
  record LayOut(String note, LayoutPlan plan, String failure) implements Decision {
    LayOut(String note, LayoutPlan plan) {
      this(note, plan, "No layout of patches suits the problem.");
    }
  }

  /**
   * The end of the solve.
   *
   * @param obstacle why it ends early, or an empty string
   * @param complete whether it is known that no state was passed over
   */
  record Stop(String note, String obstacle, boolean complete) implements Decision {
    Stop(String obstacle) {
      this("", obstacle, false);
    }

    /** Returns the warning for an end at which some estimate, given by its name, is too large. */
    String shortfall(double tolerance, String name, double estimate) {
      return Outcome.shortfall(tolerance, name, estimate, obstacle);
    }
  }
}
