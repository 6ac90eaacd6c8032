package org.eigenloom.space;

import java.util.List;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.layout.GradingPoint;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.CornerRule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.ReferenceBases;
import org.eigenloom.space.pod.ScaledNetwork;

/**
 * A space that grows by a higher order (p) or by splitting its patch (h). Its kinds differ in their
 * basis, their rules, their highest orders and their splits.
 */
public abstract class HpSpace implements PatchSpace {
  /** So few plane patches are solved so fast that they may have the utmost order. */
  private static final int FEW = 4;

  /** By dimension: the highest order among many patches, and among few. */
  private static final int[][] HIGHEST = {{32, 32}, {20, 24}, {14, 18}};

  /** By dimension: the order that is still better than a split, if it finishes the patch. */
  private static final int[] UTMOST = {32, 24, 16};

  /** Points beyond the order: for the envelopes, and since features are not quite polynomials. */
  private static final int MARGIN = 4;

  /** Points are added while the extra ones are fewer than so many times the order; by dimension. */
  private static final int[] MOST_POINTS = {1, 3, 1};

  /** The fewest points that are added at once. */
  private static final int FEWEST_POINTS = 4;

  /** More points suffice alone if the other errors take less than this share of what is allowed. */
  private static final double MINOR = 0.5;

  /** A function of order n turns by at least about this times n radians across its cell. */
  private static final double RADIANS_PER_ORDER = 2.5;

  /** The patch. */
  protected final Patch patch;

  /** Views a patch. */
  protected HpSpace(Patch patch) {
    this.patch = patch;
  }

  /** Returns the order beyond which two smaller patches cost less, in a layout of so many. */
  protected int highestOrder(int patches) {
    return HIGHEST[patch.dimension() - 1][patches <= (patch.dimension() == 3 ? 1 : FEW) ? 1 : 0];
  }

  /** Returns the order up to which the patch may go if that is all that it will need. */
  protected int utmostOrder(int patches) {
    return Math.max(highestOrder(patches), UTMOST[patch.dimension() - 1]);
  }

  /** Halves a patch of this kind before a solve, along the axis on which a measure is largest. */
  protected List<Patch> halve(Patch whole, double... measures) {
    int axis = 0;
    for (int other = 1; other < measures.length; other++) {
      axis = measures[other] > GradingPoint.TIE * measures[axis] ? other : axis;
    }
    return PatchSplits.halve(whole, axis);
  }

  /** Returns how much the last two orders of some modes vary along each axis that can be split. */
  protected double[] roughness(PatchSolution modes) {
    return new double[] {1};
  }

  /** Splits a patch of this kind after a solve, as has been decided. */
  protected Refinement split(HpDecision decision) {
    return decision.splitAxes();
  }

  /** Raises the order or splits, once the quadrature has been seen to. */
  protected Refinement grow(Patch current, RefinementTarget target, PatchSolution modes) {
    return new HpDecision(
            this, current, target, modes, CoefficientDecay.of(modes).ratio(), target.gain())
        .refinement();
  }

  /** Returns the number of Gauss points along an axis. */
  protected static int points(Fineness fineness, Resolution resolution) {
    return fineness.points(resolution.order() + MARGIN + resolution.extraPoints());
  }

  /** Returns the power of the distance that the integrands have at a side. */
  protected final double power(int side) {
    return patch.sides().get(side) instanceof Side.Singular singular ? singular.power() : 0;
  }

  /** Returns the rule on a face that no singular corner touches. */
  protected Rule smoothFace(int points, PatchInterface.End own) {
    return ReferenceRules.unit(points);
  }

  /** Rounds an order up to an even one, so that fewer networks need a decomposition. */
  static int even(int order) {
    return order + order % 2;
  }

  @Override
  public Patch patch() {
    return patch;
  }

  @Override
  public int size() {
    return ScaledNetwork.functions(patch.cell(), patch.resolution().order());
  }

  /** A Gram matrix takes about this much, on the rule's points and with every derivative. */
  @Override
  public double assemblyCost() {
    return 12.0 * patch.dimension();
  }

  @Override
  public CellBasis cellBasis(NetworkChoice networks) {
    return new FlatBasis(ReferenceBases.of(patch.cell(), patch.resolution().order(), networks));
  }

  @Override
  public Rule face(
      Fineness fineness, PatchInterface.End own, Patch other, PatchInterface.End opposite) {
    int points =
        Math.max(points(fineness, patch.resolution()), points(fineness, other.resolution()));
    Corner corner =
        own.touchesCorner(patch)
            ? patch.corner()
            : opposite.touchesCorner(other) ? other.corner() : null;
    return corner == null ? smoothFace(points, own) : CornerRule.of(points, corner.exponent());
  }

  @Override
  public List<BoxImage> boxImages() {
    int points = patch.resolution().order() + MARGIN;
    return List.of(new BoxImage(patch.cell()::fromBox, points, points, points));
  }

  /** From a dozen patches on, whole tables repay their cost, but in space they are too large. */
  @Override
  public boolean sharesTables(int patches) {
    return patches >= 12 && patch.dimension() < 3;
  }

  @Override
  public boolean hasSingularIntegrands() {
    return patch.isGraded(Patch.SINGULAR_DEPTH);
  }

  @Override
  public double cutoff(int axis) {
    return RADIANS_PER_ORDER * (patch.resolution().order() + 1);
  }

  @Override
  public Sizing chooseOrders(ResolutionTarget target, int patches) {
    Rule samples = patch.cell().grid(ReferenceRules.unit(LocalWaves.samples(patch.dimension())));
    LocalWaves waves = LocalWaves.of(patch, samples, target);
    if (target.isTooLarge(waves) || target.missesFeature(patch)) {
      return new Sizing(halve(patch, waves.lengths()));
    }
    // Corners of other shapes than a box make even the modes of a uniform material singular.
    boolean plain = waves.uniform() && target.survey().model().extent() instanceof Extent.Box;
    return new Sizing(
        new OrderGuess(this, target, waves, waves.phases().length)
            .patches(patch, patches, plain ? 0 : OrderGuess.perDigit(patch.dimension())));
  }

  @Override
  public List<Patch> enlarged(int patches) {
    int order = patch.resolution().order();
    return order < highestOrder(patches) ? List.of(patch.atOrder(order + 2)) : halve(patch, 1);
  }

  @Override
  public Refinement refine(RefinementTarget target, PatchSolution modes) {
    Resolution now = patch.resolution();
    double others = target.basis() + target.oscillation();
    if (!(target.quadrature() > others)
        || target.rough()
        || now.extraPoints() >= MOST_POINTS[patch.dimension() - 1] * now.order()) {
      return grow(patch, target, modes);
    }
    Patch finer =
        patch.at(
            now.withExtraPoints(2 * now.extraPoints() + Math.max(FEWEST_POINTS, now.order() / 2)));
    return others < MINOR
        ? new Refinement(List.of(finer), PatchChange.POINTS)
        : grow(finer, target.withoutQuadrature(), modes);
  }
}
