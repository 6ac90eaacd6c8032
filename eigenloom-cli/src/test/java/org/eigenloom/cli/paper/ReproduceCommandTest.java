package org.eigenloom.cli.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eigenloom.Problem;
import org.eigenloom.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceCommandTest {
  @TempDir Path folder;

  private final StringWriter printed = new StringWriter();

  private int run(String arguments) {
    PrintWriter writer = new PrintWriter(printed, true);
    Stream<String> words = Arrays.stream(("reproduce " + arguments).split(" "));
    return Main.run(
        writer,
        writer,
        Stream.concat(words, Stream.of("--out", folder.toString())).toArray(String[]::new));
  }

  private double[] column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
        .toArray();
  }

  private double worst(String file, String name) throws IOException {
    double[] errors = column(file, name);
    assertThat(errors).hasSize(15);
    return Arrays.stream(errors).max().orElseThrow();
  }

  @Test
  void theSquareIsAsAccurateAsInThePaper() throws IOException {
    assertThat(run("square --json")).isZero();
    for (String kind : List.of("error", "l2", "h1")) {
      assertThat(worst("square.csv", kind)).isLessThan(worst("square.csv", "paper_" + kind));
    }
    assertThat(worst("square.csv", "paper_error")).isEqualTo(5.876e-13);
    assertThat(printed.toString()).contains("\"errors\"", "\"training\"", "--literal");
    assertThat(Problem.read(folder.resolve("square.toml")).title()).contains("square");
  }

  @ParameterizedTest
  @CsvSource({
    "oscillator, 300, 1e-8",
    "coupled-oscillator, 300, 1e-7",
    "hydrogen, 100, 1e-9",
    "hydrogen-random, 60, 1e-7"
  })
  void smallVersionsOfTheOthersAreAccurate(String name, int features, double bound)
      throws IOException {
    run(name + " --epochs 2 --features " + features);
    assertThat(worst(name + ".csv", "error")).isLessThan(bound);
    assertThat(worst(name + ".csv", "h1")).isLessThan(10 * Math.sqrt(bound));
    assertThat(printed.toString()).contains("2 epochs", "Departures");
  }

  @Test
  void theBaselineLearnsButStaysFarBehind() throws IOException {
    assertThat(run("square --baseline --epochs 120 --features 60")).isEqualTo(3);
    assertThat(worst("square-drm-m.csv", "error")).isBetween(1e-5, 0.2);
  }

  @Test
  void aLargerSubspaceIsMoreAccurate() throws IOException {
    assertThat(run("figure-1 --features 50,150")).isZero();
    double[] errors = column("figure-1.csv", "worst_error");
    assertThat(errors[1]).isLessThan(1e-3 * errors[0]);
    assertThat(column("figure-1.csv", "paper_epochs")).containsExactly(177, 190);
    assertThat(folder.resolve("figure-1-errors.png")).isNotEmptyFile();
  }

  @Test
  void theEpochStudyStartsUntrained() throws IOException {
    assertThat(run("appendix-a --literal --epochs 2 --features 100")).isZero();
    assertThat(column("appendix-a.csv", "epoch")).containsExactly(0, 1, 2);
    assertThat(column("appendix-a.csv", "K")).isSorted();
    assertThat(printed.toString()).doesNotContain("--literal");
  }

  @Test
  void podTamesTheMassMatrix() throws IOException {
    assertThat(run("appendix-b --features 200")).isZero();
    double[] conditions = column("appendix-b.csv", "condition_B");
    assertThat(conditions[0]).isGreaterThan(1e14);
    assertThat(conditions[1]).isLessThan(1.01);
  }

  @ParameterizedTest
  @CsvSource({
    "sqare, square",
    "figure-1 --baseline, no baseline",
    "square --epochs -1, --epochs",
    "square --features 3, --features"
  })
  void aWrongRequestIsBadInput(String arguments, String remedy) {
    assertThat(run(arguments)).isEqualTo(2);
    assertThat(printed.toString()).contains(remedy);
  }
}
