package org.eigenloom.core.text;

import java.nio.file.Path;
import java.util.List;

/**
 * Rows of finite numbers as people save them: parted by commas, semicolons, tabs or aligned spaces,
 * with decimal points, decimal commas or Fortran exponents, and with or without a title, a header,
 * comments and empty rows. Whatever could be read in two ways is refused with a {@link BadFile}.
 *
 * @param file the file's name
 * @param header the name of each column without a unit in brackets, or an empty list
 * @param units what stands in brackets in the line above the rows
 * @param columns the numbers as {@code [column][row]}, with at least one row
 * @param lines the line of each row, counted from 1
 */
public record NumberRows(
    String file, List<String> header, List<String> units, double[][] columns, int[] lines) {

  /** The most rows in a file. */
  static final int MOST_ROWS = 2_000_000;

  /** The largest file. */
  public static final int MOST_MEBIBYTES = 128;

  /** Reads a file that should have at least so many columns. */
  public static NumberRows read(Path path, int leastColumns) {
    String name = path.toString();
    TextFile content = TextFile.decode(name, TextFile.bytes(path, MOST_MEBIBYTES));
    return parse(name, content.text(), leastColumns);
  }

  /** Parses a text. Only if one column would do can "0,5" be one number. */
  public static NumberRows parse(String file, String text, int leastColumns) {
    return new RowParser(file, text, leastColumns).parse();
  }

  /** Reads points as {@code [axis][index]}: the columns named x, y and z, or else all in order. */
  public static double[][] points(Path path, int dimension) {
    NumberRows rows = read(path, dimension);
    double[][] points = new double[dimension][];
    int[] named = rows.coordinates(dimension);
    if (named.length == 0 && rows.columns.length != dimension) {
      String columns = Words.count(rows.columns.length, "column");
      String coordinates = Words.count(dimension, "coordinate");
      String cause = "The rows have %s, but a point has %s.".formatted(columns, coordinates);
      String remedy = " Give one column for each, or name them in a header: ";
      throw rows.fault(0, cause + remedy + "x,y,z".substring(0, 2 * dimension - 1));
    }
    for (int axis = 0; axis < dimension; axis++) {
      points[axis] = rows.columns[named.length == 0 ? axis : named[axis]];
    }
    return points;
  }

  /** Returns a fault at the line of a row, for the caller to throw. */
  public BadFile fault(int row, String message) {
    return new BadFile(file, lines[row], message);
  }

  /** Returns the number of rows. */
  public int count() {
    return lines.length;
  }

  /** Returns the one column with a name, in any letter case if that leaves no doubt, or -1. */
  public int column(String name) {
    String written = Spelling.inAnyCase(name, header);
    return header.indexOf(written) == header.lastIndexOf(written) ? header.indexOf(written) : -1;
  }

  /** Returns the columns named x, y and z, or none unless the header has all that are needed. */
  public int[] coordinates(int dimension) {
    int[] named = new int[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      named[axis] = column("xyz".substring(axis, axis + 1));
      if (named[axis] < 0) {
        return new int[0];
      }
    }
    return named;
  }
}
