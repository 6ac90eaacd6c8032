package org.eigenloom.partition.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eigenloom.problem.geometry.Shapes.polygon;

import org.eigenloom.problem.geometry.PathFigure;
import org.junit.jupiter.api.Test;

class SingularityClearanceTest {
  @Test
  void clearanceIsTheSumOfDistancesOverTheEdge() {
    // From the right angle of this triangle the ratio is (3 + 4) / 5.
    for (double asked : new double[] {1.39, 1.41}) {
      PlanarGraph graph = Graphs.of(polygon(0, 0, 3, 0, 0, 4));
      graph.setSingular(0, asked);
      SingularityClearance clearance =
          new SingularityClearance(graph, ConstrainedDelaunay.triangulate(graph));
      assertThat(clearance.isTooClose(0, 1, 2)).isEqualTo(asked > 1.4);
      assertThat(clearance.isTooClose(0, 0, 1)).isFalse();
    }
  }

  @Test
  void oneToothDoesNotLimitTheNext() {
    PlanarGraph graph = Graphs.of(PathFigure.of("M1 3H0V0H2.1V3H1.1V1H1Z").figure().outline());
    graph.setSingular(0, 1.01);
    TriangleSet triangles = ConstrainedDelaunay.triangulate(graph);
    Graphs.quality(graph, triangles);
    assertThat(triangles.at(0)).allMatch(triangle -> triangle.singularities.contains(0));
    assertThat(triangles.at(5)).isNotEmpty().allMatch(triangle -> triangle.singularities.isEmpty());
  }
}
