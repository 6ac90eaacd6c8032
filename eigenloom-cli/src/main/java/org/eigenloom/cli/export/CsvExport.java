package org.eigenloom.cli.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eigenloom.core.text.Words;
import org.eigenloom.support.ModeSamples;
import org.eigenloom.support.ModeView;
import org.eigenloom.support.SamplePoints;
import org.eigenloom.support.SolutionView;

/**
 * Tables with a header and commas. Numbers read back to the same bits. The only text of the user's
 * is the axes' names, of letters, digits and underscores, so none needs quoting and a spreadsheet
 * can take none for a formula.
 */
public final class CsvExport {
  private CsvExport() {}

  /** Returns the eigenvalues, numbered from 1. */
  public static String eigenvalues(SolutionView saved) {
    StringBuilder text = new StringBuilder("n,");
    text.append(Words.withUnit("eigenvalue", saved.energyUnit())).append(',');
    text.append(Words.withUnit("error_estimate", saved.energyUnit())).append(",multiplicity\n");
    for (int i = 0; i < saved.eigenvalues().length; i++) {
      text.append(
          row(i + 1, saved.eigenvalues()[i], saved.estimates()[i], saved.multiplicities()[i]));
    }
    return text.toString();
  }

  /** Writes a row for each point. */
  public static void write(ModeSamples samples, Writer out) throws IOException {
    SamplePoints points = samples.points();
    StringBuilder row = new StringBuilder();
    for (int axis = 0; axis < points.dimension(); axis++) {
      row.append(Words.withUnit(samples.axisName(axis), samples.saved().lengthUnit()) + ",");
    }
    row.append("inside");
    List<double[]> columns = new ArrayList<>();
    for (int mode = 0; mode < samples.modes().length; mode++) {
      for (int order = 0; order < samples.orders(); order++) {
        for (int part = 0; part < samples.values().length; part++) {
          String derivative =
              order == 0 ? "" : "_d" + samples.saved().domain().axes().get(order - 1);
          row.append(',').append(samples.name(mode, part)).append(derivative);
          columns.add(samples.values()[part][order][mode]);
        }
      }
    }
    out.append(row.append('\n'));
    for (int i = 0; i < points.count(); i++) {
      row.setLength(0);
      for (int axis = 0; axis < points.dimension(); axis++) {
        row.append(points.at(axis, i)).append(',');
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
  public static void write(ModeView.ElementMatrix elements, int[] modes, Writer out)
      throws IOException {
    out.append("i,j,real,imaginary\n");
    for (int i = 0; i < modes.length; i++) {
      for (int j = 0; j < modes.length; j++) {
        out.append(
            row(modes[i] + 1, modes[j] + 1, elements.real()[i][j], elements.imaginary()[i][j]));
      }
    }
    out.flush();
  }

  private static String row(Object... cells) {
    StringJoiner row = new StringJoiner(",", "", "\n");
    for (Object cell : cells) {
      row.add(cell.toString());
    }
    return row.toString();
  }
}
