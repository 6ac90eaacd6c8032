package org.eigenloom.estimate.completeness;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.interval.ScaledInterval;

/**
 * A cell of a branch and bound: a box, or a part of a pyramid that runs out to infinity. In a
 * pyramid, every infinite axis but the leading one has its ratio to the leading coordinate as its
 * parameter, so that x^2 + y^2 - x y is seen to grow however far out the cell is.
 *
 * @param bounds the box that is searched, to which the cell is clipped
 * @param sides the range of each parameter
 * @param lead the axis of the pyramid, or -1 for a box
 * @param depth how many splits made this cell
 */
record SearchCell(Interval[] bounds, Interval[] sides, int lead, int depth) {
  /** An infinite side is split at so many times its start, and a longer one geometrically. */
  private static final double GROWTH = 4;

  /** The outward rounding of a few operations blurs a coordinate by so many of its last bits. */
  private static final double ROUNDINGS = 256;

  /** Returns a box as one cell. */
  static SearchCell of(Interval... box) {
    return new SearchCell(box, box, -1, 0);
  }

  /** Returns a point as a cell. */
  static SearchCell at(double... point) {
    Interval[] box = new Interval[point.length];
    for (int axis = 0; axis < box.length; axis++) {
      box[axis] = Interval.of(point[axis]);
    }
    return of(box);
  }

  /** Covers a box by its part within a distance of the origin along each axis, and pyramids. */
  static List<SearchCell> covering(Interval[] box, double radius) {
    List<SearchCell> cells = new ArrayList<>();
    Interval[] central = box.clone();
    Interval[] ratios = box.clone();
    for (int axis = 0; axis < box.length; axis++) {
      if (isInfinite(box[axis])) {
        central[axis] = box[axis].within(new Interval(-radius, radius));
        ratios[axis] = new Interval(box[axis].low() < 0 ? -1 : 0, box[axis].high() > 0 ? 1 : 0);
      }
    }
    cells.add(new SearchCell(box, central, -1, 0));
    Interval far = new Interval(radius, Double.POSITIVE_INFINITY);
    for (int face = 0; face < 2 * box.length; face++) {
      Interval along = box[face / 2];
      if (Double.isInfinite(face % 2 == 0 ? along.low() : along.high())) {
        Interval[] sides = ratios.clone();
        sides[face / 2] = face % 2 == 0 ? far.negated() : far;
        cells.add(new SearchCell(box, sides, face / 2, 0));
      }
    }
    return cells;
  }

  private static boolean isInfinite(Interval side) {
    return Double.isInfinite(side.width());
  }

  private boolean isRatio(int axis) {
    return lead >= 0 && axis != lead && isInfinite(bounds[axis]);
  }

  /** Returns the range of a coordinate. */
  Interval range(int axis) {
    return isRatio(axis) ? sides[axis].times(sides[lead].abs()).within(bounds[axis]) : sides[axis];
  }

  /** Returns the coordinates, each with a symbol for its size. */
  ScaledInterval[] coordinates() {
    ScaledInterval[] coordinates = new ScaledInterval[sides.length];
    for (int axis = 0; axis < sides.length; axis++) {
      coordinates[axis] = ScaledInterval.of(sides[axis]).named(axis);
    }
    for (int axis = 0; axis < sides.length; axis++) {
      if (isRatio(axis)) {
        coordinates[axis] = coordinates[axis].times(coordinates[lead].abs()).within(bounds[axis]);
      }
    }
    return coordinates;
  }

  /** Returns a point near the middle. */
  double[] middle() {
    double[] point = new double[sides.length];
    for (int axis = 0; axis < point.length; axis++) {
      double own = middle(sides[axis]) * (isRatio(axis) ? Math.abs(middle(sides[lead])) : 1);
      point[axis] = Math.max(bounds[axis].low(), Math.min(bounds[axis].high(), own));
    }
    return point;
  }

  /** Returns where a side is split. One that is infinite must not hold 0. */
  static double middle(Interval side) {
    Interval size = side.abs();
    if (isInfinite(side)) {
      return side.sign() * GROWTH * size.low();
    }
    boolean steep = size.low() > 0 && size.high() > GROWTH * size.low();
    return steep
        ? side.sign() * Math.sqrt(size.low()) * Math.sqrt(size.high())
        : side.low() + side.width() / 2;
  }

  /** Returns whether the cell is a point but for rounding, as is left where two tests meet. */
  boolean isPoint() {
    for (Interval side : sides) {
      if (isInfinite(side) || side.width() > ROUNDINGS * Math.ulp(side.abs().high())) {
        return false;
      }
    }
    return true;
  }

  /** Halves the longest side. An infinite one takes turns with the ratios. */
  List<SearchCell> halves() {
    boolean endless = lead >= 0 && isInfinite(sides[lead]);
    int longest = Math.max(lead, 0);
    double most = 0;
    for (int axis = 0; axis < sides.length; axis++) {
      double length = sides[axis].width() * (isRatio(axis) ? sides[lead].abs().low() : 1);
      if (length > most && !(endless && axis == lead && depth % 2 == 1)) {
        most = length;
        longest = axis;
      }
    }
    return halves(longest);
  }

  /** Halves one side. */
  List<SearchCell> halves(int axis) {
    double middle = middle(sides[axis]);
    return List.of(
        with(axis, new Interval(sides[axis].low(), middle)),
        with(axis, new Interval(middle, sides[axis].high())));
  }

  /** Returns this cell with one side replaced. */
  SearchCell with(int axis, Interval side) {
    Interval[] others = sides.clone();
    others[axis] = side;
    return new SearchCell(bounds, others, lead, depth + 1);
  }
}
