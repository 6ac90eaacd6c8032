package org.eigenloom.partition.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.partition.plane.Gallery.drum;
import static org.eigenloom.partition.plane.Gallery.layout;
import static org.eigenloom.problem.geometry.Shapes.disk;
import static org.eigenloom.problem.geometry.Shapes.polygon;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.geometry.Shapes;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.selection.PatchSpaces;
import org.junit.jupiter.api.Test;

class PlanePatchesTest {
  private static final Figure SQUARE = Figure.of(polygon(-1, -1, 1, -1, 1, 1, -1, 1));

  @Test
  void hardShapesAreTiledExactlyByFewPatches() {
    Gallery.all().forEach((name, model) -> assertThat(check(model)).as(name).hasSizeLessThan(150));
  }

  @Test
  void simpleShapesGetTheFewestPatches() {
    assertThat(layout(drum(SQUARE))).hasSize(1);
    assertThat(layout(drum(polygon(0, 0, 1, 0, 2, 0, 2, 0.5, 2, 1, 0, 1)))).hasSize(1);
    assertThat(layout(drum(disk(0, 0, 1)))).hasSize(4);
    assertThat(layout(drum(Figure.of(disk(0, 0, 1)), disk(0, 0, 1)))).hasSize(4);
    assertThat(layout(drum(polygon(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 0, -1))))
        .hasSize(4)
        .allMatch(patch -> patch.corner() != null);
  }

  @Test
  void patchesGrowInProportionToTheTeeth() {
    assertThat(check(drum(Gallery.comb(40))).size())
        .isLessThan(layout(drum(Gallery.comb(20))).size() * 22 / 10);
  }

  @Test
  void interfacesAreFollowedAndPolesAreVertices() {
    List<Side> walls = Collections.nCopies(4, new Side.Wall(new Condition.Dirichlet()));
    List<Curve> interfaces = List.of(PlanePatches.line(1, 2, 0.5, SQUARE.bounds()));
    double[] pole = {0.3, -0.4};
    double below = 0;
    double potential = 0;
    for (Patch patch :
        PlanePatches.of(drum(SQUARE), SQUARE, walls, interfaces, List.of(), List.of(pole))) {
      Rule rule = PatchSpaces.of(patch).interior(Fineness.CHECK);
      Frame frame = patch.placement().frame(rule.points());
      double[] weights = frame.weigh(rule.weights());
      for (int i = 0; i < weights.length; i++) {
        double[] at = Vectors.point(frame.positions(), i);
        below += at[0] + 2 * at[1] < 0.5 ? weights[i] : 0;
        potential += weights[i] / Vectors.distance(at, pole);
      }
    }
    assertThat(below).isCloseTo(2.5, within(1e-13));
    double exact = pole(0.7, 1.4) + pole(1.3, 1.4) + pole(0.7, 0.6) + pole(1.3, 0.6);
    assertThat(potential).isCloseTo(exact, within(1e-8));
  }

  @Test
  void aHairlineGapBetweenCurvesIsRefused() {
    Model ring = drum(Figure.of(disk(0, 0, 1)).without(List.of(disk(0, 0, 1 - 1e-10))));
    assertThatThrownBy(() -> layout(ring))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("too much fine detail");
  }

  @Property(tries = 60, seed = "1")
  void randomPolygonsWithRegions(@ForAll long seed) {
    Random random = new Random(seed);
    Figure figure =
        Figure.of(Outline.polygon(Shapes.randomPolygon(random, 4 + random.nextInt(17))));
    Point center = new Point(random.nextDouble(), random.nextDouble());
    Outline oval = Outline.ellipse(center, 0.3, 0.02 + random.nextDouble(), random.nextDouble());
    check(drum(figure, oval, Outline.polygon(Shapes.randomPolygon(random, 3))));
  }

  /** Centres and radii on a grid make contacts, cusps and coincident curves common. */
  @Property(tries = 60, seed = "1")
  void touchingRegions(@ForAll long seed) {
    Random random = new Random(seed);
    Outline[] regions = new Outline[3];
    for (int i = 0; i < regions.length; i++) {
      Point center = new Point(random.nextInt(5) - 2, random.nextInt(5) - 2).times(0.25);
      double size = 0.25 * (1 + random.nextInt(4));
      regions[i] =
          random.nextInt(3) == 0
              ? Outline.rectangle(center, center.plus(new Point(size, 0.5)))
              : Outline.ellipse(center, size, random.nextInt(3) == 0 ? 0.5 : size, 0);
    }
    check(drum(random.nextBoolean() ? SQUARE : Figure.of(disk(0, 0, 1)), regions));
  }

  /** The integral of 1 / r over a rectangle with a corner at the origin. */
  private static double pole(double a, double b) {
    double diagonal = Math.hypot(a, b);
    return a * Math.log((b + diagonal) / a) + b * Math.log((a + diagonal) / b);
  }

  /** Checks that the patches fill the figure, each in its material, and meet side to side. */
  static List<Patch> check(Model model) {
    List<Patch> patches = layout(model);
    double area = 0;
    int interfaces = 0;
    for (Patch patch : patches) {
      Rule rule = PatchSpaces.of(patch).interior(Fineness.CHECK);
      for (double weight : patch.placement().frame(rule.points()).weigh(rule.weights())) {
        area += weight;
      }
      double[] middle = patch.placement().position(0.3, 0.4);
      int material = -1;
      for (int i = 0; i < model.regions().size(); i++) {
        boolean inside = model.regions().get(i).figure().contains(new Point(middle[0], middle[1]));
        material = inside ? i : material;
      }
      assertThat(patch.material()).isEqualTo(material);
      interfaces += (int) patch.sides().stream().filter(Side.Interface.class::isInstance).count();
    }
    Figure figure = Gallery.figure(model);
    assertThat(area / figure.area()).isCloseTo(1, within(1e-11));
    List<PatchInterface> found = PatchInterface.find(patches);
    assertThat(2 * found.size()).isEqualTo(interfaces);
    for (PatchInterface shared : found) {
      assertThat(Vectors.distance(along(shared.first(), patches), along(shared.second(), patches)))
          .isLessThan(1e-14 * figure.bounds().diameter());
    }
    return patches;
  }

  private static double[] along(PatchInterface.End end, List<Patch> patches) {
    Patch patch = patches.get(end.patch());
    double[][] parameter = {{0.7 * end.from()[0] + 0.3 * end.to()[0]}};
    return patch.placement().position(Vectors.point(patch.cell().onSide(end.side(), parameter), 0));
  }
}
