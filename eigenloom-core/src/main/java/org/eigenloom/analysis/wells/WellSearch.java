package org.eigenloom.analysis.wells;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;

/** Collects the distinct wells of a terrain, the lowest first. */
public final class WellSearch {
  /** A minimum within this many widths of a known well is the same well. */
  private static final double SAME = 0.7;

  private final EffectivePotential terrain;
  private final Singularities singularities;
  private final MinimumSearch minima;
  private final List<Well> wells = new ArrayList<>();

  private WellSearch(
      EffectivePotential terrain, Singularities singularities, MinimumSearch minima) {
    this.terrain = terrain;
    this.singularities = singularities;
    this.minima = minima;
  }

  /** Returns the wells. An infinite domain has at least one, if only to set a scale. */
  public static List<Well> of(
      EffectivePotential terrain, Singularities singularities, MinimumSearch minima) {
    if (terrain.isLevel()) {
      return terrain.isBounded() ? List.of() : List.of(new Well(terrain, minima.seed(), false));
    }
    return new WellSearch(terrain, singularities, minima).find();
  }

  private List<Well> find() {
    int d = terrain.dimension();
    for (double[] center : singularities.centers()) {
      if (terrain.model().extent().contains(center)) {
        wells.add(new Well(terrain, center, true));
      }
    }
    Well first =
        !wells.isEmpty() ? wells.get(0) : new Well(terrain, minima.descend(minima.seed()), false);
    for (double[] start : minima.starts(first.position(), Frames.extents(first.frame(), d))) {
      if (!isKnown(start)) {
        double[] bottom = isWithin(first, start) ? first.position() : minima.descend(start);
        if (!isKnown(bottom)
            && (terrain.model().extent() instanceof Extent.Box
                || terrain.model().extent().contains(bottom))) {
          wells.add(isWithin(first, bottom) ? first : new Well(terrain, bottom, false));
        }
      }
    }
    // A valley that runs out to infinity has no minimum of its own, and the first well stands for
    // it.
    if (!terrain.isBounded() && !isKnown(first.position()) && !wells.contains(first)) {
      wells.add(first);
    }
    wells.sort((one, two) -> Double.compare(one.bottom(), two.bottom()));
    return wells;
  }

  private boolean isKnown(double[] point) {
    for (Well well : wells) {
      if (isWithin(well, point)) {
        return true;
      }
    }
    return false;
  }

  /** A point is not part of a well if it lies below it, as a narrow pit in its floor does. */
  private boolean isWithin(Well well, double[] point) {
    if (!(Frames.norm(well.frame(), Vectors.step(point, -1, well.position())) < SAME)) {
      return false;
    }
    double[] heights = terrain.heights(Vectors.byAxis(point, well.position()));
    return well.isSingular() || !(heights[0] < heights[1] - 1e-9 * Math.abs(heights[1]));
  }
}
