package org.eigenloom.space.selection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.layout.GradingPoint;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.partition.patch.SphericalChart;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.CellBasis;
import org.eigenloom.space.HiddenFeatureCheck;
import org.eigenloom.space.LocalWaves;
import org.eigenloom.space.Orders;

/**
 * Gives patches the order that waves up to an energy need for a tolerance, and splits those for
 * which no order is enough. It never lowers an order. A good guess saves rounds of refinement; the
 * guarantee is that every place where a state could live is resolved well enough to show it.
 */
public final class OrderSelection {
  /** From this tolerance up, only the waves are resolved, and not the states' tails. */
  private static final double LOOSE = 1e-2;

  /** The diffusion may vary by this factor on a patch before it is ill-conditioned. */
  private static final double MOST_CONTRAST = 1e6;

  /** Orders for each digit, where a mode varies on the scale of the patch; by dimension. */
  private static final double[] PER_DIGIT = {2, 0.95, 0.7};

  private static final double RADIAL_PER_DIGIT = 1.4;

  /** Decay beyond this logarithm for each digit no longer adds to a patch's needs. */
  private static final double FADE = 2;

  /** The squared order for each digit and unit of decay, as measured on oscillators. */
  private static final double FADE_WEIGHT = 2.2;

  /** A ring gets up to so many more points to show a narrow feature. */
  private static final int MOST_EXTRA_POINTS = 50;

  /** The angular order for each size by which a feature lies off the centre. */
  private static final double SPOT_ORDERS = 4;

  /** An interval is halved so often at most to resolve a lambda or table. */
  private static final int MOST_HALVINGS = 5;

  private final Survey survey;
  private final double energy;
  private final double tolerance;
  private final List<GradingPoint> gradings;
  private final boolean interior;
  private boolean first;
  private boolean blind;
  private int angular;
  private int azimuthal;

  /** Prepares to size patches for the lowest states of a problem. */
  public OrderSelection(Survey survey, double energy, double tolerance) {
    this(survey, energy, tolerance, false);
  }

  /**
   * Prepares to size patches of a problem.
   *
   * @param interior whether the states wanted lie inside the spectrum, and not at its bottom
   */
  public OrderSelection(Survey survey, double energy, double tolerance, boolean interior) {
    this.interior = interior;
    this.survey = survey;
    this.energy = energy;
    this.tolerance = Math.max(tolerance, 1e-14);
    this.gradings = GradingPoint.of(survey, energy, survey.singularities());
  }

  /** Returns whether rings or shells needed more angular orders than they can have. */
  public boolean isBlind() {
    return blind;
  }

  /** Returns whether two lists hold the very same patches. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isSame(List<Patch> one, List<Patch> two) {
    boolean same = one.size() == two.size();
    for (int i = 0; same && i < one.size(); i++) {
      same = one.get(i) == two.get(i);
    }
    return same;
  }

  /**
   * Returns the sized patches, with room for so many states; unchanged patches are the same
   * objects.
   *
   * @param states 0 for patches that were sized before, whose narrow features are known to be seen
   * @param most the work stops as soon as there are more patches than these
   */
  public List<Patch> fit(List<Patch> patches, int states, int most) {
    first = states > 0;
    List<Patch> fitted = new ArrayList<>();
    Deque<Patch> open = new ArrayDeque<>();
    for (Patch patch : patches) {
      addResolved(patch, first && patch.cell() == Cell.INTERVAL ? MOST_HALVINGS : 0, open);
    }
    while (!open.isEmpty() && fitted.size() + open.size() <= most) {
      List<Patch> parts = fit(open.pop(), fitted.size() + open.size() + 1);
      if (parts.size() == 1) {
        fitted.add(parts.get(0));
      }
      for (int i = parts.size() - 1; i >= 0 && parts.size() > 1; i--) {
        open.push(parts.get(i));
      }
    }
    fitted.addAll(open);
    fitted = withCommonAngles(fitted);
    while (fitted.size() <= most && size(fitted) < 2L * states) {
      fitted = enlarged(fitted);
    }
    return fitted;
  }

