package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;

/**
 * Finds the wells that V / rho does not show. Where the motion across a valley grows softer or
 * heavier, its zero-point energy falls, and states can live there behind a barrier of the adiabatic
 * potential (Born and Oppenheimer). So the valley along each axis is followed from a known well, as
 * far as its floor lies below a level.
 */
public final class ValleyScan {
  /** A step is this share of the well's width, or of the distance from it if that is more. */
  private static final double WIDTH_STEP = 0.25;

  private static final double DISTANCE_STEP = 0.06;

  /** A valley that stays below the level is followed for so many steps, which reach 1000 widths. */
  private static final int MOST_STEPS = 110;

  /** A dip of less than this share of the zero-point energy is the packet's noise. */
  private static final double NOISE = 3e-3;

  /**
   * A packet ignores correlations, so the true zero-point energy may be only this share of its own.
   */
  private static final double CORRELATED = 0.5;

  /** A scan ends when its steps times the axes and the terms are so many, which takes seconds. */
  private static final double MOST_WORK = 2e8;

  private final Model model;
  private final double stepWork;
  private double work;

  /** A place on a valley's floor, with the zero-point energy across it. */
  private record Station(WellBottom place, double zeroPoint) {
    double energy() {
      return place.value() + zeroPoint;
    }
  }

  /** Prepares a problem. */
  public ValleyScan(ExpandedProblem problem) {
    model = problem.model();
    stepWork =
        (double) model.dimension() * (problem.potential().terms().size() + model.dimension());
  }

  /** Returns the dips along the valleys of a well in which a state could lie below a level. */
  public List<WellBottom> from(WellBottom well, double level) {
    List<WellBottom> dips = new ArrayList<>();
    for (int face = 0; face < 2 * model.dimension() && work < MOST_WORK; face++) {
      dips.addAll(dips(follow(well, face / 2, 2 * (face % 2) - 1, level), face / 2, level));
    }
    return dips;
  }

  private List<Station> follow(WellBottom well, int axis, int side, double level) {
    ZeroPointPacket packet = new ZeroPointPacket(model, well, axis);
    double width = packet.place().widths()[axis];
    double end = (side < 0 ? model.extent().low() : model.extent().high())[axis];
    List<Station> stations = new ArrayList<>();
    double[] next = well.point();
    while (stations.size() < MOST_STEPS && side * (end - next[axis]) > 0) {
      Parallel.checkInterrupted();
      work += stepWork;
      packet.settle(next);
      WellBottom place = packet.place();
      if (!(place.value() < level)) {
        break;
      }
      double[] tangent = new double[next.length];
      tangent[axis] = side;
      if (!stations.isEmpty()) {
        tangent = Vectors.step(place.point(), -1, stations.get(stations.size() - 1).place.point());
      }
      stations.add(new Station(place, packet.zeroPoint()));
      double step =
          Math.max(WIDTH_STEP * width, DISTANCE_STEP * Math.abs(next[axis] - well.point()[axis]));
      next = Vectors.step(place.point(), step / Math.abs(tangent[axis]), tangent);
    }
    return stations;
  }

  /** A dip lasts from a crest until the energy rises again, and lies where it ceases to fall. */
  private static List<WellBottom> dips(List<Station> stations, int axis, double level) {
    List<WellBottom> dips = new ArrayList<>();
    int crest = 0;
    int bottom = 0;
    for (int i = 1; i <= stations.size(); i++) {
      Station lowest = stations.get(bottom);
      double noise = NOISE * stations.get(crest).zeroPoint;
      double rise =
          i < stations.size()
              ? stations.get(i).energy() - lowest.energy()
              : Double.POSITIVE_INFINITY;
      if (rise < -noise) {
        bottom = i;
      } else if (rise > (bottom == crest ? 0 : noise)) {
        if (bottom > crest && lowest.place.value() + CORRELATED * lowest.zeroPoint < level) {
          dips.add(wellAt(stations, crest, bottom, axis));
        }
        crest = i;
        bottom = i;
      }
    }
    return dips;
  }

  /**
   * A well reaches as far as the energy is below its crest's, but no further than the scan came.
   */
  private static WellBottom wellAt(List<Station> stations, int crest, int bottom, int axis) {
    int far = bottom;
    while (far + 1 < stations.size() && stations.get(far).energy() < stations.get(crest).energy()) {
      far++;
    }
    WellBottom place = stations.get(bottom).place;
    IntToDoubleFunction distance =
        i -> Math.abs(stations.get(i).place.point()[axis] - place.point()[axis]);
    double[] widths = place.widths().clone();
    widths[axis] =
        Math.min(
            distance.applyAsDouble(0),
            Math.max(distance.applyAsDouble(crest), distance.applyAsDouble(far)));
    return new WellBottom(place.point(), widths, place.value(), true);
  }
}
