package org.eigenloom.io.journal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.eigenloom.core.text.BadFile;
import org.jspecify.annotations.Nullable;

/**
 * A file of records that only grows: a line that names the format, and then each record's length,
 * checksum and bytes. A record that a kill cut short, or that is damaged, reads as absent.
 */
final class RecordLog implements AutoCloseable {
  private static final byte[] MAGIC =
      "Eigenloom sweep journal 1\n".getBytes(StandardCharsets.US_ASCII);

  /** Where the first record starts. */
  static final long START = MAGIC.length;

  private static final int FRAME = 2 * Integer.BYTES;

  /** A kill loses nothing that was written; a power cut loses the records of this last span. */
  private static final long FORCE_NANOS = 2_000_000_000L;

  private final Path file;
  private final FileChannel channel;
  private long forced = System.nanoTime();
  private boolean written;

  private RecordLog(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Opens a file for reading, or else for this process alone to write. */
  static RecordLog open(Path file, boolean writing) throws IOException {
    FileChannel channel =
        writing ? FileChannel.open(file, CREATE, READ, WRITE) : FileChannel.open(file);
    RecordLog log = new RecordLog(file, channel);

    try {
      if (writing && !log.lock()) {
        throw new BadFile(
            file,
            "Another run of this sweep is writing here. Wait for it, or name another folder.");
      }
      int length = (int) Math.min(START, log.channel.size());
      if (!Arrays.equals(log.bytes(0, length), 0, length, MAGIC, 0, length)) {
        throw new BadFile(
            file,
            "This is no journal of this version of Eigenloom. Move it away, or name another folder.");
      }
      return log;
    } catch (IOException | RuntimeException failure) {
      log.close();
      throw failure;
    }
  }

  /** Opens a file of records alone, which is deleted when it is closed. */
  static RecordLog temporary() throws IOException {
    Path file = Files.createTempFile("eigenloom", ".journal");
    return new RecordLog(file, FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE));
  }

  /** Some cluster file systems have no locks; there, the user must keep runs apart. */
  private boolean lock() {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException held) {
      return false;
    } catch (IOException unsupported) {
      return true;
    }
  }

  Path file() {
    return file;
  }

  /** Returns where the record at an offset ends, or -1 if there is no whole one. */
  long end(long offset) throws IOException {
    long room = channel.size() - offset - FRAME;
    int length = room < 0 ? 0 : ByteBuffer.wrap(bytes(offset, Integer.BYTES)).getInt();
    return length < Long.BYTES || length > room ? -1 : offset + FRAME + length;
  }

  /** Returns the number with which a whole record starts, unchecked. */
  long peek(long offset) throws IOException {
    return ByteBuffer.wrap(bytes(offset + FRAME, Long.BYTES)).getLong();
  }

  /** Returns the record at an offset, or null if it is absent. */
  byte @Nullable [] read(long offset) throws IOException {
    long end = end(offset);
    if (end < 0) {
      return null;
    }
    byte[] record = bytes(offset + FRAME, (int) (end - offset - FRAME));
    int stated = ByteBuffer.wrap(bytes(offset + Integer.BYTES, Integer.BYTES)).getInt();
    return stated == checksum(record) ? record : null;
  }

  /** Drops all from an offset on. */
  void truncate(long offset) throws IOException {
    channel.truncate(offset);
    write(ByteBuffer.wrap(MAGIC), 0);
  }

  /** Adds a record, and returns its offset. */
  long append(byte[] record) throws IOException {
    long offset = channel.size();
    ByteBuffer framed = ByteBuffer.allocate(FRAME + record.length);
    write(framed.putInt(record.length).putInt(checksum(record)).put(record).flip(), offset);
    written = true;
    if (System.nanoTime() - forced > FORCE_NANOS) {
      channel.force(false);
      forced = System.nanoTime();
    }
    return offset;
  }

  private void write(ByteBuffer buffer, long offset) throws IOException {
    while (buffer.hasRemaining()) {
      channel.write(buffer, offset + buffer.position());
    }
  }

  private byte[] bytes(long offset, int length) throws IOException {
    byte[] bytes = new byte[length];
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, offset + buffer.position()) < 0) {
        throw new IOException("it became shorter while it was read");
      }
    }
    return bytes;
  }

  private static int checksum(byte[] record) {
    CRC32 sum = new CRC32();
    sum.update(record);
    return (int) sum.getValue();
  }

  @Override
  public void close() throws IOException {
    try (FileChannel closing = channel) {
      if (written && closing.isOpen() && !Thread.currentThread().isInterrupted()) {
        closing.force(false);
      }
    }
  }
}
