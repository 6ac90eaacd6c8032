package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.singularities.FluxLine;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.partition.plane.PlanePatches;
import org.eigenloom.problem.geometry.Arc;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.ContourTracer;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.MaterialRegion;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.jspecify.annotations.Nullable;

/** The layout of triangles and quadrilaterals, for plane problems that do not follow the axes. */
final class MeshLayout {

  /** A patch at a singular centre may be so many of its well's widths long. */
  private static final double CENTER_WIDTHS = 4;

  /** The share of a longer one that stays at the centre. */
  private static final double LAYER = 0.3;

  /** A vertex this close to a centre, relative to its patch, is that centre. */
  private static final double COINCIDENT = 1e-6;

  private MeshLayout() {}

  /** Returns whether a plane problem needs this layout. */
  private static boolean isNeeded(Survey survey, Singularities singularities) {
    Model model = survey.model();
    boolean needed = model.extent() instanceof Extent.Plane;
    for (MaterialRegion region : model.regions()) {
      // Triangles would tile the whole length of a thin slab, which one box spans.
      needed |=
          survey.channels().isEmpty()
              || !region.figure().isRectangle()
              || !region.operator().comparison().diffusion().equals(model.comparison().diffusion());
    }
    for (Singularities.Surface jump : singularities.jumps()) {
      needed |= jump.family().axis() < 0;
    }
    needed |= !fluxLines(model, singularities).isEmpty();
    // With these, even the corners of boxes are singular, and need corner functions.
    List<Expression> diffusion = model.comparison().diffusion();
    boolean walled = model.extent() instanceof Extent.Box box && box.isBounded();
    boolean skew =
        diffusion.size() > 1
            && !Simplifier.is(diffusion.get(1), 0)
            && walled
            && model.conditions().stream().noneMatch(Condition.Periodic.class::isInstance);
    boolean junction =
        singularities.planes(0).length > 0
            && singularities.planes(1).length > 0
            && !(diffusion.get(0) instanceof Expression.Constant);
    return model.dimension() == 2 && (needed || skew || junction);
  }

  private static List<double[]> fluxLines(Model model, Singularities singularities) {
    return singularities.centers().stream()
        .filter(
            center ->
                model.extent().contains(center)
                    && model.materials().stream()
                        .anyMatch(material -> FluxLine.at(material.comparison(), center) != null))
        .toList();
  }

  /** Traces the jumps of a plane problem that are neither lines nor ellipses. */
  static List<Curve> contours(Extent.Box window, Singularities singularities) {
    if (window.dimension() != 2 || singularities.curvedJumps().isEmpty()) {
      return List.of();
    }
    List<ToDoubleFunction<Point>> functions = new ArrayList<>();
    for (Expression formula : new LinkedHashSet<>(singularities.curvedJumps())) {
      functions.add(point -> formula.at(point.x(), point.y()));
    }
    return ContourTracer.of(functions, bounds(window));
  }

  private static Bounds bounds(Extent.Box box) {
    return new Bounds(
        new Point(box.low()[0], box.low()[1]), new Point(box.high()[0], box.high()[1]));
  }

  static @Nullable Layout of(TruncatedDomain domain) {
    if (!domain.plan().cornered()
        && domain.contours().isEmpty()
        && !isNeeded(domain.survey(), domain.singularities())) {
      return null;
    }
    TruncatedDomain symmetric = domain.symmetric();
    try {
      return meshed(symmetric);
    } catch (BadInput tooFine) {
      if (symmetric.symmetry().order() == 1) {
        throw tooFine;
      }
      // The fundamental domain's boundary may graze a curve, and make details that the shape has
      // not.
      return meshed(domain);
    }
  }

