package org.eigenloom.space.training;

import java.util.Arrays;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.network.Activation;
import org.eigenloom.space.network.Network;

/**
 * Full-batch Adam on a network followed by linear outputs, in double precision. The same start and
 * thread count give the same bits. All matrices are allocated before the first epoch.
 */
public final class Training {

  /**
   * How to train.
   *
   * @param learningRate Adam's step
   * @param stopping when to stop early
   * @param mostEpochs when to stop in any case
   * @param outputWeights whether the output weights are trained too; the subspace method fixes them
   */
  public record Plan(
      double learningRate, StoppingRule stopping, int mostEpochs, boolean outputWeights) {}

  /**
   * What the loss is taken over.
   *
   * @param inputs the network's inputs, stacked as in {@link Network#features}
   * @param points the rows of one block of the inputs
   * @param loss the function to minimise
   */
  public record Batch(Matrix inputs, int points, Loss loss) {}

  private final Activation activation;
  private final Plan plan;
  private final Loss loss;
  private final ParameterVector parameters;
  private final Backpropagation backpropagation;
  private final Adam adam;
  private final double[] values;
  private final double[] gradient;
  private double[] losses = new double[1];
  private int epochs;
  private long nanoseconds;
  private boolean failed;

  /** Prepares to train a copy of the network and its output weights, within the arena's life. */
  public Training(Network start, Matrix outputWeights, Batch batch, Plan plan, Arena arena) {
    activation = start.activation();
    this.plan = plan;
    loss = batch.loss();
    parameters = ParameterVector.of(start, outputWeights, arena);
    long room = Backpropagation.MOST_TAPE_BYTES;
    backpropagation =
        new Backpropagation(start, parameters, batch.inputs(), batch.points(), room, arena);
    int fixed = plan.outputWeights() ? 0 : outputWeights.rows() * outputWeights.columns();
    values = Arrays.copyOf(parameters.all().toArray(), parameters.all().rows() - fixed);
    gradient = new double[values.length];
    adam = new Adam(values.length, plan.learningRate());
  }

  /** Runs one epoch and returns true, or returns false if training is over. */
  public boolean advance() {
    if (failed || epochs >= plan.mostEpochs() || plan.stopping().met(losses, epochs)) {
      return false;
    }
    long begin = System.nanoTime();
    double value = backpropagation.differentiate(loss, gradient);
    failed = !Double.isFinite(value);
    if (!failed) {
      adam.step(values, gradient);
      parameters.all().write(0, 0, values, values.length);
      if (epochs == losses.length) {
        losses = Arrays.copyOf(losses, 2 * epochs);
      }
      losses[epochs++] = value;
    }
    nanoseconds += System.nanoTime() - begin;
    return !failed;
  }

  /** Returns whether training ended because the loss was not a finite number. */
  public boolean failed() {
    return failed;
  }

  /** Returns the number of epochs run. */
  public int epochs() {
    return epochs;
  }

  /** Returns the loss of the last epoch, or NaN before the first. */
  public double loss() {
    return epochs == 0 ? Double.NaN : losses[epochs - 1];
  }

  /** Returns the time spent in epochs. */
  public double seconds() {
    return nanoseconds * 1e-9;
  }

  /** Returns the network as it is now. */
  public Network network() {
    return new Network(parameters.layers(), activation);
  }

  /** Returns a view of the output weights as they are now. */
  public Matrix outputWeights() {
    return parameters.outputWeights();
  }
}
