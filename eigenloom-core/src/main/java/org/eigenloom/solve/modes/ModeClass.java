package org.eigenloom.solve.modes;

import org.eigenloom.analysis.symmetry.SymmetryClass;

/**
 * The symmetry class of one mode.
 *
 * @param imaginary in a complex class, whether the real mode is the imaginary part, and not the
 *     real
 */
public record ModeClass(SymmetryClass symmetry, boolean imaginary) {
  /** Returns the multiples of the real and the imaginary part that the mode has after a phase. */
  double[] parts(double phase) {
    if (!symmetry.isComplex()) {
      return new double[] {Math.rint(Math.cos(phase)), 0};
    }
    double turned = imaginary ? phase - Math.PI / 2 : phase;
    return new double[] {Math.sqrt(2) * Math.cos(turned), -Math.sqrt(2) * Math.sin(turned)};
  }
}
