package org.eigenloom.partition.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.Fineness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {

  private static final String LINE = "x = [-inf, inf]";
  private static final String PLANE = LINE + ", y = [-inf, inf]";
  private static final String SPACE = PLANE + ", z = [-inf, inf]";
  private static final String SQUARE = "x = [-1, 1], y = [-1, 1]";
  private static final String CUBE = SQUARE + ", z = [-1, 1]";
  private static final String DISK = "disk = {center = [0, 0], radius = 1}";
  private static final String L_SHAPE =
      "polygon = [[0, 0], [1, 0], [1, 1], [-1, 1], [-1, -1], [0, -1]]";
  private static final String TWO_NUCLEI =
      "-2/sqrt(x^2 + y^2 + (z - 1)^2) - 2/sqrt(x^2 + y^2 + (z + 1)^2)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "intervals|" + LINE + "|x^2|5",
        "boxes|" + SQUARE + "|0|20",
        "boxes|" + CUBE + "|0|20",
        "rings|" + DISK + "|0|20",
        "rings|" + PLANE + "|-2/r|-0.4",
        "shells|" + SPACE + "|-2/r|-0.2",
        "spheroidal shells|" + SPACE + "|" + TWO_NUCLEI + "|-1",
        "atoms|" + SPACE + "|" + TWO_NUCLEI + " - 2/sqrt((x - 2)^2 + y^2 + z^2)|-2",
        "triangles|" + L_SHAPE + "|0|20",
        "triangles|" + SQUARE + "|if(x + 2*y < 0.3, 0, 9)|20"
      })
  void picksTheStrategyThatSuits(String kind, String domain, String potential, double energy) {
    Layout layout = Layouts.of(Surveys.survey(domain, potential), energy);
    assertThat(layout.description()).startsWith("Laid out " + kind);
    assertThat(layout.tuned()).isEqualTo(kind.equals("atoms"));
    assertInterfacesMeet(layout.patches());
  }

  @Test
  void uncentredPlanGivesPyramidsAboutTheNucleus() {
    LayoutPlan plan = LayoutPlan.first(-0.2, 1e-8).uncentred();
    List<Patch> patches = Layout.of(Surveys.survey(SPACE, "-2/r"), plan).patches();
    assertThat(patches).allMatch(patch -> patch.cell() == Cell.CUBE);
    assertThat(patches).filteredOn(patch -> patch.has(Side.Collapsed.class)).hasSize(6);
    assertInterfacesMeet(patches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x = [0, 3]|if(x < 1, 0, 5)|3",
        SQUARE + "|if(x < 0.3, 0, 5) + if(y < -0.2, 0, 5)|4",
        SQUARE + "|-1/sqrt((x - 0.3)^2 + y^2)|4",
        SQUARE + "|if(x^2 + y^2 < 0.25, 0, 5)|4",
        CUBE + "|-1/r|8",
        DISK + "|0|3.141592653589793",
        DISK + ", holes = [{disk = {center = [0.3, 0], radius = 0.5}}]|0|2.356194490192345",
        "ball = {center = [1, 0, 0], radius = 1}|0|4.188790204786391",
        L_SHAPE + "|0|3"
      })
  void patchesTileABoundedDomain(String domain, String potential, double volume) {
    List<Patch> patches = Layouts.of(Surveys.survey(domain, potential), 30).patches();
    assertThat(Layouts.integral(patches, Fineness.CHECK, x -> 1)).isCloseTo(volume, within(1e-9));
    assertThat(patches).noneMatch(patch -> patch.has(Side.Truncation.class));
    assertInterfacesMeet(patches);
  }

  @Test
  void boxesTileTheTruncatedDomain() {
    Survey survey = Surveys.survey("x = [-inf, inf], y = [0, inf]", "(x^2 - 9)^2 + y");
    LayoutPlan plan = LayoutPlan.first(12, 1e-8).uncentred();
    Extent.Box window = TruncatedDomain.of(survey, plan).window();
    List<Patch> patches = Layout.of(survey, plan).patches();
    assertThat(window.low()[1]).isZero();
    assertThat(Layouts.integral(patches, Fineness.SOLVE, x -> 1))
        .isCloseTo((window.high()[0] - window.low()[0]) * window.high()[1], within(1e-10));
    assertInterfacesMeet(patches);
  }

  /** Gauss rules integrate a step function exactly only if no patch straddles its jump. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x = [0, 3]|if(x < 1.234, 1, 0)|1.234",
        SQUARE + "|if(x < 0.3, 1, 0) * if(y < -0.2, 1, 0)|1.04",
        SQUARE + "|if(x + 2*y < 0.3, 1, 0)|2.3",
        SQUARE + "|if((x - 0.1)^2 + y^2 < 0.25, 1, 0)|0.7853981633974483",
        DISK + "|if(r < 0.5, 1, 0)|0.7853981633974483",
        CUBE + "|if(z < 0.1, 1, 0)|4.4"
      })
  void patchesFollowJumps(String domain, String step, double volume) {
    Survey survey = Surveys.survey(domain, step);
    Expression potential = survey.model().comparison().potential();
    assertThat(Layouts.integral(Layouts.of(survey, 30).patches(), Fineness.CHECK, potential::at))
        .isCloseTo(volume, within(1e-9));
  }

  /** Agmon's distance is the integral of sqrt(x^2 - energy) from the turning point. */
  @ParameterizedTest
  @CsvSource({"1, 1e-4", "1, 1e-12", "40, 1e-8"})
  void truncatesWhereStatesHaveDecayed(double energy, double tolerance) {
    LayoutPlan plan = LayoutPlan.first(energy, tolerance);
    Layout layout = Layout.of(Surveys.survey(LINE, "x^2"), plan);
    double[] ends = ends(layout.patches());
    for (double x : new double[] {-ends[0], ends[ends.length - 1]}) {
      double root = Math.sqrt(x * x - energy);
      double distance = (x * root - energy * Math.log((x + root) / Math.sqrt(energy))) / 2;
      assertThat(distance).isBetween(0.95 * plan.depth(), 1.3 * plan.depth());
      assertThat(layout.exterior().size()).isCloseTo(x, withinPercentage(1));
    }
    assertThat(layout.patches().stream().flatMap(patch -> patch.sides().stream()))
        .filteredOn(Side.Truncation.class::isInstance)
        .hasSize(2);
  }

  @Test
  void dropsAFarWallUnlessItCanBindAState() {
    Survey survey = Surveys.survey("x = [-50, 50]", "x^2", "boundary.xmax = {robin = 1}");
    double[] ends = ends(Layouts.of(survey, 5).patches());
    assertThat(ends[0]).isBetween(-10.0, -4.0);
    assertThat(ends[ends.length - 1]).isEqualTo(50);
  }

  /** Each feature has a width near 0.01, in a domain a thousand times as long. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-1e4/cosh(100*(x - 3))^2|''|3",
        "tanh(100*(x - 3))|''|3",
        "0|boundary.xmin = {robin = -100}|0"
      })
  void gradesGeometricallyAboutWellsAndLayers(String potential, String wall, double place) {
    double[] ends = ends(Layouts.of(Surveys.survey("x = [0, 10]", potential, wall), 2).patches());
    assertThat(ends.length).isLessThan(20);
    for (int i = 1; i < ends.length; i++) {
      double distance = Math.max(0, Math.max(ends[i - 1] - place, place - ends[i]));
      assertThat(ends[i] - ends[i - 1]).isLessThan(Math.max(0.3, 6 * distance));
    }
  }

  /** Returns the ascending end points of some intervals. */
  private static double[] ends(List<Patch> patches) {
    return patches.stream()
        .map(Patch::placement)
        .flatMapToDouble(place -> DoubleStream.of(place.position(0)[0], place.position(1)[0]))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Finding the interfaces fails unless each is covered once. Both ends must be the same place. */
  private static void assertInterfacesMeet(List<Patch> patches) {
    List<PatchInterface> interfaces = PatchInterface.find(patches);
    assertThat(interfaces).hasSizeGreaterThanOrEqualTo(patches.size() - 1);
    for (PatchInterface pair : interfaces) {
      assertThat(pointOn(pair.first(), patches))
          .containsExactly(pointOn(pair.second(), patches), within(1e-10));
    }
  }

  private static double[] pointOn(PatchInterface.End end, List<Patch> patches) {
    double[][] parameters = new double[end.from().length][1];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i][0] = end.from()[i] + (0.3 + 0.1 * i) * (end.to()[i] - end.from()[i]);
    }
    Patch patch = patches.get(end.patch());
    return patch
        .placement()
        .position(Vectors.point(patch.cell().onSide(end.side(), parameters), 0));
  }
}
