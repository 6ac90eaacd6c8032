package org.eigenloom.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eigenloom.method.Grid;
import org.eigenloom.model.Coefficients;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.survey.Course;
import org.eigenloom.survey.Features;

/**
 * The dense rule on which a residual is checked: equal panels, and further ones around each jump or
 * narrow peak that the formulas show, so that a source between the fit's points is not overlooked.
 */
final class Scrutiny {
  /** By dimension: the equal panels along an axis, and the most further edges. */
  private static final int[] PANELS = {2500, 32, 4};

  private static final int[] MOST_EDGES = {1000, 32, 6};
  private static final int POINTS = 8;

  /** A peak has died away at so many of its widths. */
  private static final double WIDTHS = 3;

  private Scrutiny() {}

  static Grid grid(Model model, Load load) {
    Extent.Box box = (Extent.Box) model.extent();
    Coefficients stated = model.coefficients();
    // The data take the places of coefficients that a source problem does not have.
    Coefficients all =
        new Coefficients(
            stated.key(), stated.diffusion(), stated.potential(), load.source(), load.faces());
    Features features =
        Features.of(
            new Model(box, model.conditions(), all, List.of(), model.jumps(), model.centers()),
            box.low(),
            box.high());
    return new Grid.Tensor(
        IntStream.range(0, box.dimension()).mapToObj(axis -> along(box, axis, features)).toList());
  }

  private static Grid along(Extent.Box box, int axis, Features features) {
    double low = box.low()[axis];
    double high = box.high()[axis];
    int panels = PANELS[box.dimension() - 1];
    List<Features.Surface> surfaces = new ArrayList<>(features.jumps());
    features.marks().stream()
        .filter(mark -> mark.width() * POINTS < (high - low) / panels)
        .forEach(surfaces::add);
    DoubleStream further =
        surfaces.stream()
            .flatMapToDouble(surface -> edges(surface, axis))
            .filter(edge -> edge > low && edge < high)
            .distinct()
            .limit(MOST_EDGES[box.dimension() - 1]);
    DoubleStream equal =
        IntStream.rangeClosed(0, panels).mapToDouble(i -> low + (high - low) * i / panels);
    return new Grid.Panels(
        DoubleStream.concat(equal, further).sorted().distinct().toArray(), POINTS);
  }

  /** Returns the coordinates that enclose a sphere or a plane across the axis. */
  private static DoubleStream edges(Features.Surface surface, int axis) {
    Course course = surface.course();
    double margin = WIDTHS * surface.width();
    if (course.isRound()) {
      double radius = surface.place() + margin;
      return DoubleStream.of(course.origin()[axis] - radius, course.origin()[axis] + radius);
    }
    return course.axis() == axis
        ? DoubleStream.of(surface.place() - margin, surface.place() + margin)
        : DoubleStream.empty();
  }
}
