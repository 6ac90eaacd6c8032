package org.eigenloom.plane;

import java.util.List;
import org.eigenloom.geometry.Curve;
import org.eigenloom.geometry.Figure;
import org.eigenloom.geometry.Point;
import org.eigenloom.mesh.Bank;
import org.eigenloom.model.Model;
import org.eigenloom.model.Region;
import org.eigenloom.patch.Side;

/** All that a plane layout depends on (see {@link PlaneLayout#of}), and the figure's resolution. */
record Scene(
    Model model,
    Figure figure,
    List<Side> faces,
    List<Curve> seams,
    List<Point> centers,
    double resolution) {

  List<Figure> regions() {
    return model.regions().stream().map(Region::figure).toList();
  }

  boolean isCenter(Point point) {
    return centers.stream().anyMatch(center -> center.distance(point) <= resolution);
  }

  Side side(Bank bank) {
    return faces.get(bank.face());
  }

  /** Returns whether the domain ends at a bank, and does not go on directly or periodically. */
  boolean isWall(Bank bank) {
    return bank.face() != Bank.OPEN && !(side(bank) instanceof Side.Seam);
  }

  /**
   * Returns the face that a periodic one is joined to, across the rectangle that is the outline.
   */
  int opposite(int face) {
    return (face + 2) % 4;
  }

  /** Returns the translation from a periodic face to the opposite one. */
  Point period(int face) {
    List<Curve> edges = figure.outline().curves();
    return edges.get(opposite(face)).end().minus(edges.get(face).start());
  }
}
