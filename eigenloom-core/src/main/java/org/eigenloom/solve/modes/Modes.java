package org.eigenloom.solve.modes;

import java.util.function.Consumer;
import org.eigenloom.problem.model.Model;

/** Orthonormal eigenfunctions that can be evaluated anywhere, from any thread. */
public interface Modes {

  /**
   * Values and derivatives as {@code [order][mode][point]}, where order 0 is the value and order 1
   * + i the derivative along axis i. With m components, each order takes m such entries. All are
   * zero outside the domain.
   *
   * @param real the real parts
   * @param imaginary the imaginary parts; an empty array for a real problem
   * @param inside whether each point lies in the part of the domain that the basis covers
   */
  record Values(double[][][] real, double[][][] imaginary, boolean[] inside) {}

  /** The modes at quadrature points {@code [axis][point]} with their weights and density. */
  record Tile(double[][] points, double[] weights, double[] density, Values values) {}

  /** Returns the number of eigenfunctions. */
  int count();

  /** Evaluates all modes at points given as {@code points[axis][index]}. */
  Values evaluate(double[][] points);

  /** Hands over, in a fixed order, the tiles of a rule that is finer than the solve's. */
  void integrate(Model model, Consumer<Tile> consumer);
}
