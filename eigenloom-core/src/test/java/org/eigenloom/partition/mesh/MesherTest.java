package org.eigenloom.partition.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.problem.geometry.Shapes.polygon;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.PathFigure;
import org.eigenloom.problem.geometry.Point;
import org.junit.jupiter.api.Test;

class MesherTest {
  private static final double CLEARANCE = 1.35;

  /** Checks that the tiles fill an outline, and that each inner edge has one on either side. */
  private static void checkConforming(Outline outline, PlanarGraph graph, List<MeshTile> tiles) {
    Set<List<Integer>> edges = new HashSet<>();
    double area = 0;
    for (MeshTile tile : tiles) {
      area += Graphs.area(tile.blend(graph, AffineMap.IDENTITY));
      for (int i = 0; i < tile.vertices().length; i++) {
        assertThat(edges.add(List.of(tile.vertex(i), tile.vertex(i + 1)))).isTrue();
      }
    }
    assertThat(area / Math.abs(outline.signedArea())).isCloseTo(1, within(1e-12));
    for (List<Integer> edge : edges) {
      assertThat(edges.contains(List.of(edge.get(1), edge.get(0))))
          .isEqualTo(graph.segment(edge.get(0), edge.get(1)) == null);
    }
  }

  @Property(tries = 40, seed = "11")
  void singularVerticesComeFirstAndKeepTheirClearance(@ForAll long seed) {
    Outline outline = Graphs.randomPolygon(seed);
    PlanarGraph graph = Graphs.of(outline);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      graph.setSingular(vertex, CLEARANCE);
    }
    List<MeshTile> tiles = Mesher.tiles(graph);
    checkConforming(outline, graph, tiles);
    for (MeshTile tile : tiles) {
      assertThat(Arrays.stream(tile.vertices()).skip(1).anyMatch(graph::isSingular)).isFalse();
      if (graph.isSingular(tile.vertex(0))) {
        Point apex = graph.point(tile.vertex(0));
        Point one = graph.point(tile.vertex(1));
        Point other = graph.point(tile.vertex(2));
        assertThat(tile.vertices()).hasSize(3);
        assertThat(apex.distance(one) + apex.distance(other))
            .isGreaterThanOrEqualTo(CLEARANCE * one.distance(other));
      }
    }
  }

  @Test
  void curvedOutlinesAreFilledExactly() {
    for (String path :
        List.of(
            "M0 0L1 0A1 1 0 1 1 0-1Z",
            "M0 0A9 9 0 0 1 1 0A9 9 0 0 1 0 0",
            "M0 0C3 2-3 2 0 0",
            "M0 0A2 2 0 0 0 4 0A1 1 0 0 1 1 0A.5 .5 0 0 1 0 0",
            "M20 0A20 1 0 0 1-20 0A20 1 0 0 1 20 0")) {
      Outline outline = PathFigure.of(path).figure().outline();
      PlanarGraph graph = Graphs.of(outline);
      checkConforming(outline, graph, Mesher.tiles(graph));
    }
  }

  @Test
  void aTinyEdgeCostsTilesInProportionToItsLogarithm() {
    int[] counts = new int[2];
    for (int i = 0; i < 2; i++) {
      double edge = i == 0 ? 1e-4 : 1e-8;
      PlanarGraph graph = Graphs.of(polygon(edge, 1, 0, 1 - edge, 0, 0, 1, 0, 1, 1));
      graph.setSingular(0, CLEARANCE);
      graph.setSingular(1, CLEARANCE);
      counts[i] = Mesher.tiles(graph).size();
    }
    assertThat(counts[1]).isBetween(counts[0] + 1, 2 * counts[0] + 4);
  }
}
