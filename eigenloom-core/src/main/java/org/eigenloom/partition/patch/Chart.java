package org.eigenloom.partition.patch;

import org.eigenloom.analysis.symmetry.Isometry;

/**
 * A smooth map from parameters to space, of either orientation. Patches are windows on a chart, so
 * splitting a patch never changes the geometry. Charts are records of numbers, so that they can be
 * saved.
 */
public interface Chart {

  /**
   * Evaluates the map.
   *
   * @param jacobian receives the derivative of coordinate i by parameter j at {@code i * d + j}
   */
  void map(double[] parameters, double[] position, double[] jacobian);

  /** Finds the parameters of a position in closed form, or returns false if there is none. */
  default boolean invert(double[] position, double[] parameters) {
    return false;
  }

  /**
   * Returns this chart moved so that zero parameters map to the origin. A curved chart with a
   * singular corner has it there, and needs offsets from it without cancellation.
   */
  default Chart fromOrigin() {
    throw new UnsupportedOperationException("This chart carries no corner.");
  }

  /** Returns this chart followed by an isometry. Only the charts of meshes are ever mapped so. */
  default Chart image(Isometry map) {
    throw new UnsupportedOperationException("This chart has no images.");
  }

  /** The chart whose parameters are the coordinates themselves. */
  record Identity() implements Chart {
    @Override
    public void map(double[] parameters, double[] position, double[] jacobian) {
      int d = parameters.length;
      for (int i = 0; i < d; i++) {
        position[i] = parameters[i];
        for (int j = 0; j < d; j++) {
          jacobian[i * d + j] = i == j ? 1 : 0;
        }
      }
    }

    @Override
    public boolean invert(double[] position, double[] parameters) {
      System.arraycopy(position, 0, parameters, 0, position.length);
      return true;
    }
  }
}
