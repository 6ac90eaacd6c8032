package org.eigenloom.analysis.symmetry;

/**
 * The modes that each element of a {@link Symmetry} multiplies by one and the same number.
 *
 * @param label its name in a result
 * @param odd the mirrors that change the modes' sign, as the bits of a number
 * @param angle the phase by which the least rotation turns them
 */
public record SymmetryClass(String label, int odd, double angle) {
  /** The one class of a problem that has no symmetry. */
  public static final SymmetryClass ALL = new SymmetryClass("", 0, 0);

  /** Returns whether this is one of several classes, and not that of all modes. */
  public boolean isProper() {
    return !label.isEmpty();
  }

  /** Returns whether the modes vanish on a mirror. Otherwise their flux does. */
  public boolean isOdd(int mirror) {
    return (odd >> mirror & 1) == 1;
  }

  /** Returns whether the modes are complex. Each then stands for two real ones. */
  public boolean isComplex() {
    return angle % Math.PI != 0;
  }
}
