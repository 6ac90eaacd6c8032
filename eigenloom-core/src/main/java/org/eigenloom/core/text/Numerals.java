package org.eigenloom.core.text;

import java.util.OptionalDouble;

/** Decimal numbers with a point, such as {@code 12}, {@code .5}, {@code 1e-3} or {@code 1.0D-3}. */
public final class Numerals {

  private Numerals() {}

  /** Returns where the unsigned number that starts at an index ends; that index if none does. */
  public static int end(String text, int start) {
    int end = digits(text, start);
    if (end < text.length() && text.charAt(end) == '.') {
      int fraction = digits(text, end + 1);
      end = end == start && fraction == end + 1 ? start : fraction;
    }
    if (end > start && end < text.length() && "eEdD".indexOf(text.charAt(end)) >= 0) {
      int first = afterSign(text, end + 1);
      int last = digits(text, first);
      end = last > first ? last : end;
    }
    return end;
  }

  /** Returns the value of a text that is one number with an optional sign, and nothing else. */
  public static OptionalDouble parse(String text) {
    int start = afterSign(text, 0);
    if (start == text.length() || end(text, start) != text.length()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(Double.parseDouble(text.replace('d', 'e').replace('D', 'e')));
  }

  /** Returns whether a character is one of 0 to 9. */
  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int digits(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
