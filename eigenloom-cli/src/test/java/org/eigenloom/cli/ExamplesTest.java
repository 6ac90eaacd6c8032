package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eigenloom.Problem;
import org.eigenloom.problem.request.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ExamplesTest {
  private static final Path FOLDER = Path.of("..", "examples");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "examples.csv")
  void givesItsKnownEigenvalues(String name, double tolerance, String known) {
    double[] expected = Arrays.stream(known.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Invocation run = Invocation.of("solve", FOLDER.resolve(name + ".toml"), "--json");
    assertThat(run.status()).as(run.err()).isZero();
    double[] found = run.numbers("eigenvalues");
    double[] scales = Request.scales(expected);
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected[i], within(tolerance * scales[i]));
    }
  }

  @Test
  void everyFileIsListedAndPrinted() throws IOException {
    String listing = Invocation.of("example").out();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".toml")).toList()) {
        String name = BundledExamples.name(file.getFileName().toString());
        assertThat(listing).contains(name + " ", Problem.read(file).title());
        assertThat(Invocation.of("example", name).out())
            .isEqualToNormalizingNewlines(Files.readString(file));
      }
    }
  }

  @Test
  void pointsToDataFilesAndNearNames() {
    assertThat(Invocation.of("example", "tabulated-morse").err()).contains("example morse.csv");
    assertThat(Invocation.of("example", "morse.csv").out()).startsWith("x,V");
    assertThat(Invocation.of("example", "lshape").err()).contains("Did you mean \"l-shape\"?");
  }
}