  private static Layout meshed(TruncatedDomain domain) {
    Model model = domain.model();
    Singularities singularities = domain.singularities();
    List<Side> sides = new ArrayList<>();
    Figure figure;
    if (model.extent() instanceof Extent.Plane plane) {
      figure = plane.figure();
      for (Condition condition : model.conditions()) {
        sides.add(
            condition instanceof Condition.Periodic periodic
                ? periodicEdge(sides.size(), periodic, figure.bounds())
                : new Side.Wall(condition));
      }
    } else {
      Bounds bounds = bounds(domain.window());
      figure = Figure.of(Outline.rectangle(bounds.low(), bounds.high()));
      for (int edge = 0; edge < Extent.Box.EDGE_FACES.size(); edge++) {
        sides.add(side(domain, Extent.Box.EDGE_FACES.get(edge), edge >= 2));
      }
    }
    List<Curve> interfaces = new ArrayList<>(domain.contours());
    for (Singularities.Surface jump : singularities.jumps()) {
      interfaces.add(curve(jump.family(), jump.place(), figure));
    }
    for (double[] center : fluxLines(model, singularities)) {
      // Corner functions belong to the wedges between edges, so the point needs some.
      interfaces.add(PlanePatches.line(0, 1, center[1], figure.bounds()));
    }
    List<Patch> patches = new ArrayList<>();
    List<Curve> cuts = FundamentalDomain.boundary(domain.symmetry(), figure.bounds());
    for (Patch patch :
        PlanePatches.of(model, figure, sides, interfaces, cuts, singularities.centers())) {
      addGraded(patch, domain.wells(), patches);
    }
    return domain.layout(
        model.isForced() ? BoundaryJumps.graded(patches) : patches,
        "triangles and quadrilaterals",
        false);
  }

  /** Adds a patch, in layers if it is at a singular centre and much larger than the well there. */
  private static void addGraded(Patch patch, List<Well> wells, List<Patch> patches) {
    boolean collapsed = patch.has(Side.Collapsed.class);
    double[] tip = patch.placement().position(0, 0);
    double length = Vectors.distance(tip, patch.placement().position(collapsed ? 1 : 0.5, 0.5));
    for (Well well : wells) {
      if (well.isSingular()
          && (collapsed || patch.corner() != null)
          && Vectors.distance(tip, well.position()) < COINCIDENT * length
          && length > CENTER_WIDTHS * Frames.size(well.frame(), 2)) {
        List<Patch> parts =
            collapsed ? PatchSplits.across(patch, 0, LAYER) : PatchSplits.peel(patch, LAYER);
        patches.add(parts.get(1));
        addGraded(parts.get(0), wells, patches);
        return;
      }
    }
    patches.add(patch);
  }

  /** Returns a periodic edge of a rectangle with holes. Edges 1 and 2 are the high ends. */
  private static Side periodicEdge(int edge, Condition.Periodic periodic, Bounds bounds) {
    Point span = bounds.high().minus(bounds.low());
    double phase = -periodic.waveNumber() * (edge == 1 ? span.x() : edge == 2 ? span.y() : 0) + 0.0;
    Side side = new Side.Interface(List.of(edge % 2), new double[] {0}, new double[] {1}, phase);
    return edge >= 2 ? side.part(0, 1, 0) : side;
  }

  private static Side side(TruncatedDomain domain, int face, boolean backwards) {
    Side side = domain.side(domain.window(), face);
    if (side instanceof Side.Singular singular) {
      return new Side.Wall(
          singular.exponent() > 0 ? new Condition.Dirichlet() : new Condition.Neumann());
    }
    return backwards ? side.part(0, 1, 0) : side;
  }

  private static Curve curve(LevelSurfaces family, double place, Figure figure) {
    if (!family.isRound()) {
      return PlanePatches.line(
          family.direction()[0], family.direction()[1], place, figure.bounds());
    }
    double[] axes = family.axes();
    return Arc.ellipse(
        new Point(family.origin()[0], family.origin()[1]),
        new Point(axes[0], axes[2]).times(place),
        new Point(axes[1], axes[3]).times(place));
  }
}
