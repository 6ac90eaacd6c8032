package org.eigenloom.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Puts the user's text and numbers into messages. */
public final class Words {

  /** Enough to recognise a piece of input, and short enough for one line. */
  static final int LONGEST_EXCERPT = 60;

  private Words() {}

  /** Returns a short, printable form of the text between quotation marks. */
  public static String quote(String text) {
    return "\"" + excerpt(text) + "\"";
  }

  /** Returns the start of the text, on one line and without control characters. */
  public static String excerpt(String text) {
    return printable(
        text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text);
  }

  /** Replaces control characters, which a terminal would obey, by spaces. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  /** Returns a number to at most ten digits, without trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e10);
    return plain ? rounded.toPlainString() : scientific(rounded);
  }

  static String scientific(BigDecimal number) {
    return number.scaleByPowerOfTen(-exponent(number)).toPlainString() + "e" + exponent(number);
  }

  /** Returns the power of ten of the leading digit. */
  static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  /** Returns a count with its noun, such as "1 row" or "3 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a name with its unit in brackets, if there is one. */
  public static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** Returns parameters as "a = 1, b = 2". */
  public static String assignments(Map<String, Double> values) {
    StringJoiner text = new StringJoiner(", ");
    for (Map.Entry<String, Double> value : values.entrySet()) {
      text.add(value.getKey() + " = " + number(value.getValue()));
    }
    return text.toString();
  }

  /** Writes a number for a message, with six digits at most. */
  public static String brief(double value) {
    return String.format(Locale.ROOT, "%.6g", value)
        .replaceFirst("(\\.\\d*?)0*(e|$)", "$1$2")
        .replaceFirst("\\.(e|$)", "$1");
  }

  /** Writes a point, as in "(1, 2.5)". */
  public static String point(double[] coordinates) {
    return Arrays.stream(coordinates)
        .mapToObj(Words::number)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
