package org.eigenloom.problem.geometry;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commands, numbers and flags of SVG path data, with compact forms such as "1-.5.5". */
final class SvgTokens {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  private final String data;
  private final Matcher number;
  private int position;

  SvgTokens(String data) {
    // Word processors and web pages turn a hyphen into a minus sign.
    this.data = data.replace('\u2212', '-');
    this.number = NUMBER.matcher(this.data);
  }

  boolean hasMore() {
    while (position < data.length() && isSeparator(data.charAt(position))) {
      position++;
    }
    return position < data.length();
  }

  boolean atCommand() {
    return hasMore() && "MmLlHhVvCcSsQqTtAaZz".indexOf(data.charAt(position)) >= 0;
  }

  char command() {
    if (!atCommand()) {
      throw expected("a command (M, L, H, V, C, S, Q, T, A or Z)");
    }
    return data.charAt(position++);
  }

  double number() {
    if (!hasMore() || !number.region(position, data.length()).lookingAt()) {
      throw expected("a number");
    }
    double value = Double.parseDouble(number.group());
    if (!Double.isFinite(value)) {
      throw expected("a finite number");
    }
    position = number.end();
    return value;
  }

  boolean flag() {
    if (!hasMore() || (data.charAt(position) != '0' && data.charAt(position) != '1')) {
      throw expected("an arc's flag, 0 or 1,");
    }
    return data.charAt(position++) == '1';
  }

  private BadShape expected(String what) {
    boolean more = hasMore();
    String next = more ? data.substring(position, Math.min(data.length(), position + 12)) : "";
    String found = more ? "has \"" + next.replaceAll("\\p{C}", " ") + "\"" : "ends";
    return new BadShape(
        "The path needs " + what + " at character " + (position + 1) + ", but " + found + ".");
  }

  private static boolean isSeparator(char c) {
    return c == ',' || Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
