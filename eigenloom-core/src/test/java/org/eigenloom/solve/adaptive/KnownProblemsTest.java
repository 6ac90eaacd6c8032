package org.eigenloom.solve.adaptive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.problem.request.Request;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Problem files with known eigenvalues, one of each kind. In the resources each follows a heading
 * and three comments: the source of its eigenvalues, their relative accuracy, and the values.
 */
class KnownProblemsTest {

  @TestFactory
  Stream<DynamicTest> reference() throws IOException {
    return read("reference.txt");
  }

  @TestFactory
  Stream<DynamicTest> line() throws IOException {
    return read("line.txt");
  }

  @TestFactory
  Stream<DynamicTest> planeAndSpace() throws IOException {
    return read("plane-and-space.txt");
  }

  private static Stream<DynamicTest> read(String name) throws IOException {
    try (InputStream input = KnownProblemsTest.class.getResourceAsStream(name)) {
      return Arrays.stream(new String(input.readAllBytes(), UTF_8).split("### "))
          .skip(1)
          .map(block -> block.split("\\R", 5))
          .map(
              lines ->
                  dynamicTest(
                      lines[0], () -> check(lines[4], numbers(lines[3]), numbers(lines[2])[0])));
    }
  }

  private static double[] numbers(String comment) {
    return Arrays.stream(comment.split(" ")).skip(2).mapToDouble(Double::parseDouble).toArray();
  }

  private static void check(String source, double[] exact, double accuracy) {
    Spectrum spectrum = Solver.asStated().solve(Problem.parse(source));
    assertThat(spectrum.count()).isEqualTo(exact.length);
    assertThat(spectrum.converged())
        .as("%s", spectrum.warnings())
        .isEqualTo(source.contains("count = " + exact.length + "\n"));
    double[] scales = Request.scales(exact);
    for (int i = 0; i < exact.length; i++) {
      assertThat(Math.abs(spectrum.eigenvalue(i) - exact[i]))
          .isLessThanOrEqualTo(spectrum.errorEstimate(i) + accuracy * scales[i]);
      assertThat(spectrum.errorEstimate(i))
          .isLessThanOrEqualTo(1.001 * spectrum.tolerance() * scales[i]);
    }
  }
}
