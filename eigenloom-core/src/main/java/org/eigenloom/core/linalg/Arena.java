package org.eigenloom.core.linalg;

import java.util.ArrayList;
import java.util.List;

/**
 * The owner of off-heap matrices, which it frees when it is closed. A matrix must not be used after
 * that. Several threads may allocate at once.
 */
public final class Arena implements AutoCloseable {

  private final List<NativeBlock> blocks = new ArrayList<>();
  private long bytes;
  private boolean open = true;

  /** Opens an empty arena. */
  public Arena() {

    NativeLibraries.require();
    BlasThreads.confine();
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
    Deadline.checkIfSet();
    long entries = Math.max(1, (long) rows * columns);
    if (entries > NativeBlock.MOST_ENTRIES && Deadline.current().isSet()) {
      throw new LimitReached("One matrix would need more than the 2 GB that a matrix can have.");
    }
    if (rows < 0 || columns < 0 || entries > NativeBlock.MOST_ENTRIES) {
      throw new IllegalArgumentException("No matrix can be " + rows + " x " + columns);
    }
    MemoryBudget.requireRoom(Double.BYTES * entries);
    NativeBlock block = NativeBlock.take((int) entries, cleared);
    MemoryBudget.count(Double.BYTES * entries);
    synchronized (blocks) {
      bytes += Double.BYTES * entries;
      blocks.add(block);
    }
    return new Matrix(block.entries().slice(0, (int) entries), rows, columns, Math.max(1, rows));
  }

  @Override
  public void close() {
    synchronized (blocks) {
      NativeBlock.release(blocks);
      blocks.clear();
      MemoryBudget.count(-bytes);
      bytes = 0;
      if (open) {
        open = false;
        BlasThreads.release();
      }
    }
  }
}
