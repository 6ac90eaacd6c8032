package org.eigenloom.analysis.asymptotics;

import static org.eigenloom.core.formula.Formulas.minus;
import static org.eigenloom.core.formula.Formulas.number;
import static org.eigenloom.core.formula.Formulas.over;
import static org.eigenloom.core.formula.Formulas.plus;
import static org.eigenloom.core.formula.Formulas.power;
import static org.eigenloom.core.formula.Formulas.times;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * What keeps states from following V / rho down at a wall where that falls without bound. By
 * Hardy's inequality the kinetic energy exceeds a ((1 - alpha) / (2 t))^2 at a distance t, for a
 * diffusion a that goes as t^alpha. With that term, which is Langer's, the search for wells finds
 * them where the states are and not at the wall.
 */
final class LangerTerms {
  /** The term leaves nu^2 at least this, so that it wins over rounding and weaker singularities. */
  private static final double LEAST_DISCRIMINANT = 1.0 / 16;

  /** The term fades from where the diffusion's power has changed by this. */
  private static final double BEND = 1;

  private final EffectivePotential potential;
  private final List<Expression> terms = new ArrayList<>();

  LangerTerms(EffectivePotential potential) {
    this.potential = potential;
  }

  /** Adds the term of a wall, if that attracts. */
  void add(int axis, EndSamples way, FrobeniusAnalysis powers, AxisEnd end, Condition condition) {
    boolean nearPole = Double.isFinite(end.width()) && condition instanceof Condition.Dirichlet;
    if (!powers.attracts() || !(powers.potential() < powers.density() || nearPole)) {
      return;
    }
    double half = (1 - powers.diffusion()) / 2;
    double weight = half * half + Math.max(0, LEAST_DISCRIMINANT - powers.discriminant());
    ScalarOperator material = potential.model().comparison();
    int entry = material.isIsotropic() ? 0 : axis * (potential.dimension() + 1);
    Expression square = power(minus(new Expression.Coordinate(axis), number(way.origin())), 2);
    double reach = way.bend(way.samples().diffusion(), BEND);
    Expression fading =
        plus(number(1 / weight), times(number(1 / (weight * reach * reach)), square));
    terms.add(over(material.diffusion().get(entry), times(square, fading)));
  }

  /** Returns a problem with these walls, with all terms in its potential. */
  Model addedTo(Model model) {
    if (terms.isEmpty()) {
      return model;
    }
    ScalarOperator material = model.comparison();
    Expression sum = plus(material.potential(), Simplifier.sum(terms));
    return model.with(material.withPotential(sum));
  }
}
