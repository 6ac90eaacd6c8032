package org.eigenloom.sweep.reduced;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.MemoryBudget;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.adaptive.AdaptiveSolution;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.space.selection.PatchSpaces;
import org.eigenloom.sweep.PointLevels;
import org.eigenloom.sweep.branch.ModeSketch;
import org.eigenloom.sweep.branch.SampleLattice;
import org.jspecify.annotations.Nullable;

/**
 * Solves neighbouring problems on the patches of one solve and in one reduced basis of their
 * functions. A problem is answered only if its own estimates meet the tolerance and no state can
 * have been passed over. The rest are left to the caller.
 */
final class ReducedModel {
  /** The affine decomposition aims at this share of the tolerance, where rounding allows. */
  private static final double DEFECT_SHARE = 1e-4;

  private static final double ROUNDING = 4e-15;

  /** A problem whose coefficients it misses by more than this share of the tolerance is left. */
  private static final double MOST_DEFECT = 1e-2;

  /** With more terms than these, a problem costs as much as its own solve. */
  private static final int MOST_TERMS = 32;

  /** The factors, the anchors' solves and the basis itself take the memory of so many terms. */
  private static final int OVERHEAD_TERMS = 5;

  /** Beside the anchors, so many problems enrich the basis at first, and then before each pass. */
  private static final int[] SAMPLES = {4, 16};

  /** What so many passes have not served is better tried in a shorter run. */
  private static final int MOST_PASSES = 4;

  /** No anchor is added once more than these fail the gap test at their own parameter. */
  private static final int VAIN_ANCHORS = 2;

  /** So many results are worked out together before they are handed over. */
  private static final int BATCH = 16;

  private final AdaptiveSolution base;
  private final Request request;
  private final LayoutCompatibility compatibility;
  private final List<ParameterPoint> points;
  private final Map<Integer, Discretisation> assembled = new LinkedHashMap<>();

  /** What became of a problem in one pass: its levels, or else whether to try it again. */
  private record PointVerdict(@Nullable PointLevels levels, boolean again) {}

  /** What one pass works with; the sketches are those of the basis's functions on the lattice. */
  private record Pass(
      BasisEnrichment enrichment,
      ReducedPencil pencil,
      ReducedEstimate estimate,
      SampleLattice lattice,
      Dense sketches) {}

  /** Picks those problems, by index, that the patches of a solve may serve. */
  ReducedModel(AdaptiveSolution base, Map<Integer, Model> models, Request request) {
    this.base = base;
    this.request = request;
    compatibility = new LayoutCompatibility(base, request);
    points = ParameterSampling.of(base, compatibility, models);
  }

  /** Hands over the levels of the problems that are served. */
  void serve(BiConsumer<Integer, PointLevels> sink) {
    int most = Math.min(Math.min(MOST_TERMS, points.size() / 2 + 1), affordableTerms());
    if (points.size() < ReducedSweep.SHORTEST || most <= 0) {
      return;
    }
    AffineDecomposition affine = decompose(most);
    int[] open =
        IntStream.range(0, points.size())
            .filter(point -> affine.defects()[point] <= MOST_DEFECT * request.tolerance())
            .toArray();
    if (open.length <= affine.members().length) {
      return;
    }
    boolean steadyMass = points.stream().allMatch(point -> point.sample.hasDensityOf(center()));
    try (var family = new ParametricPencil(base, affine, steadyMass, request.seed());
        var enrichment = new BasisEnrichment(family, points, request, base)) {
      for (int point : affine.members()) {
        assembled.put(point, family.assemble(points.get(point).model));
      }
      // Nitsche's weights are not linear in the diffusion, so a problem between is measured too.
      if (!points.stream().allMatch(point -> point.sample.hasDiffusionOf(center()))) {
        int point = affine.remotest(open);
        assembled.put(point, family.assemble(points.get(point).model));
      }
      if (enrichment.start(affine.members())) {
        var lattice = SampleLattice.around(base.survey().model(), base.outcome().modes());
        IntStream fixed = assembled.keySet().stream().mapToInt(point -> point);
        enrichment.enrich(IntStream.concat(fixed, spread(open, SAMPLES[0])));
        for (int pass = 0; pass < MOST_PASSES && open.length > 0; pass++) {
          cover(enrichment, open);
          enrichment.enrich(spread(open, SAMPLES[1]));
          open = pass(family, enrichment, lattice, open, sink);
        }
      }
    }
  }

  /** The terms are as large as the samples, and are let go when this returns. */
  private AffineDecomposition decompose(int most) {
    double accuracy = Math.max(ROUNDING, DEFECT_SHARE * request.tolerance());
    double[] sizes = center().sizes(Vectors.largest(base.outcome().eigenvalues()));
    List<double[]> terms = Parallel.map(points, point -> point.sample.terms());
    return AffineDecomposition.of(terms, sizes, points.size() / 2, accuracy, most);
  }

