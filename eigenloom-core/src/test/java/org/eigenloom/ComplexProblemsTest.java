package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Magnetic fields and Bloch phases, against identities and known values. */
class ComplexProblemsTest {
  /** Mathieu's characteristic values for q = 1 (Abramowitz and Stegun, table 20.1). */
  private static final double A0 = -0.45513860;

  private static final double B1 = -0.11024882;
  private static final double A1 = 1.85910807;
  private static final double B2 = 3.91702477;

  private static final String LATTICE =
      """
      [parameters]
      kx = 0
      ky = 0
      [domain]
      x = [0, "pi"]
      y = [0, "pi"]
      [equation]
      potential = "2*cos(2*x) + 2*cos(2*y)"
      [boundary]
      x = "periodic"
      y = "periodic"
      bloch = ["kx", "ky"]
      """;

  private static double[] lowest(int count, Problem problem) {
    Spectrum spectrum = Solver.lowest(count).solve(problem);
    assertThat(spectrum.converged()).as("%s", spectrum).isTrue();
    return spectrum.eigenvalues();
  }

  private static Problem chain(double k) {
    return Problem.read(Path.of("..", "examples", "cosine-lattice.toml")).with("k", k);
  }

  @Property(tries = 3, seed = "11")
  void aGaugeChangesNoLevel(
      @ForAll @DoubleRange(min = 1, max = 8) double field,
      @ForAll @DoubleRange(min = -2, max = 2) double twist) {
    String box =
        "[parameters]\nB = "
            + field
            + "\nc = "
            + twist
            + "\n[domain]\nx = [0, 1]\ny = [0, 1.2]\n[equation]\nvector_potential = ";
    double[] landau = lowest(3, Problem.parse(box + "[0, \"B*x\"]"));
    double[] other =
        lowest(3, Problem.parse(box + "[\"-B*y/2 + c*y*cos(x*y)\", \"B*x/2 + c*x*cos(x*y)\"]"));
    assertThat(other).containsExactly(landau, within(1e-8));
    assertThat(landau[0]).isGreaterThan(Math.PI * Math.PI * (1 + 1 / 1.44) + 0.01);
  }

  @Test
  void bandEdgesOfAChainAreMathieuValues() {
    assertThat(lowest(2, chain(0))).containsExactly(new double[] {A0, B2}, within(1e-8));
    assertThat(lowest(2, chain(1))).containsExactly(new double[] {B1, A1}, within(1e-8));
  }

  @Property(tries = 8, seed = "12")
  void bandsAreEvenAndPeriodic(@ForAll @DoubleRange(min = 0.01, max = 1) double k) {
    assertThat(lowest(3, chain(2 - k))).containsExactly(lowest(3, chain(k)), within(1e-9));
  }

  @Test
  void bandsOfASquareLatticeAreSumsOfAChainsAlongAPath(@TempDir Path folder) throws IOException {
    StringBuilder path = new StringBuilder("kx,ky\n");
    for (int i = 0; i < 24; i++) {
      path.append(Math.min(1, Math.min(i, 24 - i) / 8.0))
          .append(',')
          .append(Math.max(0, Math.min(i - 8, 24 - i) / 8.0))
          .append('\n');
    }
    List<SweepPoint> points =
        Sweep.of(Problem.parse(LATTICE), Solver.lowest(3))
            .rows(Files.writeString(folder.resolve("path.csv"), path))
            .run();
    assertThat(points).anyMatch(SweepPoint::reused).allMatch(SweepPoint::converged);
    assertThat(points.get(16).eigenvalues())
        .containsExactly(new double[] {2 * B1, B1 + A1, B1 + A1}, within(2e-8));
    for (SweepPoint point : points) {
      double[] along = lowest(3, chain(point.parameters().get("kx")));
      double[] across = lowest(3, chain(point.parameters().get("ky")));
      double[] sums =
          IntStream.range(0, 9)
              .mapToDouble(i -> along[i / 3] + across[i % 3])
              .sorted()
              .limit(3)
              .toArray();
      assertThat(point.eigenvalues()).containsExactly(sums, within(1e-9));
    }
  }

  @Property(tries = 8, seed = "13")
  void aThinRingFeelsItsFlux(@ForAll @DoubleRange(min = 0.05, max = 1.9) double flux) {
    Problem ring =
        Problem.parse(
            "[domain]\nx = [0, \"2*pi\"]\n[equation]\nvector_potential = [\""
                + flux
                + " + sin(x)\"]\n[boundary]\nx = \"periodic\"");
    double[] exact =
        IntStream.rangeClosed(-5, 5)
            .mapToDouble(m -> Math.pow(m - flux, 2))
            .sorted()
            .limit(4)
            .toArray();
    assertThat(lowest(4, ring)).containsExactly(exact, within(1e-9));
  }

  /** Half a flux quantum gives Bessel functions of order 1/2, which are sines over roots. */
  @Test
  void anAnnulusFeelsAFluxThatItNeverTouches() {
    Problem annulus =
        Problem.parse(
            """
            [parameters]
            flux = 0.5
            [domain]
            disk = { center = [0, 0], radius = 2 }
            holes = [{ disk = { center = [0, 0], radius = 1 } }]
            [equation]
            vector_potential = ["-flux*y/r^2", "flux*x/r^2"]
            """);
    double square = Math.PI * Math.PI;
    assertThat(lowest(2, annulus)).containsExactly(new double[] {square, square}, within(1e-9));
    assertThat(lowest(3, annulus.with("flux", 1)))
        .containsExactly(lowest(3, annulus.with("flux", 0)), within(2e-9));
  }
}
