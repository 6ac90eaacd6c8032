package org.eigenloom.cli.report;

import org.eigenloom.cli.plot.Area;
import org.eigenloom.cli.plot.Axes;
import org.eigenloom.cli.plot.Axis;
import org.eigenloom.cli.plot.Canvas;
import org.eigenloom.cli.plot.Canvas.Anchor;
import org.eigenloom.cli.plot.Canvas.Pen;
import org.eigenloom.cli.plot.LineChart;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.Trail;
import org.eigenloom.io.result.Multiplets;
import org.eigenloom.io.saved.SavedSolution;
import org.eigenloom.solve.Outcome;

/** The eigenvalues as rungs, a multiple one as a row of short rungs, under any continuum. */
record LevelDiagram(String title, SavedSolution saved) implements Picture {
  /** The room of a label. */
  private static final int LINE = 14;

  @Override
  public int width() {
    return 460;
  }

  @Override
  public int height() {
    return 440;
  }

  @Override
  public void draw(Canvas canvas) {
    Outcome outcome = saved.outcome();
    double[] values = outcome.eigenvalues();
    double top = values[values.length - 1];
    double edge = outcome.continuum().orElse(Double.POSITIVE_INFINITY);
    boolean continuum =
        edge >= top
            && edge - top
                <= Math.max(2 * (top - values[0]), values.length == 1 ? Double.MAX_VALUE : 0);
    Axis vertical =
        Axis.around(
            Captions.eigenvalue(saved.statement()),
            values[0],
            continuum ? edge + 0.05 * (edge - values[0]) : top,
            false);
    double left = Axes.margin(vertical, height() - 56);
    Area area = new Area(left, 40, width() - left - 140, height() - 56);
    Axes axes = new Axes(area, Axis.linear("", 0, 1), vertical);
    Axes.title(canvas, title(), 0, width(), 25);
    if (continuum) {
      canvas.fill(
          new Area(left, area.top(), area.width(), axes.y(edge) - area.top()).outline(),
          0x000000,
          0.1);
      canvas.text(
          "continuum",
          left + area.width() / 2,
          (area.top() + axes.y(edge)) / 2 + 4,
          Axes.TEXT,
          Anchor.MIDDLE,
          Canvas.INK);
    }
    int[] sizes = Multiplets.sizes(values, outcome.estimates());
    Trail rungs = new Trail();
    double labelled = Double.POSITIVE_INFINITY;
    for (int first = 0; first < values.length; first += sizes[first]) {
      double y = axes.y(values[first]);
      double length = (area.width() - 12) / sizes[first];
      for (int k = 0; k < sizes[first]; k++) {
        double start = left + 12 + k * length;
        rungs.move(start, y).line(start + Math.max(0.5 * length, length - 8), y);
      }
      if (labelled - y >= LINE) {
        String text = Captions.value(saved, first) + (sizes[first] > 1 ? "  ×" + sizes[first] : "");
        canvas.text(text, area.right() + 4, y + 4.5, Axes.TEXT, Anchor.START, Canvas.INK);
        labelled = y;
      }
    }
    canvas.stroke(rungs, Pen.solid(LineChart.colour(0), values.length > 40 ? 1 : 2.2));
    axes.drawVertical(canvas);
  }
}
