package org.eigenloom.solve.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.space.VolumeIntegral;
import org.eigenloom.space.global.BoxQuadrature;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.NetworkSubspace;
import org.eigenloom.space.global.RuleTiles;
import org.eigenloom.space.training.Loss;
import org.eigenloom.space.training.TraceLoss;

/**
 * The equation's forms on one quadrature rule over a box.
 *
 * @param model the problem
 * @param rule the points inside
 * @param robin the points on the Robin faces, whose weights include the coefficient
 */
record BoxForms(Model model, Rule rule, List<Rule> robin) {

  /**
   * A loss sees the outputs before POD magnifies them, and so small a share is lost in its sums.
   */
  private static final double BELOW_LOSS_ROUNDING = 1e-19;

  /** Takes a grid in some fineness, without the points that the envelopes make negligible. */
  static BoxForms of(Model model, BoxQuadrature grid, List<Envelope> envelopes, double fineness) {
    Extent.Box box = (Extent.Box) model.extent();
    List<Rule> robin = new ArrayList<>();
    for (int face = 0; face < 2 * model.dimension(); face++) {
      double position = box.position(face);
      if (Double.isFinite(position)
          && model.conditions().get(face) instanceof Condition.Robin law) {
        Rule side = grid.face(face / 2, position, fineness);
        robin.add(new Rule(side.points(), Vectors.product(law.at(side.points()), side.weights())));
      }
    }
    Rule inside = RuleTiles.prune(grid.rule(fineness), envelopes, RuleTiles.NEGLIGIBLE);
    return new BoxForms(model, inside, robin);
  }

  /** Returns the forms on the points that a loss can feel, if these tell so many outputs apart. */
  BoxForms forTraining(List<Envelope> envelopes, int count) {
    Rule felt = RuleTiles.prune(rule, envelopes, BELOW_LOSS_ROUNDING);
    return felt.size() < count ? this : new BoxForms(model, felt, robin);
  }

  /** Returns the Galerkin matrices of a subspace, computed on all cores. */
  Forms forms(NetworkSubspace subspace, Arena arena) {
    Forms forms = Forms.zeros(subspace.size(), false, false, arena);
    BiFunction<Rule, Arena, VolumeIntegral.WeightedTable> sampler =
        (tile, scratch) ->
            new VolumeIntegral.WeightedTable(
                tile.points(), tile.weights(), Dense.of(subspace.sample(tile.points(), scratch)));
    new VolumeIntegral(rule, 1, sampler).addTo(forms, model.operator(), Parallel.threads());
    for (Rule tile : robin.stream().flatMap(side -> RuleTiles.tiles(side).stream()).toList()) {
      try (Arena scratch = new Arena()) {
        Dense values = Dense.of(subspace.sample(tile.points(), scratch).rowBlock(0, tile.size()));
        Forms.addWeighted(forms.potential(), tile.weights(), values);
      }
    }
    forms.mirror();
    return forms;
  }

  /** Returns the points inside, and then those on the Robin faces. */
  Rule everywhere() {
    List<Rule> parts = new ArrayList<>(robin);
    parts.add(0, rule);
    return Rule.join(parts);
  }

  /** Returns the trace loss at {@link #everywhere}. A Robin term is a potential on its face. */
  Loss loss(List<Envelope> envelopes, int count, Arena arena) {
    ScalarCoefficients sampled = model.scalar().at(rule.points());
    Rule joined = everywhere();
    double[] all = joined.weights();
    double[] potential = weighted(sampled.potential(), all.length);
    System.arraycopy(all, rule.size(), potential, rule.size(), all.length - rule.size());
    double[][] diffusion = new double[sampled.diffusion().length][];
    Arrays.setAll(diffusion, i -> weighted(sampled.diffusion()[i], all.length));
    var weights =
        new TraceLoss.Weights(weighted(sampled.density(), all.length), potential, diffusion);
    List<double[][]> factors = envelopes.stream().map(e -> e.evaluate(joined.points())).toList();
    return new TraceLoss(weights, factors, count, arena);
  }

  private double[] weighted(double[] values, int length) {
    return Arrays.copyOf(Vectors.product(values, rule.weights()), length);
  }
}
