package org.eigenloom.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Numerals;
import org.eigenloom.core.text.TextFile;
import org.eigenloom.core.text.Typography;
import org.eigenloom.core.text.Words;

/**
 * A table of force constants. Each row has the numbers of some axes, from 1, and then a
 * coefficient. Rows differ in length, or are filled up with empty cells or zeros. A row that begins
 * with {@code w} lists the harmonic frequencies.
 *
 * @param frequencies those, or none
 * @param constants the other rows
 * @param warnings sentences on lines that were left out
 */
public record ForceField(
    double[] frequencies, List<ForceConstant> constants, List<String> warnings) {
  /** The limits on the rows, and on the indices of one. */
  private static final int MOST_ROWS = 50_000;

  private static final int HIGHEST_ORDER = 16;

  private static final Pattern COMMENT = Pattern.compile("(#|!|%|//).*");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  /** A line whose last number could be an index, before a cell that is empty. */
  private static final Pattern ENDS_EMPTY = Pattern.compile("[\\s;,]\\d{1,2}[\\t;,][\\s;,]*$");

  /** A cell is quoted, or runs up to a separator. */
  private static final Pattern CELL = Pattern.compile("\"([^\"]*)\"|([^\\s;,\"]+)");

  private static final Pattern CELL_WITH_COMMA = Pattern.compile("\"([^\"]*)\"|([^\\s;\"]+)");

  /** A line whose cells are parted by semicolons or blanks, and whose commas lie between digits. */
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("(?=.*\\S[\\s;]+\\S)(?:[^,]|(?<=\\d),(?=\\d))*+");

  /**
   * One row.
   *
   * @param axes its indices from 0, in the order written
   * @param value its coefficient
   * @param line its line in the file
   */
  public record ForceConstant(List<Integer> axes, double value, int line) {}

  /** Parses the content of the named file, for a domain of so many axes. */
  public static ForceField parse(String file, byte[] content, int dimension) {
    double[] frequencies = {};
    List<ForceConstant> constants = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    boolean filled = false;
    int number = 0;
    for (Iterator<String> lines = TextFile.decode(file, content).text().lines().iterator();
        lines.hasNext(); ) {
      number++;
      String line = COMMENT.matcher(Typography.plain(lines.next())).replaceFirst("");
      String text = line.strip();
      List<String> cells = cells(text);
      if (cells.isEmpty()) {
        continue;
      }
      if (cells.get(0).equalsIgnoreCase("w")
          && cells.size() > 1
          && value(cells.get(1)).isPresent()) {
        if (frequencies.length > 0) {
          throw new BadFile(
              file, number, "The frequencies are already given. Keep one row that begins with w.");
        }
        frequencies = frequencies(cells, dimension, file, number);
      } else if (constants.isEmpty() && value(cells.get(0)).isEmpty()) {
        if (cells.stream().anyMatch(cell -> value(cell).isPresent())) {
          warnings.add(
              "Left out of the force field: line " + number + " (" + Words.quote(text) + ").");
        }
      } else {
        ForceConstant constant = constant(cells, dimension, file, number);
        constants.add(constant);
        columns.add(Math.max(cells.size(), width(text)));
        filled |= columns.get(columns.size() - 1) > constant.axes.size() + 1;
        if (ENDS_EMPTY.matcher(line).find()) {
          warnings.add(
              "Line %s of the force field ends with an empty cell, and %s was read as its coefficient."
                  .formatted(number, cells.get(cells.size() - 1)));
        }
      }
      if (constants.size() + warnings.size() > MOST_ROWS) {
        throw new BadFile(
            file, number, "The force field has more than the limit of " + MOST_ROWS + " rows.");
      }
    }
    if (constants.isEmpty() && frequencies.length == 0) {
      throw new BadFile(
          file,
          0,
          "The force field has no rows. Write the indices and then the coefficient, as in: 1 1 2 -46.4");
    }
    if (filled) {
      requireValues(constants, columns, file);
    }
    return new ForceField(frequencies, constants, warnings);
  }

  /**
   * Returns in which column the last cell of a line stands, where semicolons or commas part them.
   */
  private static int width(String line) {
    String plain = QUOTED.matcher(line).replaceAll("0").replaceFirst("[\\s;,]+$", "");
    return plain.split(DECIMAL_COMMAS.matcher(plain).matches() ? ";" : "[;,]", -1).length;
  }

  /**
   * Where rows are filled up, all coefficients stand in one column, and a shorter row lacks its
   * own.
   */
  private static void requireValues(
      List<ForceConstant> constants, List<Integer> columns, String file) {
    int last = Collections.max(columns);
    for (int row = 0; row < columns.size(); row++) {
      if (columns.get(row) < last) {
        throw new BadFile(
            file,
            constants.get(row).line,
            "The row has no coefficient in column " + last + ", where others have theirs.");
      }
    }
  }

  private static List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    for (Matcher cell =
            (DECIMAL_COMMAS.matcher(line).matches() ? CELL_WITH_COMMA : CELL).matcher(line);
        cell.find(); ) {
      cells.add((cell.group(1) == null ? cell.group(2) : cell.group(1)).strip());
    }
    cells.removeIf(String::isEmpty);
    return cells;
  }

  private static OptionalDouble value(String cell) {
    String plain = cell.replace(',', '.').replace('D', 'e').replace('d', 'e');
    OptionalDouble magnitude =
        Numerals.parse(plain.startsWith("-") || plain.startsWith("+") ? plain.substring(1) : plain);
    return magnitude.isPresent() && plain.startsWith("-")
        ? OptionalDouble.of(-magnitude.getAsDouble())
        : magnitude;
  }

  private static double number(String cell, String file, int line) {
    double number = value(cell).orElse(Double.NaN);
    if (!Double.isFinite(number)) {
      throw new BadFile(
          file,
          line,
          Words.quote(cell) + " is not a finite number. Correct it, or start a remark with #.");
    }
    return number;
  }

  private static double[] frequencies(List<String> cells, int dimension, String file, int line) {
    double[] frequencies =
        cells.stream().skip(1).mapToDouble(cell -> number(cell, file, line)).toArray();
    if (frequencies.length != dimension
        || Arrays.stream(frequencies).anyMatch(frequency -> frequency <= 0)) {
      throw new BadFile(
          file,
          line,
          "The row has %s numbers. Give a frequency above zero for each of the domain's %s axes."
              .formatted(frequencies.length, dimension));
    }
    return frequencies;
  }

  private static ForceConstant constant(List<String> cells, int dimension, String file, int line) {
    int order = cells.size() - 1;
    while (order > 1 && number(cells.get(order - 1), file, line) == 0) {
      order--;
    }
    if (order < 1 || order > HIGHEST_ORDER) {
      throw new BadFile(
          file,
          line,
          "A row needs 1 to "
              + HIGHEST_ORDER
              + " indices and then a coefficient, as in: 1 1 2 -46.4");
    }
    List<Integer> axes = new ArrayList<>();
    for (String cell : cells.subList(0, order)) {
      double index = number(cell, file, line);
      if (index != Math.rint(index) || index < 1 || index > dimension) {
        throw new BadFile(
            file,
            line,
            "%s is no index: the axes are numbered from 1 to %s, and only the last cell of a row is a coefficient."
                .formatted(Words.quote(cell), dimension));
      }
      axes.add((int) index - 1);
    }
    return new ForceConstant(axes, number(cells.get(cells.size() - 1), file, line), line);
  }
}
