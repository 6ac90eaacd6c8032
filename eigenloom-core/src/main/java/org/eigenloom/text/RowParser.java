package org.eigenloom.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the block of numbers in a text. Text above the block is a title or a header. Within the
 * block every row must be whole, so that a damaged row is reported and never skipped.
 */
final class RowParser {

  /** The separator and the width are judged from this many lines of numbers. */
  private static final int SAMPLE = 1000;

  /** A header is sought this far above the numbers, past a row of units or a rule. */
  private static final int HEADER_LINES = 4;

  private static final int LONGEST_LINE = 100_000;
  private static final Pattern UNIT = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");

  private final String file;
  private final List<String> lines = new ArrayList<>();
  private final List<String> sample = new ArrayList<>();
  private final Separator separator;

  RowParser(String file, String text, int leastColumns) {
    this.file = file;
    if (text.chars().filter(c -> c == '\n').count() > 2L * Rows.MOST_ROWS + SAMPLE) {
      throw tooMany();
    }
    text.lines().forEach(this::add);
    Separator found = Separator.of(sample);
    separator =
        leastColumns == 1 && found == Separator.COMMA && isOneColumn() ? Separator.SPACE : found;
  }

  private void add(String written) {
    if (written.length() > LONGEST_LINE) {
      throw fault(
          lines.size(), "The line is longer than the limit of " + LONGEST_LINE + " characters.");
    }
    lines.add(Typography.plain(written).strip());
    String content = content(lines.size() - 1);
    if (sample.size() < SAMPLE && looksNumeric(content)) {
      sample.add(content);
    }
  }

  Rows parse() {
    int first = 0;
    int width = usualWidth();
    while (first < lines.size() && !isRow(cells(first), width)) {
      first++;
    }
    if (first == lines.size()) {
      throw noRows();
    }
    int[] rows = rowsFrom(first, width);
    requireNoRowAbove(first, width, rows.length);
    List<String> header = header(first, width);
    int skipped = 0;
    while (cells(first).get(skipped).isEmpty()) {
      skipped++;
    }
    if (!header.isEmpty() && header.get(skipped).isEmpty() && countsUp(rows, skipped)) {
      skipped++;
    }
    List<String> names = header.isEmpty() ? header : header.subList(skipped, width);
    double[][] columns = columns(rows, skipped, width);
    return new Rows(
        file, List.copyOf(names), columns, Arrays.stream(rows).map(i -> i + 1).toArray());
  }

  private double[][] columns(int[] rows, int skipped, int width) {
    Notation notation = new Notation(separator);
    for (int row : rows) {
      List<String> cells = cells(row);
      if (cells.size() != width) {
        throw ragged(row, cells.size(), width);
      }
      cells.forEach(notation::observe);
    }
    double[][] columns = new double[width - skipped][rows.length];
    for (int i = 0; i < rows.length; i++) {
      List<String> cells = cells(rows[i]);
      try {
        for (int column = skipped; column < width; column++) {
          columns[column - skipped][i] = notation.value(cells.get(column));
        }
      } catch (NumberFormatException fault) {
        throw fault(rows[i], "" + fault.getMessage());
      }
    }
    return columns;
  }

  /** Returns the lines that must be rows: all that follow, but for a closing word or rule. */
  private int[] rowsFrom(int first, int width) {
    int end = lines.size();
    while (end > first + 1
        && content(end - 1).chars().noneMatch(Character::isDigit)
        && cells(end - 1).size() != width) {
      end--;
    }
    int[] rows = new int[end - first];
    int count = 0;
    for (int line = first; line < end; line++) {
      if (!isBlank(content(line))) {
        rows[count++] = line;
      }
    }
    if (count > Rows.MOST_ROWS) {
      throw tooMany();
    }
    return Arrays.copyOf(rows, count);
  }

