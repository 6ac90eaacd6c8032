package org.eigenloom.cli.report;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.cli.plot.Canvas;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.PixelBox;
import org.eigenloom.cli.plot.PlotAxes;
import org.eigenloom.cli.plot.PlotAxis;

/**
 * A density along two axes, in colours.
 *
 * @param title the heading
 * @param captions those of the two axes
 * @param nodes their evenly spaced samples
 * @param values row by row from the lowest
 */
record DensityMap(String title, List<String> captions, List<double[]> nodes, double[] values)
    implements Picture {
  static final int WIDTH = 390;
  static final int HEIGHT = 320;

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int height() {
    return HEIGHT;
  }

  @Override
  public void draw(Canvas canvas) {
    PlotAxes.title(canvas, title, 0, WIDTH, 25);
    double margin = PlotAxes.margin(axis(1), HEIGHT - 90);
    PixelBox area = new PixelBox(margin, 40, WIDTH - margin - ColourScale.WIDTH - 12, HEIGHT - 90);
    ColourScale scale =
        new ColourScale(
            ColourScale.Kind.DENSITY, Arrays.stream(values).max().orElseThrow(), 1, false);
    canvas.image(scale.paint(values, nodes.get(0).length), area);
    new PlotAxes(area, axis(0), axis(1)).draw(canvas, false);
    scale.drawBar(canvas, area.right() + 12, area.top(), area.height());
  }

  /** Each sample is the middle of a pixel. */
  private PlotAxis axis(int side) {
    double[] own = nodes.get(side);
    double half = (own[1] - own[0]) / 2;
    return PlotAxis.linear(captions.get(side), own[0] - half, own[own.length - 1] + half);
  }
}
