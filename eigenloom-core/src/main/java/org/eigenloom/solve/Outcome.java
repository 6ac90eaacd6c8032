package org.eigenloom.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eigenloom.estimate.ModeErrors;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.PatchModes;

/**
 * The result of a solve.
 *
 * @param eigenvalues ascending, repeated by multiplicity; fewer than asked if fewer exist
 * @param estimates an absolute error estimate for each
 * @param converged whether all that were asked for were found and meet the tolerance
 * @param warnings plain sentences on what is missing or uncertain
 * @param continuum where the continuous spectrum begins, if there is one and that is known
 * @param modes the eigenfunctions
 * @param basisSize the number of basis functions
 * @param epochs the epochs trained
 * @param trainingSeconds the time spent in training
 * @param steps how the solve converged
 * @param conditionNumbers those of the stiffness and the mass with fixed settings, or none
 * @param first the first eigenvalue's number in the whole spectrum, from 1, or 0 if it is not known
 * @param modeErrors how well the eigenfunctions are known
 * @param completeness whether it was shown that no state is missing
 * @param classes the symmetry class of each eigenfunction, or none if no symmetry was used
 */
public record Outcome(
    double[] eigenvalues,
    double[] estimates,
    boolean converged,
    List<String> warnings,
    OptionalDouble continuum,
    Modes modes,
    int basisSize,
    int epochs,
    double trainingSeconds,
    List<SolveStep> steps,
    List<Double> conditionNumbers,
    int first,
    ModeErrors modeErrors,
    Completeness completeness,
    List<String> classes) {
  /** Returns the outcome of a solve that found nothing, for a reason. */
  public static Outcome empty(String reason) {
    double[] none = new double[0];
    Modes modes = new PatchModes(List.of());
    return new Outcome(
        none,
        none,
        false,
        List.of(reason),
        OptionalDouble.empty(),
        modes,
        0,
        0,
        0,
        List.of(),
        List.of(),
        0,
        ModeErrors.unknown(0),
        Completeness.UNCHECKED,
        List.of());
  }

  /** Returns the outcome of a source problem, with the estimate of its relative error in L2. */
  public static Outcome ofSource(
      Modes solution,
      double error,
      boolean converged,
      List<String> warnings,
      int basisSize,
      SolveLog log) {
    return new Outcome(
        new double[0],
        new double[] {error},
        converged,
        List.copyOf(warnings),
        OptionalDouble.empty(),
        solution,
        basisSize,
        log.epochs(),
        log.trainingSeconds(),
        log.steps(),
        List.of(),
        0,
        ModeErrors.unknown(0),
        Completeness.UNCHECKED,
        List.of());
  }

  /**
   * Returns the warning for an estimate, given by its name, that an obstacle or rounding left too
   * large.
   */
  public static String shortfall(double tolerance, String name, double estimate, String obstacle) {
    String cause = obstacle.isEmpty() ? "Rounding errors allow no more." : obstacle;
    return String.format(
        Locale.ROOT,
        "The tolerance %.1e was not met: the %s is %.1e. %s",
        tolerance,
        name,
        estimate,
        cause);
  }

  /**
   * Returns the warning for a solve that an obstacle kept from showing that no state is missing.
   */
  public static String passedOver(boolean widened, String obstacle) {
    return "States may have been passed over"
        + (widened ? ", and the estimates allow for that. " : ". ")
        + obstacle;
  }

  /** Returns this outcome with other eigenfunctions of the same eigenvalues. */
  public Outcome withModes(Modes other) {
    return new Outcome(
        eigenvalues,
        estimates,
        converged,
        warnings,
        continuum,
        other,
        basisSize,
        epochs,
        trainingSeconds,
        steps,
        conditionNumbers,
        first,
        modeErrors,
        completeness,
        classes);
  }

  /** Returns this outcome without its lowest so many states. */
  public Outcome without(int lowest) {
    return range(lowest, eigenvalues.length);
  }

  /** Returns this outcome with the states from one index up to another, as far as it has them. */
  public Outcome range(int lowest, int end) {
    int count = Math.min(end, eigenvalues.length);
    int from = Math.min(lowest, count);
    return lowest == 0 && count == eigenvalues.length
        ? this
        : new Outcome(
            Arrays.copyOfRange(eigenvalues, from, count),
            Arrays.copyOfRange(estimates, from, count),
            converged,
            warnings,
            continuum,
            from < count
                ? modes.select(IntStream.range(from, count).toArray())
                : new PatchModes(List.of()),
            basisSize,
            epochs,
            trainingSeconds,
            steps,
            conditionNumbers,
            first + lowest,
            modeErrors.range(from, count),
            completeness,
            classes.isEmpty() ? classes : classes.subList(from, count));
  }
}
