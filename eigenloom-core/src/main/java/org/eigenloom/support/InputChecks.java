package org.eigenloom.support;

import org.eigenloom.core.formula.BadFormula;
import org.eigenloom.core.formula.FormulaParser;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;
import org.eigenloom.sweep.SweepGrid;

/** Reads and checks a command's input before any solve. Faults are {@link BadFile}s. */
public final class InputChecks {
  private InputChecks() {}

  /** Reads the value of an option, which is a number or a constant formula such as pi/2. */
  public static double number(String option, String text) {
    try {
      return FormulaParser.constant(text);
    } catch (BadFormula fault) {
      throw BadFile.of(option, Words.quote(text) + " is no number. " + fault.getMessage());
    }
  }

  /** Refuses a sweep with too many points, whose number need not fit an int. */
  public static void requireSweepSize(double points) {
    SweepGrid.requireSize(points);
  }
}
