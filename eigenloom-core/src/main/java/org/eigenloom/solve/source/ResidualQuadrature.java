package org.eigenloom.solve.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.space.global.BoxQuadrature;

/**
 * The dense rule on which a residual is checked: equal panels, and further ones around each jump or
 * narrow peak that the formulas show, so that a source between the fit's points is not overlooked.
 */
final class ResidualQuadrature {
  /** By dimension: the equal panels along an axis, and the most further edges. */
  private static final int[] PANELS = {2500, 32, 4};

  private static final int[] MOST_EDGES = {1000, 32, 6};
  private static final int POINTS = 8;

  /** A peak has died away at so many of its widths. */
  private static final double WIDTHS = 3;

  private ResidualQuadrature() {}

  static BoxQuadrature grid(Model model) {
    Extent.Box box = (Extent.Box) model.extent();

    Singularities singularities = Singularities.of(model, box.low(), box.high());
    IntStream axes = IntStream.range(0, box.dimension());
    return new BoxQuadrature.Tensor(axes.mapToObj(i -> along(box, i, singularities)).toList());
  }

  private static BoxQuadrature along(Extent.Box box, int axis, Singularities singularities) {
    double low = box.low()[axis];
    double high = box.high()[axis];
    int panels = PANELS[box.dimension() - 1];
    List<Singularities.Surface> surfaces = new ArrayList<>(singularities.jumps());
    double panel = (high - low) / panels;
    singularities.layers().stream().filter(s -> s.width() * POINTS < panel).forEach(surfaces::add);
    DoubleStream all = surfaces.stream().flatMapToDouble(surface -> edges(surface, axis));
    DoubleStream inside = all.filter(edge -> edge > low && edge < high);
    DoubleStream further = inside.distinct().limit(MOST_EDGES[box.dimension() - 1]);
    DoubleStream equal =
        IntStream.rangeClosed(0, panels).mapToDouble(i -> low + (high - low) * i / panels);
    return new BoxQuadrature.Panels(
        DoubleStream.concat(equal, further).sorted().distinct().toArray(), POINTS);
  }

  /** Returns the coordinates that enclose a sphere or a plane across the axis. */
  private static DoubleStream edges(Singularities.Surface surface, int axis) {
    LevelSurfaces family = surface.family();
    double margin = WIDTHS * surface.width();
    if (family.isRound()) {
      double radius = surface.place() + margin;
      return DoubleStream.of(family.origin()[axis] - radius, family.origin()[axis] + radius);
    }
    return family.axis() == axis
        ? DoubleStream.of(surface.place() - margin, surface.place() + margin)
        : DoubleStream.empty();
  }
}
