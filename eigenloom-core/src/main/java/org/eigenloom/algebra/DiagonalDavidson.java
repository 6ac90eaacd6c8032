package org.eigenloom.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.MatrixFreePencil;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;

/**
 * Davidson's block iteration (1975) with his own preconditioner, the diagonal, for a pencil that is
 * known by its products alone. It restarts from the Ritz vectors of the last two steps
 * (Stathopoulos's GD+k).
 */
public final class DiagonalDavidson {
  /** The search space holds so many blocks, and at least so many vectors. */
  public static final int BLOCKS = 4;

  private static final int LEAST_CAPACITY = 24;

  /** An iteration ends after so many steps, or after so many that have not halved its error. */
  private static final int MOST_STEPS = 400;

  private static final int STALLED = 25;

  /** A unit direction with a squared norm below this, once others are taken out, adds nothing. */
  private static final double DEPENDENT = 1e-13;

  private final MatrixFreePencil pencil;
  private final double leastGap;
  private final Dense basis;
  private final Dense stiffImage;
  private final Dense massImage;
  private final Dense projected;
  private final Dense locked;
  private final Dense lockedImage;
  private int size;

  private DiagonalDavidson(
      MatrixFreePencil pencil, int block, Dense locked, double leastGap, Arena arena) {
    this.pencil = pencil;
    this.leastGap = leastGap;
    this.locked = locked;
    int capacity =
        Math.min(pencil.size() - locked.columns(), Math.max(LEAST_CAPACITY, BLOCKS * block));
    basis = Dense.blank(pencil.size(), capacity, pencil.isComplex(), arena);
    stiffImage = Dense.blank(pencil.size(), capacity, pencil.isComplex(), arena);
    massImage =
        pencil.hasMass() ? Dense.blank(pencil.size(), capacity, pencil.isComplex(), arena) : basis;
    projected = Dense.zeros(capacity, capacity, pencil.isComplex(), arena);
    lockedImage =
        pencil.hasMass() && locked.columns() > 0 ? pencil.massTimes(locked, arena) : locked;
  }

  /**
   * What an iteration is asked for.
   *
   * @param block how many of the lowest pairs
   * @param accuracy gives the error that each may have, from their values
   * @param leastGap the preconditioner takes no product to be closer to a value than this
   */
  public record DavidsonGoal(int block, UnaryOperator<double[]> accuracy, double leastGap) {}

  /**
   * Returns the lowest pairs that are orthogonal to some vectors; fewer if the start spans fewer.
   *
   * @param start the first directions, which are spoiled
   * @param locked those vectors, orthonormal in the mass; there may be none
   */
  public static Eigenpairs solve(
      MatrixFreePencil pencil, DavidsonGoal goal, Dense start, Dense locked, Arena arena) {
    try (Arena store = new Arena()) {
      DiagonalDavidson iteration =
          new DiagonalDavidson(pencil, goal.block, locked, goal.leastGap, store);
      iteration.extend(start);
      return iteration.size == 0
          ? new Eigenpairs(new double[0], start.columnBlock(0, 0))
          : iteration.iterate(goal, store, arena);
    }
  }

  private Eigenpairs iterate(DavidsonGoal goal, Arena store, Arena arena) {
    int block = Math.min(goal.block, size);
    Dense previous = Dense.zeros(basis.columns(), block, pencil.isComplex(), store);
    double best = Double.POSITIVE_INFINITY;
    for (int step = 0, lastGain = 0; ; step++) {
      try (Arena scratch = new Arena()) {
        Dense weights = projected.block(0, 0, size, size).copy(scratch);
        double[] values = Arrays.copyOf(weights.eigen(), block);
        weights = weights.columnBlock(0, block);
        Dense steps = TallProducts.times(used(stiffImage), weights, scratch);
        TallProducts.gemm(-1, used(massImage), weights.scaledColumns(values, scratch), 1, steps);
        deflate(lockedImage, locked, steps);
        double[] errors = precondition(steps, values);
        double[] allowed = goal.accuracy.apply(values);
        int[] open = new int[block];
        int count = 0;
        double worst = 0;
        for (int i = 0; i < block; i++) {
          worst = Math.max(worst, errors[i] / allowed[i]);
          if (errors[i] > allowed[i]) {
            open[count++] = i;
          }
        }
        lastGain = worst < best / 2 ? step : lastGain;
        best = lastGain == step ? worst : best;
        if (count == 0
            || step == MOST_STEPS
            || step - lastGain > STALLED
            || size == pencil.size() - locked.columns()) {
          return new Eigenpairs(values, TallProducts.times(used(basis), weights, arena), errors);
        }
        boolean full = size + count > basis.columns() && size > 2 * block;
        weights = full ? restart(weights, previous.rowBlock(0, size), scratch) : weights;
        previous.copyFrom(previous.zerosLike(scratch));
        previous.rowBlock(0, size).copyFrom(weights);
        extend(steps.select(Arrays.copyOf(open, count), scratch));
      }
    }
  }

