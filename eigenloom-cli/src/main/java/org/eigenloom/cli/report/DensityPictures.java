package org.eigenloom.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.cli.plot.LineChart;
import org.eigenloom.cli.plot.Picture;
import org.eigenloom.cli.plot.PictureGrid;
import org.eigenloom.support.DensityView;
import org.eigenloom.support.SolutionView;

/** Pictures of modes of many axes: their densities along one and two of them. */
final class DensityPictures {
  /** The samples of a curve, and along each side of a map. */
  private static final int CURVE = 160;

  private static final int SIDE = 80;

  /** More curves on one chart would hide each other. */
  private static final int MOST_CURVES = 6;

  private final SolutionView saved;
  private final int[] modes;
  private final DensityView densities;

  DensityPictures(SolutionView saved, int[] modes, DensityView densities) {
    this.saved = saved;
    this.modes = modes;
    this.densities = densities;
  }

  /** Returns a chart for each axis, with the first few modes. */
  List<Picture> alongEachAxis() {
    List<Picture> charts = new ArrayList<>();
    for (int axis = 0; axis < saved.domain().dimension(); axis++) {
      LineChart chart = chart(axis);
      double[] nodes = densities.nodes(axis, CURVE);
      for (int i = 0; i < Math.min(MOST_CURVES, modes.length); i++) {
        chart.line(
            "" + saved.numbers()[modes[i]], nodes, densities.density(i, new int[] {axis}, nodes));
      }
      charts.add(chart);
    }
    return charts;
  }

  private LineChart chart(int axis) {
    return new LineChart(
            "Along " + saved.domain().axes().get(axis),
            PictureCaptions.coordinate(saved, axis),
            "density")
        .size(DensityMap.WIDTH, DensityMap.HEIGHT)
        .including(0);
  }

  /**
   * Returns each mode along the two axes in which it is most excited: both together, and each
   * alone.
   */
  List<Picture> each() {
    return IntStream.range(0, modes.length).parallel().mapToObj(this::of).toList();
  }

  private Picture of(int mode) {
    int[] axes = densities.excitedAxes(mode);
    List<double[]> sides = List.of(densities.nodes(axes[0], SIDE), densities.nodes(axes[1], SIDE));
    double[][] points = new double[2][SIDE * SIDE];
    Arrays.setAll(points[0], i -> sides.get(0)[i % SIDE]);
    Arrays.setAll(points[1], i -> sides.get(1)[i / SIDE]);
    List<String> names = saved.domain().axes();
    List<Picture> panels = new ArrayList<>();
    panels.add(
        new DensityMap(
            "Along " + names.get(axes[0]) + " and " + names.get(axes[1]),
            Arrays.stream(axes).mapToObj(axis -> PictureCaptions.coordinate(saved, axis)).toList(),
            sides,
            densities.density(mode, axes, points)));
    for (int axis : axes) {
      double[] nodes = densities.nodes(axis, CURVE);
      panels.add(chart(axis).line("", nodes, densities.density(mode, new int[] {axis}, nodes)));
    }
    return new PictureGrid(PictureCaptions.labelled(saved, modes[mode]), panels, panels.size());
  }
}
