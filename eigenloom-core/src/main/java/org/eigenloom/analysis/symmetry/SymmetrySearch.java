package org.eigenloom.analysis.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.geometry.Arc;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.MaterialRegion;
import org.eigenloom.problem.model.Model;

/**
 * Proposes mirrors and rotations for a real problem, and keeps those that {@link Invariance} shows.
 */
public final class SymmetrySearch {
  /** So many mirrors are tried at most. A regular polygon has one among the first few. */
  private static final int MOST_MIRRORS = 24;

  /** No rotation by a smaller part of a turn is tried, as its sector would be a sliver. */
  private static final int MOST_TURNS = 12;

  /** Distances from the centre that agree to this share are worth the exact test. */
  private static final double ALIKE = 1e-9;

  private SymmetrySearch() {}

  /** Returns the group that a problem is solved with, given where its coefficients are singular. */
  public static Symmetry of(Model model, Singularities singularities) {
    if (model.dimension() == 1 || !model.isScalar() || model.isComplex() || model.isForced()) {
      return Symmetry.NONE;
    }
    Symmetry across = acrossAxes(model, singularities);
    boolean periodic = model.conditions().stream().anyMatch(Condition.Periodic.class::isInstance);
    return across.order() == 1 && !periodic && model.extent() instanceof Extent.Plane plane
        ? oblique(model, plane.figure())
        : across;
  }

  private static Symmetry acrossAxes(Model model, Singularities singularities) {
    int d = model.dimension();
    double[] center = new double[d];
    List<double[]> mirrors = new ArrayList<>();
    for (int axis = 0; axis < d; axis++) {
      double[] normal = new double[d];
      normal[axis] = 1;
      for (double place : places(model, singularities, axis)) {
        double[] point = Vectors.scaled(place, normal);
        if (Double.isFinite(place) && Invariance.holds(model, Isometry.mirror(point, normal))) {
          center[axis] = place;
          mirrors.add(normal);
          break;
        }
      }
    }
    return mirrors.isEmpty() ? Symmetry.NONE : new Symmetry(center, mirrors, 1, 0);
  }

  /** Returns where a mirror across an axis may lie: amid the walls, or else amid other features. */
  private static double[] places(Model model, Singularities singularities, int axis) {
    double low = model.extent().low()[axis];
    double high = model.extent().high()[axis];
    if (Double.isFinite(low) || Double.isFinite(high)) {
      return new double[] {(low + high) / 2};
    }
    List<Double> features = new ArrayList<>();
    for (double plane : singularities.planes(axis)) {
      features.add(plane);
    }
    for (double[] center : singularities.centers()) {
      features.add(center[axis]);
    }
    for (MaterialRegion region : model.regions()) {
      features.add(region.figure().bounds().center().toArray()[axis]);
    }
    double middle =
        features.isEmpty() ? 0 : (Collections.min(features) + Collections.max(features)) / 2;
    return middle == 0 ? new double[1] : new double[] {0, middle};
  }

  /** Every symmetry of a figure permutes the middles of its faces, so it keeps their mean. */
  private static Symmetry oblique(Model model, Figure figure) {
    List<Point> marks = marks(figure);
    Point mean = Point.ZERO;
    for (Point mark : marks) {
      mean = mean.plus(1.0 / marks.size(), mark.minus(marks.get(0)));
    }
    Point center = marks.get(0).plus(mean);
    for (MaterialRegion region : model.regions()) {
      marks.addAll(marks(region.figure()));
    }
    marks.replaceAll(mark -> mark.minus(center));
    Point furthest = Collections.max(marks, Comparator.comparingDouble(Point::norm));
    double radius = furthest.norm();
    marks.removeIf(mark -> mark.norm() < (1 - ALIKE) * radius);
    if (radius < ALIKE * figure.bounds().diameter()) {
      return Symmetry.NONE;
    }
    Symmetry best = Symmetry.NONE;
    for (Point mark : marks.subList(0, Math.min(marks.size(), MOST_MIRRORS))) {
      // The mirror that takes one mark to another is read from their sum or their difference.
      Point sum = furthest.plus(mark);
      Point normal = sum.norm() > radius ? sum.left().unit() : furthest.minus(mark).unit();
      if (Invariance.holds(model, Isometry.mirror(center.toArray(), normal.toArray()))) {
        List<double[]> both = List.of(normal.toArray(), normal.left().toArray());
        boolean second = Invariance.holds(model, Isometry.mirror(center.toArray(), both.get(1)));
        return new Symmetry(center.toArray(), both.subList(0, second ? 2 : 1), 1, 0);
      }
    }
    for (int turns = 2; turns <= Math.min(MOST_TURNS, marks.size()); turns++) {
      if (marks.size() % turns == 0
          && Invariance.holds(model, Isometry.rotation(center.toArray(), 2 * Math.PI / turns))) {
        best =
            new Symmetry(
                center.toArray(), List.of(), turns, Math.atan2(furthest.y(), furthest.x()));
      }
    }
    return best;
  }

  private static List<Point> marks(Figure figure) {
    List<Point> marks = new ArrayList<>();
    for (Curve face : figure.faces()) {
      marks.add(face instanceof Arc arc && arc.isClosed() ? arc.center() : face.at(0.5));
    }
    return marks;
  }
}
