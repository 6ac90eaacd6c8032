package org.eigenloom.assembly;

import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;

/**
 * Evaluates the data of a wall. An error in them is an error of the same size in the solution, so
 * they are not read just inside the patch, as the coefficients on a face are.
 */
public final class WallValues {
  /** On a wall and just inside it, a formula that has no jump there agrees to this share. */
  private static final double CONTINUOUS = 1e-3;

  /** A unit normal with a component above this lies along that axis. */
  private static final double ALONG = 1 - 1e-9;

  private WallValues() {}

  /**
   * Returns the right-hand side of a condition at the points of a trace. The walls of a box have
   * exact coordinates. Other walls have rounded ones, or two sides as a slit has, so a formula that
   * jumps or ends at the wall is continued from inside.
   */
  public static double[] of(Condition condition, FaceTrace trace, Extent extent) {
    if (condition.isHomogeneous()) {
      return new double[trace.area().length];
    }
    boolean exact = extent instanceof Extent.Box;
    double[] values = condition.value().evaluate(exact ? onBox(trace, extent) : trace.positions());
    if (exact && Double.isFinite(Vectors.sum(values))) {
      return values;
    }
    double[] near = condition.valueAt(trace.inside());
    double[] far = condition.valueAt(trace.deeper());
    for (int i = 0; i < values.length; i++) {
      // A root of the distance changes over the first step by a few times as much as over the next.
      double allowed = CONTINUOUS * Math.abs(near[i]) + Math.abs(far[i] - near[i]) / CONTINUOUS;
      if (Double.isInfinite(values[i]) && exact) {
        return condition.valueAt(onBox(trace, extent));
      }
      values[i] = Math.abs(values[i] - near[i]) <= allowed ? values[i] : 2 * near[i] - far[i];
    }
    return values;
  }

  private static double[][] onBox(FaceTrace trace, Extent box) {
    double[][] points = trace.positions().clone();
    for (int axis = 0; axis < points.length; axis++) {
      double inward = trace.normals()[axis][0];
      if (Math.abs(inward) > ALONG) {
        points[axis] =
            Vectors.filled(trace.area().length, (inward > 0 ? box.low() : box.high())[axis]);
      }
    }
    return points;
  }
}
