package org.eigenloom.analysis.asymptotics;

import static org.eigenloom.core.formula.Formulas.minus;
import static org.eigenloom.core.formula.Formulas.number;
import static org.eigenloom.core.formula.Formulas.over;
import static org.eigenloom.core.formula.Formulas.plus;
import static org.eigenloom.core.formula.Formulas.times;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eigenloom.analysis.singularities.LevelSurfaces;
import org.eigenloom.analysis.singularities.Rounding;
import org.eigenloom.core.formula.Derivatives;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/** The problem across a channel, far out along it. */
final class FarSection {
  private final Model model;
  private final double[] along;
  private final double distance;

  /** The unit vectors of the section's own axes. */
  private final List<double[]> across = new ArrayList<>();

  /** Takes a unit vector: along an axis or, in the plane, in any direction. */
  FarSection(Model model, double[] along, double distance) {
    this.model = model;
    this.along = along;
    this.distance = distance;
    for (int axis = 0; axis < along.length; axis++) {
      if (along[axis] == 0) {
        across.add(LevelSurfaces.axis(axis, along.length).direction());
      }
    }
    if (across.isEmpty()) {
      across.add(new double[] {-along[1], along[0]});
    }
  }

  /** Returns it without the magnetic field, so that its levels are lower bounds. */
  Model model() {
    int d = across.size();
    List<Condition> conditions = new ArrayList<>();
    double[] low = Vectors.filled(d, Double.NEGATIVE_INFINITY);
    double[] high = Vectors.filled(d, Double.POSITIVE_INFINITY);
    for (int face = 0; face < 2 * along.length; face++) {
      if (along[face / 2] == 0) {
        low[conditions.size() / 2] = model.extent().low()[face / 2];
        high[conditions.size() / 2] = model.extent().high()[face / 2];
        Condition own = model.conditions().get(face);
        conditions.add(
            own instanceof Condition.Robin robin
                ? new Condition.Robin(restrict(robin.coefficient()))
                : own);
      }
    }
    ScalarOperator material = model.comparison();
    var operator =
        new ScalarOperator(
            material.key(),
            diffusion(material),
            restrict(material.potential()),
            restrict(material.density()),
            List.of());
    return new Model(
        new Extent.Box(low, high),
        conditions.isEmpty() ? Collections.nCopies(2, new Condition.Dirichlet()) : conditions,
        operator,
        List.of(),
        model.jumps().stream().map(this::restrict).toList(),
        List.of());
  }

  /**
   * Returns the magnetic field of a plane problem with a scalar diffusion, or NaN if it is not
   * uniform.
   */
  double uniformField() {
    ScalarOperator material = model.comparison();
    if (along.length != 2 || !material.isIsotropic()) {
      return Double.NaN;
    }
    List<Expression> potential = material.vectorPotential();
    Expression curl =
        minus(Derivatives.of(potential.get(1), 0), Derivatives.of(potential.get(0), 1));
    return restrict(curl) instanceof Expression.Constant field
        ? Math.abs(field.value())
        : Double.NaN;
  }

  /** A wave may take any wave number along the channel, which leaves a Schur complement. */
  private List<Expression> diffusion(ScalarOperator material) {
    if (material.isIsotropic()) {
      return List.of(restrict(material.diffusion().get(0)));
    }
    List<Expression> entries = new ArrayList<>();
    for (double[] row : across) {
      for (double[] column : across) {
        Expression coupling = times(form(material, row, along), form(material, along, column));
        entries.add(
            minus(form(material, row, column), over(coupling, form(material, along, along))));
      }
    }
    return entries;
  }

  private Expression form(ScalarOperator material, double[] left, double[] right) {
    Expression sum = number(0);
    for (int k = 0; k < material.diffusion().size(); k++) {
      double weight = left[k / along.length] * right[k % along.length];
      sum = plus(sum, times(number(weight), restrict(material.diffusion().get(k))));
    }
    return sum;
  }

  private Expression restrict(Expression formula) {
    return restrict(formula, distance);
  }

  /** A part that does not vary along the channel is read near the origin, where nothing cancels. */
  private Expression restrict(Expression formula, double place) {
    if (formula instanceof Expression.Coordinate coordinate) {
      Expression sum = number(place * along[coordinate.axis()]);
      for (int own = 0; own < across.size(); own++) {
        sum =
            plus(
                sum,
                times(number(across.get(own)[coordinate.axis()]), new Expression.Coordinate(own)));
      }
      return sum;
    }
    LevelSurfaces family = place == 0 ? null : LevelSurfaces.of(formula, along.length);
    boolean level =
        family != null
            && !family.isRound()
            && Math.abs(Vectors.dot(family.direction(), along)) <= Rounding.SUM;
    List<Expression> arguments = new ArrayList<>();
    for (Expression argument : ExpressionTrees.arguments(formula)) {
      arguments.add(restrict(argument, level ? 0 : place));
    }
    if (formula instanceof Expression.Opaque opaque) {
      return new Expression.Opaque(opaque.name(), opaque.function(), arguments);
    }
    return formula instanceof Expression.Call call
        ? Simplifier.apply(call.operator(), arguments.toArray(new Expression[0]))
        : formula;
  }
}
