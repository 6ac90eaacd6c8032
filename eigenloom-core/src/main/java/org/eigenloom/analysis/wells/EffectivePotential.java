package org.eigenloom.analysis.wells;

import java.util.List;
import org.eigenloom.analysis.singularities.LineScan;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * The effective potential W = (V + a |B|) / rho of a problem's comparison operator, in which a |B|
 * is the lowest Landau level of a magnetic field. A state of energy E oscillates where W is below
 * E, and decays elsewhere. Nothing is checked here, since the analysis looks far out, where
 * formulas overflow.
 *
 * @param model the problem
 * @param low the lowest corner of the box around its domain
 * @param high the highest corner
 */
public record EffectivePotential(Model model, double[] low, double[] high) {

  /** The relative step of central differences; near eps^(1/3), where their error is least. */
  private static final double STEP = 1e-5;

  /** A step grows by 1 / STEP at most so often, which takes it from 1e-23 to 100. */
  private static final int MOST_STEPS = 6;

  /** Derivatives lose so many bits and keep 7 digits, lest noise make wells in a uniform field. */
  private static final int NOISY_BITS = 30;

  /**
   * The coefficients at some points.
   *
   * @param potential V + a |B|
   * @param density rho
   * @param diffusion a: one entry for a scalar, or d x d entries
   */
  public record Samples(double[] potential, double[] density, double[][] diffusion) {

    /** Returns the number of points. */
    public int size() {
      return density.length;
    }

    /** Returns W, or infinity where it is not defined. */
    public double value(int index) {
      double value = potential[index] / density[index];
      return density[index] > 0 && !Double.isNaN(value) ? value : Double.POSITIVE_INFINITY;
    }

    private double[] matrix(int index, int d) {
      boolean scalar = diffusion.length == 1;
      return scalar ? Frames.scalar(diffusion[0][index], d) : Vectors.point(diffusion, index);
    }

    /** Returns the diffusion along a vector v, with v as the unit of length: 1 / (v' a^-1 v). */
    public double along(double[] vector, int index) {
      if (diffusion.length == 1) {
        return diffusion[0][index] / Vectors.dot(vector, vector);
      }
      return 1 / Vectors.dot(vector, Frames.local(matrix(index, vector.length), vector));
    }

    /** Returns the coefficients of the motion {@link #along} a vector. */
    public Profile profile(double[] vector) {
      double[] along = new double[size()];
      for (int i = 0; i < along.length; i++) {
        along[i] = along(vector, i);
      }
      return new Profile(potential, density, along);
    }

    /** Returns the coefficients with det(a)^(1/d) for a, which keeps volumes in phase space. */
    public Profile isotropic(int d) {
      double[] mean = diffusion[0].clone();
      for (int i = 0; i < mean.length && diffusion.length > 1; i++) {
        mean[i] = Frames.size(matrix(i, d), d);
      }
      return new Profile(potential, density, mean);
    }
  }

  /** Samples with a scalar diffusion, and the semiclassical (WKB) quantities that they give. */
  public record Profile(double[] potential, double[] density, double[] diffusion) {

    /** Returns a / rho, the kinetic energy of a wave whose wave number is 1. */
    public double diffusivity(int index) {
      return diffusion[index] / density[index];
    }

    /** Returns k^2 = (E rho - V) / a for the local wave number k; it is negative in a barrier. */
    public double squaredWaveNumber(double energy, int index) {
      return (energy * density[index] - potential[index]) / diffusion[index];
    }

    /** Returns k^d, to which the density of states in space is proportional; 0 in a barrier. */
    public double momentumVolume(double energy, int index, int d) {
      double square = squaredWaveNumber(energy, index);
      return square > 0 && square < Double.POSITIVE_INFINITY ? power(Math.sqrt(square), d) : 0;
    }

    /**
     * Returns s = (ln (a rho)^(1/4))' between two samples a step apart. Liouville's transformation
     * to a Schroedinger equation adds about a s^2 to V, which is what confines in Hermite's
     * equation.
     */
    public double liouvilleSlope(int index, Profile next, int nextIndex, double step) {
      double growth = next.diffusion[nextIndex] / diffusion[index];
      return Math.log(growth * (next.density[nextIndex] / density[index])) / (4 * step);
    }

    static double power(double base, int d) {
      return d == 1 ? base : d == 2 ? base * base : base * base * base;
    }
  }

  /** Returns a problem's effective potential. */
  public static EffectivePotential of(Model model) {
    return new EffectivePotential(model, model.extent().low(), model.extent().high());
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return low.length;
  }

  /** Returns the box's length along an axis. */
  public double length(int axis) {
    return high[axis] - low[axis];
  }

  /** Returns whether the box is finite. */
  public boolean isBounded() {
    return Double.isFinite(Vectors.distance(low, high));
  }

  /** Returns the nearest point of the box. */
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
      double wall = (direction[axis] > 0 ? high : low)[axis];
      exit = direction[axis] == 0 ? exit : Math.min(exit, (wall - point[axis]) / direction[axis]);
    }
    return exit;
  }

  /** Returns whether W is the same everywhere. */
  boolean isConstant() {
    ScalarOperator material = model.comparison();
    return model.regions().isEmpty()
        && !material.isComplex()
        && material.potential() instanceof Expression.Constant potential
        && (potential.value() == 0 || material.density() instanceof Expression.Constant);
  }

  /** Returns whether all coefficients are the same everywhere. */
  public boolean isUniform() {
    return isConstant() && !model.comparison().isWeighted();
  }

  /** Returns W at points given as {@code points[axis][index]}. */
  public double[] values(double[][] points) {
    Samples samples = at(points);
    double[] values = new double[samples.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = samples.value(i);
    }
    return values;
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
    ScalarCoefficients plain = material.withVectorPotential(List.of()).sample(points);
    Samples samples = new Samples(plain.potential(), plain.density(), plain.diffusion());
    if (material.isComplex()) {
      double[] field = field(material.vectorPotential(), points);
      double[] mean = samples.isotropic(points.length).diffusion;
      for (int i = 0; i < field.length; i++) {
        samples.potential[i] += Double.isFinite(field[i]) ? mean[i] * field[i] : 0;
      }
    }
    return samples;
  }

  /** Returns |B| = |curl A|, or 0 where the two terms cancel, as those of a pure gauge do. */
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

  /** Returns a derivative. Its step grows until the difference stands out from rounding. */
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
    for (int attempt = 0; attempt < MOST_STEPS && lost; attempt++) {
      ahead[axis] = Vectors.step(points[axis], 1, steps);
      behind[axis] = Vectors.step(points[axis], -1, steps);
      double[] high = formula.evaluate(ahead);
      double[] low = formula.evaluate(behind);
      lost = false;
      for (int i = 0; i < count; i++) {
        double quotient = (high[i] - low[i]) / (ahead[axis][i] - behind[axis][i]);
        slope[i] = Rounding.dropBits(quotient, NOISY_BITS);
        if (Math.abs(high[i] - low[i]) < STEP / 10 * Math.abs(high[i])) {
          steps[i] /= STEP;
          lost = true;
        }
      }
    }
    return slope;
  }
}
