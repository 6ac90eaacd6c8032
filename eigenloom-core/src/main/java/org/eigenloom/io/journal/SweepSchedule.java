package org.eigenloom.io.journal;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gives the points that a journal lacks to tasks, and records their results as they come. */
public final class SweepSchedule {
  /** An engine gets so many tasks at once for each that it can run, which bounds the memory. */
  private static final int WAVE = 8;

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

  /** Has the points solved by an engine, which takes tasks and a consumer of their results. */
  public void runOn(int parallelism, BiConsumer<List<byte[]>, Consumer<byte[]>> engine) {
    List<int[]> runs = SweepTask.divide(open.stream().toArray(), parallelism);
    int wave = (int) Math.min(runs.size(), WAVE * Math.max(1L, parallelism));
    for (int first = 0; first < runs.size(); first += wave) {
      List<int[]> next = runs.subList(first, Math.min(runs.size(), first + wave));
      List<byte[]> packed = next.stream().map(points -> tasks.apply(points).toBytes()).toList();
      engine.accept(packed, result -> SweepTask.entries(result).forEach(this::record));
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
