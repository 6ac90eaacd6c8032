package org.eigenloom.cli.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.eigenloom.core.text.Json;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.SweepView;

/** The text of a sweep's results. Points, levels and branches are counted from 1. */
final class SweepTable {
  private static final List<String> COLUMNS =
      List.of("level", "branch", "eigenvalue", "error_estimate", "status", "message");

  private SweepTable() {}

  /** Returns the CSV header. A parameter that is named like another column gets a prefix. */
  static String header(List<String> names) {
    StringJoiner line = new StringJoiner(",", "point,", "\n");
    for (String name : names) {
      line.add(field(name.equals("point") || COLUMNS.contains(name) ? "parameters." + name : name));
    }
    COLUMNS.forEach(line::add);
    return line.toString();
  }

  /** Returns a CSV line for each level, or one without a level if there is none. */
  static String lines(SweepView.PointResult row) {
    StringBuilder start = new StringBuilder().append(row.index() + 1).append(',');
    row.parameters().values().forEach(value -> start.append(value).append(','));

    String end = "," + row.status() + "," + field(row.message()) + "\n";
    StringBuilder lines = new StringBuilder();
    for (int level = 0; level < row.eigenvalues().length; level++) {
      lines.append(start).append(level + 1).append(',').append(row.branches()[level] + 1);
      lines.append(',').append(row.eigenvalues()[level]);
      lines.append(',').append(row.estimates()[level]).append(end);
    }
    return lines.isEmpty() ? start + ",,," + end : lines.toString();
  }

  /** Quotes a text, and keeps a spreadsheet from taking it as a formula. */
  private static String field(String text) {
    String plain = Words.printable(text).replaceFirst("^\\s*[=+@-]", "'$0");
    boolean needsQuotes = plain.contains(",") || plain.contains("\"");
    return needsQuotes ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
  }

  /** Returns a point as a JSON object on one line. */
  static String json(SweepView.PointResult row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("point", row.index() + 1);
    fields.put("parameters", row.parameters());
    fields.put("status", row.status());
    fields.put("eigenvalues", row.eigenvalues());
    fields.put("errorEstimates", row.estimates());
    fields.put("branches", Arrays.stream(row.branches()).map(label -> label + 1).toArray());
    fields.put("reused", row.reused());
    fields.put("message", row.message());
    String list = Json.write(List.of(fields));
    return list.substring(1, list.length() - 1);
  }
}
