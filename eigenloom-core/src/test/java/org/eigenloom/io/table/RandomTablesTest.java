package org.eigenloom.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.io.table.TableColumn.CellKind;

/** Writes random tables in every supported form, and reads them back. */
class RandomTablesTest {
  private static final List<String> NAMES = List.of("x", "y", "z");

  @Property(seed = "1", tries = 2000)
  void everyNumberComesBackAndAllElseIsReported(@ForAll long seed) {
    Sheet sheet = new Sheet(new Random(seed));
    assertThatCode(() -> sheet.read().numbers(sheet.read().columns(CellKind.NUMBERS)))
        .as(sheet.text())
        .doesNotThrowAnyException();
    DataTable table = sheet.read();
    List<TableColumn> columns = table.columns(CellKind.NUMBERS);

    assertThat(table.numbers(columns)).as(sheet.text()).isDeepEqualTo(sheet.numbers);
    if (sheet.headed) {
      assertThat(table.coordinates(FormulaScope.coordinates(sheet.numbers.length)))
          .as(sheet.text())
          .isEqualTo(columns);
    }
    List<String> warnings = table.warnings("t", columns, List.of());
    assertThat(warnings).as(sheet.text()).hasSize(sheet.extras.isEmpty() ? 0 : 1);
    assertThat(sheet.extras)
        .as(sheet.text() + warnings)
        .allMatch(extra -> warnings.get(0).contains(extra));
  }

  @Property(seed = "2", tries = 2000)
  void damagedCellIsRefusedOrItsRowIsReported(@ForAll long seed) {
    Random random = new Random(seed);
    Sheet sheet = new Sheet(random);
    int row = random.nextInt(sheet.rows.size());
    int column = random.nextInt(sheet.numbers.length);
    sheet
        .rows
        .get(row)
        .set(sheet.offset + column, pick(random, "", "pie", "NaN", "1.2.3", "-", "#N/A"));
    DataTable table;
    List<TableColumn> columns;
    try {
      table = sheet.read();
      columns = table.columns(CellKind.NUMBERS);
      table.numbers(columns);
    } catch (BadFile refusal) {
      assertThat(refusal.line()).as(sheet.text()).isPositive();
      return;
    }
    // Nothing marks a first line without numbers from a header, nor an empty one from none.
    boolean lone = sheet.numbers.length == 1;
    boolean unmarked =
        lone
            && ((row == 0 && !sheet.headed)
                || (row == 0 || row == sheet.rows.size() - 1) && sheet.rows.get(row).contains(""));
    if (!unmarked) {
      assertThat(table.count()).as(sheet.text()).isEqualTo(sheet.rows.size() - 1);
      assertThat(String.join("", table.warnings("t", columns, List.of())))
          .as(sheet.text())
          .contains("line " + sheet.line(row) + " ");
    }
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A table in one of the forms, with the words by which a warning must name each extra part. */
  private static final class Sheet {
    final double[][] numbers;
    final boolean headed;
    final List<List<String>> rows = new ArrayList<>();
    final List<String> extras = new ArrayList<>();
    final int offset;
    private final List<String> above = new ArrayList<>();
    private final String separator;
    private final String quote;
    private final String comment;
    private final String lineEnd;
    private final Charset charset;
    private final boolean formulas;

    Sheet(Random random) {
      numbers = new double[1 + random.nextInt(3)][4 + random.nextInt(5)];
      separator = pick(random, ",", ", ", ";", "\t", " ", "    ", " | ");
      quote = pick(random, "", "", "\"");
      comment = pick(random, "", "", " # was 3, 4", " ! checked");
      lineEnd = pick(random, "\n", "\r\n", "\r");
      charset = Charset.forName(pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252"));
      formulas = random.nextBoolean();
      headed = random.nextInt(4) > 0;
      boolean labelled = headed && random.nextInt(3) == 0;
      boolean noted = headed && random.nextInt(3) == 0;
      boolean indexed =
          headed && !labelled && !noted && numbers.length > 1 && random.nextInt(3) == 0;
      offset = labelled || indexed ? 1 : 0;
      boolean commas = !separator.contains(",") && numbers.length > 1 && random.nextInt(3) == 0;
      for (int row = 0; row < numbers[0].length; row++) {
        List<String> cells = new ArrayList<>();
        if (offset > 0) {
          cells.add(
              indexed
                  ? "" + row
                  : pick(random, "Gamma", "probe #" + row, "left side", "Ångström", "see!"));
        }
        for (double[] column : numbers) {
          cells.add(number(random, column, row, commas));
        }
        if (noted) {
          cells.add(pick(random, "ok", "doubtful", "see #4", "look!"));
        }
        rows.add(cells);
      }
      if (headed && random.nextInt(3) == 0) {
        above.add("Scan of the well, run 7");
        extras.add("line 1 ");
      }
      above.add(pick(random, "", "# made by a script", "% 2 1"));
      if (headed) {
        addHeader(pick(random, "", " (nm)", "[nm]", "/nm"), labelled, noted, indexed);
        if (offset == 0 && random.nextInt(4) == 0) {
          above.add(join(Collections.nCopies(numbers.length, "nm")));
          extras.add("line " + above.size() + " ");
        }
      }
    }

    private String number(Random random, double[] column, int row, boolean commas) {
      if (formulas && random.nextInt(4) == 0) {
        column[row] = Math.PI / (row + 1);
        return "pi/" + (row + 1);
      }
      if (!separator.contains(",") && numbers.length > 1 && random.nextInt(8) == 0) {
        column[row] = 1000.25 + random.nextInt(1_000_000);
        return String.format(commas ? Locale.GERMANY : Locale.US, "%,.2f", column[row]);
      }
      String format = pick(random, "%.0f", "%.2f", "%.5f", "%.8e", "%+.4E");
      String text = String.format(Locale.ROOT, format, 50 * random.nextGaussian());
      column[row] = Double.parseDouble(text);
      return (commas ? text.replace('.', ',') : text).replace("E", pick(random, "E", "D"));
    }

    private void addHeader(String unit, boolean labelled, boolean noted, boolean indexed) {
      List<String> names = new ArrayList<>();
      if (labelled) {
        names.add("name");
        extras.add("column \"name\"");
      } else if (indexed) {
        names.add("");
        extras.add("the row numbers");
      }
      NAMES.subList(0, numbers.length).forEach(name -> names.add(name + unit));
      if (noted) {
        names.add("note");
        extras.add("column \"note\"");
      }
      above.add(join(names));
    }

    private String join(List<String> cells) {
      return quote + String.join(quote + separator + quote, cells) + quote;
    }

    int line(int row) {
      return above.size() + row + 1;
    }

    String text() {
      List<String> lines = new ArrayList<>(above);
      rows.forEach(cells -> lines.add(join(cells) + (join(cells).isBlank() ? "" : comment)));
      return String.join(lineEnd, lines) + lineEnd;
    }

    DataTable read() {
      return new DataTable(
          "t", text().getBytes(charset), new CellSyntax(numbers.length, NAMES, formulas));
    }
  }
}
