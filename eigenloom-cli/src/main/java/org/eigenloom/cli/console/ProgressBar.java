package org.eigenloom.cli.console;

import java.io.PrintWriter;
import java.util.function.BiConsumer;
import org.eigenloom.core.text.Words;

/** Shows how many points are done: a bar on a terminal, and a line now and then in a log. */
public final class ProgressBar implements BiConsumer<Integer, Integer>, AutoCloseable {
  private static final int CELLS = 30;

  /** The seconds between two lines of a log. */
  private static final double LOG_PAUSE = 30;

  private final PrintWriter err;
  private final boolean terminal = ProgressDisplay.onTerminal();
  private final long start = System.nanoTime();
  private int resumed = -1;
  private double logged;

  /** Makes a bar on the writer for messages. */
  public ProgressBar(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(Integer done, Integer total) {
    if (resumed < 0) {
      resumed = done;
      if (done > 0) {
        err.println(
            "Resuming: the journal has " + done + " of " + Words.count(total, "point") + ".");
      }
    }
    double seconds = 1e-9 * (System.nanoTime() - start);
    int filled = total == 0 ? CELLS : CELLS * done / total;
    String bar = "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] ";
    String line =
        bar + done + " of " + Words.count(total, "point") + ", " + Math.round(seconds) + " s";
    if (terminal) {
      ProgressDisplay.show(err, line);
    } else if (seconds - logged >= LOG_PAUSE) {
      err.println(line);
      logged = seconds;
    }
  }

  @Override
  public void close() {
    if (terminal && resumed >= 0) {
      ProgressDisplay.show(err, "");
    }
  }
}
