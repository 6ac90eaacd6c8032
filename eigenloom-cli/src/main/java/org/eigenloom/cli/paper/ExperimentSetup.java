package org.eigenloom.cli.paper;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.Method;
import org.eigenloom.Progress;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;

/**
 * What all the runs of one command share.
 *
 * @param experiment the problem
 * @param literal whether the optional departures are left out
 * @param seed the seed of the network
 * @param listener told of each run's progress
 */
record ExperimentSetup(
    PaperExperiment experiment, boolean literal, long seed, Consumer<Progress> listener) {

  /** The paper's worst eigenvalue error is 2.5e-10, so a run that does as well has converged. */
  private static final double TOLERANCE = 1e-9;

  /** The paper's limit for its method, and its fixed number for the baseline. */
  private static final int MOST_EPOCHS = 5000;

  static final int BASELINE_EPOCHS = 25_000;

  /** So long that the epochs alone bound the time. */
  private static final Duration TIME_LIMIT = Duration.ofDays(30);

  /** Returns the network and its training under the paper's stopping rule. */
  Method training() {
    Method network = experiment.network(literal, seed);
    return network.epsilon(experiment.epsilon()).window(10).maxEpochs(MOST_EPOCHS);
  }

  /** Returns the paper's method, SNN-EP. */
  Method subspace() {
    return training().gamma(experiment.gamma()).indicator("amplitude");
  }

  /** Returns the paper's baseline, DRM-M. */
  Method baseline() {
    return exactly(experiment.network(literal, seed).basis("outputs"), BASELINE_EPOCHS);
  }

  /** Replaces a method's stopping rule by a number of epochs. */
  static Method exactly(Method method, int epochs) {
    return method.epsilon(0).maxEpochs(epochs);
  }

  /** Returns what is done otherwise than the paper says. */
  List<String> departures() {
    return experiment.departures(literal);
  }

  /** Returns the same as the last paragraph of a report. */
  String departuresAsText() {
    return "\n\nDepartures from the paper:\n- " + String.join("\n- ", departures());
  }

  /** Returns the table with which a problem file repeats a run. */
  String solveTable() {
    return "\n[solve]\ncount = %s\ntolerance = %s\nseed = %s\ntime_limit = %s\n"
        .formatted(PaperExperiment.COUNT, TOLERANCE, seed, TIME_LIMIT.toSeconds());
  }

  /** Solves the experiment's problem. */
  Spectrum run(Method method) {
    Solver solver = Solver.lowest(PaperExperiment.COUNT).tolerance(TOLERANCE).seed(seed);
    return solver.timeLimit(TIME_LIMIT).onProgress(listener).solve(experiment.problem(method));
  }
}
