package org.eigenloom.cli.paper;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eigenloom.Errors;
import org.eigenloom.Spectrum;
import org.eigenloom.core.text.Json;

/**
 * One run's errors beside the paper's.
 *
 * @param setup the experiment
 * @param baseline whether the run was DRM-M
 * @param features the run's M
 * @param spectrum its result
 */
record PaperComparison(ExperimentSetup setup, boolean baseline, int features, Spectrum spectrum) {
  private static final List<String> KINDS = List.of("eigenvalue", "l2", "h1");

  private double[][] ours() {
    Errors errors = spectrum.errors().orElseThrow();
    return new double[][] {errors.eigenvalue(), errors.l2(), errors.h1()};
  }

  private double[][] printed() {
    return PrintedFigures.errors(setup.experiment(), baseline);
  }

  private double printedEpochs() {
    return baseline
        ? ExperimentSetup.BASELINE_EPOCHS
        : PrintedFigures.epochs(setup.experiment(), setup.experiment().features());
  }

  /** Returns the errors of each eigenpair, ours and the paper's. */
  NumberTable table() {
    NumberTable table =
        new NumberTable(
            "n", "eigenvalue", "error", "l2", "h1", "paper_error", "paper_l2", "paper_h1");
    double[][] ours = ours();
    double[][] printed = printed();
    for (int i = 0; i < spectrum.count(); i++) {
      double[] own = {ours[0][i], ours[1][i], ours[2][i]};
      double[] paper = {at(printed[0], i), at(printed[1], i), at(printed[2], i)};
      table.add(
          i + 1, spectrum.eigenvalue(i), own[0], own[1], own[2], paper[0], paper[1], paper[2]);
    }
    return table;
  }

  private static double at(double[] values, int index) {
    return index < values.length ? values[index] : Double.NaN;
  }

  String text() {
    StringBuilder text = new StringBuilder(setup.experiment().title());
    text.append(baseline ? ", by DRM-M" : ", by SNN-EP")
        .append(": relative errors, ours and the paper's\n\n");
    text.append(
        "    n   eigenvalue             error     paper        L2     paper        H1     paper\n");
    double[][] ours = ours();
    double[][] printed = printed();
    for (int i = 0; i <= spectrum.count(); i++) {
      boolean last = i == spectrum.count();
      text.append(
          last
              ? String.format(Locale.ROOT, "%-26s", "worst")
              : String.format(Locale.ROOT, "%5d  %19.14f", i + 1, spectrum.eigenvalue(i)));
      for (int kind = 0; kind < KINDS.size(); kind++) {
        for (double[] errors : List.of(ours[kind], printed[kind])) {
          double error = last ? Arrays.stream(errors).max().orElse(Double.NaN) : at(errors, i);
          text.append(String.format(Locale.ROOT, "%10s", NumberTable.brief(error)));
        }
      }
      text.append('\n');
    }
    text.append(
        "\nM = %s, K = %s, seed %s, ".formatted(features, spectrum.basisSize(), setup.seed()));
    text.append(
        "%s epochs (paper: %s), ".formatted(spectrum.epochs(), NumberTable.brief(printedEpochs())));
    text.append(String.format(Locale.ROOT, "%.2f s of training, ", seconds().get("training")));
    text.append(String.format(Locale.ROOT, "%.2f s in all.", seconds().get("total")));
    return text + setup.departuresAsText();
  }

  String json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("experiment", setup.experiment().label());
    json.put("method", baseline ? "DRM-M" : "SNN-EP");
    json.put("converged", spectrum.converged());
    json.put("tolerance", spectrum.tolerance());
    json.put("eigenvalues", spectrum.eigenvalues());
    json.put("errorEstimates", spectrum.errorEstimates());
    json.put("errors", byKind(ours()));
    json.put("paper", byKind(printed()));
    json.put("warnings", spectrum.warnings());
    json.put("departures", setup.departures());
    json.put("seed", setup.seed());
    json.put("features", features);
    json.put("basisSize", spectrum.basisSize());
    json.put("epochs", spectrum.epochs());
    json.put("seconds", seconds());
    return Json.write(json);
  }

  private Map<String, Double> seconds() {
    Map<String, Double> seconds = new LinkedHashMap<>();
    seconds.put("training", 1e-9 * spectrum.trainingTime().toNanos());
    seconds.put("total", 1e-9 * spectrum.elapsed().toNanos());
    return seconds;
  }

  private static Map<String, Object> byKind(double[][] errors) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int kind = 0; kind < KINDS.size(); kind++) {
      fields.put(KINDS.get(kind), errors[kind]);
    }
    return fields;
  }
}
