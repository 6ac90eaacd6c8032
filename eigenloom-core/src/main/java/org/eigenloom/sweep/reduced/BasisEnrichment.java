package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.PencilSolver;
import org.eigenloom.algebra.ShiftSearch;
import org.eigenloom.algebra.WantedPairs;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.adaptive.AdaptiveSolution;
import org.jspecify.annotations.Nullable;

/**
 * Builds the reduced basis of a run, greedily. At a few problems, the anchors, the whole matrices
 * are solved for twice the states wanted. That bounds what the basis can lack at the problems
 * around them, see {@link FormInequality}. Then the basis grows by the residuals of sample
 * problems, as in Davidson's method but for all of them at once, and is compressed to the POD of
 * their modes.
 */
final class BasisEnrichment implements AutoCloseable {
  /** Rougher modes would fill the basis with directions that only correct them. */
  private static final double ANCHOR_ACCURACY = 1e-8;

  /** An anchor's mode is in the basis once this share of its energy is all that is missing. */
  private static final double HELD = 1e-4;

  /** Sample problems are resolved to this share of the target, for the sake of those between. */
  private static final double MARGIN = 0.3;

  /** The compression may cost this share of the target. */
  private static final double COMPRESSION = 0.2;

  /** One step takes the residuals' directions down to this share of the longest, squared. */
  private static final double STEP_RANGE = 1e-4;

  /** Spare levels within this share of the spread, as in a Landau level, leave no gap to use. */
  private static final double CROWDED = 1e-3;

  /** Residuals that so many steps have not brought down are at the level of rounding. */
  private static final int MOST_STEPS = 25;

  /**
   * Shifts lie this share of the levels' spread below them: in the anchors' solves, and the norm.
   */
  private static final double[] SHIFT_SHARE = {0.125, 0.05};

  /** A shift more than so many spreads below the eigenvalues would cost them digits. */
  private static final double FURTHEST_SHIFT = 3;

  private final Arena arena = new Arena();
  private final List<Dense> snapshots = new ArrayList<>();
  private final ParametricPencil family;
  private final List<ParameterPoint> members;
  private final Request request;
  private final int tracked;
  private @Nullable EnergyNorm norm;
  private @Nullable ReducedBasis basis;
  private double floor;
  private double spread;

  /** Starts from the spectrum of a nearby problem; its spread is at least a tenth of its floor. */
  BasisEnrichment(
      ParametricPencil family,
      List<ParameterPoint> members,
      Request request,
      AdaptiveSolution nearby) {
    this.family = family;
    this.members = members;
    this.request = request;
    tracked = tracked(request);
    floor = nearby.outcome().eigenvalues()[0];
    double top = nearby.survey().energies().highest(tracked, OptionalDouble.empty());
    spread = Math.max(top - floor, Math.abs(floor) / 10);
  }

  /** Returns the number of modes that are followed: those wanted, and the spare ones. */
  private static int tracked(Request request) {
    return request.count() + Math.max(5, Math.min(request.count(), 8 + request.count() / 3));
  }

  /** Returns the most functions in the basis. */
  static int capacity(Request request) {
    return 100 + 16 * tracked(request);
  }

  EnergyNorm norm() {
    return Objects.requireNonNull(norm);
  }

  private ReducedBasis basis() {
    return Objects.requireNonNull(basis);
  }

  /** Takes the first anchors, of which the first gives the norm; returns whether that worked. */
  boolean start(int[] points) {
    BlockPencil pencil = family.pencil(points[0], arena);
    if (pencil.size() <= tracked) {
      return false;
    }
    try (Arena scratch = new Arena()) {
      List<Optional<Eigenpairs>> solved =
          Parallel.map(points.length, each -> whole(points[each], scratch));
      if (solved.get(0).isEmpty()) {
        return false;
      }
      double[] values = solved.get(0).orElseThrow().values();
      floor = values[0];
      spread = values[tracked] - floor;
      boolean apart = values[tracked] - values[request.count() - 1] > CROWDED * spread;
      norm = apart ? EnergyNorm.of(family, pencil, floor - SHIFT_SHARE[1] * spread) : null;
      if (norm == null) {
        return false;
      }
      basis = new ReducedBasis(family, norm, Math.min(pencil.size(), capacity(request)), arena);
      CoefficientSample center = members.get(points[0]).sample;
      Parallel.forEach(members.size(), each -> members.get(each).compare(center, norm().shift()));
      for (int each = 0; each < points.length; each++) {
        adopt(points[each], solved.get(each), scratch);
      }
      return true;
    }
  }