  /** A state keeps its angular order through the rings in which it only decays. */
  private List<Patch> withCommonAngles(List<Patch> patches) {
    List<Patch> common = new ArrayList<>();
    for (Patch patch : patches) {
      Resolution resolution = patch.resolution();
      boolean enough = resolution.angular() >= angular && resolution.azimuthal() >= azimuthal;
      common.add(
          enough
              ? patch
              : patch.at(
                  resolution
                      .withAngular(Math.max(resolution.angular(), angular))
                      .withAzimuthal(Math.max(resolution.azimuthal(), azimuthal))));
    }
    return common;
  }

  private void addResolved(Patch patch, int halvings, Deque<Patch> patches) {
    if (halvings == 0 || !HiddenFeatureCheck.isFinelyVaried(patch, survey.model().comparison())) {
      patches.add(patch);
      return;
    }
    for (Patch half : split(patch, new double[] {1})) {
      addResolved(half, halvings - 1, patches);
    }
  }

  private static long size(List<Patch> patches) {
    long size = 0;
    for (Patch patch : patches) {
      size += CellBasis.bound(patch) * 2L / 3;
    }
    return size;
  }

  private static List<Patch> enlarged(List<Patch> patches) {
    List<Patch> larger = new ArrayList<>();
    for (Patch patch : patches) {
      Resolution resolution = patch.resolution();
      if (resolution.order() < Orders.highest(patch.cell(), patches.size())
          || patch.isMolecular()) {
        larger.add(patch.at(resolution.withOrder(resolution.order() + 2)));
      } else {
        double[] all = Vectors.filled(patch.cell().isRound() ? 1 : patch.cell().dimension(), 1);
        larger.addAll(split(patch, all));
      }
    }
    return larger;
  }

  private List<Patch> fit(Patch patch, int patches) {
    Cell cell = patch.cell();
    if (patch.isMolecular()) {
      return List.of(sized(patch, survey, energy, -Math.log10(tolerance)));
    }
    LocalWaves waves = LocalWaves.of(patch, survey, energy);
    if (!cell.isRound() && first && isCrowded(waves)) {
      return split(patch, waves.lengths());
    }
    if (first
        && patch.resolution().extraPoints() < MOST_EXTRA_POINTS
        && HiddenFeatureCheck.affects(
            patch, survey.model().material(patch.material()).comparison())) {
      return cell.isRound()
          ? fit(
              patch.at(
                  patch.resolution().withExtraPoints(2 * patch.resolution().extraPoints() + 8)),
              patches)
          : split(patch, waves.lengths());
    }
    double digits = Math.max(0, -Math.log10(tolerance) - 2 * waves.decay() / Math.log(10));
    double[] needs = new double[cell.isRound() ? 1 : waves.phases().length];
    double walls = 0;
    for (double exponent : patch.exponents()) {
      walls += Math.min(1, exponent) / needs.length;
    }
    int order = 0;
    double swing = 0;
    for (int axis = 0; axis < needs.length; axis++) {
      // The coefficients of exp(-fade t) fall as exp(-order^2 / fade).
      double fade =
          tolerance < LOOSE
              ? Math.min(waves.fades()[axis], FADE * digits) * FADE_WEIGHT * digits
              : 0;
      double wave = order(waves.phases()[axis], -Math.log10(tolerance));
      swing += waves.phases()[axis];
      needs[axis] = Math.sqrt(wave * wave + fade);
      order = Math.max(order, (int) needs[axis] - (int) walls);
    }
    int highest = Orders.highest(cell, patches);
    boolean steep = waves.contrast() > MOST_CONTRAST && first && isRegular(patch);
    if (order > Orders.utmost(cell, patches) && swing > 1) {
      return split(patch, needs);
    }
    if (steep) {
      return split(patch, Arrays.copyOf(waves.lengths(), needs.length));
    }
    order = Math.min(order, Orders.utmost(cell, patches));
    if (tolerance < LOOSE && !waves.plain()) {
      order =
          Math.max(
              order,
              Math.min(
                  highest,
                  4
                      + (int)
                          ((cell.isRound() ? RADIAL_PER_DIGIT : PER_DIGIT[cell.dimension() - 1])
                              * digits)));
    }
    Resolution resolution = patch.resolution();
    if (cell.isRound()) {
      int turns = waves.turns() + (tolerance < LOOSE ? 2 : 1);
      int spots = spots(patch);
      // Among the lowest states of a real problem, one that lacks angles shows it in its tail.
      blind |=
          spots > Orders.highestAngular(patch)
              || (turns > Orders.highestAngular(patch) && (interior || survey.model().isComplex()));
      angular = Math.max(angular, Math.min(Orders.highestAngular(patch), Math.max(turns, spots)));
      azimuthal = Math.max(azimuthal, waves.spin());
    }
    return List.of(
        order <= resolution.order()
            ? patch
            : patch.at(resolution.withOrder(Orders.atLeast(order))));
  }

