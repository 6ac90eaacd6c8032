package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Problems that are written in a few lines, and the test of their results. */
final class Solved {
  private Solved() {}

  /** Reads a problem from the keys of its domain and its equation, and any further lines. */
  static Problem problem(String domain, String equation, String... lines) {
    return Problem.parse(
        "domain = {" + domain + "}\nequation = {" + equation + "}\n" + String.join("\n", lines));
  }

  /** Checks that a solve has converged, and that its estimates reach to the exact values. */
  static void assertLevels(Spectrum spectrum, double... exact) {
    assertThat(spectrum.converged()).as(spectrum + " " + spectrum.warnings()).isTrue();
    assertThat(spectrum.count()).isEqualTo(exact.length);
    for (int i = 0; i < exact.length; i++) {
      assertThat(spectrum.eigenvalue(i))
          .isCloseTo(exact[i], within(spectrum.errorEstimate(i) + 1e-14 * Math.abs(exact[i])));
    }
  }
}
