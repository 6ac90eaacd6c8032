package org.eigenloom.cli.export;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.eigenloom.support.ModeSamples;
import org.eigenloom.support.SamplePoints;

/** Samples in VTK's legacy binary format: a grid as structured points, a list as vertices. */
public final class VtkExport {
  /** The format's points have so many coordinates. */
  public static final int MOST_AXES = 3;

  /** The title's line may have 256 bytes, and shares them with the units. */
  private static final int LONGEST_TITLE = 180;

  private static final int VERTEX = 1;

  private final ModeSamples samples;
  private final SamplePoints points;
  private final DataOutputStream out;

  private VtkExport(ModeSamples samples, OutputStream out) {
    this.samples = samples;
    this.out = new DataOutputStream(out);
    points = samples.points();
  }

  /** Writes the file. */
  public static void write(ModeSamples samples, OutputStream out) throws IOException {
    new VtkExport(samples, out).write();
  }

  private void write() throws IOException {
    String unit = samples.saved().lengthUnit();
    String whole = samples.saved().title();
    String title = whole.substring(0, Math.min(LONGEST_TITLE, whole.length()));
    line("# vtk DataFile Version 3.0");
    String lengths = unit.isEmpty() ? "" : " (lengths in " + unit + ")";
    line(("Eigenloom: " + title + lengths).replaceAll("[^ -~]", "?"));
    line("BINARY");
    if (points instanceof SamplePoints.Lattice lattice) {
      structure(lattice);
    } else {
      vertices();
    }
    line("POINT_DATA " + points.count());
    double[][][][] values = samples.values();
    for (int mode = 0; mode < samples.modes().length; mode++) {
      for (int part = 0; part < values.length; part++) {
        line("SCALARS " + samples.name(mode, part) + " double 1\nLOOKUP_TABLE default");
        tuples(1, values[part][0][mode]);
        if (samples.orders() > 1) {
          double[][] gradient = new double[points.dimension()][];
          for (int axis = 0; axis < gradient.length; axis++) {
            gradient[axis] = values[part][1 + axis][mode];
          }
          line("VECTORS grad_" + samples.name(mode, part) + " double");
          tuples(3, gradient);
        }
      }
    }
    line("SCALARS inside int 1\nLOOKUP_TABLE default");
    for (int i = 0; i < points.count(); i++) {
      out.writeInt(samples.inside()[index(i)] ? 1 : 0);
    }
    line("");
  }

  private void structure(SamplePoints.Lattice lattice) throws IOException {
    StringBuilder counts = new StringBuilder("DIMENSIONS");
    StringBuilder origin = new StringBuilder("ORIGIN");
    StringBuilder spacing = new StringBuilder("SPACING");
    for (int axis = 0; axis < 3; axis++) {
      boolean used = axis < lattice.dimension();
      int count = used ? lattice.shape()[axis] : 1;
      counts.append(' ').append(count);
      origin.append(' ').append(used ? lattice.low()[axis] : 0);
      double length = used ? lattice.high()[axis] - lattice.low()[axis] : 0;
      spacing.append(' ').append(count > 1 ? length / (count - 1) : 1);
    }
    line("DATASET STRUCTURED_POINTS\n" + counts + "\n" + origin + "\n" + spacing);
  }

  private void vertices() throws IOException {
    int count = points.count();
    line("DATASET UNSTRUCTURED_GRID\nPOINTS " + count + " double");
    tuples(3, ((SamplePoints.Listed) points).points());
    line("CELLS " + count + " " + 2 * count);
    for (int i = 0; i < count; i++) {
      out.writeInt(1);
      out.writeInt(i);
    }
    line("\nCELL_TYPES " + count);
    for (int i = 0; i < count; i++) {
      out.writeInt(VERTEX);
    }
    line("");
  }

  /** Writes so many numbers for each point, of which those past the given columns are zero. */
  private void tuples(int width, double[]... columns) throws IOException {
    for (int i = 0; i < points.count(); i++) {
      int index = index(i);
      for (int k = 0; k < width; k++) {
        out.writeDouble(k < columns.length ? columns[k][index] : 0);
      }
    }
    line("");
  }

  /** Returns our index of a point in VTK's order, in which x runs fastest. */
  private int index(int place) {
    if (!(points instanceof SamplePoints.Lattice lattice)) {
      return place;
    }
    int index = 0;
    int rest = place;
    for (int count : lattice.shape()) {
      index = index * count + rest % count;
      rest /= count;
    }
    return index;
  }

  private void line(String text) throws IOException {
    out.write((text + "\n").getBytes(StandardCharsets.US_ASCII));
  }
}
