package org.eigenloom.core.linalg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The owner of off-heap matrices, which it frees when it is closed. A matrix must not be used after
 * that. Several threads may allocate at once.
 */
public final class Arena implements AutoCloseable {
  /** The most entries of one matrix: a buffer is indexed by bytes in an int. */
  public static final long MOST_ENTRIES = NativeBlock.MOST_ENTRIES;

  private static final Arena COLLECTED = new Arena(true);

  private final List<NativeBlock> blocks = new ArrayList<>();

  private final boolean collected;

  /** Opens an empty arena. */
  public Arena() {
    this(false);
    NativeLibraries.require();
  }

  private Arena(boolean collected) {
    this.collected = collected;
  }

  /** Returns the arena for small, long-lived tables, which the garbage collector frees. */
  public static Arena collected() {
    NativeLibraries.require();
    return COLLECTED;
  }

  /** Returns a matrix of zeros. */
  public Matrix zeros(int rows, int columns) {
    return allocate(rows, columns, true);
  }

  /** Returns a matrix whose entries are arbitrary until they are written. */
  public Matrix blank(int rows, int columns) {
    return allocate(rows, columns, false);
  }

  /** Returns a compact copy. */
  public Matrix copy(Matrix source) {
    Matrix copy = blank(source.rows(), source.columns());
    copy.copyFrom(source);
    return copy;
  }

  /** Returns a matrix with the given entries, column after column. */
  public Matrix of(int rows, int columns, double[] entries) {
    Matrix matrix = blank(rows, columns);
    matrix.data().put(0, entries, 0, rows * columns);
    return matrix;
  }

  /** Returns an identity matrix. */
  public Matrix identity(int size) {
    Matrix matrix = zeros(size, size);
    for (int i = 0; i < size; i++) {
      matrix.set(i, i, 1);
    }
    return matrix;
  }

  private Matrix allocate(int rows, int columns, boolean cleared) {
    long entries = Math.max(1, (long) rows * columns);
    if (rows < 0 || columns < 0 || entries > MOST_ENTRIES) {
      throw new IllegalArgumentException("No matrix can be " + rows + " x " + columns);
    }
    DoubleBuffer data =
        collected
            ? ByteBuffer.allocateDirect((int) entries * Double.BYTES)
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer()
            : own((int) entries, cleared);
    return new Matrix(data, rows, columns, Math.max(1, rows));
  }

  private DoubleBuffer own(int entries, boolean cleared) {
    NativeBlock block = NativeBlock.take(entries, cleared);
    synchronized (blocks) {
      blocks.add(block);
    }
    return block.entries().slice(0, entries);
  }

  @Override
  public void close() {
    synchronized (blocks) {
      NativeBlock.release(blocks);
      blocks.clear();
    }
  }
}
