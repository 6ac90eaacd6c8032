package org.eigenloom.estimate.completeness;

/**
 * Whether a result was shown to pass over no state.
 *
 * @param reason a sentence on why it was not, or an empty string if it was
 */
public record Completeness(String reason) {
  /** No state is missing. */
  public static final Completeness SHOWN = new Completeness("");

  /** Returns whether no state is missing, by the bounds. */
  public boolean isShown() {
    return reason.isEmpty();
  }
}
