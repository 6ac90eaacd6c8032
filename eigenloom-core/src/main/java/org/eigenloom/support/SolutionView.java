package org.eigenloom.support;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.result.NearDegeneracy;
import org.eigenloom.io.result.SolveRecord;
import org.eigenloom.io.saved.SavedFile;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;

/**
 * A saved solution, for drawing and export. Its arrays have one entry for each eigenvalue. A source
 * problem has none, but one function, with an estimate of its relative error in L2.
 *
 * @param title the problem's title, or an empty string
 * @param lengthUnit the symbol of the coordinates' unit, or an empty string
 * @param energyUnit the same for the eigenvalues
 * @param eigenvalues ascending, and repeated by multiplicity
 * @param estimates their absolute error estimates
 * @param scales the sizes to which their relative errors refer
 * @param multiplicities how many eigenvalues equal each one within the estimates
 * @param numbers their numbers in the whole spectrum, or else their places in the result
 * @param labels their leading products or symmetry classes, or none
 * @param labelHeading which of the two those are
 * @param continuum where the continuous spectrum begins, if that is known
 * @param converged whether all that were asked for were found and meet the tolerance
 * @param verdict the same as a phrase
 * @param wellNote a sentence on the well that they belong to, or an empty string
 * @param basisSize the number of basis functions
 * @param seed the seed of the solve
 * @param domain the geometry
 * @param modes the eigenfunctions
 * @param cautions sentences on those that are poorly determined
 */
public record SolutionView(
    String title,
    String lengthUnit,
    String energyUnit,
    double[] eigenvalues,
    double[] estimates,
    double[] scales,
    int[] multiplicities,
    int[] numbers,
    List<String> labels,
    String labelHeading,
    OptionalDouble continuum,
    boolean converged,
    String verdict,
    String wellNote,
    int basisSize,
    long seed,
    DomainView domain,
    ModeView modes,
    List<String> cautions) {
  /** The name of the saved solution in a folder of results. */
  public static final String FILE_NAME = SavedFile.NAME;

  /** Returns how many functions there are. */
  public int count() {
    return estimates.length;
  }

  /** Returns whether the one function is the solution of a source problem. */
  public boolean isSource() {
    return eigenvalues.length < estimates.length;
  }

  /** Returns the relative error estimate of an eigenvalue, or of a source problem's solution. */
  public double relativeError(int index) {
    return isSource() ? estimates[index] : estimates[index] / scales[index];
  }

  /** Reads a saved solution from its file or its folder. Faults are {@link BadFile}s. */
  public static SolutionView read(Path place) {
    SolveRecord saved = SavedFile.read(place);
    ProblemStatement statement = saved.statement();
    Outcome outcome = saved.outcome();
    return new SolutionView(
        statement.title(),
        statement.units().length().symbol(),
        statement.units().energy().symbol(),
        outcome.eigenvalues(),
        outcome.estimates(),
        Request.scales(outcome.eigenvalues()),
        saved.multiplicities(),
        saved.numbers(),
        saved.labelTexts(),
        saved.labelHeading(),
        outcome.continuum(),
        outcome.converged(),
        saved.verdict(),
        saved.wellNote(),
        outcome.basisSize(),
        saved.request().seed(),
        new DomainView(statement.model()),
        new ModeView(statement, outcome.modes(), outcome.modeErrors().l2()),
        NearDegeneracy.warnings(saved));
  }
}
