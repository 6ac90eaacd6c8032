package org.eigenloom.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eigenloom.core.formula.BadFormula;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.problem.PointList;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.result.integral.ModeIntegrals;
import org.eigenloom.result.integral.ModeSupport;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.ProductModes;

/** The eigenfunctions of a saved solution, indexed from 0. {@link ModeSamples} evaluates them. */
public final class ModeView {
  private final ProblemStatement statement;
  private final Modes modes;
  private final double[] modeErrors;

  /** The corners of a box outside which a mode is small, its mean position, and where it peaks. */
  public record ModeBox(double[] low, double[] high, double[] center, double[] peak) {}

  /**
   * The integrals of density conj(u_i) f u_j, with estimates of the quadrature's error and of each
   * one's whole error.
   */
  public record ElementMatrix(
      double[][] real, double[][] imaginary, double error, double[][] errors) {}

  ModeView(ProblemStatement statement, Modes modes, double[] modeErrors) {
    this.modeErrors = modeErrors;
    this.statement = statement;
    this.modes = modes;
  }

  /** Returns the doubts about how the problem was read when it was solved. */
  public List<String> doubts() {
    return statement.document().warnings();
  }

  /** Reads a file of points for these modes, and passes on what it leaves out. */
  public SamplePoints points(Path file, Consumer<String> warnings) {
    PointList list = PointList.read(file, statement.model().extent().axes(), statement.units());
    list.warnings().forEach(warnings);
    return new SamplePoints.Listed(list.points());
  }

  /** Returns whether the values are complex. */
  public boolean isComplex() {
    return statement.model().isComplex();
  }

  /**
   * Returns, for each of some modes, the box outside which it is below a share of its typical size.
   */
  public List<ModeBox> boxes(int[] indices, double share) {
    List<ModeBox> boxes = new ArrayList<>();
    for (ModeSupport each : ModeSupport.of(select(indices), statement.model(), share)) {
      boxes.add(new ModeBox(each.low(), each.high(), each.center(), each.peak()));
    }
    return boxes;
  }

  /** Integrates a formula between all pairs of some modes. Faults are {@link BadFile}s. */
  public ElementMatrix elements(int[] indices, String formula) {
    try {
      ModeIntegrals found =
          ModeIntegrals.of(select(indices), statement.model(), statement.formula(formula));
      double[] chosen = Arrays.stream(indices).mapToDouble(i -> modeErrors[i]).toArray();
      return new ElementMatrix(
          found.real(), found.imaginary(), found.error(), found.errors(chosen));
    } catch (BadFormula | BadInput fault) {
      throw BadFile.of(Words.quote(formula), "" + fault.getMessage());
    }
  }

  /**
   * Returns the densities of some modes if slices would not show them: in three named axes, or
   * more.
   */
  public Optional<DensityView> densities(int[] indices) {
    Extent extent = statement.model().extent();
    boolean slices =
        extent.dimension() < FormulaScope.COORDINATES.size()
            || extent.axes().equals(FormulaScope.COORDINATES);
    return !slices && select(indices) instanceof ProductModes products
        ? Optional.of(new DensityView(products, statement.model()))
        : Optional.empty();
  }

  Modes select(int[] indices) {
    return modes.select(indices);
  }
}
