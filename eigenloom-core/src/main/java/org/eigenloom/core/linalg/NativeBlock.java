package org.eigenloom.core.linalg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Native memory for one matrix. Blocks that are given back are kept for reuse, up to a fixed total,
 * because the C library would return them to the system and every page would fault again.
 */
final class NativeBlock {
  /** A cache line, and the widest vector. */
  private static final int ALIGNMENT = 64;

  /** The most entries of a block: a buffer is indexed by bytes in an int. */
  static final int MOST_ENTRIES = (Integer.MAX_VALUE - ALIGNMENT) / Double.BYTES;

  /** No more entries than these, 96 MB, are kept in all. */
  private static final int MOST_KEPT = 12 << 20;

  /** Larger blocks, of over 24 MB, are not kept: the work on them dwarfs their faults. */
  private static final int LARGEST_KEPT = 3 << 20;

  /** Sizes are rounded up to one of 2^this steps between powers of two. */
  private static final int STEP_BITS = 2;

  private static final int SMALLEST = 64;

  private static final List<ArrayDeque<NativeBlock>> SPARE = new ArrayList<>();
  private static int kept;

  private final Pointer memory;
  private final DoubleBuffer entries;

  private NativeBlock(int size, boolean cleared) {
    long bytes = (long) size * Double.BYTES + ALIGNMENT;
    memory = cleared ? Pointer.calloc(bytes, 1) : Pointer.malloc(bytes);
    if (Pointer.isNull(memory)) {
      throw new OutOfMemoryError("No room for a matrix of " + bytes + " bytes");
    }
    ByteBuffer buffer = memory.capacity(bytes).asByteBuffer();
    int offset = (int) (-memory.address() & (ALIGNMENT - 1));
    entries =
        buffer.slice(offset, size * Double.BYTES).order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }

  /** Returns a block of at least so many entries, which are zero if it is to be cleared. */
  static NativeBlock take(int size, boolean cleared) {
    if (size > LARGEST_KEPT) {
      return new NativeBlock(size, cleared);
    }
    int step = Integer.highestOneBit(Math.max(SMALLEST, size)) >> STEP_BITS;
    int rounded = (Math.max(SMALLEST, size) + step - 1) / step * step;
    NativeBlock block = spare(rounded);
    if (block == null) {
      return new NativeBlock(rounded, cleared);
    }
    if (cleared) {
      Pointer.memset(block.memory, 0, (long) size * Double.BYTES + ALIGNMENT);
    }
    return block;
  }

  /** Gives blocks back. None may be used after that. */
  static void release(List<NativeBlock> blocks) {
    for (NativeBlock block : blocks) {
      if (block.entries.capacity() <= LARGEST_KEPT) {
        keep(block);
      } else {
        Pointer.free(block.memory);
      }
    }
  }

  DoubleBuffer entries() {
    return entries;
  }

  /** Returns how many entries are kept for reuse. */
  static synchronized int kept() {
    return kept;
  }

  private static synchronized @Nullable NativeBlock spare(int size) {
    NativeBlock block = shelf(size).pollLast();
    kept -= block == null ? 0 : size;
    return block;
  }

  private static synchronized void keep(NativeBlock block) {
    int size = block.entries.capacity();
    // Starting afresh also clears out the sizes that are no longer asked for.
    if (kept + size > MOST_KEPT) {
      for (ArrayDeque<NativeBlock> shelf : SPARE) {
        while (!shelf.isEmpty()) {
          Pointer.free(shelf.removeLast().memory);
        }
      }
      kept = 0;
    }
    shelf(size).addLast(block);
    kept += size;
  }

  private static ArrayDeque<NativeBlock> shelf(int size) {
    int shift = 31 - Integer.numberOfLeadingZeros(size) - STEP_BITS;
    int index = (shift << STEP_BITS) + (size >> shift);
    while (SPARE.size() <= index) {
      SPARE.add(new ArrayDeque<>());
    }
    return SPARE.get(index);
  }
}
