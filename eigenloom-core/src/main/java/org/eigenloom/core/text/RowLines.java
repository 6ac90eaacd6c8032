package org.eigenloom.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a file of rows, counted from 0, with their comments set apart. */
final class RowLines {

  /** The layout is judged from this many lines. */
  private static final int SAMPLE = 1000;

  private static final int LONGEST = 100_000;

  /** What a spreadsheet writes for a failed formula starts like a comment, but is a cell. */
  private static final Pattern FAILED_CELL =
      Pattern.compile("#(DIV/0!|N/A|NV|[A-Z]+[!?]|#+(?=[,;]))");

  private final String file;
  private final List<String> lines = new ArrayList<>();

  RowLines(String file, String text) {
    this.file = file;
    if (text.chars().filter(c -> c == '\n').count() > 2L * NumberRows.MOST_ROWS + SAMPLE) {
      throw tooMany();
    }
    text.lines().forEach(this::add);
  }

  private void add(String line) {
    if (line.length() > LONGEST) {
      throw fault(size(), "The line is longer than the limit of " + LONGEST + " characters.");
    }
    lines.add(Typography.plain(line).strip());
  }

  int size() {
    return lines.size();
  }

  /** Returns a line without the sign that makes it a comment. */
  String uncommented(int line) {
    return lines.get(line).replaceFirst("^(#++|%++|!|//)", "");
  }

  /** Returns a line without its comment. */
  String content(int line) {
    String text = lines.get(line);
    for (String opening : List.of("\"#", "%", "//", "```")) {
      if (text.startsWith(opening)) {
        return "";
      }
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c == '#' || c == '!')
          && (i == 0 || Character.isWhitespace(text.charAt(i - 1)))
          && !FAILED_CELL.matcher(text.substring(i)).lookingAt()) {
        return text.substring(0, i).strip();
      }
    }
    return text;
  }

  boolean isBlank(int line) {
    return consistsOf(content(line), " \t,;|\"");
  }

  boolean hasDigit(int line) {
    return content(line).chars().anyMatch(Character::isDigit);
  }

  /** Returns the nearest line above that has content, or -1. */
  int above(int line) {
    int found = line - 1;
    while (found >= 0 && isBlank(found)) {
      found--;
    }
    return found;
  }

  /** Returns the last lines that are probably rows: numbers alone, unless most carry words. */
  List<String> sample() {
    List<String> all = new ArrayList<>();
    for (int line = size() - 1; line >= 0 && all.size() < SAMPLE; line--) {
      if (hasDigit(line)) {
        all.add(content(line));
      }
    }
    List<String> bare =
        all.stream().filter(line -> consistsOf(line, "0123456789.,-+eEdD \t;|\"'")).toList();
    return 2 * bare.size() >= all.size() || bare.contains(all.get(0)) ? bare : all;
  }

  BadFile tooMany() {
    return fault(
        -1, "The file has more rows than the limit of " + NumberRows.MOST_ROWS + ". Thin it out.");
  }

  BadFile fault(int line, String message) {
    return new BadFile(file, line + 1, message);
  }

  private static boolean consistsOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
