package org.eigenloom.core.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the block of numbers in a text. Words above the block are a title or a header, and words
 * beside it are labels or notes. Within the block every row must be whole, so that a damaged row is
 * reported and never skipped.
 */
final class RowParser {

  /** A header is sought this far above the numbers, past a row of units or a rule. */
  private static final int HEADER_LINES = 4;

  private static final Pattern UNIT = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");
  private static final Pattern ONE_NUMBER = Pattern.compile("\"?[-+]?\\d+(,\\d[-+\\deEdD]*)?\"?");
  private static final Pattern FAILED =
      Pattern.compile("(?i)[-+]?(nan|inf|infinity|n/?a|null|none|#.*|\\*+|[.0-9]\\S*)");

  private final String file;
  private final RowLines lines;
  private final CellSeparator separator;

  /** The numbers of a row are its cells from the first of these up to the second. */
  private final int start;

  private final int end;

  RowParser(String file, String text, int leastColumns) {
    this.file = file;
    lines = new RowLines(file, text);
    List<String> sample = lines.sample();
    CellSeparator found = CellSeparator.of(sample);
    boolean single = leastColumns == 1 && found == CellSeparator.COMMA && isOneColumn(sample);
    separator = single ? CellSeparator.SPACE : found;
    List<List<String>> split = sample.stream().map(separator::split).toList();
    start = median(split, cells -> (int) cells.stream().takeWhile(RowParser::isWord).count());
    end = median(split, RowParser::endOfNumbers);
  }

  NumberRows parse() {
    int first = 0;
    while (first < lines.size() && !isRow(cells(first))) {
      first++;
    }
    if (first == lines.size()) {
      throw noRows();
    }
    int[] rows = rowsFrom(first);
    requireNoRowAbove(first, rows.length);
    List<String> header = header(first, cells(first).size());
    boolean numbered = !header.isEmpty() && header.get(start).isEmpty() && isIndex(rows);
    int from = numbered ? start + 1 : start;
    List<String> names = header.isEmpty() ? header : List.copyOf(header.subList(from, end));
    int[] lineNumbers = Arrays.stream(rows).map(line -> line + 1).toArray();
    return new NumberRows(file, names, units(first), columns(rows, from), lineNumbers);
  }

  private double[][] columns(int[] rows, int from) {
    NumberNotation notation = new NumberNotation(separator);
    for (int row : rows) {
      List<String> cells = cells(row);
      if (cells.size() < end
          || endOfNumbers(cells) > end
          || cells.subList(0, start).stream().anyMatch(NumberNotation::isNumber)) {
        throw ragged(row);
      }
      cells.subList(from, end).forEach(notation::observe);
    }
    double[][] columns = new double[end - from][rows.length];
    for (int i = 0; i < rows.length; i++) {
      List<String> cells = cells(rows[i]);
      try {
        for (int column = from; column < end; column++) {
          columns[column - from][i] = notation.value(cells.get(column));
        }
      } catch (NumberFormatException fault) {
        throw lines.fault(rows[i], "" + fault.getMessage());
      }
    }
    return columns;
  }

  /** Returns the lines that must be rows: all that follow, but for a closing word or rule. */
  private int[] rowsFrom(int first) {
    int last = lines.size() - 1;
    while (!lines.hasDigit(last) && cells(last).stream().noneMatch(RowParser::isFailed)) {
      last--;
    }
    int[] rows = IntStream.rangeClosed(first, last).filter(line -> !lines.isBlank(line)).toArray();
    if (rows.length > NumberRows.MOST_ROWS) {
      throw lines.tooMany();
    }
    return rows;
  }

