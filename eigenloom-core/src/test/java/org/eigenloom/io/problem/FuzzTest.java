package org.eigenloom.io.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.eigenloom.core.formula.BadFormula;
import org.eigenloom.core.formula.FormulaParser;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.TextFile;
import org.eigenloom.io.table.CellSyntax;
import org.eigenloom.io.table.DataTable;
import org.eigenloom.io.table.TableColumn;
import org.junit.jupiter.api.Test;

/** Damaged input gives a result or a clear error, and nothing else. */
class FuzzTest {
  private static final int TRIALS = Integer.getInteger("fuzz.trials", 1500);

  private static final List<String> PIECES =
      List.of(
          ("\"@'@[@]@{@}@(@)@=@,@.@;@#@\\@\n@\t@ @-@^@²@⁻@π@0@1@9@e@x@z@inf@nan@1e308@1e-320@[]@{}"
                  + "@''@true@|@'periodic'@\0@😀@\"\"")
              .split("@"));

  private static final String TABLE = "Title\nx,V\n0,1.5\n0.5,2\n1,-3e-2\n2,4\n3,1\n4,0\n5,1\n";

  private static final List<String> PROBLEMS =
      List.of(
          """
          title = "t"
          parameters = { a = 2, b = "a/4" }
          units = { length = "nm", energy = "eV" }
          tables.V = { file = "t", columns = [1, 2] }
          domain.x = [0, "a"]
          equation = { mass = 1, potential = "V(x)", jumps = [1], centers = [[0]] }
          region = [{ x = [0, 1], density = 2 }]
          boundary = { x = "periodic", bloch = ["b"] }
          solve = { count = 3, near = 1, tolerance = 1e-6, seed = 2 }
          """,
          """
          [domain]
          polygon = [[0, 0], [4, 0], [0, 4]]
          holes = [{ ellipse = { center = [1, 1], radii = [0.5, 0.2] } }]
          [equation]
          diffusion = [[2, "x"], ["x", 3]]
          vector_potential = ["-y", "x"]
          [[region]]
          x = [0, 2]
          mass = [[1, 0], [0, 1]]
          [boundary]
          edges = ["neumann", { robin = 1 }, "dirichlet"]
          holes = ["neumann"]
          """,
          """
          domain = { ball = { center = [0, 0, 0], radius = 2 }, holes = [{ ball.radius = 1 }] }
          region = [{ ball.radius = 1.5, potential = "1/r" }, { z = [0, inf], mass = 2 }]
          """);

  @Test
  void problemFiles() {
    PROBLEMS.forEach(problem -> fuzz(problem, text -> Problems.read(text, TABLE)));
  }

  @Test
  void formulas() {
    FormulaScope scope = Problems.read(PROBLEMS.get(0), TABLE).scope();
    fuzz(
        "if(0 < x <= a and not x == 1, -V(x)^2/sqrt(r), max(1.5e-3, 2πx², b))",
        text -> FormulaParser.parse(text, scope).at(0.5));
  }

  @Test
  void tablesAndPointLists() {
    String problem = "domain.x = [0, 1] ; tables.V = 't'";
    for (String table : List.of(TABLE, ";x;y;V\n0;0;0;1,5\n1;0;1;2\n2;1;0;3\n3;1;1;1.004,5\n")) {
      fuzz(table, text -> Problems.read(problem, text));
    }
    fuzz("x\n0,5\n1\n2,25", FuzzTest::readAll);
  }

  @Test
  void bytes() {
    Random random = new Random(1);
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
      fuzz(
          TABLE,
          text -> {
            byte[] bytes = text.getBytes(Charset.forName(charset));
            if (!text.equals(TABLE) && bytes.length > 0) {
              bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            readAll(TextFile.decode("t", bytes).text());
          });
    }
  }

  private static void fuzz(String clean, Consumer<String> reader) {
    reader.accept(clean);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      StringBuilder text = new StringBuilder(clean);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        int removed = random.nextInt(random.nextInt(8) == 0 ? 30 : 2);
        text.replace(at, at + removed, PIECES.get(random.nextInt(PIECES.size())));
      }
      try {
        reader.accept(text.toString());
      } catch (BadFile | BadFormula fault) {
        assertThat(fault.getMessage()).as("%s", text).hasSizeBetween(20, 700);
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError("No clear error for:\n" + text, crash);
      }
    }
    assertThat(refused).isStrictlyBetween(0, TRIALS);
  }

  private static void readAll(String text) {
    DataTable table =
        new DataTable(
            "t", text.getBytes(StandardCharsets.UTF_8), new CellSyntax(1, List.of("x"), true));
    List<TableColumn> columns = table.columns(TableColumn.CellKind.NUMBERS);
    table.numbers(columns);
    table.warnings("t", columns, List.of());
  }
}
