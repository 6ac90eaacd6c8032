package org.eigenloom.core.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A linear map that acts point by point on stacked tables. A table has one column for each function
 * and one block of rows, with a row for each point, for each of its components, such as the value
 * and the derivatives. Terms that are zero at all points cost nothing.
 */
public final class PointwiseMap {
  private final int points;
  private final int inputs;
  private final int outputs;
  private final double[] @Nullable [] terms;

  /** Starts with the zero map between tables of so many components. */
  public PointwiseMap(int points, int inputs, int outputs) {
    this.points = points;
    this.inputs = inputs;
    this.outputs = outputs;
    this.terms = new double[inputs * outputs][];
  }

  /** Adds the product of two factors times an input component to an output component. */
  public PointwiseMap add(int output, int input, double[] first, double[] second) {
    double[] product = new double[points];
    boolean zero = true;
    for (int i = 0; i < points; i++) {
      product[i] = first[i] * second[i];
      zero &= product[i] == 0;
    }
    if (!zero) {
      double[] earlier = terms[output * inputs + input];
      for (int i = 0; earlier != null && i < points; i++) {
        product[i] += earlier[i];
      }
      terms[output * inputs + input] = product;
    }
    return this;
  }

  /** Returns the image of a table. */
  public Matrix apply(Matrix table, Arena arena) {
    table.requireShape(inputs * points, table.columns());
    Matrix image = arena.blank(outputs * points, table.columns());
    double[][] source = new double[inputs][points];
    double[] target = new double[points];
    for (int column = 0; column < table.columns(); column++) {
      mix(table, column, source, target, image);
    }
    return image;
  }

  /** Returns the image of a real or complex table. */
  public Dense apply(Dense table, Arena arena) {
    Matrix imaginary = table.imaginary();
    return new Dense(
        apply(table.real(), arena), imaginary == null ? null : apply(imaginary, arena));
  }

  private void mix(Matrix table, int column, double[][] source, double[] target, Matrix image) {
    for (int input = 0; input < inputs; input++) {
      table.read(input * points, column, source[input], points);
    }
    for (int output = 0; output < outputs; output++) {
      Arrays.fill(target, 0);
      for (int input = 0; input < inputs; input++) {
        double[] term = terms[output * inputs + input];
        if (term != null) {
          accumulate(term, source[input], target);
        }
      }
      image.write(output * points, column, target, points);
    }
  }

  private static void accumulate(double[] factors, double[] source, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factors[i] * source[i];
    }
  }
}
