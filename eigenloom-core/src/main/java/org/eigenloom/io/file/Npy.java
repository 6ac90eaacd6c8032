package org.eigenloom.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Arrays in version 1.0 of NumPy's .npy format: little-endian, with the last index fastest. */
public final class Npy {
  /** Magic, version, length and description are padded to this, which any shape here fits. */
  public static final int HEADER_BYTES = 128;

  /** NumPy's name for doubles. */
  public static final String DOUBLE = "<f8";

  private Npy() {}

  /** Returns what precedes the data of an array of a type, such as {@link #DOUBLE}. */
  public static byte[] header(String type, int... shape) {
    StringBuilder text =
        new StringBuilder("{'descr': '" + type + "', 'fortran_order': False, 'shape': (");
    for (int size : shape) {
      text.append(size).append(',');
    }
    text.append(")}");
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.put((byte) 0x93).put("NUMPY\1\0".getBytes(StandardCharsets.US_ASCII));
    header.putShort((short) (HEADER_BYTES - 10));
    text.append(" ".repeat(header.remaining() - text.length() - 1)).append('\n');
    return header.put(text.toString().getBytes(StandardCharsets.US_ASCII)).array();
  }

  /** Writes doubles in a byte order. */
  public static void write(double[] values, ByteOrder order, OutputStream out) throws IOException {
    ByteBuffer buffer =
        ByteBuffer.allocate(Double.BYTES * Math.min(values.length, 1 << 13)).order(order);
    for (int start = 0; start < values.length; start += 1 << 13) {
      int count = Math.min(1 << 13, values.length - start);
      buffer.asDoubleBuffer().put(values, start, count);
      out.write(buffer.array(), 0, Double.BYTES * count);
    }
  }
}
