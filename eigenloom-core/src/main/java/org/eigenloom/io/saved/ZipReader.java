package org.eigenloom.io.saved;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the members of a ZIP file, each against its checksum and all against a limit of size. */
final class ZipReader {
  /** The largest unpacked size, which is 130 million weights and coefficients. */
  static final int MOST_MEBIBYTES = 1024;

  private final ZipFile zip;
  private long left = (long) MOST_MEBIBYTES << 20;

  ZipReader(ZipFile zip) {
    this.zip = zip;
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  String text(String name, int mostMebibytes) throws IOException {
    return new String(bytes(name, mostMebibytes), StandardCharsets.UTF_8);
  }

  byte[] bytes(String name, int mostMebibytes) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null || entry.getSize() < 0) {
      throw new DamagedFile(name + " is missing");
    }
    left -= entry.getSize();
    if (entry.getSize() > (long) mostMebibytes << 20 || left < 0) {
      String what = left < 0 ? "it" : name;
      int limit = left < 0 ? MOST_MEBIBYTES : mostMebibytes;
      throw new DamagedFile("unpacked, " + what + " would pass the limit of " + limit + " MiB");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (bytes.length != entry.getSize()
          || in.read() >= 0
          || checksum.getValue() != entry.getCrc()) {
        throw new DamagedFile(name + " fails its checksum");
      }
      return bytes;
    }
  }
}
