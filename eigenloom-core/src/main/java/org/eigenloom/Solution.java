package org.eigenloom;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.text.Json;
import org.eigenloom.io.result.SolveRecord;
import org.eigenloom.io.result.SourceSummary;
import org.eigenloom.problem.model.Model;
import org.eigenloom.result.exact.ExactComparison;
import org.eigenloom.solve.Outcome;

/**
 * The solution of a source problem. It can be evaluated from any thread, and is zero outside the
 * domain.
 *
 * <pre>{@code
 * Problem rod = Problem.on(Domain.interval(0, 1)).source("sin(pi*x)").build();
 * Solver.asStated().solveSource(rod).valueAt(0.5); // 1 / pi^2, to nine digits or more
 * }</pre>
 */
public final class Solution {
  private final Problem problem;
  private final SolveRecord solved;
  private final Outcome outcome;

  private final Eigenfunction function;

  Solution(Problem problem, SolveRecord solved) {
    this.problem = problem;
    this.solved = solved;
    outcome = solved.outcome();
    function = new Eigenfunction(outcome.modes(), 0, problem);
  }

  /**
   * Loads what {@link #save} or {@code eigenloom solve --out} saved, from the file or its folder.
   *
   * @throws InvalidInputException if the file is missing, damaged, or of a newer version
   */
  public static Solution load(Path file) {
    SolveRecord saved = SavedSolutions.load(file, true);
    return new Solution(new Problem(saved.statement()), saved);
  }

  /**
   * Saves the problem and its solution in one file. An earlier file is replaced whole or not at
   * all.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  public void save(Path file) {
    SavedSolutions.save(solved, file);
  }

  /** Returns the problem that was solved. */
  public Problem problem() {
    return problem;
  }

  /** Returns the tolerance that was asked for. */
  public double tolerance() {
    return solved.request().tolerance();
  }

  /** Returns the steps of the solve. */
  public List<Progress> history() {
    return outcome.steps().stream().map(Progress::new).toList();
  }

  /** Returns whether the estimate meets the tolerance. */
  public boolean converged() {
    return outcome.converged();
  }

  /** Returns a cautious estimate of the relative error in L2. */
  public double errorEstimate() {
    return outcome.estimates()[0];
  }

  /** Returns the value at a point. */
  public double valueAt(double... point) {
    return function.valueAt(point);
  }

  /** Returns the gradient at a point. */
  public double[] gradientAt(double... point) {
    return function.gradientAt(point);
  }

  /** Returns the value at each point, far faster than one by one. */
  public double[] valuesAt(double[][] points) {
    return function.valuesAt(points);
  }

  /** Measures the true errors, if the problem states its exact solution. */
  public Optional<Errors> errors() {
    Model model = problem.statement().model();
    Optional<Expression> known = problem.statement().answers().solution();
    return known.map(u -> new Errors(problem, () -> ExactComparison.of(u, model, outcome.modes())));
  }

  /** Returns plain sentences on what is uncertain, in the input or in the result. */
  public List<String> warnings() {
    return Stream.concat(problem.statement().warnings().stream(), outcome.warnings().stream())
        .toList();
  }

  /** Returns the time that the solve took. */
  public Duration elapsed() {
    return Progress.duration(solved.seconds());
  }

  /** Returns the solution on a regular grid that includes the faces, as CSV with a header. */
  public String toCsv(int pointsPerAxis) {
    return SourceSummary.csv(solved, pointsPerAxis);
  }

  /** Returns the result as the JSON object that {@code eigenloom solve --json} prints. */
  public String toJson() {
    Map<String, Object> fields = SourceSummary.fields(solved, warnings());
    errors().ifPresent(errors -> fields.put("errors", errors.fields()));
    return Json.write(fields);
  }

  /** Returns the values at a few points, the estimate and the verdict. */
  @Override
  public String toString() {
    return SourceSummary.text(solved) + errors().map(errors -> "\n" + errors).orElse("");
  }
}
