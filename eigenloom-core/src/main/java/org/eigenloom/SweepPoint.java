package org.eigenloom;

import java.util.Arrays;
import java.util.Map;
import org.eigenloom.io.journal.SweepRow;
import org.eigenloom.io.result.SolveRecord;
import org.eigenloom.solve.Outcome;

/** The result at one point of a {@link Sweep}. Its levels ascend, and are indexed from 0. */
public final class SweepPoint {
  private final Problem problem;
  private final Solver solver;
  private final SweepRow row;

  SweepPoint(Problem problem, Solver solver, SweepRow row) {
    this.problem = problem;
    this.solver = solver;
    this.row = row;
  }

  /** Returns the point's place in the whole sweep, from 0. */
  public int index() {
    return row.point();
  }

  /** Returns the values of the parameters that are varied. */
  public Map<String, Double> parameters() {
    return row.parameters();
  }

  /** Returns whether every eigenvalue asked for was found and meets the tolerance. */
  public boolean converged() {
    return row.levels().converged();
  }

  /** Returns whether the levels come from a subspace that other points share. */
  public boolean reused() {
    return row.levels().reused();
  }

  /** Returns what failed, or is missing or uncertain; or an empty string. */
  public String message() {
    return row.levels().message();
  }

  /** Returns a copy of the eigenvalues. There are none if the point failed. */
  public double[] eigenvalues() {
    return row.levels().values().clone();
  }

  /** Returns a copy of the estimates of their absolute errors. */
  public double[] errorEstimates() {
    return row.levels().estimates().clone();
  }

  /**
   * Returns the branch of each level: a number from 0 that stays with an eigenfunction through
   * crossings. A state that comes from beyond the levels asked for gets a new number.
   */
  public int[] branches() {
    return row.branches().labels().clone();
  }

  /**
   * Solves this point on its own, for its eigenfunctions. Their signs or phases, and their choice
   * where levels coincide, continue those of the point before, unless the problem has a {@link
   * Method}.
   *
   * @throws InvalidInputException if the problem is not valid at this point
   */
  public Spectrum spectrum() {
    Spectrum spectrum = solver.solve(problem.with(parameters()));
    SolveRecord own = spectrum.solved();

    Outcome aligned =
        own.outcome()
            .withModes(row.branches().align(own.statement().model(), own.outcome().modes()));
    SolveRecord solved = new SolveRecord(own.statement(), own.request(), aligned, own.seconds());
    return new Spectrum(spectrum.problem(), solved);
  }

  @Override
  public String toString() {
    String note = message().isEmpty() ? "" : " " + message();
    return row.parameters() + ": " + Arrays.toString(row.levels().values()) + note;
  }
}
