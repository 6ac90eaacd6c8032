package org.eigenloom.core.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces a set of files without ever leaving one half written. Each is written beside its target
 * and forced to the disk, and only when all are there does {@link #commit} rename them. A kill or a
 * full disk before that leaves every earlier file as it was. Faults are {@link BadFile}s.
 */
public final class Staging implements AutoCloseable {
  /** The target of each draft. */
  private final Map<Path, Path> drafts = new LinkedHashMap<>();

  /** The content of a file. */
  public interface Content {
    /** Writes the bytes, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Returns text as UTF-8. */
  public static Content text(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces one file. */
  public static void write(Path file, Content content) {
    try (Staging staging = new Staging()) {
      staging.add(file, content);
      staging.commit();
    }
  }

  /** Makes a file's folder and tries a write in it, so that no long work is done in vain. */
  public static void requireWritable(Path file) {
    try (Staging staging = new Staging()) {
      staging.stage(file, text("\n"), false);
    }
  }

  /** Writes the draft of a file, and makes its folder. */
  public void add(Path file, Content content) {
    stage(file, content, true);
  }

  /** Returns an empty draft of a file, for a writer that needs a path and forces it to the disk. */
  public Path reserve(Path file) {
    return stage(file, text(""), false);
  }

  private Path stage(Path file, Content content, boolean durable) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new IOException("it is a folder or a device");
      }
      Path folder = target.resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path draft = folder.resolve(".eigenloom-" + unique + ".tmp");
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        drafts.put(draft, target);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        if (durable) {
          channel.force(false);
        }
      }
      return draft;
    } catch (IOException failure) {
      throw fault(file, failure);
    }
  }

  /** Puts the drafts in the place of their targets. */
  public void commit() {
    for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
      try {
        Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException failure) {
        throw fault(draft.getValue(), failure);
      }
    }
    drafts.clear();
  }

  /** Removes the drafts that were not committed, as far as the system allows. */
  @Override
  public void close() {
    drafts.keySet().removeIf(draft -> draft.toFile().delete());
  }

  private static BadFile fault(Path file, IOException failure) {
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      reason = "a file stands in the place of its folder";
    } else if (failure instanceof NoSuchFileException) {
      reason = "its folder cannot be made";
    }
    String remedy = "Name another place, or make this one writable.";
    return new BadFile(file, "The file cannot be written (" + reason + "). " + remedy, failure);
  }
}
