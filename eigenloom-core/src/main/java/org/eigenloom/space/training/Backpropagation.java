package org.eigenloom.space.training;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.space.network.ArrayKernels;
import org.eigenloom.space.network.Layer;
import org.eigenloom.space.network.Network;

/** A loss and its gradient with respect to a network's parameters, on all cores. */
final class Backpropagation {
  /** The columns of a tile: its products with a layer of 100 x 100 then count as small. */
  private static final int TILE_COLUMNS = 96;

  /** Above this the layers' outputs are computed twice, a third more work, and not stored. */
  static final long MOST_TAPE_BYTES = 512L << 20;

  private final List<TrainingLane> lanes = new ArrayList<>();
  private final Matrix outputs;
  private final double[] part;

  /** Lays out the work for inputs that are stacked as in {@link Network#features}. */
  Backpropagation(
      Network shape,
      ParameterVector parameters,
      Matrix inputs,
      int points,
      long room,
      Arena arena) {
    int blocks = inputs.rows() / points;
    long neurons = shape.layers().stream().mapToLong(Layer::outputs).sum();
    boolean stores = neurons * (blocks + 1) * points * Double.BYTES <= room;
    outputs = arena.blank(inputs.rows(), parameters.outputWeights().columns());
    part = new double[parameters.all().rows()];
    int step = TILE_COLUMNS / blocks;
    int count = Math.min(Parallel.threads(), (points + step - 1) / step);
    for (int index = 0; index < count; index++) {
      TrainingLane lane = new TrainingLane(shape, parameters, stores, arena);
      int end = (int) ((index + 1L) * points / count);
      for (int first = (int) ((long) index * points / count); first < end; first += step) {
        int size = Math.min(step, end - first);
        Matrix tile = arena.blank(inputs.columns(), blocks * size);
        List<Matrix> results = new ArrayList<>();
        for (int block = 0; block < blocks; block++) {
          int row = block * points + first;
          Blas.copy(1, inputs.rowBlock(row, size), Op.T, tile.columnBlock(block * size, size));
          results.add(outputs.rowBlock(row, size));
        }
        lane.add(tile, results);
      }
      lanes.add(lane);
    }
  }

  /** Returns the loss, and fills the gradient, whose length says which parameters are trained. */
  double differentiate(Loss loss, double[] gradient) {
    boolean withOutputWeights = gradient.length == part.length;
    Parallel.forEach(lanes.size(), index -> lanes.get(index).forward());
    double value = loss.differentiate(outputs);
    Parallel.forEach(lanes.size(), index -> lanes.get(index).backward(withOutputWeights));
    lanes.get(0).gradient().read(0, 0, gradient, gradient.length);
    for (int index = 1; index < lanes.size(); index++) {
      lanes.get(index).gradient().read(0, 0, part, gradient.length);
      ArrayKernels.add(gradient, part, gradient.length);
    }
    return value;
  }
}
