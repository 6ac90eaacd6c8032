package org.eigenloom.space.product;

import java.util.Arrays;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;

/**
 * The POD of some states' own factors along one axis: the eigenvectors of their reduced density
 * matrix (Löwdin, 1955). Where a coupling is strong or meets a wall, they hold the states with far
 * fewer functions than the mean field's eigenfunctions do. The axis's lowest functions are kept as
 * they are.
 */
public final class NaturalOrbitals {
  /** Smaller occupations, as a share of the largest, are the rounding of the density matrix. */
  private static final double ROUNDING = 1e-15;

  private final TrainedAxis axis;
  private final int kept;
  private final int used;
  private final Dense modes;
  private final double[] occupations;
  private final double[] energies;

  /**
   * Decomposes some states.
   *
   * @param weights that of each state
   * @param kept how many of the lowest functions stay
   */
  public NaturalOrbitals(
      TrainedAxis axis,
      int number,
      ProductSet set,
      ProductVectors states,
      double[] weights,
      int kept,
      Arena arena) {
    this.axis = axis;
    this.kept = kept;
    used = Math.max(0, set.reach(number) - kept);
    modes = density(number, set, states, weights, arena);
    occupations = used == 0 ? new double[0] : modes.eigen();
    energies = modes.dots(hamiltonian(arena).block(0, 0, used, used).times(modes, arena));
  }

  private Dense density(
      int number, ProductSet set, ProductVectors states, double[] weights, Arena arena) {
    double[] real = new double[used * used];
    double[] imaginary = new double[states.imaginary().length == 0 ? 0 : used * used];
    for (int product = 0; product < set.size(); product++) {
      int index = set.index(product, number);
      for (int lower = kept; lower <= index; lower++) {
        int other = set.find(set.key(product) + set.move(number, index, lower));
        int entry = (index - kept) * used + lower - kept;
        for (int state = 0, at = 0; state < weights.length; state++, at += states.rows()) {
          real[entry] += weights[state] * states.real()[at + other] * states.real()[at + product];
          if (imaginary.length > 0) {
            real[entry] +=
                weights[state] * states.imaginary()[at + other] * states.imaginary()[at + product];
            imaginary[entry] +=
                weights[state]
                    * (states.imaginary()[at + other] * states.real()[at + product]
                        - states.real()[at + other] * states.imaginary()[at + product]);
          }
        }
      }
    }
    return new Dense(
        arena.of(used, used, real), imaginary.length == 0 ? null : arena.of(used, used, imaginary));
  }

  /** Returns the mean field above its lowest level, in the functions that are not kept. */
  private Dense hamiltonian(Arena arena) {
    int size = axis.levels().length;
    return axis.meanField().centered().dense(arena).block(kept, kept, size - kept, size - kept);
  }

  /** Returns how many natural orbitals hold all but some energy. */
  public int needed(double energy) {
    int first = 0;
    for (double left = 0; first < used; first++) {
      left +=
          occupations[first] > ROUNDING * occupations[used - 1]
              ? occupations[first] * energies[first]
              : 0;
      if (left > energy) {
        break;
      }
    }
    return used - first;
  }

  /**
   * Returns the new functions as columns: the kept ones, so many natural orbitals, and the mean
   * field's eigenfunctions in the rest.
   */
  public Dense rotation(int count, Arena arena) {
    int size = axis.levels().length;
    int free = size - kept;
    Dense rotation = Dense.of(arena.identity(size)).copy(modes.isComplex(), arena);
    int[] descending = new int[used];
    Arrays.setAll(descending, i -> used - 1 - i);
    rotation.block(kept, kept, used, used).copyFrom(modes.select(descending, arena));
    Dense rest = rotation.block(kept, kept + count, free, free - count);
    if (rest.columns() > 0) {
      Dense levels = rest.adjointTimes(hamiltonian(arena).times(rest, arena), arena);
      levels.eigen();
      rest.copyFrom(rest.times(levels, arena));
    }
    return rotation;
  }
}
