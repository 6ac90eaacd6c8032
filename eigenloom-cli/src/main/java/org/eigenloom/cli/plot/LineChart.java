package org.eigenloom.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.cli.plot.Canvas.Anchor;
import org.eigenloom.cli.plot.Canvas.Pen;
import org.eigenloom.core.text.Words;

/**
 * Curves on two labelled axes, with a legend of those that have names. A point that is not finite,
 * or not positive on a logarithmic axis, leaves a gap.
 *
 * <pre>{@code
 * new LineChart("Training", "epoch", "error").logY().line("loss", epochs, errors).save(file);
 * }</pre>
 */
public final class LineChart implements Picture {
  /** After Okabe and Ito, whose colours stay distinct to colour-blind readers. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x6a51a3, 0x555555
  };

  /** A curve of no more points than this shows each as a dot. */
  private static final int FEW = 25;

  private static final int LEGEND_ROW = 20;

  private final String title;
  private final String[] labels;

  private final List<Series> series = new ArrayList<>();
  private List<PlotAxis.Tick> marks = List.of();
  private boolean logarithmic;
  private int width = 760;
  private int height = 480;

  private record Series(String name, double[][] points, boolean dashed) {}

  /** Starts a chart without curves. */
  public LineChart(String title, String horizontal, String vertical) {
    this.title = title;
    labels = new String[] {horizontal, vertical};
  }

  /** Returns the colour of the curve with an index. */
  public static int colour(int index) {
    return COLOURS[index % COLOURS.length];
  }

  /** Makes the vertical axis logarithmic. */
  public LineChart logY() {
    logarithmic = true;
    return this;
  }

  /** Makes the vertical axis reach a value. */
  public LineChart including(double value) {
    return add("", new double[] {Double.NaN}, new double[] {value}, true);
  }

  /** Names places on the horizontal axis, which then has no other ticks. */
  public LineChart marks(List<PlotAxis.Tick> places) {
    marks = List.copyOf(places);
    return this;
  }

  /** Sets the size. */
  public LineChart size(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    return this;
  }

  /** Adds a curve. An empty name keeps it out of the legend. */
  public LineChart line(String name, double[] x, double[] y) {
    return add(name, x, y, false);
  }

  /** Adds a dashed curve without dots, such as a bound. */
  public LineChart dashed(String name, double[] x, double[] y) {
    return add(name, x, y, true);
  }

  private LineChart add(String name, double[] x, double[] y, boolean dashed) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("A curve needs as many x as y.");
    }
    series.add(new Series(Words.excerpt(name), new double[][] {x.clone(), y.clone()}, dashed));
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void draw(Canvas canvas) {
    double legend = 0;
    boolean whole = true;
    for (Series each : series) {
      legend = Math.max(legend, each.name().isEmpty() ? 0 : PlotAxes.widthOf(each.name()) + 34);
      whole &= Arrays.stream(each.points()[0]).allMatch(x -> x == Math.rint(x));
    }
    PlotAxis vertical = axis(1);
    double left = PlotAxes.margin(vertical, height - 90);
    PixelBox area =
        new PixelBox(left, 40, Math.max(width / 3.0, width - left - legend - 22), height - 90);
    PlotAxes axes = new PlotAxes(area, axis(0), vertical);
    PlotAxes.title(canvas, title, 0, width, 25);
    axes.drawGrid(canvas, marks);
    double row = area.top() + 8;
    for (int i = 0; i < series.size(); i++) {
      Series each = series.get(i);
      Pen pen = new Pen(colour(i), each.dashed() ? 1.4 : 2, each.dashed());
      canvas.stroke(axes.curve(each.points()[0], each.points()[1]), pen);
      dots(canvas, axes, each, pen.colour());
      if (!each.name().isEmpty() && row < height - 8) {
        canvas.stroke(Polyline.between(area.right() + 12, row, area.right() + 34, row), pen);
        canvas.text(each.name(), area.right() + 41, row + 4.5, PlotAxes.TEXT, Anchor.START);
        row += LEGEND_ROW;
      }
    }
    if (marks.isEmpty()) {
      axes.draw(canvas, whole);
    } else {
      axes.draw(canvas, marks);
    }
  }

  private static void dots(Canvas canvas, PlotAxes axes, Series each, int colour) {
    int count = each.points()[0].length;
    for (int i = 0; i < count && count <= FEW && !each.dashed(); i++) {
      double x = axes.x(each.points()[0][i]);
      double y = axes.y(each.points()[1][i]);
      if (Double.isFinite(x + y)) {
        canvas.fill(new Polyline().circle(x, y, 3.5), colour, 1);
      }
    }
  }

  private PlotAxis axis(int index) {
    boolean log = logarithmic && index == 1;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Series each : series) {
      for (double value : each.points()[index]) {
        if (Double.isFinite(value) && (value > 0 || !log)) {
          low = Math.min(low, value);
          high = Math.max(high, value);
        }
      }
    }
    return PlotAxis.around(labels[index], low, high, log);
  }
}
