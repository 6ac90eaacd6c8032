package org.eigenloom.core.text;

import java.util.ArrayList;
import java.util.List;

/** What stands between the cells of a row. */
enum CellSeparator {
  SPACE(' '),
  TAB('\t'),
  COMMA(','),
  SEMICOLON(';'),
  BAR('|');

  private final char symbol;

  CellSeparator(char symbol) {
    this.symbol = symbol;
  }

  /** Returns the separator that most of the lines of numbers show. */
  static CellSeparator of(List<String> lines) {
    int[] votes = new int[values().length];
    for (String line : lines) {
      if (line.indexOf(';') >= 0) {
        votes[SEMICOLON.index()]++;
      } else if (line.indexOf('|') >= 0) {
        votes[BAR.index()]++;
      } else if (hasGap(line)) {
        votes[(line.strip().indexOf('\t') >= 0 ? TAB : SPACE).index()]++;
      } else if (line.indexOf(',') >= 0) {
        votes[COMMA.index()]++;
      }
    }
    CellSeparator best = SPACE;
    for (CellSeparator separator : values()) {
      best = votes[separator.index()] > votes[best.index()] ? separator : best;
    }
    return best == TAB && votes[SPACE.index()] > 0 ? SPACE : best;
  }

  /** Returns the cells without quotes and padding. Only a visible separator makes empty ones. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : symbol;
      quoted = i < line.length() && quoted != (c == '"');
      if (!quoted && (c == symbol || (this == SPACE && c == '\t'))) {
        String cell = line.substring(start, i).replace("\"", "").strip();
        if (!cell.isEmpty() || !Character.isWhitespace(symbol)) {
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

  private int index() {
    return " \t,;|".indexOf(symbol);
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
