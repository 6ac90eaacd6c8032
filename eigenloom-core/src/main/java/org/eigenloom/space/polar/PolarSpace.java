package org.eigenloom.space.polar;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.symmetry.Isometry;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.layout.GradingPoint;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.partition.patch.SphericalChart;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.CellBasis;
import org.eigenloom.space.CoefficientDecay;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.HpDecision;
import org.eigenloom.space.LocalWaves;
import org.eigenloom.space.OrderGuess;
import org.eigenloom.space.PatchChange;
import org.eigenloom.space.PatchSolution;
import org.eigenloom.space.RefinementTarget;
import org.eigenloom.space.ResolutionTarget;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.ReferenceBases;
import org.eigenloom.space.pod.ScaledNetwork;
import org.eigenloom.space.pod.SphericalPod;
import org.eigenloom.space.separable.SeparableSpace;
import org.jspecify.annotations.Nullable;

/** Products of a radial and an angular basis on a ring or shell. Only the radius is ever split. */
public final class PolarSpace extends SeparableSpace {
  /** The highest radial order of a ring, and of a shell. */
  private static final int[] HIGHEST = {28, 18};

  /**
   * The highest angular order where the functions grow with it in proportion, and as its square.
   */
  private static final int[] HIGHEST_ANGULAR = {48, 20};

  /** With fewer azimuthal orders than these, a shell's functions grow in proportion. */
  private static final int FEW_TURNS = 4;

  /** Radial orders for each digit, where a mode varies on the scale of the patch. */
  private static final double RADIAL_PER_DIGIT = 1.4;

  /** The angular order for each size by which a feature lies off the centre. */
  private static final double OFF_CENTER_ORDERS = 4;

  /** The samples may miss the widest allowed circle by this factor. */
  private static final double AZIMUTHAL_MARGIN = 1.05;

  /** With less than this share of the error, the angles take no part in the data's variation. */
  private static final double RADIAL_DATA = 1e-6;

  /** While the angles are far too few, this share of their error shows in the radial tail. */
  private static final double SPILL = 0.2;

  /** One round at most doubles the angular order, but may always add so many. */
  private static final int ANGULAR_STRIDE = 4;

  /**
   * Points beyond those for each angular order, without which low angular orders would have too few
   * for any weight.
   */
  private static final int SPARE_POINTS = 10;

  /** The first points that are added for a narrow feature; they double from there. */
  private static final int POINTS_STRIDE = 8;

  /** Views a patch. */
  public PolarSpace(Patch patch) {
    super(patch);
  }

  @Override
  protected int highestOrder(int patches) {
    return HIGHEST[patch.dimension() - 2];
  }

  @Override
  protected int utmostOrder(int patches) {
    return highestOrder(patches);
  }

  private int highestAngular() {
    return HIGHEST_ANGULAR[isRing() || patch.resolution().azimuthal() < FEW_TURNS ? 0 : 1];
  }

  private boolean isRing() {
    return patch.dimension() == 2;
  }

  @Override
  public int size() {
    Resolution now = patch.resolution();
    return (now.order() + 1)
        * (isRing()
            ? ScaledNetwork.functions(Cell.RING, now.angular())
            : SphericalPod.size(now.angular(), now.azimuthal()));
  }

  @Override
  public PolarBasis cellBasis(NetworkChoice networks) {
    Resolution now = patch.resolution();
    return new PolarBasis(
        ReferenceBases.of(Cell.INTERVAL, now.order(), networks),
        ReferenceBases.of(patch.cell(), now.angular(), now.azimuthal(), networks),
        patch.has(Side.Pole.class));
  }

  @Override
  public Rule interior(Fineness fineness) {
    return Rule.tensor(
        ReferenceRules.weighted(points(fineness, patch.resolution(), 0), power(0), power(1)),
        sphere(fineness, patch));
  }

  @Override
  public Rule face(
      Fineness fineness, PatchInterface.End own, Patch other, PatchInterface.End opposite) {
    return sphere(fineness, other);
  }

  /** Returns the rule of the angles for products of this patch's functions and another's. */
  private Rule sphere(Fineness fineness, Patch other) {
    int polar = 0;
    int azimuthal = 0;
    for (Resolution each : List.of(patch.resolution(), other.resolution())) {
      polar = Math.max(polar, each.angular() + 2 + each.extraPoints());
      azimuthal =
          Math.max(azimuthal, Math.min(each.angular(), each.azimuthal()) + 2 + each.extraPoints());
    }
    return ReferenceRules.round(patch.cell(), fineness.points(polar), fineness.points(azimuthal));
  }

  /** Gauss's rule needs about three points an order over a whole turn, and two over half a turn. */
  @Override
  public List<BoxImage> boxImages() {
    int radial = super.boxImages().get(0).points()[0];
    int angular = patch.resolution().angular();
    return List.of(
        new BoxImage(
            box -> box,
            radial,
            (isRing() ? 3 : 2) * angular + SPARE_POINTS,
            3 * angular + SPARE_POINTS));
  }

  @Override
  public @Nullable Isometry rotation() {
    return patch.placement().chart() instanceof SphericalChart chart ? chart.rotation() : null;
  }

