package org.eigenloom.problem.operator;

import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;

/**
 * The coefficients at some points, which are the last index of every array.
 *
 * @param diffusion one entry for a scalar, or d x d entries row by row
 * @param potential the potential
 * @param density the density
 * @param vectorPotential d entries, or none
 */
public record ScalarCoefficients(
    double[][] diffusion, double[] potential, double[] density, double[][] vectorPotential) {

  /**
   * Entries across the diagonal may differ by this share of the diagonal's, as rounding makes them.
   */
  private static final double ASYMMETRY = 1e-12;

  /**
   * A point that hits a removable singularity, as of sin(x)/x, moves by this share of the spread.
   */
  private static final double NUDGE = 1e-14;

  /**
   * Evaluates the coefficients at points inside the domain, given as {@code points[axis][index]}.
   *
   * @throws BadInput if one is not finite, the diffusion is not symmetric and positive definite, or
   *     the density is negative
   */
  public static ScalarCoefficients at(ScalarOperator coefficients, double[][] points) {
    String key = coefficients.key();
    ScalarCoefficients sampled =
        new ScalarCoefficients(
            finite(coefficients.diffusion(), points, key, "diffusion"),
            finite(coefficients.potential(), points, key + ".potential", "potential"),
            finite(coefficients.density(), points, key + ".density", "density"),
            finite(coefficients.vectorPotential(), points, key, "vector_potential"));
    for (int i = 0; i < sampled.density.length; i++) {
      if (sampled.density[i] < 0) {
        throw new BadInput(
            key + ".density",
            "The density is "
                + Words.brief(sampled.density[i])
                + " at "
                + place(points, i)
                + ". It must not be negative inside the domain.");
      }
      if (!sampled.isDefinite(i, points.length)) {
        String cause =
            sampled.diffusion.length == 1
                ? "is " + Words.brief(sampled.diffusion[0][i])
                : "is not symmetric and positive definite";
        throw new BadInput(
            key + ".diffusion",
            "The diffusion "
                + cause
                + " at "
                + place(points, i)
                + ". It must be positive definite everywhere inside the domain.");
      }
    }
    return sampled;
  }

  /** Evaluates what a flux needs, at points where the diffusion may vanish. */
  public static ScalarCoefficients onFace(ScalarOperator coefficients, double[][] points) {
    return new ScalarCoefficients(
        finite(coefficients.diffusion(), points, coefficients.key(), "diffusion"),
        new double[0],
        new double[0],
        finite(coefficients.vectorPotential(), points, coefficients.key(), "vector_potential"));
  }

  private static double[][] finite(
      List<Expression> entries, double[][] points, String table, String name) {
    double[][] values = new double[entries.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = finite(entries.get(i), points, table + "." + name, name.replace('_', ' '));
    }
    return values;
  }

  /** Evaluates a formula, and throws {@link BadInput} for the key if it is not finite. */
  public static double[] finite(Expression formula, double[][] points, String key, String name) {
    double[] values = formula.evaluate(points);
    for (int i = 0; i < values.length; i++) {
      double value = Double.isNaN(values[i]) ? formula.at(nudged(points, i)) : values[i];
      if (!Double.isFinite(value)) {
        throw new BadInput(
            key,
            "The "
                + name
                + " is "
                + (Double.isNaN(value) ? "not a number (NaN)" : "infinite")
                + " at "
                + place(points, i)
                + ". Change the formula, or let the domain end where it stops being finite.");
      }
      values[i] = value;
    }
    return values;
  }

  private static double[] nudged(double[][] points, int index) {
    double[] point = new double[points.length];
    for (int axis = 0; axis < point.length; axis++) {
      double[] along = points[axis];
      double spread = Math.abs(along[along.length - 1] - along[0]) + Math.abs(along[index]);
      point[axis] = along[index] + (axis + 1) * NUDGE * spread;
    }
    return point;
  }

  /** Describes a point for a message. */
  public static String place(double[][] points, int index) {
    StringBuilder text = new StringBuilder();
    for (int axis = 0; axis < points.length; axis++) {
      text.append(axis == 0 ? "" : ", ")
          .append("xyz".charAt(axis))
          .append(" = ")
          .append(Words.brief(points[axis][index]));
    }
    return text.toString();
  }

  private boolean isDefinite(int index, int d) {
    if (diffusion.length == 1) {
      return diffusion[0][index] > 0;
    }
    double[] root = new double[d * d];
    return cholesky(index, d, root);
  }

  /** Writes the upper triangular r with r' r = diffusion at one point, if there is one. */
  private boolean cholesky(int index, int d, double[] root) {
    for (int i = 0; i < d; i++) {
      for (int j = i; j < d; j++) {
        double sum = diffusion[i * d + j][index];
        double size = diffusion[i * d + i][index] + diffusion[j * d + j][index];
        if (Math.abs(sum - diffusion[j * d + i][index]) > ASYMMETRY * size) {
          return false;
        }
        for (int k = 0; k < i; k++) {
          sum -= root[k * d + i] * root[k * d + j];
        }
        if (i == j && !(sum > 0)) {
          return false;
        }
        root[i * d + j] = i == j ? Math.sqrt(sum) : sum / root[i * d + i];
      }
    }
    return true;
  }

  /** Returns the entries of a d x d matrix r with r' r = diffusion, row by row. */
  public double[][] root(int d) {
    int count = diffusion[0].length;
    double[][] root = new double[d * d][count];
    double[] local = new double[d * d];
    for (int i = 0; i < count; i++) {
      if (diffusion.length == 1) {
        for (int axis = 0; axis < d; axis++) {
          root[axis * d + axis][i] = Math.sqrt(diffusion[0][i]);
        }
      } else {
        cholesky(i, d, local);
        for (int k = 0; k < d * d; k++) {
          root[k][i] = local[k];
        }
      }
    }
    return root;
  }

  /** Returns the diffusion times a vector field. */
  public double[][] times(double[][] vectors) {
    int d = vectors.length;
    double[][] image = new double[d][vectors[0].length];
    for (int k = 0; k < d * d; k++) {
      if (diffusion.length > 1 || k / d == k % d) {
        double[] entry = diffusion[diffusion.length > 1 ? k : 0];
        for (int i = 0; i < entry.length; i++) {
          image[k / d][i] += entry[i] * vectors[k % d][i];
        }
      }
    }
    return image;
  }

  /** Returns v' diffusion v for a vector field v. */
  public double[] quadratic(double[][] vectors) {
    double[][] image = times(vectors);
    double[] form = new double[vectors[0].length];
    for (int axis = 0; axis < vectors.length; axis++) {
      for (int i = 0; i < form.length; i++) {
        form[i] += image[axis][i] * vectors[axis][i];
      }
    }
    return form;
  }
}
