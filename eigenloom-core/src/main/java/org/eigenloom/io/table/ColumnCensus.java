package org.eigenloom.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eigenloom.core.text.Numerals;
import org.eigenloom.io.table.TableColumn.CellKind;

/** What one pass over all rows shows of a table's columns and of its notation. */
final class ColumnCensus {
  private final RowShape shape;
  private final NumberNotation notation;
  private final BitSet hasWord = new BitSet();

  /** For each column without a value in most rows, the first line with a number in it. */
  private final Map<Integer, Integer> strays = new TreeMap<>();

  private int width;

  /** Whether the first column of values has whole numbers only, and whether they ascend. */
  private boolean whole;

  private boolean ascending = true;

  ColumnCensus(TableBody body, RowShape shape) {
    this.shape = shape;
    notation = new NumberNotation(shape.separator());
    int first = shape.valueColumns()[0];
    whole = shape.valueColumns().length > 1;
    double previous = -1;
    for (int line : body.rows()) {
      List<String> cells = body.cells(line);
      width = Math.max(width, cells.size());
      for (int column = 0; column < cells.size(); column++) {
        String cell = cells.get(column);
        if (shape.isValueColumn(column)) {
          notation.observe(cell, column);
        } else if (NumberNotation.isNumber(cell)) {
          strays.putIfAbsent(column, line);
        } else if (!cell.isEmpty()) {
          hasWord.set(column);
        }
      }
      String index = RowShape.cell(cells, first);
      whole = whole && !index.isEmpty() && index.chars().allMatch(c -> Numerals.isDigit((char) c));
      if (whole) {
        ascending &= Double.parseDouble(index) > previous;
        previous = Double.parseDouble(index);
      }
    }
  }

  NumberNotation notation() {
    return notation;
  }

  /** Returns the most cells of a row. */
  int width() {
    return width;
  }

  /** Returns whether the first column of values counts the rows, even if no header says so. */
  boolean looksIndexed() {
    return whole && ascending;
  }

  /**
   * Returns the columns. A number where neither the header nor other rows have a column of numbers
   * is a fault, since a decimal comma makes one.
   */
  List<TableColumn> columns(TableHeader header, TableBody body) {
    strays.forEach(
        (column, line) -> {
          if (header.caption(column).isEmpty()
              || body.cells(line).size() > header.captions().size()) {
            throw body.ragged(line);
          }
        });
    List<TableColumn> columns = new ArrayList<>();
    for (int column = 0; column < Math.max(width, header.captions().size()); column++) {
      CellKind content = content(column, header);
      if (content != CellKind.EMPTY || !header.caption(column).isEmpty()) {
        columns.add(new TableColumn(column, header.caption(column), content));
      }
    }
    return columns;
  }

  private CellKind content(int column, TableHeader header) {
    if (shape.isValueColumn(column)) {
      boolean unnamed =
          header.line() >= 0 && TableHeader.name(header.caption(column)).matches("|Unnamed: 0");
      return unnamed && whole && column == shape.valueColumns()[0]
          ? CellKind.INDEX
          : CellKind.NUMBERS;
    }
    if (hasWord.get(column)) {
      return CellKind.WORDS;
    }
    return strays.containsKey(column) ? CellKind.NUMBERS : CellKind.EMPTY;
  }
}