  /** Makes a problem an anchor. */
  void anchor(int point) {
    try (Arena scratch = new Arena()) {
      adopt(point, basis().isFull() ? Optional.empty() : whole(point, scratch), scratch);
    }
  }

  private Optional<Eigenpairs> whole(int point, Arena target) {
    int guards = tracked + 1 - request.count();
    double accuracy = ANCHOR_ACCURACY * spread / (spread + Math.abs(floor));
    var wanted =
        new WantedPairs(
            request.count(), guards, OptionalDouble.empty(), accuracy, request.seed(), null);
    try (Arena scratch = new Arena()) {
      BlockPencil pencil = family.pencil(point, scratch);
      Eigenpairs pairs =
          new ShiftSearch(floor, SHIFT_SHARE[0] * spread)
              .search(shift -> PencilSolver.solve(pencil, family.order(), shift, wanted, target));
      return Optional.ofNullable(pairs).filter(found -> found.size() > tracked);
    }
  }

  /** An anchor bounds the others only if the basis has had room for its modes. */
  private void adopt(int point, Optional<Eigenpairs> solved, Arena scratch) {
    members.get(point).anchor = true;
    if (solved.isEmpty()) {
      return;
    }
    Eigenpairs pairs = solved.orElseThrow();
    Dense modes = norm().coordinates(pairs.vectors().columnBlock(0, tracked), scratch);
    modes.scaleColumns(Vectors.inverseRoots(Vectors.scaled(HELD, modes.dots(modes))));
    basis().extend(modes, 0);
    if (basis().isFull()) {
      return;
    }
    double next =
        pairs.values()[tracked] - EigenvalueEstimates.ITERATION_SAFETY * pairs.errors()[tracked];
    Parallel.forEach(members.size(), each -> members.get(each).cover(members.get(point), next));
  }

  /** Solves a problem on a projection, or returns null if that shows too few states. */
  @Nullable ReducedSolution attempt(ReducedPencil projection, int point, Arena scratch) {
    ParameterPoint member = members.get(point);
    if (member.bounds.isEmpty() || projection.size() < tracked) {
      return null;
    }
    double safe = member.bounds.stream().mapToDouble(FormInequality::level).max().orElseThrow();
    double near = Math.max(safe, norm().shift() - FURTHEST_SHIFT * spread);
    Eigenpairs pairs = projection.solve(family, point, near, tracked, scratch);
    pairs = pairs == null ? projection.solve(family, point, safe, tracked, scratch) : pairs;
    if (pairs == null || pairs.size() < tracked) {
      return null;
    }
    member.clearance = ReducedSolution.clearance(pairs.values(), request.count());
    Dense residuals = projection.residuals(family, point, pairs, scratch);
    return ReducedSolution.of(pairs, residuals, member, request);
  }

  /** Grows the basis until it resolves the given problems, as far as there is room. */
  void enrich(IntStream points) {
    List<Integer> active = points.distinct().boxed().toList();
    for (int step = 1; !active.isEmpty(); step++) {
      try (Arena scratch = new Arena()) {
        ReducedPencil whole = basis().projection();
        var solved =
            Parallel.map(active, point -> Optional.ofNullable(attempt(whole, point, scratch)));
        Map<Integer, Dense> lacking = new LinkedHashMap<>();
        for (int each = 0; each < active.size(); each++) {
          int point = active.get(each);
          solved.get(each).ifPresent(own -> lacking.put(point, own.excess(MARGIN, scratch)));
        }
        lacking.values().removeIf(excess -> excess.columns() == 0);
        if (step >= MOST_STEPS
            || lacking.isEmpty()
            || !basis()
                .extend(ReducedBasis.join(List.copyOf(lacking.values()), scratch), STEP_RANGE)) {
          lacking.clear();
        }
        for (int each = 0; each < active.size(); each++) {
          if (!lacking.containsKey(active.get(each))) {
            solved.get(each).ifPresent(own -> snapshots.add(own.snapshots(COMPRESSION, arena)));
          }
        }
        active = List.copyOf(lacking.keySet());
      }
    }
  }

  /** Returns the POD of the modes of all problems that have enriched the basis. */
  ReducedPencil compress(Arena target) {
    ReducedPencil whole = basis().projection();
    if (snapshots.isEmpty()) {
      return whole;
    }
    try (Arena scratch = new Arena()) {
      Dense all = ReducedBasis.join(snapshots, scratch);
      return whole.restrict(ReducedBasis.compress(all, whole.size(), scratch), target);
    }
  }

  @Override
  public void close() {
    if (norm != null) {
      norm.close();
    }
    arena.close();
  }
}
