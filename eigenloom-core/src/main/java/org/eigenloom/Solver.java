package org.eigenloom;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.io.problem.RequestReader;
import org.eigenloom.io.result.SolveRecord;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.dispatch.Backends;
import org.jspecify.annotations.Nullable;

/**
 * Which eigenvalues are wanted, and how well. Each method returns a new solver. A setting that is
 * not made here comes from the problem file's [solve] table, or else from the defaults: the 6
 * lowest, to 1e-10, with seed 1, within 120 seconds. One solver may serve many threads at once.
 */
public final class Solver {
  // A setting that was not made is null.
  private final @Nullable Integer count;
  private final @Nullable Double tolerance;
  private final @Nullable Double near;
  private final @Nullable Integer first;
  private final @Nullable Long seed;
  private final @Nullable Double timeLimit;
  private final @Nullable List<Double> well;
  private final @Nullable Consumer<? super Progress> listener;

  private Solver(
      @Nullable Integer count,
      @Nullable Double tolerance,
      @Nullable Double near,
      @Nullable Integer first,
      @Nullable Long seed,
      @Nullable Double timeLimit,
      @Nullable List<Double> well,
      @Nullable Consumer<? super Progress> listener) {
    this.count = count;
    this.tolerance = tolerance;
    this.near = near;
    this.first = first;
    this.seed = seed;
    this.timeLimit = timeLimit;
    this.well = well;
    this.listener = listener;
  }

  /** Returns a solver that takes every setting from the problem. */
  public static Solver asStated() {
    return new Solver(null, null, null, null, null, null, null, null);
  }

  /** Returns a solver for the lowest eigenvalues. */
  public static Solver lowest(int count) {
    return new Solver(null, null, null, 1, null, null, null, null).count(count);
  }

  /** Sets the number of eigenvalues, which repeat by multiplicity. */
  public Solver count(int count) {
    int most = RequestReader.MOST_EIGENVALUES;
    if (count < 1 || count > most) {
      throw new InvalidInputException(
          "count", "The count is " + count + ". Ask for 1 to " + most + " eigenvalues.");
    }
    return new Solver(count, tolerance, near, first, seed, timeLimit, well, listener);
  }

  /**
   * Asks for the eigenvalues from this number on, counted from 1 with multiplicity, in place of the
   * lowest or those near a value.
   */
  public Solver first(int number) {
    int most = RequestReader.HIGHEST_FIRST;
    if (number < 1 || number > most) {
      throw new InvalidInputException(
          "first", "The first number is " + number + ". Give one from 1 to " + most + ".");
    }
    return new Solver(count, tolerance, null, number, seed, timeLimit, well, listener);
  }

  /** Asks for the eigenvalues nearest to a value, in place of the lowest or those from a number. */
  public Solver near(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException("near", "The value is " + value + ". Give a finite number.");
    }
    return new Solver(count, tolerance, value, null, seed, timeLimit, well, listener);
  }

  /**
   * Asks for the states that are trapped in the well about a point, whatever the potential does
   * beyond its barriers. One coordinate stands for all axes.
   */
  public Solver well(double... point) {
    if (point.length == 0 || !Arrays.stream(point).allMatch(Double::isFinite)) {
      throw new InvalidInputException("well", "Give finite coordinates of a point in the well.");
    }
    return new Solver(
        count,
        tolerance,
        near,
        first,
        seed,
        timeLimit,
        Arrays.stream(point).boxed().toList(),
        listener);
  }

  /**
   * Sets the error allowed in each eigenvalue, relative to its size or to 1% of the largest one
   * returned, whichever is more.
   */
  public Solver tolerance(double tolerance) {
    if (!RequestReader.isTolerance(tolerance)) {
      throw new InvalidInputException("tolerance", RequestReader.badTolerance(tolerance));
    }
    return new Solver(count, tolerance, near, first, seed, timeLimit, well, listener);
  }

  /** Sets the seed of every random choice. */
  public Solver seed(long seed) {
    return new Solver(count, tolerance, near, first, seed, timeLimit, well, listener);
  }

  /** Sets the time after which refinement stops with the best result so far. */
  public Solver timeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InvalidInputException("time limit", "Give a time above zero.");
    }
    double seconds = limit.toSeconds() + 1e-9 * limit.toNanosPart();
    return new Solver(count, tolerance, near, first, seed, seconds, well, listener);
  }

  /** Sets a listener, which is called on the solving thread. What it throws ends the solve. */
  public Solver onProgress(Consumer<? super Progress> listener) {
    Objects.requireNonNull(listener);
    return new Solver(count, tolerance, near, first, seed, timeLimit, well, listener);
  }

  /**
   * Solves a problem. A result that misses the tolerance is still returned, so check {@link
   * Spectrum#converged}.
   *
   * @throws InvalidInputException if the coefficients make no eigenvalue problem
   * @throws CancellationException if the thread is interrupted, which it then still is
   * @throws IllegalStateException if the native library cannot be loaded
   */
  public Spectrum solve(Problem problem) {
    Parallel.checkInterrupted();
    if (problem.hasSource()) {
      String remedy = "Use the solve command or Solver.solveSource, or remove the source.";
      throw refusal(problem, "A problem with a source has no eigenvalues. " + remedy);
    }
    return new Spectrum(problem, run(problem));
  }

  /**
   * Solves a source problem. The tolerance, 1e-9 unless it is set, bounds the relative error in L2.
   *
   * @throws InvalidInputException if the problem has no source, or is singular
   * @throws CancellationException if the thread is interrupted, which it then still is
   */
  public Solution solveSource(Problem problem) {
    if (!problem.hasSource()) {
      throw refusal(problem, "The problem has no source. Add one, or use Solver.solve.");
    }
    if (count != null || near != null || first != null || well != null) {
      throw refusal(
          problem, "A source problem has one solution. Leave out count, first, near and well.");
    }
    return new Solution(problem, run(problem));
  }

  private SolveRecord run(Problem problem) {
    long start = System.nanoTime();
    Request request = request(problem);
    try {
      Outcome outcome = Backends.solve(problem.statement().job(request), this::report);
      return new SolveRecord(
          problem.statement(), request, outcome, 1e-9 * (System.nanoTime() - start));
    } catch (BadInput fault) {
      throw problem.locate(fault);
    }
  }

  private static InvalidInputException refusal(Problem problem, String message) {
    return problem.locate(new BadInput("equation.source", message));
  }

  /** Returns the settings, with those that are missing taken from the problem. */
  Request request(Problem problem) {
    Request stated = problem.statement().request();
    OptionalDouble statedNear = first != null ? OptionalDouble.empty() : stated.near();
    List<Double> point = Objects.requireNonNullElse(well, stated.well());
    if (point.size() > 1 && point.size() != problem.dimension()) {
      throw new InvalidInputException(
          "well",
          "Give one coordinate for each of the " + problem.dimension() + " axes, or one for all.");
    }
    return new Request(
        Objects.requireNonNullElse(count, stated.count()),
        Objects.requireNonNullElse(tolerance, stated.tolerance()),
        near == null ? statedNear : OptionalDouble.of(near),
        Objects.requireNonNullElse(seed, stated.seed()),
        Objects.requireNonNullElse(timeLimit, stated.timeLimit()),
        near != null ? 1 : Objects.requireNonNullElse(first, stated.first()),
        point.size() == 1 ? Collections.nCopies(problem.dimension(), point.get(0)) : point);
  }

  private void report(SolveStep step) {
    if (listener != null) {
      listener.accept(new Progress(step));
    }
  }
}
