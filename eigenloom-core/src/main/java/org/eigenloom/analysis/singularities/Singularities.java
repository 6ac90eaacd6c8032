package org.eigenloom.analysis.singularities;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.FormulaEnclosure;
import org.eigenloom.problem.model.Extent;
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

  /** Reads them from formulas alone, on a box. */
  public static Singularities of(List<Expression> formulas, Extent.Box box) {
    SingularityDetector detector = new SingularityDetector(box.low(), box.high());
    for (Expression formula : formulas) {
      detector.read(formula);
    }
    return detector.singularities();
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

  /**
   * Returns whether no jump or centre lies in a set, as far as interval arithmetic can tell of
   * curved ones.
   */
  public boolean isSmoothOn(Extent set) {
    return within(set.low(), set.high()).jumps.isEmpty()
        && curvedJumps.stream()
            .noneMatch(jump -> new FormulaEnclosure(jump).range(set.enclosure()).contains(0))
        && centers.stream().noneMatch(set::contains);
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

  /** Returns the share of a box that the thinnest layer takes to cross, or infinity. */
  public double thinnest(Extent.Box box) {
    double thinnest = Double.POSITIVE_INFINITY;
    for (Surface layer : layers) {
      double[][] across = layer.family().points(layer.place(), layer.place() + layer.width());
      double share = 0;
      for (int axis = 0; axis < across.length; axis++) {
        share = Math.max(share, Math.abs(across[axis][1] - across[axis][0]) / box.length(axis));
      }
      thinnest = Math.min(thinnest, share);
    }
    return thinnest;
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
