package org.eigenloom.cli.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Rows of numbers under named columns. NaN stands for a missing number. */
final class NumberTable {
  private final List<String> names;
  private final List<double[]> rows = new ArrayList<>();

  NumberTable(String... names) {
    this.names = List.of(names);
  }

  /** Adds a row, with NaN for the columns that it leaves out at its end. */
  void add(double... values) {
    double[] row = new double[names.size()];
    Arrays.setAll(row, i -> i < values.length ? values[i] : Double.NaN);
    rows.add(row);
  }

  double[] column(String name) {
    return rows.stream().mapToDouble(row -> row[names.indexOf(name)]).toArray();
  }

  /** Returns the rows in which a column has the value, which may be NaN. */
  NumberTable where(String name, double value) {
    NumberTable part = new NumberTable(names.toArray(String[]::new));
    int index = names.indexOf(name);
    rows.stream().filter(row -> Double.compare(row[index], value) == 0).forEach(part::add);
    return part;
  }

  /** Returns each row as a map, without its missing numbers. */
  List<Map<String, Object>> records() {
    List<Map<String, Object>> records = new ArrayList<>();
    for (double[] row : rows) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (int i = 0; i < row.length; i++) {
        if (Double.isFinite(row[i])) {
          fields.put(names.get(i), isCount(row[i]) ? (Object) (long) row[i] : (Object) row[i]);
        }
      }
      records.add(fields);
    }
    return records;
  }

  String csv() {
    DoubleFunction<String> cell =
        value -> Double.isNaN(value) ? "" : isCount(value) ? brief(value) : Double.toString(value);
    Function<double[], String> line =
        row -> Arrays.stream(row).mapToObj(cell).collect(Collectors.joining(",", "", "\n"));
    return String.join(",", names) + "\n" + rows.stream().map(line).collect(Collectors.joining());
  }

  /** Returns the columns up to and with the named one, aligned and to two digits. */
  String text(String last) {
    List<String> shown = names.subList(0, names.indexOf(last) + 1);
    List<String> lines = new ArrayList<>(List.of(line(shown, shown)));
    rows.forEach(
        row -> lines.add(line(shown, Arrays.stream(row).mapToObj(NumberTable::brief).toList())));
    return String.join("\n", lines);
  }

  private static String line(List<String> shown, List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < shown.size(); i++) {
      int width = Math.max(10, shown.get(i).length() + 2);
      line.append(" ".repeat(Math.max(1, width - cells.get(i).length()))).append(cells.get(i));
    }
    return line.toString();
  }

  /** Writes a count in full, a missing number as a dash, and any other to two digits. */
  static String brief(double value) {
    if (Double.isNaN(value)) {
      return "-";
    }
    return isCount(value) ? Long.toString((long) value) : String.format(Locale.ROOT, "%.1e", value);
  }

  private static boolean isCount(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e9;
  }
}
