package org.eigenloom.io.saved;

/** What is wrong inside a saved solution, as a phrase without a full stop. */
final class DamagedFile extends RuntimeException {
  private static final long serialVersionUID = 1L;

  DamagedFile(String phrase) {
    super(phrase);
  }
}
