package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eigenloom.cli.console.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final String ROD = "[parameters]\nL = 1\n[domain]\nx = [0, 'L']\n";

  @TempDir Path folder;

  @Test
  void optionsOverrideTheFile() throws IOException {
    Invocation run = solve(ROD, "--json --set L=pi --count 2 --near 15 --seed 7 --tolerance 1D-8");
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.numbers("eigenvalues")).containsExactly(new double[] {9, 16}, within(1e-7));
    assertThat(run.out()).contains("\"format\": 1", "\"seed\": 7", "\"tolerance\": 1.0E-8");
  }

  @Test
  void tableMarksMultipletsAndCarriesUnits() throws IOException {
    String ring = ROD + "[boundary]\nx = 'periodic'\n[units]\nlength = 'nm'\nenergy = 'eV'\n";
    Invocation run = solve(ring + "[equation]\nmass = 1", "--count 3 --verbose");
    assertThat(run.out())
        .contains("L = 1, lengths in nm", "eigenvalue (eV)", "Converged")
        .containsPattern("2 +1\\.504120\\d+ .* 2-fold");
    assertThat(run.err()).contains("basis");
  }

  @Test
  void wordProcessorsFileGivesTheCleanResult() throws IOException {
    String text = "[Domain]\r\nX = [−INF, ∞]\r\n[Equation]\r\nPotential = “π²·x² − 1.0D0”\r\n";
    Path file = Files.write(folder.resolve("a b.toml"), text.getBytes(StandardCharsets.UTF_16));
    assertThat(Invocation.of("solve", file, "--json", "--count", 1).numbers("eigenvalues")[0])
        .isCloseTo(Math.PI - 1, within(1e-9));
  }

  @Test
  void unreachableToleranceIsPartialResult() throws IOException {
    Invocation run = solve(ROD, "--count 1 --tolerance 1e-18");
    assertThat(run.status()).isEqualTo(ExitStatus.PARTIAL);
    assertThat(run.out()).contains("9.86960440", "NOT CONVERGED");
    assertThat(run.err()).startsWith("warning: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          diffusion = -1           | --json           | line 6, equation.diffusion
          potential = "ln(x - 2)"  | --json           | line 6, equation.potential
          density = "x - 0.5"      | --json           | line 6, equation.density
          density = 1              | --count 0        | The count is 0
          density = 1              | --count many     | --count
          density = 1              | --tolerance 2    | between 0 and 1
          density = 1              | --time-limit 0   | above zero
          density = 1              | --tolerence 1e-3 | Did you mean "--tolerance"?
          density = 1              | --set W=1        | no parameter "W"
          density = 1              | --set L          | NAME=VALUE
          density = 1              | --set L=1,5      | decimals with a point
          density = 1              | --set L=-1       | is reversed
          """)
  void badInputIsOneMessage(String line, String options, String message) throws IOException {
    Invocation run = solve(ROD + "[equation]\n" + line, options);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("error: ").contains(message).doesNotContain("\tat ");
  }

  @Test
  void frameHelpsNewcomers() {
    assertThat(Invocation.of().status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(Invocation.of("--help").out()).contains("solve", "example", "Exit status");
    assertThat(Invocation.of("solve", "--help").out()).contains("--time-limit");
    assertThat(Invocation.of("help", "solve").out()).contains("--time-limit");
    assertThat(Invocation.of("--version").out()).startsWith("eigenloom ");
    assertThat(Invocation.of("slove").err()).contains("Did you mean \"solve\"?");
    assertThat(Invocation.of("solve", folder).err()).contains("This is a folder");
    assertThat(Invocation.of("completion").out()).contains("--tolerance", "hydrogen-2d");
  }

  @Test
  void titleCannotSteerTheTerminal() throws IOException {
    assertThat(solve("title = \"a\\u001b[2Jb\"\n" + ROD, "--count 1").out()).startsWith("a [2Jb");
  }

  @Test
  void lostOutputIsNoSuccess() throws IOException {
    Writer full = Writer.nullWriter();
    full.close();
    int status = Main.run(new PrintWriter(full), new PrintWriter(new StringWriter()), "example");
    assertThat(status).isEqualTo(ExitStatus.BAD_INPUT);
  }

  private Invocation solve(String problem, String options) throws IOException {
    List<Object> arguments = new ArrayList<>();
    arguments.addAll(List.of("solve", Files.writeString(folder.resolve("p.toml"), problem)));
    arguments.addAll(List.of(options.split(" ")));
    return Invocation.of(arguments.toArray());
  }
}
