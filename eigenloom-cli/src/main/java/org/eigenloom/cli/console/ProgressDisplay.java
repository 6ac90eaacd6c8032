package org.eigenloom.cli.console;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.eigenloom.Progress;
import org.eigenloom.core.text.Digits;
import org.eigenloom.core.text.Words;

/** Shows a running solve: every decision if asked, or else one changing line on a terminal. */
public final class ProgressDisplay implements Consumer<Progress>, AutoCloseable {

  /** A line that wraps cannot be overwritten, and no terminal is narrower than this. */
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final boolean verbose;
  private boolean shown;

  /** Makes a display on the writer for messages. */
  public ProgressDisplay(PrintWriter err, boolean verbose) {
    this.err = err;
    this.verbose = verbose;
  }

  /** Returns whether standard error is a terminal, which only the launcher can tell. */
  static boolean onTerminal() {
    return Boolean.getBoolean("eigenloom.terminal");
  }

  @Override
  public void accept(Progress progress) {
    if (verbose) {
      err.println(describe(progress));
    } else if (onTerminal()) {
      show(err, describe(progress));
      shown = true;
    }
  }

  @Override
  public void close() {
    if (shown) {
      show(err, "");
    }
  }

  /** Overwrites the last line of a terminal. */
  static void show(PrintWriter err, String line) {
    err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
    err.flush();
  }

  private static String describe(Progress progress) {
    StringBuilder line = new StringBuilder(Digits.seconds(1e-9 * progress.elapsed().toNanos()));
    if (progress.basisSize() > 0) {
      line.append(", basis ").append(progress.basisSize());
    }
    if (progress.patches() > 1) {
      line.append(" on ").append(progress.patches()).append(" patches");
    }
    if (!Double.isNaN(progress.error())) {
      line.append(", error ").append(Digits.estimate(progress.error()));
    }
    return line.append(": ").append(Words.printable(progress.decision())).toString();
  }
}
