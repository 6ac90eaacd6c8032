package org.eigenloom.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.basis.Envelope;
import org.eigenloom.galerkin.Forms;
import org.eigenloom.galerkin.Medium;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Dense;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.model.Condition;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.quadrature.Rule;
import org.eigenloom.training.TraceLoss;

/**
 * The equation's forms on one quadrature rule over a box.
 *
 * @param model the problem
 * @param rule the points inside
 * @param robin the points on the Robin faces, whose weights include the coefficient
 */
public record Projection(Model model, Rule rule, List<Rule> robin) {

  /** Takes a grid in some fineness, without the points that the envelopes make negligible. */
  public static Projection of(Model model, Grid grid, List<Envelope> envelopes, double fineness) {
    Extent.Box box = (Extent.Box) model.extent();
    List<Rule> robin = new ArrayList<>();
    for (int face = 0; face < 2 * model.dimension(); face++) {
      double position = box.position(face);
      if (Double.isFinite(position)
          && model.conditions().get(face) instanceof Condition.Robin law) {
        Rule side = grid.face(face / 2, position, fineness);
        double[] weights =
            Medium.finite(law.coefficient(), side.points(), "boundary", "Robin coefficient");
        Arrays.setAll(weights, i -> weights[i] * side.weights()[i]);
        robin.add(new Rule(side.points(), weights));
      }
    }
    return new Projection(model, Tiling.prune(grid.rule(fineness), envelopes), robin);
  }

  /** Returns the Galerkin matrices of a subspace, computed on all cores. */
  public Forms forms(Subspace subspace, Arena arena) {
    List<Rule> tiles = Tiling.tiles(rule);
    int lanes = Math.min(Parallel.threads(), tiles.size());
    try (Arena scratch = new Arena()) {
      Forms sum = Forms.zeros(subspace.size(), false, false, arena);
      Parallel.map(lanes, lane -> part(subspace, tiles, lane, lanes, scratch)).forEach(sum::add);
      for (Rule tile : robin.stream().flatMap(side -> Tiling.tiles(side).stream()).toList()) {
        try (Arena local = new Arena()) {
          Dense values = Dense.of(subspace.sample(tile.points(), local).rowBlock(0, tile.size()));
          Forms.addWeighted(sum.potential(), tile.weights(), values);
        }
      }
      sum.mirror();
      return sum;
    }
  }

  private Forms part(Subspace subspace, List<Rule> tiles, int lane, int lanes, Arena arena) {
    Forms forms = Forms.zeros(subspace.size(), false, false, arena);
    for (int index = lane; index < tiles.size(); index += lanes) {
      Parallel.checkInterrupted();
      Rule tile = tiles.get(index);
      try (Arena local = new Arena()) {
        Medium medium = Medium.at(model.coefficients(), tile.points());
        forms.add(medium, tile.weights(), Dense.of(subspace.sample(tile.points(), local)));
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
    Medium medium = Medium.at(model.coefficients(), rule.points());
    double[] all = everywhere().weights();
    double[] potential = weighted(medium.potential(), all.length);
    System.arraycopy(all, rule.size(), potential, rule.size(), all.length - rule.size());
    return new TraceLoss.Weights(
        weighted(medium.density(), all.length),
        potential,
        Arrays.stream(medium.diffusion())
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
