package org.eigenloom.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.eigenloom.core.text.Numerals;
import org.eigenloom.core.text.Words;

/**
 * How one file writes its numbers: with a decimal point or comma, and perhaps with digits grouped
 * in threes. A cell such as 1,234 or 1.234 could be either, so the file's other cells must decide.
 */
final class NumberNotation {
  private static final Pattern UNDECIDED = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}+(?:[., '][0-9]{3}){1,20}");

  /** Fortran leaves out the E before an exponent of three digits. */
  private static final Pattern LONG_EXPONENT =
      Pattern.compile("[-+]?[0-9]?\\.[0-9]{3,}[-+][1-3][0-9]{2}");

  /** The least number that has a thousands separator. */
  private static final double THOUSAND = 1000;

  /** A whole number this many times a decimal one in its column makes the decimals doubtful. */
  private static final double GAP = 10;

  private final CellSeparator separator;
  private final Map<Integer, Magnitudes> columns = new HashMap<>();
  private boolean point;
  private boolean comma;
  private boolean grouped;

  /** What the sizes of a column's numbers say of its undecided cells. */
  private static final class Magnitudes {
    /** The first undecided cell, or an empty string. */
    String example = "";

    double largestWhole;
    double leastUndecided = Double.POSITIVE_INFINITY;
    boolean trailingZero;

    /**
     * As for 950 beside 1.251: whole numbers come near to 1000 and stop there, and the decimals
     * would be small.
     */
    boolean suggestsThousands() {
      return largestWhole >= THOUSAND / GAP
          && largestWhole < THOUSAND
          && largestWhole >= GAP * leastUndecided;
    }
  }

  NumberNotation(CellSeparator separator) {
    this.separator = separator;
  }

  /** Returns whether a cell is a number in any notation. */
  static boolean isNumber(String cell) {
    return parse(cell, '.').isPresent() || parse(cell, ',').isPresent();
  }

  /** Takes note of what a cell shows of the notation. */
  void observe(String cell, int column) {
    int lastPoint = cell.lastIndexOf('.');
    int lastComma = cell.lastIndexOf(',');
    if ((lastComma < 0 && point) || (lastPoint < 0 && comma)) {
      return;
    }
    Magnitudes sizes = columns.computeIfAbsent(column, key -> new Magnitudes());
    if (lastPoint == lastComma) {
      sizes.largestWhole = Math.max(sizes.largestWhole, Math.abs(Numerals.parse(cell).orElse(0)));
    } else if (UNDECIDED.matcher(cell).matches()) {
      sizes.example = sizes.example.isEmpty() ? cell : sizes.example;
      sizes.leastUndecided =
          Math.min(sizes.leastUndecided, Math.abs(Double.parseDouble(cell.replace(',', '.'))));
      sizes.trailingZero |= cell.endsWith("0");
    } else {
      boolean withPoint = parse(cell, '.').isPresent();
      boolean withComma = parse(cell, ',').isPresent();
      point |= withPoint;
      comma |= withComma;
      grouped |= (withPoint && lastComma >= 0) || (withComma && lastPoint >= 0);
    }
  }

  /**
   * Returns the value of a cell, once all cells have been observed.
   *
   * @throws NumberFormatException with the cause and the remedy, as the end of a sentence
   */
  double value(String cell, int column) {
    boolean hasComma = cell.indexOf(',') >= 0;
    boolean hasPoint = cell.indexOf('.') >= 0;
    // A semicolon is chosen as the separator because the comma is the decimal mark.
    boolean commaExpected = separator == CellSeparator.SEMICOLON;
    boolean decimalComma =
        comma == point
            ? (hasComma && (comma || commaExpected)) || hasThousandsPoints(column)
            : comma;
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
          (cell.isEmpty() ? "a cell is empty" : Words.quote(cell) + " is no finite number")
              + ". Correct it, or start the line with # to leave it out.");
    }
    return value.getAsDouble();
  }

  /** Returns how a column's undecided cells were read if nothing shows that to be right. */
  Optional<String> doubt(int column) {
    Magnitudes sizes = columns.get(column);
    if (point || comma || sizes == null || sizes.example.isEmpty()) {
      return Optional.empty();
    }
    boolean unexpected = separator == CellSeparator.SEMICOLON && sizes.example.contains(".");
    if (!unexpected && (separator == CellSeparator.COMMA || !sizes.suggestsThousands())) {
      return Optional.empty();
    }
    return Optional.of(
        "%s could have decimals or a thousands separator, and was read as %s. If that is wrong, write no thousands separators, or more than three decimals."
            .formatted(Words.quote(sizes.example), Words.number(value(sizes.example, column))));
  }

  /** A program that writes 950 without decimals would not keep the 0 of a decimal 1.250. */
  boolean hasThousandsPoints(int column) {
    if (point || comma || separator != CellSeparator.SEMICOLON) {
      return false;
    }
    Magnitudes sizes = columns.get(column);
    return sizes != null
        && sizes.example.contains(".")
        && sizes.trailingZero
        && sizes.suggestsThousands();
  }

  private static OptionalDouble parse(String written, char decimal) {
    int sign = written.length() - 4;
    boolean fortran =
        sign > 0
            && "+-".indexOf(written.charAt(sign)) >= 0
            && LONG_EXPONENT.matcher(written).matches();
    String cell = fortran ? written.substring(0, sign) + "e" + written.substring(sign) : written;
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
