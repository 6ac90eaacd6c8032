package org.eigenloom.io.journal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gives the points that a journal lacks to tasks, and records their results as they come. */
public final class SweepSchedule {
  /** An engine gets so many tasks at once for each that it can run, which bounds the memory. */
  private static final int WAVE = 8;

  /** The most that the tasks of a wave return: half of what Spark allows one job by default. */
  private static final long WAVE_BYTES = 512L << 20;

  private final SweepJournal journal;
  private final Function<int[], SweepTask> tasks;
  private final BiConsumer<Integer, Integer> listener;
  private final BitSet open = new BitSet();

  /** Finds the open points, and tells the listener how many are done and how many there are. */
  public SweepSchedule(
      SweepJournal journal,
      double timeLimit,
      Function<int[], SweepTask> tasks,
      BiConsumer<Integer, Integer> listener) {
    this.journal = journal;
    this.tasks = tasks;
    this.listener = listener;
    for (int point = journal.first(); point < journal.end(); point++) {
      open.set(point, !journal.isDone(point, timeLimit));
    }
    report();
  }

  /** Solves the points on this thread. */
  public void runHere() {
    for (int[] points : SweepTask.divide(open.stream().toArray(), 1)) {
      tasks.apply(points).run(this::record);
    }
  }

  /**
   * Has the points solved by an engine, which takes tasks and a consumer of their results.
   *
   * @param dimension the problem's, on which the size of a result depends
   */
  public void runOn(
      int parallelism, int dimension, BiConsumer<List<byte[]>, Consumer<byte[]>> engine) {
    long slots = Math.max(1, parallelism);
    Consumer<byte[]> receiver = result -> SweepTask.entries(result).forEach(this::record);
    List<byte[]> wave = new ArrayList<>();
    long bytes = 0;
    for (int[] points : SweepTask.divide(open.stream().toArray(), parallelism)) {
      for (SweepTask task : tasks.apply(points).split(WAVE_BYTES / slots, dimension)) {
        long size = task.resultBytes(dimension);
        if (wave.size() == WAVE * slots || (!wave.isEmpty() && bytes + size > WAVE_BYTES)) {
          engine.accept(List.copyOf(wave), receiver);
          wave.clear();
          bytes = 0;
        }
        wave.add(task.toBytes());
        bytes += size;
      }
    }
    if (!wave.isEmpty()) {
      engine.accept(wave, receiver);
    }
  }

  /** An engine that runs a task twice may deliver a point twice. */
  private synchronized void record(JournalEntry entry) {
    if (open.get(entry.point())) {
      journal.add(entry);
      open.clear(entry.point());
      report();
    }
  }

  private void report() {
    int total = journal.end() - journal.first();
    listener.accept(total - open.cardinality(), total);
  }
}
