package org.eigenloom.problem.operator;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Simplifier;

/**
 * The operator of -(grad - i A)' a (grad - i A) u + V u = lambda rho u, with units and mass already
 * folded in.
 *
 * @param key the problem-file table that states it: {@code equation} or {@code region[2]}
 * @param diffusion a: one entry for a scalar, or the d x d entries of a matrix, row by row
 * @param potential V
 * @param density rho
 * @param vectorPotential A: d entries, or none
 * @param source f, which takes the place of lambda rho u in a source problem, and is otherwise 0
 */
public record ScalarOperator(
    String key,
    List<Expression> diffusion,
    Expression potential,
    Expression density,
    List<Expression> vectorPotential,
    Expression source)
    implements Operator {
  private static final Expression ONE = new Expression.Constant(1);

  /** The negative Laplacian, which holds where nothing else is stated. */
  public static final ScalarOperator LAPLACIAN =
      new ScalarOperator("", List.of(ONE), new Expression.Constant(0), ONE, List.of());

  /** Makes an operator without a source. */
  public ScalarOperator(
      String key,
      List<Expression> diffusion,
      Expression potential,
      Expression density,
      List<Expression> vectorPotential) {
    this(key, diffusion, potential, density, vectorPotential, new Expression.Constant(0));
  }

  @Override
  public double[] sourceAt(double[][] points) {
    return FiniteValues.of(source, points, key + ".source", "source");
  }

  @Override
  public int components() {
    return 1;
  }

  @Override
  public boolean isComplex() {
    return !vectorPotential.isEmpty();
  }

  @Override
  public List<Expression> formulas() {
    List<Expression> formulas = new ArrayList<>(List.of(potential, density));
    formulas.addAll(diffusion);
    formulas.addAll(vectorPotential);
    if (!Simplifier.is(source, 0)) {
      formulas.add(source);
    }
    return formulas;
  }

  @Override
  public ScalarOperator comparison() {
    return this;
  }

  @Override
  public ScalarCoefficients at(double[][] points) {
    return new ScalarCoefficients(
            finite(diffusion, points, "diffusion"),
            FiniteValues.of(potential, points, key + ".potential", "potential"),
            FiniteValues.of(density, points, key + ".density", "density"),
            finite(vectorPotential, points, "vector_potential"))
        .requireElliptic(key, points);
  }

  @Override
  public ScalarCoefficients onFace(double[][] points) {
    return new ScalarCoefficients(
        finite(diffusion, points, "diffusion"),
        new double[0],
        new double[0],
        finite(vectorPotential, points, "vector_potential"));
  }

  /** Evaluates the coefficients without a check, as far out where formulas may overflow. */
  public ScalarCoefficients sample(double[][] points) {
    return new ScalarCoefficients(
        values(diffusion, points),
        potential.evaluate(points),
        density.evaluate(points),
        values(vectorPotential, points));
  }

  private static double[][] values(List<Expression> entries, double[][] points) {
    double[][] values = new double[entries.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = entries.get(i).evaluate(points);
    }
    return values;
  }

  private double[][] finite(List<Expression> entries, double[][] points, String name) {
    double[][] values = new double[entries.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = FiniteValues.of(entries.get(i), points, key + "." + name, name.replace('_', ' '));
    }
    return values;
  }

  /** Returns an entry of the diffusion, as a matrix in so many dimensions. */
  public Expression diffusion(int row, int column, int dimension) {
    if (isIsotropic()) {
      return row == column ? diffusion.get(0) : new Expression.Constant(0);
    }
    return diffusion.get(row * dimension + column);
  }

  /** Returns an entry of a / rho at a point. */
  public double diffusivity(int row, int column, double[] point) {
    return diffusion(row, column, point.length).at(point) / density.at(point);
  }

  /** Returns whether the diffusion is a scalar. */
  public boolean isIsotropic() {
    return diffusion.size() == 1;
  }

  /** Returns whether the diffusion or the density varies. */
  public boolean isWeighted() {
    return !(density instanceof Expression.Constant && ExpressionTrees.areConstant(diffusion));
  }

  /** Returns this operator without its source. */
  public ScalarOperator withoutSource() {
    return new ScalarOperator(key, diffusion, potential, density, vectorPotential);
  }

  /** Returns this operator with another potential. */
  public ScalarOperator withPotential(Expression other) {
    return new ScalarOperator(key, diffusion, other, density, vectorPotential, source);
  }

  /** Returns this operator with another vector potential, or with none. */
  public ScalarOperator withVectorPotential(List<Expression> other) {
    return new ScalarOperator(key, diffusion, potential, density, other, source);
  }
}
