package org.eigenloom.io.table;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;

/**
 * Samples on a grid whose lines need not be evenly spaced.
 *
 * @param sites the ascending positions along each of one or two axes
 * @param values the samples, with the last axis running fastest
 */
public record SampleGrid(double[][] sites, double[] values) {

  /** Positions that differ by this share of their size are one, written with other rounding. */
  private static final double ROUNDING = 1e-12;

  /** Sorts rows into a grid. The last of the columns, whose numbers are given, holds the values. */
  public static SampleGrid of(DataTable rows, List<TableColumn> columns, double[][] numbers) {
    int arity = columns.size() - 1;
    double[][] sites = new double[arity][];
    long size = 1;
    for (int axis = 0; axis < arity; axis++) {
      sites[axis] = distinct(numbers[axis], arity > 1);
      size *= sites[axis].length;
      if (sites[axis].length < 2) {
        throw rows.fault(
            0,
            "There is one position only in "
                + columns.get(axis).describe()
                + ". Give at least two.");
      }
    }
    if (size > 2L * rows.count()) {
      throw new BadFile(
          rows.file(),
          0,
          ("The %s rows do not form a grid: they have %s values of x and %s of y. Give a row"
                  + " for every pair, or for a function of one variable choose columns = [1, 2].")
              .formatted(rows.count(), sites[0].length, sites[1].length));
    }
    SampleGrid grid = new SampleGrid(sites, new double[(int) size]);
    grid.fill(rows, numbers);
    return grid;
  }

  private void fill(DataTable rows, double[][] numbers) {
    int[] lines = new int[values.length];
    for (int row = 0; row < rows.count(); row++) {
      int index = 0;
      for (int axis = 0; axis < sites.length; axis++) {
        int found = Arrays.binarySearch(sites[axis], numbers[axis][row] + 0.0);
        index = index * sites[axis].length + (found >= 0 ? found : -found - 2);
      }
      double value = numbers[sites.length][row];
      if (lines[index] > 0 && values[index] != value) {
        String cause =
            "The position " + position(index) + " has another value on line " + lines[index];
        throw rows.fault(row, cause + ". Keep one. For a jump, use two tables in an if.");
      }
      values[index] = value;
      lines[index] = rows.line(row);
    }
    for (int index = 0; index < lines.length; index++) {
      if (lines[index] == 0) {
        String cause = "The grid has no row for " + position(index);
        throw new BadFile(rows.file(), 0, cause + ". Give one for every pair of x and y.");
      }
    }
  }

  private String position(int index) {
    int last = sites[sites.length - 1].length;
    String first = sites.length > 1 ? Words.number(sites[0][index / last]) + ", " : "";
    return "(" + first + Words.number(sites[sites.length - 1][index % last]) + ")";
  }

  /** The one axis of a table may be graded towards zero, so there the rounding is relative. */
  private static double[] distinct(double[] positions, boolean ofGrid) {
    // Adding zero turns -0.0 into 0.0, which sorting and searching tell apart.
    double[] sorted = Arrays.stream(positions).map(x -> x + 0.0).sorted().toArray();
    double range = sorted[sorted.length - 1] - sorted[0];
    int count = 1;
    for (double x : sorted) {
      if (x - sorted[count - 1] > ROUNDING * (ofGrid ? range : Math.min(range, Math.abs(x)))) {
        sorted[count++] = x;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
