package org.eigenloom.io.problem;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.TextFile;
import org.eigenloom.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The files that a problem names. Each is read once and kept, with what was made of it, so that a
 * problem can be saved, sent elsewhere or given other parameters without touching the disk again.
 */
public final class Attachments {

  private final @Nullable Path folder;
  private final Map<String, byte[]> contents = new LinkedHashMap<>();
  private final Map<String, Object> parsed = new HashMap<>();

  private volatile boolean revised;

  private Attachments(@Nullable Path folder) {
    this.folder = folder;
  }

  /** Returns files that are read from a folder when they are first named. */
  public static Attachments in(Path folder) {
    return new Attachments(folder);
  }

  /** Returns the given files by name. No other file is ever read. */
  public static Attachments of(Map<String, byte[]> files) {
    Attachments attachments = new Attachments(null);
    files.forEach((name, bytes) -> attachments.contents.put(name, bytes.clone()));
    return attachments;
  }

  /** Returns a copy of each file, under the name that the problem gives it. */
  public synchronized Map<String, byte[]> copies() {
    Map<String, byte[]> copies = new LinkedHashMap<>();
    contents.forEach((name, bytes) -> copies.put(name, bytes.clone()));
    return copies;
  }

  /**
   * Returns whether one of the files means another problem than it did to version 1 of the saved
   * formats, whose results for it are therefore wrong.
   */
  public boolean isRevised() {
    return revised;
  }

  void markRevised() {
    revised = true;
  }

  /** Returns the file that an entry names, as messages show it. */
  String path(ProblemEntry name) {
    return folder == null ? name.text() : resolve(folder, name).toString();
  }

  /** Returns what was made of the files under a key, and makes it the first time. */
  synchronized <T> T once(String key, Class<T> type, Supplier<T> maker) {
    String typed = type.getName() + " " + key;
    Object result = parsed.get(typed);
    if (result == null) {
      result = maker.get();
      parsed.put(typed, result);
    }
    return type.cast(result);
  }

  /** Returns the content of the file that an entry names, which a reader gets the first time. */
  synchronized byte[] bytes(ProblemEntry name, int mostMebibytes, Function<Path, byte[]> reader) {
    byte[] bytes = contents.get(name.text());
    try {
      if (bytes == null && folder != null) {
        bytes = reader.apply(resolve(folder, name));
        contents.put(name.text(), bytes);
      }
      if (bytes == null) {
        throw new BadFile(name.text(), 0, "The file was not given with the problem. Add it.");
      }
      TextFile.requireSize(name.text(), bytes.length, mostMebibytes);
    } catch (BadFile fault) {
      throw fault.line() > 0
          ? fault
          : name.fault(Words.printable(fault.file()) + ": " + fault.getMessage());
    }
    return bytes;
  }

  private static Path resolve(Path folder, ProblemEntry name) {
    if (name.text().isBlank() || name.text().chars().anyMatch(Character::isISOControl)) {
      throw name.fault(
          "The file's name is empty, or a backslash in it was read as an escape. Write a path with"
              + " forward slashes, or between single quotes.");
    }
    try {
      return folder.resolve(name.text().replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      throw name.fault("This system cannot name such a file (" + invalid.getReason() + ").");
    }
  }
}
