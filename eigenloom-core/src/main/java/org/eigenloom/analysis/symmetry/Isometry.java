package org.eigenloom.analysis.symmetry;

import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;

/**
 * The map from x to center + matrix (x - center).
 *
 * @param matrix an orthogonal one, row by row
 */
public record Isometry(double[] center, double[] matrix) {
  static Isometry identity(double[] center) {
    return new Isometry(center, Frames.scalar(1, center.length));
  }

  /** Returns the reflection in the plane through a point with a unit normal. */
  static Isometry mirror(double[] center, double[] normal) {
    Isometry mirror = identity(center);
    for (int k = 0; k < mirror.matrix.length; k++) {
      mirror.matrix[k] -= 2 * normal[k / normal.length] * normal[k % normal.length];
    }
    return mirror;
  }

  /** Returns the rotation of the plane, or of space about an axis parallel to the last. */
  public static Isometry rotation(double[] center, double angle) {
    int d = center.length;
    Isometry rotation = identity(center);
    rotation.matrix[0] = Math.cos(angle);
    rotation.matrix[1] = -Math.sin(angle);
    rotation.matrix[d] = Math.sin(angle);
    rotation.matrix[d + 1] = Math.cos(angle);
    return rotation;
  }

  /** Returns this map after another with the same centre. */
  Isometry after(Isometry first) {
    double[] product = new double[matrix.length];
    SmallMatrices.multiply(matrix, first.matrix, product, center.length);
    return new Isometry(center, product);
  }

  /** Returns the image of a point. */
  public double[] point(double[] point) {
    return Vectors.step(center, 1, vector(Vectors.step(point, -1, center)));
  }

  /** Returns the image of a vector. */
  public double[] vector(double[] vector) {
    return SmallMatrices.apply(matrix, vector);
  }

  /** Returns whether this map of the plane is a reflection. */
  boolean reverses() {
    return matrix[0] * matrix[3] < matrix[1] * matrix[2];
  }

  /** Returns a formula of the images, as one of the points' offsets from the centre. */
  Expression pulledBack(Expression formula) {
    int d = center.length;
    return ExpressionTrees.substituted(
        formula,
        axis -> {
          Expression sum = Formulas.number(center[axis]);
          for (int other = 0; other < d; other++) {
            Expression factor = Formulas.number(matrix[axis * d + other]);
            sum = Formulas.plus(sum, Formulas.times(factor, new Expression.Coordinate(other)));
          }
          return sum;
        });
  }
}
