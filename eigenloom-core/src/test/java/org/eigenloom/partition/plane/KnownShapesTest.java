package org.eigenloom.partition.plane;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Scanner;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file says where its exact eigenvalues come from, and lists them in a comment. */
class KnownShapesTest {

  /** The relative accuracy of the listed values. */
  private static final double LISTED = 1e-13;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sector",
        "free-sector",
        "mixed-sector",
        "annular-sector",
        "slit-disk",
        "equilateral",
        "free-equilateral",
        "free-disk",
        "robin-disk",
        "layered-disk",
        "checkerboard",
        "stark-checkerboard",
        "sheared-l",
        "graded-l",
        "cubic-l",
        "far-l"
      })
  void meetsTheToleranceWithinItsEstimates(String name) throws IOException {
    String text = text(name);
    assertThat(check(text, text).converged()).isTrue();
  }

  @Test
  void anUnresolvedSingularityShowsInTheEstimate() throws IOException {
    String text =
        text("stark-checkerboard").replace("10000", "1e9").replace("count = 6", "count = 2");
    // The exponent is 4e-5, and a zero of a Bessel function rises by 1.5429 times its order.
    assertThat(check(text, "# exact: 5.78318596294678 5.783485").converged()).isFalse();
  }

  private static Spectrum check(String text, String answers) {
    Spectrum spectrum = Solver.asStated().solve(Problem.parse(text));
    try (Scanner exact = new Scanner(answers.substring(answers.indexOf("# exact:") + 8))) {
      for (int i = 0; i < spectrum.count(); i++) {
        double value = Double.parseDouble(exact.next());
        assertThat(spectrum.eigenvalue(i))
            .isCloseTo(value, within(spectrum.errorEstimate(i) + LISTED * value));
      }
    }
    return spectrum;
  }

  private static String text(String name) throws IOException {
    try (InputStream in = KnownShapesTest.class.getResourceAsStream(name + ".toml")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    }
  }
}
