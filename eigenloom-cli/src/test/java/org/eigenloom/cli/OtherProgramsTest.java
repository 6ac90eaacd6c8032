package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads our files with NumPy, meshio and Chromium, as Debian packages them. */
@Tag("system")
class OtherProgramsTest {
  private static final String RESOURCES = "src/test/resources/org/eigenloom/cli/";

  @TempDir Path folder;

  @Test
  void numpyAndMeshioReadTheExports() throws Exception {
    Path points = Files.writeString(folder.resolve("points.txt"), "0.3 0.4\n1.7 0.9\n5 5\n");
    export("rectangle", "grid", "--grid", "9x5");
    export("rectangle", "points", "--points", points);
    export("wave", "wave", "--grid", 7);
    export("box", "box", "--grid", "3x4x5");
    Solved.in(folder, "patches");
    assertThat(run("/usr/bin/python3", RESOURCES + "read_exports.py", folder.toString()))
        .isEqualTo("read 12 exports and 2 saved solutions\n");
  }

  @Test
  void chromiumShowsTheReport() throws Exception {
    String report = Files.readString(Solved.in(folder, "rectangle").resolve("report.html"));
    assertThat(report).doesNotContainPattern("(src|href)=\"(?!data:)|url\\((?!#)|@import");
    Files.copy(folder.resolve("rectangle/report.html"), folder.resolve("report.html"));
    Path probe = Files.copy(Path.of(RESOURCES, "probe.html"), folder.resolve("probe.html"));
    String page =
        run(
            "chromium",
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-background-networking",
            "--allow-file-access-from-files",
            "--user-data-dir=" + folder.resolve("profile"),
            "--virtual-time-budget=10000",
            "--dump-dom",
            probe.toUri().toString());
    assertThat(page)
        .contains(
            "scripts 0; figures 4; rows 3; images 4; cut texts 0; too wide false; heading =1+1 &lt;/title&gt;&lt;/svg&gt;&lt;script&gt;");
  }

  private void export(String problem, String name, String option, Object value) throws IOException {
    for (String ending : List.of(".csv", ".npz", ".vtk")) {
      Invocation run =
          Invocation.of(
              "evaluate",
              Solved.in(folder, problem),
              option,
              value,
              "--gradient",
              "--out",
              folder.resolve(name + ending));
      assertThat(run.status()).as(run.err()).isZero();
    }
  }

  private String run(String... command) throws IOException, InterruptedException {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(err)).isZero();
      return Files.readString(out);
    } finally {
      process.destroyForcibly();
    }
  }
}
