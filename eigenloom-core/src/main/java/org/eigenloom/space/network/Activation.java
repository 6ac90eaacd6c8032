package org.eigenloom.space.network;

/** The function that every neuron applies. */
public enum Activation {
  SIN,
  TANH;

  /** Fills the first entries of {@code value} and {@code slope}, and may spoil the arguments. */
  public void apply(double[] arguments, int length, double[] value, double[] slope) {
    if (this == SIN) {
      Sines.sinCos(arguments, length, value, slope);
      return;
    }
    for (int i = 0; i < length; i++) {
      double decay = Math.exp(-2 * Math.abs(arguments[i]));
      double share = 1 / (1 + decay);
      value[i] = Math.copySign((1 - decay) * share, arguments[i]);
      slope[i] = 4 * decay * share * share;
    }
  }

  /**
   * Overwrites {@code first} with first f' + second f'' / f', from the results of {@link #apply}.
   * The quotient lets the backward pass use a neuron's output derivatives in place of its input's.
   */
  public void chain(double[] value, double[] slope, double[] first, double[] second, int length) {
    if (this == SIN) {
      for (int i = 0; i < length; i++) {
        first[i] = first[i] * slope[i] - second[i] * value[i] / slope[i];
      }
    } else {
      for (int i = 0; i < length; i++) {
        first[i] = first[i] * slope[i] - 2 * second[i] * value[i];
      }
    }
  }
}
