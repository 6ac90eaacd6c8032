package org.eigenloom.analysis.singularities;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.problem.model.Model;

/**
 * Where the coefficients are not smooth, or vary quickly, within a box.
 *
 * @param jumps the surfaces across which a coefficient or a derivative jumps, or is singular
 * @param layers the surfaces around which a smooth coefficient varies over a short width
 * @param centers the points where a coefficient is singular or has a cusp
 * @param curvedJumps smooth formulas at whose zeros a coefficient jumps, which are no planes or
 *     spheres
 */
public record Singularities(
    List<Surface> jumps,
    List<Surface> layers,
    List<double[]> centers,
    List<Expression> curvedJumps) {

  /** One surface of a family, at a value of its parameter, with a width that is 0 for a jump. */
  public record Surface(LevelSurfaces family, double place, double width) {}

  /** Reads the singularities from a problem's formulas and declarations. */
  public static Singularities of(Model model, double[] low, double[] high) {
    return of(model, model.formulas(), low, high);
  }

  /** Reads them from the given formulas, and from the problem's declarations. */
  public static Singularities of(
      Model model, List<Expression> formulas, double[] low, double[] high) {
    SingularityDetector detector = new SingularityDetector(low, high);
    for (Expression formula : formulas) {
      detector.read(formula);
    }
    for (Expression jump : model.jumps()) {
      detector.addZeros(jump);
    }
    for (double[] center : model.centers()) {
      detector.addCenter(center);
    }
    return detector.singularities();
  }

  /**
   * Returns whether a formula may have narrow features that were not read from it. Beyond one
   * dimension, where looking costs more, a formula of one distance or coordinate counts as read.
   */
  public static boolean mayHide(Expression formula, int d) {
    return !ExpressionTrees.opaqueCalls(formula).isEmpty()
        || (Quadric.of(formula, d) == null && (d == 1 || LevelSurfaces.of(formula, d) == null));
  }

  /** Returns these without the jumps that lie wholly outside a box. */
  public Singularities within(double[] low, double[] high) {
    List<Surface> crossing = new ArrayList<>();
    for (Surface jump : jumps) {
      if (jump.family().crosses(jump.place(), low, high)) {
        crossing.add(jump);
      }
    }
    return new Singularities(crossing, layers, centers, curvedJumps);
  }

  /** Returns the ascending places of the jumps across one coordinate axis. */
  public double[] planes(int axis) {
    List<Double> places = new ArrayList<>();
    for (Surface jump : jumps) {
      if (jump.family().axis() == axis) {
        places.add(jump.place());
      }
    }
    return LineScan.merge(
        new double[0], places, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
