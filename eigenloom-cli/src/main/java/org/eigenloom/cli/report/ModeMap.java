package org.eigenloom.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.cli.plot.Area;
import org.eigenloom.cli.plot.Axes;
import org.eigenloom.cli.plot.Axis;
import org.eigenloom.cli.plot.Canvas;
import org.eigenloom.cli.plot.Canvas.Anchor;
import org.eigenloom.cli.plot.Canvas.Pen;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.Trail;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.problem.model.MaterialRegion;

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
  private final ProblemStatement statement;
  private final List<Field> fields;
  private final List<Shading> shadings = new ArrayList<>();
  private final double scale;
  private final double noise;

  ModeMap(String title, ProblemStatement statement, List<Field> fields, double unit, double error) {
    this.statement = statement;
    this.fields = fields;
    double largest = 0;
    double typical = 0;
    for (Field field : fields) {
      largest = Math.max(largest, field.peak());
      typical = Math.max(typical, field.typical());
    }
    double peak = largest > 0 ? largest : 1;
    noise = peak * (error < LOUDEST * LOUDEST ? Math.max(QUIETEST, Math.sqrt(error)) : LOUDEST);
    double limit = largest > 1.2 * CONTRAST * typical ? CONTRAST * typical : peak;
    boolean complex = statement.model().isComplex();
    for (Shading.Kind kind : Shading.Kind.values()) {
      if (complex != (kind == Shading.Kind.SIGNED)) {
        shadings.add(new Shading(kind, limit, unit, limit < peak));
      }
    }
    double longest = 0;
    double shortest = Double.POSITIVE_INFINITY;
    View view = fields.get(0).slice().view();
    for (int axis = 0; axis < view.low().length; axis++) {
      longest = Math.max(longest, view.size(axis));
      shortest = Math.min(shortest, view.size(axis));
    }
    scale =
        Math.min(fields.size() == 1 ? LONGEST : SIDE, SIDE * Math.sqrt(longest / shortest))
            / longest;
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
    Axes.title(canvas, title, 0, width(), 24);
    for (int i = 0; i < shadings.size(); i++) {
      double left = fields.size() == 1 ? i * rowWidth() : 0;
      double top =
          ABOVE + heading() + (fields.size() == 1 ? 0 : i * (rowHeight() + BELOW + heading()));
      for (Field field : fields) {
        Axes axes = axes(field.slice(), left, top);
        drawPanel(canvas, field, shadings.get(i), axes);
        left = axes.area().right() + 8;
      }
      shadings.get(i).drawBar(canvas, left + 4, top + INSET, rowHeight() - 2 * INSET);
    }
  }

  private void drawPanel(Canvas canvas, Field field, Shading shading, Axes axes) {
    Slice slice = field.slice();
    Trail outline = Outlines.of(statement.model().extent(), slice, axes);
    Runnable inside =
        () -> {
          canvas.image(shading.paint(field), samples(slice, axes, 0.5));
          if (shading.kind() == Shading.Kind.SIGNED) {
            canvas.stroke(
                NodalLines.of(field, samples(slice, axes, 0), noise), Pen.solid(0x444444, 0.9));
          }
          for (MaterialRegion region : statement.model().regions()) {
            canvas.stroke(Outlines.of(region.figure(), axes), new Pen(Canvas.INK, 0.9, true));
          }
        };
    canvas.clip(frame(axes.area(), INSET).outline(), () -> canvas.clip(outline, inside));
    canvas.clip(
        frame(axes.area(), INSET - 1).outline(),
        () -> canvas.stroke(outline, Pen.solid(Canvas.INK, 1.5)));
    axes.draw(canvas, false);
    if (heading() > 0) {
      String place =
          Captions.AXES.get(slice.normal())
              + " = "
              + Axis.number(slice.position())
              + " "
              + statement.units().length().symbol();
      canvas.text(
          place.strip(),
          axes.area().left() + axes.area().width() / 2,
          axes.area().top() - 2,
          Axes.TEXT + 1,
          Anchor.MIDDLE,
          Canvas.INK);
    }
  }

  private static Area frame(Area area, double inset) {
    return new Area(
        area.left() + inset,
        area.top() + inset,
        area.width() - 2 * inset,
        area.height() - 2 * inset);
  }

  /** Returns the area that reaches so many steps past the outermost samples. */
  private static Area samples(Slice slice, Axes axes, double steps) {
    double left = axes.x(slice.at(0, -steps));
    double top = axes.y(slice.at(1, slice.count(1) - 1 + steps));
    return new Area(
        left,
        top,
        axes.x(slice.at(0, slice.count(0) - 1 + steps)) - left,
        axes.y(slice.at(1, -steps)) - top);
  }

  private Axes axes(Slice slice, double left, double top) {
    Axis vertical = axis(slice, 1);
    double height = pixels(slice, 1) + 2 * INSET;
    Area area =
        new Area(
            left + Axes.margin(vertical, height),
            top + rowHeight() - height,
            pixels(slice, 0) + 2 * INSET,
            height);
    return new Axes(area, axis(slice, 0), vertical);
  }

  private Axis axis(Slice slice, int side) {
    int axis = slice.axis(side);
    double inset = INSET * slice.size(side) / pixels(slice, side);
    return Axis.linear(
        Captions.coordinate(statement, axis),
        slice.view().low()[axis] - inset,
        slice.view().high()[axis] + inset);
  }

  private double pixels(Slice slice, int side) {
    return Math.max(SHORTEST, scale * slice.size(side));
  }

  private int heading() {
    return fields.size() == 1 ? 0 : 16;
  }

  private double rowHeight() {
    double height = 90;
    for (Field field : fields) {
      height = Math.max(height, pixels(field.slice(), 1));
    }
    return height + 2 * INSET;
  }

  private double rowWidth() {
    double right = 0;
    for (Field field : fields) {
      right = axes(field.slice(), right, 0).area().right() + 8;
    }
    return right + Shading.WIDTH;
  }
}
