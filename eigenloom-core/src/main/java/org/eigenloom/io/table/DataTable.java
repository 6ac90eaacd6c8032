package org.eigenloom.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.TextFile;
import org.eigenloom.core.text.Typography;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.table.TableColumn.CellKind;

/**
 * Rows of numbers as people save them: parted by commas, semicolons, tabs or aligned spaces, with
 * decimal points, decimal commas or Fortran exponents, and with or without a title, a header,
 * labels, comments and empty rows.
 *
 * <p>A reader takes the columns that it needs, and passes on the {@link #warnings} on them. So all
 * that is no comment is used, refused with a {@link BadFile}, or said to be left out.
 */
public final class DataTable {
  /** A warning lists so many of the things that were left out, and counts the rest. */
  private static final int MOST_LISTED = 6;

  /** So many lines above the rows, and below them, are searched for units. */
  private static final int MOST_REMARKS = 50;

  private final String file;
  private final CellSyntax syntax;
  private final RowLines lines;
  private final RowShape shape;
  private final TableBody body;
  private final NumberNotation notation;
  private final TableHeader header;
  private final List<TableColumn> columns;
  private final int[] skipped;

  /** Parses the content of the named file. */
  public DataTable(String file, byte[] content, CellSyntax syntax) {
    this.file = file;
    this.syntax = syntax;
    lines = new RowLines(file, TextFile.decode(file, content).text(), syntax);
    shape = new RowShape(lines, syntax);
    body = new TableBody(file, lines, shape, syntax);
    ColumnCensus census = new ColumnCensus(body, shape);
    notation = census.notation();
    header =
        TableHeader.find(
            lines, shape, syntax, body.rows()[0], census.width(), census.looksIndexed());
    columns = census.columns(header, body);
    skipped = Arrays.stream(body.skipped()).filter(line -> line != header.line()).toArray();
  }

  /** Reads a file. */
  public static DataTable read(Path path, CellSyntax syntax) {
    return new DataTable(path.toString(), TableLimits.read(path), syntax);
  }

  public String file() {
    return file;
  }

  /** Returns the number of rows, which is at least one. */
  public int count() {
    return body.rows().length;
  }

  /** Returns the line of a row, counted from 1. */
  int line(int row) {
    return body.rows()[row] + 1;
  }

  /** Returns a fault at the line of a row, for the caller to throw. */
  public BadFile fault(int row, String message) {
    return lines.fault(body.rows()[row], message);
  }

  public boolean hasHeader() {
    return header.line() >= 0;
  }

  /** Returns whether tabs or spaces part the cells. */
  public boolean isSpaced() {
    return shape.separator().isBlank();
  }

  /** Returns all columns that have a name or a cell. */
  public List<TableColumn> columns() {
    return columns;
  }

  /** Returns the columns that hold one kind of content. */
  public List<TableColumn> columns(CellKind content) {
    return columns.stream().filter(column -> column.content() == content).toList();
  }

  /** Returns the one column with a name. One without a unit, and in the same letter case, wins. */
  public Optional<TableColumn> column(String name) {
    return Stream.<Function<TableColumn, String>>of(
            TableColumn::caption, TableColumn::withoutBrackets, TableColumn::name)
        .flatMap(
            part ->
                only(column -> part.apply(column).equals(name))
                    .or(() -> only(column -> part.apply(column).equalsIgnoreCase(name)))
                    .stream())
        .findFirst();
  }

  /** Returns the columns named as some axes, or x_nm and so on, or none unless all are there. */
  public List<TableColumn> coordinates(List<String> axes) {
    List<TableColumn> named = new ArrayList<>();
    for (String axis : axes) {
      column(axis)
          .or(() -> only(column -> column.name().matches("(?i)" + axis + "[_ ].*")))
          .ifPresent(named::add);
    }
    return named.size() == axes.size() ? named : List.of();
  }

