package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eigenloom.Solved.assertLevels;
import static org.eigenloom.Solved.problem;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NumberedStatesTest {
  private static final Problem OSCILLATOR = problem("x = [-inf, inf]", "potential = 'x^2'");

  @Property(tries = 10, seed = "1")
  void theStatesBeginAtTheNumberAskedFor(@ForAll @IntRange(min = 1, max = 400) int first) {
    Spectrum spectrum = Solver.lowest(2).first(first).solve(OSCILLATOR);
    assertLevels(spectrum, 2 * first - 1, 2 * first + 1);
    assertThat(spectrum.number(1)).hasValue(first + 1);
  }

  @Property(tries = 10, seed = "1")
  void statesNearAValueKnowTheirNumbers(@ForAll @IntRange(min = 1, max = 200) int number) {
    Spectrum spectrum = Solver.lowest(1).near(2 * number - 0.7).solve(OSCILLATOR);
    assertLevels(spectrum, 2 * number - 1);
    assertThat(spectrum.number(0)).hasValue(number);
  }

  /** A loose tolerance leaves the patch at the wall long, at the highest order. */
  @Property(tries = 4, seed = "1")
  void noSpuriousStateShiftsTheNumbers(@ForAll @IntRange(min = 300, max = 310) int first) {
    double strength = 3.6880293777233057;
    Problem radial = problem("x = [0, inf]", "potential = 'x^2 + %s/x^2'".formatted(strength));
    Spectrum spectrum = Solver.lowest(2).first(first).tolerance(1e-2).seed(41).solve(radial);
    double exact = 4 * first - 2 + Math.sqrt(1 + 4 * strength);
    assertThat(Math.abs(spectrum.eigenvalue(0) - exact)).isLessThan(spectrum.errorEstimate(0));
  }

  @Test
  void numbersCountMultiplicity() {
    Problem square = problem("x = [0, 'pi'], y = [0, 'pi']", "", "solve = {first = 3, count = 3}");
    assertLevels(Solver.asStated().solve(square), 5, 8, 10);
  }

  @Test
  void aNumberBeyondTheBoundStatesSaysHowManyThereAre() {
    Spectrum spectrum =
        Solver.lowest(1)
            .first(5)
            .solve(problem("x = [-inf, inf]", "potential = '-8.75*sech(x)^2'"));
    assertThat(spectrum.count()).isZero();
    assertThat(spectrum.warnings())
        .singleElement()
        .asString()
        .contains("Only 3 bound states", "number 5");
  }

  @Test
  void firstAndNearExcludeEachOther() {
    assertThatThrownBy(() -> problem("x = [0, 1]", "", "solve = {first = 2, near = 3}"))
        .hasMessageContaining("Give one of them");
  }

  @Test
  void aSavedResultKeepsItsNumbersAndEstimates(@TempDir Path folder) {
    Spectrum solved = Solver.lowest(2).first(7).solve(OSCILLATOR);
    solved.save(folder.resolve("a.eig"));
    Spectrum loaded = Spectrum.load(folder.resolve("a.eig"));
    assertThat(loaded.number(0)).hasValue(7);
    assertThat(loaded.toJson()).isEqualTo(solved.toJson());
  }
}
