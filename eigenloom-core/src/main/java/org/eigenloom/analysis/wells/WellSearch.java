package org.eigenloom.analysis.wells;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;

/** Collects the distinct wells of an effective potential, the lowest first. */
public final class WellSearch {
  /** A minimum within so many widths of a well is part of it: one ground state covers both. */
  private static final double SAME_WELL = 0.7;

  /** A descent that goes on by fewer widths than this has arrived. */
  private static final double LEAST_MOVE = 1e-3;

  private final EffectivePotential potential;
  private final List<Well> wells = new ArrayList<>();

  private WellSearch(EffectivePotential potential) {
    this.potential = potential;
  }

  /** Returns the wells. An infinite domain has at least one, if only to set a scale. */
  public static List<Well> of(
      EffectivePotential potential, List<double[]> centers, MinimumSearch minima) {
    if (potential.isConstant()) {
      return potential.isBounded() ? List.of() : List.of(new Well(potential, minima.seed(), false));
    }
    return new WellSearch(potential).find(centers, minima);
  }

  /** Returns the well below a point, or one at the point itself if that one is among some. */
  public static Well from(
      double[] point, List<Well> known, EffectivePotential potential, MinimumSearch minima) {
    double[] bottom = minima.descend(point);
    boolean other =
        potential.model().extent().contains(bottom) && !isAmong(bottom, known, potential);
    return new Well(potential, other ? bottom : point, false);
  }

  /** Returns whether a point is part of one of some wells. */
  public static boolean isAmong(double[] point, List<Well> known, EffectivePotential potential) {
    WellSearch search = new WellSearch(potential);
    search.wells.addAll(known);
    return search.isKnown(point);
  }

  private List<Well> find(List<double[]> centers, MinimumSearch minima) {
    Extent extent = potential.model().extent();
    int d = potential.dimension();
    for (double[] center : centers) {
      if (extent.contains(center)) {
        wells.add(new Well(potential, center, true));
      }
    }
    Well first =
        !wells.isEmpty() ? wells.get(0) : new Well(potential, minima.descend(minima.seed()), false);
    for (double[] start : minima.starts(first.position(), Frames.extents(first.frame(), d))) {
      if (!isKnown(start)) {
        double[] bottom = isWithin(first, start) ? first.position() : minima.descend(start);
        if (!isKnown(bottom) && (extent instanceof Extent.Box || extent.contains(bottom))) {
          Well well = isWithin(first, bottom) ? first : new Well(potential, bottom, false);
          if (well == first || !isOnSlope(well, first.bottom(), potential, minima)) {
            wells.add(well);
          }
        }
      }
    }
    // A valley that runs out to infinity has no minimum; the first well stands for it.
    if (!potential.isBounded() && !isKnown(first.position()) && !wells.contains(first)) {
      wells.add(first);
    }
    wells.sort((one, two) -> Double.compare(one.bottom(), two.bottom()));
    return wells;
  }

  /**
   * A descent stalls in a narrow, curved valley, whose floor may fall for ever while its walls
   * close in. Such a place is no well, unless the lowest level across it is clearly below a given
   * one.
   */
  public static boolean isOnSlope(
      Well well, double level, EffectivePotential potential, MinimumSearch minima) {
    if (potential.dimension() == 1
        || well.bottom() >= level
        || HarmonicFrame.valleyLevel(potential, well.position(), well.frame()) < level) {
      return false;
    }
    double[] next = minima.descend(well.position());
    double move = Frames.norm(well.frame(), Vectors.step(next, -1, well.position()));
    return move > LEAST_MOVE
        && 2 * Frames.norm(well.frame(), Vectors.step(minima.descend(next), -1, next)) > move;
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
    if (!(Frames.norm(well.frame(), Vectors.step(point, -1, well.position())) < SAME_WELL)) {
      return false;
    }
    double[] values = potential.values(Vectors.byAxis(point, well.position()));
    return well.isSingular() || !(values[0] < values[1] - Rounding.MARGIN * Math.abs(values[1]));
  }
}
