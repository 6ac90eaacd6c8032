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
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x (nm),V (meV)\n",
        "x,V\nnm,meV",
        "x/nm,V/meV",
        "x,V_meV",
        "x,V in meV",
        "x,V {meV}",
        "# energies in meV\nx,V",
        "x,V\n(nm),(meV)\n,",
        "x [NM], V [meV]"
      })
  void unitsAreNoticedInAnyLayout(String header) {
    assertThat(unitWarnings("", header))
        .singleElement()
        .asString()
        .contains("unit meV", "taken in eV");
  }

  @Test
  void unitsAreNoticedInAnyLetterCaseButNotInNamesOrProse() {
    assertThat(unitWarnings("", "x (Angstrom),V (HARTREES)"))
        .satisfiesExactly(
            first -> assertThat(first).contains("Angstrom", "in nm"),
            second -> assertThat(second).contains("HARTREES", "in eV"));
    assertThat(unitWarnings("", "x,V (cm^-1)")).singleElement().asString().contains("cm^-1");
    assertThat(unitWarnings("", "# A scan at 300 K and 5 meV, with m = 1\nx (NM),K (ev)"))
        .isEmpty();
  }

  @Test
  void unitsAreJudgedByColumnAndOtherAdditionsAreSaid() {
    assertThat(unitWarnings(", units = ['meV', '']", "x,V (meV)")).hasSize(1);
    assertThat(unitWarnings("", "x,V1 meV")).hasSize(1);
    assertThat(unitWarnings("", "# Fermi level scan by Kelvin\nx,V_a")).isEmpty();
    String problem = "domain.x = [0, 1] ; tables.V = 't' ; equation.mass = 1";
    assertThat(read(problem, RAMP + "# V in eV").warnings().get(1))
        .contains("unit eV", "in hartree");
    assertThat(read(problem, "x,V (mHa)\n" + RAMP).warnings().get(1))
        .contains("as they stand", "(mHa)");
    assertThat(read(problem, "x (bohr),V(x)\n" + RAMP).warnings()).hasSize(1);
  }

  @Test
  void indexOfASeriesIsItsArgument() {
    assertThat(read("domain.x = [0, 1] ; tables.V = 't'", "\tV\n0\t1\n1\t3").formula("V(0.5)").at())
        .isEqualTo(2);
  }

  @Test
  void statedUnitsAreConverted() {
    String table =
        "units = { length = 'nm', energy = 'eV' } ; domain.x = [0, 0.1] ; tables.V = { file = 't', units = ";
    assertThat(read(table + "['Angstrom', 'meV'] }", RAMP).formula("V(0.05)").at())
        .isCloseTo(0.002, within(1e-17));
    assertThat(read(table + "['au', 'au'] }", RAMP).formula("V(0.0529177210544)").at())
        .isCloseTo(3 * 27.211386245981, within(1e-10));
    assertThat(read(table + "['', 'keV'] }", RAMP).formula("V(1)").at())
        .isCloseTo(3000, within(1e-10));
    assertThat(unitWarnings(", units = ['nm', 'meV']", "x (nm),V (meV)")).isEmpty();
    assertThat(unitWarnings(", units = ['nm', 'meV']", "x (nm),V (MeV)")).hasSize(1);
    assertThatThrownBy(() -> read(table + "'meV' }", RAMP))
        .hasMessageContaining("a unit for each column");
    assertThatThrownBy(
            () -> read("domain.x = [0, 1] ; tables.V = { file = 't', units = ['', 'eV'] }", RAMP))
        .hasMessageContaining("Give energy under [units]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", columns = [1, 2]", ", columns = [2, 3]", ", columns = ['x', 'V']"})
  void rowNumbersBetweenTabsAreNoArgument(String columns) {
    ProblemStatement problem =
        read(
            "domain.x = [1, 2] ; tables.V = { file = 't'" + columns + " }",
            "\tx\tV\n0\t1.0\t10\n1\t2.0\t30");
    assertThat(problem.formula("V(1.5)").at()).isCloseTo(20, within(1e-13));
  }

  private static List<String> unitWarnings(String keys, String header) {
    return read(
            "units = { length = 'nm', energy = 'eV' } ; domain.x = [0, 1] ; tables.V = { file = 't'"
                + keys
                + " }",
            header + "\n" + RAMP)
        .warnings()
        .stream()
        .filter(warning -> warning.contains("names the unit"))
        .toList();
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
