package org.eigenloom.solve.fixed;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.space.global.BoxQuadrature;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.InputScaling;
import org.eigenloom.space.global.NetworkSubspace;
import org.eigenloom.space.network.Network;
import org.eigenloom.space.pod.Pod;
import org.eigenloom.space.training.Loss;
import org.eigenloom.space.training.Training;

/**
 * Everything that one run of the method needs, with nothing left to choose.
 *
 * @param scaling the network's inputs
 * @param network the network before training
 * @param envelopes the fixed factors of the features
 * @param grid the quadrature of training, POD and projection
 * @param plan how to train
 * @param rankRule where the POD stops
 * @param basis what the equation is projected onto
 */
public record MethodRecipe(
    InputScaling scaling,
    Network network,
    List<Envelope> envelopes,
    BoxQuadrature grid,
    Training.Plan plan,
    Pod.RankRule rankRule,
    MethodSettings.Basis basis) {

  /** Hidden layers multiply the frequencies of the first layer by about this. */
  public static final double DEPTH_GAIN = 4;

  /** Returns the network's outputs after training on a rule, from random output weights. */
  public NetworkSubspace train(
      Rule rule, int outputs, Function<Arena, Loss> loss, long seed, SolveLog log, Arena arena) {
    SplittableRandom random = new SplittableRandom(seed).split();
    double[] initial = random.doubles((long) network.width() * outputs, -1, 1).toArray();
    Matrix weights = arena.of(network.width(), outputs, initial);
    if (plan.mostEpochs() <= 0) {
      return new NetworkSubspace(scaling, network, envelopes, weights);
    }
    try (Arena scratch = new Arena()) {
      Matrix inputs = scaling.inputs(rule.points(), scratch);
      var batch = new Training.Batch(inputs, rule.size(), loss.apply(scratch));
      Training training = new Training(network, weights, batch, plan, scratch);
      log.train(training);
      weights.copyFrom(training.outputWeights());
      return new NetworkSubspace(scaling, training.network(), envelopes, weights);
    }
  }
}
