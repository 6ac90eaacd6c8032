package org.eigenloom.linalg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.Pointer;

/**
 * The owner of off-heap matrices, which it frees when it is closed. A matrix must not be used after
 * that. Several threads may allocate at once.
 */
public final class Arena implements AutoCloseable {
  /** The most entries of one matrix: a buffer is indexed by bytes in an int. */
  public static final long MOST_ENTRIES = Integer.MAX_VALUE / Double.BYTES;

  private static final Arena COLLECTED = new Arena(true);

  private final List<Pointer> blocks = new ArrayList<>();

  private final boolean collected;

  /** Opens an empty arena. */
  public Arena() {
    this(false);
    Natives.require();
  }

  private Arena(boolean collected) {
    this.collected = collected;
  }

  /** Returns the arena for small, long-lived tables, which the garbage collector frees. */
  public static Arena collected() {
    Natives.require();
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
    long bytes = entries * Double.BYTES;
    ByteBuffer buffer = collected ? ByteBuffer.allocateDirect((int) bytes) : own(bytes, cleared);
    return new Matrix(
        buffer.order(ByteOrder.nativeOrder()).asDoubleBuffer(), rows, columns, Math.max(1, rows));
  }

  private ByteBuffer own(long bytes, boolean cleared) {
    Pointer block = cleared ? Pointer.calloc(bytes, 1) : Pointer.malloc(bytes);
    if (Pointer.isNull(block)) {
      throw new OutOfMemoryError("No room for a matrix of " + bytes + " bytes");
    }
    synchronized (blocks) {
      blocks.add(block);
    }
    return block.capacity(bytes).asByteBuffer();
  }

  @Override
  public void close() {
    synchronized (blocks) {
      for (Pointer block : blocks) {
        Pointer.free(block);
      }
      blocks.clear();
    }
  }
}
