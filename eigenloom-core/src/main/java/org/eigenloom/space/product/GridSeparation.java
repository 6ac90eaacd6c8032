package org.eigenloom.space.product;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.FormulaText;
import org.eigenloom.core.formula.ProductExpansion;
import org.eigenloom.core.formula.ProductSum;
import org.eigenloom.core.formula.ProductSum.Factor;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.operator.ProductForms.FormPart;

/** Replaces each factor of several axes by its {@link TuckerApproximation} on a window. */
public final class GridSeparation {
  /** What the grids have changed is measured at so many random points, and taken so many times. */
  private static final int TEST_POINTS = 128;

  private static final double SAFETY = 3;

  private final ProductExpansion expansion;
  private final Extent.Box window;
  private final double accuracy;
  private final Map<Integer, Expression> grids = new HashMap<>();

  /** Prepares to separate parts of an expansion, to a share of the size of each factor. */
  public GridSeparation(ProductExpansion expansion, Extent.Box window, double accuracy) {
    this.expansion = expansion;
    this.window = window;
    this.accuracy = accuracy;
  }

  /** Refuses a part that has a factor of more axes than a grid can take. */
  public static void requireSeparable(FormPart part, List<String> axes) {
    for (Factor factor : part.function().inseparable()) {
      if (Long.bitCount(factor.axes()) > ProductExpansion.MOST_GRID_AXES) {
        throw refusal(
            part,
            factor,
            axes,
            "More than three axes may be joined only by sums, products, whole powers, and exp, sin, cos, sinh or cosh of a sum, in at most "
                + ProductExpansion.MOST_TERMS
                + " terms.");
      }
    }
  }

  private static BadInput refusal(FormPart part, Factor factor, List<String> axes, String reason) {
    return new BadInput(
        part.key(),
        "The term "
            + Words.quote(FormulaText.of(factor.formula(), axes))
            + " cannot be expanded into products of one factor an axis. "
            + reason);
  }

  /**
   * Returns a part with factors of one axis each.
   *
   * @throws BadInput if no grid resolves a factor
   */
  public FormPart separate(FormPart part) {
    if (part.function().inseparable().isEmpty()) {
      return part;
    }
    requireSeparable(part, window.axes());
    Expression formula =
        part.function()
            .formula(factor -> factor.isUnivariate() ? factor.formula() : gridded(part, factor));
    ProductSum sum = expansion.expand(formula);
    if (!sum.inseparable().isEmpty()) {
      throw refusal(
          part, part.function().inseparable().get(0), window.axes(), "It would need too many.");
    }
    double[][] points = window.randomPoints(TEST_POINTS);
    double[] stated = part.function().formula(Factor::formula).evaluate(points);
    return new FormPart(
        part.key(),
        sum,
        part.kinds(),
        SAFETY * Vectors.largest(Vectors.step(stated, -1, formula.evaluate(points))));
  }

  private Expression gridded(FormPart part, Factor factor) {
    Expression grid =
        grids.computeIfAbsent(factor.id(), id -> TuckerApproximation.of(factor, window, accuracy));
    if (grid == null) {
      throw refusal(
          part,
          factor,
          window.axes(),
          "Where the states live, it is not smooth and finite enough for a grid.");
    }
    return grid;
  }
}
