package org.eigenloom.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.formula.Algebra;
import org.eigenloom.formula.Expression;
import org.eigenloom.geometry.Arc;
import org.eigenloom.geometry.Bounds;
import org.eigenloom.geometry.Contours;
import org.eigenloom.geometry.Curve;
import org.eigenloom.geometry.Figure;
import org.eigenloom.geometry.Outline;
import org.eigenloom.geometry.Point;
import org.eigenloom.model.Condition;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Side;
import org.eigenloom.patch.Small;
import org.eigenloom.patch.Splits;
import org.eigenloom.plane.PlaneLayout;
import org.eigenloom.survey.Course;
import org.eigenloom.survey.Features;
import org.eigenloom.survey.Frames;
import org.eigenloom.survey.Well;

/** The layout of triangles and quadrilaterals, for plane problems that do not follow the axes. */
final class Meshed {
  /** The faces of a box in the order of a rectangle's edges, which run anticlockwise. */
  private static final int[] FACES = {2, 1, 3, 0};

  /** A patch at a singular centre may be so many of its well's widths long. */
  private static final double CENTER_WIDTHS = 4;

  /** The share of a longer one that stays at the centre. */
  private static final double LAYER = 0.3;

  private Meshed() {}

  /** Returns whether a plane problem needs this layout. */
  static boolean isNeeded(Model model, Features features) {
    boolean needed = model.extent() instanceof Extent.Plane || !model.regions().isEmpty();
    for (Features.Surface jump : features.jumps()) {
      needed |= jump.course().axis() < 0;
    }
    // With these, even the corners of boxes are singular, and need corner functions.
    List<Expression> diffusion = model.coefficients().diffusion();
    boolean walled =
        model.extent() instanceof Extent.Box box
            && Double.isFinite(Small.distance(box.low(), box.high()));
    boolean skew =
        diffusion.size() > 1
            && !Algebra.is(diffusion.get(1), 0)
            && walled
            && model.conditions().stream().noneMatch(Condition.Periodic.class::isInstance);
    boolean junction =
        features.planes(0).length > 0
            && features.planes(1).length > 0
            && !(diffusion.get(0) instanceof Expression.Constant);
    return model.dimension() == 2 && (needed || skew || junction);
  }

  /** Traces the jumps of a plane problem that are neither lines nor ellipses. */
  static List<Curve> contours(Window window, Features features) {
    if (window.low().length != 2 || features.others().isEmpty()) {
      return List.of();
    }
    List<ToDoubleFunction<Point>> functions = new ArrayList<>();
    for (Expression formula : new LinkedHashSet<>(features.others())) {
      functions.add(point -> formula.at(point.x(), point.y()));
    }
    return Contours.of(functions, bounds(window));
  }

  private static Bounds bounds(Window window) {
    return new Bounds(
        new Point(window.low()[0], window.low()[1]), new Point(window.high()[0], window.high()[1]));
  }

  static List<Patch> of(Window window, Features features, List<Curve> contours, List<Well> wells) {
    Model model = window.survey().model();
    List<Side> sides = new ArrayList<>();
    Figure figure;
    if (model.extent() instanceof Extent.Plane plane) {
      figure = plane.figure();
      for (Condition condition : model.conditions()) {
        sides.add(
            condition instanceof Condition.Periodic periodic
                ? joint(sides.size(), periodic, figure.bounds())
                : new Side.Wall(condition));
      }
    } else {
      figure = Figure.of(Outline.rectangle(bounds(window).low(), bounds(window).high()));
      for (int edge = 0; edge < FACES.length; edge++) {
        sides.add(side(window, FACES[edge], edge >= 2));
      }
    }
    List<Curve> seams = new ArrayList<>(contours);
    for (Features.Surface jump : features.jumps()) {
      seams.add(curve(jump.course(), jump.place(), figure));
    }
    List<Patch> patches = new ArrayList<>();
    for (Patch patch : PlaneLayout.of(model, figure, sides, seams, features.centers())) {
      addGraded(patch, wells, patches);
    }
    return patches;
  }

  /** Adds a patch, in layers if it is at a singular centre and much larger than the well there. */
  private static void addGraded(Patch patch, List<Well> wells, List<Patch> patches) {
    boolean collapsed = patch.has(Side.Collapsed.class);
    double[] tip = patch.placement().position(0, 0);
    double length = Small.distance(tip, patch.placement().position(collapsed ? 1 : 0.5, 0.5));
    for (Well well : wells) {
      if (well.isSingular()
          && (collapsed || patch.corner() != null)
          && Small.distance(tip, well.position()) < 1e-6 * length
          && length > CENTER_WIDTHS * Frames.size(well.frame(), 2)) {
        List<Patch> parts = collapsed ? Splits.across(patch, 0, LAYER) : Splits.peel(patch, LAYER);
        patches.add(parts.get(1));
        addGraded(parts.get(0), wells, patches);
        return;
      }
    }
    patches.add(patch);
  }

  /** Returns a periodic edge of a rectangle with holes. Edges 1 and 2 are the high ends. */
  private static Side joint(int edge, Condition.Periodic periodic, Bounds bounds) {
    Point span = bounds.high().minus(bounds.low());
    double phase = -periodic.waveNumber() * (edge == 1 ? span.x() : edge == 2 ? span.y() : 0) + 0.0;
    Side side = new Side.Seam(List.of(edge % 2), new double[] {0}, new double[] {1}, phase);
    return edge >= 2 ? side.part(0, 1, 0) : side;
  }

  private static Side side(Window window, int face, boolean backwards) {
    Side side = window.side(new Partition.Box(window.low(), window.high()), face);
    if (side instanceof Side.Singular singular) {
      return new Side.Wall(
          singular.exponent() > 0 ? new Condition.Dirichlet() : new Condition.Neumann());
    }
    return backwards ? side.part(0, 1, 0) : side;
  }

  private static Curve curve(Course course, double place, Figure figure) {
    if (!course.isRound()) {
      return PlaneLayout.line(course.direction()[0], course.direction()[1], place, figure.bounds());
    }
    double[] axes = course.axes();
    return Arc.ellipse(
        new Point(course.origin()[0], course.origin()[1]),
        new Point(axes[0], axes[2]).times(place),
        new Point(axes[1], axes[3]).times(place));
  }
}
