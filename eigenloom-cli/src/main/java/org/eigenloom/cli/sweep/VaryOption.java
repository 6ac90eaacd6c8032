package org.eigenloom.cli.sweep;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.eigenloom.Sweep;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.InputChecks;

/** Reads the value of --vary: a range, a list, or the name of a file. */
public final class VaryOption {
  private VaryOption() {}

  /** Adds a variation to a sweep. Its numbers may be constant formulas. */
  public static Sweep apply(Sweep sweep, String text) {
    int equals = text.indexOf('=');
    if (new File(text).exists() || (equals < 0 && text.contains("."))) {
      return sweep.rows(new File(text).toPath());
    }
    if (equals < 1) {
      throw fault(text, "is no range, list or file.");
    }
    String name = text.substring(0, equals).strip();
    String values = text.substring(equals + 1);
    if (values.isBlank()) {
      throw fault(text, "has no values.");
    }
    List<String> range = split(values, ':');
    if (range.size() == 1) {
      return sweep.values(
          name, split(values, ',').stream().mapToDouble(VaryOption::number).toArray());
    }
    if (range.size() != 3) {
      throw fault(text, "is no range.");
    }
    double count = number(range.get(2));
    if (count != Math.rint(count)) {
      throw fault(text, "does not end in a whole number of points.");
    }
    InputChecks.requireSweepSize(count);
    return sweep.range(name, number(range.get(0)), number(range.get(1)), (int) count);
  }

  private static double number(String text) {
    return InputChecks.number("--vary", text);
  }

  /** Splits at the separators that stand outside the brackets of a function. */
  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0, depth = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0 && text.charAt(i) == separator) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  private static BadFile fault(String text, String cause) {
    String remedy =
        " Write NAME=FROM:TO:COUNT, such as B=0:2:101, or NAME=V1,V2,..., or name a CSV file.";
    return BadFile.of("--vary", Words.quote(text) + " " + cause + remedy);
  }
}
