package org.eigenloom.result.integral;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eigenloom.assembly.product.ProductMultiplier;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.FormulaEnclosure;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.formula.ProductExpansion;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ProductForms;
import org.eigenloom.problem.operator.ProductForms.FormPart;
import org.eigenloom.solve.modes.ProductModes;
import org.eigenloom.space.product.AxisFunctions;
import org.eigenloom.space.product.AxisMatrix;
import org.eigenloom.space.product.AxisRule;
import org.eigenloom.space.product.GridSeparation;

/**
 * Matrix elements of sums of products, for a formula that expands into products too: no grid is
 * needed.
 */
final class ProductIntegrals {
  /** The share of each factor that a rule or a grid may leave unresolved. */
  private static final double ACCURACY = 1e-13;

  /**
   * The square of a formula with more terms is not expanded. Its projection on the set is taken so
   * many times.
   */
  private static final int MOST_SQUARED = 50;

  private static final double PROJECTED = 4;

  private final ProductModes modes;
  private final Model model;
  private final ProductExpansion expansion;
  private final GridSeparation separation;
  private double share = ACCURACY;

  /**
   * A function times some vectors.
   *
   * @param share the share that the rules left unresolved
   * @param slack how far the grids may have moved the function
   */
  private record FunctionImage(Dense vectors, double share, double slack) {}

  ProductIntegrals(ProductModes modes, Model model) {
    this.modes = modes;
    this.model = model;
    expansion = new ProductExpansion(modes.window(model.extent().axes()).middle());
    separation = new GridSeparation(expansion, modes.window(model.extent().axes()), ACCURACY);
  }

  /** Returns whether a formula surely has no jump or pole on the window, and needs no grid. */
  boolean isSmoothAndSeparable(Expression formula) {
    return expands(formula)
        && new FormulaEnclosure(formula)
            .isAnalytic(modes.window(model.extent().axes()).enclosure());
  }

  private boolean expands(Expression formula) {
    return expansion
        .expand(Formulas.times(model.scalar().density(), formula))
        .inseparable()
        .isEmpty();
  }

  /** Returns the share of the integrals that the rules have left unresolved. */
  double share() {
    return share;
  }

  /** Integrates a formula. Its error covers the grids and the rules. */
  ModeIntegrals of(Expression formula) {
    int count = modes.count();
    Expression weighted = Formulas.times(model.scalar().density(), formula);
    try (Arena arena = new Arena()) {
      Dense vectors = modes.coefficients().dense(arena);
      FunctionImage product = times(weighted, vectors, arena);
      Dense image = product.vectors();
      share += product.share();
      Dense elements = vectors.adjointTimes(image, arena);
      double[] norms = vectors.dots(vectors);
      double[] squares = Vectors.scaled(PROJECTED, Vectors.product(norms, image.dots(image)));
      double error =
          share * Math.sqrt(Vectors.largest(squares)) + product.slack() * Vectors.largest(norms);
      if (expands(formula) && expansion.expand(formula).terms().size() <= MOST_SQUARED) {
        squares = vectors.dots(times(Formulas.times(weighted, formula), vectors, arena).vectors());
      }
      ModeIntegrals integrals =
          new ModeIntegrals(new double[count][count], new double[count][count], error, squares);
      integrals.fill(elements.copy(true, arena));
      return integrals;
    }
  }

  private FunctionImage times(Expression function, Dense vectors, Arena arena) {
    FormPart part = separation.separate(new FormPart("", expansion.expand(function), Map.of(), 0));
    FormPart density =
        separation.separate(
            new FormPart("", expansion.expand(model.scalar().density()), Map.of(), 0));
    double unresolved = 0;
    ProductForms forms = ProductForms.of(model.dimension(), List.of(part), density);
    List<List<AxisMatrix>> matrices = new ArrayList<>();
    for (int axis = 0; axis < model.dimension(); axis++) {
      AxisFunctions functions = modes.axes().get(axis);
      AxisRule rule =
          AxisRule.of(
              functions.network(),
              axis,
              model.extent().axes().get(axis),
              forms.axes().get(axis),
              ACCURACY);
      unresolved += rule.error();
      matrices.add(functions.matrices(forms.axes().get(axis), rule));
    }
    Dense image =
        ProductMultiplier.times(forms.stiffness(), matrices, modes.products(), vectors, arena);
    return new FunctionImage(image, unresolved, part.slack());
  }
}
