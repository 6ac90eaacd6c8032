package org.eigenloom.method;

import java.util.List;
import org.eigenloom.basis.Envelope;
import org.eigenloom.basis.Pod;
import org.eigenloom.network.Network;
import org.eigenloom.training.Training;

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
public record Recipe(
    Frame frame,
    Network network,
    List<Envelope> envelopes,
    Grid grid,
    Training.Plan plan,
    Pod.Cut cut,
    Basis basis) {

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
