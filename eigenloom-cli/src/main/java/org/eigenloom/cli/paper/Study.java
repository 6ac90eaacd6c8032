package org.eigenloom.cli.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.Spectrum;

/**
 * A series of runs, one row each, with its plots.
 *
 * @param table what is varied, K, and last the worst and each of the 15 eigenvalue errors
 * @param plots what to draw
 */
record Study(Table table, List<Plot> plots) {

  /** The column after which only the single errors follow. */
  static final String WORST = "worst_error";

  private static final String ERROR = "relative error of the eigenvalue";
  private static final String FEATURES = "M, the width of the subspace layer";
  private static final String RANK = "K, the POD modes kept";

  /** The cuts of Appendix B, and NaN for no POD. */
  private static final double[] GAMMAS = {Double.NaN, 1e-11, 1e-10, 1e-9};

  /** Appendix A looks at the start and at so many equally spaced epochs. */
  private static final int STAGES = 10;

  /** A plot whose file is named after the study and the suffix. */
  record Plot(
      String suffix,
      String title,
      String xLabel,
      String yLabel,
      boolean logarithmic,
      List<Curve> curves) {}

  /** A named line. */
  record Curve(String name, double[] x, double[] y) {}

  /** Figures 1 to 5 and the tables of epochs: K, the errors and the epochs against M. */
  static Study ofSizes(Setup setup, List<Integer> sizes, Consumer<String> log) {
    Table table = table("M", "K", "epochs", "paper_epochs");
    for (int size : sizes) {
      log.accept("M = " + size);
      Spectrum run = setup.run(setup.subspace().features(size));
      add(
          table,
          run,
          size,
          run.basisSize(),
          run.epochs(),
          Printed.epochs(setup.experiment(), size));
    }
    String title = setup.experiment().title();
    List<Curve> epochs = new ArrayList<>(List.of(curve("Eigenloom", table, "M", "epochs")));
    if (Arrays.stream(table.column("paper_epochs")).anyMatch(Double::isFinite)) {
      epochs.add(curve("paper", table, "M", "paper_epochs"));
    }
    return new Study(
        table,
        List.of(
            new Plot("errors", title, FEATURES, ERROR, true, errors(table, "M")),
            new Plot("rank", title, FEATURES, RANK, false, List.of(curve("K", table, "M", "K"))),
            new Plot("epochs", title, FEATURES, "epochs of training", false, epochs)));
  }

  /** Appendix A: K and the errors against the epoch. The same seed retraces the same training. */
  static Study ofEpochs(Setup setup, int features, int lastEpoch, Consumer<String> log) {
    Table table = table("epoch", "K");
    for (int epoch :
        IntStream.rangeClosed(0, STAGES)
            .map(stage -> stage * lastEpoch / STAGES)
            .distinct()
            .toArray()) {
      log.accept("epoch " + epoch);
      Spectrum run = setup.run(Setup.exactly(setup.subspace().features(features), epoch));
      add(table, run, epoch, run.basisSize());
    }
    String title = setup.experiment().title() + ", M = " + features;
    return new Study(
        table,
        List.of(
            new Plot("errors", title, "epoch", ERROR, true, errors(table, "epoch")),
            new Plot(
                "rank", title, "epoch", RANK, false, List.of(curve("K", table, "epoch", "K")))));
  }

  /** Appendix B: the errors and the condition numbers, with and without POD. */
  static Study ofReduction(Setup setup, List<Integer> sizes, Consumer<String> log) {
    Table table = table("M", "gamma", "K", "condition_A", "condition_B");
    for (int size : sizes) {
      log.accept("M = " + size);
      for (double gamma : GAMMAS) {
        Spectrum run =
            setup.run(
                (Double.isNaN(gamma)
                        ? setup.training().basis("features")
                        : setup.subspace().gamma(gamma))
                    .features(size));
        add(
            table,
            run,
            size,
            gamma,
            run.basisSize(),
            run.conditionNumbers().get(0),
            run.conditionNumbers().get(1));
      }
    }
    List<Curve> errors = new ArrayList<>();
    List<Curve> conditions = new ArrayList<>();
    for (double gamma : GAMMAS) {
      String name = Double.isNaN(gamma) ? "no POD" : "gamma = " + Table.brief(gamma);
      errors.add(curve(name, table.where("gamma", gamma), "M", WORST));
      conditions.add(curve("A, " + name, table.where("gamma", gamma), "M", "condition_A"));
      conditions.add(curve("B, " + name, table.where("gamma", gamma), "M", "condition_B"));
    }
    String title = setup.experiment().title() + ", with and without POD";
    return new Study(
        table,
        List.of(
            new Plot("errors", title, FEATURES, "worst " + ERROR, true, errors),
            new Plot("conditions", title, FEATURES, "condition number", true, conditions)));
  }

  private static Table table(String... leading) {
    Stream<String> errors = IntStream.rangeClosed(1, Experiment.COUNT).mapToObj(n -> "error_" + n);
    return new Table(
        Stream.concat(Arrays.stream(leading), Stream.concat(Stream.of(WORST), errors))
            .toArray(String[]::new));
  }

  private static void add(Table table, Spectrum run, double... leading) {
    double[] errors = run.errors().orElseThrow().eigenvalue();
    double[] worst = {Arrays.stream(errors).max().orElse(Double.NaN)};
    table.add(Stream.of(leading, worst, errors).flatMapToDouble(DoubleStream::of).toArray());
  }

  private static List<Curve> errors(Table table, String x) {
    return IntStream.rangeClosed(1, Experiment.COUNT)
        .mapToObj(n -> curve("n = " + n, table, x, "error_" + n))
        .toList();
  }

  private static Curve curve(String name, Table table, String x, String y) {
    return new Curve(name, table.column(x), table.column(y));
  }
}
