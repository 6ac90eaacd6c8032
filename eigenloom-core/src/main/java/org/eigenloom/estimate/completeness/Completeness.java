package org.eigenloom.estimate.completeness;

/**
 * Whether a result was shown to pass over no state.
 *
 * @param reason a sentence on why it was not, or an empty string if it was
 */
public record Completeness(String reason) {
  /** No state is missing. */
  public static final Completeness SHOWN = new Completeness("");

  /** For a result on which the check was not made. */
  public static final Completeness UNCHECKED = new Completeness("The check was not made.");

  /** Returns a sentence on what is known. */
  public String describe() {
    return isShown()
        ? "No state is missing."
        : "It was not shown that no state is missing. " + reason;
  }

  /** Returns whether no state is missing, by the bounds. */
  public boolean isShown() {
    return reason.isEmpty();
  }
}
