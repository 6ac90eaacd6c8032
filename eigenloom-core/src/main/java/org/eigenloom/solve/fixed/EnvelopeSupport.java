package org.eigenloom.solve.fixed;

import java.util.List;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.InputScaling;

/**
 * What a rule must cover for some envelopes, along each axis.
 *
 * @param center where the first of them peaks
 * @param shortest the length over which the narrowest falls
 * @param farthest the distance from the center at which all have died away; infinite if one has not
 * @param gaussian whether there is just one, a Gaussian
 */
record EnvelopeSupport(double[] center, double[] shortest, double[] farthest, boolean gaussian) {

  /** At so many widths, or decay lengths, an envelope's square is 1e-35, or 1e-24. */
  private static final double WIDTHS = 9;

  private static final double DECAY_LENGTHS = 28;

  static EnvelopeSupport of(List<Envelope> decays, InputScaling scaling) {
    int d = scaling.center().length;
    double[] center = centerOf(decays.get(0));
    double[] shortest = scaling.lengths().clone();
    double[] farthest = new double[d];
    for (Envelope decay : decays) {
      for (int axis = 0; axis < d; axis++) {
        double length = lengthOf(decay, axis);
        double tail = length * (decay instanceof Envelope.Gaussian ? WIDTHS : DECAY_LENGTHS);
        boolean alone = decays.size() == 1 && Double.isFinite(length);
        shortest[axis] = alone ? length : Math.min(shortest[axis], length);
        farthest[axis] =
            Math.max(farthest[axis], tail + Math.abs(centerOf(decay)[axis] - center[axis]));
      }
    }
    boolean gaussian = decays.size() == 1 && decays.get(0) instanceof Envelope.Gaussian;
    return new EnvelopeSupport(center, shortest, farthest, gaussian);
  }

  private static double[] centerOf(Envelope decay) {
    return decay instanceof Envelope.Gaussian gaussian
        ? gaussian.center()
        : ((Envelope.Exponential) decay).center();
  }

  private static double lengthOf(Envelope decay, int axis) {
    return decay instanceof Envelope.Gaussian gaussian
        ? gaussian.widths()[axis]
        : 1 / ((Envelope.Exponential) decay).rate();
  }
}
