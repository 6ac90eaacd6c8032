package org.eigenloom.space;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.space.PatchSpace.Refinement;

/**
 * The choice between a higher order and a split, from the decay of the modes' coefficients. The
 * order rises by what that decay predicts, where the modes are smooth and the order stays
 * affordable. Otherwise the patch is split, and geometrically towards an end that splits keep
 * returning to, which restores exponential convergence at a singularity (Gui and Babuska, 1986).
 *
 * @param space the kind of the patch
 * @param patch the patch
 * @param target what the estimate has found there
 * @param modes the modes on it
 * @param decay see {@link CoefficientDecay#ratio}
 * @param gain the factor by which its error is to fall
 */
public record HpDecision(
    HpSpace space,
    Patch patch,
    RefinementTarget target,
    PatchSolution modes,
    double decay,
    double gain) {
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

  /** An axis is split if the last orders vary along it by this share of the most that they do. */
  private static final double SIGNIFICANT = 0.3;

  /** An axis whose error is below this share of what is allowed can spare two orders. */
  private static final double SPARE = 1e-3;

  /** Halving a patch leaves each half in need of this share of the order, plus two. */
  private static final double HALVED = 0.65;

  /** Returns what takes the patch's place. */
  public Refinement refinement() {
    int utmost = space.utmostOrder(target.patches());
    boolean suffices = needed(gain) <= utmost + 1 && order() < utmost;
    boolean early = order() < MODEST || (patch.corner() != null && order() < highest());
    if ((isSingular() && order() >= MODEST) || !(suffices || early)) {
      return space.split(this);
    }
    int raised = suffices ? Math.min(needed(gain), utmost) : Math.min(order() + STRIDE, highest());
    return new Refinement(List.of(patch.atOrder(HpSpace.even(raised))), PatchChange.ORDER);
  }

  /** Returns the patch at the resolution that its parts need if all axes are split. */
  public Patch parent() {
    return parent(childOrder());
  }

  /** Splits the axes along which the modes are rough, or for which no order would suffice. */
  Refinement splitAxes() {
    double[] roughness = space.roughness(modes);
    double most = Vectors.largest(roughness);
    int limit = Math.max(order(), highest());
    int kept = childOrder();
    boolean[] chosen = new boolean[roughness.length];
    for (int axis = 0; axis < chosen.length; axis++) {
      // An axis that is left whole keeps its part of the error, which only the order can lower.
      double share = most > 0 ? roughness[axis] / most : 1;
      double rest = gain * share * share;
      int alone = rest > 1 ? needed(rest) : rest > SPARE ? order() : order() - 2;
      chosen[axis] = share >= SIGNIFICANT || (alone > limit && !isSingular());
      kept = chosen[axis] || target.hasRoughData() ? kept : Math.max(kept, Math.min(alone, limit));
    }
    List<Patch> parts = List.of(parent(kept));
    for (int axis = 0; axis < chosen.length; axis++) {
      if (chosen[axis]) {
        List<Patch> next = new ArrayList<>();
        for (Patch part : parts) {
          next.addAll(split(part, axis, chosen.length == 1));
        }
        parts = next;
      }
    }
    return new Refinement(parts, isGraded() ? PatchChange.GRADED_SPLIT : PatchChange.SPLIT);
  }

  /** Once an end has proved singular, a chain of patches takes several layers in one round. */
  private List<Patch> split(Patch whole, int axis, boolean chain) {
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

  private Patch parent(int order) {
    Resolution now = patch.resolution();
    return patch.at(now.withOrder(HpSpace.even(order)).withExtraPoints(now.extraPoints() / 2));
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
    return patch.resolution().order();
  }

  private int highest() {
    return space.highestOrder(target.patches());
  }
}
