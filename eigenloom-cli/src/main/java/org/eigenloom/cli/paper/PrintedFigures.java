package org.eigenloom.cli.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The figures that the paper prints. They are shown beside ours and used for nothing else. */
final class PrintedFigures {

  private PrintedFigures() {}

  /** Returns the errors as [eigenvalue, L2, H1][n], with no n if the paper has no such table. */
  static double[][] errors(PaperExperiment experiment, boolean baseline) {
    try (InputStream table =
        Objects.requireNonNull(PrintedFigures.class.getResourceAsStream("printed-errors.csv"))) {
      String text = new String(table.readAllBytes(), StandardCharsets.UTF_8);
      Stream<String[]> all = text.lines().map(line -> line.split(",", -1));
      List<String[]> rows = all.filter(row -> row[0].equals(experiment.label())).toList();
      double[][] errors = new double[3][];
      for (int kind = 0; kind < errors.length; kind++) {
        int column = (baseline ? 5 : 2) + kind;
        errors[kind] = rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
      }
      return errors;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the values of M in the paper's study of an experiment. */
  static List<Integer> sizes(PaperExperiment experiment) {
    return switch (experiment) {
      case SQUARE -> List.of(50, 100, 150, 200, 250, 300, 350, 400, 450, 500, 550, 600);
      case OSCILLATOR, COUPLED_OSCILLATOR ->
          List.of(100, 200, 300, 400, 500, 600, 700, 800, 900, 1200, 1500, 1800);
      case HYDROGEN, HYDROGEN_RANDOM -> List.of(100, 200, 300, 400, 500, 600, 800, 1000, 1200);
    };
  }

  /** Returns the epochs that the paper needed with M features, or NaN if it does not say. */
  static double epochs(PaperExperiment experiment, int features) {
    List<Integer> epochs =
        switch (experiment) {
          case SQUARE -> List.of(177, 195, 190, 342, 160, 165, 171, 160, 271, 168, 200, 191);
          case OSCILLATOR -> List.of(20, 21, 23, 23, 22, 20, 20, 21, 21, 21, 20, 22);
          case COUPLED_OSCILLATOR -> List.of(20, 21, 22, 23, 22, 20, 20, 21, 20, 21, 20, 23);
          case HYDROGEN -> List.of(129, 91, 167, 46, 127, 81, 178, 119, 246);
          case HYDROGEN_RANDOM -> List.of();
        };
    int index = sizes(experiment).indexOf(features);
    return index < 0 || epochs.isEmpty() ? Double.NaN : epochs.get(index);
  }
}