  /** Returns the angular order at which a ball sees the wells and features off its centre. */
  private int spots(Patch shell) {
    double most = 0;
    if (survey.model().extent() instanceof Extent.Ball
        && shell.placement().chart() instanceof SphericalChart chart) {
      for (GradingPoint grading : gradings) {
        double off = Vectors.distance(grading.position(), chart.center());
        double size =
            Math.min(grading.sizes()[0], Math.min(grading.sizes()[1], grading.sizes()[2]));
        boolean inside = survey.model().extent().contains(grading.position());
        if (inside && off > size && !survey.isOnRing(chart.center(), grading.position())) {
          most = Math.max(most, SPOT_ORDERS * off / size);
        }
      }
    }
    return (int) Math.min(1e6, most);
  }

  /** Towards a singular wall the coefficients vary without bound, however small the patch is. */
  private static boolean isRegular(Patch patch) {
    return !patch.has(Side.Singular.class)
        && !patch.has(Side.Pole.class)
        && !patch.has(Side.Collapsed.class);
  }

  private boolean isCrowded(LocalWaves waves) {
    for (GradingPoint grading : gradings) {
      for (double excess : grading.excess(waves.low(), waves.high())) {
        if (excess > 1.5) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the order at which Debye's estimate of a wave's coefficients gives so many digits. */
  private static int order(double phase, double digits) {
    if (!(phase < 100)) {
      return Integer.MAX_VALUE / 2;
    }
    int order = (int) phase + 1;
    while (phase > 0) {
      double cosh = order / phase;
      double sinh = Math.sqrt(cosh * cosh - 1);
      if (2 * order * (Math.log(cosh + sinh) - sinh / cosh) - 2 * Math.log(cosh)
          > digits * Math.log(10)) {
        break;
      }
      order++;
    }
    return order + 1;
  }

  /** Halves a patch along the axis on which a measure is largest. */
  private static List<Patch> split(Patch patch, double[] measures) {
    if (patch.cell() == Cell.TRIANGLE) {
      return PatchSplits.quarter(patch);
    }
    int axis = 0;
    for (int other = 1; other < measures.length; other++) {
      axis = measures[other] > 1.001 * measures[axis] ? other : axis;
    }
    List<Patch> halves = PatchSplits.across(patch, axis, 0.5);
    // These splits say nothing about singular ends.
    halves.get(0).gradingDepth()[axis] = Math.min(0, patch.gradingDepth()[axis]);
    halves.get(1).gradingDepth()[axis] = Math.max(0, patch.gradingDepth()[axis]);
    return halves;
  }

  /** Returns the patch with at least the orders for so many digits of states up to an energy. */
  private static Patch sized(Patch patch, Survey survey, double energy, double digits) {
    double turns = 0;
    for (Well well : survey.wells(energy)) {
      turns = Math.max(turns, well.turns(energy));
    }
    int angular =
        Math.min(
            Orders.highestAngular(patch),
            (int) Math.max(turns + 2, digits / Orders.ATOMIC_DIGITS + turns / 2 + 0.5));
    Resolution resolution = patch.resolution();
    return angular <= resolution.angular() && angular + RADIAL_LEAD <= resolution.order()
        ? patch
        : patch.at(
            resolution
                .withAngular(Math.max(angular, resolution.angular()))
                .withOrder(Math.max(angular + RADIAL_LEAD, resolution.order())));
  }

  /** The radial order exceeds the angular one by this much. */
  private static final int RADIAL_LEAD = 4;
}
