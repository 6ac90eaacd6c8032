package org.eigenloom.sweep.reduced;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.adaptive.AdaptiveSolution;
import org.eigenloom.solve.adaptive.ResourceLimits;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.space.selection.PatchSpaces;
import org.eigenloom.sweep.PointLevels;
import org.eigenloom.sweep.branch.ModeSketch;
import org.eigenloom.sweep.branch.SampleLattice;
import org.jspecify.annotations.Nullable;

/**
 * Solves neighbouring problems on the patches of one solve and in one small subspace of their
 * functions. A problem is answered only if its own estimates meet the tolerance and no state can
 * have been passed over. The rest are left to the caller.
 */
final class ReducedModel {
  /** The coefficients are reproduced to this share of the tolerance, where rounding allows. */
  private static final double DEFECT_SHARE = 1e-4;

  private static final double ROUNDING = 4e-15;
  private static final int MOST_MEMBERS = 32;

  /** The first training takes so many problems, evenly spread, beside the anchors. */
  private static final int SAMPLES = 4;

  private static final int MOST_PASSES = 4;

  /** When more anchors than these do not even vouch for themselves, no further one is tried. */
  private static final int VAIN_ANCHORS = 2;

  /** So many results are worked out together before they are handed over. */
  private static final int BATCH = 16;

  private final AdaptiveSolution base;
  private final Request request;
  private final LayoutCompatibility compatibility;
  private final List<ParameterPoint> members;
  private final AffineDecomposition affine;
  private final Map<Integer, Discretisation> assembled = new LinkedHashMap<>();
  private final int middle;

  /** What became of a problem in one pass: its levels, or else whether to try it again. */
  private record Verdict(@Nullable PointLevels levels, boolean again) {}

  private ReducedModel(
      AdaptiveSolution base,
      Request request,
      LayoutCompatibility compatibility,
      List<ParameterPoint> members,
      int rank) {
    this.base = base;
    this.request = request;
    this.compatibility = compatibility;
    this.members = members;
    middle = members.size() / 2;
    double[] known = base.outcome().eigenvalues();
    double energy = Math.max(Math.abs(known[0]), Math.abs(known[known.length - 1]));
    affine =
        AffineDecomposition.of(
            Parallel.map(members.size(), point -> members.get(point).sample.terms()),
            members.get(middle).sample.sizes(energy),
            middle,
            Math.max(ROUNDING, DEFECT_SHARE * request.tolerance()),
            rank);
  }

  /** Hands over the levels of those problems, by index, that the patches of a solve can serve. */
  static void serve(
      AdaptiveSolution base,
      Map<Integer, Model> models,
      Request request,
      BiConsumer<Integer, PointLevels> sink) {
    LayoutCompatibility compatibility = new LayoutCompatibility(base, request);
    List<ParameterPoint> members = ParameterSampling.of(base, compatibility, models);
    int rank = Math.min(Math.min(MOST_MEMBERS, members.size() / 2 + 1), affordable(base, request));
    if (members.size() >= ReducedSweep.SHORTEST && rank > 0) {
      new ReducedModel(base, request, compatibility, members, rank).run(sink);
    }
  }

  /** Returns for how many members there is memory, each with its matrices and its images. */
  private static int affordable(AdaptiveSolution base, Request request) {
    double size = 0;
    double entries = 0;
    for (Patch patch : base.patches()) {
      int own = PatchSpaces.of(patch).size();
      size += own;
      entries += (3.0 + patch.dimension()) * own * own;
    }
    double each = 2.0 * Double.BYTES * (entries + 3 * size * BasisEnrichment.capacity(request));
    return (int) (ResourceLimits.memory() / each) - 5;
  }

  private void run(BiConsumer<Integer, PointLevels> sink) {
    int[] open =
        IntStream.range(0, members.size())
            .filter(point -> affine.defects()[point] <= request.tolerance() / 100)
            .toArray();
    if (open.length <= affine.members().length) {
      return;
    }
    CoefficientSample center = members.get(middle).sample;
    try (ParametricPencil family =
            new ParametricPencil(
                base,
                affine,
                members.stream().allMatch(member -> member.sample.hasDensityOf(center)),
                request.seed());
        BasisEnrichment enrichment = new BasisEnrichment(family, members, request, guess())) {
      for (int point : affine.members()) {
        assembled.put(point, family.assemble(members.get(point).model));
      }
      // Nitsche's weights are not linear in the diffusion, so a problem between is audited too.
      if (!members.stream().allMatch(member -> member.sample.hasDiffusionOf(center))) {
        int point = remotest(open);
        assembled.put(point, family.assemble(members.get(point).model));
      }
      if (enrichment.start(affine.members())) {
        SampleLattice lattice = SampleLattice.around(base.survey().model(), base.outcome().modes());
        int[] fixed = assembled.keySet().stream().mapToInt(point -> point).toArray();
        enrichment.train(
            IntStream.concat(Arrays.stream(fixed), Arrays.stream(spread(open, SAMPLES)))
                .distinct()
                .toArray());
        for (int pass = 0; pass < MOST_PASSES && open.length > 0; pass++) {
          cover(enrichment, open);
          enrichment.train(spread(open, 4 * SAMPLES));
          open = pass(family, enrichment, lattice, open, sink);
        }
      }
    }
  }