  /**
   * Divides each residual by the gaps of the diagonal, and returns what it would lower its value
   * by.
   */
  private double[] precondition(Dense residuals, double[] values) {
    double[] errors = new double[values.length];
    Parallel.forEach(
        values.length,
        (double) residuals.rows() * values.length,
        j -> {
          double floor = Math.max(leastGap, values[values.length - 1] - values[j]);
          for (Matrix half : residuals.parts()) {
            double[] column = half.column(j);
            errors[j] += divide(column, values[j], floor);
            half.write(j, column);
          }
        });
    return errors;
  }

  private double divide(double[] residual, double value, double floor) {
    double[] stiffness = pencil.stiffnessDiagonal();
    double[] mass = pencil.massDiagonal();
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      double gap = Math.abs(stiffness[i] - value * mass[i]);
      double step = residual[i] / (gap > floor * mass[i] ? gap : floor * mass[i]);
      sum += step * residual[i];
      residual[i] = step;
    }
    return sum;
  }

  /** Keeps the span of two sets of weights, and returns the first set in the new basis. */
  private Dense restart(Dense weights, Dense previous, Arena arena) {
    int block = weights.columns();
    Dense moves = previous.copy(arena);
    for (int pass = 0; pass < 2; pass++) {
      deflate(weights, weights, moves);
      moves = moves.times(orthonormalising(moves.adjointTimes(moves, arena), arena), arena);
    }
    Dense kept = Dense.blank(size, block + moves.columns(), pencil.isComplex(), arena);
    kept.columnBlock(0, block).copyFrom(weights);
    kept.columnBlock(block, moves.columns()).copyFrom(moves);
    Dense small = kept.adjointTimes(projected.block(0, 0, size, size).times(kept, arena), arena);
    for (Dense store :
        pencil.hasMass() ? List.of(basis, stiffImage, massImage) : List.of(basis, stiffImage)) {
      try (Arena scratch = new Arena()) {
        store
            .columnBlock(0, kept.columns())
            .copyFrom(TallProducts.times(used(store), kept, scratch));
      }
    }
    size = kept.columns();
    projected.block(0, 0, size, size).copyFrom(small);
    return kept.adjointTimes(weights, arena);
  }

  /** Adds the independent part of some directions, as far as there is room. They are spoiled. */
  private void extend(Dense directions) {
    try (Arena arena = new Arena()) {
      directions.scaleColumns(Vectors.inverseRoots(directions.dots(directions)));
      deflate(directions);
      Dense fresh =
          TallProducts.times(
              directions,
              orthonormalising(TallProducts.adjointTimes(directions, directions, arena), arena),
              arena);
      deflate(fresh);
      Dense heavy = pencil.hasMass() ? pencil.massTimes(fresh, arena) : fresh;
      Dense weights = orthonormalising(TallProducts.adjointTimes(fresh, heavy, arena), arena);
      int count = Math.min(weights.columns(), basis.columns() - size);
      weights = weights.columnBlock(0, count);
      Dense added = basis.columnBlock(size, count);
      TallProducts.gemm(1, fresh, weights, 0, added);
      if (pencil.hasMass()) {
        TallProducts.gemm(1, heavy, weights, 0, massImage.columnBlock(size, count));
      }
      Dense image = pencil.stiffnessTimes(added, arena);
      stiffImage.columnBlock(size, count).copyFrom(image);
      size += count;
      Dense border = TallProducts.adjointTimes(used(basis), image, arena);
      projected.block(size - count, 0, count, size).copyFrom(border.adjoint(arena));
      projected.block(0, size - count, size, count).copyFrom(border);
    }
  }

  private void deflate(Dense vectors) {
    deflate(locked, lockedImage, vectors);
    deflate(used(basis), used(massImage), vectors);
  }

  private static void deflate(Dense span, Dense dual, Dense vectors) {
    if (span.columns() > 0) {
      try (Arena arena = new Arena()) {
        TallProducts.gemm(-1, span, TallProducts.adjointTimes(dual, vectors, arena), 1, vectors);
      }
    }
  }

  /**
   * Returns the weights that make vectors of about unit length orthonormal, from their Gram matrix.
   */
  private static Dense orthonormalising(Dense gram, Arena arena) {
    double[] squares = gram.eigen();
    int first = 0;
    while (first < squares.length && !(squares[first] > DEPENDENT)) {
      first++;
    }
    return gram.columnBlock(first, squares.length - first)
        .scaledColumns(
            Vectors.inverseRoots(Arrays.copyOfRange(squares, first, squares.length)), arena);
  }

  private Dense used(Dense store) {
    return store.columnBlock(0, size);
  }
}
