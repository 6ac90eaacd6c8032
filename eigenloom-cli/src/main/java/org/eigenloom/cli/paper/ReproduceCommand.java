package org.eigenloom.cli.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eigenloom.Method;
import org.eigenloom.Spectrum;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.cli.console.ExitStatus;
import org.eigenloom.cli.console.ProgressDisplay;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Json;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Staging;
import org.eigenloom.core.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that runs an experiment or a study of the paper. */
@Command(
    name = "reproduce",
    description = "Run an experiment of the paper, and print our errors beside its own.",
    footer = {
      "%nExperiments: square, oscillator, coupled-oscillator, hydrogen, hydrogen-random.",
      "Studies, which write CSV and plots: figure-1 to figure-5 (those five against M),",
      "appendix-a (against the epoch) and appendix-b (with and without POD).",
      "%n'eigenloom reproduce square' gives 15 eigenvalues to better than 1e-12."
    })
public final class ReproduceCommand extends ConsoleCommand {
  private static final List<String> FIGURES =
      List.of("figure-1", "figure-2", "figure-3", "figure-4", "figure-5");
  private static final List<PaperExperiment> EXPERIMENTS = List.of(PaperExperiment.values());
  private static final String EPOCH_STUDY = "appendix-a";
  private static final String POD_STUDY = "appendix-b";

  /** A little past the paper's 165 epochs on the square. */
  private static final int LAST_EPOCH = 200;

  private static final int MOST_EPOCHS = 10_000_000;
  private static final int MOST_FEATURES = 2000;

  @Parameters(index = "0", paramLabel = "NAME", description = "The experiment or study.")
  private String name = "";

  @Option(names = "--json", description = "Print one JSON object in place of the table.")
  private boolean json;

  @Option(names = "--seed", paramLabel = "S", description = "The random seed (default 1).")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the results there. A study's default is a folder of its name.")
  private @Nullable Path out;

  @Option(names = "--literal", description = "Leave out the optional departures from the paper.")
  private boolean literal;

  @Option(
      names = {"--baseline", "--drm-m"},
      description = "Run the paper's baseline DRM-M, for 25,000 epochs.")
  private boolean baseline;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Train for exactly N epochs, which may be 0.")
  private @Nullable Integer epochs;

  @Option(
      names = "--features",
      paramLabel = "M",
      split = ",",
      description = "Another M than the paper's; for a study over M, a list.")
  private List<Integer> features = new ArrayList<>();

  @Option(
      names = {"-v", "--verbose"},
      description = "Show the loss as training goes.")
  private boolean verbose;

  @Override
  public Integer call() {
    name = name.toLowerCase(Locale.ROOT);
    boolean study = FIGURES.contains(name) || name.equals(EPOCH_STUDY) || name.equals(POD_STUDY);
    PaperExperiment experiment =
        study ? EXPERIMENTS.get(Math.max(0, FIGURES.indexOf(name))) : experiment();
    check(study);
    Path folder = out == null && study ? Path.of(name) : out;
    try (ProgressDisplay display = new ProgressDisplay(err(), verbose)) {
      if (folder != null) {
        Staging.requireWritable(folder.resolve(name + ".csv"));
      }
      ExperimentSetup setup = new ExperimentSetup(experiment, literal, seed, display);
      return study
          ? study(setup, display, Objects.requireNonNull(folder))
          : single(setup, display, folder);
    }
  }

  private PaperExperiment experiment() {
    List<String> names = new ArrayList<>(EXPERIMENTS.stream().map(PaperExperiment::label).toList());
    if (names.contains(name)) {
      return EXPERIMENTS.get(names.indexOf(name));
    }
    names.addAll(FIGURES);
    names.addAll(List.of(EPOCH_STUDY, POD_STUDY));
    throw BadFile.of(
        "reproduce", "Unknown name " + Words.quote(name) + ". " + Spelling.hint(name, names));
  }

  private void check(boolean study) {
    boolean overSizes = study && !name.equals(EPOCH_STUDY);
    require(!(baseline && study), "--baseline", "A study has no baseline. Name an experiment.");
    require(
        epochs == null || !overSizes,
        "--epochs",
        "This study counts the epochs that the stopping rule takes. Leave the option out.");
    boolean inRange = epochs == null || (epochs >= 0 && epochs <= MOST_EPOCHS);
    require(inRange, "--epochs", "Give a number from 0 to " + MOST_EPOCHS + ".");
    boolean fits = features.size() < 2 || overSizes;
    require(fits, "--features", "Only a study over M takes a list. Give one number.");
    require(
        features.stream().allMatch(m -> m >= PaperExperiment.COUNT && m <= MOST_FEATURES),
        "--features",
        "Give numbers from " + PaperExperiment.COUNT + " to " + MOST_FEATURES + ".");
  }

  private static void require(boolean holds, String option, String message) {
    if (!holds) {
      throw BadFile.of(option, message);
    }
  }

  private int size(ExperimentSetup setup) {
    return features.isEmpty() ? setup.experiment().features() : features.get(0);
  }

  private int single(ExperimentSetup setup, ProgressDisplay display, @Nullable Path folder) {
    Method method = (baseline ? setup.baseline() : setup.subspace()).features(size(setup));
    Spectrum spectrum =
        setup.run(epochs == null ? method : ExperimentSetup.exactly(method, epochs));
    PaperComparison report = new PaperComparison(setup, baseline, size(setup), spectrum);
    display.close();
    out().println(json ? report.json() : report.text());
    report.spectrum().warnings().forEach(this::warn);
    if (folder != null) {
      String stem = name + (baseline ? "-drm-m" : "");
      Staging.write(folder.resolve(stem + ".json"), Staging.text(report.json() + "\n"));
      Staging.write(folder.resolve(stem + ".csv"), Staging.text(report.table().csv()));
      String source = report.spectrum().problem().source() + setup.solveTable();
      Staging.write(folder.resolve(stem + ".toml"), Staging.text(source));
    }
    return report.spectrum().converged() ? ExitStatus.OK : ExitStatus.PARTIAL;
  }

  private int study(ExperimentSetup setup, ProgressDisplay display, Path folder) {
    Consumer<String> log =
        run -> {
          display.close();
          err().println(name + ": " + run);
        };
    PaperStudy study =
        switch (name) {
          case EPOCH_STUDY ->
              PaperStudy.ofEpochs(
                  setup, size(setup), Objects.requireNonNullElse(epochs, LAST_EPOCH), log);
          case POD_STUDY ->
              PaperStudy.ofReduction(setup, sizes(List.of(100, 200, 300, 400, 500, 600)), log);
          default ->
              PaperStudy.ofSizes(setup, sizes(PrintedFigures.sizes(setup.experiment())), log);
        };
    display.close();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", 1);
    fields.put("study", name);
    fields.put("seed", seed);
    fields.put("departures", setup.departures());
    fields.put("rows", study.table().records());
    String text = setup.experiment().title() + "\n\n" + study.table().text(PaperStudy.WORST);
    out().println(json ? Json.write(fields) : text + setup.departuresAsText());
    Staging.write(folder.resolve(name + ".csv"), Staging.text(study.table().csv()));
    String prefix = name + "-";
    study.plots().forEach((suffix, chart) -> chart.saveBoth(folder, prefix + suffix, this::warn));
    err().println("Wrote " + name + ".csv and its plots to " + Words.printable(folder.toString()));
    return ExitStatus.OK;
  }

  private List<Integer> sizes(List<Integer> papers) {
    return features.isEmpty() ? papers : features.stream().sorted().distinct().toList();
  }
}
