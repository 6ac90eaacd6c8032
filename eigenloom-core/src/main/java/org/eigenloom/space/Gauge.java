package org.eigenloom.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.singularities.FluxLine;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * The gauge of one patch. Its functions w stand for u = exp(i chi) w, and so meet the vector
 * potential A - grad chi. That changes no eigenvalue, and spares the basis the part of the phase
 * that has no physical meaning. The phase chi is a polynomial plus the angles about flux lines.
 *
 * @param center the origin of the polynomial's variables
 * @param lengths their units
 * @param terms for each monomial its coefficient, and then the power of each variable
 * @param windings the angles
 */
public record Gauge(double[] center, double[] lengths, double[][] terms, List<Winding> windings) {
  /** The gauge in which the problem is stated. */
  public static final Gauge STATED =
      new Gauge(new double[0], new double[0], new double[0][], List.of());

  /**
   * A multiple of the polar angle about a flux line.
   *
   * @param line the line, with that multiple as its flux
   * @param ahead the direction in which the angle is 0; its branch cut is opposite
   * @param atCorner whether the line is the patch's singular corner, so that positions are too
   *     coarse to tell the angle
   */
  public record Winding(FluxLine line, double[] ahead, boolean atCorner) {
    double angle(double x, double y) {
      return Math.atan2(ahead[0] * y - ahead[1] * x, ahead[0] * x + ahead[1] * y);
    }
  }

  /** Returns whether this is the gauge in which the problem is stated. */
  public boolean isStated() {
    return terms.length == 0 && windings.isEmpty();
  }

  /** Returns the operator that the patch's functions meet. */
  public Operator transform(Operator operator) {
    if (isStated() || !(operator instanceof ScalarOperator material)) {
      return operator;
    }
    List<Expression> field = new ArrayList<>();
    for (Expression entry : material.vectorPotential()) {
      Expression rest = Formulas.minus(entry, slope(field.size()));
      for (Winding winding : windings) {
        rest = outside(winding, winding.line.core(), rest);
      }
      field.add(rest);
    }
    // A corner's rule has points that are rounded onto the corner, where a pole weighs nothing.
    Expression potential = material.potential();
    for (Winding winding : windings) {
      potential = outside(winding, 0, potential);
    }
    return material.withVectorPotential(field).withPotential(potential);
  }

  /** Returns a formula that is 0 within a radius of a corner's flux line. */
  private static Expression outside(Winding winding, double radius, Expression formula) {
    if (!winding.atCorner || formula instanceof Expression.Constant) {
      return formula;
    }
    Expression limit = Formulas.number(radius * radius);
    Expression test = Expression.call(Operation.GREATER, square(winding.line), limit);
    return Expression.call(Operation.IF, test, formula, Formulas.number(0));
  }

  private static Expression offset(int axis, double[] origin) {
    return Formulas.minus(new Expression.Coordinate(axis), Formulas.number(origin[axis]));
  }

  private static Expression square(FluxLine line) {
    return Formulas.power(Simplifier.distance(line.center()), 2);
  }

  private static Expression times(double factor, Expression formula) {
    return Formulas.times(Formulas.number(factor), formula);
  }

  /** Returns the derivative of chi along an axis. */
  private Expression slope(int axis) {
    List<Expression> sum = new ArrayList<>(List.of(Formulas.number(0)));
    for (double[] term : terms) {
      Expression product = Formulas.number(term[0] * term[1 + axis] / lengths[axis]);
      for (int k = 0; k < center.length && term[1 + axis] > 0; k++) {
        Expression variable = times(1 / lengths[k], offset(k, center));
        double power = term[1 + k] - (k == axis ? 1 : 0);
        product = Formulas.times(product, Formulas.power(variable, power));
      }
      sum.add(product);
    }
    for (Winding winding : windings) {
      FluxLine line = winding.line;
      Expression across = times((2 * axis - 1) * line.flux(), offset(1 - axis, line.center()));
      sum.add(Formulas.over(across, square(line)));
    }
    return Simplifier.sum(sum);
  }

  /** Returns chi at some points of the patch. */
  public double[] phases(Placement placement, Frame frame) {
    double[] phases = new double[frame.size()];
    for (double[] term : terms) {
      for (int i = 0; i < phases.length; i++) {
        double product = term[0];
        for (int axis = 0; axis < center.length; axis++) {
          double variable = (frame.positions()[axis][i] - center[axis]) / lengths[axis];
          for (int power = 0; power < term[1 + axis]; power++) {
            product *= variable;
          }
        }
        phases[i] += product;
      }
    }
    for (Winding winding : windings) {
      double[][] points =
          winding.atCorner ? CornerEnrichment.offsets(placement, frame) : frame.positions();
      double[] origin = winding.atCorner ? new double[2] : winding.line.center();
      for (int i = 0; i < phases.length; i++) {
        phases[i] +=
            winding.line.flux() * winding.angle(points[0][i] - origin[0], points[1][i] - origin[1]);
      }
    }
    return phases;
  }

  /** Turns a table of functions w, with or without their gradients, into that of exp(i chi) w. */
  public Dense restore(Placement placement, Frame frame, Dense table, Arena arena) {
    if (isStated()) {
      return table;
    }
    int points = frame.size();
    Dense sum = table.copy(true, arena);
    for (int axis = 0; (axis + 1) * points < table.rows(); axis++) {
      double[] slopes = slope(axis).evaluate(frame.positions());
      // On a flux line itself the angle has no gradient.
      Arrays.setAll(slopes, i -> Double.isFinite(slopes[i]) ? slopes[i] : 0);
      Dense carried = sum.rowBlock(0, points).scaledRows(slopes, arena);
      Dense gradient = sum.rowBlock((axis + 1) * points, points);
      Blas.add(-1, carried.requireImaginary(), 1, gradient.real());
      Blas.add(1, carried.real(), 1, gradient.requireImaginary());
    }
    return sum.turnedRows(Vectors.repeated(phases(placement, frame), table.rows() / points), arena);
  }
}
