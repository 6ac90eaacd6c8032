package org.eigenloom.solve.product;

/** What follows a round on products. */
sealed interface ProductDecision {
  /** Returns a sentence for the log. */
  String note();

  /** Another round with the same functions. */
  record NextRound(String note) implements ProductDecision {}

  /** A new set, in other functions of the same networks. */
  record Rotation(String note, SetRefinement refinement) implements ProductDecision {}

  /** New networks, since the plan has changed. */
  record Retraining(String note) implements ProductDecision {}

  /** The end, with why it comes early or an empty string. */
  record Finish(String obstacle) implements ProductDecision {
    @Override
    public String note() {
      return obstacle.isEmpty() ? "No product is lacking" : "Stopping";
    }
  }
}
