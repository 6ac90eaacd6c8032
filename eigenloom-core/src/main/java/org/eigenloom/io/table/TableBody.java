package org.eigenloom.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;

/**
 * Finds the lines that are rows: from the first that looks like most, to the last with a value.
 * Every line with content between them is a row, so a damaged one is reported and never skipped.
 */
final class TableBody {
  private final RowLines lines;
  private final RowShape shape;
  private final CellSyntax syntax;
  private final int[] rows;

  TableBody(String file, RowLines lines, RowShape shape, CellSyntax syntax) {
    this.lines = lines;
    this.shape = shape;
    this.syntax = syntax;
    int first = 0;
    while (first < lines.size() && !shape.matches(cells(first))) {
      first++;
    }
    if (first == lines.size()) {
      throw noRows();
    }
    int last = lines.size() - 1;
    while (last > first && isFooter(last)) {
      last--;
    }
    rows = IntStream.rangeClosed(first, last).filter(line -> !lines.isBlank(line)).toArray();
    if (rows.length > TableLimits.MOST_ROWS) {
      throw TableLimits.tooMany(file);
    }
    requireNoRowAbove();
  }

  /** Returns the line of each row. */
  int[] rows() {
    return rows;
  }

  List<String> cells(int line) {
    return shape.cells(lines.content(line));
  }

  /**
   * Returns the lines that are neither rows nor plainly comments: text above and below the rows, a
   * row whose label starts like a comment, and in a single column a line without its value.
   */
  int[] skipped() {
    boolean single = shape.valueColumns().length == 1;
    return IntStream.range(0, lines.size())
        .filter(line -> Arrays.binarySearch(rows, line) < 0)
        .filter(
            line ->
                lines.whole(line).chars().allMatch(c -> " \t,;|\"".indexOf(c) >= 0)
                    ? single
                        && line > rows[0]
                        && (line < rows[rows.length - 1] || !lines.whole(line).isBlank())
                    : !lines.isRule(line) || isLabelledRow(line))
        .toArray();
  }

  private boolean isLabelledRow(int line) {
    return !shape.isValueColumn(0) && shape.matches(shape.cells(lines.whole(line)));
  }

  private boolean isFooter(int line) {
    return lines.content(line).chars().noneMatch(Character::isDigit)
        && cells(line).stream()
            .noneMatch(cell -> CellSyntax.isFailed(cell) || syntax.isValue(cell));
  }

  /** Refuses to take a damaged first row for a title. A line that counts the rows may stand. */
  private void requireNoRowAbove() {
    int line = lines.above(rows[0]);
    List<String> cells = line < 0 ? List.of() : shape.separator().split(lines.content(line));
    if (cells.isEmpty() || cells.equals(List.of("" + rows.length))) {
      return;
    }
    int before = lines.above(line);
    boolean belowHeader =
        before >= 0
            && shape.separator().split(lines.content(before)).stream().anyMatch(syntax::isName);
    boolean wide =
        cells.size() >= shape.end()
            && cells.stream()
                .skip(shape.end())
                .allMatch(cell -> cell.isEmpty() || syntax.isWord(cell));
    boolean rowLike =
        wide && (shape.separator() != CellSeparator.SPACE || !syntax.isWord(cells.get(0)));
    boolean suspect = (belowHeader || rowLike) && cells.stream().anyMatch(syntax::isValue);
    if (suspect || cells.stream().allMatch(CellSyntax::isFailed)) {
      String numbers = Words.count(shape.valueColumns().length, "finite number");
      String cause = Words.quote(lines.content(line).strip()) + " is not a row of " + numbers;
      throw lines.fault(line, cause + ". Correct it, or start the line with # if it is a title.");
    }
  }

  private BadFile noRows() {
    int line = lines.above(lines.size());
    String last =
        line < 0 ? "" : " Its last line is " + Words.quote(lines.content(line).strip()) + ".";
    return lines.fault(
        line, "The file has no row of numbers." + last + " Write rows such as 0.5, 1.25.");
  }

  /** Returns the fault of a row with too few cells or too many. */
  BadFile ragged(int line) {
    return lines.fault(
        line,
        ("%s is unlike most rows, which have %s. Correct it, or start the line with #."
                + " Decimal commas need semicolons between the cells.")
            .formatted(
                Words.quote(lines.content(line).strip()),
                Words.count(shape.valueColumns().length, "number")));
  }
}
