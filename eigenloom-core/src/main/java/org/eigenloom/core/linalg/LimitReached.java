package org.eigenloom.core.linalg;

/**
 * Unwinds work that has run out of time or memory. Whoever holds a result so far catches it; its
 * message says, in plain sentences, which limit it was.
 */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the sentences for the user. */
  public LimitReached(String message) {
    super(message);
  }
}
