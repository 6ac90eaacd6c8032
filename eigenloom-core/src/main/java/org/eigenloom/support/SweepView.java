package org.eigenloom.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.io.journal.LabelFile;
import org.eigenloom.io.journal.SweepJournal;
import org.eigenloom.io.journal.SweepRow;
import org.eigenloom.sweep.PointLevels;
import org.eigenloom.sweep.SweepAxis;

/** The journals of a sweep, open for reading. Faults are {@link BadFile}s. */
public final class SweepView implements AutoCloseable {
  private final SweepJournal journal;
  private final List<String> labels;

  /**
   * One point of the sweep. Its status is "converged", "partial", "failed" or "missing", and the
   * rest is as in {@link org.eigenloom.SweepPoint}.
   */
  public record PointResult(
      int index,
      Map<String, Double> parameters,
      String status,
      double[] eigenvalues,
      double[] estimates,
      int[] branches,
      boolean reused,
      String message) {}

  /**
   * Parameters that change together, and at each step the value of one or the path length of
   * several. The steps may have labels.
   */
  public record Abscissa(List<String> names, double[] positions, List<String> labels) {}

  /** Opens the journals in some folders, which must all be of one sweep. */
  public SweepView(List<Path> folders) {
    journal = SweepJournal.read(folders);
    try {
      labels = LabelFile.read(folders, journal.header().grid().abscissa().size());
    } catch (BadFile fault) {
      journal.close();
      throw fault;
    }
  }

  /** Returns the problem's title, or an empty string. */
  public String title() {
    return journal.header().title();
  }

  /** Returns the symbol of the eigenvalues' unit, or an empty string. */
  public String energyUnit() {
    return journal.header().unit();
  }

  /** Returns the parameters that are varied. */
  public List<String> names() {
    return journal.header().grid().names();
  }

  /** Returns the number of points. */
  public int size() {
    return journal.end();
  }

  /** Returns whether all points have met the tolerance. */
  public boolean isConverged() {
    return journal.isConverged();
  }

  /** Returns the axis that the plot runs along. */
  public Abscissa abscissa() {
    SweepAxis axis = journal.header().grid().abscissa();
    if (axis.names().size() == 1) {
      return new Abscissa(axis.names(), axis.columns()[0], labels);
    }
    double[][] steps = Vectors.byAxis(axis.columns());
    double[] lengths = new double[steps.length];
    for (int i = 1; i < lengths.length; i++) {
      lengths[i] = lengths[i - 1] + Vectors.distance(steps[i], steps[i - 1]);
    }
    return new Abscissa(axis.names(), lengths, labels);
  }

  /** Hands over the points in order, one at a time. */
  public void replay(Consumer<PointResult> consumer) {
    SweepRow.replay(journal, row -> consumer.accept(result(row)));
  }

  private static PointResult result(SweepRow row) {
    PointLevels levels = row.levels();
    return new PointResult(
        row.point(),
        row.parameters(),
        row.status(),
        levels.values(),
        levels.estimates(),
        row.branches().labels(),
        levels.reused(),
        levels.message());
  }

  @Override
  public void close() {
    journal.close();
  }
}
