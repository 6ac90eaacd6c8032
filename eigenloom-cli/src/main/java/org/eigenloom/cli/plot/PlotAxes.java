package org.eigenloom.cli.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.cli.plot.Canvas.Anchor;
import org.eigenloom.cli.plot.Canvas.Pen;
import org.eigenloom.core.text.Words;

/** Two axes on an area of a canvas. Their ticks and labels lie outside it. */
public record PlotAxes(PixelBox area, PlotAxis horizontal, PlotAxis vertical) {
  /** The size of the ticks' text. Labels and titles are larger. */
  public static final double TEXT = 13;

  /** The least distance between ticks. It is the same on both axes, so equal ones look equal. */
  private static final double SPACING = 38;

  /** A generous mean width of a character, as a share of the text's size. */
  private static final double CHARACTER = 0.6;

  /** Returns about how wide a tick's text is. */
  static double widthOf(String text) {
    return CHARACTER * TEXT * text.length();
  }

  /** Writes a title centred over a width, and shortens it to fit. */
  public static void title(Canvas canvas, String text, double left, double width, double y) {
    int room = (int) (width / (0.54 * (TEXT + 3)));
    String line = Words.printable(text.length() > room ? text.substring(0, room - 1) + "…" : text);
    canvas.text(line, left + width / 2, y, TEXT + 3, Anchor.MIDDLE);
  }

  /** Returns the room that the ticks and the label of a vertical axis take. */
  public static double margin(PlotAxis vertical, double height) {
    double widest = 0;
    for (PlotAxis.Tick tick : ticks(vertical, height)) {
      widest = Math.max(widest, widthOf(tick.text()));
    }
    return widest + 36;
  }

  /** Returns the ticks of a vertical axis. */
  public static List<PlotAxis.Tick> ticks(PlotAxis vertical, double height) {
    return vertical.ticks(Math.max(1, height / SPACING));
  }

  /** Returns the pixel of a horizontal value. */
  public double x(double value) {
    return area.left() + area.width() * horizontal.share(value);
  }

  /** Returns the pixel of a vertical value. */
  public double y(double value) {
    return area.bottom() - area.height() * vertical.share(value);
  }

  /** Returns the curve through points, with a gap at each that the axes cannot show. */
  public Polyline curve(double[] x, double[] y) {
    Polyline polyline = new Polyline();
    boolean joined = false;
    for (int i = 0; i < x.length; i++) {
      boolean shown = Double.isFinite(x(x[i]) + y(y[i]));
      if (shown && joined) {
        polyline.line(x(x[i]), y(y[i]));
      } else if (shown) {
        polyline.move(x(x[i]), y(y[i]));
      }
      joined = shown;
    }
    return polyline;
  }

  /** Draws faint lines across the area at the vertical axis's ticks, and up it at some marks. */
  void drawGrid(Canvas canvas, List<PlotAxis.Tick> marks) {
    Polyline lines = new Polyline();
    for (PlotAxis.Tick mark : spaced(marks)) {
      lines.move(x(mark.value()), area.top()).line(x(mark.value()), area.bottom());
    }
    for (PlotAxis.Tick tick : ticks(vertical, area.height())) {
      lines.move(area.left(), y(tick.value())).line(area.right(), y(tick.value()));
    }
    canvas.stroke(lines, Pen.solid(Canvas.FAINT, 1));
  }

  /** Draws both axes, with whole numbers alone on the horizontal one if asked. */
  public void draw(Canvas canvas, boolean whole) {
    double widest = 0;
    for (PlotAxis.Tick tick : horizontal.ticks(Math.max(1, area.width() / SPACING))) {
      widest = Math.max(widest, widthOf(tick.text()));
    }
    List<PlotAxis.Tick> ticks =
        horizontal.ticks(Math.max(1, area.width() / Math.max(SPACING, widest + 10)));
    drawTicks(
        canvas,
        ticks.stream()
            .filter(tick -> !whole || Math.abs(tick.value() - Math.rint(tick.value())) < 1e-6)
            .toList(),
        horizontal.caption());
  }

  /** Draws both axes, with names at some places in the place of the horizontal one's numbers. */
  void draw(Canvas canvas, List<PlotAxis.Tick> marks) {
    drawTicks(canvas, spaced(marks), horizontal.label());
  }

  /** Returns the marks that have room, from left to right. Two at one place join, as in K|U. */
  private List<PlotAxis.Tick> spaced(List<PlotAxis.Tick> marks) {
    List<PlotAxis.Tick> kept = new ArrayList<>();
    for (PlotAxis.Tick mark :
        marks.stream().sorted(Comparator.comparingDouble(PlotAxis.Tick::value)).toList()) {
      PlotAxis.Tick last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null
          || x(mark.value()) - x(last.value())
              > (widthOf(mark.text()) + widthOf(last.text())) / 2) {
        kept.add(mark);
      } else if (mark.value() == last.value() && !mark.text().equals(last.text())) {
        kept.set(
            kept.size() - 1,
            new PlotAxis.Tick(last.value(), Words.excerpt(last.text() + "|" + mark.text())));
      }
    }
    return kept;
  }

  private void drawTicks(Canvas canvas, List<PlotAxis.Tick> ticks, String caption) {
    Polyline lines = Polyline.between(area.left(), area.bottom(), area.right(), area.bottom());
    for (PlotAxis.Tick tick : ticks) {
      lines.move(x(tick.value()), area.bottom()).line(x(tick.value()), area.bottom() + 4);
      canvas.text(tick.text(), x(tick.value()), area.bottom() + 19, TEXT, Anchor.MIDDLE);
    }
    canvas.stroke(lines, Pen.solid(Canvas.INK, 1));
    canvas.text(caption, area.middle(), area.bottom() + 39, TEXT + 2, Anchor.MIDDLE);
    drawVertical(canvas);
  }

  /** Draws the vertical axis alone. */
  public void drawVertical(Canvas canvas) {
    Polyline lines = Polyline.between(area.left(), area.top(), area.left(), area.bottom());
    for (PlotAxis.Tick tick : ticks(vertical, area.height())) {
      lines.move(area.left(), y(tick.value())).line(area.left() - 4, y(tick.value()));
      canvas.text(tick.text(), area.left() - 7, y(tick.value()) + 4.5, TEXT, Anchor.END);
    }
    canvas.stroke(lines, Pen.solid(Canvas.INK, 1));
    double left = area.left() - margin(vertical, area.height()) + 20;
    canvas.text(vertical.caption(), left, area.top() + area.height() / 2, TEXT + 2, Anchor.UPRIGHT);
  }
}
