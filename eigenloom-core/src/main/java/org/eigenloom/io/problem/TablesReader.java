package org.eigenloom.io.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.table.CellSyntax;
import org.eigenloom.io.table.DataTable;
import org.eigenloom.io.table.SampleGrid;
import org.eigenloom.io.table.Spline;
import org.eigenloom.io.table.TableColumn;
import org.eigenloom.io.table.TableFunction;
import org.eigenloom.io.table.TableFunction.Extension;
import org.eigenloom.io.table.TableLimits;

/** Reads [tables] into functions that formulas can call. */
final class TablesReader {
  private static final int MOST_TABLES = 100;

  /** Splines of two degrees that differ by this share of the range show a jump or noise. */
  private static final double ROUGH = 1e-2;

  private TablesReader() {}

  /** A spline of so many arguments, with the warnings on its table. */
  private record Fit(Spline spline, int arity, List<String> warnings) {}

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
      ProblemSection table =
          settings.section("file", "extend", "columns", "interpolation", "units");
      ProblemEntry file = entry.isSection() ? table.get("file") : entry;
      Fit fit = attachments.once(name, Fit.class, () -> fit(name, table, file, attachments, units));
      fit.warnings().forEach(tables::warn);
      functions.put(name, new FormulaScope.UserFunction(fit.arity(), function(table, fit)));
    }
    return Collections.unmodifiableMap(functions);
  }

  private static Fit fit(
      String name, ProblemSection table, ProblemEntry file, Attachments attachments, Units units) {
    List<ProblemEntry> items = table.find("columns").map(TableColumns::items).orElse(List.of());
    List<String> names = new ArrayList<>(List.of("x"));
    items.stream().filter(ProblemEntry::isText).forEach(item -> names.add(item.text()));
    String path = attachments.path(file);
    byte[] bytes = attachments.bytes(file, TableLimits.MOST_MEBIBYTES, TableLimits::read);
    DataTable rows = new DataTable(path, bytes, new CellSyntax(2, names, false));
    List<TableColumn> columns =
        items.isEmpty() ? TableColumns.all(file, rows) : TableColumns.chosen(items, rows);
    double[][] numbers = rows.numbers(columns);
    List<Units> taken =
        table.has("units")
            ? convert(numbers, table.get("units"), units)
            : Collections.nCopies(numbers.length, units);
    if (columns.stream().anyMatch(rows::isRegrouped) || TableColumns.passesOverIndex(items, rows)) {
      attachments.markRevised();
    }

    SampleGrid grid = SampleGrid.of(rows, columns, numbers);
    int degree = degree(table);
    Spline spline = new Spline(grid, degree);
    String subject = "the table " + name;
    List<String> warnings = new ArrayList<>();
    warnings.add(
        "The error estimates do not cover the error of "
            + subject
            + " itself."
            + doubt(spline, grid, degree));
    String remedy =
        "State the unit of each column, as in { file = \"...\", units = [\"nm\", \"meV\"] }, to have them converted.";
    warnings.addAll(new NamedUnits(subject, remedy).warnings(rows, columns, taken));
    warnings.addAll(rows.warnings(subject, columns, items.isEmpty() ? List.of() : rows.columns()));
    return new Fit(spline, columns.size() - 1, warnings);
  }

  /** Converts each column from the unit that is stated for it, and returns the units of each. */
  private static List<Units> convert(double[][] numbers, ProblemEntry list, Units units) {
    List<ProblemEntry> items =
        list.items(
            numbers.length, "a unit for each column, or \"\" for none, with the value's last");
    List<Units> stated = new ArrayList<>(Collections.nCopies(numbers.length, units));
    for (int column = 0; column < numbers.length; column++) {
      ProblemEntry item = items.get(column);
      if (!item.text().isBlank()) {
        Units.Unit from = Units.read(item, column < numbers.length - 1);
        Units.Unit to = units.ofKind(from);
        if (to.symbol().isEmpty()) {
          throw item.fault(
              "The problem has no unit to convert this to. Give "
                  + (Units.isLength(from) ? "length" : "energy")
                  + " under [units].");
        }
        numbers[column] = Vectors.scaled(from.size() / to.size(), numbers[column]);
        if (!Arrays.stream(numbers[column]).allMatch(Double::isFinite)) {
          throw item.fault(
              "In " + to.symbol() + " a number of this column is too large. Check the unit.");
        }
        stated.set(column, units.with(from));
      }
    }
    return stated;
  }

  private static int degree(ProblemSection table) {
    Optional<ProblemEntry> stated = table.find("interpolation");
    return switch (stated.isEmpty() ? "quintic" : stated.get().word("quintic", "cubic", "linear")) {
      case "linear" -> 1;
      case "cubic" -> 3;
      default -> 5;
    };
  }

  /** Returns sentences on how far a spline can be trusted. */
  private static String doubt(Spline spline, SampleGrid grid, int degree) {
    double change = spline.distance(new Spline(grid, degree == 3 ? 5 : 3), grid);
    DoubleSummaryStatistics range = Arrays.stream(grid.values()).summaryStatistics();
    if (degree == 1 || !Double.isFinite(change) || change == 0) {
      return "";
    }
    double rounded = new BigDecimal(change, new MathContext(1)).doubleValue();
    String doubt =
        " Between its rows it is uncertain by up to about " + Words.number(rounded) + ".";
    if (change > ROUGH * (range.getMax() - range.getMin()) && range.getMax() > range.getMin()) {
      doubt += " If it has jumps or noise, add interpolation = \"linear\".";
    }
    return doubt;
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
}
