package org.eigenloom.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a ZIP file whose bytes depend on its members alone. The stream below stays open. */
public final class Zip extends ZipOutputStream {
  /** A date without a zone, which also spares loading the zones' rules. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** Starts an archive. Doubles hardly compress, so only the quickest way is worth its time. */
  public Zip(OutputStream out) {
    super(out);
    setLevel(Deflater.BEST_SPEED);
  }

  /** Starts a member, and returns the stream for its bytes. */
  public OutputStream next(String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    putNextEntry(entry);
    return this;
  }

  @Override
  public void close() throws IOException {
    try {
      finish();
    } finally {
      def.end();
    }
  }
}
