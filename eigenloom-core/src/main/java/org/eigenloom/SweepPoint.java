package org.eigenloom;

import java.util.Arrays;
import java.util.Map;
import org.eigenloom.io.journal.SweepRow;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.sweep.PointLevels;
import org.eigenloom.sweep.branch.BranchTracker;
import org.eigenloom.sweep.branch.ModeSketch;

/** The result at one point of a {@link Sweep}. Its levels ascend, and are indexed from 0. */
public final class SweepPoint {
  private final Problem problem;
  private final Solver solver;
  private final int index;
  private final Map<String, Double> parameters;
  private final PointLevels levels;
  private final BranchTracker branches;

  SweepPoint(Problem problem, Solver solver, SweepRow row) {
    this.problem = problem;
    this.solver = solver;
    index = row.point();
    parameters = row.parameters();
    PointLevels own = row.levels();
    levels =
        new PointLevels(
            own.values(),
            own.estimates(),
            own.converged(),
            own.reused(),
            own.message(),
            ModeSketch.NONE);
    branches = row.branches();
  }

  /** Returns the point's place in the whole sweep, from 0. */
  public int index() {
    return index;
  }

  /** Returns the values of the parameters that are varied. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** Returns whether every eigenvalue asked for was found and meets the tolerance. */
  public boolean converged() {
    return levels.converged();
  }

  /** Returns whether the levels come from a subspace that other points share. */
  public boolean reused() {
    return levels.reused();
  }

  /** Returns what failed, or is missing or uncertain; or an empty string. */
  public String message() {
    return levels.message();
  }

  /** Returns a copy of the eigenvalues. There are none if the point failed. */
  public double[] eigenvalues() {
    return levels.values().clone();
  }

  /** Returns a copy of the estimates of their absolute errors. */
  public double[] errorEstimates() {
    return levels.estimates().clone();
  }

  /**
   * Returns the branch of each level: a number from 0 that stays with an eigenfunction through
   * crossings. A state that comes from beyond the levels asked for gets a new number.
   */
  public int[] branches() {
    return branches.labels().clone();
  }

  /**
   * Solves this point on its own, for its eigenfunctions. Their signs or phases, and their choice
   * where levels coincide, continue those of the point before, unless the problem has a {@link
   * Method}.
   *
   * @throws InvalidInputException if the problem is not valid at this point
   */
  public Spectrum spectrum() {
    Spectrum solved = solver.solve(problem.with(parameters));
    Outcome own = solved.outcome();
    if (!(own.modes() instanceof PatchModes modes)) {
      return solved;
    }
    Modes turned = branches.align(solved.problem().statement().model(), modes);
    return new Spectrum(
        solved.problem(),
        solved.request(),
        own.withModes(turned),
        1e-9 * solved.elapsed().toNanos());
  }

  @Override
  public String toString() {
    return parameters
        + ": "
        + Arrays.toString(levels.values())
        + (message().isEmpty() ? "" : " " + message());
  }
}
