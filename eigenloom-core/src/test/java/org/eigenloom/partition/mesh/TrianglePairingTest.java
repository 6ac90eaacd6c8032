package org.eigenloom.partition.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eigenloom.problem.geometry.Shapes.polygon;

import java.util.List;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Outline;
import org.junit.jupiter.api.Test;

class TrianglePairingTest {
  private static List<Integer> sizes(PlanarGraph graph) {
    TriangleSet triangles = ConstrainedDelaunay.triangulate(graph);
    return TrianglePairing.tiles(graph, triangles, Graphs.quality(graph, triangles)).stream()
        .map(tile -> tile.vertices().length)
        .toList();
  }

  @Test
  void aHouseIsASquareAndARoof() {
    assertThat(sizes(Graphs.of(polygon(0, 0, 2, 0, 2, 2, 1, 3, 0, 2)))).containsExactly(4, 3);
  }

  @Test
  void aSkewParallelogramStaysTwoTriangles() {
    assertThat(sizes(Graphs.of(polygon(0, 0, 3, 0, 4, 1, 1, 1)))).containsExactly(4);
    assertThat(sizes(Graphs.of(polygon(0, 0, 3, 0, 5, 1, 2, 1)))).containsExactly(3, 3);
  }

  @Test
  void neitherASingularVertexNorAnInterfaceIsInAQuadrilateral() {
    Outline square = polygon(0, 0, 1, 0, 1, 1, 0, 1);
    PlanarGraph singular = Graphs.of(square);
    singular.setSingular(2, 1);
    assertThat(sizes(singular)).containsExactly(3, 3);
    PlanarGraph divided = Graphs.of(square);
    SegmentSide open = new SegmentSide(0, SegmentSide.OPEN);
    divided.add(Segment.of(0, 2, new Line(divided.point(0), divided.point(2)), open, open));
    assertThat(sizes(divided)).containsExactly(3, 3);
  }
}
