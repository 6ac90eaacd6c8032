package org.eigenloom.io.journal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eigenloom.sweep.PointLevels;
import org.eigenloom.sweep.SweepGrid;
import org.eigenloom.sweep.branch.BranchTracker;

/**
 * A point of a sweep in its place among the others.
 *
 * @param point its number, from 0
 * @param parameters those that are varied
 * @param recorded whether the journal has it; if not, its levels are a failure that says so
 * @param levels its result, without the sketch of its modes
 * @param branches the branches of its levels
 */
public record SweepRow(
    int point,
    Map<String, Double> parameters,
    boolean recorded,
    PointLevels levels,
    BranchTracker branches) {
  /**
   * Hands over a journal's points in order. Each follows the point before it along the last axis,
   * the first of a line follows the first of the line before, and a failed point is stepped over.
   */
  public static void replay(SweepJournal journal, Consumer<SweepRow> consumer) {
    SweepGrid grid = journal.header().grid();
    BranchTracker[] before = new BranchTracker[grid.axes().size()];
    Arrays.fill(before, BranchTracker.NONE);
    PointLevels missing = PointLevels.failure("No shard has solved this point yet.");
    int used = 0;
    for (int point = journal.first(); point < journal.end(); point++) {
      int[] steps = grid.steps(point);
      int axis = steps.length - 1;
      while (axis > 0 && steps[axis] == 0) {
        axis--;
      }
      Optional<JournalEntry> entry = journal.get(point);
      PointLevels levels = entry.map(JournalEntry::levels).orElse(missing);
      BranchTracker branches =
          before[axis].after(used).next(levels.values(), levels.estimates(), levels.sketch());
      used = branches.used();
      Arrays.fill(
          before, axis, before.length, levels.values().length > 0 ? branches : before[axis]);
      PointLevels kept = levels.withoutSketch();
      consumer.accept(new SweepRow(point, grid.values(point), entry.isPresent(), kept, branches));
    }
  }

  /** Returns "converged", "partial", "failed" (without any eigenvalue) or "missing". */
  public String status() {
    if (levels.values().length == 0) {
      return recorded ? "failed" : "missing";
    }
    return levels.converged() ? "converged" : "partial";
  }
}
