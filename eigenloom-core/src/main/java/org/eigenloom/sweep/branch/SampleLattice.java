package org.eigenloom.sweep.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Model;
import org.eigenloom.result.integral.Marginals;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.ProductModes;

/**
 * A tensor grid whose nodes lie where some modes do. A finite axis is measured from 0 to 1 across
 * the domain, so that modes of domains of different sizes can be compared. Beyond three dimensions
 * there is one axis, which numbers {@link QuantileSamples}.
 *
 * @param axes the ascending nodes of each axis; the first axis runs fastest
 */
public record SampleLattice(double[][] axes) {
  /** The fewest nodes, by dimension. */
  private static final int[] FEWEST = {96, 576, 2744};

  /** Several nodes for each lobe of the highest mode; by dimension. */
  private static final int[] PER_MODE = {12, 40, 120};

  /** No sketch has many more entries than these. */
  private static final int MOST_ENTRIES = 8_000_000;

  /** Nodes follow this power of the modes' density, which leaves some for their tails. */
  private static final double TEMPER = 0.4;

  /** Products with less of every mode than this do not show in a sketch's two digits. */
  private static final double VISIBLE = 1e-7;

  /** The bins of a marginal density for each power of two of the coordinate. */
  private static final int BINS = 4096;

  /** Places a lattice for some modes, of which there is at least one. */
  public static SampleLattice around(Model model, Modes modes) {
    int d = model.dimension();

    if (d > FEWEST.length) {
      return new SampleLattice(
          new double[][] {IntStream.range(0, side(d, modes.count())).asDoubleStream().toArray()});
    }
    List<TreeMap<Double, Double>> marginals = new ArrayList<>();
    for (int axis = 0; axis < d; axis++) {
      marginals.add(new TreeMap<>());
    }
    double[][] frame = frame(model);
    if (modes instanceof ProductModes products) {
      Marginals densities = new Marginals(products, model);
      for (int axis = 0; axis < d; axis++) {
        Rule rule = densities.rule(axis);
        gather(rule.points()[0], rule.weights(), densities.summed(axis), frame, axis, marginals);
      }
    } else {
      modes.integrate(model, tile -> gather(tile, frame, marginals));
    }
    double[][] axes = new double[d][];
    for (int axis = 0; axis < d; axis++) {
      axes[axis] = quantiles(marginals.get(axis), side(d, modes.count()));
    }
    return new SampleLattice(axes);
  }

  /** Returns the most nodes along each axis for so many modes. */
  public static int side(int dimension, int modes) {
    int kind = Math.min(dimension, FEWEST.length) - 1;
    int wanted = Math.max(FEWEST[kind], PER_MODE[kind] * modes);
    return (int)
        Math.round(Math.pow(Math.min(MOST_ENTRIES / modes, wanted), 1.0 / rank(dimension)));
  }

  /** Returns how many axes the lattice of a problem has. */
  public static int rank(int dimension) {
    return dimension > FEWEST.length ? 1 : dimension;
  }

  private static void gather(
      Modes.Tile tile, double[][] frame, List<TreeMap<Double, Double>> marginals) {
    double[] density = new double[tile.weights().length];
    for (double[][][] part : List.of(tile.values().real(), tile.values().imaginary())) {
      for (double[] mode : part.length == 0 ? new double[0][] : part[0]) {
        for (int i = 0; i < density.length; i++) {
          density[i] += mode[i] * mode[i];
        }
      }
    }
    for (int axis = 0; axis < marginals.size(); axis++) {
      gather(tile.points()[axis], tile.weights(), density, frame, axis, marginals);
    }
  }

  private static void gather(
      double[] positions,
      double[] weights,
      double[] density,
      double[][] frame,
      int axis,
      List<TreeMap<Double, Double>> marginals) {
    for (int i = 0; i < density.length; i++) {
      double place = (positions[i] - frame[0][axis]) / frame[1][axis];
      // Rounding keeps the map small, and stays fine near the origin.
      double step = Math.scalb(1.0 / BINS, Math.getExponent(place));
      marginals
          .get(axis)
          .merge(
              Math.rint(place / step) * step + 0.0,
              weights[i] * Math.pow(Math.abs(density[i]), TEMPER),
              Double::sum);
    }
  }

  /** Returns the places that divide the mass equally, interpolated between the bins. */
  private static double[] quantiles(TreeMap<Double, Double> marginal, int count) {
    double total = marginal.values().stream().mapToDouble(mass -> mass).sum();
    double[] nodes = new double[count];
    double passed = 0;
    double lastPlace = marginal.firstKey();
    double lastShare = 0;
    int next = 0;
    for (Map.Entry<Double, Double> entry : marginal.entrySet()) {
      double share = count * (passed + entry.getValue() / 2) / total;
      for (; next < count && next + 0.5 <= share; next++) {
        double width = entry.getKey() - lastPlace;
        nodes[next] = lastPlace + width * (next + 0.5 - lastShare) / (share - lastShare);
      }
      passed += entry.getValue();
      lastPlace = entry.getKey();
      lastShare = share;
    }
    Arrays.fill(nodes, next, count, lastPlace);
    return Arrays.stream(nodes).distinct().toArray();
  }

