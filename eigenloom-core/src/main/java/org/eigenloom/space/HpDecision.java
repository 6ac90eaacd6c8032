package org.eigenloom.space;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.space.PatchSpace.Refinement;

/**
 * The choice between a higher order and a split, from the decay of the modes' coefficients. The
 * order rises by what that decay predicts, where the modes are smooth and the order stays
 * affordable. Otherwise the patch is split, and geometrically towards an end that splits keep
 * returning to, which restores exponential convergence at a singularity (Gui and Babuska, 1986).
 *
 * @param space the kind of the patch
 * @param patch the patch
 * @param axis the one whose order is in question
 * @param target what the estimate has found there
 * @param decay see {@link CoefficientDecay#ratios}
 * @param gain the factor by which its error is to fall
 */
public record HpDecision(
    HpSpace space, Patch patch, int axis, RefinementTarget target, double decay, double gain) {
  /** Below this order the decay says little, and a higher one is always tried before a split. */
  private static final int MODEST = 10;

  /** The order rises by this much where even the utmost would not suffice. */
  private static final int STRIDE = 6;

  /** A decay that is slower than this is that of a singularity, at an end that is suspect. */
  private static final double SUSPECT = CoefficientDecay.SLOW / 5;

  /** The share of a patch that a graded split leaves at the singular end; the best is near 0.17. */
  private static final double GRADING = 0.2;

  /** One round adds a layer for every two digits to be gained, and so many at most. */
  private static final int MOST_LAYERS = 4;

  /** Halving a patch leaves each half in need of this share of the order, plus two. */
  private static final double HALVED = 0.65;

  /** Returns what takes the patch's place. */
  public Refinement refinement() {
    return combined(List.of(this));
  }

  /** Returns what takes a patch's place after the decisions for some of its axes, at least one. */
  public static Refinement combined(List<HpDecision> decisions) {
    Patch whole = decisions.get(0).patch;
    PatchChange change = PatchChange.ORDER;
    for (HpDecision decision : decisions) {
      boolean splits = decision.splits();
      whole =
          decision.space.atOrder(
              whole, decision.axis, splits ? decision.childOrder() : decision.raised());
      if (splits && change != PatchChange.GRADED_SPLIT) {
        change = decision.isGraded() ? PatchChange.GRADED_SPLIT : PatchChange.SPLIT;
      }
    }
    if (change != PatchChange.ORDER) {
      whole = whole.at(whole.resolution().withExtraPoints(whole.resolution().extraPoints() / 2));
    }
    List<Patch> parts = List.of(whole);
    for (HpDecision decision : decisions) {
      if (decision.splits()) {
        List<Patch> next = new ArrayList<>();
        for (Patch part : parts) {
          next.addAll(decision.space.split(part, decision));
        }
        parts = next;
      }
    }
    return new Refinement(parts, change);
  }

  private boolean suffices() {
    int utmost = space.utmostOrder(target.patches());
    return needed(gain) <= utmost + 1 && order() < utmost;
  }

  private boolean splits() {
    boolean early = order() < MODEST || (patch.corner() != null && order() < highest());
    return (isSingular() && order() >= MODEST) || !(suffices() || early);
  }

  private int raised() {
    return suffices()
        ? Math.min(needed(gain), space.utmostOrder(target.patches()))
        : Math.min(order() + STRIDE, highest());
  }

  /** Once an end has proved singular, a chain of patches takes several layers in one round. */
  List<Patch> parts(Patch whole) {
    boolean chain = space.orderedAxes() == 1;
    int depth = whole.gradingDepth()[axis];
    if (!isGraded() || Math.abs(depth) < Patch.SINGULAR_DEPTH - 1) {
      return PatchSplits.across(whole, axis, 0.5);
    }
    int layers =
        chain && Math.abs(depth) > Patch.SINGULAR_DEPTH
            ? (int) Math.min(MOST_LAYERS, 1 + Math.log10(gain) / 2)
            : 1;
    List<Patch> parts = new ArrayList<>();
    Patch end = whole;
    for (int layer = 0; layer < layers; layer++) {
      List<Patch> halves = PatchSplits.across(end, axis, depth < 0 ? GRADING : 1 - GRADING);
      parts.add(halves.get(depth < 0 ? 1 : 0));
      end = halves.get(depth < 0 ? 0 : 1);
    }
    parts.add(end);
    return parts;
  }

  private int childOrder() {
    int halved = Math.min(Math.min(order() + STRIDE, highest()), (int) (HALVED * needed(gain)) + 2);
    return isSingular() ? order() : Math.max(MODEST, halved);
  }

  private boolean isGraded() {
    return (target.hasRoughData() || decay > SUSPECT)
        && patch.isGraded(Patch.SINGULAR_DEPTH - 1)
        && order() >= MODEST;
  }

  /** Returns whether the modes or the data are not smooth, so that no order helps. */
  private boolean isSingular() {
    return isGraded() || target.hasRoughData();
  }

  private int needed(double factor) {
    return order() + CoefficientDecay.ordersFor(factor, decay);
  }

  private int order() {
    return patch.resolution().order(axis);
  }

  private int highest() {
    return space.highestOrder(target.patches());
  }
}
