package org.eigenloom.mesh;

import java.util.List;

/**
 * Cuts the domain of a sketch into conforming tiles that follow its segments exactly.
 *
 * <p>The chords are triangulated ({@link Delaunay}) and vertices are added ({@link Refinement})
 * until every triangle is good ({@link Quality}). Vertices that are not needed go again ({@link
 * Thinning}), and pairs of triangles become quadrilaterals ({@link Pairing}). The tiles follow the
 * geometry only: the solver divides those that are too large for the waves.
 */
public final class Mesher {

  /** Each round can halve the sizes, and the resolution of a shape is reached in forty halvings. */
  private static final int MOST_ROUNDS = 300;

  private Mesher() {}

  /**
   * Returns the tiles, and leaves their vertices and segments in the sketch.
   *
   * @throws org.eigenloom.geometry.BadShape if the shape has too much fine detail
   */
  public static List<Tile> tiles(Sketch sketch) {
    for (Segment segment : sketch.segments()) {
      if (sketch.isSingular(segment.from()) && sketch.isSingular(segment.to())) {
        sketch.split(segment, 0.5);
      }
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Chords.untangle(sketch);
      Triangles triangles = Delaunay.triangulate(sketch);
      Quality quality = new Quality(sketch, new Sight(sketch, triangles));
      if (!Refinement.improve(sketch, triangles, quality)) {
        Thinning.apply(sketch, triangles, quality);
        return Pairing.tiles(sketch, triangles, quality);
      }
    }
    throw Sketch.tooFine(sketch.point(sketch.size() - 1));
  }
}
