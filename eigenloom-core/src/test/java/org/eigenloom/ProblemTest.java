package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemTest {
  @TempDir Path folder;

  @Test
  void sourceOfBuiltProblemStatesTheSameProblem() {
    Problem built =
        Problem.on(Domain.rectangle("0", "a", "0", "1").without(Domain.disk(0.5, 0.5, 0.1)))
            .title("a \"title\"\n")
            .parameter("a", 2)
            .units("nm", "eV")
            .mass(0.067)
            .vectorPotential("-y", "x")
            .region(Region.of(Domain.ellipse(1.5, 0.5, 0.3, 0.2)).potential(-1))
            .boundary("xmax", Boundary.robin("a"))
            .boundary("holes", Boundary.neumann())
            .jump("x - 1")
            .build();
    Problem parsed = Problem.parse(built.source());
    assertThat(parsed.title()).isEqualTo(built.title());
    assertThat(parsed.isComplex()).isTrue();
    assertThat(parsed.statement().model()).isEqualTo(built.statement().model());
  }

  @Test
  void isMadeAgainWithoutItsFiles() throws IOException {
    Path table = Files.writeString(folder.resolve("v.csv"), "0,0\n9,18");
    Path file =
        Files.writeString(
            folder.resolve("p.toml"),
            "parameters.a = 1\ntables.V = 'v.csv'\ndomain.x = [0, 'a']\nequation.potential = 'V(x)'");
    Problem first = Problem.read(file);
    Files.delete(table);
    Files.delete(file);
    Problem wider = first.with("a", 3);
    Model copy =
        Problem.parse(wider.source(), wider.files(), wider.overrides()).statement().model();
    assertThat(((Extent.Box) copy.extent()).high()).containsExactly(3);
    assertThat(copy.comparison().potential().at(9)).isEqualTo(18);
    assertThat(first.parameters()).isEqualTo(Map.of("a", 1.0));
    assertThatThrownBy(() -> first.with("a", 10)).hasMessageContaining("does not cover");
  }

  @Test
  void laterChangesToArgumentsAndBuilderDoNotReachIt() {
    double[][] vertices = {{0, 0}, {1, 0}, {0, 1}};
    Problem.Builder builder = Problem.on(Domain.polygon(vertices)).parameter("a", 1);
    vertices[1][0] = 4;
    Problem problem = builder.build();
    builder.potential(5).center(0, 0);
    Model model = problem.with("a", 2).statement().model();
    assertThat(((Extent.Plane) model.extent()).figure().area()).isEqualTo(0.5);
    assertThat(model.comparison().potential().at(0, 0)).isZero();
    assertThat(model.centers()).isEmpty();
  }

  @Test
  void faultsNameTheirPlace() throws IOException {
    assertThatThrownBy(() -> Problem.on(Domain.line()).potential("y").build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("equation.potential: The domain has no coordinate");
    Path file = Files.writeString(folder.resolve("p.toml"), "[domain]\nx = [1, 0]");
    assertThatThrownBy(() -> Problem.read(file))
        .isInstanceOf(InvalidInputException.class)
        .extracting("file", "line", "key")
        .containsExactly(file.toString(), 2, "domain.x");
  }
}