  private double[] guess() {
    double[] known = base.outcome().eigenvalues();
    double above =
        base.survey().energies().highest(BasisEnrichment.tracked(request), OptionalDouble.empty());
    return new double[] {known[0], Math.max(above, known[0] + 0.1 * Math.abs(known[0]))};
  }

  private int remotest(int[] open) {
    return Collections.max(
        Arrays.stream(open).boxed().toList(),
        Comparator.comparingInt(
            point ->
                Arrays.stream(affine.members())
                    .map(member -> Math.abs(member - point))
                    .min()
                    .orElseThrow()));
  }

  /** Adds anchors among the problems at which a state could still come down unseen. */
  private void cover(BasisEnrichment enrichment, int[] open) {
    while (true) {
      int[] bare =
          Arrays.stream(open)
              .filter(point -> !members.get(point).isCovered() && !members.get(point).anchor)
              .toArray();
      if (bare.length == 0
          || members.stream().filter(member -> member.anchor && !member.isCovered()).count()
              > VAIN_ANCHORS) {
        return;
      }
      int end = 0;
      while (end + 1 < bare.length && bare[end + 1] == bare[end] + 1) {
        end++;
      }
      enrichment.anchor(bare[end / 2]);
    }
  }

  /** Picks so many problems at most, evenly and off the ends. */
  private static int[] spread(int[] open, int count) {
    return IntStream.range(0, count)
        .map(i -> open[(int) (open.length * (i + 0.5) / count)])
        .distinct()
        .toArray();
  }

  /** Tries the open problems, and returns those that are worth another try. */
  private int[] pass(
      ParametricPencil family,
      BasisEnrichment enrichment,
      SampleLattice lattice,
      int[] open,
      BiConsumer<Integer, PointLevels> sink) {
    try (Arena arena = new Arena()) {
      ReducedPencil projection = enrichment.compress(arena);
      ReducedEstimate estimate =
          new ReducedEstimate(
              family.first(),
              enrichment.norm(),
              projection.basis(),
              base.layout().exterior(),
              request.count(),
              arena);
      for (Map.Entry<Integer, Discretisation> entry : assembled.entrySet()) {
        ReducedSolution solution = enrichment.attempt(projection, entry.getKey(), arena);
        if (solution == null) {
          return new int[0];
        }
        estimate.measure(entry.getValue(), solution.pairs(), arena);
      }
      Dense sketches =
          lattice.sample(
              base.survey().model(),
              new PatchModes(PatchPiece.all(family.first(), projection.basis())),
              arena);
      IntStream.Builder again = IntStream.builder();
      for (int first = 0; first < open.length; first += BATCH) {
        int[] batch = Arrays.copyOfRange(open, first, Math.min(open.length, first + BATCH));
        List<Verdict> verdicts =
            Parallel.map(
                batch.length,
                each -> {
                  try (Arena scratch = new Arena()) {
                    ReducedSolution solution = enrichment.attempt(projection, batch[each], scratch);
                    return solution == null
                        ? new Verdict(null, false)
                        : judge(
                            batch[each],
                            solution,
                            estimate,
                            () ->
                                ModeSketch.of(
                                    lattice,
                                    sketches.times(
                                        solution.pairs().vectors().columnBlock(0, request.count()),
                                        scratch)),
                            scratch);
                  }
                });
        for (int each = 0; each < batch.length; each++) {
          PointLevels levels = verdicts.get(each).levels();
          if (levels != null) {
            sink.accept(members.get(batch[each]).index, levels);
          } else if (verdicts.get(each).again()) {
            again.add(batch[each]);
          }
        }
      }
      return again.build().toArray();
    }
  }

  private Verdict judge(
      int point,
      ReducedSolution solution,
      ReducedEstimate estimate,
      Supplier<ModeSketch> sketch,
      Arena arena) {
    ParameterPoint member = members.get(point);
    if (!member.isCovered()) {
      return new Verdict(null, !member.anchor);
    }
    double[] values = Arrays.copyOf(solution.pairs().values(), request.count());
    double[] scales = Request.scales(values);
    double stiffer =
        Math.max(1, 1 / FormInequality.ratio(members.get(middle).sample, member.sample));
    double[] estimates = estimate.estimates(member.model, solution, stiffer, affine, point, arena);
    if (!IntStream.range(0, values.length)
        .allMatch(i -> estimates[i] <= request.tolerance() * scales[i])) {
      return new Verdict(null, !solution.isResolved());
    }
    if (!compatibility.resolves(member.survey, values[values.length - 1])) {
      return new Verdict(null, false);
    }
    return new Verdict(
        new PointLevels(
            values,
            estimates,
            true,
            true,
            String.join(" ", member.survey.warnings()),
            sketch.get()),
        false);
  }
}
