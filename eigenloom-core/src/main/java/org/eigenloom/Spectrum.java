package org.eigenloom;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eigenloom.core.formula.BadFormula;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Json;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.result.NearDegeneracy;
import org.eigenloom.io.result.ResultJson;
import org.eigenloom.io.result.ResultTable;
import org.eigenloom.io.result.SolveRecord;
import org.eigenloom.problem.model.Model;
import org.eigenloom.result.exact.ExactComparison;
import org.eigenloom.result.exact.ExactPair;
import org.eigenloom.result.integral.ModeIntegrals;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.modes.ProductModes;
import org.jspecify.annotations.Nullable;

/**
 * The result of a solve: eigenvalues in ascending order, repeated by multiplicity and indexed from
 * 0, each with an error estimate and an eigenfunction.
 */
public final class Spectrum {

  private final Problem problem;
  private final SolveRecord solved;
  private final Outcome outcome;

  private volatile @Nullable Errors errors;

  Spectrum(Problem problem, SolveRecord solved) {
    this.problem = problem;
    this.solved = solved;
    outcome = solved.outcome();
  }

  /**
   * Loads what {@link #save} or {@code eigenloom solve --out} saved, from the file or its folder.
   * It gives the same values and gradients without solving again.
   *
   * @throws InvalidInputException if the file is missing, damaged, or of a newer version
   */
  public static Spectrum load(Path file) {
    SolveRecord saved = SavedSolutions.load(file, false);
    return new Spectrum(new Problem(saved.statement()), saved);
  }

  /**
   * Saves the problem, the eigenvalues and the eigenfunctions in one file, by custom named *.eig.
   * An earlier file is replaced whole or not at all.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  public void save(Path file) {
    SavedSolutions.save(solved, file);
  }

  /**
   * Integrates a formula between all pairs of eigenfunctions. It may use the problem's parameters
   * and tables, and may jump or have integrable singularities.
   *
   * @throws InvalidInputException if the formula is at fault, or its integrals diverge
   */
  public MatrixElements matrixElements(String formula) {
    ProblemStatement statement = problem.statement();
    try {
      return new MatrixElements(
          ModeIntegrals.of(outcome.modes(), statement.model(), statement.formula(formula)),
          outcome.modeErrors().l2());
    } catch (BadFormula | BadInput fault) {
      throw new InvalidInputException("formula", "" + fault.getMessage());
    }
  }

  /** Returns the problem that was solved. */
  public Problem problem() {
    return problem;
  }

  /** Returns whether every eigenvalue asked for was found and meets the tolerance. */
  public boolean converged() {
    return outcome.converged();
  }

  /** Returns the number of eigenvalues, which is less than was asked for if fewer exist. */
  public int count() {
    return outcome.eigenvalues().length;
  }

  /** Returns one eigenvalue. */
  public double eigenvalue(int index) {
    return outcome.eigenvalues()[Objects.checkIndex(index, count())];
  }

  /** Returns a copy of the eigenvalues. */
  public double[] eigenvalues() {
    return outcome.eigenvalues().clone();
  }

  /** Returns the estimate of one eigenvalue's absolute error. */
  public double errorEstimate(int index) {
    return outcome.estimates()[Objects.checkIndex(index, count())];
  }

  /** Returns a copy of the estimates. */
  public double[] errorEstimates() {
    return outcome.estimates().clone();
  }

  /** Returns how many of the eigenvalues returned equal this one within their estimates. */
  public int multiplicity(int index) {
    return solved.multiplicities()[Objects.checkIndex(index, count())];
  }

  /** Returns one eigenfunction. They are orthonormal with the density as weight. */
  public Eigenfunction eigenfunction(int index) {
    return new Eigenfunction(outcome.modes(), Objects.checkIndex(index, count()), problem);
  }

  /**
   * Returns an eigenvalue's number in the whole spectrum, counted from 1 with multiplicity. It is
   * unknown only for one near a value, if the solve ended before all lower states were resolved.
   */
  public OptionalInt number(int index) {
    Objects.checkIndex(index, count());
    return outcome.first() > 0 ? OptionalInt.of(outcome.first() + index) : OptionalInt.empty();
  }

  /**
   * Returns an estimate of an eigenfunction's distance from an exact one, in the L2 norm with the
   * density as weight. At a multiple eigenvalue that is the nearest function of the eigenspace. The
   * square root of 2 says that nothing is known, and NaN that a saved solution has no estimate.
   */
  public double eigenfunctionError(int index) {
    return outcome.modeErrors().l2()[Objects.checkIndex(index, count())];
  }

