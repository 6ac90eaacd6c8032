package org.eigenloom.cli.report;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.cli.plot.LineChart;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.PictureGrid;
import org.eigenloom.support.ModeSamples;
import org.eigenloom.support.SamplePoints;
import org.eigenloom.support.SolutionView;

/** Modes on a line, sampled at evenly spaced points of a view, as {@code [mode][point]}. */
record LineSamples(double[] x, double[][] real, double[][] imaginary) {
  private static final int FEWEST = 700;
  private static final int MOST = 4000;

  /** Where a mode is below this share of its peak, its phase is not drawn. */
  private static final double FADED = 1e-4;

  static LineSamples of(SolutionView saved, Viewport view, int... modes) {
    double[] x = new double[Math.max(FEWEST, Math.min(MOST, 3 * saved.basisSize()))];
    // The very ends may be singular.
    Arrays.setAll(x, i -> view.low()[0] + view.size(0) * (i + 0.02) / (x.length - 0.96));
    SamplePoints points = new SamplePoints.Listed(new double[][] {x});
    double[][][][] parts = ModeSamples.of(saved, modes, points, false).values();
    return new LineSamples(x, parts[0][0], parts.length == 1 ? new double[0][] : parts[1][0]);
  }

  boolean isComplex() {
    return imaginary.length > 0;
  }

  /** Returns a real mode, or the magnitude of a complex one. */
  double[] shown(int mode) {
    double[] shown = real[mode].clone();
    if (isComplex()) {
      Arrays.setAll(shown, i -> Math.hypot(real[mode][i], imaginary[mode][i]));
    }
    return shown;
  }

  /** Returns the chart of the first mode: its values, or its magnitude beside its phase. */
  Picture chart(String title, SolutionView saved) {
    String along = PictureCaptions.coordinate(saved, 0);
    double[] shown = shown(0);
    LineChart values = panel(title, along, isComplex() ? "|u|" : "u", shown).including(0);
    if (!isComplex()) {
      return values;
    }
    double faded = FADED * Arrays.stream(shown).max().orElseThrow();
    double[] phase = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      // The branch cut of the argument is moved just past pi, so that rounding does not break up a
      // negative real mode.
      double turns = Math.atan2(imaginary[0][i], real[0][i]) / Math.PI;
      turns = turns < -1 + 1e-4 ? turns + 2 : turns;
      boolean jumps = i > 0 && Math.abs(turns - phase[i - 1]) > 0.9;
      phase[i] = shown[i] < faded || jumps ? Double.NaN : turns;
    }
    LineChart phases = panel("phase", along, "arg u / π", phase).including(-1).including(1);
    return new PictureGrid("", List.of(values, phases), 2);
  }

  private LineChart panel(String title, String along, String quantity, double[] y) {
    return new LineChart(title, along, quantity).size(380, 260).line("", x, y);
  }
}