  private CoefficientSample center() {
    return points.get(points.size() / 2).sample;
  }

  /** Each term keeps complex blocks for patches and interfaces, and images of the basis. */
  private int affordableTerms() {
    double entries = 0;
    for (Patch patch : base.patches()) {
      double size = PatchSpaces.of(patch).size();
      entries += size * ((3 + patch.dimension()) * size + 3 * BasisEnrichment.capacity(request));
    }
    return (int) (MemoryBudget.limit() / (2 * Double.BYTES * entries)) - OVERHEAD_TERMS;
  }

  /** Adds anchors among the problems at which a state could still come down unseen. */
  private void cover(BasisEnrichment enrichment, int[] open) {
    while (points.stream().filter(p -> p.anchor && !p.isCovered()).count() <= VAIN_ANCHORS) {
      int[] bare = Arrays.stream(open).filter(point -> points.get(point).needsAnchor()).toArray();
      if (bare.length == 0) {
        return;
      }
      int end = 0;
      while (end + 1 < bare.length && bare[end + 1] == bare[end] + 1) {
        end++;
      }
      enrichment.anchor(bare[end / 2]);
    }
  }

  /** Picks so many problems, evenly and off the ends. */
  private static IntStream spread(int[] open, int count) {
    return IntStream.range(0, count).map(i -> open[(int) (open.length * (i + 0.5) / count)]);
  }

  /** Tries the open problems, and returns those that are worth another try. */
  private int[] pass(
      ParametricPencil family,
      BasisEnrichment enrichment,
      SampleLattice lattice,
      int[] open,
      BiConsumer<Integer, PointLevels> sink) {
    try (Arena arena = new Arena()) {
      ReducedPencil pencil = enrichment.compress(arena);
      var estimate =
          new ReducedEstimate(family, enrichment.norm(), pencil.basis(), request.count(), arena);
      for (Map.Entry<Integer, Discretisation> entry : assembled.entrySet()) {
        ReducedSolution solution = enrichment.attempt(pencil, entry.getKey(), arena);
        if (solution == null) {
          return new int[0];
        }
        estimate.measure(entry.getValue(), solution.pairs(), arena);
      }
      Dense sketches = sketch(lattice, family.first(), pencil.basis(), arena);
      Pass pass = new Pass(enrichment, pencil, estimate, lattice, sketches);
      IntStream.Builder again = IntStream.builder();
      for (int first = 0; first < open.length; first += BATCH) {
        int[] batch = Arrays.copyOfRange(open, first, Math.min(open.length, first + BATCH));
        List<PointVerdict> verdicts = Parallel.map(batch.length, each -> judge(pass, batch[each]));
        for (int each = 0; each < batch.length; each++) {
          PointLevels levels = verdicts.get(each).levels();
          if (levels != null) {
            sink.accept(points.get(batch[each]).index, levels);
          } else if (verdicts.get(each).again()) {
            again.add(batch[each]);
          }
        }
      }
      return again.build().toArray();
    }
  }

  /** The pieces copy the basis to the heap, and are let go when this returns. */
  private Dense sketch(SampleLattice lattice, Discretisation system, Dense basis, Arena arena) {
    PatchModes functions = new PatchModes(PatchPiece.all(system, basis));
    return lattice.sample(base.survey().model(), functions, arena);
  }

  private PointVerdict judge(Pass pass, int index) {
    ParameterPoint point = points.get(index);
    try (Arena arena = new Arena()) {
      ReducedSolution solution = pass.enrichment.attempt(pass.pencil, index, arena);
      if (solution == null || !point.isCovered()) {
        return new PointVerdict(null, solution != null && point.needsAnchor());
      }
      double[] values = Arrays.copyOf(solution.pairs().values(), request.count());
      double[] allowed = Vectors.scaled(request.tolerance(), Request.scales(values));
      double stiffer = Math.max(1, 1 / FormInequality.ratio(center(), point.sample));
      double[] estimates = pass.estimate.estimates(point.model, solution, stiffer, index, arena);
      if (!IntStream.range(0, values.length).allMatch(i -> estimates[i] <= allowed[i])) {
        return new PointVerdict(null, !solution.isResolved());
      }
      Completeness completeness =
          compatibility.resolves(point.model, point.survey, values[values.length - 1]);
      if (completeness == null) {
        return new PointVerdict(null, false);
      }
      Dense modes = solution.pairs().vectors().columnBlock(0, request.count());
      ModeSketch sketch = ModeSketch.of(pass.lattice, pass.sketches.times(modes, arena));
      String warnings = PointLevels.message(point.survey.warnings(), completeness);
      return new PointVerdict(
          new PointLevels(values, estimates, true, true, warnings, sketch), false);
    }
  }
}
