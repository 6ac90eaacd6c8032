package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as users bring them, from the command to its result. */
class OrdinaryFilesTest {
  private static final double PI2 = Math.PI * Math.PI;

  /** Its lowest level is kx^2 + ky^2 within the first Brillouin zone. */
  private static final String LATTICE =
      "parameters = { kx = 0, ky = 0 }\ndomain = { x = [0, 1], y = [0, 1] }\n"
          + "boundary = { x = 'periodic', y = 'periodic', bloch = ['kx', 'ky'] }\n"
          + "solve = { count = 1, tolerance = 1e-6 }";

  @TempDir Path folder;

  @Test
  void sweepTakesFormulasInAnyRowOrColumn() throws IOException {
    assertThat(levels(sweep("kx,ky\npi,0\npi,1\npi,2")))
        .containsExactly(new double[] {PI2, PI2 + 1, PI2 + 4}, within(1e-4));
    assertThat(levels(sweep("kx ky\npi/2 0\n1 1\npi pi")))
        .containsExactly(new double[] {PI2 / 4, 2, 2 * PI2}, within(1e-4));
  }

  @Test
  void sweepRefusesOrReportsWhatItCannotUse() throws IOException {
    assertThat(sweep("kx,ky\npie,0\npie,1").err())
        .contains("line 2", "\"pie\" is no finite number");
    assertThat(sweep("kxx,ky\npi,0\npi,1").err()).contains("no parameter \"kxx\"");
    assertThat(sweep("kx/pi,ky\n1,0").err()).contains("no parameter \"kx/pi\"");
    assertThat(sweep("kx,ky\n0,0\npi - 1,0\nnp.pi,np.pi").err())
        .contains("line 4", "no finite number");
    assertThat(sweep("kx (2pi/a),k_y\n1,pi/a").err())
        .contains("taken as they stand", "only labels the plot");
    Invocation run = sweep("kx,ky,label,note\n1,,A,ok\n2,,B,");
    assertThat(levels(run)).containsExactly(new double[] {1, 4}, within(1e-4));
    assertThat(run.err())
        .contains("Left out of \"path.csv\": the empty column \"ky\", column \"note\".");
  }

  @Test
  void labelsNameTheTicksAlsoAfterAResumeAndAMerge() throws IOException {
    sweep("label,kx,ky\nGamma,0,0\n,pi/2,0\nX,pi,0\n<M>,pi,pi");
    Path plot = folder.resolve("out/sweep.svg");
    assertThat(Files.readString(plot)).contains(">Gamma<", ">X<", ">&lt;M");

    Files.writeString(folder.resolve("path.csv"), "kx,ky,point\n0,0,Γ\npi/2,0\npi,0,X\npi,pi,M #1");
    Invocation.of(
        "sweep",
        folder.resolve("lattice.toml"),
        "--vary",
        folder.resolve("path.csv"),
        "--out",
        folder.resolve("out"));
    assertThat(Invocation.of("merge", folder.resolve("out")).status()).isZero();
    assertThat(Files.readString(plot)).contains(">Γ<", ">M #1<").doesNotContain("Gamma");
  }

  @Test
  void hashInALabelHidesNoPoint() throws IOException {
    Path points =
        Files.writeString(
            folder.resolve("p.csv"), "name,x,y\nprobe #1,1,0.25\nwait ! here,1,0.75\nmiddle,1,0.5");
    Invocation run = Invocation.of("evaluate", Solved.in(folder, "rectangle"), "--points", points);
    assertThat(run.out().lines()).hasSize(4);
    assertThat(run.err()).contains("Left out of \"p.csv\": column \"name\".");
  }

  @Test
  void tablesGiveTheLevelOfTheCleanFile() throws IOException {
    double clean = withTable("x,V\n0,900\n1,1200\n2,1500").numbers("eigenvalues")[0];
    Invocation frame = withTable("\tx\tV\n0\t0.0\t900\n1\t1.0\t1200\n2\t2.0\t1500");
    Invocation grouped = withTable("x;V\n0;900\n1;1.200\n2;1.500");
    assertThat(frame.numbers("eigenvalues")).containsExactly(clean);
    assertThat(grouped.numbers("eigenvalues")).containsExactly(clean);
    assertThat(grouped.out()).contains("was read as 1200");
  }

  @Test
  void drawnPathsGiveTheLevelsOfTheirShapes() throws IOException {
    Invocation rounded = solve("domain.path = 'm0 0 1.0001 0 0 1-1 0 0-1.0001z'");
    assertThat(rounded.numbers("eigenvalues")[0]).isCloseTo(2 * PI2, within(1e-2));
    assertThat(rounded.out()).contains("was taken to end there");

    String hard = "'neumann', ".repeat(3);
    String soft = "'dirichlet', ".repeat(4);
    double level =
        solve("domain.path = 'M0 0H3V3H0Z M1 1h1v1z'\nboundary.holes = 'neumann'")
            .numbers("eigenvalues")[0];
    assertThat(
            solve("domain.path = 'M1 1h1v1z M0 0H3V3H0Z'\nboundary.edges = [" + hard + soft + "]")
                .numbers("eigenvalues"))
        .containsExactly(level);
  }

  @Test
  void codePageThatJavaLacksFallsBackToUnicode() {
    assertThat(Main.charset("Windows 11", "cp720")).hasToString("UTF-8");
    assertThat(Main.charset("Windows 11", "cp0")).hasToString("UTF-8");
    assertThat(Main.charset("Windows 11", "")).hasToString("UTF-8");
    assertThat(Main.charset("Windows 11", "cp850")).hasToString("IBM850");
  }

  private Invocation withTable(String rows) throws IOException {
    Files.writeString(folder.resolve("v.txt"), rows);
    return solve("tables.V = 'v.txt'\ndomain.x = [0, 2]\nequation.potential = 'V(x)'");
  }

  private Invocation solve(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("p.toml"), text);
    return Invocation.of("solve", file, "--json", "--count", 1, "--tolerance", 1e-5);
  }

  private Invocation sweep(String rows) throws IOException {
    Path problem = Files.writeString(folder.resolve("lattice.toml"), LATTICE);
    Path path = Files.writeString(folder.resolve("path.csv"), rows);
    return Invocation.of(
        "sweep", problem, "--vary", path, "--out", folder.resolve("out"), "--restart", "--json");
  }

  private static double[] levels(Invocation sweep) {
    assertThat(sweep.status()).as(sweep.err()).isZero();
    return Pattern.compile("\"eigenvalues\": \\[(.*?)]")
        .matcher(sweep.out())
        .results()
        .mapToDouble(level -> Double.parseDouble(level.group(1)))
        .toArray();
  }
}
