package org.eigenloom.cli.report;

import org.eigenloom.core.text.Digits;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.SolutionView;

/** The words on pictures. */
final class PictureCaptions {

  /** A caption shows no finer a share of an eigenvalue than this. */
  private static final double FINEST = 4e-8;

  private PictureCaptions() {}

  static String coordinate(SolutionView saved, int axis) {
    return Words.withUnit(saved.domain().axes().get(axis), saved.lengthUnit());
  }

  static String eigenvalue(SolutionView saved) {
    return Words.withUnit("λ", saved.energyUnit());
  }

  /** Returns a mode's eigenvalue with its index from 1, its unit, and only supported digits. */
  static String mode(SolutionView saved, int mode) {
    if (saved.isSource()) {
      return "Solution u";
    }
    StringBuilder text = new StringBuilder("λ");
    for (char digit : Integer.toString(saved.numbers()[mode]).toCharArray()) {
      text.append((char) ('₀' + digit - '0'));
    }
    return (text + " = " + value(saved, mode) + " " + saved.energyUnit()).strip();
  }

  /** Returns the same with the mode's leading product. */
  static String labelled(SolutionView saved, int mode) {
    return mode(saved, mode) + ": " + saved.labels().get(mode);
  }

  static String value(SolutionView saved, int mode) {
    double error = Math.max(saved.estimates()[mode], FINEST * saved.scales()[mode]);
    return Digits.supported(saved.eigenvalues()[mode], error).replace('-', '−');
  }
}
