package org.eigenloom.solve.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.space.product.AxisMatrix;
import org.eigenloom.space.product.NaturalOrbitals;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.ProductVectors;
import org.eigenloom.space.product.TrainedAxis;
import org.jspecify.annotations.Nullable;

/**
 * A change of all axes to the {@link NaturalOrbitals} of a round's states.
 *
 * @param axes the axes in their new functions
 * @param states the states in those functions, as far as the round's set holds them
 */
record AxisRotation(List<TrainedAxis> axes, ProductVectors states) {
  /** A rotation is worth a new start while an error is so many times too large. */
  private static final double FAR = 10;

  /**
   * An orbital counts if it holds this share of the present error, and is kept with this of that
   * allowed.
   */
  private static final double SIGNIFICANT = 0.03;

  private static final double NEGLIGIBLE = 1e-4;

  /** The orbitals are taken if the set uses so many times as many functions as count. */
  private static final double SAVING = 1.6;

  /** The new set begins with the products that have this share of a state, so that none is lost. */
  private static final double CARRIED = 1e-4;

  private static double excess(ProductRound round, double[] allowed) {
    double excess = 0;
    for (int state = 0; state < allowed.length; state++) {
      excess = Math.max(excess, round.residuals().sums()[state] / allowed[state]);
    }
    return excess;
  }

  /** Returns whether a round is far from the errors that its states may have. */
  static boolean isFar(ProductRound round, double[] allowed) {
    return excess(round, allowed) >= FAR;
  }

  /**
   * Decomposes the states, taken to first order on the margin. Returns null if that would not save
   * enough.
   *
   * @param wide the round's set with its margin
   */
  static @Nullable AxisRotation of(ProductRound round, ProductSet wide, double[] allowed) {
    ProductSet set = round.pencil().set();
    List<TrainedAxis> axes = round.operator().axes();
    ProductVectors corrected =
        round.residuals().forecast(Eigenpairs.run(set.size(), wide.size() - set.size())).vectors();
    double[] weights = new double[allowed.length];
    Arrays.setAll(weights, state -> 1 / allowed[state]);
    ProductSet lowest = ProductSet.lowest(TrainedAxis.levels(axes), round.estimates().count());
    try (Arena arena = new Arena()) {
      List<NaturalOrbitals> orbitals =
          Parallel.map(
              axes.size(),
              axis ->
                  new NaturalOrbitals(
                      axes.get(axis), axis, wide, corrected, weights, lowest.reach(axis), arena));
      double saved = 0;
      for (int axis = 0; axis < axes.size(); axis++) {
        saved +=
            set.reach(axis)
                - SAVING
                    * (lowest.reach(axis)
                        + orbitals.get(axis).needed(SIGNIFICANT * excess(round, allowed)));
      }
      if (saved < 0) {
        return null;
      }
      List<TrainedAxis> rotated = new ArrayList<>();
      Dense states = round.vectors().dense(arena);
      for (int axis = 0; axis < axes.size(); axis++) {
        Dense rotation = orbitals.get(axis).rotation(orbitals.get(axis).needed(NEGLIGIBLE), arena);
        rotated.add(axes.get(axis).rotated(rotation, arena));
        states =
            round.pencil().timesAlong(axis, AxisMatrix.of(rotation.adjoint(arena)), states, arena);
      }
      return new AxisRotation(rotated, ProductVectors.of(states));
    }
  }

  /** Adds the states' main products to a new set, and returns the states on it. */
  ProductVectors carry(ProductSet old, ProductSet set) {
    states.addSignificant(CARRIED, old, set);
    return states.on(old, set);
  }
}
