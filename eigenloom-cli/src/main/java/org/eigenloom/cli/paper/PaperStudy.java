package org.eigenloom.cli.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.Method;
import org.eigenloom.Spectrum;
import org.eigenloom.cli.plot.LineChart;

/**
 * A series of runs, one row each, with its plots.
 *
 * @param table what is varied, K, and last the worst and each of the 15 eigenvalue errors
 * @param plots the charts, by the ends of their file names
 */
record PaperStudy(NumberTable table, Map<String, LineChart> plots) {

  /** The column after which only the single errors follow. */
  static final String WORST = "worst_error";

  private static final String ERROR = "relative error of the eigenvalue";
  private static final String FEATURES = "M, the width of the subspace layer";
  private static final String RANK = "K, the POD modes kept";

  /** The POD thresholds of Appendix B, and NaN for no POD. */
  private static final double[] GAMMAS = {Double.NaN, 1e-11, 1e-10, 1e-9};

  /** Appendix A looks at the start and at so many equally spaced epochs. */
  private static final int STAGES = 10;

  /** A chart's colours repeat after so many curves. */
  private static final int COLOURS = 8;

  /** Figures 1 to 5 and the tables of epochs: K, the errors and the epochs against M. */
  static PaperStudy ofSizes(ExperimentSetup setup, List<Integer> sizes, Consumer<String> log) {
    NumberTable table = table("M", "K", "epochs", "paper_epochs");
    for (int size : sizes) {
      log.accept("M = " + size);
      Spectrum run = setup.run(setup.subspace().features(size));
      double printed = PrintedFigures.epochs(setup.experiment(), size);
      add(table, run, size, run.basisSize(), run.epochs(), printed);
    }
    String title = setup.experiment().title();
    LineChart epochs = new LineChart(title, FEATURES, "epochs of training");
    epochs.line("Eigenloom", table.column("M"), table.column("epochs"));
    if (Arrays.stream(table.column("paper_epochs")).anyMatch(Double::isFinite)) {
      epochs.line("paper", table.column("M"), table.column("paper_epochs"));
    }
    Map<String, LineChart> plots = errorsAndRank(title, FEATURES, table, "M");
    plots.put("epochs", epochs);
    return new PaperStudy(table, plots);
  }

  /** Appendix A: K and the errors against the epoch. The same seed retraces the same training. */
  static PaperStudy ofEpochs(
      ExperimentSetup setup, int features, int lastEpoch, Consumer<String> log) {
    NumberTable table = table("epoch", "K");
    IntStream epochs = IntStream.rangeClosed(0, STAGES).map(stage -> stage * lastEpoch / STAGES);
    for (int epoch : epochs.distinct().toArray()) {
      log.accept("epoch " + epoch);
      Spectrum run = setup.run(ExperimentSetup.exactly(setup.subspace().features(features), epoch));
      add(table, run, epoch, run.basisSize());
    }
    String title = setup.experiment().title() + ", M = " + features;
    return new PaperStudy(table, errorsAndRank(title, "epoch", table, "epoch"));
  }

  /** Appendix B: the errors and the condition numbers, with and without POD. */
  static PaperStudy ofReduction(ExperimentSetup setup, List<Integer> sizes, Consumer<String> log) {
    NumberTable table = table("M", "gamma", "K", "condition_A", "condition_B");
    for (int size : sizes) {
      log.accept("M = " + size);
      for (double gamma : GAMMAS) {
        boolean unreduced = Double.isNaN(gamma);
        Method method =
            unreduced ? setup.training().basis("features") : setup.subspace().gamma(gamma);
        Spectrum run = setup.run(method.features(size));
        List<Double> conditions = run.conditionNumbers();
        add(table, run, size, gamma, run.basisSize(), conditions.get(0), conditions.get(1));
      }
    }
    String title = setup.experiment().title() + ", with and without POD";
    LineChart errors = new LineChart(title, FEATURES, "worst " + ERROR).logY();
    LineChart conditions = new LineChart(title, FEATURES, "condition number").logY();
    for (double gamma : GAMMAS) {
      String name = Double.isNaN(gamma) ? "no POD" : "gamma = " + NumberTable.brief(gamma);
      NumberTable rows = table.where("gamma", gamma);
      errors.line(name, rows.column("M"), rows.column(WORST));
      conditions.line("A, " + name, rows.column("M"), rows.column("condition_A"));
      conditions.dashed("B, " + name, rows.column("M"), rows.column("condition_B"));
    }
    return new PaperStudy(table, Map.of("errors", errors, "conditions", conditions));
  }

  private static NumberTable table(String... leading) {
    Stream<String> errors =
        IntStream.rangeClosed(1, PaperExperiment.COUNT).mapToObj(n -> "error_" + n);
    Stream<String> trailing = Stream.concat(Stream.of(WORST), errors);
    return new NumberTable(Stream.concat(Arrays.stream(leading), trailing).toArray(String[]::new));
  }

  private static void add(NumberTable table, Spectrum run, double... leading) {
    double[] errors = run.errors().orElseThrow().eigenvalue();
    double[] worst = {Arrays.stream(errors).max().orElse(Double.NaN)};
    table.add(Stream.of(leading, worst, errors).flatMapToDouble(DoubleStream::of).toArray());
  }

  private static Map<String, LineChart> errorsAndRank(
      String title, String label, NumberTable table, String x) {
    LineChart chart = new LineChart(title, label, ERROR).logY();
    for (int n = 1; n <= PaperExperiment.COUNT; n++) {
      if (n <= COLOURS) {
        chart.line("n = " + n, table.column(x), table.column("error_" + n));
      } else {
        chart.dashed("n = " + n, table.column(x), table.column("error_" + n));
      }
    }
    LineChart rank = new LineChart(title, label, RANK).line("", table.column(x), table.column("K"));
    return new TreeMap<>(Map.of("errors", chart, "rank", rank));
  }
}
