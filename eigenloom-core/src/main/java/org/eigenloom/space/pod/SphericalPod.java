package org.eigenloom.space.pod;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.space.network.Network;

/**
 * The POD of a network on the sphere. Its neurons' directions are evenly spaced around the axis and
 * mirrored in the equator, so the POD falls apart into one small one for each symmetry class. A
 * problem that is symmetric about the axis needs the low azimuthal classes only.
 */
public final class SphericalPod {

  private final ScaledNetwork start;
  private final int order;
  private final int steps;

  private SphericalPod(ScaledNetwork start, int order) {
    this.start = start;
    this.order = order;
    this.steps = (int) Math.round(Math.sqrt(start.importance().length));
  }

  /** Returns the number of functions up to an order, and up to an azimuthal one. */
  public static int size(int order, int azimuthal) {
    int full = Math.min(order, azimuthal) + 1;
    return order < 0 ? 1 : full * full + (order + 1 - full) * (2 * full - 1);
  }

  static ReferenceBasis build(int order, int azimuthal, long seed) {
    SphericalPod sphere =
        new SphericalPod(ScaledNetwork.of(Cell.SHELL, order, NetworkChoice.of(seed)), order);
    int turns = Math.min(order, azimuthal);
    Rule rule = ReferenceRules.round(Cell.SHELL, sphere.steps, turns + 2);
    double[] mean = Cell.SHELL.mean(rule);
    int width = sphere.start.network().width();
    double[] weights = new double[width * size(order, turns)];
    weights[0] = 1;
    try (Arena arena = new Arena()) {
      Matrix features = sphere.start.features(Cell.SHELL, rule, arena);
      List<List<double[]>> classes =
          Parallel.map(
              2 * (2 * turns + 1),
              index -> sphere.decompose(features, mean, index / 2 - turns, index % 2));
      int next = 1;
      for (int degree = 1; degree <= order; degree++) {
        for (int m = -Math.min(degree, turns); m <= Math.min(degree, turns); m++) {
          double[] mode = classes.get(2 * (m + turns) + degree % 2).remove(0);
          System.arraycopy(mode, 0, weights, width * next++, width);
        }
      }
    }
    Network network = sphere.start.network();
    return new ReferenceBasis(
        Cell.SHELL, network, weights, size(order - 2, turns), size(order - 4, turns), false);
  }

  /** Returns the modes, most important first, that go as cos(m phi), or for negative m as sin. */
  private List<double[]> decompose(Matrix features, double[] mean, int m, int odd) {
    int pairs = steps * steps;
    int first = odd == 1 ? 1 : 1 + pairs;
    try (Arena arena = new Arena()) {
      Matrix sums = sums(m, odd, arena);
      Matrix samples = features.columnBlock(first, pairs).times(sums, arena);
      Matrix held = Pod.deflate(features.columnBlock(0, 1), mean, samples, arena);
      Blas.scaleRows(Vectors.roots(mean), samples, samples);
      Matrix modes = Pod.of(samples, Pod.KEEP_ALL, arena).weights();
      int count = Math.min(modes.columns(), order / 2 + 1);
      Matrix weights = arena.zeros(features.columns(), count);
      weights.rowBlock(first, pairs).gemm(1, sums, modes.columnBlock(0, count), 0);
      weights.rowBlock(0, 1).gemm(-1, held, modes.columnBlock(0, count), 0);
      List<double[]> list = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        list.add(weights.column(k));
      }
      return list;
    }
  }

  /** Returns the class's sum of the neurons on each parallel and its mirror image. */
  private Matrix sums(int m, int odd, Arena arena) {
    double mirror = (m + odd) % 2 == 0 ? 1 : -1;
    Matrix sums = arena.zeros(steps * steps, mirror > 0 ? (steps + 1) / 2 : steps / 2);
    for (int parallel = 0; parallel < sums.columns(); parallel++) {
      for (int step = 0; step < steps; step++) {
        double angle = Math.PI * m * step / steps;
        double share =
            start.importance()[parallel * steps] * (m < 0 ? Math.sin(angle) : Math.cos(angle));
        sums.set((steps - 1 - parallel) * steps + step, parallel, mirror * share);
        boolean equator = 2 * parallel + 1 == steps;
        sums.set(parallel * steps + step, parallel, equator ? Math.sqrt(2) * share : share);
      }
    }
    return sums;
  }
}
