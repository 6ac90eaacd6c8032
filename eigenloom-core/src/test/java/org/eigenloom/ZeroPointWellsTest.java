package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** States that live where the motion across a valley is soft or heavy, and V has no well. */
class ZeroPointWellsTest {
  private static Spectrum ground(String names, String diffusion, String potential) {
    String axes = names.replaceAll("\\w+", "$0 = [-inf, inf]");
    String text = "domain.axes = { %s }\nequation = { diffusion = %s, potential = '%s' }";
    return Solver.lowest(1)
        .tolerance(1e-4)
        .solve(Problem.parse(text.formatted(axes, diffusion, potential)));
  }

  /** The values are from sinc grids in x and y, with 1 for each further oscillator. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
x, y, a, b | 1 | 0.1*x^2 + (1 + 200*(1 - tanh(x - 10)))*y^2 + a^2 + b^2 | 20.47431
x, y, a, b | [1, '100 - 99*exp(-(x - 30)^2/50)', 1, 1] | 0.004*x^2 + y^2 + a^2 + b^2 | 7.40319
x, y       | [1, '100 - 99*exp(-(x - 30)^2/50)'] | 0.004*x^2 + y^2 | 5.40319
""")
  void theyAreFound(String names, String diffusion, String potential, double right) {
    Spectrum states = ground(names, diffusion, potential);
    assertThat(states.converged()).as(states.warnings().toString()).isTrue();
    assertThat(states.eigenvalue(0)).isCloseTo(right, within(states.errorEstimate(0) + 1e-5));
  }

  /** The valley opens onto a plateau, where the continuum begins at 10 + 3. */
  @Test
  void aWellAboveAFarContinuumIsNotConverged() {
    Spectrum states =
        ground("x, y, a, b", "1", "10*tanh(x/4)^2 + (1 + 399*exp(-(x/9)^4))*y^2 + a^2 + b^2");
    assertThat(states.converged()).isFalse();
    assertThat(states.warnings()).anyMatch(warning -> warning.contains("reach too far along x"));
    assertThat(states.eigenvalue(0)).isCloseTo(13, within(0.1));
  }
}
