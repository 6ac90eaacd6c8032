package org.eigenloom.core.linalg;

import java.nio.DoubleBuffer;
import org.eigenloom.core.linalg.Blas.Op;

/**
 * A mutable column-major matrix off the heap, or a view of a block of one. Loops over entries are
 * fastest on a column copied to an array with {@link #read} and put back with {@link #write}.
 */
public final class Matrix {
  private final DoubleBuffer data;
  private final int rows;
  private final int columns;
  private final int stride;

  Matrix(DoubleBuffer data, int rows, int columns, int stride) {
    this.data = data;
    this.rows = rows;
    this.columns = columns;
    this.stride = stride;
  }

  DoubleBuffer data() {
    return data;
  }

  int stride() {
    return stride;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns an entry. */
  public double get(int row, int column) {
    return data.get(row + column * stride);
  }

  /** Sets an entry. */
  public void set(int row, int column, double value) {
    data.put(row + column * stride, value);
  }

  /** Returns a view of a block that shares this matrix's entries. */
  public Matrix block(int row, int column, int height, int width) {
    if ((row | column | height | width) < 0 || row + height > rows || column + width > columns) {
      throw new IndexOutOfBoundsException(
          height + " x " + width + " at (" + row + ", " + column + ") of " + this);
    }
    int start = height == 0 || width == 0 ? 0 : row + column * stride;
    return new Matrix(data.slice(start, data.capacity() - start), height, width, stride);
  }

  /** Returns a view of consecutive rows. */
  public Matrix rowBlock(int first, int count) {
    return block(first, 0, count, columns);
  }

  /** Returns a view of consecutive columns. */
  public Matrix columnBlock(int first, int count) {
    return block(0, first, rows, count);
  }

  /** Returns a view of a compact matrix's leading entries in another shape. */
  public Matrix reshape(int height, int width) {
    if ((columns > 1 && stride != rows) || (long) height * width > (long) rows * columns) {
      throw new IllegalArgumentException(this + " cannot be " + height + " x " + width);
    }
    return new Matrix(data, height, width, Math.max(1, height));
  }

  /** Copies a column into the start of an array. */
  public void read(int column, double[] target) {
    data.get(column * stride, target, 0, rows);
  }

  /** Copies part of a column into the start of an array. */
  public void read(int row, int column, double[] target, int length) {
    data.get(row + column * stride, target, 0, length);
  }

  /** Copies a block into the start of an array, column after column. */
  public void read(int row, int column, int height, int width, double[] target) {
    int run = height == stride ? height * width : height;
    for (int done = 0, j = column; done < height * width; done += run, j++) {
      data.get(row + j * stride, target, done, run);
    }
  }

  /** Overwrites a column with the start of an array. */
  public void write(int column, double[] source) {
    data.put(column * stride, source, 0, rows);
  }

  /** Overwrites part of a column with the start of an array. */
  public void write(int row, int column, double[] source, int length) {
    data.put(row + column * stride, source, 0, length);
  }

  /** Overwrites a block with the start of an array, column after column. */
  public void write(int row, int column, int height, int width, double[] source) {
    int run = height == stride ? height * width : height;
    for (int done = 0, j = column; done < height * width; done += run, j++) {
      data.put(row + j * stride, source, done, run);
    }
  }

  /** Returns a new array with a column's entries. */
  public double[] column(int column) {
    double[] entries = new double[rows];
    read(column, entries);
    return entries;
  }

  /** Returns a new array with all entries, column after column. */
  public double[] toArray() {
    double[] entries = new double[rows * columns];
    for (int j = 0; j < columns && rows > 0; j++) {
      data.get(j * stride, entries, j * rows, rows);
    }
    return entries;
  }

  /** Overwrites this matrix with another of the same shape. */
  public void copyFrom(Matrix source) {
    requireShape(source.rows, source.columns);
    if (stride == rows && source.stride == rows) {
      data.put(0, source.data, 0, rows * columns);
      return;
    }
    for (int j = 0; j < columns && rows > 0; j++) {
      data.put(j * stride, source.data, j * source.stride, rows);
    }
  }

  /** Sets every entry. */
  public void fill(double value) {
    double[] column = Vectors.filled(rows, value);
    for (int j = 0; j < columns && rows > 0; j++) {
      write(j, column);
    }
  }

  void requireShape(int height, int width) {
    if (rows != height || columns != width) {
      throw new IllegalArgumentException(this + " should be " + height + " x " + width);
    }
  }

  @Override
  public String toString() {
    return "matrix " + rows + " x " + columns;
  }

  /** Returns this matrix times another, as a new one. */
  public Matrix times(Matrix other, Arena arena) {
    return Blas.product(this, Op.N, other, Op.N, arena);
  }

  /** Returns this matrix's transpose times another, as a new one. */
  public Matrix adjointTimes(Matrix other, Arena arena) {
    return Blas.product(this, Op.T, other, Op.N, arena);
  }

  /** Sets this matrix to alpha a b + beta times itself. */
  public void gemm(double alpha, Matrix a, Matrix b, double beta) {
    Blas.gemm(alpha, a, Op.N, b, Op.N, beta, this);
  }
}
