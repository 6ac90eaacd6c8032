package org.eigenloom.space.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.network.Activation;
import org.eigenloom.space.network.Network;
import org.junit.jupiter.api.Test;

class TrainingTest {
  /** Several tiles on each thread, and a short last one. */
  private static final int POINTS = 150;

  private static final int FUNCTIONS = 3;

  private static double[] draw(int size, double low, SplittableRandom random) {
    return random.doubles(size, low, 1).toArray();
  }

  private static Matrix matrix(int rows, int columns, SplittableRandom random, Arena arena) {
    return arena.of(rows, columns, draw(rows * columns, -1, random));
  }

  /** A trace loss in two dimensions with two envelopes, all of arbitrary numbers. */
  private static Training.Batch batch(boolean tensor, SplittableRandom random, Arena arena) {
    double[][][] jets = new double[3][3][];
    for (double[][] jet : jets) {
      Arrays.setAll(jet, order -> draw(POINTS, 0.1, random));
    }
    double[][] a = jets[2];
    double[][] diffusion = tensor ? new double[][] {a[0], a[1], a[1], a[2]} : new double[][] {a[0]};
    var weights =
        new TraceLoss.Weights(draw(POINTS, 0.1, random), draw(POINTS, -1, random), diffusion);
    Loss loss = new TraceLoss(weights, List.of(jets[0], jets[1]), FUNCTIONS, arena);
    return new Training.Batch(matrix(3 * POINTS, 2, random, arena), POINTS, loss);
  }

  @Property(tries = 8, seed = "1")
  void theGradientMatchesDifferences(
      @ForAll Activation activation, @ForAll boolean tensor, @ForAll boolean remembers) {
    SplittableRandom random = new SplittableRandom(7);
    Network network = Network.random(new int[] {2, 100, 230, 100}, activation, 2, 3);
    try (Arena arena = new Arena()) {
      Training.Batch batch = batch(tensor, random, arena);
      ParameterVector parameters =
          ParameterVector.of(network, matrix(100, 2 * FUNCTIONS, random, arena), arena);
      Backpropagation passes =
          new Backpropagation(
              network, parameters, batch.inputs(), POINTS, remembers ? Long.MAX_VALUE : 0, arena);
      double[] gradient = new double[parameters.all().rows()];
      double loss = passes.differentiate(batch.loss(), gradient);
      Matrix features = network.features(batch.inputs(), POINTS, arena);
      Matrix outputs = Blas.product(features, Op.N, parameters.outputWeights(), Op.N, arena);
      assertThat(batch.loss().differentiate(outputs)).isCloseTo(loss, within(1e-11 * loss));
      // A weight and a bias of each layer, and an output weight.
      for (int index : new int[] {5, 250, 23_200, 23_400, 46_500, 46_600, gradient.length - 1}) {
        double[] unused = new double[gradient.length];
        double middle = parameters.all().get(index, 0);
        parameters.all().set(index, 0, middle + 1e-5);
        double above = passes.differentiate(batch.loss(), unused);
        parameters.all().set(index, 0, middle - 1e-5);
        double below = passes.differentiate(batch.loss(), unused);
        parameters.all().set(index, 0, middle);
        assertThat(gradient[index])
            .isNotZero()
            .isCloseTo((above - below) / 2e-5, within(1e-8 * loss));
      }
    }
  }

  private static double[] losses(int epochs) {
    SplittableRandom random = new SplittableRandom(7);
    try (Arena arena = new Arena()) {
      Training training =
          new Training(
              Network.random(new int[] {2, 10, 20}, Activation.SIN, 2, 3),
              matrix(20, 2 * FUNCTIONS, random, arena),
              batch(false, random, arena),
              new Training.Plan(1e-3, new StoppingRule.Settled(0, 10), epochs, false),
              arena);
      double[] losses = new double[epochs];
      while (training.advance()) {
        losses[training.epochs() - 1] = training.loss();
      }
      return losses;
    }
  }

  @Test
  void theLossFallsWithTheSameBitsEachTime() {
    double[] losses = losses(30);
    assertThat(losses[29]).isPositive().isLessThan(losses[0]);
    assertThat(losses(30)).containsExactly(losses);
  }

  @Test
  void adamsFirstStepIsTheLearningRate() {
    double[] parameters = {1, 1};
    new Adam(2, 0.01).step(parameters, new double[] {50, -0.2});
    assertThat(parameters).containsExactly(new double[] {0.99, 1.01}, within(1e-9));
  }

  @Test
  void theWindowSumsTheSizesOfTheChanges() {
    double[] losses = {-50, -99, -101, -100};
    assertThat(new StoppingRule.Settled(0.031, 2).met(losses, 4)).isTrue();
    assertThat(new StoppingRule.Settled(0.029, 2).met(losses, 4)).isFalse();
    assertThat(new StoppingRule.Settled(10, 4).met(losses, 4)).isFalse();
  }
}
