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
    while (first < lines.size() && !isFirstRow(first)) {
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
    return IntStream.range(0, lines.size())
        .filter(line -> Arrays.binarySearch(rows, line) < 0)
        .filter(line -> !lines.isRule(line) || isLabelledRow(line) || isMissingValue(line))
        .toArray();
  }

  private boolean isMissingValue(int line) {
    boolean cell = !lines.content(line).isBlank();
    boolean gap = lines.whole(line).isBlank() && line > rows[0] && line < rows[rows.length - 1];
    return shape.valueColumns().length == 1 && (cell || gap);
  }

  /** A title may hold numbers too, so an odd row counts only right below a header. */
  private boolean isFirstRow(int line) {
    List<String> cells = cells(line);
    return shape.hasValues(cells)
        && (shape.isTypical(cells) || isBelowHeader(line) || isBelowWords(line, cells.size()))
        && !(shape.labelWords() > 0 && isAboveHeader(line));
  }

  /** Among rows of words and numbers, only the header after it tells a title such as "Run 7". */
  private boolean isAboveHeader(int line) {
    return !isBelowHeader(line)
        && IntStream.range(line + 1, Math.min(lines.size(), line + TableHeader.REACH))
            .mapToObj(next -> shape.separator().split(lines.uncommented(next)))
            .anyMatch(
                cells ->
                    cells.stream().noneMatch(syntax::isValue)
                        && cells.stream().anyMatch(syntax::isCaption));
  }

  /**
   * Where spaces part the cells any sentence has words, so there it must be about as wide as the
   * line.
   */
  private boolean isBelowHeader(int line) {
    List<String> names = cellsAbove(line);
    boolean spaced = shape.separator() == CellSeparator.SPACE;
    return spaced
        ? names.size() <= cells(line).size() + 1 && names.stream().anyMatch(syntax::isName)
        : names.stream().anyMatch(syntax::isCaption);
  }

  /** Returns whether the line above has a word for each of so many cells, as any header has. */
  private boolean isBelowWords(int line, int width) {
    List<String> names = cellsAbove(line);
    return shape.separator() != CellSeparator.SPACE
        && names.size() == width
        && names.stream().allMatch(syntax::isWord);
  }

  /** Returns the cells of the nearest line above that has content, with no words joined. */
  private List<String> cellsAbove(int line) {
    int above = lines.above(line);
    return above < 0 ? List.of() : shape.separator().split(lines.content(above));
  }

  private boolean isLabelledRow(int line) {
    return !shape.isValueColumn(0) && shape.hasValues(shape.cells(lines.whole(line)));
  }

  /** Where formulas are allowed, words in every column of values are more likely a slip in one. */
  private boolean isFooter(int line) {
    int[] columns = shape.valueColumns();
    boolean rowLike =
        syntax.formulas()
            && columns.length > 1
            && shape.separator() != CellSeparator.SPACE
            && Arrays.stream(columns)
                .noneMatch(column -> RowShape.cell(cells(line), column).isEmpty());
    return (!rowLike || lines.isRule(line))
        && lines.content(line).chars().noneMatch(Character::isDigit)
        && cells(line).stream()
            .noneMatch(cell -> CellSyntax.isFailed(cell) || syntax.isValue(cell));
  }

  /** Refuses to take a damaged first row for a title. A line that counts the rows may stand. */
  private void requireNoRowAbove() {
    int line = lines.above(rows[0]);
    List<String> cells = cellsAbove(rows[0]);
    if (cells.isEmpty() || cells.equals(List.of("" + rows.length))) {
      return;
    }
    boolean wide =
        cells.size() >= shape.end()
            && cells.stream()
                .skip(shape.end())
                .allMatch(cell -> cell.isEmpty() || syntax.isWord(cell));
    boolean rowLike =
        wide && (shape.separator() != CellSeparator.SPACE || !syntax.isWord(cells.get(0)));
    boolean suspect = (isBelowHeader(line) || rowLike) && cells.stream().anyMatch(syntax::isValue);
    // A stray tab shifts a whole row.
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    boolean shifted = cells.get(0).isEmpty() && shape.hasValues(filled);
    if (suspect || shifted || cells.stream().allMatch(CellSyntax::isFailed)) {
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
