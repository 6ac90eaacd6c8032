package org.eigenloom.io.journal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Staging;
import org.eigenloom.sweep.Shard;
import org.jspecify.annotations.Nullable;

/**
 * The finished points of a sweep, on disk. Each shard appends to a file of its own in a folder and
 * reads those of all others, so a sweep may be resumed with any division into shards. Only the
 * place of each point is held in memory. Faults are {@link BadFile}s.
 */
public final class SweepJournal implements AutoCloseable {
  private static final String PATTERN = "points*.journal";

  private final JournalHeader header;
  private final int first;
  private final @Nullable Path[] files;
  private final long[] offsets;
  private final BitSet converged = new BitSet();
  private @Nullable RecordLog own;
  private @Nullable RecordLog other;

  private SweepJournal(JournalHeader header, Shard shard) {
    this.header = header;
    first = shard.first(header.grid().size());
    offsets = new long[shard.end(header.grid().size()) - first];
    files = new Path[offsets.length];
  }

  /** What may fail on the disk. */
  private interface DiskAction {
    void run() throws IOException;
  }

  /**
   * Opens a folder for a shard to write in.
   *
   * @param restart whether to discard this shard's results and those of any other sweep
   */
  public static SweepJournal open(Path folder, JournalHeader header, Shard shard, boolean restart) {
    String part = shard.count() == 1 ? "" : "-" + shard.number() + "-of-" + shard.count();
    Path file = folder.resolve("points" + part + ".journal");
    Staging.requireWritable(file);
    SweepJournal journal = new SweepJournal(header, shard);
    journal.prepare(folder, () -> journal.resume(folder, file, restart));
    return journal;
  }

  /** Takes in the files of the other shards, and opens this one's after its last whole record. */
  private void resume(Path folder, Path file, boolean restart) throws IOException {
    for (Path sibling : list(folder)) {
      if (!sibling.equals(file)) {
        include(sibling, restart);
      }
    }
    own = RecordLog.open(file, true);
    JournalHeader stated = restart ? null : JournalHeader.of(own);
    if (stated == null) {
      own.truncate(RecordLog.START);
      own.append(header.toBytes());
    } else {
      requireSame(stated, file);
      own.truncate(scan(own));
    }
  }

  /** Opens a journal that is deleted when it is closed. */
  public static SweepJournal temporary(JournalHeader header, Shard shard) {
    SweepJournal journal = new SweepJournal(header, shard);
    journal.prepare(
        Path.of(System.getProperty("java.io.tmpdir")), () -> journal.own = RecordLog.temporary());
    return journal;
  }

  /** Opens the results in some folders, which must all be of one sweep, for reading. */
  public static SweepJournal read(List<Path> folders) {
    List<Path> found = new ArrayList<>();

    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new BadFile(
            folder, "There is no such folder. Name the folders that the shards wrote to.");
      }
      guard(folder, () -> found.addAll(list(folder)));
    }
    for (Path first : found) {
      JournalHeader header;
      try (RecordLog log = RecordLog.open(first, false)) {
        header = JournalHeader.of(log);
      } catch (IOException failure) {
        throw fault(first, failure);
      }
      if (header != null) {
        SweepJournal journal = new SweepJournal(header, Shard.WHOLE);
        found.forEach(file -> journal.prepare(file, () -> journal.include(file, false)));
        return journal;
      }
    }
    throw new BadFile(
        folders.get(0),
        "The folder holds no journal of a sweep. Name the folders that the shards wrote to.");
  }

  private void prepare(Path place, DiskAction action) {
    try {
      guard(place, action);
    } catch (RuntimeException fault) {
      close();
      throw fault;
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, PATTERN)) {
      entries.forEach(found::add);
    }
    Collections.sort(found);
    return found;
  }

  private void include(Path file, boolean restart) throws IOException {
    boolean stale;
    try (RecordLog log = RecordLog.open(file, false)) {
      JournalHeader stated = JournalHeader.of(log);
      stale = restart && stated != null && !header.difference(stated).isEmpty();
      if (stated != null && !stale) {
        requireSame(stated, file);
        scan(log);
      }
    } catch (NoSuchFileException gone) {
      // Another shard that restarts has just discarded it.
      return;
    }
    if (stale) {
      Files.deleteIfExists(file);
    }
  }

  private void requireSame(JournalHeader stated, Path file) {
    String difference = header.difference(stated);
    if (!difference.isEmpty()) {
      String cause = "These results belong to another sweep, as " + difference + " changed.";
      String remedy = " Name another folder to keep them, or restart (--restart) to discard them.";
      throw new BadFile(file, cause + remedy);
    }
  }

  /** Notes the places of a file's points, and returns where its last whole record ends. */
  private long scan(RecordLog log) throws IOException {
    long offset = log.end(RecordLog.START);
    for (long end = log.end(offset); end > 0; offset = end, end = log.end(offset)) {
      long point = log.peek(offset);
      byte[] record = point >= first && point < end() ? log.read(offset) : null;
      if (record != null) {
        note(JournalEntry.of(record), log, offset);
      }
    }
    return offset;
  }

  private void note(JournalEntry entry, RecordLog log, long offset) {
    int slot = entry.point() - first;
    if (!converged.get(slot)) {
      files[slot] = log.file();
      offsets[slot] = offset;
      converged.set(slot, entry.levels().converged());
    }
  }

  /** Returns what the results belong to. */
  public JournalHeader header() {
    return header;
  }

  /** Returns the first point of the shard. */
  public int first() {
    return first;
  }

  /** Returns the point after its last. */
  public int end() {
    return first + offsets.length;
  }

  /** Returns whether all points of the shard have met the tolerance. */
  public synchronized boolean isConverged() {
    return converged.cardinality() == offsets.length;
  }

  /** Returns whether a point needs no further solve with some time limit. */
  synchronized boolean isDone(int point, double timeLimit) {
    return converged.get(point - first)
        || get(point).filter(entry -> entry.isFinal(timeLimit)).isPresent();
  }

  /** Records a point of the shard. */
  synchronized void add(JournalEntry entry) {
    RecordLog log = Objects.requireNonNull(own);
    Objects.checkIndex(entry.point() - first, offsets.length);
    guard(log.file(), () -> note(entry, log, log.append(entry.toBytes())));
  }

  /** Reads a point of the shard, if it is there. */
  synchronized Optional<JournalEntry> get(int point) {
    Path file = files[point - first];
    try {
      byte[] record = file == null ? null : log(file).read(offsets[point - first]);
      return Optional.ofNullable(record).map(JournalEntry::of);
    } catch (IOException failure) {
      throw fault(Objects.requireNonNull(file), failure);
    }
  }

  private RecordLog log(Path file) throws IOException {
    if (own != null && own.file().equals(file)) {
      return own;
    }
    if (other == null || !other.file().equals(file)) {
      if (other != null) {
        other.close();
      }
      other = RecordLog.open(file, false);
    }
    return other;
  }

  private static void guard(Path place, DiskAction action) {
    try {
      action.run();
    } catch (IOException failure) {
      throw fault(place, failure);
    }
  }

  private static BadFile fault(Path place, IOException failure) {
    Parallel.checkInterrupted();
    String remedy = "What it holds is kept: make room or give access, and run the sweep again.";
    String cause = "The journal cannot be read or written (" + failure.getMessage() + "). ";
    return new BadFile(place, cause + remedy, failure);
  }

  @Override
  public synchronized void close() {
    for (RecordLog log : Arrays.asList(other, own)) {
      if (log != null) {
        guard(log.file(), log::close);
      }
    }
  }
}
