package org.eigenloom.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.cli.plot.Canvas;
import org.eigenloom.cli.plot.Canvas.Anchor;
import org.eigenloom.cli.plot.Canvas.Pen;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.PixelBox;
import org.eigenloom.cli.plot.PlotAxes;
import org.eigenloom.cli.plot.PlotAxis;
import org.eigenloom.cli.plot.Polyline;
import org.eigenloom.support.DomainView;
import org.eigenloom.support.SolutionView;

/**
 * One mode in colours: a panel in the plane, or three slices in space, with equal axes. A complex
 * mode has its magnitude and its phase, side by side in the plane and in two rows in space.
 */
final class ModeMap implements Picture {
  /** The longer side of a panel that is about square. */
  private static final double SIDE = 240;

  /** A strip's long side grows up to this. */
  private static final double LONGEST = 700;

  /** A side that would be shorter than this is stretched, and the picture says so. */
  private static final double SHORTEST = 14;

  /** Colours end at this multiple of the typical size, so that a cusp does not bleach the rest. */
  private static final double CONTRAST = 2;

  /**
   * Below the root of the eigenvalue's relative error, as a share of the peak, a mode's sign may be
   * that of its error. No nodal line is drawn there. These bound that share.
   */
  private static final double QUIETEST = 1e-5;

  private static final double LOUDEST = 1e-2;

  /** Room between the axes and the domain, and above and below a row of panels. */
  private static final int INSET = 5;

  private static final int ABOVE = 36;
  private static final int BELOW = 50;

  private final String title;
  private final SolutionView saved;
  private final List<SliceSamples> fields;
  private final List<ColourScale> shadings = new ArrayList<>();
  private final double scale;
  private final double noise;

