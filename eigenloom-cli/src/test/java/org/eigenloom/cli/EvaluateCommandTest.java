package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.cli.console.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
  @TempDir static Path folder;

  private static double[] row(Invocation run, int index) {
    assertThat(run.status()).as(run.err()).isZero();
    return Arrays.stream(run.out().lines().toList().get(index).split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void givesValuesAndGradientsWithUnits() throws IOException {
    Invocation run =
        Invocation.of(
            "evaluate",
            Solved.in(folder, "rectangle"),
            "--at",
            "1/2,0.5",
            "--at",
            "-1,0",
            "--modes",
            1,
            "--gradient");
    assertThat(run.out()).startsWith("x (nm),y (nm),inside,u1,u1_dx,u1_dy\n");
    assertThat(row(run, 1))
        .containsExactly(new double[] {0.5, 0.5, 1, 1, Math.PI / 2, 0}, within(1e-6));
    assertThat(row(run, 2)).containsExactly(-1, 0, 0, 0, 0, 0);
    assertThat(run.err()).contains("1 point outside");
  }

  @Test
  void readsPointsAsASpreadsheetSavesThem() throws IOException {
    Path points =
        Files.writeString(
            folder.resolve("points.csv"), "y;x\r\n0,5;1,0\r\n", StandardCharsets.UTF_16);
    Invocation run = Invocation.of("evaluate", Solved.in(folder, "rectangle"), "--points", points);
    assertThat(row(run, 1))
        .containsExactly(new double[] {1, 0.5, 1, Math.sqrt(2), 0}, within(1e-7));
  }

  @Test
  void framesAnInfiniteAxisWhereTheModesLive() throws IOException {
    Invocation run = Invocation.of("evaluate", Solved.in(folder, "oscillator"), "--grid", 3);
    assertThat(row(run, 1)[0]).isBetween(33.0, 36.0);
    assertThat(row(run, 3)[0]).isBetween(44.0, 47.0);
  }

  @Test
  void slicesSpace() throws IOException {
    Invocation run =
        Invocation.of(
            "evaluate", Solved.in(folder, "box"), "--grid", 3, "--range", "z=1.5", "--modes", 1);
    assertThat(run.out().lines()).hasSize(10);
    assertThat(row(run, 5))
        .containsExactly(new double[] {0.5, 1, 1.5, 1, Math.sqrt(8.0 / 6)}, within(1e-4));
  }

  @Test
  void printsMatrixElements() throws IOException {
    Invocation run = Invocation.of("elements", Solved.in(folder, "oscillator"), "x");
    assertThat(row(run, 1)).containsExactly(new double[] {1, 1, 40, 0}, within(1e-7));
    assertThat(Math.abs(row(run, 2)[2])).isCloseTo(Math.sqrt(0.5), within(1e-7));
    Invocation json =
        Invocation.of(
            "elements",
            Solved.in(folder, "oscillator"),
            "--json",
            "--modes",
            2,
            "--",
            "-(x - 40)^2");
    assertThat(json.numbers("modes")).containsExactly(2);
    assertThat(json.out()).containsPattern("\"real\": \\[\\[-1\\.(499999|5)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "evaluate --grid 99999999999999999999 | limit of 10000000 points",
        "evaluate --grid 4000 | limit of 10000000 points",
        "evaluate --grid 1 | no grid",
        "evaluate --grid 5x5x5 | no grid",
        "evaluate --at 0.5 | Write x,y",
        "evaluate --at 0,5,0,5 | decimal points",
        "evaluate --at 1/0,1 | not finite",
        "evaluate --at 1,1 --grid 3 | one way",
        "evaluate --range z=0:1 | no range",
        "evaluate --range x=1:0 | low end first",
        "evaluate --modes 0 | from 1 to 2",
        "evaluate --modes 1-3 | from 1 to 2",
        "evaluate --out values.xlsx | .csv or .npz or .vtk",
        "plot --out modes.jpg | .png or .svg",
        "plot --columns 0 | above 0",
        "elements q | \"q\"",
        "elements ln(x-1) | no finite value"
      })
  void refusesBadOptions(String command, String words) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.add(1, Solved.in(folder, "rectangle"));
    Invocation run = Invocation.of(arguments.toArray());
    assertThat(run.status()).as(run.err()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(words);
    assertThat(run.out()).isEmpty();
  }
}
