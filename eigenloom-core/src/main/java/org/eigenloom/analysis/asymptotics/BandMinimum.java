package org.eigenloom.analysis.asymptotics;

import static org.eigenloom.core.formula.Formulas.minus;
import static org.eigenloom.core.formula.Formulas.number;
import static org.eigenloom.core.formula.Formulas.plus;
import static org.eigenloom.core.formula.Formulas.power;
import static org.eigenloom.core.formula.Formulas.times;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.MinimumSearch;
import org.eigenloom.analysis.wells.WellSearch;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * The bottom of the lowest band of a plane channel in a uniform magnetic field B. In Landau's
 * gauge, a wave along the channel meets the further potential a B^2 (s - c)^2 across it, where the
 * guiding centre c stands for its wave number. The lowest level is minimised over c.
 */
final class BandMinimum {
  /** A free wall's band is lowest about so many magnetic lengths from it (de Gennes). */
  private static final double EDGE = 0.77;

  /** Centres are tried at so many of the lowest wells across the channel. */
  private static final int MOST_WELLS = 3;

  /** Parabolas through three levels so many magnetic lengths apart find the minimum in turn. */
  private static final double[] STEPS = {0.5, 0.25, 0.03, 0.002};

  private BandMinimum() {}

  /**
   * Returns that minimum, or NaN if it cannot be found in this way.
   *
   * @param bottom finds the bottom of the spectrum of a problem on a line
   */
  static double of(FarSection section, ToDoubleFunction<Model> bottom) {
    double field = section.uniformField();
    if (!(field > 0)) {
      return Double.NaN;
    }
    Model across = section.model();
    ScalarOperator material = across.comparison();
    if (across.conditions().get(0) instanceof Condition.Periodic) {
      // Around a cylinder there is no such gauge, but without a potential there are Landau's
      // levels.
      return ExpressionTrees.areConstant(material.formulas())
          ? (material.potential().at() + field * material.diffusion().get(0).at())
              / material.density().at()
          : Double.NaN;
    }
    DoubleUnaryOperator band =
        center -> {
          Expression wave =
              times(number(field), minus(new Expression.Coordinate(0), number(center)));
          Expression potential =
              plus(material.potential(), times(material.diffusion().get(0), power(wave, 2)));
          return bottom.applyAsDouble(across.with(material.withPotential(potential)));
        };
    double length = 1 / Math.sqrt(field);
    double best = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    for (double center : candidates(across, length)) {
      double level = band.applyAsDouble(center);
      best = level < least ? center : best;
      least = Math.min(least, level);
    }
    for (int i = 0; i < STEPS.length && Double.isFinite(least); i++) {
      double step = STEPS[i] * length;
      double below = band.applyAsDouble(best - step);
      double above = band.applyAsDouble(best + step);
      double curvature = Math.max(below + above - 2 * least, Math.abs(above - below) / 8);
      double next = curvature > 0 ? best - step * (above - below) / (2 * curvature) : best;
      double level = band.applyAsDouble(next);
      best = level < least ? next : best;
      least = Math.min(least, level);
    }
    return least;
  }

  private static List<Double> candidates(Model across, double length) {
    double low = across.extent().low()[0];
    double high = across.extent().high()[0];
    List<Double> centers =
        new ArrayList<>(List.of(low + EDGE * length, high - EDGE * length, (low + high) / 2));
    EffectivePotential potential = EffectivePotential.of(across);
    Singularities singularities = Singularities.of(across, potential.low(), potential.high());
    WellSearch.of(potential, singularities.centers(), new MinimumSearch(potential, singularities))
        .stream()
        .limit(MOST_WELLS)
        .forEach(well -> centers.add(well.position()[0]));
    return centers.stream().filter(Double::isFinite).distinct().toList();
  }
}
