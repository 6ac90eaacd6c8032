package org.eigenloom.problem.operator;

import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.text.BadInput;

/**
 * An elliptic operator in one material, as the Hermitian forms of its weak formulation. Assembly
 * and the error estimate see an equation only through this interface and {@link Coefficients}. The
 * analysis and the layouts see only its {@link #formulas} and its {@link #comparison} operator.
 */
public interface Operator {
  /** Returns the number of components of the unknown function. */
  int components();

  /** Returns whether the forms are complex Hermitian. Otherwise they are real and symmetric. */
  boolean isComplex();

  /** Returns all coefficients as formulas. Patches follow their jumps and singular points. */
  List<Expression> formulas();

  /**
   * Returns a scalar operator whose energy is nowhere higher, and which is singular in the same
   * way. It tells where states can live, how fast they decay, and how they behave at corners.
   */
  ScalarOperator comparison();

  /**
   * Evaluates the coefficients at points inside the domain, given as {@code points[axis][index]}.
   *
   * @throws BadInput if they are not finite there, or the operator is not elliptic
   */
  Coefficients at(double[][] points);

  /** Evaluates what a flux needs, at points where the principal part may degenerate. */
  default Coefficients onFace(double[][] points) {
    return at(points);
  }

  /** Evaluates the right-hand side of a source problem, which has one component. */
  default double[] sourceAt(double[][] points) {
    return new double[points[0].length];
  }
}
