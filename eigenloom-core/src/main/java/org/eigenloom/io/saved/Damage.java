package org.eigenloom.io.saved;

/** What is wrong inside a saved solution, as a phrase without a full stop. */
final class Damage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Damage(String phrase) {
    super(phrase);
  }
}
