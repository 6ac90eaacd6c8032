package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.Solved.assertLevels;
import static org.eigenloom.Solved.problem;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems that are solved class by class, beside the same with their symmetry hidden. */
class SymmetryClassesTest {
  private static final String PLANE = "x = [-inf, inf], y = [-inf, inf]";
  private static final String DIAMOND = "polygon = [[1, 0], [0, 1], [-1, 0], [0, -1]]";

  @TempDir Path folder;

  /** A term far below rounding hides every symmetry and changes no digit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x = [-2, 2], y = [-1, 1]                                   | if(abs(x) < 1 and abs(y) < 0.5, 0, 9) | even in x, even in y
          polygon = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]] | x*y               | even about 45 deg
          path = 'M -1,0 L 1,0 A 1,1 0 0 1 -1,0 Z'                   | y                 | even in x
          polygon = [[0, 0], [2, 0], [3, 1], [1, 1]]                 | 0                 | '|m| = 0 mod 2'
          polygon = [[1, 0], [0, 1], [-1, 0], [0, -1]]               | 90*(x^3*y - x*y^3) | '|m| = 0 mod 4'
          disk = { radius = 1 }                                      | 5*r^2             | '|m| = 0'
          """)
  void givesTheLevelsAndTheModesOfTheWholeProblem(String domain, String potential, String lowest) {
    Solver solver = Solver.lowest(7).tolerance(1e-8);
    Spectrum classed = solver.solve(problem(domain, "potential = '" + potential + "'"));
    Spectrum whole =
        solver.solve(problem(domain, "potential = '" + potential + " + 1e-30*sin(x + 2*y + 1)'"));
    assertThat(classed.converged()).isTrue();
    assertThat(classed.symmetryClass(0)).contains(lowest);
    assertThat(whole.symmetryClass(0)).isEmpty();
    classed.save(folder.resolve("solution.eig"));
    Spectrum loaded = Spectrum.load(folder);
    MatrixElements overlaps = loaded.matrixElements("1");
    for (int i = 0; i < 7; i++) {
      assertThat(classed.eigenvalue(i))
          .isCloseTo(
              whole.eigenvalue(i), within(classed.errorEstimate(i) + whole.errorEstimate(i)));
      assertThat(loaded.symmetryClass(i)).isEqualTo(classed.symmetryClass(i));
      for (int j = 0; j < 7; j++) {
        assertThat(overlaps.real(i, j)).isCloseTo(i == j ? 1 : 0, within(1e-7));
      }
    }
    for (double[] point :
        new double[][] {
          {0.3, 0.4}, {-0.3, 0.4}, {0.45, 0.2}, {0.2, -0.6}, {1.7, 0.8}, {0.6, 1.5}
        }) {
      assertThat(lowLevels(loaded, point)).isCloseTo(lowLevels(whole, point), within(1e-3));
    }
  }

  /**
   * Returns the sum of squares over the whole levels among the first, which no choice of basis
   * changes.
   */
  private static double lowLevels(Spectrum spectrum, double[] point) {
    double sum = 0;
    for (int i = 0;
        spectrum.eigenvalue(i) < spectrum.eigenvalue(spectrum.count() - 1) - 1e-3;
        i++) {
      sum +=
          (1 + spectrum.eigenvalue(i) / 100)
              * Math.pow(spectrum.eigenfunction(i).valuesAt(new double[][] {point})[0], 2);
    }
    return sum;
  }

  @Test
  void labelsSayWhatTheMirrorsDoToAMode() {
    Spectrum states = Solver.lowest(6).tolerance(1e-6).solve(problem(DIAMOND, "potential = 'x^2'"));
    for (int i = 0; i < states.count(); i++) {
      String label = states.symmetryClass(i).orElseThrow();
      double value = states.eigenfunction(i).valueAt(0.31, 0.17);
      assertThat(Math.abs(value)).isGreaterThan(1e-3);
      assertThat(states.eigenfunction(i).valueAt(-0.31, 0.17))
          .isCloseTo(label.contains("odd in x") ? -value : value, within(1e-12));
      assertThat(states.eigenfunction(i).valueAt(0.31, -0.17))
          .isCloseTo(label.contains("odd in y") ? -value : value, within(1e-12));
    }
    assertThat(states.toJson()).contains("symmetryClasses");
    assertThat(states.toString()).contains("symmetry", "odd in x, even in y");
  }

  /** The tunnel splitting is far below the tilt, so each state lives in one well. */
  @Test
  void aSlightlyBrokenSymmetryGivesTheBrokenAnswer() {
    String wells = "potential = 'if(abs(abs(x) - 2) < 0.5, 0, 100)%s'";
    Solver solver = Solver.lowest(2).tolerance(1e-11);
    Spectrum level = solver.solve(problem("x = [-4, 4], y = [0, 1]", wells.formatted("")));
    Spectrum tilted =
        solver.solve(problem("x = [-4, 4], y = [0, 1]", wells.formatted(" + 1e-7*x")));
    assertThat(level.eigenvalue(1) - level.eigenvalue(0)).isLessThan(1e-9);
    assertThat(level.warnings()).as("the classes keep the doublet apart").isEmpty();
    assertThat(tilted.eigenvalue(1) - tilted.eigenvalue(0)).isCloseTo(4e-7, within(1e-9));
    assertThat(tilted.symmetryClass(0)).contains("even in y");
    assertThat(Math.abs(tilted.eigenfunction(0).valueAt(2, 0.5))).isLessThan(1e-2);
  }

