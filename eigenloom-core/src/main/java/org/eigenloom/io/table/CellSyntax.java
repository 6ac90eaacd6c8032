package org.eigenloom.io.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.eigenloom.core.formula.BadFormula;
import org.eigenloom.core.formula.FormulaParser;

/**
 * What a reader expects of a table's cells.
 *
 * @param leastColumns the fewest columns of numbers; only if one would do can "0,5" be one number
 * @param names the columns that it will look for, which mark a line as the header
 * @param formulas whether a constant formula such as pi/2 may stand for a number
 */
public record CellSyntax(int leastColumns, List<String> names, boolean formulas) {
  /** A date, which would pass for a difference or a quotient. */
  private static final Pattern DATE = Pattern.compile("\\d++([-/])\\d++\\1\\d++");

  private static final Pattern NUMERALS = Pattern.compile("[-+0-9.,eEdD \\t;|\"']*+");
  private static final Pattern CONSTANT = Pattern.compile("(?i)π|\\b(pi|e)\\b");

  /** A value that could not be computed, or a damaged number. */
  private static final Pattern FAILED =
      Pattern.compile("(?i)[-+]?(nan|inf|infinity|n/?a|null|none|#.*|\\*+|[.0-9]\\S*)");

  /**
   * Returns whether a cell is a number, or a formula that may stand for one. "e" is rather a label.
   */
  boolean isValue(String cell) {
    return NumberNotation.isNumber(cell)
        || (!cell.equalsIgnoreCase("e") && formula(cell).isPresent());
  }

  /** Returns whether a text could hold a value, without parsing it. */
  boolean mayHoldValue(String text) {
    return text.chars().anyMatch(Character::isDigit) || (formulas && CONSTANT.matcher(text).find());
  }

  /** Returns whether a line seems to hold values alone. */
  boolean isBare(String line) {
    return NUMERALS.matcher(formulas ? line.replaceAll("pi|[π*/]", "") : line).matches();
  }

  /** Returns whether a cell is a label, and not a value or an attempt at one. */
  boolean isWord(String cell) {
    return !cell.isEmpty() && "0123456789+-.,".indexOf(cell.charAt(0)) < 0 && !isValue(cell);
  }

  /** Returns whether a cell is one of the names, in any letter case. */
  boolean isName(String cell) {
    return names.stream().anyMatch(cell::equalsIgnoreCase);
  }

  /** Returns whether a cell is one of the names, perhaps with a unit. */
  boolean isCaption(String cell) {
    return isName(cell) || isName(TableHeader.name(cell));
  }

  static boolean isFailed(String cell) {
    return FAILED.matcher(cell).matches() && !DATE.matcher(cell).lookingAt();
  }

  /** Returns the finite value of a formula. A comma outside any brackets is a decimal one. */
  OptionalDouble formula(String cell) {
    if (!formulas || !mayHoldValue(cell) || isName(cell) || DATE.matcher(cell).matches()) {
      return OptionalDouble.empty();
    }
    String text = cell.indexOf('(') < 0 ? cell.replace(',', '.') : cell;
    try {
      double value = FormulaParser.constant(text);
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (BadFormula word) {
      return OptionalDouble.empty();
    }
  }
}