  ModeMap(String title, SolutionView saved, List<SliceSamples> fields, double unit, double error) {
    this.saved = saved;
    this.fields = fields;
    double largest = 0;
    double typical = 0;
    for (SliceSamples field : fields) {
      largest = Math.max(largest, field.peak());
      typical = Math.max(typical, field.typical());
    }
    double peak = largest > 0 ? largest : 1;
    noise = peak * (error < LOUDEST * LOUDEST ? Math.max(QUIETEST, Math.sqrt(error)) : LOUDEST);
    double limit = largest > 1.2 * CONTRAST * typical ? CONTRAST * typical : peak;
    boolean complex = saved.modes().isComplex();
    for (ColourScale.Kind kind :
        complex
            ? List.of(ColourScale.Kind.MAGNITUDE, ColourScale.Kind.PHASE)
            : List.of(ColourScale.Kind.SIGNED)) {
      shadings.add(new ColourScale(kind, limit, unit, limit < peak));
    }
    double longest = 0;
    double shortest = Double.POSITIVE_INFINITY;
    Viewport view = fields.get(0).slice().view();
    for (int axis = 0; axis < view.low().length; axis++) {
      longest = Math.max(longest, view.size(axis));
      shortest = Math.min(shortest, view.size(axis));
    }
    double most = fields.size() == 1 ? LONGEST : SIDE;
    scale = Math.min(most, SIDE * Math.sqrt(longest / shortest)) / longest;
    this.title = scale * shortest < SHORTEST ? title + " (not to scale)" : title;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int width() {
    return (int) Math.max(330, rowWidth() * (fields.size() == 1 ? shadings.size() : 1));
  }

  @Override
  public int height() {
    return (int)
        (ABOVE + (rowHeight() + BELOW + heading()) * (fields.size() == 1 ? 1 : shadings.size()));
  }

  @Override
  public void draw(Canvas canvas) {
    PlotAxes.title(canvas, title, 0, width(), 24);
    for (int i = 0; i < shadings.size(); i++) {
      double left = fields.size() == 1 ? i * rowWidth() : 0;
      double top =
          ABOVE + heading() + (fields.size() == 1 ? 0 : i * (rowHeight() + BELOW + heading()));
      for (SliceSamples field : fields) {
        PlotAxes axes = axes(field.slice(), left, top);
        drawPanel(canvas, field, shadings.get(i), axes);
        left = axes.area().right() + 8;
      }
      shadings.get(i).drawBar(canvas, left + 4, top + INSET, rowHeight() - 2 * INSET);
    }
  }

  private void drawPanel(Canvas canvas, SliceSamples field, ColourScale shading, PlotAxes axes) {
    SliceGrid slice = field.slice();
    double pixels = Math.max(axes.x(1) - axes.x(0), axes.y(0) - axes.y(1));
    Polyline outline =
        trace(saved.domain().boundary(slice.normal(), slice.position(), pixels), slice, axes);
    Runnable inside =
        () -> {
          canvas.image(shading.paint(field), samples(slice, axes, 0.5));
          if (shading.kind() == ColourScale.Kind.SIGNED) {
            canvas.stroke(
                NodalLines.of(field, samples(slice, axes, 0), noise), Pen.solid(0x444444, 0.9));
          }
          for (DomainView.CrossSection region : saved.domain().regions(pixels)) {
            canvas.stroke(trace(region, slice, axes), new Pen(Canvas.INK, 0.9, true));
          }
        };
    canvas.clip(axes.area().inset(INSET).outline(), () -> canvas.clip(outline, inside));
    Pen pen = Pen.solid(Canvas.INK, 1.5);
    canvas.clip(axes.area().inset(INSET - 1).outline(), () -> canvas.stroke(outline, pen));
    axes.draw(canvas, false);
    if (heading() > 0) {
      String place =
          saved.domain().axes().get(slice.normal()) + " = " + PlotAxis.number(slice.position());
      String text = (place + " " + saved.lengthUnit()).strip();
      canvas.text(
          text, axes.area().middle(), axes.area().top() - 2, PlotAxes.TEXT + 1, Anchor.MIDDLE);
    }
  }

  /** Returns closed curves in pixels. An infinite side lies far outside the picture. */
  private static Polyline trace(DomainView.CrossSection section, SliceGrid slice, PlotAxes axes) {
    Polyline line = new Polyline();
    for (double[][] polygon : section.polygons()) {
      line.move(axes.x(polygon[0][0]), axes.y(polygon[1][0]));
      for (int i = 1; i < polygon[0].length; i++) {
        line.line(axes.x(polygon[0][i]), axes.y(polygon[1][i]));
      }
      line.close();
    }
    for (double[] circle : section.circles()) {
      double radius = circle[2] * (axes.x(slice.size(0)) - axes.x(0)) / slice.size(0);
      line.circle(axes.x(circle[0]), axes.y(circle[1]), radius);
    }
    return line;
  }

  /** Returns the area that reaches so many steps past the outermost samples. */
  private static PixelBox samples(SliceGrid slice, PlotAxes axes, double steps) {
    double left = axes.x(slice.at(0, -steps));
    double top = axes.y(slice.at(1, slice.count(1) - 1 + steps));
    double right = axes.x(slice.at(0, slice.count(0) - 1 + steps));
    double bottom = axes.y(slice.at(1, -steps));
    return new PixelBox(left, top, right - left, bottom - top);
  }

  private PlotAxes axes(SliceGrid slice, double left, double top) {
    PlotAxis vertical = axis(slice, 1);
    double height = pixels(slice, 1) + 2 * INSET;
    double width = pixels(slice, 0) + 2 * INSET;
    double margin = PlotAxes.margin(vertical, height);
    PixelBox area = new PixelBox(left + margin, top + rowHeight() - height, width, height);
    return new PlotAxes(area, axis(slice, 0), vertical);
  }

  private PlotAxis axis(SliceGrid slice, int side) {
    int axis = slice.axis(side);
    double inset = INSET * slice.size(side) / pixels(slice, side);
    String caption = PictureCaptions.coordinate(saved, axis);
    return PlotAxis.linear(
        caption, slice.view().low()[axis] - inset, slice.view().high()[axis] + inset);
  }

  private double pixels(SliceGrid slice, int side) {
    return Math.max(SHORTEST, scale * slice.size(side));
  }

  private int heading() {
    return fields.size() == 1 ? 0 : 16;
  }

  private double rowHeight() {
    double height = 90;
    for (SliceSamples field : fields) {
      height = Math.max(height, pixels(field.slice(), 1));
    }
    return height + 2 * INSET;
  }

  private double rowWidth() {
    double right = 0;
    for (SliceSamples field : fields) {
      right = axes(field.slice(), right, 0).area().right() + 8;
    }
    return right + ColourScale.WIDTH;
  }
}
