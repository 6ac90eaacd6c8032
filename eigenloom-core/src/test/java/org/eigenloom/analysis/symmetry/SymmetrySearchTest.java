package org.eigenloom.analysis.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SymmetrySearchTest {
  private static final String SQUARE = "x = [-1, 1], y = [-1, 1]";
  private static final String SLIT =
      "polygon = [[-1, -1], [1, -1], [1, 0], [0, 0], [1, 0], [1, 1], [-1, 1]]";

  static Stream<Arguments> problems() {
    String left = "[[region]]\ndisk = { center = [-0.2, 0], radius = 0.5 }\npotential = ";
    String right = "\n[[region]]\ndisk = { center = [0.2, 0], radius = 0.5 }\npotential = ";
    String free =
        "boundary.edges = ['neumann', 'neumann', '%s', '%s', 'neumann', 'neumann', 'neumann']";
    return Stream.of(
        Arguments.of(SQUARE, "abs(x) + y^2", "", 2, 1),
        Arguments.of(SQUARE, "abs(x) + 1e-13*y", "", 1, 1),
        Arguments.of("x = [2, 4], y = [0, inf]", "abs(x - 3) + y", "", 1, 1),
        Arguments.of("x = [-inf, inf], y = [0, inf]", "if(5 < x < 7, 0, 9) + y", "", 1, 1),
        Arguments.of(SQUARE, "0", "boundary.x = ['dirichlet', 'neumann']", 1, 1),
        Arguments.of(SQUARE, "0", "boundary.default = { robin = '2 + y' }", 1, 1),
        Arguments.of(SQUARE, "0", "equation.diffusion = [[2, 0.5], [0.5, 1]]", 0, 1),
        Arguments.of(SQUARE, "0", "equation.vector_potential = ['-y', 'x']", 0, 1),
        Arguments.of(SQUARE, "0", left + 3 + right + 3, 2, 1),
        Arguments.of(SQUARE, "0", left + 3 + right + 4, 1, 1),
        Arguments.of(SQUARE, "0", left + "'x'" + right + "'-x'", 1, 1),
        Arguments.of(
            "x = [-1e6, 1e6], y = [-1, 1]",
            "0",
            "[[region]]\nx = [-5e5, 5e5]\ny = [-0.3, 0.300000003]\npotential = 50",
            1,
            1),
        Arguments.of(SQUARE, "20*(abs(x) < 0.5) + 3*x", "", 1, 1),
        Arguments.of(SLIT, "0", free.formatted("dirichlet", "dirichlet"), 1, 1),
        Arguments.of(SLIT, "0", free.formatted("dirichlet", "neumann"), 0, 1),
        Arguments.of("polygon = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]", "x*y", "", 1, 1),
        Arguments.of("polygon = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]", "x", "", 0, 1),
        Arguments.of("polygon = [[0, 0], [2, 0], [3, 1], [1, 1]]", "0", "", 0, 2),
        Arguments.of("polygon = [[0, 0], [2, 0], [3, 1], [1, 1.000000000001]]", "0", "", 0, 1),
        Arguments.of("polygon = [[1, 0], [0, 1], [-1, 0], [0, -1]]", "x^3*y - x*y^3", "", 0, 4));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void findsWhatHoldsAndNoMore(
      String domain, String potential, String more, int mirrors, int turns) {
    Symmetry symmetry = search(Surveys.model(domain, potential, more));
    assertThat(symmetry.mirrors()).hasSize(mirrors);
    assertThat(symmetry.turns()).isEqualTo(turns);
  }

  @Property(tries = 40, seed = "1")
  void aKiteHasItsMirrorWhereverItLiesUnlessAVertexMoves(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double angle = random.nextDouble(7);
    Point shift = new Point(random.nextDouble(-3, 3), random.nextDouble(-3, 3));
    Point along = new Point(Math.cos(angle), Math.sin(angle));
    for (double error : new double[] {0, 1e-12}) {
      List<String> vertices = new ArrayList<>();
      for (double[] at : new double[][] {{0, 0}, {1, -1}, {3, 0}, {1, 1 + error}}) {
        vertices.add(Arrays.toString(shift.plus(at[0], along).plus(at[1], along.left()).toArray()));
      }
      Symmetry symmetry = search(Surveys.model("polygon = " + vertices, "0"));
      assertThat(symmetry.mirrors())
          .hasSize(error == 0 ? 1 : 0)
          .allSatisfy(
              normal -> assertThat(Point.of(normal).dot(along)).isCloseTo(0, within(1e-14)));
    }
  }

  private static Symmetry search(Model model) {
    return SymmetrySearch.of(
        model, Singularities.of(model, model.extent().low(), model.extent().high()));
  }
}
