package org.eigenloom.analysis.wells;

import java.util.List;
import org.eigenloom.analysis.singularities.LineScan;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * A problem's coefficients as a landscape, over the box around its domain. Nothing is checked here,
 * since the survey looks far out, where formulas overflow.
 *
 * @param model the problem
 * @param low the box's lowest corner
 * @param high its highest
 */
public record EffectivePotential(Model model, double[] low, double[] high) {

  /** The relative step of the difference quotients for a magnetic field. */
  private static final double STEP = 1e-5;

  /**
   * The coefficients at some points.
   *
   * @param potential with the zero-point energy of any magnetic field added
   * @param density the density
   * @param diffusion one entry for a scalar, or d x d entries
   */
  public record Samples(double[] potential, double[] density, double[][] diffusion) {

    /** Returns potential / density, which is what an eigenvalue is compared with. */
    public double height(int index) {
      double height = potential[index] / density[index];
      return density[index] > 0 && !Double.isNaN(height) ? height : Double.POSITIVE_INFINITY;
    }

    private double[] matrix(int index, int d) {
      return diffusion.length == 1
          ? Frames.scalar(diffusion[0][index], d)
          : Vectors.point(diffusion, index);
    }

    /** Returns the diffusion for motion along a vector, in units where the vector has length 1. */
    public double along(double[] vector, int index) {
      if (diffusion.length == 1) {
        return diffusion[0][index] / Vectors.dot(vector, vector);
      }
      return 1 / Vectors.dot(vector, Frames.local(matrix(index, vector.length), vector));
    }

    /** Returns the geometric mean of the diffusion's eigenvalues. */
    public double mean(int index, int d) {
      return diffusion.length == 1 ? diffusion[0][index] : Frames.size(matrix(index, d), d);
    }
  }

  public static EffectivePotential of(Model model) {
    return new EffectivePotential(model, model.extent().low(), model.extent().high());
  }

  public int dimension() {
    return low.length;
  }

  public boolean isBounded() {
    return Double.isFinite(Vectors.distance(low, high));
  }

  public double[] clamp(double[] point) {
    double[] clamped = point.clone();
    for (int axis = 0; axis < point.length; axis++) {
      clamped[axis] =
          point[axis] < low[axis] ? low[axis] : point[axis] > high[axis] ? high[axis] : point[axis];
    }
    return clamped;
  }

  /** Returns how many steps along a direction lead from a point to the edge of the box. */
  double exit(double[] point, double[] direction) {
    double exit = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < point.length; axis++) {
      if (direction[axis] != 0) {
        exit =
            Math.min(
                exit,
                ((direction[axis] > 0 ? high[axis] : low[axis]) - point[axis]) / direction[axis]);
      }
    }
    return exit;
  }

  /** Returns whether potential / density is the same everywhere. */
  public boolean isLevel() {
    ScalarOperator material = model.comparison();
    boolean level = model.regions().isEmpty() && material.vectorPotential().isEmpty();
    return level
        && material.potential() instanceof Expression.Constant potential
        && (potential.value() == 0 || material.density() instanceof Expression.Constant);
  }

  public double[] heights(double[][] points) {
    Samples samples = at(points);
    double[] heights = new double[points[0].length];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = samples.height(i);
    }
    return heights;
  }

  /** Samples the coefficients, each point in its own region. */
  public Samples at(double[][] points) {
    if (model.regions().isEmpty()) {
      return at(model.comparison(), points);
    }
    int count = points[0].length;
    Samples samples = new Samples(new double[count], new double[count], new double[4][count]);
    for (int region = -1; region < model.regions().size(); region++) {
      Samples own = at(model.material(region).comparison(), points);
      Bounds bounds = region < 0 ? null : model.regions().get(region).figure().bounds();
      for (int i = 0; i < count; i++) {
        Point point = new Point(points[0][i], points[1][i]);
        if (bounds == null
            || (bounds.meets(Bounds.of(point), 0)
                && model.regions().get(region).figure().contains(point))) {
          samples.potential[i] = own.potential[i];
          samples.density[i] = own.density[i];
          double[] matrix = own.matrix(i, 2);
          for (int k = 0; k < matrix.length; k++) {
            samples.diffusion[k][i] = matrix[k];
          }
        }
      }
    }
    return samples;
  }

  /** Samples the coefficients of one material. */
  public static Samples at(ScalarOperator material, double[][] points) {
    double[][] diffusion = new double[material.diffusion().size()][];
    for (int k = 0; k < diffusion.length; k++) {
      diffusion[k] = material.diffusion().get(k).evaluate(points);
    }
    Samples samples =
        new Samples(
            material.potential().evaluate(points), material.density().evaluate(points), diffusion);
    if (!material.vectorPotential().isEmpty()) {
      double[] field = field(material.vectorPotential(), points);
      for (int i = 0; i < field.length; i++) {
        samples.potential[i] +=
            Double.isFinite(field[i]) ? samples.mean(i, points.length) * field[i] : 0;
      }
    }
    return samples;
  }

  /** Returns the size of the curl of a vector potential. */
  private static double[] field(List<Expression> potential, double[][] points) {
    double[] field = new double[points[0].length];
    for (int one = 0; one < points.length; one++) {
      for (int two = 0; two < one; two++) {
        double[] first = slope(potential.get(one), two, points);
        double[] second = slope(potential.get(two), one, points);
        for (int i = 0; i < field.length; i++) {
          double curl = first[i] - second[i];
          field[i] = Math.hypot(field[i], Math.abs(curl) > STEP * Math.abs(first[i]) ? curl : 0);
        }
      }
    }
    return field;
  }

  /** Near the origin no step is known; it grows until the difference stands out from rounding. */
  private static double[] slope(Expression formula, int axis, double[][] points) {
    int count = points[0].length;
    double[] steps = new double[count];
    double[] slope = new double[count];
    for (int i = 0; i < count; i++) {
      steps[i] = STEP * Math.max(Vectors.largest(Vectors.point(points, i)), 1 / LineScan.FAR);
    }
    double[][] ahead = points.clone();
    double[][] behind = points.clone();
    boolean lost = true;
    for (int attempt = 0; attempt < 6 && lost; attempt++) {
      ahead[axis] = Vectors.step(points[axis], 1, steps);
      behind[axis] = Vectors.step(points[axis], -1, steps);
      double[] high = formula.evaluate(ahead);
      double[] low = formula.evaluate(behind);
      lost = false;
      for (int i = 0; i < count; i++) {
        // Rounded to seven digits, so that a uniform field is level and has no false wells.
        double quotient = (high[i] - low[i]) / (ahead[axis][i] - behind[axis][i]);
        slope[i] =
            Double.longBitsToDouble((Double.doubleToLongBits(quotient) + (1L << 29)) & -(1L << 30));
        if (Math.abs(high[i] - low[i]) < STEP / 10 * Math.abs(high[i])) {
          steps[i] /= STEP;
          lost = true;
        }
      }
    }
    return slope;
  }
}
