package org.eigenloom.solve.fixed;

import java.util.List;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.space.global.BoxQuadrature;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.InputScaling;
import org.eigenloom.space.network.Network;
import org.eigenloom.space.pod.Pod;
import org.eigenloom.space.training.Training;

/**
 * Everything that one run of the method needs, with nothing left to choose.
 *
 * @param frame the network's inputs
 * @param network the network before training
 * @param envelopes the fixed factors of the features
 * @param grid the quadrature of training, POD and projection
 * @param plan how to train
 * @param cut where the POD stops
 * @param basis what the equation is projected onto
 */
public record MethodRecipe(
    InputScaling frame,
    Network network,
    List<Envelope> envelopes,
    BoxQuadrature grid,
    Training.Plan plan,
    Pod.Cut cut,
    MethodSettings.Basis basis) {

  /** Hidden layers multiply the frequencies of the first layer by about this. */
  public static final double DEPTH_GAIN = 4;
}
