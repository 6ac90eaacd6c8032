package org.eigenloom.io.journal;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Numbers, arrays and texts in a row of bytes, as journals and tasks hold them. */
final class BytePacket {
  private ByteBuffer buffer;

  /** Starts an empty packet for writing. */
  BytePacket() {
    buffer = ByteBuffer.allocate(1024);
  }

  /** Opens a packet for reading. Bytes that run out throw {@link BufferUnderflowException}. */
  BytePacket(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes);
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.position() + bytes).put(buffer.flip());
    }
    return buffer;
  }

  BytePacket put(long number) {
    room(Long.BYTES).putLong(number);
    return this;
  }

  BytePacket put(byte[] bytes) {
    put(bytes.length).room(bytes.length).put(bytes);
    return this;
  }

  BytePacket put(String text) {
    return put(text.getBytes(StandardCharsets.UTF_8));
  }

  BytePacket put(double[] numbers) {
    put(numbers.length);
    for (double number : numbers) {
      put(Double.doubleToLongBits(number));
    }
    return this;
  }

  BytePacket put(double[][] rows) {
    put(rows.length);
    Arrays.stream(rows).forEach(this::put);
    return this;
  }

  <T> BytePacket put(List<T> items, Consumer<T> writer) {
    put(items.size());
    items.forEach(writer);
    return this;
  }

  <T> BytePacket put(Map<String, T> members, Consumer<T> writer) {
    put(members.size());
    for (Map.Entry<String, T> member : members.entrySet()) {
      put(member.getKey());
      writer.accept(member.getValue());
    }
    return this;
  }

  byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  long whole() {
    return buffer.getLong();
  }

  private int length() {
    long length = whole();
    if (length < 0 || length > buffer.remaining()) {
      throw new BufferUnderflowException();
    }
    return (int) length;
  }

  byte[] bytes() {
    byte[] bytes = new byte[length()];
    buffer.get(bytes);
    return bytes;
  }

  String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  double[] numbers() {
    double[] numbers = new double[length()];
    Arrays.setAll(numbers, i -> buffer.getDouble());
    return numbers;
  }

  double[][] rows() {
    return list(this::numbers).toArray(new double[0][]);
  }

  <T> List<T> list(Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = length(); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }

  <T> Map<String, T> map(Supplier<T> reader) {
    Map<String, T> members = new LinkedHashMap<>();
    for (int left = length(); left > 0; left--) {
      members.put(text(), reader.get());
    }
    return members;
  }
}
