package org.eigenloom.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.space.product.ProductTraining;
import org.eigenloom.space.training.Training;

/** The clock and the record of one solve, which may train more than one network. */
public final class SolveLog {
  /** Often enough for a terminal, and seldom enough for a log. */
  private static final int EPOCHS_BETWEEN_REPORTS = 50;

  /** Training leaves this share of the time for the projection that makes a result of it. */
  private static final double AFTER_TRAINING = 0.2;

  private final Deadline deadline;
  private final double start;
  private final Consumer<SolveStep> listener;
  private final List<SolveStep> steps = new ArrayList<>();
  private int epochs;
  private double trainingSeconds;

  /** Starts the clock. */
  public SolveLog(double timeLimit, Consumer<SolveStep> listener) {
    deadline = Deadline.after(timeLimit);
    start = deadline.now();
    this.listener = listener;
  }

  /** Trains until the plan or the time limit says to stop. */
  public void train(Training training) {
    while (mayTrain() && training.advance()) {
      epochs++;
      if (training.epochs() % EPOCHS_BETWEEN_REPORTS == 0) {
        String loss = String.format(Locale.ROOT, "Training: the loss is %.10g.", training.loss());
        listener.accept(new SolveStep(loss, 0, 1, epochs, Double.NaN, seconds()));
      }
    }
    trainingSeconds += training.seconds();
    if (training.failed()) {
      throw new BadInput(
          "method",
          "The loss was not a finite number after "
              + training.epochs()
              + " epochs. Use a smaller learning_rate, a larger first_layer_scale or more points.");
    }
  }

  /** Trains a network for each axis until they have settled, and records that as a step. */
  public void train(ProductTraining training) {
    double started = seconds();
    int before = epochs;
    while (training.advance()) {
      epochs++;
    }
    trainingSeconds += seconds() - started;
    report(
        String.format(
            Locale.ROOT,
            "Trained a network for each axis in %s: the loss is %.10g",
            Words.count(epochs - before, "epoch"),
            training.loss()),
        0,
        Double.NaN);
  }

  /** Returns whether there is time for more training. */
  public boolean mayTrain() {
    return remaining() > AFTER_TRAINING * (seconds() + remaining())
        || remaining() == Double.POSITIVE_INFINITY;
  }

  /** Records a step on one patch, and tells the listener. */
  public void report(String decision, int basisSize, double error) {
    report(decision, basisSize, 1, error);
  }

  /** Records a step, and tells the listener. */
  public void report(String decision, int basisSize, int patches, double error) {
    steps.add(new SolveStep(decision, basisSize, patches, epochs, error, seconds()));
    listener.accept(steps.get(steps.size() - 1));
  }

  /** Returns the seconds since the start. */
  public double seconds() {
    return deadline.now() - start;
  }

  /** Returns the seconds left until the time limit. */
  public double remaining() {
    return deadline.remaining();
  }

  /** Returns the steps so far. */
  public List<SolveStep> steps() {
    return List.copyOf(steps);
  }

  /** Returns the epochs so far. */
  public int epochs() {
    return epochs;
  }

  /** Returns the time spent in those epochs. */
  public double trainingSeconds() {
    return trainingSeconds;
  }
}
