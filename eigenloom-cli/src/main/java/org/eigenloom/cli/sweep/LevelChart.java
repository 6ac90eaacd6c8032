package org.eigenloom.cli.sweep;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eigenloom.cli.plot.LineChart;
import org.eigenloom.cli.plot.PlotAxis;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.SweepView;

/**
 * The branches of a sweep against its last axis, or against the length of the path if that axis has
 * several parameters. The lines of a grid lie over each other.
 */
final class LevelChart {
  /** A longer sweep is thinned to about so many points, more than the picture has pixels. */
  private static final int MOST_POINTS = 2000;

  /** More branches than these get no legend. */
  private static final int MOST_NAMES = 18;

  private final SweepView sweep;
  private final SweepView.Abscissa axis;
  private final int steps;
  private final int stride;
  private final int lineStride;
  private final Map<Integer, BranchLine> curves = new TreeMap<>();
  private int taken;

  /** A branch so far, with the number of the last point that it was seen at. */
  private static final class BranchLine {
    final DoubleStream.Builder x = DoubleStream.builder();
    final DoubleStream.Builder y = DoubleStream.builder();
    int last = -1;
  }

  LevelChart(SweepView sweep) {
    this.sweep = sweep;
    axis = sweep.abscissa();
    steps = axis.positions().length;
    stride = 1 + steps / MOST_POINTS;
    lineStride = 1 + sweep.size() / stride / (10 * MOST_POINTS);
  }

  /** Takes the next point. */
  void add(SweepView.PointResult row) {
    int step = row.index() % steps;
    if (row.index() / steps % lineStride != 0 || (step % stride != 0 && step != steps - 1)) {
      return;
    }
    taken += step == 0 ? 2 : 1;
    int[] labels = row.branches();
    for (int level = 0; level < labels.length; level++) {
      BranchLine curve = curves.computeIfAbsent(labels[level], label -> new BranchLine());
      if (curve.last >= 0 && curve.last != taken - 1) {
        curve.x.add(Double.NaN);
        curve.y.add(Double.NaN);
      }
      curve.x.add(axis.positions()[step]);
      curve.y.add(row.eigenvalues()[level]);
      curve.last = taken;
    }
  }

  /** Returns the chart, once. */
  LineChart chart() {
    String names = String.join(", ", axis.names());
    String horizontal = axis.names().size() == 1 ? names : "length of the path in " + names;
    String vertical = Words.withUnit("eigenvalue", sweep.energyUnit());
    String title = sweep.title().isEmpty() ? "Levels" : sweep.title();
    LineChart chart = new LineChart(title, horizontal, vertical);
    chart.marks(
        IntStream.range(0, axis.labels().size())
            .filter(step -> !axis.labels().get(step).isEmpty())
            .mapToObj(
                step ->
                    new PlotAxis.Tick(
                        axis.positions()[step], Words.excerpt(axis.labels().get(step))))
            .toList());
    for (Map.Entry<Integer, BranchLine> branch : curves.entrySet()) {
      String name = curves.size() > MOST_NAMES ? "" : "branch " + (branch.getKey() + 1);
      BranchLine curve = branch.getValue();
      chart.line(name, curve.x.build().toArray(), curve.y.build().toArray());
    }
    return chart;
  }
}
