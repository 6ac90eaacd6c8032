package org.eigenloom.partition.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.problem.geometry.Shapes.polygon;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.junit.jupiter.api.Test;

class DelaunayRefinementTest {
  /** Refines until every triangle is good. */
  static TriangleSet refined(PlanarGraph graph) {
    for (int round = 0; round < 100; round++) {
      TriangleSet triangles = ConstrainedDelaunay.triangulate(graph);
      if (!DelaunayRefinement.improve(graph, triangles, Graphs.quality(graph, triangles))) {
        return triangles;
      }
    }
    throw new AssertionError("The refinement does not end.");
  }

  @Test
  void aLongThinRectangleNeedsNoVertices() {
    assertThat(refined(Graphs.of(polygon(0, 0, 1000, 0, 1000, 1, 0, 1))).list()).hasSize(2);
  }

  @Test
  void aFlatTriangleIsSplitAtTheFootOfItsApex() {
    PlanarGraph graph = Graphs.of(polygon(0, 0, 1, 0, 0.3, 0.01));
    assertThat(refined(graph).list()).hasSize(2);
    assertThat(graph.point(3).distance(new Point(0.3, 0))).isLessThan(1e-15);
  }

  @Property(tries = 50, seed = "11")
  void leavesNoAngleAbove150Degrees(@ForAll long seed) {
    Outline outline = Graphs.randomPolygon(seed);
    PlanarGraph graph = Graphs.of(outline);
    List<Triangle> triangles = refined(graph).list();
    assertThat(Graphs.area(graph, triangles))
        .isCloseTo(Math.abs(outline.signedArea()), within(1e-14));
    for (Triangle triangle : triangles) {
      for (int vertex : triangle.vertices) {
        Point one = graph.point(triangle.after(vertex)).minus(graph.point(vertex));
        Point other = graph.point(triangle.before(vertex)).minus(graph.point(vertex));
        assertThat(Math.toDegrees(one.angleTo(other))).isBetween(0.0, 150.0);
      }
    }
  }
}
