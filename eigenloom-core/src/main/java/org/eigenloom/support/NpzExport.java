package org.eigenloom.support;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eigenloom.io.file.Npy;
import org.eigenloom.io.file.Zip;

/** Samples as NumPy's .npz, which {@code numpy.load} reads without unpickling anything. */
public final class NpzExport {
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  private NpzExport() {}

  /** Writes the archive. */
  public static void write(ModeSamples samples, OutputStream out) throws IOException {
    SamplePoints points = samples.points();
    SolutionView saved = samples.saved();
    int[] modes = samples.modes();
    try (Zip zip = new Zip(out)) {
      for (int axis = 0; axis < points.dimension(); axis++) {
        vector(zip, samples.axisName(axis), coordinates(points, axis));
      }
      OutputStream inside = array(zip, "inside", "|b1", shape(points).toArray());
      byte[] flags = new byte[points.count()];
      for (int i = 0; i < flags.length; i++) {
        flags[i] = (byte) (samples.inside()[i] ? 1 : 0);
      }
      inside.write(flags);
      ByteBuffer numbers = ByteBuffer.allocate(Integer.BYTES * modes.length).order(ORDER);
      Arrays.stream(modes).forEach(mode -> numbers.putInt(mode + 1));
      array(zip, "n", "<i4", modes.length).write(numbers.array());
      vector(
          zip, "eigenvalues", saved.isSource() ? new double[0] : pick(saved.eigenvalues(), modes));
      vector(zip, "error_estimates", pick(saved.estimates(), modes));
      for (int order = 0; order < samples.orders(); order++) {
        functions(zip, samples, order);
      }
      text(zip, "title", saved.title());
      text(zip, "length_unit", saved.lengthUnit());
      text(zip, "energy_unit", saved.energyUnit());
    }
  }

  /** Beyond three axes, those that are held are left out, since an array has at most 32. */
  private static IntStream shape(SamplePoints points) {
    int[] sizes = points.shape();
    return Arrays.stream(sizes)
        .filter(size -> size > 1 || sizes.length <= SamplePoints.MOST_FULL_AXES);
  }

  private static double[] coordinates(SamplePoints points, int axis) {
    if (points instanceof SamplePoints.Lattice lattice) {
      int count = lattice.shape()[axis];
      return IntStream.range(0, count).mapToDouble(i -> lattice.coordinate(axis, i)).toArray();
    }
    return ((SamplePoints.Listed) points).points()[axis];
  }

  private static void functions(Zip zip, ModeSamples samples, int order) throws IOException {
    double[][][][] values = samples.values();
    IntStream axes = shape(samples.points());
    int[] shape = IntStream.concat(IntStream.of(samples.modes().length), axes).toArray();
    String name = order == 0 ? "u" : "du_d" + samples.saved().domain().axes().get(order - 1);
    OutputStream out = array(zip, name, values.length == 1 ? Npy.DOUBLE : "<c16", shape);
    double[] joined = new double[values.length * samples.points().count()];
    for (int mode = 0; mode < shape[0]; mode++) {
      for (int i = 0; i < joined.length; i++) {
        joined[i] = values[i % values.length][order][mode][i / values.length];
      }
      Npy.write(joined, ORDER, out);
    }
  }

  private static double[] pick(double[] values, int[] modes) {
    return Arrays.stream(modes).mapToDouble(mode -> values[mode]).toArray();
  }

  private static void vector(Zip zip, String name, double[] values) throws IOException {
    Npy.write(values, ORDER, array(zip, name, Npy.DOUBLE, values.length));
  }

  private static void text(Zip zip, String name, String text) throws IOException {
    int[] characters = text.codePoints().toArray();
    int length = Math.max(1, characters.length);
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * length).order(ORDER);
    bytes.asIntBuffer().put(characters);
    array(zip, name, "<U" + length).write(bytes.array());
  }

  private static OutputStream array(Zip zip, String name, String type, int... shape)
      throws IOException {
    OutputStream out = zip.next(name + ".npy");
    out.write(Npy.header(type, shape));
    return out;
  }
}
