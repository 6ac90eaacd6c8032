package org.eigenloom.solve.adaptive;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.operator.Coefficients;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * An example of a new equation: -Laplace u + V u + C u = lambda u for two components, with the
 * constant Hermitian matrix C = [d, c exp(i p); c exp(-i p), -d].
 *
 * @param potential V
 * @param detuning d
 * @param coupling c
 * @param phase p, which is 0 for a real matrix
 */
public record CoupledChannels(Expression potential, double detuning, double coupling, double phase)
    implements Operator {

  @Override
  public int components() {
    return 2;
  }

  @Override
  public boolean isComplex() {
    return phase != 0;
  }

  @Override
  public List<Expression> formulas() {
    return List.of(potential);
  }

  /** No energy is lower than with the lowest eigenvalue of C in its place. */
  @Override
  public ScalarOperator comparison() {
    Expression lowest = new Expression.Constant(-Math.hypot(detuning, coupling));
    return ScalarOperator.LAPLACIAN.withPotential(
        Expression.call(Operation.ADD, potential, lowest));
  }

  @Override
  public Coefficients at(double[][] points) {
    return new Sampled(this, potential.evaluate(points));
  }

  /** The coefficients at n points. A block of a table has n rows for each of the two components. */
  private record Sampled(CoupledChannels c, double[] potential) implements Coefficients {

    @Override
    public void addForms(Forms forms, double[] weights, Dense table) {
      int n = weights.length;
      double[] both = Vectors.repeated(weights, 2);
      for (int row = 2 * n; row < table.rows(); row += 2 * n) {
        Forms.addWeighted(forms.kinetic(), both, table.rowBlock(row, 2 * n));
      }
      Forms.addWeighted(forms.mass(), both, table.rowBlock(0, 2 * n));
      Dense u = table.rowBlock(0, n);
      Dense v = table.rowBlock(n, n);
      Forms.addWeighted(forms.potential(), Vectors.product(weights, plus(c.detuning)), u);
      Forms.addWeighted(forms.potential(), Vectors.product(weights, plus(-c.detuning)), v);
      try (Arena arena = new Arena()) {
        Dense turned = v.scaledRows(weights, arena).turned(c.phase, arena);
        forms.potential().gemm(c.coupling, u, Op.T, turned, Op.N, 1);
        forms.potential().gemm(c.coupling, turned, Op.T, u, Op.N, 1);
      }
    }

    @Override
    public Dense flux(double[][] vectors, double[] factors, Dense table, Arena arena) {
      int rows = 2 * factors.length;
      Dense flux = Dense.zeros(rows, table.columns(), table.isComplex(), arena);
      for (int axis = 0; axis < vectors.length; axis++) {
        double[] along = Vectors.repeated(Vectors.product(vectors[axis], factors), 2);
        flux.add(1, table.rowBlock((1 + axis) * rows, rows).scaledRows(along, arena));
      }
      return flux;
    }

    @Override
    public double[] symbol(double[][] vectors) {
      double[] squares = new double[potential.length];
      for (double[] along : vectors) {
        squares = Vectors.step(squares, 1, Vectors.product(along, along));
      }
      return squares;
    }

    @Override
    public double[][] principalPart() {
      return new double[][] {Vectors.filled(potential.length, 1)};
    }

    @Override
    public double[][] lowerOrderPart(double eigenvalue) {
      return new double[][] {
        plus(c.detuning - eigenvalue),
        plus(-c.detuning - eigenvalue),
        Vectors.filled(potential.length, c.coupling)
      };
    }

    private double[] plus(double constant) {
      return Arrays.stream(potential).map(value -> value + constant).toArray();
    }
  }
}
