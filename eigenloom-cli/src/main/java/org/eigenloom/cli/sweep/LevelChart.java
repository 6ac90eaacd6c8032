package org.eigenloom.cli.sweep;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.eigenloom.cli.plot.Axis;
import org.eigenloom.cli.plot.LineChart;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.io.journal.JournalHeader;
import org.eigenloom.io.journal.SweepRow;
import org.eigenloom.sweep.SweepAxis;

/**
 * The branches of a sweep against its last axis, or against the length of the path if that axis has
 * several parameters. The lines of a grid lie over each other.
 */
final class LevelChart {
  /** A longer sweep is thinned to about so many points, more than the picture has pixels. */
  private static final int MOST_POINTS = 2000;

  /** More branches than these get no legend. */
  private static final int MOST_NAMES = 18;

  private final JournalHeader header;
  private final SweepAxis axis;
  private final double[] places;
  private final int stride;
  private final int lineStride;
  private final Map<Integer, Curve> curves = new TreeMap<>();
  private int taken;

  /** A branch so far, with the number of the last point that it was seen at. */
  private static final class Curve {
    final DoubleStream.Builder x = DoubleStream.builder();
    final DoubleStream.Builder y = DoubleStream.builder();
    int last = -1;
  }

  LevelChart(JournalHeader header) {
    this.header = header;
    List<SweepAxis> axes = header.grid().axes();
    // An axis with a single step only sets a value, and shows nothing.
    axis =
        axes.stream()
            .filter(each -> each.size() > 1)
            .reduce((earlier, later) -> later)
            .orElse(axes.get(0));
    places = axis.names().size() == 1 ? axis.columns()[0] : lengths(axis.columns());
    stride = 1 + axis.size() / MOST_POINTS;
    lineStride = 1 + header.grid().size() / stride / (10 * MOST_POINTS);
  }

  private static double[] lengths(double[][] columns) {
    double[] lengths = new double[columns[0].length];
    for (int i = 1; i < lengths.length; i++) {
      lengths[i] =
          lengths[i - 1]
              + Vectors.distance(Vectors.point(columns, i), Vectors.point(columns, i - 1));
    }
    return lengths;
  }

  /** Takes the next point. */
  void add(SweepRow row) {
    int step = row.point() % axis.size();
    if (row.point() / axis.size() % lineStride != 0
        || (step % stride != 0 && step != axis.size() - 1)) {
      return;
    }
    taken += step == 0 ? 2 : 1;
    int[] labels = row.branches().labels();
    for (int level = 0; level < labels.length; level++) {
      Curve curve = curves.computeIfAbsent(labels[level], label -> new Curve());
      if (curve.last >= 0 && curve.last != taken - 1) {
        curve.x.add(Double.NaN);
        curve.y.add(Double.NaN);
      }
      curve.x.add(places[step]);
      curve.y.add(row.levels().values()[level]);
      curve.last = taken;
    }
  }

  /** Returns the chart, once. */
  LineChart chart() {
    String horizontal =
        axis.names().size() == 1
            ? axis.names().get(0)
            : "length of the path in " + String.join(", ", axis.names());
    LineChart chart =
        new LineChart(
            header.title().isEmpty() ? "Levels" : header.title(),
            horizontal,
            Axis.label("eigenvalue", header.unit()));
    curves.forEach(
        (label, curve) ->
            chart.line(
                curves.size() > MOST_NAMES ? "" : "branch " + (label + 1),
                curve.x.build().toArray(),
                curve.y.build().toArray()));
    return chart;
  }
}
