package org.eigenloom.io.saved;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.io.file.Npy;

/** The long arrays of a saved solution, which lie end to end in one NumPy array. */
final class ArrayStore {
  private ArrayStore() {}

  /** Collects arrays. */
  static final class Sink {
    private final List<double[]> arrays = new ArrayList<>();
    private long size;

    /** Returns the table by which the manifest names an array. */
    ManifestDraft add(double[] values) {
      arrays.add(values);
      size += values.length;
      return new ManifestDraft().whole("start", size - values.length).whole("size", values.length);
    }

    long bytes() {
      return Npy.HEADER_BYTES + Double.BYTES * size;
    }

    void writeTo(OutputStream out) throws IOException {
      out.write(Npy.header(Npy.DOUBLE, Math.toIntExact(size)));
      for (double[] values : arrays) {
        Npy.write(values, ByteOrder.LITTLE_ENDIAN, out);
      }
    }
  }

  /** Hands out arrays, and in all no more numbers than it holds. */
  static final class Source {
    private final DoubleBuffer numbers;
    private int left;

    Source(byte[] file) {
      left = (file.length - Npy.HEADER_BYTES) / Double.BYTES;
      if (file.length < Npy.HEADER_BYTES
          || !Arrays.equals(Arrays.copyOf(file, Npy.HEADER_BYTES), Npy.header(Npy.DOUBLE, left))) {
        throw new DamagedFile("its numbers have the wrong header");
      }
      ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
      numbers = bytes.position(Npy.HEADER_BYTES).asDoubleBuffer();
    }

    /** Returns the array that a key names, which must have the given size. */
    double[] take(ManifestFields owner, String key, long size) {
      ManifestFields place = owner.table(key);
      owner.require(place.whole("size") == size && size <= left, key);
      double[] values = new double[(int) size];
      numbers.get(place.whole("start", 0, numbers.capacity() - values.length), values);
      left -= values.length;
      for (double value : values) {
        owner.require(Double.isFinite(value), key);
      }
      return values;
    }
  }
}
