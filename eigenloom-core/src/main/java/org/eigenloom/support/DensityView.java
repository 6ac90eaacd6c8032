package org.eigenloom.support;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.result.integral.Marginals;
import org.eigenloom.result.integral.ModeSupport;
import org.eigenloom.solve.modes.ProductModes;

/**
 * The densities of some modes along one or two axes, integrated over the others. Modes count from 0
 * among these.
 */
public final class DensityView {
  /** A range ends where a density's root is below this share of its typical size. */
  private static final double FADED = 0.03;

  private final ProductModes modes;
  private final Marginals marginals;
  private final List<ModeSupport> supports;
  private final Extent.Box window;

  DensityView(ProductModes modes, Model model) {
    this.modes = modes;
    marginals = new Marginals(modes, model);
    supports = ModeSupport.of(marginals, FADED);
    window = modes.window(model.extent().axes());
  }

  /** Returns the two axes along which a mode is most excited, in their order. */
  public int[] excitedAxes(int mode) {
    int[] order =
        Vectors.ascending(
            Arrays.stream(modes.leading(mode).indices()).mapToDouble(index -> -index).toArray());
    return new int[] {Math.min(order[0], order[1]), Math.max(order[0], order[1])};
  }

  /** Returns so many even steps across the part of an axis where any of the modes is seen. */
  public double[] nodes(int axis, int count) {
    ModeSupport all = supports.stream().reduce(ModeSupport::with).orElseThrow();
    double margin = FADED * (all.high()[axis] - all.low()[axis]);
    double low = Math.max(window.low()[axis], all.low()[axis] - margin);
    double high = Math.min(window.high()[axis], all.high()[axis] + margin);
    return IntStream.range(0, count)
        .mapToDouble(i -> low + (high - low) * i / (count - 1))
        .toArray();
  }

  /** Returns a mode's density along some axes, at points {@code [k][index]}. */
  public double[] density(int mode, int[] axes, double[]... points) {
    return marginals.of(mode, axes, points);
  }
}
