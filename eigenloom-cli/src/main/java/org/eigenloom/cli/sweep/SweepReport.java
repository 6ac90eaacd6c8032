package org.eigenloom.cli.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.eigenloom.cli.console.ConsoleCommand;
import org.eigenloom.core.text.Json;
import org.eigenloom.core.text.Staging;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.SweepView;

/** Turns the journals of a sweep into its table and its plot, one point at a time. */
public final class SweepReport {
  /** So many points' messages are shown; the table has all. */
  private static final int MOST_WARNINGS = 5;

  private final ConsoleCommand command;
  private final boolean json;
  private final LevelChart chart;
  private final Map<String, Integer> statuses = new TreeMap<>();
  private int reused;
  private int warned;
  private String lastMessage = "";

  private SweepReport(SweepView sweep, boolean json, ConsoleCommand command) {
    this.command = command;
    this.json = json;
    chart = new LevelChart(sweep);
  }

  /** Prints the results, writes them to a folder, and returns whether all points converged. */
  public static boolean write(
      List<Path> journals, Path folder, boolean json, ConsoleCommand command) {
    try (SweepView sweep = new SweepView(journals)) {

      SweepReport report = new SweepReport(sweep, json, command);
      Path table = folder.resolve("sweep.csv");
      Staging.write(table, stream -> report.replay(sweep, stream));
      report.chart.chart().saveBoth(folder, "sweep", command::warn);
      StringJoiner counts = new StringJoiner(", ", Words.count(sweep.size(), "point") + ": ", "; ");
      report.statuses.forEach((status, count) -> counts.add(count + " " + status));
      String place = "The table and the plot are in " + Words.printable(folder.toString()) + ".";
      command.err().println(counts.toString() + report.reused + " from shared subspaces. " + place);
      return sweep.isConverged();
    }
  }

  private void replay(SweepView sweep, OutputStream file) throws IOException {

    String names = SweepTable.header(sweep.names());
    file.write(names.getBytes(StandardCharsets.UTF_8));
    String start = "{\"format\": 1, \"converged\": " + sweep.isConverged() + ", \"title\": ";
    command.out().print(json ? start + Json.write(sweep.title()) + ", \"points\": [" : names);
    try {
      sweep.replay(row -> take(row, file));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    command.out().print(json ? "\n]}\n" : "");
    command.out().flush();
  }

  private void take(SweepView.PointResult row, OutputStream file) {
    String lines = SweepTable.lines(row);
    try {
      file.write(lines.getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    String separator = row.index() == 0 ? "\n  " : ",\n  ";
    command.out().print(json ? separator + SweepTable.json(row) : lines);
    chart.add(row);
    statuses.merge(row.status(), 1, Integer::sum);
    reused += row.reused() ? 1 : 0;
    String message = row.message();
    if (!message.isEmpty() && !message.equals(lastMessage) && warned++ < MOST_WARNINGS) {
      command.warn("At " + Words.assignments(row.parameters()) + ": " + message);
      lastMessage = message;
    }
  }
}
