package org.eigenloom.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What stands between the cells of a row. */
enum CellSeparator {
  SPACE(' '),
  /** Any number of tabs, which align the cells. */
  TABS('\t'),
  COMMA(','),
  SEMICOLON(';'),
  BAR('|'),
  /** One tab, so that two enclose an empty cell. */
  TAB('\t');

  private static final String OPENING = "([";
  private static final String CLOSING = ")]";

  private final char symbol;

  CellSeparator(char symbol) {
    this.symbol = symbol;
  }

  boolean isBlank() {
    return Character.isWhitespace(symbol);
  }

  /** Returns the separator that most of the lines of numbers show. */
  static CellSeparator of(List<String> lines) {
    List<CellSeparator> votes = new ArrayList<>();
    int wordy = 0;
    for (String line : lines) {
      boolean tabbed = line.strip().indexOf('\t') >= 0;
      if (line.indexOf(';') >= 0) {
        votes.add(SEMICOLON);
      } else if (line.indexOf('|') >= 0) {
        votes.add(BAR);
      } else if (hasGap(line.replace("pi", "3").replace('π', '3'))
          || (tabbed && line.indexOf(',') < 0)) {
        votes.add(tabbed ? TABS : SPACE);
      } else if (line.indexOf(',') >= 0) {
        votes.add(COMMA);
      } else if (line.strip().indexOf(' ') >= 0) {
        wordy++;
      }
    }
    // A number and a word show no gap, and a title's comma must not outvote rows of them.
    if (2 * wordy > lines.size()) {
      return SPACE;
    }
    CellSeparator best = SPACE;
    for (CellSeparator separator : values()) {
      best =
          Collections.frequency(votes, separator) > Collections.frequency(votes, best)
              ? separator
              : best;
    }
    if (best != TABS) {
      return best;
    }
    boolean even =
        lines.stream().map(line -> line.chars().filter(c -> c == '\t').count()).distinct().count()
            == 1;
    return votes.contains(SPACE) ? SPACE : even ? TAB : TABS;
  }

  /**
   * Returns the cells without quotes and padding, and without empty ones at the end. Nothing parts
   * them within quotes, or within brackets as in V(x,y) and atan2(1,2).
   */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int depth = 0;
    int start = 0;
    int lastClosing = Math.max(line.lastIndexOf(')'), line.lastIndexOf(']'));
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : symbol;
      quoted = i < line.length() && quoted != (c == '"');
      if (!quoted && i <= lastClosing) {
        depth += OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 && depth > 0 ? -1 : 0;
      }
      if (!quoted
          && (depth == 0 || i > lastClosing)
          && (c == symbol || (this == SPACE && c == '\t'))) {
        String cell = line.substring(start, i).replace("\"", "").strip();
        if (!cell.isEmpty() || (this != SPACE && this != TABS)) {
          cells.add(cell);
        }
        start = i + 1;
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Returns whether blanks alone part two numbers, so that a comma must be a decimal one. */
  private static boolean hasGap(String line) {
    char last = ',';
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (!Character.isWhitespace(c)) {
        if ("0123456789.\"".indexOf(last) >= 0
            && "0123456789.\"+-".indexOf(c) >= 0
            && Character.isWhitespace(line.charAt(i - 1))) {
          return true;
        }
        last = c;
      }
    }
    return false;
  }
}
