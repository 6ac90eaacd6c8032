package org.eigenloom.analysis.axes;

import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * What the ends of an axis do to a wave packet. It wraps around a ring, is mirrored in a free wall,
 * and keeps clear of a wall at which it must vanish or the equation is singular.
 */
record PacketAxis(double low, double high, Condition lowEnd, Condition highEnd) {
  /** So many deviations from a hard wall, a packet has the energy of half an oscillator. */
  private static final double CLEARANCE = 2;

  /** A packet fills the axis if its deviation is more than this share of the largest. */
  private static final double FILLING = 0.8;

  /** Reads the ends on the line through a point. */
  static PacketAxis of(Model model, int axis, double[] point) {
    double low = model.extent().low()[axis];
    double high = model.extent().high()[axis];
    return new PacketAxis(
        low, high, end(model, 2 * axis, low, point), end(model, 2 * axis + 1, high, point));
  }

  /** A singular wall counts as hard, or the packet would fall into it. */
  private static Condition end(Model model, int face, double position, double[] point) {
    double[] wall = point.clone();
    wall[face / 2] = position;
    Condition condition = model.conditions().get(face);
    ScalarOperator operator = model.scalar();
    boolean free =
        condition instanceof Condition.Periodic
            || (Double.isFinite(position)
                && operator.diffusion(face / 2, face / 2, wall.length).at(wall) > 0
                && Double.isFinite(operator.potential().at(wall) / operator.density().at(wall)));
    return free ? condition : new Condition.Dirichlet();
  }

  /** Returns the largest deviation that fits. */
  double widest() {
    return (high - low) / (2 * CLEARANCE);
  }

  boolean isFilled(double deviation) {
    return deviation > FILLING * widest();
  }

  /** Returns the place on the axis that stands for one a little beyond its ends. */
  double folded(double place) {
    if (place >= low && place <= high) {
      return place;
    }
    double wall = place < low ? low : high;
    double image =
        lowEnd instanceof Condition.Periodic ? place + low + high - 2 * wall : 2 * wall - place;
    return Math.max(low, Math.min(high, image));
  }

  /** Returns the nearest place to one at which a packet with a deviation can be centred. */
  double centered(double place, double deviation) {
    double from =
        lowEnd instanceof Condition.Dirichlet
            ? low + CLEARANCE * deviation
            : Double.NEGATIVE_INFINITY;
    double to =
        highEnd instanceof Condition.Dirichlet
            ? high - CLEARANCE * deviation
            : Double.POSITIVE_INFINITY;
    return folded(Math.max(from, Math.min(to, place)));
  }

  /** Returns the least wave number along a finite axis, given the vector potential along it. */
  double lowestWaveNumber(double field) {
    double halfWave = Math.PI / (high - low);
    if (lowEnd instanceof Condition.Periodic ring) {
      return Math.IEEEremainder(ring.waveNumber() - field, 2 * halfWave);
    }
    return halfWave
        * ((lowEnd instanceof Condition.Dirichlet ? 0.5 : 0)
            + (highEnd instanceof Condition.Dirichlet ? 0.5 : 0));
  }
}
