package org.eigenloom.assembly.product;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Polynomial;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.operator.ProductForms;
import org.eigenloom.problem.operator.ProductForms.FormTerm;
import org.eigenloom.space.product.AxisMatrix;
import org.eigenloom.space.product.TrainedAxis;

/**
 * A problem's forms in the trained functions of its axes. The mass is scaled so that the lowest
 * product has norm 1, and energies are measured from that product's.
 */
public final class ProductOperator {
  private final ProductForms forms;
  private final List<TrainedAxis> axes;
  private final FormFactors factors;
  private final double norm;
  private final double origin;
  private final TermTree stiffness;
  private final TermTree mass;

  /** Factorises the forms. */
  public ProductOperator(ProductForms forms, List<TrainedAxis> axes) {
    this.forms = forms;
    this.axes = axes;
    List<List<AxisMatrix>> matrices = new ArrayList<>();
    for (TrainedAxis axis : axes) {
      matrices.add(axis.matrices());
    }
    factors = new FormFactors(matrices);
    norm = first(forms.mass());
    origin = first(forms.stiffness()) / norm;
    Polynomial masses = factors.polynomial(forms.mass(), norm);
    mass = factors.tree(masses);
    stiffness = factors.tree(factors.polynomial(forms.stiffness(), norm).add(-origin, masses));
  }

  private double first(List<FormTerm> terms) {
    double sum = 0;
    for (FormTerm term : terms) {
      double product = term.coefficient();
      for (int k = 0; k < term.axes().length; k++) {
        product *= factors.matrix(term, k).diagonal(0);
      }
      sum += product;
    }
    return sum;
  }

  /** Returns the same forms in other functions. */
  public ProductOperator on(List<TrainedAxis> others) {
    return new ProductOperator(forms, others);
  }

  /** Returns the axes. */
  public List<TrainedAxis> axes() {
    return axes;
  }

  /** Returns the energy of the lowest product, from which all others are measured. */
  public double origin() {
    return origin;
  }

  /** Returns the squared norm that the lowest product has before the mass is scaled. */
  public double norm() {
    return norm;
  }

  TermTree stiffness() {
    return stiffness;
  }

  TermTree mass() {
    return mass;
  }

  /** Returns how often a product with the stiffness passes over a vector. */
  public double passes() {
    return stiffness.cost(Vectors.filled(axes.size(), 1));
  }

  /**
   * Returns the sum of the magnitudes of the terms in a product's energy, of which rounding is a
   * share.
   */
  public double magnitude(int[] index, double eigenvalue) {
    return magnitude(forms.stiffness(), index)
        + Math.abs(eigenvalue) * magnitude(forms.mass(), index);
  }

  /** Returns how far the approximation of the coefficients may have moved a product's energy. */
  public double slack(int[] index, double eigenvalue) {
    return magnitude(forms.stiffnessSlack(), index)
        + Math.abs(eigenvalue) * magnitude(forms.massSlack(), index);
  }

  /** A factor's neighbouring entry counts too, since an odd one has none on the diagonal. */
  private double magnitude(List<FormTerm> terms, int[] index) {
    double sum = 0;
    for (FormTerm term : terms) {
      double product = Math.abs(term.coefficient());
      for (int k = 0; k < term.axes().length; k++) {
        AxisMatrix matrix = factors.matrix(term, k);
        int own = index[term.axes()[k]];
        product *=
            Math.sqrt(
                matrix.square(own, own) + matrix.square(Math.min(own + 1, matrix.size() - 1), own));
      }
      sum += product;
    }
    return sum / norm;
  }
}
