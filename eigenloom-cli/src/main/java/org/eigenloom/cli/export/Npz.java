package org.eigenloom.cli.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eigenloom.io.file.Npy;
import org.eigenloom.io.file.Zip;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.solve.Outcome;

/** Samples as NumPy's .npz, which {@code numpy.load} reads without unpickling anything. */
public final class Npz {
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  private Npz() {}

  /** Writes the archive. */
  public static void write(Samples samples, OutputStream out) throws IOException {
    Sites sites = samples.sites();
    ProblemStatement statement = samples.saved().statement();
    Outcome outcome = samples.saved().outcome();
    int[] modes = samples.modes();
    try (Zip zip = new Zip(out)) {
      for (int axis = 0; axis < sites.dimension(); axis++) {
        vector(zip, Samples.AXES.get(axis), coordinates(sites, axis));
      }
      OutputStream inside = array(zip, "inside", "|b1", sites.shape());
      byte[] flags = new byte[sites.count()];
      for (int i = 0; i < flags.length; i++) {
        flags[i] = (byte) (samples.inside()[i] ? 1 : 0);
      }
      inside.write(flags);
      ByteBuffer numbers = ByteBuffer.allocate(Integer.BYTES * modes.length).order(ORDER);
      Arrays.stream(modes).forEach(mode -> numbers.putInt(mode + 1));
      array(zip, "n", "<i4", modes.length).write(numbers.array());
      vector(
          zip,
          "eigenvalues",
          Arrays.stream(modes).mapToDouble(mode -> outcome.eigenvalues()[mode]).toArray());
      vector(
          zip,
          "error_estimates",
          Arrays.stream(modes).mapToDouble(mode -> outcome.estimates()[mode]).toArray());
      for (int order = 0; order < samples.orders(); order++) {
        functions(zip, samples, order);
      }
      text(zip, "title", statement.title());
      text(zip, "length_unit", statement.units().length().symbol());
      text(zip, "energy_unit", statement.units().energy().symbol());
    }
  }

  private static double[] coordinates(Sites sites, int axis) {
    if (sites instanceof Sites.Lattice lattice) {
      return IntStream.range(0, lattice.shape()[axis])
          .mapToDouble(i -> lattice.mark(axis, i))
          .toArray();
    }
    return ((Sites.Listed) sites).points()[axis];
  }

  private static void functions(Zip zip, Samples samples, int order) throws IOException {
    double[][][][] values = samples.values();
    int[] shape =
        IntStream.concat(
                IntStream.of(samples.modes().length), Arrays.stream(samples.sites().shape()))
            .toArray();
    String name = order == 0 ? "u" : "du_d" + Samples.AXES.get(order - 1);
    OutputStream out = array(zip, name, values.length == 1 ? Npy.DOUBLE : "<c16", shape);
    double[] joined = new double[values.length * samples.sites().count()];
    for (int mode = 0; mode < shape[0]; mode++) {
      for (int i = 0; i < joined.length; i++) {
        joined[i] = values[i % values.length][order][mode][i / values.length];
      }
      Npy.write(joined, ORDER, out);
    }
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