  /** Refuses to take a damaged first row for a title. A line that counts the rows may stand. */
  private void requireNoRowAbove(int first, int width, int count) {
    int line = first - 1;
    while (line >= 0 && isBlank(content(line))) {
      line--;
    }
    List<String> cells = line < 0 ? List.of() : cells(line);
    if (cells.stream().noneMatch(Notation::isNumber) || cells.equals(List.of("" + count))) {
      return;
    }
    if (cells.size() == width
        && (separator != Separator.SPACE || !Character.isLetter(cells.get(0).codePointAt(0)))) {
      String cell = cells.stream().filter(c -> !Notation.isNumber(c)).findFirst().orElse("");
      throw fault(
          line,
          (cell.isEmpty() ? "A cell is empty" : Words.quote(cell) + " is no finite number")
              + ". Correct it, or start the line with # if it is a title.");
    }
    if (isRow(cells, cells.size())) {
      throw ragged(line, cells.size(), width);
    }
  }

  /** Returns the nearest line above the numbers, comment or not, with a name for each column. */
  private List<String> header(int first, int width) {
    int tried = 0;
    for (int line = first - 1; line >= 0 && tried < HEADER_LINES; line--) {
      String text = lines.get(line).replaceFirst("^(#++|%++|!|//)", "");
      tried += isBlank(text) ? 0 : 1;
      String bare = UNIT.matcher(text).replaceAll("");
      for (Separator between : List.of(separator, Separator.COMMA, Separator.SPACE)) {
        List<String> names = between.split(bare);
        if (names.size() == width
            && bare.chars().anyMatch(Character::isLetter)
            && names.stream().noneMatch(Notation::isNumber)) {
          return names;
        }
      }
    }
    return List.of();
  }

  /** Data frames are saved with their row numbers, in a column that has no name. */
  private boolean countsUp(int[] rows, int column) {
    return cells(rows[0]).size() > column + 1
        && Arrays.stream(rows)
            .mapToObj(this::cells)
            .allMatch(cells -> cells.size() > column && cells.get(column).matches("[0-9]+"));
  }

  /** Returns whether commas are the decimal marks of a single column. */
  private boolean isOneColumn() {
    if (!sample.stream().allMatch(line -> line.matches("\"?[-+]?[0-9]+(,[0-9][-+0-9eEdD]*)?\"?"))) {
      return false;
    }
    String above = "";
    for (int line = 0; !content(line).equals(sample.get(0)); line++) {
      above = isBlank(content(line)) ? above : content(line);
    }
    return above.isEmpty()
        ? sample.stream().anyMatch(line -> line.indexOf(',') < 0)
        : above.indexOf(',') < 0;
  }

  private int usualWidth() {
    int[] widths =
        sample.stream().mapToInt(line -> separator.split(line).size()).sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  private static boolean isRow(List<String> cells, int width) {
    return width > 0
        && cells.size() == width
        && cells.stream().dropWhile(String::isEmpty).allMatch(Notation::isNumber);
  }

  private List<String> cells(int line) {
    return separator.split(content(line));
  }

  /** Returns a line without its comment. */
  private String content(int line) {
    String text = lines.get(line);
    if (text.startsWith("\"#") || text.startsWith("%") || text.startsWith("//")) {
      return "";
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c == '#' || c == '!') && (i == 0 || Character.isWhitespace(text.charAt(i - 1)))) {
        return text.substring(0, i).strip();
      }
    }
    return text;
  }

  private static boolean isBlank(String content) {
    return consistsOf(content, " \t,;|\"");
  }

  private static boolean looksNumeric(String content) {
    return consistsOf(content, "0123456789.,-+eEdD \t;|\"'")
        && content.chars().anyMatch(Character::isDigit);
  }

  private static boolean consistsOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private BadFile noRows() {
    int line = lines.size() - 1;
    while (line >= 0 && isBlank(content(line))) {
      line--;
    }
    String last = line < 0 ? "" : " Its last line is " + Words.quote(content(line)) + ".";
    return fault(
        line, "The file has no row of numbers alone." + last + " Write rows such as 0.5, 1.25.");
  }

  private BadFile ragged(int line, int found, int width) {
    return fault(
        line,
        Words.quote(content(line))
            + " has "
            + Words.count(found, "cell")
            + ", but most rows have "
            + width
            + ". Complete the row, or start the line with #. Decimal commas need semicolons"
            + " between the cells.");
  }

  private BadFile tooMany() {
    return new BadFile(
        file, 0, "The file has more rows than the limit of " + Rows.MOST_ROWS + ". Thin it out.");
  }

  private BadFile fault(int line, String message) {
    return new BadFile(file, line + 1, message);
  }
}
