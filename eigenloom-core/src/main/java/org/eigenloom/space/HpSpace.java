package org.eigenloom.space;

import java.util.Arrays;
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

  /** On an interval and on a triangle: the highest order among many patches, and among few. */
  private static final int[][] HIGHEST = {{32, 32}, {20, 24}};

  /** There, the order that is still better than a split, if it finishes the patch. */
  private static final int[] UTMOST = {32, 24};

  /** Points beyond the order: for the envelopes, and since features are not quite polynomials. */
  private static final int MARGIN = 4;

  /**
   * Beyond this order the fastest sines outrun it by half a point for each further one. A rule that
   * aliases them gives a spurious low state, and every state above it a wrong number.
   */
  private static final int OUTRUN = 24;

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
    return HIGHEST[patch.dimension() - 1][isAmongFew(patches) ? 1 : 0];
  }

  /** Returns whether a layout of so many patches is small enough for higher orders. */
  protected final boolean isAmongFew(int patches) {
    return patches <= (patch.dimension() == 3 ? 1 : FEW);
  }

  /** Returns how many of the first axes have an order of their own, and are split by themselves. */
  protected int orderedAxes() {
    return 1;
  }

  /** Returns a patch of this kind with one of those at another order. */
  final Patch atOrder(Patch other, int axis, int order) {
    // Even orders make fewer networks to decompose, which matters unless they serve single axes.
    int rounded = orderedAxes() > 1 ? order : order + order % 2;
    return other.at(other.resolution().withOrder(axis, orderedAxes(), rounded));
  }

  /** Returns the order up to which the patch may go if that is all that it will need. */
  protected int utmostOrder(int patches) {
    return Math.max(highestOrder(patches), UTMOST[patch.dimension() - 1]);
  }

  /** Halves a patch of this kind before a solve, along the axis on which a measure is largest. */
  protected List<Patch> halve(Patch whole, double... measures) {
    return PatchSplits.halve(whole, largest(measures));
  }

  /** Returns the first axis whose measure no other exceeds by more than rounding. */
  static int largest(double... measures) {
    int axis = 0;
    for (int other = 1; other < measures.length; other++) {
      axis = measures[other] > GradingPoint.TIE * measures[axis] ? other : axis;
    }
    return axis;
  }

  /** Splits a patch of this kind after a solve, as has been decided. */
  protected List<Patch> split(Patch whole, HpDecision decision) {
    return decision.parts(whole);
  }

  /** Raises the order or splits, once the quadrature has been seen to. */
  protected Refinement grow(Patch current, RefinementTarget target, PatchSolution modes) {
    double decay = CoefficientDecay.of(modes).ratios()[0];
    return new HpDecision(this, current, 0, target, decay, target.gain()).refinement();
  }

  /** Returns the number of Gauss points along an axis. */
  protected static int points(Fineness fineness, Resolution resolution, int axis) {
    int order = resolution.order(axis);
    int margin = MARGIN + Math.max(0, order - OUTRUN) / 2;
    return fineness.points(order + margin + resolution.extraPoints());
  }

  /** Returns the power of the distance that the integrands have at a side. */
  protected final double power(int side) {
    return side < patch.sides().size() && patch.sides().get(side) instanceof Side.Singular singular
        ? singular.power()
        : 0;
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

    Corner corner =
        own.touchesCorner(patch)
            ? patch.corner()
            : opposite.touchesCorner(other) ? other.corner() : null;
    Rule[] axes = new Rule[patch.dimension() - 1];
    for (int i = 0; i < axes.length; i++) {
      int axis = along(own, i);
      int points =
          Math.max(
              points(fineness, patch.resolution(), axis),
              points(fineness, other.resolution(), along(opposite, i)));
      double low = own.from()[i] == 0 ? power(2 * axis) : 0;
      double high = own.to()[i] == 1 ? power(2 * axis + 1) : 0;
      axes[i] =
          corner == null
              ? ReferenceRules.weighted(points, low, high)
              : CornerRule.of(points, corner.exponent());
    }
    return Rule.tensor(axes);
  }

  /** Returns the axis of a box along which a parameter of one of its sides runs. */
  private static int along(PatchInterface.End end, int parameter) {
    return parameter < end.side() / 2 ? parameter : parameter + 1;
  }

  @Override
  public List<BoxImage> boxImages() {
    int[] points = new int[patch.dimension()];
    Arrays.setAll(points, axis -> patch.resolution().order(axis) + MARGIN);
    return List.of(new BoxImage(patch.cell()::fromBox, points));
  }

  /** From a dozen patches on, whole tables repay their cost. */
  @Override
  public boolean sharesTables(int patches) {
    return patches >= 12;
  }

  @Override
  public boolean hasSingularIntegrands() {
    return patch.isGraded(Patch.SINGULAR_DEPTH);
  }

  @Override
  public double cutoff(int axis) {
    return RADIANS_PER_ORDER * (patch.resolution().order(axis) + 1);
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
    Patch larger = patch;
    double[] orders = new double[orderedAxes()];
    for (int axis = 0; axis < orders.length; axis++) {
      orders[axis] = patch.resolution().order(axis);
      larger = atOrder(larger, axis, patch.resolution().order(axis) + 2);
    }
    return patch.resolution().order() < highestOrder(patches)
        ? List.of(larger)
        : halve(patch, orders);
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