  /** Returns the origin and the unit of each axis. */
  private static double[][] frame(Model model) {
    double[] low = model.extent().low();
    double[] high = model.extent().high();
    double[][] frame = new double[2][low.length];
    for (int axis = 0; axis < low.length; axis++) {
      double length = high[axis] - low[axis];
      frame[0][axis] =
          Double.isFinite(low[axis]) ? low[axis] : Double.isFinite(high[axis]) ? high[axis] : 0;
      frame[1][axis] = Double.isFinite(length) ? length : 1;
    }
    return frame;
  }

  /** Returns the number of nodes. */
  int size() {
    return Arrays.stream(axes).mapToInt(axis -> axis.length).reduce(1, Math::multiplyExact);
  }

  /** Returns the modes at the nodes, times the roots of the weights and without Bloch's phase. */
  public Dense sample(Model model, Modes modes, Arena arena) {
    if (modes instanceof ProductModes products && model.dimension() > FEWEST.length) {
      QuantileSamples scattered = QuantileSamples.of(products, model, size());
      return sample(model, modes, scattered.points(), scattered.roots(), arena);
    }
    double[][] frame = frame(model);
    double[][] points = new double[axes.length][size()];
    double[] roots = Vectors.filled(size(), 1);
    for (int axis = 0, stride = 1; axis < axes.length; stride *= axes[axis++].length) {
      for (int i = 0; i < roots.length; i++) {
        int node = i / stride % axes[axis].length;
        points[axis][i] = frame[0][axis] + frame[1][axis] * axes[axis][node];
        roots[i] *= root(axes[axis], node);
      }
    }
    return sample(model, modes, points, roots, arena);
  }

  private static Dense sample(
      Model model, Modes modes, double[][] points, double[] roots, Arena arena) {
    double[] phases = new double[roots.length];
    for (int axis = 0; axis < points.length; axis++) {
      phases = Vectors.step(phases, -model.waveNumber(axis), points[axis]);
    }
    Modes visible = modes instanceof ProductModes products ? products.pruned(VISIBLE) : modes;
    Dense samples = visible.values(points, arena).scaledRows(roots, arena);
    return samples.isComplex() ? samples.turnedRows(phases, arena) : samples;
  }

  /** Returns the root of a node's weight, which is the mean distance to its neighbours. */
  private static double root(double[] nodes, int index) {
    int low = Math.max(0, index - 1);
    int high = Math.min(nodes.length - 1, index + 1);
    return high == low ? 1 : Math.sqrt((nodes[high] - nodes[low]) / (high - low));
  }

  /** Carries samples over from another lattice, by linear interpolation along each axis. */
  Dense resample(SampleLattice source, Dense samples, Arena arena) {
    if (Arrays.deepEquals(axes, source.axes)) {
      return samples;
    }
    Matrix imaginary = samples.imaginary();
    Matrix real = resample(source, samples.real(), arena);
    return new Dense(real, imaginary == null ? null : resample(source, imaginary, arena));
  }

  private Matrix resample(SampleLattice source, Matrix samples, Arena arena) {
    double[] entries = samples.toArray();
    for (int axis = 0, stride = 1; axis < axes.length; stride *= axes[axis++].length) {
      entries = along(source.axes[axis], axes[axis], stride, entries);
    }
    return arena.of(size(), samples.columns(), entries);
  }

  private static double[] along(double[] from, double[] to, int stride, double[] entries) {
    int blocks = entries.length / (stride * from.length);
    double[] result = new double[blocks * to.length * stride];
    for (int node = 0, left = 0; node < to.length && from.length > 1; node++) {
      while (left < from.length - 2 && from[left + 1] < to[node]) {
        left++;
      }
      double share = (to[node] - from[left]) / (from[left + 1] - from[left]);
      // A node more than one interval beyond the samples gets zero.
      if (share < -1 || share > 2) {
        continue;
      }
      double lower = (1 - share) * root(to, node) / root(from, left);
      double upper = share * root(to, node) / root(from, left + 1);
      for (int block = 0; block < blocks; block++) {
        int source = (block * from.length + left) * stride;
        for (int i = 0; i < stride; i++) {
          result[(block * to.length + node) * stride + i] =
              lower * entries[source + i] + upper * entries[source + stride + i];
        }
      }
    }
    return result;
  }
}
