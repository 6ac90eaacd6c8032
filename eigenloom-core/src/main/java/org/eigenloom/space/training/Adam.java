package org.eigenloom.space.training;

/** The optimiser of Kingma and Ba (2015), with their constants, which are PyTorch's defaults. */
final class Adam {
  private static final double MEAN_DECAY = 0.9;
  private static final double SQUARE_DECAY = 0.999;
  private static final double FLOOR = 1e-8;

  private final double learningRate;
  private final double[] mean;
  private final double[] square;
  private int steps;

  Adam(int size, double learningRate) {
    this.learningRate = learningRate;
    mean = new double[size];
    square = new double[size];
  }

  /** Moves the parameters one step against the gradient. */
  void step(double[] parameters, double[] gradient) {
    steps++;
    average(mean, square, gradient);
    double root = Math.sqrt(1 - Math.pow(SQUARE_DECAY, steps));
    double rate = learningRate * root / (1 - Math.pow(MEAN_DECAY, steps));
    move(parameters, mean, square, rate, FLOOR * root);
  }

  private static void average(double[] mean, double[] square, double[] gradient) {
    for (int i = 0; i < mean.length; i++) {
      double g = gradient[i];
      mean[i] = MEAN_DECAY * mean[i] + (1 - MEAN_DECAY) * g;
      square[i] = SQUARE_DECAY * square[i] + (1 - SQUARE_DECAY) * g * g;
    }
  }

  private static void move(double[] x, double[] mean, double[] square, double rate, double floor) {
    for (int i = 0; i < mean.length; i++) {
      x[i] -= rate * mean[i] / (Math.sqrt(square[i]) + floor);
    }
  }
}
