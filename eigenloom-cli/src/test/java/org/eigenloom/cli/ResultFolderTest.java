package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eigenloom.Domain;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.cli.console.ExitStatus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ResultFolderTest {
  @TempDir static Path folder;

  @Test
  void holdsTheResultInEveryForm() throws IOException {
    Path results = Solved.in(folder, "rectangle");
    assertThat(results.toFile().list())
        .containsExactlyInAnyOrder("result.json", "eigenvalues.csv", "solution.eig", "report.html");
    Spectrum loaded = Spectrum.load(results);
    assertThat(results.resolve("result.json")).hasContent(loaded.toJson());
    assertThat(Files.readAllLines(results.resolve("eigenvalues.csv")))
        .hasSize(3)
        .startsWith(
            "n,eigenvalue (eV),error_estimate (eV),multiplicity",
            "1," + loaded.eigenvalue(0) + "," + loaded.errorEstimate(0) + ",1");
    assertThat(Files.readString(results.resolve("report.html")))
        .contains("x (nm)", "λ (eV)", "&lt;script&gt;")
        .doesNotContain("<script", "\u0001", "NaN");
  }

  @Test
  void unwritableFolderIsFoundBeforeTheSolve() throws IOException {
    Path file = Files.writeString(folder.resolve("rod.toml"), "[domain]\nx = [0, 1]");
    Invocation run = Invocation.of("solve", file, "--verbose", "--out", file.resolve("results"));
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains("cannot be written");
  }

  @Test
  void solveWithoutStatesStillReports() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("hill.toml"),
            "[domain]\nx = [-inf, inf]\n[equation]\npotential = \"exp(-x^2)\"");
    Path results = folder.resolve("hill");
    assertThat(Invocation.of("solve", file, "--out", results).status())
        .isEqualTo(ExitStatus.PARTIAL);
    assertThat(Files.readString(results.resolve("report.html"))).contains("INCOMPLETE");
    assertThat(Spectrum.load(results).count()).isZero();
    assertThat(Invocation.of("plot", results).err()).contains("found no state");
  }

  @ParameterizedTest
  @CsvSource({
    "rectangle, 4, x (nm)",
    "oscillator, 0, λ₂ = 3.00000",
    "wave, 0, curves: |u|",
    "tube, 8, arg u",
    "box, 8, z = 1.5"
  })
  void plotsWellFormedSvg(String name, int images, String words) throws Exception {
    Path file = folder.resolve(name + ".svg");
    Invocation run =
        Invocation.of("plot", Solved.in(folder, name), "--out", file, "--title", Solved.TITLE);
    assertThat(run.status()).as(run.err()).isZero();
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent())
        .isEqualTo(Solved.TITLE.replace('\u0001', ' '));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("image").getLength()).isEqualTo(images);
    assertThat(svg.getDocumentElement().getTextContent()).contains(words);
  }

  /** The ground state of a disk is red in a round spot, which equal axes keep round. */
  @Test
  @Tag("system")
  void plotsPngWithEqualAxes() throws IOException {
    Path file = folder.resolve("disk.png");
    assertThat(
            Invocation.of("plot", Solved.in(folder, "disk"), "--modes", 1, "--out", file).status())
        .isZero();
    BufferedImage image = ImageIO.read(file.toFile());
    BitSet columns = new BitSet();
    BitSet rows = new BitSet();
    for (int x = 0; x < 0.75 * image.getWidth(); x++) {
      for (int y = 0; y < image.getHeight(); y++) {
        if ((image.getRGB(x, y) >> 16 & 255) > (image.getRGB(x, y) & 255) + 60) {
          columns.set(x);
          rows.set(y);
        }
      }
    }
    assertThat(rows.cardinality()).isGreaterThan(250).isCloseTo(columns.cardinality(), within(2));
  }

  @Test
  void failedWriteLeavesTheEarlierResultWhole(@TempDir Path results) throws IOException {
    Problem rod = Problem.on(Domain.interval(0, 1)).build();
    ResultFolder target = new ResultFolder(results, rod);
    target.write(Solver.lowest(1).solve(rod));
    Files.delete(results.resolve("result.json"));
    Files.createDirectory(results.resolve("result.json"));
    Spectrum later = Solver.lowest(2).solve(rod);
    assertThatThrownBy(() -> target.write(later)).hasMessageContaining("cannot be written");
    assertThat(Spectrum.load(results).count()).isOne();
    assertThat(results.resolve("eigenvalues.csv")).content().hasLineCount(2);
    assertThat(results.toFile().list()).hasSize(4);
  }
}
