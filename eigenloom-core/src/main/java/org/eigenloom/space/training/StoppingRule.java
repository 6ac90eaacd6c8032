package org.eigenloom.space.training;

/** When training has done enough. It only has to find a basis, so the rules are loose. */
public sealed interface StoppingRule {

  /** Returns whether to stop, given the losses of the epochs so far. */
  boolean met(double[] losses, int epochs);

  /** The changes of the loss over the last {@code window} epochs sum to at most epsilon |loss|. */
  record Settled(double epsilon, int window) implements StoppingRule {
    @Override
    public boolean met(double[] losses, int epochs) {
      if (epochs <= window) {
        return false;
      }
      double change = 0;
      for (int i = epochs - window; i < epochs; i++) {
        change += Math.abs(losses[i] - losses[i - 1]);
      }
      return change <= epsilon * Math.abs(losses[epochs - 1]);
    }
  }

  /** A loss whose minimum is zero has fallen to this ratio of its first value. */
  record Fallen(double ratio) implements StoppingRule {
    @Override
    public boolean met(double[] losses, int epochs) {
      return epochs > 0 && losses[epochs - 1] <= ratio * losses[0];
    }
  }
}
