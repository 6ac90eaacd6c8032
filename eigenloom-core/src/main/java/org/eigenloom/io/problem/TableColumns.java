package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.table.DataTable;
import org.eigenloom.io.table.TableColumn;
import org.eigenloom.io.table.TableColumn.CellKind;

/** Chooses the columns that make a table a function: its arguments, and then its value. */
final class TableColumns {
  private TableColumns() {}

  /** Returns the columns named x and y and then the remaining one, or else all in order. */
  static List<TableColumn> all(ProblemEntry file, DataTable rows) {
    List<TableColumn> numbers = new ArrayList<>(rows.columns(CellKind.NUMBERS));
    if (numbers.size() == 1) {
      numbers.addAll(0, rows.columns(CellKind.INDEX));
    }
    if (numbers.size() < 2 || numbers.size() > 3) {
      throw file.fault(
          ("%s has %s."
                  + " A table has rows x, value or x, y, value, and decimal commas need semicolons"
                  + " between them. To choose columns, write { file = \"...\", columns = [1, 2] }.")
              .formatted(Words.excerpt(rows.file()), Words.count(numbers.size(), "column")));
    }
    List<TableColumn> columns =
        new ArrayList<>(rows.coordinates(FormulaScope.coordinates(numbers.size() - 1)));
    if (!numbers.containsAll(columns)) {
      columns.clear();
    }
    numbers.stream().filter(column -> !columns.contains(column)).forEach(columns::add);
    return columns;
  }

  /** Returns the items of the key "columns". */
  static List<ProblemEntry> items(ProblemEntry list) {
    return list.items().size() == 3 ? list.items() : list.items(2, "[x, value] or [x, y, value]");
  }

  /** Returns the columns that are given by name or by number. */
  static List<TableColumn> chosen(List<ProblemEntry> items, DataTable rows) {
    List<TableColumn> counted = new ArrayList<>(rows.columns(CellKind.NUMBERS));
    // Between blanks, row numbers look like any column, so users count them unless they ask for 1.
    if (counted.size() == 1
        || (rows.isSpaced()
            && items.stream().allMatch(item -> !item.isText() && item.whole() > 1))) {
      counted.addAll(0, rows.columns(CellKind.INDEX));
    }
    return items.stream()
        .map(
            item ->
                item.isText()
                    ? named(item, rows)
                    : counted.get(item.integer(1, counted.size()) - 1))
        .toList();
  }

  /** Returns whether column 1 is asked for, and is not the row numbers that stand before it. */
  static boolean passesOverIndex(List<ProblemEntry> items, DataTable rows) {
    return rows.isSpaced()
        && !rows.columns(CellKind.INDEX).isEmpty()
        && rows.columns(CellKind.NUMBERS).size() > 1
        && items.stream().anyMatch(item -> !item.isText() && item.whole() == 1);
  }

  private static TableColumn named(ProblemEntry item, DataTable rows) {
    Optional<TableColumn> column = rows.column(item.text());
    if (column.isEmpty()) {
      List<String> names =
          rows.columns(CellKind.NUMBERS).stream().map(TableColumn::withoutBrackets).toList();
      String hint =
          rows.hasHeader()
              ? Spelling.hint(item.text(), names)
              : "It has no header, so give numbers from 1.";
      throw item.fault("The table has no single column " + Words.quote(item.text()) + ". " + hint);
    }
    return column.get();
  }
}
