package org.eigenloom.solve.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.space.global.BoxQuadrature;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.InputScaling;
import org.eigenloom.space.global.NetworkSubspace;
import org.eigenloom.space.global.RuleTiles;
import org.eigenloom.space.network.Network;

/**
 * The functions that one network gives on a whole box: a {@link NetworkSubspace} kept on the heap,
 * as records and arrays that can be saved.
 *
 * @param box the domain
 * @param grid the quadrature of the solve
 * @param scaling the network's inputs
 * @param network the trained network
 * @param envelopes the fixed factors
 * @param weights the entries of {@link NetworkSubspace#weights}, column after column
 */
public record NetworkModes(
    Extent.Box box,
    BoxQuadrature grid,
    InputScaling scaling,
    Network network,
    List<Envelope> envelopes,
    double[] weights)
    implements Modes {

  /** Finer than every rule that a solve uses. */
  private static final double FINENESS = 1.6;

  /** A point that misses a face by this share of the box's size is on it, but for rounding. */
  private static final double SLACK = 1e-12;

  /** The points evaluated at once. */
  private static final int BATCH = 256;

  /** Copies a subspace's functions. */
  public static NetworkModes of(Extent.Box box, BoxQuadrature grid, NetworkSubspace functions) {
    double[] weights = functions.weights().toArray();
    return new NetworkModes(
        box, grid, functions.scaling(), functions.network(), functions.envelopes(), weights);
  }

  /** Returns these functions in the form that can be sampled and combined. */
  public NetworkSubspace subspace(Arena arena) {
    Matrix matrix = arena.of(network.width(), weights.length / network.width(), weights);
    return new NetworkSubspace(scaling, network, envelopes, matrix);
  }

  /** Returns these functions with the signs that the rule gives them. */
  public NetworkModes signed(Model model) {
    double[] angles;
    try (Arena arena = new Arena()) {
      List<SignRule.LobeSamples> samples = new ArrayList<>();
      integrate(
          model,
          tile -> {
            Matrix values = arena.blank(tile.weights().length, count());
            for (int mode = 0; mode < count(); mode++) {
              values.write(mode, tile.values().real()[0][mode]);
            }
            samples.add(new SignRule.LobeSamples(tile.points(), Dense.of(values)));
          });
      angles = SignRule.angles(samples, count());
    }
    double[] turned = new double[weights.length];
    Arrays.setAll(
        turned,
        i -> Math.signum(Math.cos(angles[i / network.width() % angles.length])) * weights[i]);
    return new NetworkModes(box, grid, scaling, network, envelopes, turned);
  }

  @Override
  public int count() {
    return weights.length / network.width() / envelopes.size();
  }

  @Override
  public Modes select(int... indices) {
    double[] chosen = Vectors.columns(weights, network.width(), count(), indices);
    return new NetworkModes(box, grid, scaling, network, envelopes, chosen);
  }

  @Override
  public Values evaluate(double[][] points) {
    boolean[] inside = new boolean[points[0].length];
    int[] indices = IntStream.range(0, inside.length).filter(i -> contains(points, i)).toArray();
    Arrays.stream(indices).forEach(i -> inside[i] = true);
    double[][][] values = new double[1 + points.length][count()][inside.length];
    try (Arena arena = new Arena()) {
      NetworkSubspace functions = subspace(arena);
      Parallel.forEach(
          (indices.length + BATCH - 1) / BATCH,
          batch -> {
            int end = Math.min(indices.length, (batch + 1) * BATCH);
            fill(functions, points, Arrays.copyOfRange(indices, batch * BATCH, end), values);
          });
    }
    return new Values(values, new double[0][][], inside);
  }

  private static void fill(
      NetworkSubspace functions, double[][] points, int[] indices, double[][][] values) {
    double[][] chosen = new double[points.length][];
    Arrays.setAll(chosen, axis -> RuleTiles.pick(points[axis], indices));
    try (Arena arena = new Arena()) {
      Matrix samples = functions.sample(chosen, arena);
      for (int mode = 0; mode < samples.columns(); mode++) {
        for (int row = 0; row < samples.rows(); row++) {
          values[row / indices.length][mode][indices[row % indices.length]] =
              samples.get(row, mode);
        }
      }
    }
  }

  private boolean contains(double[][] points, int index) {
    for (int axis = 0; axis < points.length; axis++) {
      double x = points[axis][index];
      double size = box.high()[axis] - box.low()[axis];
      double slack = SLACK * (Double.isFinite(size) ? size : Math.abs(x));
      if (!(Double.isFinite(x) && x >= box.low()[axis] - slack && x <= box.high()[axis] + slack)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void integrate(Model model, Consumer<Tile> consumer) {
    Rule rule = RuleTiles.prune(grid.rule(FINENESS), envelopes, RuleTiles.NEGLIGIBLE);
    for (Rule tile : RuleTiles.tiles(rule)) {
      double[] density = model.scalar().at(tile.points()).density();
      consumer.accept(new Tile(tile.points(), tile.weights(), density, evaluate(tile.points())));
    }
  }
}
