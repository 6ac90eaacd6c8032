package org.eigenloom.galerkin;

/**
 * The sign rule: an eigenfunction's integral against a fixed positive weight is real and positive.
 * The weight grows towards high coordinates and has no symmetry, so the integral of a mode that has
 * one does not vanish. A ground state is thus positive, and a mode is otherwise positive on balance
 * towards high x, then y, then z.
 */
public final class Signs {
  private static final double[] SLOPES = {1, 0.618, 0.382};

  private final double[] center;
  private final double[] widths;

  /** Uses the centre and the widths, along each axis, of the part where the modes live. */
  public Signs(double[] center, double[] widths) {
    this.center = center.clone();
    this.widths = widths.clone();
  }

  /** Returns the weight at points given as {@code points[axis][index]}. */
  public double[] weight(double[][] points) {
    double[] weight = new double[points[0].length];
    for (int i = 0; i < weight.length; i++) {
      double squares = 1;
      for (int axis = 0; axis < points.length; axis++) {
        double offset = (points[axis][i] - center[axis]) / widths[axis] - SLOPES[axis];
        squares += 4 * offset * offset;
      }
      weight[i] = 1 / squares;
    }
    return weight;
  }
}
