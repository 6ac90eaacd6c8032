package org.eigenloom.core.text;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * How one file writes its numbers: with a decimal point or comma, and perhaps with digits grouped
 * in threes. A cell such as 1,234 could be either, so the file's other cells must decide.
 */
final class NumberNotation {
  private static final Pattern UNDECIDED = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}+(?:[., '][0-9]{3}){1,20}");

  private boolean point;
  private boolean comma;
  private boolean grouped;

  /** A semicolon is chosen as the separator because the comma is the decimal mark. */
  private final boolean commaExpected;

  NumberNotation(CellSeparator separator) {
    commaExpected = separator == CellSeparator.SEMICOLON;
  }

  /** Returns whether a cell is a number in any notation. */
  static boolean isNumber(String cell) {
    return parse(cell, '.').isPresent() || parse(cell, ',').isPresent();
  }

  /** Takes note of what a cell shows of the notation. */
  void observe(String cell) {
    int lastPoint = cell.lastIndexOf('.');
    int lastComma = cell.lastIndexOf(',');
    if (lastPoint == lastComma || (lastComma < 0 && point) || (lastPoint < 0 && comma)) {
      return;
    }
    if (!UNDECIDED.matcher(cell).matches()) {
      point |= lastPoint >= 0 && parse(cell, '.').isPresent();
      comma |= lastComma >= 0 && parse(cell, ',').isPresent();
      grouped |= lastPoint >= 0 && lastComma >= 0;
    }
  }

  /**
   * Returns the value of a cell, once all cells have been observed.
   *
   * @throws NumberFormatException with the cause and the remedy
   */
  double value(String cell) {
    boolean hasComma = cell.indexOf(',') >= 0;
    boolean hasPoint = cell.indexOf('.') >= 0;
    boolean decimalComma = comma == point ? hasComma && (comma || commaExpected) : comma;
    if ((hasComma || (hasPoint && comma)) && UNDECIDED.matcher(cell).matches()) {
      boolean asDecimal = hasComma == decimalComma;
      if ((point && comma) || (!asDecimal && !grouped && !(hasComma && point))) {
        throw new NumberFormatException(
            Words.quote(cell)
                + " could have decimals or a thousands separator. Save the file with decimal"
                + " points and without thousands separators.");
      }
    }
    OptionalDouble value = parse(cell, decimalComma ? ',' : '.');
    if (value.isEmpty() && point && comma) {
      value = parse(cell, decimalComma ? '.' : ',');
    }
    if (value.isEmpty() || Double.isInfinite(value.getAsDouble())) {
      throw new NumberFormatException(
          (cell.isEmpty() ? "A cell is empty" : Words.quote(cell) + " is no finite number")
              + ". Correct it, or start the line with # to leave it out.");
    }
    return value.getAsDouble();
  }

  private static OptionalDouble parse(String cell, char decimal) {
    int position = cell.indexOf(decimal);
    String whole = position < 0 ? cell : cell.substring(0, position);
    char other = decimal == '.' ? ',' : '.';
    if (whole.indexOf(other) < 0 && whole.indexOf(' ') < 0 && whole.indexOf('\'') < 0) {
      return Numerals.parse(cell.replace(decimal, '.'));
    }
    if (!GROUPED.matcher(whole).matches()) {
      return OptionalDouble.empty();
    }
    String rest = position < 0 ? "" : "." + cell.substring(position + 1);
    return Numerals.parse(whole.replaceAll("[., ']", "") + rest);
  }
}
