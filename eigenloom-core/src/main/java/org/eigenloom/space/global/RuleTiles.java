package org.eigenloom.space.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.quadrature.Rule;

/** Prepares rules for work in pieces, so that memory does not grow with the number of points. */
public final class RuleTiles {
  /** Enough rows for matrix products to run at full speed. */
  private static final int POINTS = 512;

  /** A share that is too small to matter even after POD has magnified the features by 1e13. */
  public static final double NEGLIGIBLE = 1e-45;

  private RuleTiles() {}

  /** Cuts a rule into tiles. */
  public static List<Rule> tiles(Rule rule) {
    List<Rule> tiles = new ArrayList<>();
    for (int first = 0; first < rule.size(); first += POINTS) {
      tiles.add(rule.slice(first, Math.min(rule.size(), first + POINTS)));
    }
    return tiles;
  }

  /**
   * Leaves out the points that hold less than a share of the envelopes' squared norm. That is half
   * or more of a large Hermite rule.
   */
  public static Rule prune(Rule rule, List<Envelope> envelopes, double share) {
    double[] shares = new double[rule.size()];
    for (Envelope envelope : envelopes) {
      double[] values = envelope.evaluate(rule.points())[0];
      Arrays.setAll(shares, i -> shares[i] + rule.weights()[i] * values[i] * values[i]);
    }
    double least = share * Arrays.stream(shares).sum();
    int[] kept = IntStream.range(0, shares.length).filter(i -> shares[i] >= least).toArray();
    double[][] points = new double[rule.dimension()][];
    Arrays.setAll(points, axis -> pick(rule.points()[axis], kept));
    return new Rule(points, pick(rule.weights(), kept));
  }

  /** Returns the values at some indices. */
  public static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }
}
