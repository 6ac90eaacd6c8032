package org.eigenloom.analysis.axes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.core.formula.ProductSum;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;

/**
 * The places that the terms of a potential single out, such as the middle of a Gaussian. In many
 * dimensions no search would come upon a well there, and no bound would find it.
 */
public final class FeaturePoints {
  /** The most places of one term, and the most in all, of which the lowest are kept. */
  private static final int MOST_OF_A_TERM = 64;

  private static final int MOST = 100;

  private FeaturePoints() {}

  /**
   * Returns the places. Along an axis that a term does not single out, they lie where a given point
   * does.
   */
  public static List<double[]> of(ExpandedProblem problem, double[] home) {
    Extent.Box box = (Extent.Box) problem.model().extent();
    Map<Integer, List<double[]>> known = new HashMap<>();
    List<double[]> all = new ArrayList<>();
    for (ProductSum.ProductTerm term : problem.potential().terms()) {
      List<double[]> points = List.of(home);
      for (ProductSum.Factor factor : term.factors()) {
        points =
            combined(
                points,
                factor.axisList(),
                known.computeIfAbsent(factor.id(), id -> places(factor, box)));
      }
      points.stream()
          .filter(point -> !Arrays.equals(point, home) && box.contains(point))
          .forEach(all::add);
    }
    AxisCuts cuts = new AxisCuts(problem);
    int[] order = Vectors.ascending(all.stream().mapToDouble(cuts::value).toArray());
    return Arrays.stream(order).limit(MOST).mapToObj(all::get).toList();
  }

  private static List<double[]> places(ProductSum.Factor factor, Extent.Box box) {
    List<double[]> places = new ArrayList<>();
    for (Singularities.Surface layer :
        Singularities.of(List.of(factor.ofOwnAxes()), box.along(factor.axisList())).layers()) {
      places.add(Vectors.point(layer.family().points(layer.place()), 0));
    }
    return places;
  }

  private static List<double[]> combined(List<double[]> points, int[] axes, List<double[]> places) {
    List<double[]> combined = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_OF_A_TERM, points.size() * places.size()); i++) {
      double[] point = points.get(i / places.size()).clone();
      for (int k = 0; k < axes.length; k++) {
        point[axes[k]] = places.get(i % places.size())[k];
      }
      combined.add(point);
    }
    return places.isEmpty() ? points : combined;
  }
}
