package org.eigenloom.partition.patch;

import java.util.Arrays;
import org.eigenloom.analysis.symmetry.Isometry;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;

/**
 * The map from a reference cell to space: a multilinear window into a chart's parameters, and then
 * the chart. Vertices may coincide, which collapses a side onto a singular point.
 *
 * @param cell the reference cell
 * @param chart the map from parameters to space
 * @param vertices the parameters of each vertex. The triangle has three. In other cells, bit i of a
 *     vertex's index is its reference coordinate i: a square's are (0,0), (1,0), (0,1), (1,1).
 */
public record Placement(Cell cell, Chart chart, double[][] vertices) {

  /** Returns the placement whose window is a box of parameters. */
  public static Placement box(Cell cell, Chart chart, double[] low, double[] high) {
    double[][] vertices = new double[1 << low.length][low.length];
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      for (int axis = 0; axis < low.length; axis++) {
        vertices[vertex][axis] = (vertex >> axis & 1) == 0 ? low[axis] : high[axis];
      }
    }
    return new Placement(cell, chart, vertices);
  }

  /** Returns the part of this placement whose vertices have the given reference coordinates. */
  public Placement part(Cell shape, double[]... corners) {
    int d = cell.dimension();
    double[][] mapped = new double[corners.length][d];
    for (int vertex = 0; vertex < corners.length; vertex++) {
      window(corners[vertex], mapped[vertex], new double[d * d]);
    }
    return new Placement(shape, chart, mapped);
  }

  /** Returns this placement followed by an isometry. */
  public Placement image(Isometry map) {
    if (!(chart instanceof Chart.Identity)) {
      return new Placement(cell, chart.image(map), vertices);
    }
    double[][] images = new double[vertices.length][];
    Arrays.setAll(images, vertex -> map.point(vertices[vertex]));
    return new Placement(cell, chart, images);
  }

  /** Returns the position of one reference point. */
  public double[] position(double... reference) {
    return Vectors.point(frame(Vectors.byAxis(reference)).positions(), 0);
  }

  /** Maps reference points given as {@code points[axis][index]}. */
  public Frame frame(double[][] points) {
    int d = cell.dimension();
    int count = points[0].length;
    Frame frame =
        new Frame(
            points,
            new double[d][count],
            new double[d * d][count],
            new double[d * d][count],
            new double[count]);
    double[] reference = new double[d];
    double[] parameters = new double[d];
    double[] position = new double[d];
    double[] inner = new double[d * d];
    double[] outer = new double[d * d];
    double[] jacobian = new double[d * d];
    double[] inverse = new double[d * d];
    for (int i = 0; i < count; i++) {
      for (int axis = 0; axis < d; axis++) {
        reference[axis] = points[axis][i];
      }
      window(reference, parameters, inner);
      chart.map(parameters, position, outer);
      SmallMatrices.multiply(outer, inner, jacobian, d);
      frame.volumes()[i] = Math.abs(SmallMatrices.invert(jacobian, inverse, d));
      for (int axis = 0; axis < d; axis++) {
        frame.positions()[axis][i] = position[axis];
      }
      for (int k = 0; k < d * d; k++) {
        frame.jacobian()[k][i] = jacobian[k];
        frame.inverse()[k][i] = inverse[k];
      }
    }
    return frame;
  }

  /** Evaluates the window and its Jacobian, row by row. */
  void window(double[] reference, double[] parameters, double[] jacobian) {
    int d = cell.dimension();
    for (int i = 0; i < d; i++) {
      if (cell == Cell.TRIANGLE) {
        jacobian[2 * i] = vertices[1][i] - vertices[0][i];
        jacobian[2 * i + 1] = vertices[2][i] - vertices[0][i];
        parameters[i] =
            vertices[0][i] + (jacobian[2 * i] * reference[0] + jacobian[2 * i + 1] * reference[1]);
      } else {
        parameters[i] = blend(reference, i, 0, d - 1, -1);
        for (int j = 0; j < d; j++) {
          jacobian[i * d + j] = blend(reference, i, 0, d - 1, j);
        }
      }
    }
  }

  /** Interpolates from the nearer end, which keeps small distances from any side accurate. */
  private double blend(double[] reference, int parameter, int vertex, int axis, int derivative) {
    if (axis < 0) {
      double low = vertices[vertex][parameter];
      return derivative < 0 ? low : vertices[vertex | 1 << derivative][parameter] - low;
    }
    double low = blend(reference, parameter, vertex, axis - 1, derivative);
    if (axis == derivative) {
      return low;
    }
    double high = blend(reference, parameter, vertex | 1 << axis, axis - 1, derivative);
    double share = reference[axis];
    return share <= 0.5 ? low + share * (high - low) : high - (1 - share) * (high - low);
  }
}
