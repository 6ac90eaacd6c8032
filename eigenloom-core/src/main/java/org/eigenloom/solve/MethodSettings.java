package org.eigenloom.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.network.Activation;
import org.eigenloom.space.network.Network;
import org.eigenloom.space.pod.Pod;
import org.eigenloom.space.training.StoppingRule;
import org.eigenloom.space.training.Training;

/**
 * What a [method] table states. Whatever is empty is chosen from the problem.
 *
 * @param shape the network
 * @param schedule its training
 * @param gamma the share that POD may discard
 * @param indicator how POD measures that share
 * @param basis what the equation is projected onto
 * @param quadrature the rule
 * @param envelopes the factors that make the features decay; those for walls are always added
 */
public record MethodSettings(
    Shape shape,
    Schedule schedule,
    Optional<Double> gamma,
    Pod.Indicator indicator,
    Basis basis,
    Quadrature quadrature,
    List<Envelope> envelopes) {

  /** The limit on M and on the width of a hidden layer. */
  public static final int MOST_NEURONS = 4000;

  /** The limit on the points of a rule. */
  public static final int MOST_POINTS = 1_000_000;

  /**
   * The network.
   *
   * @param layers the widths of the hidden layers
   * @param features M
   * @param activation the function of every neuron
   * @param firstLayerScale the factor on the first layer's initial weights and biases
   * @param raw whether the inputs are the coordinates themselves, not mapped to the domain's size
   */
  public record Shape(
      Optional<List<Integer>> layers,
      Optional<Integer> features,
      Activation activation,
      Optional<Double> firstLayerScale,
      boolean raw) {

    /** Initialises the network, with the given defaults. */
    public Network network(
        int dimension, List<Integer> hidden, int width, double scale, long seed) {
      List<Integer> widths = new ArrayList<>(layers.orElse(hidden));
      widths.add(0, dimension);
      widths.add(features.orElse(width));
      int[] sizes = widths.stream().mapToInt(Integer::intValue).toArray();
      return Network.random(sizes, activation, firstLayerScale.orElse(scale), seed);
    }
  }

  /** Adam's step and the stopping rule. */
  public record Schedule(
      Optional<Double> learningRate,
      Optional<Double> epsilon,
      Optional<Integer> window,
      Optional<Integer> mostEpochs) {

    /** Returns the plan, with the given defaults. */
    public Training.Plan plan(
        double rate, StoppingRule stopping, int epochs, boolean outputWeights) {
      return new Training.Plan(
          learningRate.orElse(rate), stopping, mostEpochs.orElse(epochs), outputWeights);
    }
  }

  /**
   * The rule.
   *
   * @param kind its family
   * @param points the points of a panel along each axis, or along the radius; or none
   * @param angles the points around a center
   * @param edges the distances from the center at which panels join, from 0 upwards; or none
   */
  public record Quadrature(
      Optional<QuadratureKind> kind,
      List<Integer> points,
      Optional<Integer> angles,
      List<Double> edges) {

    /** Returns the points along an axis, or the default. */
    public int points(int axis, int otherwise) {
      return points.isEmpty() ? otherwise : points.get(Math.min(axis, points.size() - 1));
    }

    /** Refuses a rule that is too large, before it is built. */
    public static void requireSize(double size) {
      if (size > MOST_POINTS) {
        throw new BadInput(
            "method.points",
            "The quadrature would have more than the limit of "
                + MOST_POINTS
                + " points. Use fewer.");
      }
    }
  }

  /** The families of rules. */
  public enum QuadratureKind {
    LEGENDRE,
    HERMITE,
    POLAR
  }

  /** The functions onto which the equation is projected after training. */
  public enum Basis {
    /** The POD modes of the features: the subspace method. */
    POD,
    /** All features as they are, which shows why POD is needed. */
    FEATURES,
    /** The network's outputs, whose weights are trained too: the deep Ritz baseline. */
    OUTPUTS
  }
}