  private Optional<TableColumn> only(Predicate<TableColumn> test) {
    List<TableColumn> found = columns.stream().filter(test).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Returns the finite numbers of some columns, as {@code [column][row]}. */
  public double[][] numbers(List<TableColumn> chosen) {
    double[][] numbers = new double[chosen.size()][count()];
    for (int row = 0; row < count(); row++) {
      List<String> cells = body.cells(body.rows()[row]);
      for (int i = 0; i < numbers.length; i++) {
        int position = chosen.get(i).position();
        if (position >= cells.size() && shape.isValueColumn(position)) {
          throw body.ragged(body.rows()[row]);
        }
        numbers[i][row] = number(RowShape.cell(cells, position), chosen.get(i), row);
      }
    }
    return numbers;
  }

  private double number(String cell, TableColumn column, int row) {
    OptionalDouble formula =
        syntax.formulas() && !NumberNotation.isNumber(cell)
            ? syntax.formula(cell)
            : OptionalDouble.empty();
    try {
      return formula.isPresent() ? formula.getAsDouble() : notation.value(cell, column.position());
    } catch (NumberFormatException fault) {
      throw fault(row, "In " + column.describe() + ", " + fault.getMessage());
    }
  }

  /**
   * Returns the cells of a column as they are written, with any # or ! and what follows in them.
   */
  public List<String> words(TableColumn column) {
    return Arrays.stream(body.rows()).mapToObj(line -> word(line, column.position())).toList();
  }

  private String word(int line, int position) {
    String plain = RowShape.cell(body.cells(line), position);
    String written = RowShape.cell(shape.cells(lines.asWritten(line)), position);
    return !plain.isEmpty() && Typography.plain(written).startsWith(plain) ? written : plain;
  }

  /** Returns whether points in a column were taken to group thousands for its sizes alone. */
  public boolean isRegrouped(TableColumn column) {
    return notation.hasThousandsPoints(column.position());
  }

  /** Returns the lines above and below the rows, but for the header, and the first row's words. */
  public List<String> remarks() {
    int first = body.rows()[0];
    int last = body.rows()[count() - 1];
    IntStream near =
        IntStream.concat(
            IntStream.range(Math.max(0, first - MOST_REMARKS), first),
            IntStream.range(last + 1, lines.size()).limit(MOST_REMARKS));
    return Stream.concat(
            near.filter(line -> line != header.line()).mapToObj(lines::uncommented),
            body.cells(first).stream().filter(syntax::isWord))
        .toList();
  }

  /**
   * A data frame without names is saved under 0,1,..., which only the later rows' decimals betray.
   */
  private boolean startsWithColumnNumbers() {
    List<String> first = body.cells(body.rows()[0]);
    return !hasHeader()
        && first.size() > 1
        && count() > 1
        && first.equals(IntStream.range(0, first.size()).mapToObj(Integer::toString).toList())
        && Arrays.stream(body.rows())
            .skip(1)
            .limit(RowLines.SAMPLE)
            .allMatch(line -> body.cells(line).stream().allMatch(cell -> cell.contains(".")));
  }

  /**
   * Returns sentences on what was left out, and on numbers that could have been read another way.
   *
   * @param subject how they name the table, as in "the table V"
   * @param used the columns that were read
   * @param declined other columns that the user chose to leave out
   */
  public List<String> warnings(String subject, List<TableColumn> used, List<TableColumn> declined) {
    List<String> omitted = new ArrayList<>();
    columns.stream()
        .filter(column -> !used.contains(column) && !declined.contains(column))
        .forEach(column -> omitted.add(column.describe()));
    int count = omitted.size() + skipped.length;
    for (int i = 0; i < Math.min(MOST_LISTED, skipped.length); i++) {
      String text = lines.whole(skipped[i]).strip();
      omitted.add(
          "line " + (skipped[i] + 1) + " (" + (text.isEmpty() ? "empty" : Words.quote(text)) + ")");
    }
    List<String> warnings = new ArrayList<>();
    if (count > 0) {
      String listed = String.join(", ", omitted.subList(0, Math.min(MOST_LISTED, count)));
      String rest = count > MOST_LISTED ? ", and " + (count - MOST_LISTED) + " more" : "";
      warnings.add("Left out of " + subject + ": " + listed + rest + ".");
    }
    if (startsWithColumnNumbers()) {
      warnings.add(
          "Line %s of %s was read as a row. If it only numbers the columns, start it with #."
              .formatted(line(0), subject));
    }
    for (TableColumn column : used) {
      notation
          .doubt(column.position())
          .ifPresent(
              doubt -> warnings.add("In " + column.describe() + " of " + subject + ", " + doubt));
    }
    return warnings;
  }
}
