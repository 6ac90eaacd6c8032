package org.eigenloom.assembly.product;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.MatrixFreePencil;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.space.product.AxisMatrix;
import org.eigenloom.space.product.ProductSet;

/** An operator projected on a downward-closed set of products. */
public final class ProductPencil implements MatrixFreePencil {

  /** So many real vectors cost no more than one. */
  public static final int BLOCK = Fibres.LANES;

  private final ProductOperator operator;
  private final ProductSet set;
  private final boolean complex;
  private final SetKernel kernel;
  private final double[] stiffnessDiagonal;
  private final double[] massDiagonal;

  /** Prepares a set, which must not grow afterwards, for vectors on its first so many products. */
  public ProductPencil(ProductOperator operator, ProductSet set, int inner, boolean complex) {
    this.operator = operator;
    this.set = set;
    this.complex = complex;
    int size = set.size();
    kernel = new SetKernel(set, inner, complex);
    stiffnessDiagonal = new double[size];
    massDiagonal = new double[size];
    int parts = Parallel.threads(size * operator.passes());
    Parallel.forEach(
        parts,
        part -> {
          for (int product = part * size / parts; product < (part + 1L) * size / parts; product++) {
            stiffnessDiagonal[product] = operator.stiffness().diagonal(set, product);
            massDiagonal[product] = operator.mass().diagonal(set, product);
          }
        });
  }

  /** Returns the set. */
  public ProductSet set() {
    return set;
  }

  /** Returns about how many multiplications the products with this pencil have taken so far. */
  public double work() {
    return kernel.work();
  }

  @Override
  public int size() {
    return set.size();
  }

  @Override
  public boolean isComplex() {
    return complex;
  }

  @Override
  public boolean hasMass() {
    return !operator.mass().isConstant();
  }

  @Override
  public double[] stiffnessDiagonal() {
    return stiffnessDiagonal;
  }

  @Override
  public double[] massDiagonal() {
    return massDiagonal;
  }

  @Override
  public Dense stiffnessTimes(Dense vectors, Arena arena) {
    return kernel.times(operator.stiffness(), vectors, arena);
  }

  @Override
  public Dense massTimes(Dense vectors, Arena arena) {
    return kernel.times(operator.mass(), vectors, arena);
  }

  /** Returns each vector's value of a quadratic form of one axis. */
  public double[] along(int axis, AxisMatrix form, Dense vectors) {
    try (Arena arena = new Arena()) {
      return vectors.dots(timesAlong(axis, form, vectors, arena));
    }
  }

  /** Returns a matrix of one axis, whose first entry is real, times some vectors. */
  public Dense timesAlong(int axis, AxisMatrix matrix, Dense vectors, Arena arena) {
    AxisOperator leaf = AxisOperator.of(axis, matrix);
    return kernel.times(
        new TermTree(leaf.shift(), List.of(leaf.centered()), List.of()), vectors, arena);
  }
}
