package org.eigenloom.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What most rows of a table look like: how their cells are parted, and which hold values. */
final class RowShape {
  private static final Pattern ONE_NUMBER = Pattern.compile("\"?[-+]?\\d+(,\\d[-+\\deEdD]*)?\"?");

  private final CellSyntax syntax;
  private final CellSeparator separator;

  /** How many words most rows start with, where spaces part both the cells and a label's words. */
  private final int labelWords;

  /** The columns in which at least half of the rows have a value. */
  private final BitSet values = new BitSet();

  RowShape(RowLines lines, CellSyntax syntax) {
    this.syntax = syntax;
    List<String> sample = lines.sample();
    CellSeparator found = CellSeparator.of(sample, syntax);
    boolean single =
        syntax.leastColumns() == 1
            && found == CellSeparator.COMMA
            && (isOneColumn(lines, sample) || hasSpacedHeader(lines));
    separator = single ? CellSeparator.SPACE : found;
    List<String> rows = withValues(sample, syntax.leastColumns());
    rows = rows.isEmpty() ? withValues(sample, 1) : rows;
    int[] leading =
        rows.stream().mapToInt(line -> leadingWords(separator.split(line))).sorted().toArray();
    labelWords =
        separator == CellSeparator.SPACE && leading.length > 0 ? leading[leading.length / 2] : 0;
    List<List<String>> split = rows.stream().map(this::cells).toList();
    int width = split.stream().mapToInt(List::size).max().orElse(0);
    int[] valueCounts = new int[width];

    for (List<String> cells : split) {
      for (int column = 0; column < cells.size(); column++) {
        valueCounts[column] += syntax.isValue(cells.get(column)) ? 1 : 0;
      }
    }
    for (int column = 0; column < width; column++) {
      values.set(column, 2 * valueCounts[column] >= rows.size());
    }
  }

  CellSeparator separator() {
    return separator;
  }

  /**
   * Returns how many words the first cell has in most rows if it is a label of words, or else 0.
   */
  int labelWords() {
    return labelWords;
  }

  /** Returns the columns in which most rows have a value. */
  int[] valueColumns() {
    return values.stream().toArray();
  }

  boolean isValueColumn(int column) {
    return values.get(column);
  }

  /** Returns the number of columns up to the last one of values. */
  int end() {
    return values.length();
  }

  /** Returns the cells of a row. */
  List<String> cells(String line) {
    List<String> cells = separator.split(line);
    return labelWords == 0 ? cells : joined(cells, leadingWords(cells));
  }

  /** Returns cells with so many of the first as one. */
  static List<String> joined(List<String> cells, int count) {
    List<String> joined = new ArrayList<>(cells.subList(count, cells.size()));
    joined.add(0, String.join(" ", cells.subList(0, count)));
    return joined;
  }

  /** Returns whether cells have a value wherever most rows do. */
  boolean hasValues(List<String> cells) {
    return !values.isEmpty()
        && values.stream().allMatch(column -> syntax.isValue(cell(cells, column)));
  }

  /** Returns whether cells have a value nowhere else, and a label if spaces part it from them. */
  boolean isTypical(List<String> cells) {
    return (labelWords == 0 || !cells.get(0).isEmpty())
        && IntStream.range(0, cells.size())
            .allMatch(column -> values.get(column) || !syntax.isValue(cells.get(column)));
  }

  /** Returns a cell, which is empty beyond the end of a row. */
  static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  private List<String> withValues(List<String> lines, int least) {
    return lines.stream()
        .filter(line -> separator.split(line).stream().filter(syntax::isValue).count() >= least)
        .toList();
  }

  /** Returns whether a header names a label and one column, with a space between and no comma. */
  private boolean hasSpacedHeader(RowLines lines) {
    return IntStream.range(0, Math.min(lines.size(), RowLines.SAMPLE))
        .mapToObj(lines::content)
        .filter(line -> !line.isBlank() && !syntax.mayHoldValue(line))
        .findFirst()
        .filter(line -> !line.contains(","))
        .map(CellSeparator.SPACE::split)
        .filter(names -> names.size() == 2 && names.stream().anyMatch(syntax::isName))
        .isPresent();
  }

  private int leadingWords(List<String> cells) {
    return (int) cells.stream().takeWhile(syntax::isWord).count();
  }

  /** Returns whether commas are the decimal marks of a single column. */
  private static boolean isOneColumn(RowLines lines, List<String> sample) {
    if (!sample.stream().map(String::strip).allMatch(ONE_NUMBER.asMatchPredicate())) {
      return false;
    }
    int first = 0;
    while (!ONE_NUMBER.matcher(lines.content(first).strip()).matches()) {
      first++;
    }
    return lines.above(first) < 0
        ? sample.stream().anyMatch(line -> !line.contains(",") || line.strip().startsWith("\""))
        : !lines.content(lines.above(first)).contains(",");
  }
}
