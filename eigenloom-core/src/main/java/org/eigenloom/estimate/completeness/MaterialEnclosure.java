package org.eigenloom.estimate.completeness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.FormulaEnclosure;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.interval.ScaledInterval;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.MaterialRegion;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;

/** Bounds a formula in the coefficients over a cell, in whichever materials the cell meets. */
final class MaterialEnclosure {
  private final List<MaterialRegion> regions;
  private final List<Bounds> bounds = new ArrayList<>();
  private final List<FormulaEnclosure> formulas = new ArrayList<>();

  MaterialEnclosure(Model model, Function<ScalarOperator, Expression> formula) {
    regions = model.regions();
    for (MaterialRegion region : regions) {
      bounds.add(region.figure().bounds());
    }
    for (Operator material : model.materials()) {
      formulas.add(new FormulaEnclosure(formula.apply(material.comparison())));
    }
  }

  Interval range(SearchCell cell) {
    ScaledInterval[] coordinates = cell.coordinates();
    List<Integer> materials = materials(cell);
    Interval range = formulas.get(materials.get(0) + 1).range(coordinates);
    for (int material : materials.subList(1, materials.size())) {
      range = range.hull(formulas.get(material + 1).range(coordinates));
    }
    return range;
  }

  /** Returns the regions that a cell may meet, and -1 unless it lies within one of them. */
  List<Integer> materials(SearchCell cell) {
    List<Integer> materials = new ArrayList<>();
    for (int region = regions.size() - 1; region >= 0; region--) {
      Point low = new Point(cell.range(0).low(), cell.range(1).low());
      Bounds box = new Bounds(low, new Point(cell.range(0).high(), cell.range(1).high()));
      Figure figure = regions.get(region).figure();
      if (bounds.get(region).meets(box, 0)) {
        if (mayCross(figure, box)) {
          materials.add(region);
        } else if (figure.contains(box.center())) {
          materials.add(region);
          return materials;
        }
      }
    }
    materials.add(-1);
    return materials;
  }

  private static boolean mayCross(Figure figure, Bounds box) {
    double radius = box.diameter() / 2;
    for (Curve curve : figure.faces()) {
      if (!Double.isFinite(radius) || curve.distance(box.center()) < radius) {
        return true;
      }
    }
    return false;
  }
}
