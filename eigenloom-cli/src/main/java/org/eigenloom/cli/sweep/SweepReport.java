package org.eigenloom.cli.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.eigenloom.core.text.Json;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.file.Staging;
import org.eigenloom.io.journal.JournalHeader;
import org.eigenloom.io.journal.SweepJournal;
import org.eigenloom.io.journal.SweepRow;

/** Turns the journals of a sweep into its table and its plot, one point at a time. */
public final class SweepReport {
  /** So many points' messages are shown; the table has all. */
  private static final int MOST_WARNINGS = 5;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;
  private final LevelChart chart;
  private final Map<String, Integer> statuses = new TreeMap<>();
  private int reused;
  private int warned;
  private String lastMessage = "";

  private SweepReport(JournalHeader header, boolean json, PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
    this.json = json;
    chart = new LevelChart(header);
  }

  /** Prints the results, writes them to a folder, and returns whether all points converged. */
  public static boolean write(
      List<Path> journals, Path folder, boolean json, PrintWriter out, PrintWriter err) {
    try (SweepJournal journal = SweepJournal.read(journals)) {
      JournalHeader header = journal.header();
      SweepReport report = new SweepReport(header, json, out, err);
      Path table = folder.resolve("sweep.csv");
      Staging.write(table, stream -> report.replay(journal, stream));
      report.chart.chart().saveBoth(folder, "sweep", warning -> err.println("warning: " + warning));
      StringJoiner counts =
          new StringJoiner(", ", Words.count(header.grid().size(), "point") + ": ", "; ");
      report.statuses.forEach((status, count) -> counts.add(count + " " + status));
      err.println(
          Words.printable(
              counts.toString()
                  + report.reused
                  + " from shared subspaces. The table and the plot are in "
                  + folder
                  + "."));
      return journal.isConverged();
    }
  }

  private void replay(SweepJournal journal, OutputStream file) throws IOException {
    JournalHeader header = journal.header();
    String names = SweepTable.header(header.grid());
    file.write(names.getBytes(StandardCharsets.UTF_8));
    out.print(
        json
            ? "{\"format\": 1, \"converged\": "
                + journal.isConverged()
                + ", \"title\": "
                + Json.write(header.title())
                + ", \"points\": ["
            : names);
    try {
      SweepRow.replay(journal, row -> take(row, file));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    out.print(json ? "\n]}\n" : "");
    out.flush();
  }

  private void take(SweepRow row, OutputStream file) {
    String lines = SweepTable.lines(row);
    try {
      file.write(lines.getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    out.print(json ? (row.point() == 0 ? "\n  " : ",\n  ") + SweepTable.json(row) : lines);
    chart.add(row);
    statuses.merge(row.status(), 1, Integer::sum);
    reused += row.levels().reused() ? 1 : 0;
    String message = row.levels().message();
    if (!message.isEmpty() && !message.equals(lastMessage) && warned++ < MOST_WARNINGS) {
      StringJoiner place = new StringJoiner(", ", "At ", ": ");
      row.parameters().forEach((name, value) -> place.add(name + " = " + Words.number(value)));
      err.println("warning: " + Words.printable(place + message));
      lastMessage = message;
    }
  }
}
