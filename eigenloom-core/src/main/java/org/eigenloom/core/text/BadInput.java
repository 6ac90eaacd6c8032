package org.eigenloom.core.text;

/** A fault in what the user stated. The public API adds the file and line of the key. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String key;

  /**
   * Describes a fault.
   *
   * @param key the dotted problem-file key at fault, such as {@code equation.potential}, or empty
   * @param message the cause and the remedy, in plain sentences
   */
  public BadInput(String key, String message) {
    super(message);
    this.key = key;
  }

  /** Returns the dotted problem-file key at fault, or an empty string. */
  public String key() {
    return key;
  }
}
