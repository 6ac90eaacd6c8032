package org.eigenloom;

import java.util.Arrays;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.Words;
import org.eigenloom.solve.modes.Modes;

/**
 * An eigenfunction that can be evaluated anywhere, from any thread. It is zero outside the domain.
 * A complex one is evaluated through {@link #realPart} and {@link #imaginaryPart}.
 */
public final class Eigenfunction {

  /** All modes are evaluated together, so this many points at a time bound the memory. */
  private static final int BATCH = 2048;

  private enum Part {
    COMPLEX,
    REAL,
    IMAGINARY
  }

  private final Modes modes;
  private final int index;
  private final int dimension;
  private final Part part;

  Eigenfunction(Modes modes, int index, Problem problem) {
    this(modes, index, problem.dimension(), problem.isComplex() ? Part.COMPLEX : Part.REAL);
  }

  private Eigenfunction(Modes modes, int index, int dimension, Part part) {
    this.modes = modes;
    this.index = index;
    this.dimension = dimension;
    this.part = part;
  }

  /** Returns whether the values are complex. */
  public boolean isComplex() {
    return part == Part.COMPLEX;
  }

  /** Returns the real part. */
  public Eigenfunction realPart() {
    return isComplex() ? new Eigenfunction(modes, index, dimension, Part.REAL) : this;
  }

  /** Returns the imaginary part, which is zero for a real function. */
  public Eigenfunction imaginaryPart() {
    return new Eigenfunction(modes, isComplex() ? index : -1, dimension, Part.IMAGINARY);
  }

  /**
   * Returns the value at a point.
   *
   * @throws IllegalStateException if the function is complex
   */
  public double valueAt(double... point) {
    return evaluate(new double[][] {point})[0][0];
  }

  /** Returns the gradient at a point. */
  public double[] gradientAt(double... point) {
    return gradientsAt(new double[][] {point})[0];
  }

  /** Returns the value at each point, far faster than one by one. */
  public double[] valuesAt(double[][] points) {
    return Arrays.stream(evaluate(points)).mapToDouble(jet -> jet[0]).toArray();
  }

  /** Returns the gradient at each point. */
  public double[][] gradientsAt(double[][] points) {
    return Arrays.stream(evaluate(points))
        .map(jet -> Arrays.copyOfRange(jet, 1, jet.length))
        .toArray(double[][]::new);
  }

  /** Returns the value and then the gradient at each point. */
  private double[][] evaluate(double[][] points) {
    if (isComplex()) {
      throw new IllegalStateException(
          "The eigenfunction is complex. Evaluate its realPart() and its imaginaryPart().");
    }
    double[][] jets = new double[points.length][1 + dimension];
    for (int start = 0; start < points.length; start += BATCH) {
      double[][] columns = columns(points, start, Math.min(BATCH, points.length - start));
      if (index >= 0) {
        Modes.Values values = modes.evaluate(columns);
        double[][][] chosen = part == Part.REAL ? values.real() : values.imaginary();
        for (int order = 0; order <= dimension; order++) {
          for (int i = 0; i < columns[0].length; i++) {
            jets[start + i][order] = chosen[order][index][i];
          }
        }
      }
    }
    return jets;
  }

  private double[][] columns(double[][] points, int start, int count) {
    double[][] batch = Arrays.copyOfRange(points, start, start + count);
    for (double[] point : batch) {
      if (point.length != dimension || !Arrays.stream(point).allMatch(Double::isFinite)) {
        String needed = Words.count(dimension, "finite coordinate");
        String given = Words.excerpt(Arrays.toString(point));
        throw new InvalidInputException(
            "", "A point needs " + needed + ", but one is " + given + ".");
      }
    }
    return Vectors.byAxis(batch);
  }
}
