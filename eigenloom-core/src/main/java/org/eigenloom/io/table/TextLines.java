package org.eigenloom.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The lines of a table's text, counted from 0, without a copy of each. A cell in quotes may hold
 * line breaks: its row is then one line, and those that it runs over keep their numbers.
 */
final class TextLines {
  /** A quote that is not closed within so many characters is a stray one. */
  private static final int LONGEST_CELL = 5000;

  /**
   * A line that ends within a quoted cell, and the rest of its row. A ditto mark, which stands
   * alone in its cell, neither opens nor closes one.
   */
  private static final Pattern BROKEN_ROW =
      Pattern.compile(
          "(?:[^\"\\n]++|\"[^\"\\n]*+\")*+(?<![^,;|\\t\\n])\"(?![,;|\\t])[^\"\\n]++\\n"
              + "[^\"]{0,"
              + LONGEST_CELL
              + "}+(?<![,;|\\t])\"(?![^,;|\\t\\n])[^\\n]*+");

  private final String text;

  /** Where each line starts, and after them where one more would. */
  private final int[] starts;

  /** Takes a text whose lines end in a line feed alone. */
  TextLines(String file, String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    Matcher broken = BROKEN_ROW.matcher(text).useTransparentBounds(true);
    for (int start = 0, line = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      int breaks = 0;
      if (count('"', start, end) % 2 == 1 && broken.region(start, text.length()).lookingAt()) {
        end = broken.end();
        breaks = count('\n', start, end);
      }
      if (end - start > TableLimits.LONGEST_LINE) {
        throw TableLimits.tooLong(file, line);
      }
      if (line >= TableLimits.MOST_LINES) {
        throw TableLimits.tooMany(file);
      }
      start = end + 1;
      for (int i = 0; i <= breaks; i++, line++) {
        found.add(start);
      }
    }
    starts = found.build().toArray();
  }

  int size() {
    return starts.length - 1;
  }

  /** Returns a line. One that a row has run over is an empty comment. */
  String get(int line) {
    return starts[line] == starts[line + 1]
        ? "#"
        : text.substring(starts[line], starts[line + 1] - 1).replace('\n', ' ');
  }

  private int count(char wanted, int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      count += text.charAt(i) == wanted ? 1 : 0;
    }
    return count;
  }
}
