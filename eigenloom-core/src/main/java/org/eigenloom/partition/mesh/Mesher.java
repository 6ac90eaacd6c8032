package org.eigenloom.partition.mesh;

import java.util.List;
import org.eigenloom.core.linalg.Deadline;

/**
 * Divides the domain of a planar graph into conforming tiles that follow its segments exactly.
 *
 * <p>The chords are triangulated ({@link ConstrainedDelaunay}) and vertices are added ({@link
 * DelaunayRefinement}) until every triangle is good ({@link TileQuality}). Vertices that are not
 * needed go again ({@link MeshCoarsening}), and pairs of triangles become quadrilaterals ({@link
 * TrianglePairing}). The tiles follow the geometry only: the solver divides those that are too
 * large for the waves.
 */
public final class Mesher {

  /** Each round can halve the sizes, and the resolution of a shape is reached in forty halvings. */
  private static final int MOST_ROUNDS = 300;

  private Mesher() {}

  /**
   * Returns the tiles, and leaves their vertices and segments in the graph.
   *
   * @throws org.eigenloom.problem.geometry.BadShape if the shape has too much fine detail
   */
  public static List<MeshTile> tiles(PlanarGraph graph) {
    for (Segment segment : graph.segments()) {
      if (graph.isSingular(segment.from()) && graph.isSingular(segment.to())) {
        graph.split(segment, 0.5);
      }
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Deadline.checkIfSet();
      ChordDivision.untangle(graph);
      TriangleSet triangles = ConstrainedDelaunay.triangulate(graph);
      TileQuality quality = new TileQuality(graph, new SingularityClearance(graph, triangles));
      if (!DelaunayRefinement.improve(graph, triangles, quality)) {
        MeshCoarsening.apply(graph, triangles, quality);
        return TrianglePairing.tiles(graph, triangles, quality);
      }
    }
    throw PlanarGraph.tooFine(graph.point(graph.size() - 1));
  }
}
