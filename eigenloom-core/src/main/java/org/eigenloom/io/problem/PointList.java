package org.eigenloom.io.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.table.CellSyntax;
import org.eigenloom.io.table.DataTable;
import org.eigenloom.io.table.TableColumn;

/**
 * A file with a point in each row.
 *
 * @param points the coordinates, as {@code [axis][index]}
 * @param warnings what was left out of the file, or is doubtful
 */
public record PointList(double[][] points, List<String> warnings) {
  /** Reads the columns named as the axes, or else all columns of numbers in order. */
  public static PointList read(Path path, List<String> axes, Units units) {
    int dimension = axes.size();
    DataTable table = DataTable.read(path, new CellSyntax(dimension, axes, true));
    List<TableColumn> columns = table.coordinates(axes);
    columns = columns.isEmpty() ? table.columns(TableColumn.CellKind.NUMBERS) : columns;
    if (columns.size() != dimension) {
      throw table.fault(
          0,
          "The rows have %s, but a point has %s. Give one column for each, or name them in a header: %s"
              .formatted(
                  Words.count(columns.size(), "column"),
                  Words.count(dimension, "coordinate"),
                  String.join(",", axes)));
    }
    double[][] points = table.numbers(columns);
    String subject = Words.quote(String.valueOf(path.getFileName()));
    List<String> warnings = new ArrayList<>(table.warnings(subject, columns, List.of()));
    warnings.addAll(new NamedUnits(subject, "Convert the points.").warnings(table, columns, units));
    return new PointList(points, warnings);
  }
}
