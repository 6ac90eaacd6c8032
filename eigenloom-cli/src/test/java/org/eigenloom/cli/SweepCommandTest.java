package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir Path folder;
  private Path file;
  private Path out;

  @BeforeEach
  void writeProblem() throws IOException {
    file =
        Files.writeString(
            folder.resolve("rod.toml"),
            "title = \"<Rod>\"\n[parameters]\nL = 1\nlevel = 0\n[domain]\nx = [0, \"L\"]\n[equation]\npotential = \"level\"\n[solve]\ncount = 2");
    out = folder.resolve("out");
  }

  private Invocation sweep(Object... options) {
    return Invocation.of(
        Stream.concat(Stream.of("sweep", file, "--out", out), Arrays.stream(options)).toArray());
  }

  @Test
  void writesATidyTableAndAPlot() throws IOException {
    Invocation run = sweep("--vary", "level=0,max(1,5)", "--vary", "L=pi/2:pi:3");
    assertThat(run.status()).as(run.err()).isZero();
    List<String> lines = run.out().lines().toList();
    assertThat(lines)
        .hasSize(13)
        .startsWith(
            "point,parameters.level,L,level,branch,eigenvalue,error_estimate,status,message");
    String[] last = lines.get(12).split(",", -1);
    assertThat(last).startsWith("6", "5.0", "" + Math.PI, "2", "2").endsWith("converged", "");
    assertThat(Double.parseDouble(last[5])).isCloseTo(9, within(1e-9));
    assertThat(out.resolve("sweep.csv")).hasContent(run.out());
    assertThat(Files.readString(out.resolve("sweep.svg"))).contains("&lt;Rod", "branch 2");
  }

  @Test
  void readsRowsAsASpreadsheetSavesThem() throws IOException {
    Path rows =
        Files.writeString(folder.resolve("rows.csv"), "\uFEFFL;level\r\n0,5;1\r\n2;-1,5\r\n");
    Invocation run = sweep("--vary", rows, "--json");
    assertThat(run.out()).contains("\"parameters\": {\"L\": 2.0, \"level\": -1.5}");
    assertThat(run.numbers("eigenvalues")[0]).isCloseTo(1 + 4 * Math.PI * Math.PI, within(1e-8));
  }

  @Test
  void warnsOfAGuessedEncodingAsASolveDoes() throws IOException {
    Files.writeString(file, "# \u00c5\n" + Files.readString(file), StandardCharsets.ISO_8859_1);
    assertThat(sweep("--vary", "L=1,2").err()).containsOnlyOnce("Windows-1252");
  }

  @Test
  void recordsAFailingPoint() {
    Invocation run = sweep("--vary", "L=1,-1,2");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("2,-1.0,,,,,failed,\"", "3,2.0,2,2,");
    assertThat(run.err()).contains("At L = -1", "2 converged, 1 failed");
  }

  @Test
  void mergedShardsGiveTheWholeSweep() {
    assertThat(sweep("--vary", "L=1:2:7", "--shard", "2/2").out()).isEmpty();
    Invocation half = Invocation.of("merge", out);
    assertThat(half.status()).isEqualTo(3);
    assertThat(half.err()).contains("4 converged, 3 missing");
    Path second = out;
    out = folder.resolve("first");
    assertThat(sweep("--vary", "L=1:2:7", "--shard", "1/2").status()).isZero();
    Invocation merged = Invocation.of("merge", out, second);
    assertThat(merged.status()).as(merged.err()).isZero();
    out = folder.resolve("whole");
    assertThat(merged.out()).isEqualTo(sweep("--vary", "L=1:2:7").out());
    assertThat(sweep("--vary", "L=1:2:7").err()).contains("Resuming: the journal has 7 of 7");
    assertThat(sweep("--vary", "L=1:3:7").status()).isEqualTo(2);
    assertThat(sweep("--vary", "L=1:3:7", "--restart").status()).isZero();
    assertThat(Invocation.of("merge", out, second).err()).contains("another sweep");
    assertThat(Invocation.of("merge", folder).err()).contains("holds no journal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --vary Len=0:1:3 | no parameter "Len"
          --vary L=1:2:0 | is empty
          --vary L=1:1:5 | is empty
          --vary L=1:2:1 | both ends
          --vary L= | has no values
          --vary L=1,,2 | is no number
          --vary L=1:2 | is no range
          --vary L=1:2:0.1 | whole number
          --vary L=1:inf:3 | finite
          --vary L=1:2:1e12 | the limit is 100000
          --vary L=1:2:1000 --vary level=0:1:1000 | the limit is 100000
          --vary L=1,2 --vary l=3 | varied twice
          --vary absent.csv | absent.csv
          --vary L=1 --shard 0/4 | from 1 to N
          --vary L=1 --shard 3 | Write I/N
          --json | --vary
          """)
  void refusesBadInputBeforeAnyWork(String options, String cause) {
    Invocation run = sweep((Object[]) options.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(out).doesNotExist();
  }
}
