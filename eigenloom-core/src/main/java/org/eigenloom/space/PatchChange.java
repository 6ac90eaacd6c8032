package org.eigenloom.space;

/** What a refinement does to a patch, with its phrase in the log. */
public enum PatchChange {
  GRADED_SPLIT("a graded split"),
  SPLIT("a split"),
  ANGULAR_ORDER("more angular features"),
  ORDER("more features"),
  POINTS("more quadrature points"),
  /** The patch is good enough. */
  NONE("nothing"),
  /** The patch is left as it is, since it can have no more angular orders. */
  EXHAUSTED("nothing");

  private final String phrase;

  PatchChange(String phrase) {
    this.phrase = phrase;
  }

  /** Returns a phrase for this change on so many patches. */
  public String on(int patches) {
    return phrase + " on " + patches + (patches == 1 ? " patch" : " patches");
  }
}
