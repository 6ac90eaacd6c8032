package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.asymptotics.AxisEnd;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;

/**
 * A place that needs small patches. They may grow in proportion to their distance from it.
 *
 * @param position the place
 * @param sizes the half widths of the patch around it; infinite along axes that it does not limit
 */
public record GradingPoint(double[] position, double[] sizes) {

  /** Sizes within this factor count as equal, so that rounding never decides a split. */
  public static final double TIE = 1.001;

  /** The ratio of successive frames of patches around a grading point. */
  private static final double GROWTH = 4;

  /** The patch at a smooth well may span so many of its widths on each side. */
  static final double WELL_WIDTHS = 7;

  /** At a narrow feature of a formula, whose poles are about a width off the axis, it is fewer. */
  static final double LAYER_WIDTHS = 1.3;

  /** A frame is not cut off if it would be thinner than this share of its inner radius. */
  private static final double THINNEST = 0.6;

  /** Returns the grading points of smooth wells and of narrow features. */
  public static List<GradingPoint> of(Survey survey, double energy, Singularities singularities) {
    int d = survey.model().dimension();
    List<GradingPoint> gradings = new ArrayList<>();
    for (Well well : survey.wells(energy)) {
      if (!well.isSingular()) {
        gradings.add(new GradingPoint(well.position(), survey.core(well, energy)));
      }
    }
    for (Singularities.Surface layer : singularities.layers()) {
      int axis = layer.family().axis();
      if (axis >= 0) {
        gradings.add(plane(d, axis, layer.place(), LAYER_WIDTHS * layer.width()));
      } else if (layer.family().isRound()) {
        gradings.add(sphere(layer.family(), layer.place() + LAYER_WIDTHS * layer.width()));
      }
    }
    for (Singularities.Surface jump : singularities.jumps()) {
      if (jump.family().isRound() && d == 3) {
        // No patches follow a sphere, so at least their points must meet it.
        gradings.add(sphere(jump.family(), jump.place()));
      }
    }
    AxisEnd[][] ends = survey.walls().ends();
    for (int axis = 0; axis < ends.length; axis++) {
      for (AxisEnd end : ends[axis]) {
        if (Double.isFinite(end.width())) {
          gradings.add(plane(d, axis, end.origin(), end.width()));
        }
      }
    }
    addRobinLayers(survey, gradings);
    return gradings;
  }

  private static GradingPoint sphere(LevelSurfaces family, double radius) {
    return new GradingPoint(
        family.origin(),
        Vectors.scaled(radius, Frames.extents(family.axes(), family.origin().length)));
  }

  static GradingPoint plane(int d, int axis, double place, double size) {
    double[] position = new double[d];
    double[] sizes = Vectors.filled(d, Double.POSITIVE_INFINITY);
    position[axis] = place;
    sizes[axis] = size;
    return new GradingPoint(position, sizes);
  }

  /** A negative Robin coefficient c binds a state in a layer of thickness diffusion / |c|. */
  private static void addRobinLayers(Survey survey, List<GradingPoint> gradings) {
    Model model = survey.model();
    for (int face = 0;
        model.extent() instanceof Extent.Box box && face < 2 * box.dimension();
        face++) {
      if (model.conditions().get(face) instanceof Condition.Robin robin
          && robin.coefficient() instanceof Expression.Constant coefficient
          && coefficient.value() < 0
          && model.comparison().diffusion().get(0) instanceof Expression.Constant diffusion
          && diffusion.value() > 0) {

        double size = WELL_WIDTHS * diffusion.value() / -coefficient.value();
        gradings.add(plane(model.dimension(), face / 2, box.position(face), size));
      }
    }
  }

  /** Returns how many times too long a box is along each axis. */
  public double[] excess(double[] low, double[] high) {
    double distance = 0;
    for (int axis = 0; axis < low.length; axis++) {
      double gap = Math.max(low[axis] - position[axis], position[axis] - high[axis]);
      distance = Math.max(distance, gap / sizes[axis]);
    }
    double allowed = Math.max(2 * (1 + THINNEST), (GROWTH * (1 + THINNEST) - 1) * distance) * TIE;
    double[] excess = new double[low.length];
    for (int axis = 0; axis < low.length; axis++) {
      double furthest = Math.max(high[axis] - position[axis], position[axis] - low[axis]);
      excess[axis] = (high[axis] - low[axis]) / sizes[axis] / allowed;
      if (low[axis] <= position[axis] && position[axis] <= high[axis]) {
        // Across a frame, the middle box is as wide as the frame's hole.
        excess[axis] = furthest / sizes[axis] / ((1 + THINNEST) * Math.max(1, distance) * TIE);
      }
    }
    return excess;
  }

  /** Returns the edge of the outermost frame that crosses an interval, or else its middle. */
  double cut(int axis, double low, double high) {
    double cut = (low + high) / 2;
    double furthest = Math.max(high - position[axis], position[axis] - low);
    double sign = furthest == high - position[axis] ? 1 : -1;
    for (double radius = sizes[axis]; radius * (1 + THINNEST) <= furthest; radius *= GROWTH) {
      double edge = position[axis] + sign * radius;
      cut = Math.min(edge - low, high - edge) > THINNEST * radius / 2 ? edge : cut;
    }
    return cut;
  }
}