  /** Refuses to take a damaged first row for a title. A line that counts the rows may stand. */
  private void requireNoRowAbove(int first, int count) {
    int line = lines.above(first);
    List<String> cells = line < 0 ? List.of() : cells(line);
    if (cells.isEmpty() || cells.equals(List.of("" + count))) {
      return;
    }
    int before = lines.above(line);
    boolean belowHeader = before >= 0 && cells(before).stream().anyMatch("x"::equalsIgnoreCase);
    boolean wide = cells.size() >= end && endOfNumbers(cells) <= end;
    boolean rowLike = wide && (separator != CellSeparator.SPACE || !isWord(cells.get(0)));
    boolean suspect = (belowHeader || rowLike) && cells.stream().anyMatch(NumberNotation::isNumber);
    if (suspect || cells.stream().allMatch(RowParser::isFailed)) {
      String numbers = Words.count(end - start, "finite number");
      String cause = Words.quote(lines.content(line)) + " is not a row of " + numbers;
      throw lines.fault(line, cause + ". Correct it, or start the line with # if it is a title.");
    }
  }

  /** Returns the nearest line above the numbers, comment or not, with a name for each column. */
  private List<String> header(int first, int width) {
    int tried = 0;
    for (int line = first - 1; line >= 0 && tried < HEADER_LINES; line--) {
      String text = lines.uncommented(line);
      tried += text.isBlank() ? 0 : 1;
      String bare = UNIT.matcher(text).replaceAll("");
      for (CellSeparator between : List.of(separator, CellSeparator.COMMA, CellSeparator.SPACE)) {
        List<String> names = between.split(bare);
        boolean room = between != CellSeparator.SPACE || names.size() <= width;
        boolean fits = room && names.size() >= end && bare.chars().anyMatch(Character::isLetter);
        if (fits && names.stream().noneMatch(NumberNotation::isNumber)) {
          return names;
        }
      }
    }
    return List.of();
  }

  private List<String> units(int first) {
    return UNIT.matcher(first == 0 ? "" : lines.uncommented(first - 1))
        .results()
        .map(unit -> unit.group().substring(1, unit.group().length() - 1).strip())
        .toList();
  }

  /** Data frames are saved with their row numbers, in a column that has no name. */
  private boolean isIndex(int[] rows) {
    return end > start + 1
        && Arrays.stream(rows)
            .mapToObj(this::cells)
            .allMatch(cells -> cells.size() > start && cells.get(start).matches("[0-9]+"));
  }

  /** Returns whether commas are the decimal marks of a single column. */
  private boolean isOneColumn(List<String> sample) {
    if (!sample.stream().allMatch(ONE_NUMBER.asMatchPredicate())) {
      return false;
    }
    int first = 0;
    while (!ONE_NUMBER.matcher(lines.content(first)).matches()) {
      first++;
    }
    return lines.above(first) < 0
        ? sample.stream().anyMatch(line -> !line.contains(",") || line.startsWith("\""))
        : !lines.content(lines.above(first)).contains(",");
  }

  private boolean isRow(List<String> cells) {
    return end > start
        && endOfNumbers(cells) == end
        && cells.subList(start, end).stream().allMatch(NumberNotation::isNumber);
  }

  private List<String> cells(int line) {
    return separator.split(lines.content(line));
  }

  private static int endOfNumbers(List<String> cells) {
    int count = cells.size();
    while (count > 0 && isWord(cells.get(count - 1))) {
      count--;
    }
    return count;
  }

  /** Returns whether a cell is empty or a label, and not a number or an attempt at one. */
  private static boolean isWord(String cell) {
    return cell.isEmpty() || "0123456789+-.,(".indexOf(cell.charAt(0)) < 0;
  }

  private static boolean isFailed(String cell) {
    return FAILED.matcher(cell).matches() && !cell.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}.*");
  }

  private static int median(List<List<String>> rows, ToIntFunction<List<String>> measure) {
    int[] sorted = rows.stream().mapToInt(measure).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private BadFile noRows() {
    int line = lines.above(lines.size());
    String last = line < 0 ? "" : " Its last line is " + Words.quote(lines.content(line)) + ".";
    return lines.fault(
        line, "The file has no row of numbers." + last + " Write rows such as 0.5, 1.25.");
  }

  private BadFile ragged(int line) {
    return lines.fault(
        line,
        ("%s is unlike most rows, which have %s. Correct it, or start the line with #."
                + " Decimal commas need semicolons between the cells.")
            .formatted(Words.quote(lines.content(line)), Words.count(end - start, "number")));
  }
}
