package org.eigenloom.core.formula;

/** A fault in a formula, in plain sentences. The caller knows which key stated the formula. */
public final class BadFormula extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Describes the cause and the remedy. */
  public BadFormula(String message) {
    super(message);
  }
}
