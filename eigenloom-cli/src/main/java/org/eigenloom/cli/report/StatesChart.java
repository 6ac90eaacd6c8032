package org.eigenloom.cli.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eigenloom.cli.plot.Canvas;
import org.eigenloom.cli.plot.Canvas.Anchor;
import org.eigenloom.cli.plot.Canvas.Pen;
import org.eigenloom.cli.plot.LineChart;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.PixelBox;
import org.eigenloom.cli.plot.PlotAxes;
import org.eigenloom.cli.plot.PlotAxis;
import org.eigenloom.cli.plot.Polyline;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.SolutionView;

/**
 * States on a line, each drawn about its eigenvalue, over the potential. All have the same
 * amplitude, which the levels' spacing sets. A complex state is shown by its magnitude.
 */
record StatesChart(String title, SolutionView saved, int[] modes, LineSamples curves)
    implements Picture {
  /** A state reaches this share of the way to a typical neighbour. */
  private static final double AMPLITUDE = 0.42;

  /** The floor of the potential is shown unless it is so many spans of the levels below them. */
  private static final double DEEPEST = 1.5;

  /** The room of a label. */
  private static final int LINE = 16;

  @Override
  public int width() {
    return 780;
  }

  @Override
  public int height() {
    return 540;
  }

  @Override
  public void draw(Canvas canvas) {
    double[] x = curves.x();
    double[] potential = saved.domain().potential(new double[][] {x});
    double floor = Arrays.stream(potential).filter(Double::isFinite).min().orElse(level(0));
    double spacing = spacing(floor);
    double lowest = level(0) - AMPLITUDE * spacing;
    double highest = level(modes.length - 1) + AMPLITUDE * spacing;
    boolean deep = floor < lowest - DEEPEST * (highest - lowest);
    double bottom = Math.min(lowest, deep ? lowest - 0.4 * (highest - lowest) : floor);
    PlotAxis vertical =
        PlotAxis.around(Words.withUnit("λ, V", saved.energyUnit()), bottom, highest, false);
    double left = PlotAxes.margin(vertical, height() - 90);
    PixelBox area = new PixelBox(left, 40, width() - left - 190, height() - 90);
    double gap = (x[1] - x[0]) / 40;
    String along = PictureCaptions.coordinate(saved, 0);
    PlotAxes axes =
        new PlotAxes(area, PlotAxis.linear(along, x[0] - gap, x[x.length - 1] + gap), vertical);
    PlotAxes.title(canvas, title, 0, width(), 25);
    canvas.clip(area.outline(), () -> drawCurves(canvas, axes, potential, spacing));
    drawLabels(canvas, axes);
    axes.draw(canvas, false);
  }

  private void drawCurves(Canvas canvas, PlotAxes axes, double[] potential, double spacing) {
    if (Arrays.stream(potential).allMatch(Double::isFinite)) {
      canvas.fill(between(axes, potential, axes.area().bottom()), 0x000000, 0.08);
    }
    canvas.stroke(axes.curve(curves.x(), potential), Pen.solid(0x555555, 2));
    for (int i = 0; i < modes.length; i++) {
      drawState(canvas, axes, i, AMPLITUDE * spacing);
    }
  }

  private void drawState(Canvas canvas, PlotAxes axes, int index, double amplitude) {
    double[] shown = curves.shown(index);
    double peak = Arrays.stream(shown).map(Math::abs).max().orElseThrow();
    Arrays.setAll(shown, i -> level(index) + amplitude * shown[i] / peak);
    int colour = LineChart.colour(modes[index]);
    double y = axes.y(level(index));
    PixelBox area = axes.area();
    canvas.fill(between(axes, shown, y), colour, 0.18);
    canvas.stroke(Polyline.between(area.left(), y, area.right(), y), Pen.solid(colour, 0.6));
    // The second of a close pair is dashed, or it would hide the first.
    boolean paired = index > 0 && level(index) - level(index - 1) < 0.1 * amplitude;
    canvas.stroke(axes.curve(curves.x(), shown), new Pen(colour, 1.8, paired));
  }

  /** Returns the region between a curve and the horizontal line at a pixel. */
  private Polyline between(PlotAxes axes, double[] values, double y) {
    PixelBox area = axes.area();
    return axes.curve(curves.x(), values).line(area.right(), y).line(area.left(), y).close();
  }

  /** Labels each level, pushed apart where they are close, and only some if there are many. */
  private void drawLabels(Canvas canvas, PlotAxes axes) {
    int stride = (int) Math.ceil(modes.length * LINE / axes.area().height());
    double x = axes.area().right() + 10;
    double below = axes.area().bottom() + LINE;
    for (int i = 0; i < modes.length; i += stride) {
      int above = (modes.length - 1 - i) / stride;
      double y =
          Math.max(axes.area().top() + above * LINE, Math.min(below - LINE, axes.y(level(i))));
      String text = PictureCaptions.mode(saved, modes[i]);
      canvas.text(text, x, y + 4.5, PlotAxes.TEXT + 1, Anchor.START, LineChart.colour(modes[i]));
      below = y;
    }
    if (curves.isComplex()) {
      canvas.text("curves: |u|", x, axes.area().bottom() + 39, PlotAxes.TEXT, Anchor.START);
    }
  }

  private double level(int index) {
    return saved.eigenvalues()[modes[index]];
  }

  /** Returns the median of the gaps that can be seen, or a size for a single level. */
  private double spacing(double floor) {
    double size = Math.max(Math.abs(level(0)), 0.01 * Math.abs(floor));
    double depth = level(0) - floor > 1e-6 * Math.abs(floor) ? Math.min(level(0) - floor, size) : 0;
    double span = level(modes.length - 1) - level(0);
    double seen =
        Math.max(0.1 * span / modes.length, Math.max(1e-3 * depth, 1e-7 * Math.abs(level(0))));
    DoubleStream steps = IntStream.range(1, modes.length).mapToDouble(i -> level(i) - level(i - 1));
    double[] gaps = steps.filter(gap -> gap > seen).sorted().toArray();
    if (gaps.length > 0) {
      return Math.max(gaps[(gaps.length - 1) / 2], 0.5 * span / gaps.length);
    }
    return depth > 0 ? depth : Math.max(1, Math.abs(level(0)));
  }
}
