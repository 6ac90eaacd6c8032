package org.eigenloom.space.product;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;

/**
 * Coefficients of the first so many products of a set, on the heap.
 *
 * @param rows how many products
 * @param real the real parts, vector after vector
 * @param imaginary the imaginary parts, or none
 */
public record ProductVectors(int rows, double[] real, double[] imaginary) {
  /** Squares that differ by less than this share are equal by symmetry. */
  private static final double TIE = 1e-4;

  /** Copies some columns. */
  public static ProductVectors of(Dense vectors) {
    return new ProductVectors(
        vectors.rows(),
        vectors.real().toArray(),
        vectors.isComplex() ? vectors.requireImaginary().toArray() : new double[0]);
  }

  /** Returns some vectors side by side, filled up with zeros to so many rows. */
  public static Dense joined(List<ProductVectors> parts, int rows, boolean complex, Arena arena) {
    int columns = 0;
    for (ProductVectors part : parts) {
      columns += part.count();
    }
    Dense all = Dense.zeros(rows, columns, complex, arena);
    for (int k = 0, first = 0; k < parts.size(); first += parts.get(k++).count()) {
      all.block(0, first, parts.get(k).rows, parts.get(k).count())
          .copyFrom(parts.get(k).dense(arena));
    }
    return all;
  }

  /** Returns the number of vectors. */
  public int count() {
    return real.length / rows;
  }

  /** Returns them as columns. */
  public Dense dense(Arena arena) {
    return new Dense(
        arena.of(rows, count(), real),
        imaginary.length == 0 ? null : arena.of(rows, count(), imaginary));
  }

  /** Returns the vectors with these indices. */
  public ProductVectors select(int... indices) {
    return new ProductVectors(
        rows,
        Vectors.columns(real, rows, count(), indices),
        Vectors.columns(imaginary, rows, count(), indices));
  }

  /** Adds to another set those of the vectors' own products that have a share of some vector. */
  public void addSignificant(double share, ProductSet own, ProductSet other) {
    for (int vector = 0; vector < count(); vector++) {
      double[] squares = squares(vector);
      double least = share * Vectors.sum(squares);
      for (int product = 0; product < rows; product++) {
        if (squares[product] >= least) {
          other.addWithLower(own.indices(product));
        }
      }
    }
  }

  /**
   * Returns the vectors on another set than their own, with zeros for the products that are new.
   */
  public ProductVectors on(ProductSet own, ProductSet other) {
    int size = other.size();
    ProductVectors moved =
        new ProductVectors(
            size,
            new double[size * count()],
            new double[imaginary.length == 0 ? 0 : size * count()]);
    for (int product = 0; product < size; product++) {
      int row = own.find(other.key(product));
      for (int vector = 0; row != ProductSet.ABSENT && vector < count(); vector++) {
        moved.real[vector * size + product] = real[vector * rows + row];
        if (imaginary.length > 0) {
          moved.imaginary[vector * size + product] = imaginary[vector * rows + row];
        }
      }
    }
    return moved;
  }

  /** Returns the squared magnitudes of one vector's coefficients. */
  public double[] squares(int vector) {
    double[] squares = new double[rows];
    for (int i = 0, at = vector * rows; i < rows; i++, at++) {
      squares[i] =
          real[at] * real[at] + (imaginary.length == 0 ? 0 : imaginary[at] * imaginary[at]);
    }
    return squares;
  }

  /** Returns the product that has a vector's largest coefficient. */
  public int leading(int vector) {
    return largest(squares(vector));
  }

  /** Returns the index of the largest of some squares; the first, if some tie. */
  public static int largest(double[] squares) {
    int leading = 0;
    for (int i = 1; i < squares.length; i++) {
      leading = squares[i] > (1 + TIE) * squares[leading] ? i : leading;
    }
    return leading;
  }
}
