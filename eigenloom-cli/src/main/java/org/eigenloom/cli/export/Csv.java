package org.eigenloom.cli.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.eigenloom.cli.plot.Axis;
import org.eigenloom.io.result.Multiplets;
import org.eigenloom.io.saved.SavedSolution;
import org.eigenloom.result.integral.ModeIntegrals;
import org.eigenloom.solve.Outcome;

/**
 * Tables with a header and commas. Numbers read back to the same bits. No cell holds a user's text,
 * so none needs quoting and a spreadsheet can take none for a formula.
 */
public final class Csv {
  private Csv() {}

  /** Returns the eigenvalues, numbered from 1. */
  public static String eigenvalues(SavedSolution saved) {
    String unit = saved.statement().units().energy().symbol();
    StringBuilder text =
        new StringBuilder("n,")
            .append(Axis.label("eigenvalue", unit))
            .append(',')
            .append(Axis.label("error_estimate", unit))
            .append(",multiplicity\n");
    Outcome outcome = saved.outcome();
    int[] sizes = Multiplets.sizes(outcome.eigenvalues(), outcome.estimates());
    for (int i = 0; i < sizes.length; i++) {
      text.append(i + 1)
          .append(',')
          .append(outcome.eigenvalues()[i])
          .append(',')
          .append(outcome.estimates()[i])
          .append(',')
          .append(sizes[i])
          .append('\n');
    }
    return text.toString();
  }

  /** Writes a row for each point. */
  public static void write(Samples samples, Writer out) throws IOException {
    Sites sites = samples.sites();
    StringBuilder row = new StringBuilder();
    for (int axis = 0; axis < sites.dimension(); axis++) {
      row.append(
              Axis.label(
                  Samples.AXES.get(axis), samples.saved().statement().units().length().symbol()))
          .append(',');
    }
    row.append("inside");
    List<double[]> columns = new ArrayList<>();
    for (int mode = 0; mode < samples.modes().length; mode++) {
      for (int order = 0; order < samples.orders(); order++) {
        for (int part = 0; part < samples.values().length; part++) {
          row.append(',')
              .append(samples.name(mode, part))
              .append(order == 0 ? "" : "_d" + Samples.AXES.get(order - 1));
          columns.add(samples.values()[part][order][mode]);
        }
      }
    }
    out.append(row.append('\n'));
    for (int i = 0; i < sites.count(); i++) {
      row.setLength(0);
      for (int axis = 0; axis < sites.dimension(); axis++) {
        row.append(sites.at(axis, i)).append(',');
      }
      row.append(samples.inside()[i] ? 1 : 0);
      for (double[] column : columns) {
        row.append(',').append(column[i]);
      }
      out.append(row.append('\n'));
    }
    out.flush();
  }

  /** Writes a row for each pair of the given modes, numbered from 1. */
  public static void write(ModeIntegrals elements, int[] modes, Writer out) throws IOException {
    out.append("i,j,real,imaginary\n");
    for (int i = 0; i < modes.length; i++) {
      for (int j = 0; j < modes.length; j++) {
        out.append(
            (modes[i] + 1)
                + ","
                + (modes[j] + 1)
                + ","
                + elements.real()[i][j]
                + ","
                + elements.imaginary()[i][j]
                + "\n");
      }
    }
    out.flush();
  }
}
