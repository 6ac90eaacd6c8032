package org.eigenloom.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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

  /** Each separator is tried on so many lines. */
  private static final int TRIED_LINES = 100;

  private static final String OPENING = "([";
  private static final String CLOSING = ")]";

  private final char symbol;

  CellSeparator(char symbol) {
    this.symbol = symbol;
  }

  boolean isBlank() {
    return Character.isWhitespace(symbol);
  }

  /**
   * Returns the separator that most of the lines of numbers show, unless another parts most of them
   * into more values or fewer other cells. Labels hold all kinds of signs.
   */
  static CellSeparator of(List<String> lines, CellSyntax syntax) {
    List<CellSeparator> votes =
        lines.stream().flatMap(line -> shownBy(line, syntax).stream()).toList();
    List<CellSeparator> candidates = List.of(SPACE, TABS, COMMA, SEMICOLON, BAR);
    CellSeparator best =
        Collections.max(
            candidates, Comparator.comparingInt(each -> Collections.frequency(votes, each)));
    best = best == TABS && votes.contains(SPACE) ? SPACE : best;
    List<String> tried = lines.subList(0, Math.min(TRIED_LINES, lines.size()));
    for (CellSeparator other : candidates) {
      CellSeparator leader = best;
      long wins =
          tried.stream()
              .filter(line -> other.count(line, syntax).beats(leader.count(line, syntax)))
              .count();
      best = 2 * wins > tried.size() ? other : best;
    }
    boolean even =
        lines.stream().map(line -> line.chars().filter(c -> c == '\t').count()).distinct().count()
            == 1;
    return best == TABS && even ? TAB : best;
  }

  /** How many cells of a line are values, and how many are not. */
  private record CellCount(long values, long others) {
    /** Values alone are never beaten, since "1 -2" is one formula as well as two numbers. */
    boolean beats(CellCount rival) {
      boolean cleaner = values - others >= rival.values - rival.others;
      return rival.others > 0
          && values > 0
          && (values > rival.values
              ? cleaner || rival.values == 0
              : values == rival.values && others < rival.others);
    }
  }

  private CellCount count(String line, CellSyntax syntax) {
    List<String> cells = split(line).stream().filter(cell -> !cell.isEmpty()).toList();
    long values = cells.stream().filter(syntax::isValue).count();
    return new CellCount(values, cells.size() - values);
  }

  private static Optional<CellSeparator> shownBy(String line, CellSyntax syntax) {
    if (line.indexOf(';') >= 0) {
      return Optional.of(SEMICOLON);
    }
    if (line.indexOf('|') >= 0) {
      return Optional.of(BAR);
    }
    boolean tabbed = line.strip().indexOf('\t') >= 0;
    if (hasGap(line, syntax)
        || (tabbed
            && TABS.split(line).stream()
                .allMatch(
                    cell ->
                        cell.indexOf(',') < 0 || (!cell.endsWith(",") && syntax.isValue(cell))))) {
      return Optional.of(tabbed ? TABS : SPACE);
    }
    return line.indexOf(',') >= 0 ? Optional.of(COMMA) : Optional.empty();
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
        String cell = unquoted(line.substring(start, i).strip());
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

  /** Within quotes, two quotes stand for one. */
  private static String unquoted(String cell) {
    boolean enclosed = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return (enclosed
            ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
            : cell.replace("\"", ""))
        .strip();
  }

  /** Returns whether blanks alone part two values, so that a comma must be a decimal one. */
  private static boolean hasGap(String line, CellSyntax syntax) {
    List<String> words = SPACE.split(line);
    return IntStream.range(1, words.size())
        .anyMatch(
            i ->
                !words.get(i - 1).endsWith(",")
                    && !words.get(i).startsWith(",")
                    && syntax.isValue(words.get(i - 1))
                    && syntax.isValue(words.get(i)));
  }
}
