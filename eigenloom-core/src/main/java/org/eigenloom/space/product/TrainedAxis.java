package org.eigenloom.space.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;

/**
 * One axis after training. Its functions are the eigenfunctions of its mean field, from the lowest,
 * until {@link NaturalOrbitals} replace the higher ones.
 *
 * @param functions the network with its trained last layer
 * @param levels their energies in the mean field, or the highest before them if that is more
 * @param meanField its matrix
 * @param matrices those of the axis's forms
 * @param nodes the nodes of its rule
 * @param potential the mean field's V / rho there
 * @param errors three quadratic forms: what a function loses to the truncation boundary at the low
 *     and at the high end, and what it would lose on a smaller network
 * @param quadratureError the share of a form that the rule may have missed
 */
public record TrainedAxis(
    AxisFunctions functions,
    double[] levels,
    AxisMatrix meanField,
    List<AxisMatrix> matrices,
    double[] nodes,
    double[] potential,
    List<AxisMatrix> errors,
    double quadratureError) {
  /** The place of the smaller network's form among the errors. */
  public static final int RESOLUTION = 2;

  /** Returns the levels of some axes. */
  public static List<double[]> levels(List<TrainedAxis> axes) {
    List<double[]> levels = new ArrayList<>();
    for (TrainedAxis axis : axes) {
      levels.add(axis.levels);
    }
    return levels;
  }

  /** Returns how far the mean field puts a product of a set above the lowest. */
  public static double excitation(List<TrainedAxis> axes, ProductSet set, int product) {
    double energy = 0;
    for (int axis = 0; axis < axes.size(); axis++) {
      double[] levels = axes.get(axis).levels;
      energy += levels[set.index(product, axis)] - levels[0];
    }
    return energy;
  }

  /** Returns this axis in the functions that are a unitary matrix's columns. */
  public TrainedAxis rotated(Dense rotation, Arena arena) {
    AxisMatrix field = meanField.rotated(rotation);
    double[] rising = levels.clone();
    for (int i = 1; i < rising.length; i++) {
      rising[i] = Math.max(rising[i - 1], field.diagonal(i));
    }
    return new TrainedAxis(
        AxisFunctions.of(functions.network(), functions.weights(arena).times(rotation, arena)),
        rising,
        field,
        matrices.stream().map(matrix -> matrix.rotated(rotation)).toList(),
        nodes,
        potential,
        errors.stream().map(matrix -> matrix.rotated(rotation)).toList(),
        quadratureError);
  }

  /** Returns the first function whose level is at least an energy, or their number if none is. */
  public int reaching(double energy) {
    return Vectors.place(levels, energy);
  }

  /** Returns the highest mean-field potential at the nodes of an interval and the two around it. */
  public double highest(double from, double to) {
    int first = Arrays.binarySearch(nodes, from);
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = Math.max(0, first < 0 ? -first - 2 : first); i < nodes.length; i++) {
      highest = Math.max(highest, potential[i]);
      if (nodes[i] >= to) {
        break;
      }
    }
    return highest;
  }
}
