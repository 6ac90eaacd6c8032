package org.eigenloom.assembly.product;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.formula.Polynomial;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.problem.operator.ProductForms.FormTerm;
import org.eigenloom.space.product.AxisMatrix;

/**
 * Turns the terms of forms into polynomials in matrices of the axes, and those into trees.
 *
 * <p>A factor of a short product is split into its value for the lowest function and a rest. The
 * values join the terms of fewer axes, which become the mean field, so the longer terms hold only
 * the coupling that training could not remove.
 */
final class FormFactors {
  /** A product of n factors that are split has 2^n terms, so only those of up to so many are. */
  private static final int MOST_SPLIT = 4;

  /**
   * Entries below this share of a matrix's are rounding: among its first so many rows, and in all.
   */
  private static final double ROUNDING = 4e-15;

  private static final int FIRST_ROWS = 4;
  private static final double HIGH_ROUNDING = 1e-10;

  private final List<List<AxisMatrix>> matrices;
  private final List<AxisOperator> factors = new ArrayList<>();
  private final Map<List<Integer>, Polynomial> known = new HashMap<>();

  /** Takes the matrix of each form of each axis. */
  FormFactors(List<List<AxisMatrix>> matrices) {
    this.matrices = matrices;
  }

  /** Returns the matrix of a term's k-th factor. */
  AxisMatrix matrix(FormTerm term, int k) {
    return matrices.get(term.axes()[k]).get(term.forms()[k]);
  }

  /** Factorises a polynomial that these factors have made. */
  TermTree tree(Polynomial terms) {
    return TermTree.of(terms, factors);
  }

  /** Returns the sum of some terms, over a norm. */
  Polynomial polynomial(List<FormTerm> terms, double norm) {
    Polynomial sum = new Polynomial();
    for (FormTerm term : terms) {
      Parallel.checkInterrupted();
      int varying = 0;
      for (int k = 0; k < term.axes().length; k++) {
        varying += factor(term, k, true).isConstant() ? 0 : 1;
      }
      Polynomial product = Polynomial.of(term.coefficient() / norm);
      for (int k = 0; k < term.axes().length; k++) {
        product = product.times(factor(term, k, varying <= MOST_SPLIT));
      }
      sum.add(1, product);
    }
    return sum;
  }

  /** Returns a term's factor as a polynomial in the matrices of the tree. */
  private Polynomial factor(FormTerm term, int k, boolean split) {
    return known.computeIfAbsent(
        List.of(term.axes()[k], term.forms()[k], split ? 1 : 0),
        key -> {
          AxisMatrix matrix = matrix(term, k);
          AxisOperator whole = AxisOperator.of(term.axes()[k], matrix);
          double size = matrix.largest(FIRST_ROWS);
          if (whole.rest().largest(FIRST_ROWS) <= ROUNDING * size
              && whole.rest().largest(matrix.size()) <= HIGH_ROUNDING * size) {
            return Polynomial.of(whole.shift());
          }
          factors.add(split ? whole.centered() : whole.factored(matrix));
          boolean shifted = split && Math.abs(whole.shift()) > ROUNDING * matrix.largest(2);
          return Polynomial.of(1, factors.size() - 1)
              .add(shifted ? whole.shift() : 0, Polynomial.of(1));
        });
  }
}
