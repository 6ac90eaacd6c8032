package org.eigenloom.problem.geometry;

/** A fault in a shape, in plain sentences. The caller knows which key stated the shape. */
public final class BadShape extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Describes the cause and the remedy. */
  public BadShape(String message) {
    super(message);
  }
}
