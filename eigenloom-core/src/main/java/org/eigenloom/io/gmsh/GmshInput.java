package org.eigenloom.io.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.eigenloom.problem.geometry.BadShape;

/**
 * The words and numbers of a mesh file, read in order. In a binary file the sections' names and a
 * few counts are words too, and between them stand C's int, size_t and double. Faults name the
 * line, or in a binary file the byte.
 */
final class GmshInput {
  private final ByteBuffer bytes;
  private int line = 1;

  /** The bytes of a size_t, or 0 in a file of text. */
  private int sizeBytes;

  /** Whether the numbers to come are binary. */
  private boolean raw;

  GmshInput(byte[] content) {
    bytes = ByteBuffer.wrap(content);
  }

  /** Reads the int 1 by which a binary file shows the order of its bytes. */
  void declareBinary(int bytesOfSize) {
    sizeBytes = bytesOfSize;
    beginData();
    long one = integer();
    if (one == Integer.reverseBytes(1)) {
      bytes.order(ByteOrder.LITTLE_ENDIAN);
    } else if (one != 1) {
      throw fault("the binary file is damaged, as by a transfer in text mode. Write it again.");
    }
    endData();
  }

  boolean isBinary() {
    return sizeBytes > 0;
  }

  /** Moves on to the data of a section, which in a binary file start on the next line. */
  void beginData() {
    if (isBinary()) {
      restOfLine();
      require(1).get();
      raw = true;
    }
  }

  void endData() {
    raw = false;
  }

  boolean hasMore() {
    while (bytes.hasRemaining() && isBlank(peek())) {
      line += bytes.get() == '\n' ? 1 : 0;
    }
    return bytes.hasRemaining();
  }

  String word() {
    hasMore();
    int start = require(1).position();
    while (bytes.hasRemaining() && !isBlank(peek())) {
      bytes.get();
    }
    return textFrom(start);
  }

  String restOfLine() {
    int start = bytes.position();
    while (bytes.hasRemaining() && peek() != '\n') {
      bytes.get();
    }
    return textFrom(start).strip();
  }

  /** Reads an int. */
  long integer() {
    if (raw) {
      return require(Integer.BYTES).getInt();
    }
    String word = word();
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw expected("a whole number", word);
    }
  }

  /** Reads a size_t. */
  long size() {
    return raw && sizeBytes == Long.BYTES ? require(Long.BYTES).getLong() : integer();
  }

  /** Reads the number of items to come, each of which takes at least a byte. */
  int count() {
    long count = size();
    if (count < 0 || count > bytes.remaining()) {
      throw expected("a count that fits the rest of the file", Long.toString(count));
    }
    return (int) count;
  }

  /** Reads a double, which must be finite. */
  double real() {
    String word = raw ? "" : word();
    try {
      double value = raw ? require(Double.BYTES).getDouble() : Double.parseDouble(word);
      if (!Double.isFinite(value)) {
        throw expected("a finite number", Double.toString(value));
      }
      return value;
    } catch (NumberFormatException e) {
      throw expected("a number with a decimal point", word);
    }
  }

  /** Passes so many numbers of a type with so many bytes. */
  void skip(int numbers, int width) {
    for (int i = 0; i < numbers; i++) {
      if (raw) {
        require(width).position(bytes.position() + width);
      } else {
        word();
      }
    }
  }

  BadShape expected(String what, String word) {
    String shown = word.substring(0, Math.min(word.length(), 30)).replaceAll("\\p{C}", "?");
    return fault("expected " + what + ", but found \"" + shown + "\".");
  }

  BadShape fault(String cause) {
    String place = isBinary() ? "Byte " + bytes.position() : "Line " + line;
    return new BadShape(place + " of the mesh: " + cause);
  }

  private ByteBuffer require(int count) {
    if (bytes.remaining() < count) {
      throw fault("the file ends too early. Write it again with Gmsh.");
    }
    return bytes;
  }

  private byte peek() {
    return bytes.get(bytes.position());
  }

  private String textFrom(int start) {
    return new String(bytes.array(), start, bytes.position() - start, StandardCharsets.UTF_8);
  }

  private static boolean isBlank(byte next) {
    return Byte.toUnsignedInt(next) <= ' ';
  }
}
