package org.eigenloom.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.eigenloom.basis.CellBasis;
import org.eigenloom.model.Extent;
import org.eigenloom.patch.Cell;
import org.eigenloom.patch.Level;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Side;
import org.eigenloom.patch.Small;
import org.eigenloom.patch.Spherical;
import org.eigenloom.patch.Splits;
import org.eigenloom.survey.Survey;

/**
 * Gives patches the order that waves up to an energy need for a tolerance, and splits those for
 * which no order is enough. It never lowers an order. A good guess saves rounds of refinement; the
 * guarantee is that every place where a state could live is resolved well enough to show it.
 */
public final class Sizing {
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
  private final List<Anchor> anchors;
  private final boolean interior;
  private boolean first;
  private boolean blind;
  private int angular;
  private int azimuthal;

  /** Prepares to size patches for the lowest states of a problem. */
  public Sizing(Survey survey, double energy, double tolerance) {
    this(survey, energy, tolerance, false);
  }

  /**
   * Prepares to size patches of a problem.
   *
   * @param interior whether the states wanted lie inside the spectrum, and not at its bottom
   */
  public Sizing(Survey survey, double energy, double tolerance, boolean interior) {
    this.interior = interior;
    this.survey = survey;
    this.energy = energy;
    this.tolerance = Math.max(tolerance, 1e-14);
    this.anchors = Anchor.of(survey, energy, survey.features());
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
      Level level = patch.level();
      boolean enough = level.angular() >= angular && level.azimuthal() >= azimuthal;
      common.add(
          enough
              ? patch
              : patch.at(
                  level
                      .withAngular(Math.max(level.angular(), angular))
                      .withAzimuthal(Math.max(level.azimuthal(), azimuthal))));
    }
    return common;
  }

  private void addResolved(Patch patch, int halvings, Deque<Patch> patches) {
    if (halvings == 0 || !Blindness.isFinelyVaried(patch, survey.model().coefficients())) {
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
      Level level = patch.level();
      if (level.order() < Orders.highest(patch.cell(), patches.size()) || patch.isMolecular()) {
        larger.add(patch.at(level.withOrder(level.order() + 2)));
      } else {
        double[] all = new double[patch.cell().isRound() ? 1 : patch.cell().dimension()];
        Arrays.fill(all, 1);
        larger.addAll(split(patch, all));
      }
    }
    return larger;
  }

  private List<Patch> fit(Patch patch, int patches) {
    Cell cell = patch.cell();
    if (patch.isMolecular()) {
      return List.of(Atoms.sized(patch, survey, energy, -Math.log10(tolerance)));
    }
    Waves waves = Waves.of(patch, survey, energy);
    if (!cell.isRound() && first && isCrowded(waves)) {
      return split(patch, waves.lengths());
    }
    if (first
        && patch.level().extraPoints() < MOST_EXTRA_POINTS
        && Blindness.affects(patch, survey.model().material(patch.material()))) {
      return cell.isRound()
          ? fit(
              patch.at(patch.level().withExtraPoints(2 * patch.level().extraPoints() + 8)), patches)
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
    Level level = patch.level();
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
        order <= level.order() ? patch : patch.at(level.withOrder(Orders.atLeast(order))));
  }

  /** Returns the angular order at which a ball sees the wells and features off its centre. */
  private int spots(Patch shell) {
    double most = 0;
    if (survey.model().extent() instanceof Extent.Ball
        && shell.placement().chart() instanceof Spherical chart) {
      for (Anchor anchor : anchors) {
        double off = Small.distance(anchor.position(), chart.center());
        double size = Math.min(anchor.sizes()[0], Math.min(anchor.sizes()[1], anchor.sizes()[2]));
        boolean inside = survey.terrain().contains(anchor.position());
        if (inside && off > size && !survey.isOnRing(chart.center(), anchor.position())) {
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

  private boolean isCrowded(Waves waves) {
    for (Anchor anchor : anchors) {
      for (double excess : anchor.excess(waves.low(), waves.high())) {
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
      return Splits.quarter(patch);
    }
    int axis = 0;
    for (int other = 1; other < measures.length; other++) {
      axis = measures[other] > 1.001 * measures[axis] ? other : axis;
    }
    List<Patch> halves = Splits.across(patch, axis, 0.5);
    // These splits say nothing about singular ends.
    halves.get(0).lean()[axis] = Math.min(0, patch.lean()[axis]);
    halves.get(1).lean()[axis] = Math.max(0, patch.lean()[axis]);
    return halves;
  }
}
