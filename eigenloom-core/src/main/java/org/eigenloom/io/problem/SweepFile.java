package org.eigenloom.io.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.table.CellSyntax;
import org.eigenloom.io.table.DataTable;
import org.eigenloom.io.table.TableColumn;
import org.eigenloom.io.table.TableColumn.CellKind;
import org.eigenloom.sweep.SweepAxis;
import org.eigenloom.sweep.SweepGrid;

/**
 * A file with a point of a sweep in each row, under a header that names the parameters.
 *
 * @param axis the points, with the labels of the first column of words
 * @param warnings what was left out of the file, or is doubtful
 */
public record SweepFile(SweepAxis axis, List<String> warnings) {
  /** A column of this name holds labels, even if they are numbers or formulas. */
  private static final String LABELS = "(?i)(label|name|point|tick)s?";

  /** Reads a file for a problem. Any other column of numbers is a misspelt parameter. */
  public static SweepFile read(Path path, ProblemStatement problem) {
    Set<String> known = problem.parameters().keySet();
    DataTable table = DataTable.read(path, new CellSyntax(1, List.copyOf(known), true));
    if (!table.hasHeader()) {
      String remedy = "Put a line above them that names the parameter of each column";
      throw table.fault(0, "The rows have no header. " + remedy + ", such as kx,ky.");
    }
    SweepGrid.requireSize(table.count());
    List<TableColumn> used = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Optional<TableColumn> labels = Optional.empty();
    for (TableColumn column : table.columns()) {
      if (column.content() == CellKind.EMPTY || column.content() == CellKind.INDEX) {
        continue;
      }
      boolean named = column.name().matches(LABELS);
      if (known.contains(Spelling.inAnyCase(column.name(), known))
          || (column.content() == CellKind.NUMBERS && !named)) {
        // A caption such as kx/pi is not that of kx.
        String name =
            NamedUnits.isUnit(NamedUnits.addition(column))
                ? column.name()
                : column.withoutBrackets().split("\\s[#!]", -1)[0];
        names.add(ProblemReader.parameter(name, known, table.file(), "sweep"));
        used.add(column);
      } else if (labels.isEmpty() || (named && !labels.get().name().matches(LABELS))) {
        labels = Optional.of(column);
      }
    }
    if (used.isEmpty()) {
      throw table.fault(0, "No column is named for a parameter. " + Spelling.hint("", known));
    }
    SweepAxis axis =
        new SweepAxis(names, table.numbers(used), labels.map(table::words).orElse(List.of()));
    String subject = Words.quote(String.valueOf(path.getFileName()));
    List<String> warnings =
        new ArrayList<>(table.warnings(subject, used, labels.stream().toList()));
    warnings.addAll(
        new NamedUnits(subject, "Convert the values.").warnings(table, used, problem.units()));
    labels
        .filter(column -> !column.name().isEmpty() && !column.name().matches(LABELS))
        .ifPresent(
            column ->
                warnings.add(
                    "In "
                        + subject
                        + ", "
                        + column.describe()
                        + " is no parameter, and only labels the plot."));
    return new SweepFile(axis, warnings);
  }
}