  /** Returns a copy of the estimates of the eigenfunctions' errors. */
  public double[] eigenfunctionErrors() {
    return outcome.modeErrors().l2().clone();
  }

  /**
   * Returns the quantum numbers of a state: for each axis, the trained function in its leading
   * product, counted from 0. The list is empty if the problem was solved on patches or with a
   * {@link Method}.
   */
  public List<Integer> leadingProduct(int index) {
    Objects.checkIndex(index, count());
    return outcome.modes() instanceof ProductModes products
        ? Arrays.stream(products.leading(index).indices()).boxed().toList()
        : List.of();
  }

  /** Returns the share of a state that its {@link #leadingProduct} has, or NaN if there is none. */
  public double leadingWeight(int index) {
    Objects.checkIndex(index, count());
    return outcome.modes() instanceof ProductModes products
        ? products.leading(index).weight()
        : Double.NaN;
  }

  /**
   * Returns the symmetry class of a state, such as {@code even in x, odd in y} or {@code |m| = 2}.
   * It is empty if the problem was not solved class by class.
   */
  public Optional<String> symmetryClass(int index) {
    Objects.checkIndex(index, count());
    return outcome.classes().isEmpty()
        ? Optional.empty()
        : Optional.of(outcome.classes().get(index));
  }

  /** Returns the point of the well whose trapped states these are, or an empty list. */
  public List<Double> well() {
    return solved.request().well();
  }

  /**
   * Returns whether bounds on the formulas have shown that no state was passed over. If not, as for
   * lambdas, the result rests on samples of the coefficients, and {@link #completeness} says why.
   */
  public boolean isShownComplete() {
    return outcome.completeness().isShown();
  }

  /** Returns in words whether it was shown that no state is missing, and if not, why. */
  public String completeness() {
    return outcome.completeness().describe();
  }

  /** Returns where the continuous spectrum begins, if there is one and that is known. */
  public OptionalDouble continuum() {
    return outcome.continuum();
  }

  /** Returns plain sentences on what is missing or uncertain, in the input or in the result. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(problem.statement().warnings());
    warnings.removeAll(outcome.warnings());
    warnings.addAll(outcome.warnings());
    warnings.addAll(NearDegeneracy.warnings(solved));
    return List.copyOf(warnings);
  }

  /** Returns the tolerance that was asked for. */
  public double tolerance() {
    return solved.request().tolerance();
  }

  /** Returns the number of basis functions. */
  public int basisSize() {
    return outcome.basisSize();
  }

  /** Returns the number of epochs trained. */
  public int epochs() {
    return outcome.epochs();
  }

  /** Returns the time that the solve took. */
  public Duration elapsed() {
    return Progress.duration(solved.seconds());
  }

  /** Returns the part of that time spent in training. */
  public Duration trainingTime() {
    return Progress.duration(outcome.trainingSeconds());
  }

  /** Returns the condition numbers of stiffness and mass after a solve with a {@link Method}. */
  public List<Double> conditionNumbers() {
    return outcome.conditionNumbers();
  }

  /**
   * Measures the true errors, if the problem states exact answers.
   *
   * @throws InvalidInputException if the exact eigenfunctions are not finite or not independent
   */
  public Optional<Errors> errors() {
    List<ExactPair> known = problem.statement().answers().eigenpairs();
    if (errors == null && !known.isEmpty()) {
      Model model = problem.statement().model();
      boolean interior = solved.request().isInterior();
      errors = new Errors(problem, () -> ExactComparison.of(known, model, outcome, interior));
    }
    return Optional.ofNullable(errors);
  }

  /** Returns how the solve converged. */
  public List<Progress> history() {
    return outcome.steps().stream().map(Progress::new).toList();
  }

  /** Returns the result as the JSON object that {@code eigenloom solve --json} prints. */
  public String toJson() {
    Map<String, Object> fields = ResultJson.fields(solved, warnings());
    errors().ifPresent(measured -> fields.put("errors", measured.fields()));
    return Json.write(fields);
  }

  /** Returns a table of the eigenvalues, with only the digits that the estimates support. */
  @Override
  public String toString() {
    return ResultTable.write(solved) + errors().map(table -> "\n\n" + table).orElse("");
  }

  SolveRecord solved() {
    return solved;
  }
}
