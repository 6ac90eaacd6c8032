package org.eigenloom.analysis.axes;

import org.eigenloom.core.linalg.Vectors;

/**
 * A cut along one axis, for the WKB approximation.
 *
 * @param nodes ascending
 * @param potential W = V / rho
 * @param density rho
 * @param inertia rho / a, so that the wave number at an energy E is sqrt((E - W) inertia)
 * @param low the low end of the axis
 * @param high its high end
 */
record AxisProfile(
    double[] nodes,
    double[] potential,
    double[] density,
    double[] inertia,
    double low,
    double high) {
  /** Values that differ by less than this share are level, since a sum of many terms is rounded. */
  private static final double LEVEL = 1e-13;

  /** An action within this share of that asked for is close enough to size a window. */
  private static final double CLOSE = 0.05;

  /** Bisection reaches a double's last bit from any start in so many steps. */
  private static final int MOST_STEPS = 70;

  /** A level is kept within this share of the way from a low one to where states escape. */
  private static final double BOUND = 0.9;

  /** The low level has a quarter of the ground state's action; unlike W it is finite at a pole. */
  private static final double LOW_ACTION = Math.PI / 8;

  /** Langer's correction to the WKB approximation at a wall, times the squared distance. */
  private static final double LANGER = 0.25;

  /** An inverse square keeps half of its strength so many times further from the wall. */
  private static final double FURTHER = 5;

  /**
   * Returns this cut with Langer's term in place of an attraction as the inverse square of the
   * distance from a wall. That has no length and an infinite action, so it would pass for a well of
   * no width. The envelope takes it up.
   */
  AxisProfile withoutInverseSquares() {
    double[] lifted = potential.clone();
    for (int side = -1; side <= 1; side += 2) {
      double wall = side < 0 ? low : high;
      int nearest = side < 0 ? 0 : nodes.length - 1;
      int further = further(nearest, wall, side);
      int furthest = further(further, wall, side);
      double strength = attraction(nearest, further, wall);
      double ratio = attraction(further, furthest, wall) / strength;
      if (Double.isFinite(wall) && strength > 0 && ratio > 0.5 && ratio < 2) {
        for (int i = 0; i < lifted.length; i++) {
          lifted[i] += (strength + LANGER) / (inertia[i] * Math.pow(nodes[i] - wall, 2));
        }
      }
    }
    return new AxisProfile(nodes, lifted, density, inertia, low, high);
  }

  /** Returns the first node that is some times further from a wall than another, or the last. */
  private int further(int node, double wall, int side) {
    int i = node;
    while (i - side >= 0
        && i - side < nodes.length
        && Math.abs(nodes[i] - wall) < FURTHER * Math.abs(nodes[node] - wall)) {
      i -= side;
    }
    return i;
  }

  /** Returns the strength of the inverse square that makes W's rise between two nodes. */
  private double attraction(int near, int far, double wall) {
    double fall =
        1 / (inertia[near] * Math.pow(nodes[near] - wall, 2))
            - 1 / (inertia[far] * Math.pow(nodes[far] - wall, 2));
    return (potential[far] - potential[near]) / fall;
  }

  /** Returns the node at or after a place. */
  int node(double place) {
    return Vectors.atOrAfter(nodes, place);
  }

  /** Returns the lowest node that lies downhill from one, or the lowest of all. */
  int bottom(int start, boolean local) {
    int best = start;
    for (int side = -1; side <= 1; side += 2) {
      double least = potential[start];
      for (int i = start; i >= 0 && i < nodes.length; i += side) {
        double slack = Double.isFinite(least) ? LEVEL * Math.abs(least) : 0;
        if (local && potential[i] > least + slack) {
          break;
        }
        least = Math.min(least, potential[i]);
        best = potential[i] < potential[best] - slack ? i : best;
      }
    }
    return best;
  }

  /** Returns whether a node is the last towards an infinite end. */
  boolean isFar(int node) {
    return (node == 0 && Double.isInfinite(low))
        || (node == nodes.length - 1 && Double.isInfinite(high));
  }

  /**
   * Returns the last node towards a side (-1 or 1) that is reached from one without passing a
   * level.
   */
  int turningPoint(int start, int side, double level) {
    int i = start;
    while (i + side >= 0 && i + side < nodes.length && potential[i + side] <= level) {
      i += side;
    }
    return i;
  }

  /** Returns the last node of all towards a side at which a state of that level oscillates. */
  int outermost(int start, int side, double level) {
    int i = side < 0 ? 0 : nodes.length - 1;
    while (i != start && !(potential[i] <= level)) {
      i -= side;
    }
    return i;
  }

  private double rate(int node, double level) {
    double square = Math.abs(level - potential[node]) * inertia[node];
    return Double.isFinite(inertia[node]) ? Math.sqrt(square) : 0;
  }

  /** Returns the integral of the wave number between two nodes, where a level is above W. */
  double action(int from, int to, double level) {
    double action = 0;
    for (int i = from; i <= to; i++) {
      double share = (nodes[Math.min(nodes.length - 1, i + 1)] - nodes[Math.max(0, i - 1)]) / 2;
      action += potential[i] < level ? share * rate(i, level) : 0;
    }
    return action;
  }

  /** Returns the level that has an action in the well about a node, if states are bound there. */
  double level(int bottom, double action) {
    double escape = Double.POSITIVE_INFINITY;
    for (int side = -1; side <= 1; side += 2) {
      double barrier = potential[bottom];
      for (int i = bottom; i >= 0 && i < nodes.length; i += side) {
        barrier = Math.max(barrier, potential[i]);
      }
      escape = Double.isInfinite(side < 0 ? low : high) ? Math.min(escape, barrier) : escape;
    }
    double level = bisect(bottom, action);
    if (Double.isInfinite(escape)) {
      return level;
    }
    double lower = Math.min(escape, bisect(bottom, LOW_ACTION));
    return Math.min(level, lower + BOUND * (escape - lower));
  }

  /** The action jumps wherever the level passes a barrier, so no interpolation would be faster. */
  private double bisect(int bottom, double action) {
    double below = Double.MIN_NORMAL;
    double above = Double.MAX_VALUE / 4;
    double level = potential[bottom];
    for (int step = 0; step < MOST_STEPS; step++) {
      double height = above > 2 * below ? Math.sqrt(above) * Math.sqrt(below) : (above + below) / 2;
      level = potential[bottom] + height;
      double found = action(turningPoint(bottom, -1, level), turningPoint(bottom, 1, level), level);
      if (Math.abs(found - action) < CLOSE * action) {
        break;
      }
      below = found < action ? height : below;
      above = found < action ? above : height;
    }
    return level;
  }

  /**
   * Returns where a state has decayed by exp(-depth) beyond a turning point. That is no further
   * than the end of the barrier, and is the end of the axis if that comes first.
   */
  double decayed(int turningPoint, int side, double level, double depth) {
    double left = depth;
    for (int i = turningPoint + side; i >= 0 && i < nodes.length; i += side) {
      if (potential[i] <= level) {
        return nodes[i - side];
      }
      double step = nodes[i] - nodes[i - side];
      double gain =
          Math.abs(step)
              * (rate(i, level) + (i - side == turningPoint ? 0 : rate(i - side, level)))
              / 2;
      if (gain >= left) {
        return nodes[i - side] + step * Math.sqrt(Double.isFinite(gain) ? left / gain : 0);
      }
      left -= gain;
    }
    return side < 0 ? low : high;
  }
}
