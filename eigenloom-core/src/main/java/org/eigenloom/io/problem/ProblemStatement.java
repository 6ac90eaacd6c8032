package org.eigenloom.io.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.FormulaParser;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.SolveJob;

/**
 * A problem with values for its parameters, checked and ready to be solved.
 *
 * @param document what was written
 * @param overrides the parameters that were set from outside
 * @param parameters the values of all parameters, in the order written
 * @param title the title, or empty
 * @param units the units
 * @param scope the names that formulas may use
 * @param model what the solver sees
 * @param request the [solve] table, with defaults
 * @param method the [method] table, if there is one
 * @param hasSource whether this is a source problem
 * @param answers the [exact] table
 * @param warnings what the user should know about the input
 */
public record ProblemStatement(
    ProblemDocument document,
    Map<String, Double> overrides,
    Map<String, Double> parameters,
    String title,
    Units units,
    FormulaScope scope,
    Model model,
    Request request,
    Optional<MethodSettings> method,
    boolean hasSource,
    ExactAnswers answers,
    List<String> warnings) {

  /**
   * Parses a further formula, which may use the problem's coordinates, parameters and tables.
   *
   * @throws org.eigenloom.core.formula.BadFormula with the cause and the remedy
   */
  public Expression formula(String text) {
    return FormulaParser.parse(text, scope);
  }

  /** Returns what a backend needs to answer a request. */
  public SolveJob job(Request asked) {
    return new SolveJob(model, asked, method, hasSource);
  }
}
