package org.eigenloom.cli.plot;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Colours in rows from the top. */
public record Raster(int width, int height, int[] pixels) {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;

  /**
   * Returns the raster as a PNG file with 8 bits for each of red, green and blue. The effort is
   * from 1 to 9.
   */
  byte[] png(int effort) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    chunk(out, "IHDR", header.put((byte) 8).put((byte) 2).array());
    byte[] rows = new byte[height * (1 + 3 * width)];
    for (int row = 0; row < height; row++) {
      filter(row, rows);
    }
    chunk(out, "IDAT", deflate(rows, effort));
    chunk(out, "IEND", new byte[0]);
    return out.toByteArray();
  }

  /** Applies filter 2, which stores each byte as its difference from the one above. */
  private void filter(int row, byte[] rows) {
    int next = row * (1 + 3 * width);
    rows[next++] = 2;
    for (int i = row * width; i < (row + 1) * width; i++) {
      int above = row == 0 ? 0 : pixels[i - width];
      rows[next++] = (byte) ((pixels[i] >> 16) - (above >> 16));
      rows[next++] = (byte) ((pixels[i] >> 8) - (above >> 8));
      rows[next++] = (byte) (pixels[i] - above);
    }
  }

  private static byte[] deflate(byte[] bytes, int effort) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(effort);
    deflater.setInput(bytes);
    deflater.finish();
    byte[] buffer = new byte[1 << 15];
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return out.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    out.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
