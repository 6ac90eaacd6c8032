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

/** Integrates an operator's forms in tiles of points, so that no whole table is stored. */
public final class VolumeIntegral {
  /** Enough points for fast products, and few enough that a tile's table stays near the cache. */
  private static final int TILE = 384;

  /** Tiles of whole runs are so many times larger, as a run's functions are cheap to evaluate. */
  private static final int RUN_TILES = 4;

  private VolumeIntegral() {}

  /** Some functions' table, with its rule in space. */
  public record Samples(double[][] points, double[] weights, Dense table) {}

  /** Adds the forms of functions on a patch, on a rule in its reference coordinates. */
  public static void add(
      Forms forms,
      Operator operator,
      PatchSpace space,
      PatchFunctions functions,
      Rule rule,
      int threads) {
    add(
        forms,
        operator,
        rule,
        space.run(rule),
        threads,
        (tile, arena) -> {
          Frame frame = space.patch().placement().frame(tile.points());
          return new Samples(
              frame.positions(), frame.weigh(tile.weights()), functions.at(frame, arena));
        });
  }

  /**
   * Adds to the forms' upper triangles, in an order that does not depend on the threads' timing.
   *
   * @param run tiles are whole runs of so many points
   * @param threads the most threads that are used
   * @param sampler evaluates the functions on a tile of the rule
   */
  public static void add(
      Forms forms,
      Operator operator,
      Rule rule,
      int run,
      int threads,
      BiFunction<Rule, Arena, Samples> sampler) {
    int runs = rule.size() / run;
    int size = run == 1 ? TILE : RUN_TILES * TILE;
    int tiles = Math.max(1, Math.min((rule.size() + size - 1) / size, runs - threads));
    int lanes = Math.min(threads, tiles);
    int count = (tiles + lanes - 1) / lanes * lanes;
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
            for (long tile = lane; tile < count; tile += lanes) {
              Parallel.checkInterrupted();
              Rule part =
                  rule.slice(
                      run * (int) (runs * tile / count), run * (int) (runs * (tile + 1) / count));
              try (Arena scratch = new Arena()) {
                Samples samples = sampler.apply(part, scratch);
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
