package org.eigenloom.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.cli.plot.PixelBox;
import org.eigenloom.cli.plot.Polyline;

/** Finds where a real field changes sign, by marching squares. */
final class NodalLines {
  private NodalLines() {}

  /** Returns the lines where the field is above its noise. The outermost samples span the area. */
  static Polyline of(SliceSamples field, PixelBox area, double noise) {
    int columns = field.slice().count(0);
    int rows = field.slice().count(1);
    double width = area.width() / (columns - 1);
    double height = area.height() / (rows - 1);
    float[] values = field.real();
    Polyline line = new Polyline();
    for (int row = 0; row + 1 < rows; row++) {
      for (int i = row * columns; i < (row + 1) * columns - 1; i++) {
        boolean sign = values[i] > 0;
        if (sign != (values[i + 1] > 0)
            || sign != (values[i + columns] > 0)
            || sign != (values[i + columns + 1] > 0)) {
          double top = area.bottom() - (row + 1) * height;
          PixelBox cell = new PixelBox(area.left() + i % columns * width, top, width, height);
          double[] corners = {
            values[i], values[i + 1], values[i + columns + 1], values[i + columns]
          };
          cross(corners, cell, noise, line);
        }
      }
    }
    return line;
  }

  /**
   * Joins the zeros on the sides of a cell, whose corners run anticlockwise from the lower left.
   */
  private static void cross(double[] corners, PixelBox cell, double noise, Polyline line) {
    double[] xs = {cell.left(), cell.right(), cell.right(), cell.left()};
    double[] ys = {cell.bottom(), cell.bottom(), cell.top(), cell.top()};
    List<double[]> zeros = new ArrayList<>();
    double largest = 0;
    for (int side = 0; side < 4; side++) {
      int next = (side + 1) % 4;
      if (corners[side] == 0) {
        return; // Outside the domain.
      }
      largest = Math.max(largest, Math.abs(corners[side]));
      if ((corners[side] > 0) != (corners[next] > 0)) {
        double share = corners[side] / (corners[side] - corners[next]);
        double x = xs[side] + share * (xs[next] - xs[side]);
        double y = ys[side] + share * (ys[next] - ys[side]);
        zeros.add(new double[] {x, y});
      }
    }
    // Four zeros are a saddle, which at this size is a crossing.
    int pairs = largest > noise ? zeros.size() / 2 : 0;
    for (int k = 0; k < pairs; k++) {
      double[] end = zeros.get(k + pairs);
      line.move(zeros.get(k)[0], zeros.get(k)[1]).line(end[0], end[1]);
    }
  }
}
