package org.eigenloom.partition.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Extent;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a box into smaller ones, again and again: at the planes where coefficients jump, in thin
 * layers beside the corners where those meet, and in nested frames around grading points. A
 * singular centre ends up well inside a box of its own, or on a plane.
 */
final class BoxPartition {
  /** A plane this close to a side, relative to its position, is that side. */
  private static final double COINCIDENT = 1e-14;

  /** A cut keeps this share of a centre's size away from it. */
  private static final double CLEARANCE = 0.7;

  /** A cut leaves no box thinner than this share of a centre's size. */
  private static final double THINNEST = 0.1;

  /** No solve could afford more boxes than these. */
  private static final int MOST_BOXES = 20_000;

  /**
   * Each layer at a corner ends so many times further out than the last; near 6 is the least work.
   */
  private static final double LAYER_GROWTH = 5;

  /**
   * The first layer, and any other, is cut from a box that ends so many times further out, so that
   * the rest is no sliver.
   */
  private static final double[] LAYER_ROOM = {2, 4};

  /**
   * A layer runs along its edge for so many of its widths. Beyond that the modes are smooth across
   * it.
   */
  private static final double LAYER_REACH = 3;

  private final double[][] planes;
  private final List<JumpCorner> corners;
  private final List<GradingPoint> gradings;
  private final List<GradingPoint> centers;

  private record SplitPlane(int axis, double place) {}

  BoxPartition(
      double[][] planes,
      List<GradingPoint> gradings,
      List<GradingPoint> centers,
      List<JumpCorner> corners) {
    this.planes = planes;
    this.corners = corners;
    this.gradings = new ArrayList<>(gradings);
    this.gradings.addAll(centers);
    this.centers = centers;
  }

  /** Returns the boxes; in one dimension they ascend. */
  List<Extent.Box> of(Extent.Box whole) {
    List<Extent.Box> boxes = new ArrayList<>();
    Deque<Extent.Box> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Extent.Box box = open.pop();
      SplitPlane cut = cut(box);
      if (cut == null) {
        boxes.add(box);
      } else {
        Extent.Box below = new Extent.Box(box.low(), box.high().clone());
        Extent.Box above = new Extent.Box(box.low().clone(), box.high());
        below.high()[cut.axis] = cut.place;
        above.low()[cut.axis] = cut.place;
        open.push(above);
        open.push(below);
      }
      if (boxes.size() > MOST_BOXES) {
        throw new BadInput(
            "equation",
            "The coefficients have so many jumps or narrow features that they need more than "
                + MOST_BOXES
                + " patches. Make the domain smaller.");
      }
    }
    return boxes;
  }

  private @Nullable SplitPlane cut(Extent.Box box) {
    List<GradingPoint> inside = new ArrayList<>();
    for (GradingPoint center : centers) {
      if (box.contains(center.position())) {
        inside.add(center);
      }
    }
    // Around a centre the planes come last, so that the boxes on both sides of them match.
    SplitPlane cut = inside.isEmpty() ? plane(box) : null;
    cut = cut != null || !inside.isEmpty() ? cut : layer(box);
    cut = cut != null ? cut : frame(box, inside);
    cut = cut != null ? cut : between(inside);
    return cut != null ? cut : plane(box);
  }

  private @Nullable SplitPlane plane(Extent.Box box) {
    for (int axis = 0; axis < planes.length; axis++) {
      List<Double> crossing = new ArrayList<>();
      for (double place : planes[axis]) {
        if (Math.min(place - box.low()[axis], box.high()[axis] - place)
            > COINCIDENT * Math.abs(place)) {
          crossing.add(place);
        }
      }
      if (!crossing.isEmpty()) {
        return new SplitPlane(axis, crossing.get(crossing.size() / 2));
      }
    }
    return null;
  }

  /** Returns the outermost cut for a corner, so that the inner layers are nested in it. */
  private @Nullable SplitPlane layer(Extent.Box box) {
    SplitPlane best = null;
    double outermost = 0;
    for (JumpCorner corner : corners) {
      for (int axis = 0; axis < 2; axis++) {
        double first = corner.layers()[axis];
        double near = corner.distance(box.low(), box.high(), axis);
        double aside = corner.distance(box.low(), box.high(), 1 - axis) / corner.layers()[1 - axis];
        double sign = Math.signum(box.middle()[axis] - corner.position()[axis]);
        for (double radius = first;
            radius * LAYER_ROOM[radius > first ? 1 : 0] < near + box.length(axis);
            radius *= LAYER_GROWTH) {
          if (radius > LAYER_ROOM[0] * near
              && aside < LAYER_REACH * radius / first
              && radius / first > GradingPoint.TIE * outermost) {
            outermost = radius / first;
            best = new SplitPlane(axis, corner.position()[axis] + sign * radius);
          }
        }
      }
    }
    return best;
  }

  private @Nullable SplitPlane frame(Extent.Box box, List<GradingPoint> inside) {
    SplitPlane best = null;
    double outermost = -1;
    for (GradingPoint grading : gradings) {
      double[] excess = grading.excess(box.low(), box.high());
      for (int axis = 0; axis < excess.length; axis++) {
        if (excess[axis] > 1) {
          double place =
              clear(grading.cut(axis, box.low()[axis], box.high()[axis]), axis, box, inside);
          // Outer frames go first, so that the inner ones are nested in them.
          double radius = Math.abs(place - grading.position()[axis]) / grading.sizes()[axis];
          if (place > box.low()[axis]
              && place < box.high()[axis]
              && radius > GradingPoint.TIE * outermost) {
            outermost = radius;
            best = new SplitPlane(axis, place);
          }
        }
      }
    }
    return best;
  }

  /** Returns the nearest place to cut that keeps clear of the centres, or NaN. */
  private static double clear(double wanted, int axis, Extent.Box box, List<GradingPoint> inside) {
    List<Double> candidates = new ArrayList<>(List.of(wanted));
    for (GradingPoint center : inside) {
      candidates.add(center.position()[axis] - center.sizes()[axis]);
      candidates.add(center.position()[axis] + center.sizes()[axis]);
    }
    double best = Double.NaN;
    for (double place : candidates) {
      boolean clear = true;
      for (GradingPoint center : inside) {
        double room = Math.min(place - box.low()[axis], box.high()[axis] - place);
        clear &=
            Math.abs(place - center.position()[axis]) >= CLEARANCE * center.sizes()[axis]
                && room > THINNEST * center.sizes()[axis];
      }
      best = clear && !(Math.abs(best - wanted) <= Math.abs(place - wanted)) ? place : best;
    }
    return best;
  }

  /** Returns the cut through the widest gap between centres. */
  private static @Nullable SplitPlane between(List<GradingPoint> inside) {
    SplitPlane best = null;
    double widest = 0;
    for (int axis = 0; inside.size() > 1 && axis < inside.get(0).position().length; axis++) {
      List<Double> places = new ArrayList<>();
      for (GradingPoint center : inside) {
        places.add(center.position()[axis]);
      }
      places.sort(null);
      for (int i = 1; i < places.size(); i++) {
        if (places.get(i) - places.get(i - 1) > widest) {
          widest = places.get(i) - places.get(i - 1);
          best = new SplitPlane(axis, places.get(i) - widest / 2);
        }
      }
    }
    return best;
  }
}