  @Override
  public int[] azimuthalOrders(CellBasis basis) {
    PolarBasis polar = (PolarBasis) basis;
    int[] orders = AzimuthalOrders.of(polar.angular(), patch.resolution().angular());
    int[] functions = orders.length == 0 ? orders : polar.indices()[1];
    Arrays.setAll(functions, k -> orders[functions[k]]);
    return functions;
  }

  @Override
  public double cutoff(int axis) {
    return axis == 0
        ? super.cutoff(0)
        : Math.PI * (axis == patch.dimension() - 1 ? 2 : 1) * (patch.resolution().angular() + 1);
  }

  @Override
  public Sizing chooseOrders(ResolutionTarget target, int patches) {
    // Seven circles of latitude, and twelve or four meridians, show how the angles vary.
    Rule samples =
        Rule.tensor(
            ReferenceRules.unit(LocalWaves.samples(1)),
            ReferenceRules.round(patch.cell(), 7, isRing() ? 6 : 2));
    LocalWaves waves = LocalWaves.of(patch, samples, target);
    // No split along the radius would show a narrow feature, so the points are doubled instead.
    Patch dense = patch;
    while (target.missesFeature(dense)) {
      dense =
          dense.at(
              dense
                  .resolution()
                  .withExtraPoints(2 * dense.resolution().extraPoints() + POINTS_STRIDE));
    }
    List<Patch> sized =
        new OrderGuess(this, target, waves, 1)
            .patches(dense, patches, waves.uniform() ? 0 : RADIAL_PER_DIGIT);
    if (sized.size() > 1) {
      return new Sizing(sized);
    }
    double allowed =
        Math.floor(angularMomentum(samples, waves.sampled())) + (target.isTight() ? 2 : 1);
    double offCenter = Math.floor(offCenterOrder(target));
    // Among the lowest states of a real problem, one that lacks angles shows it in its tail.
    boolean silent = target.interior() || target.survey().model().isComplex();
    double azimuthal =
        isRing() ? 0 : AZIMUTHAL_MARGIN * Vectors.largest(waves.sampled()[2]) / Math.PI;
    return new Sizing(
        sized,
        (int) Math.min(highestAngular(), Math.max(allowed, offCenter)),
        (int) Math.min(Resolution.UNLIMITED, azimuthal),
        offCenter > highestAngular() || (allowed > highestAngular() && silent));
  }

  /** Returns the highest angular order that the energy allows. */
  private double angularMomentum(Rule samples, double[][] phases) {
    int d = phases.length;
    double order =
        Math.max(Vectors.largest(phases[d - 1]), isRing() ? 0 : 2 * Vectors.largest(phases[1]))
            / Math.PI;
    double inner = patch.placement().vertices()[0][0];
    double thickness = patch.placement().vertices()[1][0] - inner;
    // In stretched coordinates, motion along the radius has angular orders too.
    for (int i = 0; i < samples.size() && !patch.has(Side.Collapsed.class); i++) {
      double radius = inner / thickness + samples.points()[0][i];
      order = Math.max(order, 2 * phases[0][i] * radius - (d - 1) / 2.0);
    }
    return order;
  }

  /** Returns the angular order at which a ball sees the wells and features off its centre. */
  private double offCenterOrder(ResolutionTarget target) {
    double most = 0;
    Survey survey = target.survey();
    if (survey.model().extent() instanceof Extent.Ball ball
        && patch.placement().chart() instanceof SphericalChart chart) {
      for (GradingPoint grading : target.gradings()) {
        double off = Vectors.distance(grading.position(), chart.center());
        double size =
            Math.min(grading.sizes()[0], Math.min(grading.sizes()[1], grading.sizes()[2]));
        if (ball.contains(grading.position())
            && off > size
            && !survey.isOnRing(chart.center(), grading.position())) {
          most = Math.max(most, OFF_CENTER_ORDERS * off / size);
        }
      }
    }
    return most;
  }

  /** The radius and the angles each gain what their share of the error asks for. */
  @Override
  protected Refinement grow(Patch current, RefinementTarget target, PatchSolution modes) {
    CoefficientDecay decay = CoefficientDecay.of(modes);
    Resolution now = current.resolution();
    boolean data = target.isDataLimited();
    double share = decay.shares()[1];
    // The modes do not show in which direction the data vary, unless the angles take no part.
    double angularGain = target.gain() * (data && share > RADIAL_DATA ? 1 : share);
    double radialGain =
        target.gain() * (data ? 1 : 1 - share - (target.preasymptotic() ? SPILL * share : 0));
    Patch wider = current;
    if (angularGain > 1 || (data && now.order() >= highestOrder(1))) {
      int steps = CoefficientDecay.ordersFor(Math.max(1, angularGain), decay.ratios()[1]);
      int stride = Math.min(steps, Math.max(ANGULAR_STRIDE, now.angular()));
      int angular = Math.min(highestAngular(), now.angular() + stride);
      if (angular == now.angular() && angularGain > radialGain) {
        return new Refinement(List.of(current), PatchChange.EXHAUSTED);
      }
      int azimuthal = now.azimuthal() + (data && now.azimuthal() < angular ? 1 : 0);
      wider = current.at(now.withAngular(angular).withAzimuthal(azimuthal));
    }
    return radialGain > 1
        ? new HpDecision(this, wider, 0, target, decay.ratios()[0], radialGain).refinement()
        : new Refinement(List.of(wider), PatchChange.ANGULAR_ORDER);
  }
}
