package org.eigenloom.survey;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.formula.Expression;
import org.eigenloom.formula.Trees;
import org.eigenloom.model.Coefficients;
import org.eigenloom.model.Condition;
import org.eigenloom.model.Model;

/**
 * Where the coefficients are not smooth, or vary quickly, within a box.
 *
 * @param jumps the surfaces across which a coefficient or a derivative jumps, or is singular
 * @param marks the surfaces around which a smooth coefficient varies over a short width
 * @param centers the points where a coefficient is singular or has a cusp
 * @param others smooth formulas at whose zeros a coefficient jumps, which are no planes or spheres
 */
public record Features(
    List<Surface> jumps, List<Surface> marks, List<double[]> centers, List<Expression> others) {

  /** One surface of a course, at a value of its parameter, with a width that is 0 for a jump. */
  public record Surface(Course course, double place, double width) {}

  /** Reads the features from a problem's formulas and declarations. */
  public static Features of(Model model, double[] low, double[] high) {
    Reader reader = new Reader(low, high);
    for (Expression formula : formulas(model)) {
      reader.read(formula);
    }
    for (Expression jump : model.jumps()) {
      reader.addZeros(jump);
    }
    for (double[] center : model.centers()) {
      reader.addCenter(center);
    }
    return reader.features();
  }

  /**
   * Returns whether a formula may have narrow features that were not read from it. Beyond one
   * dimension, where looking costs more, a formula of one distance or coordinate counts as read.
   */
  public static boolean mayHide(Expression formula, int d) {
    return !Trees.opaqueCalls(formula).isEmpty()
        || (Quadric.of(formula, d) == null && (d == 1 || Course.of(formula, d) == null));
  }

  /** Returns all formulas of a problem. */
  static List<Expression> formulas(Model model) {
    List<Expression> formulas = new ArrayList<>();
    for (int region = -1; region < model.regions().size(); region++) {
      Coefficients material = model.material(region);
      formulas.add(material.potential());
      formulas.add(material.density());
      formulas.addAll(material.diffusion());
      formulas.addAll(material.vectorPotential());
    }
    for (Condition condition : model.conditions()) {
      if (condition instanceof Condition.Robin robin) {
        formulas.add(robin.coefficient());
      }
    }
    return formulas;
  }

  /** Returns these features without the jumps that lie wholly outside a box. */
  public Features within(double[] low, double[] high) {
    List<Surface> crossing = new ArrayList<>();
    for (Surface jump : jumps) {
      if (jump.course().crosses(jump.place(), low, high)) {
        crossing.add(jump);
      }
    }
    return new Features(crossing, marks, centers, others);
  }

  /** Returns the ascending places of the jumps across one coordinate axis. */
  public double[] planes(int axis) {
    List<Double> places = new ArrayList<>();
    for (Surface jump : jumps) {
      if (jump.course().axis() == axis) {
        places.add(jump.place());
      }
    }
    return Scan.within(Scan.array(places), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
