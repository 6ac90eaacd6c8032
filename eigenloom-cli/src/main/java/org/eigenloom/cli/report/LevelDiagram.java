package org.eigenloom.cli.report;

import org.eigenloom.cli.plot.Canvas;
import org.eigenloom.cli.plot.Canvas.Anchor;
import org.eigenloom.cli.plot.Canvas.Pen;
import org.eigenloom.cli.plot.LineChart;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.PixelBox;
import org.eigenloom.cli.plot.PlotAxes;
import org.eigenloom.cli.plot.PlotAxis;
import org.eigenloom.cli.plot.Polyline;
import org.eigenloom.support.SolutionView;

/** The eigenvalues as rungs, a multiple one as a row of short rungs, under any continuum. */
record LevelDiagram(String title, SolutionView saved) implements Picture {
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
    double[] values = saved.eigenvalues();
    double top = values[values.length - 1];
    double threshold = saved.continuum().orElse(Double.POSITIVE_INFINITY);
    double reach = Math.max(2 * (top - values[0]), values.length == 1 ? Double.MAX_VALUE : 0);
    boolean continuum = threshold >= top && threshold - top <= reach;
    double upper = continuum ? threshold + 0.05 * (threshold - values[0]) : top;
    PlotAxis vertical = PlotAxis.around(PictureCaptions.eigenvalue(saved), values[0], upper, false);
    double left = PlotAxes.margin(vertical, height() - 56);
    PixelBox area = new PixelBox(left, 40, width() - left - 140, height() - 56);
    PlotAxes axes = new PlotAxes(area, PlotAxis.linear("", 0, 1), vertical);
    PlotAxes.title(canvas, title(), 0, width(), 25);
    if (continuum) {
      PixelBox band = new PixelBox(left, area.top(), area.width(), axes.y(threshold) - area.top());
      canvas.fill(band.outline(), 0x000000, 0.1);
      double middle = (area.top() + axes.y(threshold)) / 2;
      canvas.text("continuum", area.middle(), middle + 4, PlotAxes.TEXT, Anchor.MIDDLE);
    }
    int[] sizes = saved.multiplicities();
    Polyline rungs = new Polyline();
    double labelled = Double.POSITIVE_INFINITY;
    for (int first = 0; first < values.length; first += sizes[first]) {
      double y = axes.y(values[first]);
      double length = (area.width() - 12) / sizes[first];
      for (int k = 0; k < sizes[first]; k++) {
        double start = left + 12 + k * length;
        rungs.move(start, y).line(start + Math.max(0.5 * length, length - 8), y);
      }
      if (labelled - y >= LINE) {
        String text =
            PictureCaptions.value(saved, first) + (sizes[first] > 1 ? "  ×" + sizes[first] : "");
        canvas.text(text, area.right() + 4, y + 4.5, PlotAxes.TEXT, Anchor.START);
        labelled = y;
      }
    }
    canvas.stroke(rungs, Pen.solid(LineChart.colour(0), values.length > 40 ? 1 : 2.2));
    axes.drawVertical(canvas);
  }
}
