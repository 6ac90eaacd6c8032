package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.formula.ProductExpansion;
import org.eigenloom.core.formula.ProductSum;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.AxisForm.FormKind;
import org.eigenloom.problem.operator.ProductForms;
import org.eigenloom.problem.operator.ProductForms.FormPart;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * The weak form of a scalar problem on a box, with every coefficient expanded into a sum of
 * products.
 *
 * <p>With D = (v, f u'), a mixed term of the diffusion is D (x) D' + D' (x) D on its two axes. That
 * is half of S (x) S - K (x) K, for the symmetric and skew parts S = D + D' and K = D - D'. A
 * vector potential adds i (a A) . (v grad u - u grad v) and (A . a A) v u.
 */
public final class ExpandedProblem {
  private final Model model;
  private final ProductExpansion expansion;
  private final List<FormPart> stiffness = new ArrayList<>();
  private final List<ProductSum> diffusion = new ArrayList<>();
  private final ProductSum potential;
  private final FormPart mass;

  /** Expands a problem. */
  public ExpandedProblem(Model model) {
    this.model = model;
    expansion = new ProductExpansion(CoordinateDescent.anywhere((Extent.Box) model.extent()));
    ScalarOperator operator = model.scalar();
    potential = add("equation.potential", operator.potential(), Map.of());
    mass = new FormPart("equation.density", expansion.expand(operator.density()), Map.of(), 0);
    for (int axis = 0; axis < model.dimension(); axis++) {
      addDiffusion(operator, axis);
      if (operator.isComplex()) {
        addField(operator, axis);
      }
      addWall(2 * axis, FormKind.LOW_WALL);
      addWall(2 * axis + 1, FormKind.HIGH_WALL);
    }
  }

  private ProductSum add(String key, Expression function, Map<Integer, FormKind> kinds) {
    ProductSum sum = expansion.expand(function);
    stiffness.add(new FormPart(key, sum, kinds, 0));
    return sum;
  }

  private void addDiffusion(ScalarOperator operator, int axis) {
    String key = "equation.diffusion";
    int d = model.dimension();
    diffusion.add(add(key, operator.diffusion(axis, axis, d), Map.of(axis, FormKind.STIFFNESS)));
    for (int other = 0; other < axis; other++) {
      Expression half = Formulas.times(Formulas.number(0.5), operator.diffusion(axis, other, d));
      if (!Simplifier.is(half, 0)) {
        add(key, half, Map.of(axis, FormKind.SYMMETRIC, other, FormKind.SYMMETRIC));
        // A complex problem takes i K, whose means are real.
        FormKind odd = model.isComplex() ? FormKind.CURRENT : FormKind.SKEW;
        add(
            key,
            Formulas.times(Formulas.number(model.isComplex() ? 1 : -1), half),
            Map.of(axis, odd, other, odd));
      }
    }
  }

  private void addField(ScalarOperator operator, int axis) {
    String key = "equation.vector_potential";
    Expression flow = Formulas.number(0);
    for (int other = 0; other < model.dimension(); other++) {
      flow =
          Formulas.plus(
              flow,
              Formulas.times(
                  operator.diffusion(axis, other, model.dimension()),
                  operator.vectorPotential().get(other)));
    }
    add(key, flow, Map.of(axis, FormKind.CURRENT));
    add(key, Formulas.times(operator.vectorPotential().get(axis), flow), Map.of());
  }

  private void addWall(int face, FormKind kind) {
    double place = ((Extent.Box) model.extent()).position(face);
    if (model.conditions().get(face) instanceof Condition.Robin robin && Double.isFinite(place)) {
      Expression onWall =
          ExpressionTrees.substituted(
              robin.coefficient(),
              axis -> axis == face / 2 ? Formulas.number(place) : new Expression.Coordinate(axis));
      add("boundary", onWall, Map.of(face / 2, kind));
    }
  }

  /** Returns the problem. */
  public Model model() {
    return model;
  }

  /** Returns whether the axes are coupled otherwise than by the potential. */
  public boolean hasKineticCoupling() {
    boolean coupled = model.scalar().isComplex();
    for (FormPart part : parts().subList(1, stiffness.size() + 1)) {
      coupled |= part.kinds().size() > 1 || !part.function().coupling().terms().isEmpty();
    }
    return coupled;
  }

  /** Returns the potential. */
  public ProductSum potential() {
    return potential;
  }

  /** Returns the density. */
  public ProductSum density() {
    return mass.function();
  }

  /** Returns the diffusion along an axis. */
  public ProductSum diffusion(int axis) {
    return diffusion.get(axis);
  }

  /** Returns the parts of the stiffness, and last the mass. */
  public List<FormPart> parts() {
    List<FormPart> parts = new ArrayList<>(stiffness);
    parts.add(mass);
    return parts;
  }

  /** Returns the expansion that has numbered the factors. */
  public ProductExpansion expansion() {
    return expansion;
  }

  /** Returns the forms, with each part replaced by one whose factors have one axis each. */
  public ProductForms forms(UnaryOperator<FormPart> separated) {
    List<FormPart> parts = parts();
    parts.replaceAll(separated);
    return ProductForms.of(
        model.dimension(), parts.subList(0, stiffness.size()), parts.get(stiffness.size()));
  }
}
