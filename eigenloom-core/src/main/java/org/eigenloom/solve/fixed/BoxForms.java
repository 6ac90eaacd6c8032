package org.eigenloom.solve.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.FiniteValues;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.space.global.BoxQuadrature;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.NetworkSubspace;
import org.eigenloom.space.global.RuleTiles;
import org.eigenloom.space.training.TraceLoss;

/**
 * The equation's forms on one quadrature rule over a box.
 *
 * @param model the problem
 * @param rule the points inside
 * @param robin the points on the Robin faces, whose weights include the coefficient
 */
public record BoxForms(Model model, Rule rule, List<Rule> robin) {

  /** Takes a grid in some fineness, without the points that the envelopes make negligible. */
  public static BoxForms of(
      Model model, BoxQuadrature grid, List<Envelope> envelopes, double fineness) {
    Extent.Box box = (Extent.Box) model.extent();
    List<Rule> robin = new ArrayList<>();
    for (int face = 0; face < 2 * model.dimension(); face++) {
      double position = box.position(face);
      if (Double.isFinite(position)
          && model.conditions().get(face) instanceof Condition.Robin law) {
        Rule side = grid.face(face / 2, position, fineness);
        double[] weights =
            FiniteValues.of(law.coefficient(), side.points(), "boundary", "Robin coefficient");
        Arrays.setAll(weights, i -> weights[i] * side.weights()[i]);
        robin.add(new Rule(side.points(), weights));
      }
    }
    return new BoxForms(model, RuleTiles.prune(grid.rule(fineness), envelopes), robin);
  }

  /** Returns the Galerkin matrices of a subspace, computed on all cores. */
  public Forms forms(NetworkSubspace subspace, Arena arena) {
    List<Rule> tiles = RuleTiles.tiles(rule);
    int lanes = Math.min(Parallel.threads(), tiles.size());
    try (Arena scratch = new Arena()) {
      Forms sum = Forms.zeros(subspace.size(), false, false, arena);
      Parallel.map(lanes, lane -> part(subspace, tiles, lane, lanes, scratch)).forEach(sum::add);
      for (Rule tile : robin.stream().flatMap(side -> RuleTiles.tiles(side).stream()).toList()) {
        try (Arena local = new Arena()) {
          Dense values = Dense.of(subspace.sample(tile.points(), local).rowBlock(0, tile.size()));
          Forms.addWeighted(sum.potential(), tile.weights(), values);
        }
      }
      sum.mirror();
      return sum;
    }
  }

  private Forms part(NetworkSubspace subspace, List<Rule> tiles, int lane, int lanes, Arena arena) {
    Forms forms = Forms.zeros(subspace.size(), false, false, arena);
    for (int index = lane; index < tiles.size(); index += lanes) {
      Parallel.checkInterrupted();
      Rule tile = tiles.get(index);
      try (Arena local = new Arena()) {
        ScalarCoefficients sampled = model.comparison().at(tile.points());
        sampled.addForms(forms, tile.weights(), Dense.of(subspace.sample(tile.points(), local)));
      }
    }
    return forms;
  }

  /** Returns the points inside, and then those on the Robin faces. */
  Rule everywhere() {
    List<Rule> parts = new ArrayList<>(robin);
    parts.add(0, rule);
    return Rule.join(parts);
  }

  /** Returns the forms' weights at {@link #everywhere}. A Robin term is a potential on its face. */
  TraceLoss.Weights weights() {
    ScalarCoefficients sampled = model.comparison().at(rule.points());
    double[] all = everywhere().weights();
    double[] potential = weighted(sampled.potential(), all.length);
    System.arraycopy(all, rule.size(), potential, rule.size(), all.length - rule.size());
    return new TraceLoss.Weights(
        weighted(sampled.density(), all.length),
        potential,
        Arrays.stream(sampled.diffusion())
            .map(entry -> weighted(entry, all.length))
            .toArray(double[][]::new));
  }

  private double[] weighted(double[] values, int length) {
    double[] products = new double[length];
    for (int i = 0; i < values.length; i++) {
      products[i] = values[i] * rule.weights()[i];
    }
    return products;
  }
}
