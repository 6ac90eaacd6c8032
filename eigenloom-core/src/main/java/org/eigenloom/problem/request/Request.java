package org.eigenloom.problem.request;

import java.util.List;
import java.util.OptionalDouble;
import org.eigenloom.core.linalg.Vectors;

/**
 * What is asked of a solve.
 *
 * @param count how many eigenvalues
 * @param tolerance the error allowed, relative to {@link #scales}
 * @param near the value that they should be nearest to; the lowest are wanted if it is empty
 * @param seed the seed of every random choice
 * @param timeLimit seconds after which the solve ends with the best result so far
 * @param first the number of the first eigenvalue wanted, from 1; it is 1 if there is a target
 * @param well a point of the well whose trapped states are wanted; empty for those of the whole
 *     domain
 */
public record Request(
    int count,
    double tolerance,
    OptionalDouble near,
    long seed,
    double timeLimit,
    int first,
    List<Double> well) {

  /** No tolerance below this is planned for, since rounding decides what is reached there. */
  public static final double ROUNDING = 1e-14;

  /** No eigenvalue is measured against less than this share of the largest one. */
  public static final double SMALLEST_SHARE = 0.01;

  /**
   * A coefficient may be a hundred times its mean somewhere, and its error should stay unnoticed.
   */
  private static final double DATA_SHARE = 1e-4;

  /** So many modes beyond those requested are checked too, in case their order is wrong. */
  public static final int GUARDS = 2;

  /** Asks for the lowest eigenvalues, or those near a value. */
  public Request(int count, double tolerance, OptionalDouble near, long seed, double timeLimit) {
    this(count, tolerance, near, seed, timeLimit, 1, List.of());
  }

  /** Returns the relative error that is allowed in the coefficients, far below the tolerance. */
  public double dataAccuracy() {
    return Math.max(ROUNDING, DATA_SHARE * tolerance);
  }

  /** Returns whether the states wanted may have others below them. */
  public boolean isInterior() {
    return near.isPresent() || first > 1;
  }

  /** Returns how many of the lowest states must be resolved: all up to the last guard. */
  public int resolved() {
    return first - 1 + checked();
  }

  /** Returns this request for all states up to its last. */
  public Request fromLowest() {
    return new Request(first - 1 + count, tolerance, near, seed, timeLimit, 1, well);
  }

  /** Returns this request for the lowest so many states, with no target. */
  public Request lowest(int number) {
    return new Request(number, tolerance, OptionalDouble.empty(), seed, timeLimit, 1, well);
  }

  /** Returns the number of modes that are checked: the requested ones and their guards. */
  public int checked() {
    return count + GUARDS;
  }

  /** Returns the size against which the error of each eigenvalue is measured. */
  public static double[] scales(double[] eigenvalues) {
    double largest = Vectors.largest(eigenvalues);
    double[] scales = new double[eigenvalues.length];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = Math.max(Math.abs(eigenvalues[i]), SMALLEST_SHARE * largest);
    }
    return scales;
  }

  /** Returns this request for another number of eigenvalues. */
  public Request withCount(int other) {
    return new Request(other, tolerance, near, seed, timeLimit, first, well);
  }

  /** Returns this request with another tolerance and time limit. */
  public Request within(double otherTolerance, double seconds) {
    return new Request(count, otherTolerance, near, seed, seconds, first, well);
  }
}
