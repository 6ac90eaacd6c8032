package org.eigenloom.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.io.problem.Problems.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eigenloom.core.formula.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private static final String RAMP = "0,1\n1,3\n2,5\n";

  @Property(seed = "1", tries = 25)
  void shuffledUnevenGridReproducesQuintics(
      @ForAll long seed, @ForAll @IntRange(min = 6, max = 12) int size) {
    Random random = new Random(seed);
    double[] sites = new double[size];
    for (int i = 1; i < size; i++) {
      sites[i] = sites[i - 1] + 0.2 + 0.2 * random.nextDouble();
    }
    List<String> rows = new ArrayList<>();
    for (double x : sites) {
      for (double y : sites) {
        rows.add(y + "," + quintic(x, y) + "," + x);
      }
    }
    Collections.shuffle(rows, random);
    Expression table =
        read(
                "domain = { x = [0, 1], y = [0, 1] } ; tables.V = 't'",
                "y,V,x\n" + String.join("\n", rows))
            .formula("V(x, y)");
    double x = random.nextDouble();
    double y = random.nextDouble();
    assertThat(table.at(x, y)).isCloseTo(quintic(x, y), within(1e-11));
  }

  @Test
  void errorFallsWithTheSixthPowerOfTheSpacing() {
    assertThat(sineError(20) / sineError(40)).isGreaterThan(55);
    assertThat(sineError(40)).isLessThan(1e-8);
  }

  @ParameterizedTest
  @CsvSource({"'\"constant\"', 1, 5", "'\"linear\"', 0, 8", "'\"periodic\"', 4, 4", "7, 7, 7"})
  void continuesAsStated(String extend, double below, double above) {
    Expression table =
        read("domain.x = [0, 1] ; tables.V = { file = 't', extend = " + extend + " }", RAMP)
            .formula("V(x)");
    assertThat(table.evaluate(new double[][] {{-0.5, 0.5, 3.5}}))
        .containsExactly(new double[] {below, 2, above}, within(1e-14));
  }

  @Test
  void mustCoverWhereItIsUsed() {
    String table = " ; tables.V = 't' ; equation.potential = ";
    assertThatThrownBy(() -> read("domain.x = [0, 3]" + table + "'V(x)'", RAMP))
        .hasMessageContaining("runs from 0 to 2, but is needed at 3");
    assertThatThrownBy(() -> read("domain.x = [0, inf]" + table + "'V(x)'", RAMP))
        .hasMessageContaining("out to infinity");
    assertThatThrownBy(() -> read("domain.disk.radius = 2.1" + table + "'V(r)'", RAMP))
        .hasMessageContaining("needed at 2.1");
    assertThat(read("domain.disk.radius = 2" + table + "'V(r)'", RAMP).warnings())
        .singleElement()
        .asString()
        .startsWith("The error estimates do not cover the error of the table V");
    assertThat(read("domain.x = [0, inf]" + table + "'if(x < 2, V(x), 0)'", RAMP).warnings())
        .hasSize(1);
  }

  @Test
  void jumpIsPointedOutAndLinearPiecesDoNotRing() {
    String step = "0,0\n1,0\n2,0\n3,0\n4,1\n5,1\n6,1\n7,1";
    assertThat(read("domain.x = [0, 7] ; tables.V = 't'", step).warnings().get(0))
        .contains("interpolation = \"linear\"");
    Expression table =
        read("domain.x = [0, 7] ; tables.V = { file = 't', interpolation = 'linear' }", step)
            .formula("V(x)");
    assertThat(table.evaluate(new double[][] {{2.5, 3.25}})).containsExactly(0, 0.25);
  }

  @Test
  void rowsThatMakeNoFunctionAreRefused() {
    String problem = "domain.x = [0, 1] ; tables.V = 't'";
    assertThatThrownBy(() -> read(problem, "0,1\n1,2\n0,3")).hasMessageContaining("on line 1");
    assertThatThrownBy(() -> read(problem, "0,0,1\n0,1,1\n1,0,1"))
        .hasMessageContaining("no row for (1, 1)");
    assertThatThrownBy(() -> read(problem, "0,0,1\n1,2,1\n2,4,1"))
        .hasMessageContaining("do not form a grid");
    assertThatThrownBy(() -> read(problem, "0,1")).hasMessageContaining("at least two");
  }

  @Test
  void columnsAreChosenByNameOrNumber() {
    String problem = "domain.x = [0, 1] ; tables.V = { file = 't', columns = [1, 'upper'] }";
    assertThat(read(problem, "R,lower,Upper (eV)\n0,1,2\n1,1,4").formula("V(0.5)").at())
        .isEqualTo(3);
  }

  @Test
  void headerInOtherUnitsIsPointedOut() {
    String problem = "domain.x = [0, 1] ; tables.V = 't' ; units.energy = 'eV'";
    assertThat(read(problem, "x (nm),V [eV]\n" + RAMP).warnings()).hasSize(1);
    assertThat(read(problem, "x (nm),V [meV]\n" + RAMP).warnings().get(1)).contains("unit meV");
  }

  private static double quintic(double x, double y) {
    return Math.pow(x, 5) * (y - 1) + x * Math.pow(y, 5) - 2 * y * y;
  }

  private static double sineError(int intervals) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i <= intervals; i++) {
      rows.append(3.0 * i / intervals).append(' ').append(Math.cos(3.0 * i / intervals));
      rows.append('\n');
    }
    Expression error =
        read("domain.x = [0, 3] ; tables.V = 't'", rows.toString()).formula("abs(V(x) - cos(x))");
    double largest = 0;
    for (int i = 0; i <= 1000; i++) {
      largest = Math.max(largest, error.at(0.003 * i));
    }
    return largest;
  }
}
