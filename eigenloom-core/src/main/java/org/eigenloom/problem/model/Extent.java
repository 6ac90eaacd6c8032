package org.eigenloom.problem.model;

import org.eigenloom.problem.geometry.Figure;

/** The set on which the equation holds. Its faces are numbered for {@link Model#conditions}. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Extent {

  /** Returns the number of coordinates, from 1 to 3. */
  int dimension();

  /** A box whose ends may be infinite. Face 2 i is the low end of axis i, 2 i + 1 the high end. */
  record Box(double[] low, double[] high) implements Extent {
    @Override
    public int dimension() {
      return low.length;
    }

    /** Returns a face's coordinate along its axis. */
    public double position(int face) {
      return (face % 2 == 0 ? low : high)[face / 2];
    }
  }

  /** A ball in space, or a shell if the inner radius is positive. Face 0 is outer, 1 inner. */
  record Ball(double[] center, double radius, double innerRadius) implements Extent {
    @Override
    public int dimension() {
      return 3;
    }
  }

  /** A bounded plane figure. Its faces are the curves of the outline, then those of each hole. */
  record Plane(Figure figure) implements Extent {
    @Override
    public int dimension() {
      return 2;
    }
  }
}
