package org.eigenloom.space.box;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.space.CoefficientDecay;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.HpDecision;
import org.eigenloom.space.PatchSolution;
import org.eigenloom.space.RefinementTarget;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.ReferenceBases;
import org.eigenloom.space.pod.ReferenceBasis;
import org.eigenloom.space.separable.SeparableSpace;

/**
 * Products of one network for each axis, on an image of the unit square or cube. Each axis has its
 * own order, and is refined or split by itself, so a long, thin patch costs little.
 */
public final class BoxSpace extends SeparableSpace {
  /** In the plane and in space: the highest order among many patches, and among few. */
  private static final int[][] HIGHEST = {{20, 26}, {12, 16}};

  /** In the plane and in space: the order that is better than a split, if it finishes an axis. */
  private static final int[] UTMOST = {26, 14};

  /** Views a patch. */
  public BoxSpace(Patch patch) {
    super(patch);
  }

  @Override
  protected int highestOrder(int patches) {
    return HIGHEST[patch.dimension() - 2][isAmongFew(patches) ? 1 : 0];
  }

  @Override
  protected int utmostOrder(int patches) {
    return Math.max(highestOrder(patches), UTMOST[patch.dimension() - 2]);
  }

  @Override
  protected int orderedAxes() {
    return patch.dimension();
  }

  private List<Integer> orders() {
    List<Integer> orders = new ArrayList<>();
    for (int axis = 0; axis < patch.dimension(); axis++) {
      orders.add(patch.resolution().order(axis));
    }
    return orders;
  }

  /** In space the whole set would be too large. */
  private BoxIndices set() {
    return BoxIndices.of(orders(), patch.resolution().euclidean() || patch.dimension() == 3);
  }

  @Override
  public int size() {
    return set().size();
  }

  @Override
  public BoxBasis cellBasis(NetworkChoice networks) {
    List<ReferenceBasis> factors = new ArrayList<>();
    for (int order : orders()) {
      factors.add(ReferenceBases.of(Cell.INTERVAL, order, networks));
    }
    return new BoxBasis(factors, set());
  }

  @Override
  public Rule interior(Fineness fineness) {
    Rule[] axes = new Rule[patch.dimension()];
    for (int axis = 0; axis < axes.length; axis++) {
      int points = points(fineness, patch.resolution(), axis);
      axes[axis] = ReferenceRules.weighted(points, power(2 * axis), power(2 * axis + 1));
    }
    return Rule.tensor(axes);
  }

  /** The axes gain their shares of what is asked, each by a higher order or by a split. */
  @Override
  protected Refinement grow(Patch current, RefinementTarget target, PatchSolution modes) {
    CoefficientDecay decay = CoefficientDecay.of(modes);
    double most = Vectors.largest(decay.shares());
    Patch whole = current.at(current.resolution().withEuclidean(false));
    List<HpDecision> decisions = new ArrayList<>();
    for (int axis = 0; axis < patch.dimension(); axis++) {
      double share = most > 0 ? decay.shares()[axis] / most : 1;
      // The modes do not show along which axis smooth data vary, but they do follow rough ones.
      if (target.isDataLimited()) {
        share = !target.hasRoughData() || share >= CoefficientDecay.SIGNIFICANT ? 1 : 0;
      }
      double gain = target.gain() * share;
      if (gain > 1 || share == 1) {
        decisions.add(new HpDecision(this, whole, axis, target, decay.ratios()[axis], gain));
      }
    }
    return HpDecision.combined(decisions);
  }
}