  @Test
  void warnsOfWellsThatOneClassCannotTellApart() {
    String wells = "potential = 'if(abs(x) < 0.3 or abs(abs(x) - 2) < 0.3, 0, 900)'";
    Spectrum states =
        Solver.lowest(3).tolerance(1e-8).solve(problem("x = [-3, 3], y = [0, 1]", wells));
    assertThat(states.warnings()).anyMatch(warning -> warning.contains("nearly degenerate"));
    assertThat(IntStream.range(0, 3).filter(i -> states.eigenfunctionError(i) > 1)).hasSize(2);
  }

  /**
   * A layer across the square, given by a polygon that reaches far beyond it, is the same layer.
   */
  @ParameterizedTest
  @CsvSource({"1e6, -0.2, 0.5", "1e9, -0.3, 0.300002"})
  void aFarReachingRegionKeepsItsPlace(double far, double low, double high) {
    String layer = "potential = 'if(%s < x < %s, 50, 0)'".formatted(low, high);
    double across =
        Solver.lowest(1).tolerance(1e-12).solve(problem("x = [-1, 1]", layer)).eigenvalue(0);
    String region =
        "[[region]]\npolygon = [[-X, L], [X, L], [X, H], [-X, H]]\npotential = 50"
            .replace("X", "" + far)
            .replace("L", "" + low)
            .replace("H", "" + high);
    Spectrum states = Solver.lowest(1).solve(problem("x = [-1, 1], y = [-1, 1]", "", region));
    assertThat(states.eigenvalue(0)).isCloseTo(across + Math.PI * Math.PI / 4, within(2e-9));
  }

  /** The well in a corner suggests a window that no widening moves out to the walls. */
  @Test
  void aBoxIsKeptWholeOnceItsTruncationHasFailed() {
    String potential = "potential = 'if(x < 0.7, 0, 5) + y*z'";
    Spectrum states =
        Solver.lowest(1)
            .tolerance(1e-2)
            .solve(problem("x = [0, 2], y = [0, 1], z = [0, 1]", potential));
    assertThat(states.converged()).isTrue();
    assertThat(states.eigenvalue(0))
        .isBetween(2.25 * Math.PI * Math.PI, 2.25 * Math.PI * Math.PI + 5.25);
  }

  @Test
  void saysThatTheDensityIsZero() {
    assertThatThrownBy(() -> Solver.lowest(1).solve(problem(DIAMOND, "density = 0")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("zero everywhere");
  }

  @Test
  void numbersTheStatesNearATargetAcrossTheClasses() {
    Spectrum states = Solver.lowest(3).near(25 * Math.PI * Math.PI).solve(problem(DIAMOND, ""));
    // 50 is 1 + 49 and 25 + 25, and 30 pairs of squares have a smaller sum.
    assertLevels(states, Vectors.filled(3, 25 * Math.PI * Math.PI));
    assertThat(states.number(0)).hasValue(31);
  }

  @Test
  void keepsTheOrdersOfADotInAFieldApart() {
    String equation = "diffusion = 0.5, potential = 'r^2/2', vector_potential = ['-y/2', 'x/2']";
    Spectrum states = Solver.lowest(4).solve(problem(PLANE, equation));
    double omega = Math.sqrt(1.25);
    assertLevels(states, omega, 2 * omega - 0.5, 3 * omega - 1, 2 * omega + 0.5);
    assertThat(IntStream.range(0, 4).mapToObj(i -> states.symmetryClass(i).orElseThrow()))
        .containsExactly("|m| = 0", "|m| = 1", "|m| = 2", "|m| = 1");
  }

  @Test
  void solvesASolidOnOneOfItsOctants() {
    String layers = "potential = 'if(abs(z) < 0.5, 0, 6)'";
    Spectrum line = Solver.lowest(1).solve(problem("x = [-1, 1]", layers.replace("(z)", "(x)")));
    Spectrum states =
        Solver.lowest(2)
            .tolerance(1e-7)
            .solve(problem("x = [0, 3], y = [0, 1], z = [-1, 1]", layers));
    double across = line.eigenvalue(0) + Math.PI * Math.PI;
    assertLevels(states, across + Math.PI * Math.PI / 9, across + 4 * Math.PI * Math.PI / 9);
    assertThat(states.symmetryClass(1)).contains("odd in x, even in y, even in z");
  }

  /** Turned by 30 degrees, the same dot is meshed, and its corners get functions of their own. */
  @Test
  void thinBoxesResolveTheCornersOfADotInOneOrTwoRounds() {
    String dot = "potential = 'if(abs(%s) < 1 and abs(%s) < 0.4, 0, 40)'";
    Solver solver = Solver.lowest(2).tolerance(1e-9);
    Spectrum boxes = solver.solve(problem(PLANE, dot.formatted("x", "y")));
    Spectrum mesh =
        solver.solve(problem(PLANE, dot.formatted("sqrt(0.75)*x + y/2", "sqrt(0.75)*y - x/2")));
    assertThat(boxes.converged() && mesh.converged()).isTrue();
    assertThat(boxes.history().stream().filter(step -> step.basisSize() > 0)).hasSizeBetween(1, 2);
    for (int i = 0; i < 2; i++) {
      assertThat(boxes.eigenvalue(i))
          .isCloseTo(mesh.eigenvalue(i), within(boxes.errorEstimate(i) + mesh.errorEstimate(i)));
    }
  }
}
