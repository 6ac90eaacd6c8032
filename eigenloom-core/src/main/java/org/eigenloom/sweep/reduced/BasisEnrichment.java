package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.List;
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
import org.eigenloom.problem.request.Request;
import org.jspecify.annotations.Nullable;

/**
 * Builds the basis of a stretch. At a few problems, the anchors, the whole matrices are solved for
 * twice the states wanted. That bounds what the basis can lack at the problems around them, see
 * {@link FormInequality}. Then the basis grows by the residuals of sample problems, as in
 * Davidson's method but for all of them at once, and is compressed to the POD of their modes.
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

  private static final int MOST_STEPS = 25;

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

  /** Prepares to train, with the eigenvalues of some nearby problem as a guess. */
  BasisEnrichment(
      ParametricPencil family, List<ParameterPoint> members, Request request, double[] guess) {
    this.family = family;
    this.members = members;
    this.request = request;
    tracked = tracked(request);
    floor = guess[0];
    spread = guess[guess.length - 1] - guess[0];
  }

  /** Returns the number of modes that are followed: those wanted, and the spare ones. */
  static int tracked(Request request) {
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

  /** Takes the first anchors, of which the first gives the metric; returns whether that worked. */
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
      norm = apart ? EnergyNorm.of(family, pencil, floor - spread / 20) : null;
      if (norm == null) {
        return false;
      }
      basis = new ReducedBasis(family, norm, Math.min(pencil.size(), capacity(request)), arena);
      Parallel.forEach(
          members.size(),
          each ->
              members.get(each).bounds =
                  FormInequality.between(
                      members.get(each).sample, members.get(points[0]).sample, norm().shift()));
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
    WantedPairs wanted =
        new WantedPairs(
            request.count(),
            tracked + 1 - request.count(),
            OptionalDouble.empty(),
            ANCHOR_ACCURACY * spread / (spread + Math.abs(floor)),
            request.seed(),
            null);
    try (Arena scratch = new Arena()) {
      BlockPencil pencil = family.pencil(point, scratch);
      Eigenpairs pairs =
          new ShiftSearch(floor, spread / 8)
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
    double next = pairs.values()[tracked] - 3 * pairs.errors()[tracked];
    Parallel.forEach(
        members.size(),
        each -> {
          ParameterPoint member = members.get(each);
          for (FormInequality bound :
              FormInequality.between(member.sample, members.get(point).sample, next)) {
            member.rest = Math.max(member.rest, bound.level());
          }
        });
  }

  /** Solves a problem on a projection, or returns null if that shows too few states. */
  @Nullable ReducedSolution attempt(ReducedPencil projection, int point, Arena scratch) {
    ParameterPoint member = members.get(point);
    if (member.bounds.isEmpty() || projection.size() < tracked) {
      return null;
    }
    double safe = member.bounds.stream().mapToDouble(FormInequality::level).max().orElseThrow();
    // A shift far below the eigenvalues would cost them digits.
    Eigenpairs pairs =
        projection.solve(
            family, point, Math.max(safe, norm().shift() - 3 * spread), tracked, scratch);
    pairs = pairs == null ? projection.solve(family, point, safe, tracked, scratch) : pairs;
    if (pairs == null || pairs.size() < tracked) {
      return null;
    }
    member.clearance = ReducedSolution.clearance(pairs.values(), request.count());
    return ReducedSolution.of(
        pairs,
        projection.residuals(family, point, pairs, scratch),
        member.bounds,
        member.rest,
        request);
  }

  /** Grows the basis until it resolves the given problems, as far as there is room. */
  void train(int[] points) {
    int[] active = points;
    for (int step = 1; active.length > 0; step++) {
      try (Arena scratch = new Arena()) {
        int[] tried = active;
        ReducedPencil whole = basis().projection();
        List<Optional<ReducedSolution>> solutions =
            Parallel.map(
                tried.length, each -> Optional.ofNullable(attempt(whole, tried[each], scratch)));
        List<Optional<Dense>> excess =
            solutions.stream()
                .map(
                    solution ->
                        solution
                            .map(own -> own.excess(MARGIN, scratch))
                            .filter(own -> own.columns() > 0))
                .toList();
        List<Dense> wanted = excess.stream().flatMap(Optional::stream).toList();
        boolean grown =
            step < MOST_STEPS
                && !wanted.isEmpty()
                && basis().extend(ReducedBasis.join(wanted, scratch), STEP_RANGE);
        IntStream.Builder next = IntStream.builder();
        for (int each = 0; each < tried.length; each++) {
          if (grown && excess.get(each).isPresent()) {
            next.add(tried[each]);
          } else {
            solutions
                .get(each)
                .ifPresent(solution -> snapshots.add(solution.snapshots(COMPRESSION, arena)));
          }
        }
        active = next.build().toArray();
      }
    }
  }

  /** Returns the POD of the modes of all problems that have been trained on. */
  ReducedPencil compress(Arena target) {
    ReducedPencil whole = basis().projection();
    try (Arena scratch = new Arena()) {
      return snapshots.isEmpty()
          ? whole
          : whole.restrict(
              ReducedBasis.compress(ReducedBasis.join(snapshots, scratch), whole.size(), scratch),
              target);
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
