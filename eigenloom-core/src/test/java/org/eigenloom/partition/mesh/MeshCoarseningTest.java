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

class MeshCoarseningTest {
  private static List<Triangle> coarsened(PlanarGraph graph) {
    TriangleSet triangles = ConstrainedDelaunay.triangulate(graph);
    MeshCoarsening.apply(graph, triangles, Graphs.quality(graph, triangles));
    return triangles.list();
  }

  @Test
  void addedVerticesGoAndTheirSegmentsAreWholeAgain() {
    PlanarGraph graph = Graphs.of(polygon(0, 0, 1, 0, 1, 1, 0, 1));
    graph.add(new Point(0.4, 0.55));
    graph.segments().forEach(segment -> graph.split(segment, 0.5));
    assertThat(coarsened(graph)).hasSize(2);
    assertThat(graph.segments())
        .hasSize(4)
        .allMatch(segment -> Math.abs(segment.end() - segment.start()) == 1);
  }

  @Test
  void givenVerticesStay() {
    assertThat(coarsened(Graphs.of(polygon(0, 0, 1, 0, 1, 1, 0, 1), new Point(0.4, 0.55))))
        .hasSize(4);
  }

  @Property(tries = 50, seed = "11")
  void keepsTheAreaAndTheQuality(@ForAll long seed) {
    Outline outline = Graphs.randomPolygon(seed);
    PlanarGraph graph = Graphs.of(outline);
    graph.setSingular(0, 1.35);
    TriangleSet triangles = DelaunayRefinementTest.refined(graph);
    int before = triangles.list().size();
    TileQuality quality = Graphs.quality(graph, triangles);
    MeshCoarsening.apply(graph, triangles, quality);
    assertThat(triangles.list()).hasSizeLessThanOrEqualTo(before).allMatch(quality::isGood);
    assertThat(Graphs.area(graph, triangles.list()))
        .isCloseTo(Math.abs(outline.signedArea()), within(1e-14));
  }
}
