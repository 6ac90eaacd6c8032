package org.eigenloom.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.Operator;

/**
 * Integrates an operator's forms in tiles of points, so that no whole table is stored.
 *
 * @param rule the whole rule
 * @param run tiles are whole runs of so many points
 * @param sampler evaluates the functions on a tile of the rule
 */
public record VolumeIntegral(Rule rule, int run, BiFunction<Rule, Arena, WeightedTable> sampler) {
  /** Enough points for fast products, and few enough that a tile's table stays near the cache. */
  private static final int TILE = 384;

  /** Tiles of whole runs are so many times larger, as a run's functions are cheap to evaluate. */
  private static final int RUN_TILES = 4;

  /** Some functions' table, with its rule in space. */
  public record WeightedTable(double[][] points, double[] weights, Dense table) {}

  /** Returns the integral of functions on a patch, on a rule in its reference coordinates. */
  public static VolumeIntegral of(PatchSpace space, PatchFunctions functions, Rule rule) {
    BiFunction<Rule, Arena, WeightedTable> sampler =
        (tile, arena) -> {
          Frame frame = space.patch().placement().frame(tile.points());
          return new WeightedTable(
              frame.positions(), frame.weigh(tile.weights()), functions.at(frame, arena));
        };
    return new VolumeIntegral(rule, space.pointsPerLayer(rule), sampler);
  }

  /** Cuts a rule into tiles of whole runs. The same tiles share their tables. */
  public static List<Rule> tiles(Rule rule, int run) {
    int runs = rule.size() / run;
    int size = run == 1 ? TILE : RUN_TILES * TILE;
    long count = Math.min((rule.size() + size - 1) / size, runs);
    // An even number keeps two threads busy.
    count = count > 1 ? Math.min(runs, count + count % 2) : count;
    List<Rule> tiles = new ArrayList<>();
    for (long tile = 0; tile < count; tile++) {
      tiles.add(
          rule.slice(run * (int) (runs * tile / count), run * (int) (runs * (tile + 1) / count)));
    }
    return tiles;
  }

  /** Adds to the upper triangles, on so many threads at most and in a fixed order. */
  public void addTo(Forms forms, Operator operator, int threads) {
    List<Rule> tiles = tiles(rule, run);
    int lanes = Math.min(threads, tiles.size());
    try (Arena arena = new Arena()) {
      List<Forms> sums = new ArrayList<>(List.of(forms));
      while (sums.size() < lanes) {
        sums.add(
            Forms.zeros(
                forms.mass().rows(), forms.kinetic().isComplex(), forms.mass().isComplex(), arena));
      }
      Parallel.forEach(
          lanes,
          lane -> {
            for (int tile = lane; tile < tiles.size(); tile += lanes) {
              Parallel.checkInterrupted();
              Rule part = tiles.get(tile);
              try (Arena scratch = new Arena()) {
                WeightedTable samples = sampler.apply(part, scratch);
                operator
                    .at(samples.points())
                    .addForms(sums.get(lane), samples.weights(), samples.table());
              }
            }
          });
      sums.subList(1, lanes).forEach(forms::add);
    }
  }
}
