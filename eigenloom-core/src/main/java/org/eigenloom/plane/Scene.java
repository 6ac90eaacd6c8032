package org.eigenloom.plane;

import java.util.List;
import org.eigenloom.geometry.Curve;
import org.eigenloom.geometry.Figure;
import org.eigenloom.geometry.Point;
import org.eigenloom.model.Model;
import org.eigenloom.model.Region;
import org.eigenloom.patch.Side;

/** All that a plane layout depends on; see {@link PlaneLayout#of}. */
record Scene(Model model, Figure figure, List<Side> faces, List<Curve> seams, List<Point> centers) {

  List<Figure> regions() {
    return model.regions().stream().map(Region::figure).toList();
  }
}
