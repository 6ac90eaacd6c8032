package org.eigenloom.cli.report;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eigenloom.cli.plot.Canvas;
import org.eigenloom.cli.plot.Canvas.Anchor;
import org.eigenloom.cli.plot.Canvas.Pen;
import org.eigenloom.cli.plot.Palette;
import org.eigenloom.cli.plot.PixelBox;
import org.eigenloom.cli.plot.PlotAxes;
import org.eigenloom.cli.plot.PlotAxis;
import org.eigenloom.cli.plot.Polyline;
import org.eigenloom.cli.plot.Raster;

/**
 * How a mode's values become colours, and the bar that explains them.
 *
 * @param kind what is shown
 * @param limit the size, in the fields' unit, at which the colours end
 * @param unit the fields' unit
 * @param saturated whether the mode passes the limit, which pointed ends of the bar show
 */
record ColourScale(Kind kind, double limit, double unit, boolean saturated) {
  /** The room of a bar with its ticks. */
  static final int WIDTH = 76;

  private static final int BAR = 12;

  /** A phase has its full colour above this share of the limit, and fades where it means less. */
  private static final double FULL = 0.35;

  enum Kind {
    SIGNED("u", Palette.DIVERGING),
    MAGNITUDE("|u|", Palette.SEQUENTIAL),
    PHASE("arg u", Palette.CYCLIC),
    DENSITY("density", Palette.SEQUENTIAL);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A palette never changes its shades.
    private final Palette palette;

    Kind(String label, Palette palette) {
      this.label = label;
      this.palette = palette;
    }
  }

  Raster paint(SliceSamples field) {
    return paint(field.slice().count(0), field.slice().count(1), i -> colour(field, i));
  }

  /** Paints values that are not negative, given row by row from the lowest. */
  Raster paint(double[] values, int columns) {
    return paint(columns, values.length / columns, i -> kind.palette.at(values[i] / limit));
  }

  private static Raster paint(int columns, int rows, IntUnaryOperator colours) {
    int[] pixels = new int[columns * rows];
    for (int i = 0; i < pixels.length; i++) {
      pixels[(rows - 1 - i / columns) * columns + i % columns] = colours.applyAsInt(i);
    }
    return new Raster(columns, rows, pixels);
  }

  private int colour(SliceSamples field, int index) {
    if (kind == Kind.SIGNED) {
      return kind.palette.at(0.5 + 0.5 * field.real()[index] / limit);
    }
    double share = field.magnitude(index) / limit;
    if (kind == Kind.MAGNITUDE) {
      return kind.palette.at(share);
    }
    double turns = Math.atan2(field.imaginary()[index], field.real()[index]) / (2 * Math.PI);
    return Palette.mix(
        Palette.SEQUENTIAL.at(0), kind.palette.at(0.5 + turns), Math.tanh(2 * share / FULL));
  }

  void drawBar(Canvas canvas, double left, double top, double height) {
    double tip = saturated && kind != Kind.PHASE ? 9 : 0;
    double foot = kind == Kind.SIGNED ? tip : 0;
    PixelBox bar = new PixelBox(left, top + tip, BAR, height - tip - foot);
    double middle = left + BAR / 2.0;
    Polyline outline = Polyline.between(left, bar.top(), middle, top).line(bar.right(), bar.top());
    outline.line(bar.right(), bar.bottom()).line(middle, top + height).line(left, bar.bottom());
    outline.close();
    int[] shades = new int[128];
    for (int i = 0; i < shades.length; i++) {
      shades[i] =
          kind.palette.at((bar.bottom() - top - (i + 0.5) * height / shades.length) / bar.height());
    }
    Raster gradient = new Raster(1, shades.length, shades);
    canvas.clip(outline, () -> canvas.image(gradient, new PixelBox(left, top, BAR, height)));
    double end = kind == Kind.PHASE ? 1 : limit * unit;
    PlotAxis axis = PlotAxis.linear(kind.label, kind.palette == Palette.SEQUENTIAL ? 0 : -end, end);
    List<PlotAxis.Tick> ticks =
        kind == Kind.PHASE
            ? List.of(
                new PlotAxis.Tick(-1, "−π"), new PlotAxis.Tick(0, "0"), new PlotAxis.Tick(1, "π"))
            : PlotAxes.ticks(axis, Math.max(kind == Kind.SIGNED ? 160 : 100, height));
    for (PlotAxis.Tick tick : ticks) {
      double y = bar.bottom() - bar.height() * axis.share(tick.value());
      outline.move(bar.right(), y).line(bar.right() + 3, y);
      canvas.text(tick.text(), bar.right() + 6, y + 4.5, PlotAxes.TEXT, Anchor.START);
    }
    canvas.stroke(outline, Pen.solid(Canvas.INK, 0.8));
    canvas.text(axis.caption(), left + 2, top + height + 22, PlotAxes.TEXT + 2, Anchor.START);
  }
}
