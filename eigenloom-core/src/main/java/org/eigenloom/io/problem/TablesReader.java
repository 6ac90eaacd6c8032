package org.eigenloom.io.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.NumberRows;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.table.SampleGrid;
import org.eigenloom.io.table.Spline;
import org.eigenloom.io.table.TableFunction;
import org.eigenloom.io.table.TableFunction.Extension;

/** Reads [tables] into functions that formulas can call. */
final class TablesReader {
  private static final int MOST_TABLES = 100;

  /** Splines of two degrees that differ by this share of the range show a jump or noise. */
  private static final double ROUGH = 1e-2;

  private TablesReader() {}

  /** A spline with a sentence on how far it can be trusted. */
  private record Fit(Spline spline, String doubt) {}

  static Map<String, FormulaScope.UserFunction> read(
      ProblemEntry tables, Attachments attachments, Units units) {
    if (tables.members().size() > MOST_TABLES) {
      throw tables.fault("There are more tables than the limit of " + MOST_TABLES + ".");
    }
    Map<String, FormulaScope.UserFunction> functions = new LinkedHashMap<>();
    for (ProblemEntry.Member member : tables.members()) {
      member.requireFreeName(true);
      String name = member.name();
      ProblemEntry entry = member.value();
      ProblemEntry settings = entry.isSection() ? entry : entry.withMembers(Map.of());
      ProblemSection table = settings.section("file", "extend", "columns", "interpolation");
      ProblemEntry file = entry.isSection() ? table.get("file") : entry;
      NumberRows rows =
          attachments.parse(
              file, NumberRows.class, (path, text) -> NumberRows.parse(path, text, 2));
      int[] columns = table.has("columns") ? chosen(table.get("columns"), rows) : all(file, rows);
      int degree = degree(table);
      Fit fit = attachments.once(name, Fit.class, () -> fit(SampleGrid.of(rows, columns), degree));
      String caveat = "The error estimates do not cover the error of the table " + name;
      tables.warn(caveat + " itself." + fit.doubt());
      for (String unit : rows.units()) {
        if (units.contradicts(unit)) {
          String header = "The header of the table " + name + " names the unit " + unit;
          String remedy = " Convert them in the formula.";
          tables.warn(header + ", but its numbers are taken in the units of [units]." + remedy);
        }
      }
      functions.put(name, new FormulaScope.UserFunction(columns.length - 1, function(table, fit)));
    }
    return Collections.unmodifiableMap(functions);
  }

  private static int degree(ProblemSection table) {
    Optional<ProblemEntry> stated = table.find("interpolation");
    return switch (stated.isEmpty() ? "quintic" : stated.get().word("quintic", "cubic", "linear")) {
      case "linear" -> 1;
      case "cubic" -> 3;
      default -> 5;
    };
  }

  private static Fit fit(SampleGrid grid, int degree) {
    Spline spline = new Spline(grid, degree);
    double change = spline.distance(new Spline(grid, degree == 3 ? 5 : 3), grid);
    DoubleSummaryStatistics range = Arrays.stream(grid.values()).summaryStatistics();
    if (degree == 1 || !Double.isFinite(change) || change == 0) {
      return new Fit(spline, "");
    }
    double rounded = new BigDecimal(change, new MathContext(1)).doubleValue();
    String doubt =
        " Between its rows it is uncertain by up to about " + Words.number(rounded) + ".";
    if (change > ROUGH * (range.getMax() - range.getMin()) && range.getMax() > range.getMin()) {
      doubt += " If it has jumps or noise, add interpolation = \"linear\".";
    }
    return new Fit(spline, doubt);
  }

  private static TableFunction function(ProblemSection table, Fit fit) {
    if (!table.has("extend")) {
      return new TableFunction(fit.spline(), Extension.VALUE, Double.NaN);
    }
    ProblemEntry extend = table.get("extend");
    if (!extend.isText() || !extend.text().matches("\\s*\\p{L}{3,}\\s*")) {
      return new TableFunction(fit.spline(), Extension.VALUE, extend.number());
    }
    String word = extend.word("constant", "linear", "periodic", "zero");
    Extension extension =
        word.equals("zero") ? Extension.VALUE : Extension.valueOf(word.toUpperCase(Locale.ROOT));
    return new TableFunction(fit.spline(), extension, 0);
  }

  /** Returns the columns named x and y and then the remaining one, or else all in order. */
  private static int[] all(ProblemEntry file, NumberRows rows) {
    int count = rows.columns().length;
    if (count < 2 || count > 3) {
      throw file.fault(
          ("%s has %s."
                  + " A table has rows x, value or x, y, value, and decimal commas need semicolons"
                  + " between them. To choose columns, write { file = \"...\", columns = [1, 2] }.")
              .formatted(Words.excerpt(rows.file()), Words.count(count, "column")));
    }
    int[] named = rows.coordinates(count - 1);
    if (named.length == 0) {
      return Arrays.copyOf(new int[] {0, 1, 2}, count);
    }
    int[] columns = Arrays.copyOf(named, count);
    // The numbers of all columns add up to count (count - 1) / 2.
    columns[count - 1] = count * (count - 1) / 2 - Arrays.stream(named).sum();
    return columns;
  }

  private static int[] chosen(ProblemEntry list, NumberRows rows) {
    List<ProblemEntry> items =
        list.items().size() == 3 ? list.items() : list.items(2, "[x, value] or [x, y, value]");
    int[] columns = new int[items.size()];
    for (int i = 0; i < columns.length; i++) {
      ProblemEntry item = items.get(i);
      columns[i] =
          item.isText() ? rows.column(item.text()) : item.integer(1, rows.columns().length) - 1;
      if (columns[i] < 0) {
        String headless = "It has no header, so give numbers from 1.";
        String hint =
            rows.header().isEmpty() ? headless : Spelling.hint(item.text(), rows.header());
        throw item.fault(
            "The table has no single column " + Words.quote(item.text()) + ". " + hint);
      }
    }
    return columns;
  }
}
