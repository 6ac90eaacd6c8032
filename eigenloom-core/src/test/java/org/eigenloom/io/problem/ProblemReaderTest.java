package org.eigenloom.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eigenloom.io.problem.Problems.read;

import java.util.Map;
import java.util.OptionalDouble;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.problem.request.Request;
import org.junit.jupiter.api.Test;

class ProblemReaderTest {
  private static final String LINE = "[domain] ; x = [0, 1] ; ";
  private static final String SQUARE = LINE + "y = [0, 1] ; ";
  private static final Condition WALL = new Condition.Dirichlet();
  private static final Condition FREE = new Condition.Neumann();

  @Test
  void defaultsAreTheLaplacianAndSixEigenvalues() {
    ProblemStatement statement = read(LINE);
    assertThat(statement.request())
        .isEqualTo(new Request(6, 1e-10, OptionalDouble.empty(), 1, 120));
    assertThat(statement.model().conditions()).containsExactly(WALL, WALL);
    assertThat(statement.model().comparison().diffusion().get(0).at(0)).isOne();
  }

  @Test
  void letterCaseDoesNotMatter() {
    ProblemStatement statement =
        read("[DOMAIN] ; X = [0, 'PI'] ; [Boundary] ; XMax = 'NEUMANN' ; [Solve] ; COUNT = 2.0");
    assertThat(((Extent.Box) statement.model().extent()).high()).containsExactly(Math.PI);
    assertThat(statement.model().conditions()).containsExactly(WALL, FREE);
    assertThat(statement.request().count()).isEqualTo(2);
  }

  @Test
  void parametersFollowAnOverrideInAnyOrder() {
    ProblemDocument document =
        read("[parameters] ; b = '2*a' ; a = 1 ; [domain] ; x = [0, 'b']").document();
    ProblemStatement statement = ProblemReader.read(document, Map.of("A", 4.0));
    assertThat(statement.parameters()).containsExactly(Map.entry("b", 8.0), Map.entry("a", 4.0));
    assertThat(((Extent.Box) statement.model().extent()).high()).containsExactly(8);
  }

  @Test
  void unitsGiveTheCodataConstants() {
    ProblemStatement statement =
        read(LINE + "[units] ; length = 'Nanometers' ; energy = 'EV' ; [equation] ; mass = 1");
    assertThat(statement.units().energy().symbol()).isEqualTo("eV");
    double hbar = 6.62607015e-34 / (2 * Math.PI);
    double kinetic = hbar * hbar / (2 * 9.1093837139e-31) / 1.602176634e-19 * 1e18;
    assertThat(statement.model().comparison().diffusion().get(0).at(0))
        .isCloseTo(kinetic, withinPercentage(1e-8));
    assertThat(statement.formula("coulomb").at()).isCloseTo(1.439964547, within(1e-9));
    assertThat(statement.formula("1/sqrt(tesla)").at()).isCloseTo(25.6556, within(1e-4));
    assertThat(statement.formula("dalton").at()).isCloseTo(1822.888486, within(1e-6));
  }

  @Test
  void massTensorIsInverted() {
    assertThat(diffusion(SQUARE + "[equation] ; mass = [[2, 1], [1, 1]]"))
        .containsExactly(0.5, -0.5, -0.5, 1);
    assertThat(diffusion(SQUARE + "z = [0, 1] ; [equation] ; mass = [[2,1,0], [1,2,1], [0,1,2]]"))
        .containsExactly(0.375, -0.25, 0.125, -0.25, 0.5, -0.25, 0.125, -0.25, 0.375);
  }

  @Test
  void facesKeepTheirConditionsWhenBoxBecomesFigure() {
    for (String more :
        new String[] {
          "holes = [{ disk = { center = [0.5, 0.5], radius = 0.1 } }]", "[[region]] ; x = [0, 0.5]"
        }) {
      Model model = read(SQUARE + more + " ; [boundary] ; xmax = 'neumann'").model();
      int face = model.conditions().indexOf(FREE);
      assertThat(model.conditions()).containsOnlyOnce(FREE);
      assertThat(((Extent.Plane) model.extent()).figure().faces().get(face).at(0.5))
          .isEqualTo(new Point(1, 0.5));
    }
  }

  @Test
  void holesAndBlochPhasesReachTheirFaces() {
    assertThat(
            read("[domain] ; ball.radius = 2 ; holes = [{ ball.radius = 1 }] ; [boundary] ; "
                    + "holes = 'neumann'")
                .model()
                .conditions())
        .containsExactly(WALL, FREE);
    Condition phase = new Condition.Periodic(0.5);
    assertThat(read(SQUARE + "[boundary] ; y = 'periodic' ; bloch = [0.5]").model().conditions())
        .containsExactly(WALL, WALL, phase, phase);
  }

  @Test
  void laterRegionWinsAndInheritsFromTheEquation() {
    ScalarOperator folded =
        read(LINE
                + "[equation] ; potential = 1 ; [[region]] ; x = [0.2, inf] ; potential = 2 ; "
                + "[[region]] ; x = [0.6, 0.8] ; density = 3")
            .model()
            .comparison();
    double[][] points = {{0.1, 0.4, 0.7, 0.9}};
    assertThat(folded.potential().evaluate(points)).containsExactly(1, 2, 1, 2);
    assertThat(folded.density().evaluate(points)).containsExactly(1, 1, 3, 1);
  }

  @Test
  void halfPlaneCoversAnEarlierRegionToo() {
    Model model =
        read("[domain] ; x = [-inf, inf] ; y = [-inf, inf] ; [[region]] ; disk.radius = 1 ; "
                + "potential = 1 ; [[region]] ; x = [0, inf] ; potential = 2")
            .model();
    double[][] points = {{-0.5, 0.5}, {0, 0}};
    assertThat(model.material(0).comparison().potential().evaluate(points)).containsExactly(1, 2);
    assertThat(model.material(-1).comparison().potential().evaluate(points)).containsExactly(0, 2);
  }

  @Test
  void whatHasNoEffectIsReported() {
    ProblemDocument idle = read(LINE + "[parameters] ; a = 1").document();
    assertThat(ProblemReader.read(idle, Map.of("a", 2.0)).warnings())
        .containsExactly("The parameter a was set, but no formula uses it.");
    assertThat(read("[domain] ; x = [-inf, inf] ; [boundary] ; default = 'neumann'").warnings())
        .singleElement()
        .asString()
        .contains("no effect");
    assertThat(read(LINE + "[[region]] ; x = [2, 3] ; potential = 1").warnings())
        .containsExactly("region[1] lies outside the domain, so it has no effect.");
  }

  @Test
  void solversFaultIsPlacedAtTheKeyThatWasWritten() {
    ProblemDocument document =
        read(SQUARE + "[equation] ; mass = 'x' ; [[region]] ; x = [0, 1]").document();
    assertThat(document.locate(new BadInput("region[1].diffusion", "Bad.")).describe())
        .isEqualTo("line 5, equation.mass: Bad.");
    ProblemDocument folded = read(LINE + "[[region]] ; x = [0, 1] ; density = -1").document();
    assertThat(folded.locate(new BadInput("equation.density", "Bad.")).describe())
        .isEqualTo("line 5, region[1].density: Bad.");
  }

  private static double[] diffusion(String problem) {
    return read(problem).model().comparison().diffusion().stream()
        .mapToDouble(Expression::at)
        .toArray();
  }
}
