package org.eigenloom.solve.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.InputScaling;
import org.eigenloom.space.global.NetworkSubspace;
import org.eigenloom.space.global.RuleTiles;
import org.eigenloom.space.network.Network;
import org.eigenloom.space.pod.Pod;

/**
 * The orthonormal basis that POD finds among all products of a feature and an envelope.
 *
 * <p>With several envelopes, each one's M products are first reduced by themselves, with a smaller
 * gamma and keeping their singular values. The POD of what is left then has the leading modes of
 * the whole, at a small part of the cost of a decomposition with E M columns.
 */
public final class FeaturePod {
  /** The POD of one envelope discards this much less than the combined one. */
  private static final double TIGHTER = 0.01;

  /** The share of the functions' size below which their combinations are noise. */
  private static final double ROUNDING = 1e-14;

  /** The singular value decomposition of this order takes a minute or two and about 2 GB. */
  private static final int MOST_COMBINED = 5000;

  private final InputScaling scaling;
  private final Network network;
  private final List<Envelope> envelopes;
  private final List<Rule> tiles;

  private FeaturePod(MethodRecipe recipe, Network network, Rule rule) {
    scaling = recipe.scaling();
    this.network = network;
    envelopes = recipe.envelopes();
    tiles = RuleTiles.tiles(rule);
  }

  /** Returns the POD modes of a trained network's features, orthonormal on the rule. */
  public static NetworkSubspace pod(MethodRecipe recipe, Network network, Rule rule, Arena arena) {
    FeaturePod features = new FeaturePod(recipe, network, rule);
    Matrix weights =
        recipe.envelopes().size() == 1
            ? features.single(0, recipe.rankRule(), arena).weights()
            : features.combined(recipe.rankRule(), arena);
    return new NetworkSubspace(recipe.scaling(), network, recipe.envelopes(), weights);
  }

  /** Returns all the products, unreduced. */
  static NetworkSubspace none(MethodRecipe recipe, Network network, Arena arena) {
    int width = network.width();
    int count = recipe.envelopes().size();
    Matrix weights = arena.zeros(width, count * count * width);
    for (int i = 0; i < count * width; i++) {
      weights.set(i % width, i / width * count * width + i, 1);
    }
    return new NetworkSubspace(recipe.scaling(), network, recipe.envelopes(), weights);
  }

  /** Returns orthonormal combinations of a few functions, all but those that are mere rounding. */
  static NetworkSubspace orthonormal(NetworkSubspace functions, Rule rule, Arena arena) {
    List<Rule> tiles = RuleTiles.tiles(rule);
    Pod.Tiles samples =
        (index, room) -> {
          Rule tile = tiles.get(index);
          Dense values = Dense.of(functions.sample(tile.points(), room).rowBlock(0, tile.size()));
          return values.scaledRows(Vectors.roots(tile.weights()), room).real();
        };
    Pod.RankRule rankRule = new Pod.RankRule(Pod.Indicator.AMPLITUDE, ROUNDING, false);
    Pod pod = Pod.of(tiles.size(), samples, functions.size(), rankRule, arena);
    return functions.combine(pod.weights(), arena);
  }

  private Pod single(int envelope, Pod.RankRule rankRule, Arena arena) {
    Pod.Tiles samples = (index, room) -> weigh(features(index, room), index, envelope, room);
    return Pod.of(tiles.size(), samples, network.width(), rankRule, arena);
  }

  private Matrix combined(Pod.RankRule rankRule, Arena arena) {
    try (Arena scratch = new Arena()) {
      Pod.RankRule tight = new Pod.RankRule(rankRule.indicator(), TIGHTER * rankRule.gamma(), true);
      List<Matrix> blocks = new ArrayList<>();
      for (Pod pod : Parallel.map(envelopes.size(), e -> single(e, tight, scratch))) {
        Dense.of(pod.weights()).scaleColumns(Arrays.copyOf(pod.singularValues(), pod.rank()));
        blocks.add(pod.weights());
      }
      int size = blocks.stream().mapToInt(Matrix::columns).sum();
      if (size == 0 || size > MOST_COMBINED) {
        throw new BadInput(
            "method.envelopes",
            "The envelopes give %s independent functions, and POD takes from 1 to %s. Change their number, the features or first_layer_scale."
                .formatted(size, MOST_COMBINED));
      }
      Pod.Tiles samples = (index, room) -> sideBySide(blocks, size, index, room);
      Pod whole = Pod.of(tiles.size(), samples, size, rankRule, scratch);
      Matrix weights = arena.zeros(network.width(), envelopes.size() * whole.rank());
      int first = 0;
      for (int e = 0; e < blocks.size(); e++) {
        Matrix rows = whole.weights().rowBlock(first, blocks.get(e).columns());
        Matrix target = weights.columnBlock(e * whole.rank(), whole.rank());
        target.gemm(1, blocks.get(e), rows, 0);
        first += rows.rows();
      }
      return weights;
    }
  }

  private Matrix sideBySide(List<Matrix> blocks, int size, int index, Arena arena) {
    Matrix features = features(index, arena);
    Matrix samples = arena.blank(features.rows(), size);
    int first = 0;
    for (int e = 0; e < blocks.size(); e++) {
      Matrix block = features.times(blocks.get(e), arena);
      samples.columnBlock(first, block.columns()).copyFrom(weigh(block, index, e, arena));
      first += block.columns();
    }
    return samples;
  }

  private Matrix features(int index, Arena arena) {
    Rule tile = tiles.get(index);
    return network.features(
        scaling.inputs(tile.points(), arena).rowBlock(0, tile.size()), tile.size(), arena);
  }

  private Matrix weigh(Matrix values, int index, int envelope, Arena arena) {
    Rule tile = tiles.get(index);
    double[] factors = envelopes.get(envelope).evaluate(tile.points())[0];
    double[] weighted = Vectors.product(factors, Vectors.roots(tile.weights()));
    return Dense.of(values).scaledRows(weighted, arena).real();
  }
}
