package org.eigenloom.io.gmsh;

import org.eigenloom.problem.geometry.BadShape;

/** The words of a mesh file, read in order. Faults name the line. */
final class GmshTokens {
  private final String text;
  private int position;
  private int line = 1;

  GmshTokens(String text) {
    this.text = text;
  }

  boolean hasMore() {
    while (position < text.length() && isBlank(text.charAt(position))) {
      char c = text.charAt(position++);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", position))) {
        line++;
      }
    }
    return position < text.length();
  }

  String word() {
    if (!hasMore()) {
      throw fault("the file ends too early. Write it again with Gmsh.");
    }
    int start = position;
    while (position < text.length() && !isBlank(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  String restOfLine() {
    int start = position;
    while (position < text.length() && "\r\n".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(start, position).strip();
  }

  long integer() {
    String word = word();
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw expected("a whole number", word);
    }
  }

  /** Reads the number of items to come, each of which takes at least a character. */
  int count() {
    long count = integer();
    if (count < 0 || count > text.length() - position) {
      throw expected("a count that fits the rest of the file", Long.toString(count));
    }
    return (int) count;
  }

  double real() {
    String word = word();
    try {
      double value = Double.parseDouble(word);
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw expected("a number with a decimal point", word);
    }
    throw expected("a finite number", word);
  }

  void skip(int words) {
    for (int i = 0; i < words; i++) {
      word();
    }
  }

  BadShape expected(String what, String word) {
    String shown = word.substring(0, Math.min(word.length(), 30)).replaceAll("\\p{C}", "?");
    return fault("expected " + what + ", but found \"" + shown + "\".");
  }

  BadShape fault(String cause) {
    return new BadShape("Line " + line + " of the mesh: " + cause);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\ufeff';
  }
}
