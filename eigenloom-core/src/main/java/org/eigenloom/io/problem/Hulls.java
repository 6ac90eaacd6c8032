package org.eigenloom.io.problem;

import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.model.Extent;

/** The smallest box around a shape. */
final class Hulls {

  private Hulls() {}

  static Extent.Box of(Extent extent) {
    if (extent instanceof Extent.Plane plane) {
      Bounds bounds = plane.figure().bounds();
      return new Extent.Box(
          new double[] {bounds.low().x(), bounds.low().y()},
          new double[] {bounds.high().x(), bounds.high().y()});
    }
    if (extent instanceof Extent.Ball ball) {
      double[] low = ball.center().clone();
      double[] high = ball.center().clone();
      for (int axis = 0; axis < low.length; axis++) {
        low[axis] -= ball.radius();
        high[axis] += ball.radius();
      }
      return new Extent.Box(low, high);
    }
    return (Extent.Box) extent;
  }
}
