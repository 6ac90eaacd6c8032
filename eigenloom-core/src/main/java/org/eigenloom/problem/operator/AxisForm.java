package org.eigenloom.problem.operator;

import java.util.Arrays;
import org.eigenloom.core.formula.Expression;

/**
 * A form of two functions v and u of one axis, of which the forms of a problem are sums of
 * products.
 *
 * @param kind how the functions enter
 * @param function the weight f, a formula of that axis's coordinate
 */
public record AxisForm(FormKind kind, Expression function) {
  /** The integrands, in which v is conjugated. All but {@link #SKEW} are Hermitian. */
  public enum FormKind {
    /** f v u. */
    VALUE,
    /** f v' u'. */
    STIFFNESS,
    /** f (v u' + v' u). */
    SYMMETRIC,
    /** f (v u' - v' u). */
    SKEW,
    /** i f (v u' - v' u). */
    CURRENT,
    /** v u on the low wall. */
    LOW_WALL,
    /** v u on the high wall. */
    HIGH_WALL
  }

  /** Returns the weight at some values of the coordinate of an axis. */
  public double[] at(int axis, double[] nodes) {
    double[][] points = new double[axis + 1][];
    Arrays.fill(points, nodes);
    return function.evaluate(points);
  }
}
