package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.symmetry.SymmetryClass;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchBasis;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.PatchSpace;

/**
 * A face with Nitsche's terms: an interface, with its patches in order, or a weakly imposed wall.
 */
public record NitscheFace(List<PatchInterface.End> ends) {

  /** A change of gauge adds so many points at most; no order could follow a faster one. */
  private static final int MOST_GAUGE_POINTS = 48;

  /**
   * Finds the faces of some patches for a class of modes.
   *
   * @param rotated whether the interfaces' phases count rotations
   */
  static List<NitscheFace> of(
      List<Patch> patches, List<PatchInterface> interfaces, SymmetryClass modes, boolean rotated) {
    List<NitscheFace> faces = new ArrayList<>();
    for (PatchInterface pair : interfaces) {
      double factor = rotated ? modes.angle() : 1;
      faces.add(
          new NitscheFace(
              List.of(pair.first().withPhaseTimes(factor), pair.second().withPhaseTimes(factor))));
    }
    for (int index = 0; index < patches.size(); index++) {
      Patch patch = patches.get(index);
      for (int side = 0; side < patch.sides().size(); side++) {
        if (isWeakWall(patch, side)
            || (patch.sides().get(side) instanceof Side.Mirror mirror
                && modes.isOdd(mirror.number()))) {
          faces.add(new NitscheFace(List.of(PatchInterface.End.whole(index, side, patch.cell()))));
        }
      }
    }
    return faces;
  }

  /** Returns whether a side is a Dirichlet wall on which the functions need not vanish. */
  static boolean isWeakWall(Patch patch, int side) {
    return patch.sides().get(side).isDirichlet() && patch.exponents()[side] == 0;
  }

  int first() {
    return ends.get(0).patch();
  }

  int last() {
    return ends.get(ends.size() - 1).patch();
  }

  /** Returns each end's part of the form, given the functions of every patch. */
  List<NitscheTerms> parts(
      List<Element> elements, List<PatchFunctions> functions, Fineness fineness, Arena arena) {
    try (Arena scratch = new Arena()) {
      return NitscheTerms.of(
          traces(elements, functions, fineness, scratch), constants(elements), arena);
    }
  }

  /** Returns a key that is the same for as long as the face's terms are. */
  Object key(List<Element> elements) {
    List<Object> key = new ArrayList<>();
    for (PatchInterface.End end : ends) {
      key.add(KeptParts.identity(elements.get(end.patch())));
      key.add(end.side());
      key.add(end.phase() + 0.0);
    }
    return key;
  }

  /**
   * Adds the terms between one patch's own functions, given the ends' parts, to an upper triangle.
   */
  void addOwnTerms(Dense block, int patch, List<NitscheTerms> parts) {
    for (int end = 0; end < ends.size(); end++) {
      if (ends.get(end).patch() == patch) {
        parts.get(end).addTo(block);
      }
    }
    if (ends.size() == 2 && first() == last()) {
      block.gemm(-1, parts.get(0).trace(), Op.T, parts.get(1).trace(), Op.N, 1);
      block.gemm(-1, parts.get(1).trace(), Op.T, parts.get(0).trace(), Op.N, 1);
    }
  }

  /** Returns the trace constant of each end. */
  double[] constants(List<Element> elements) {
    double[] constants = new double[ends.size()];
    for (int end = 0; end < constants.length; end++) {
      constants[end] = elements.get(ends.get(end).patch()).traceConstant();
    }
    return constants;
  }

  /** Returns the functions of each end's patch, at the same points of the face. */
  public List<FaceTrace> traces(
      List<Element> elements, List<PatchFunctions> functions, Fineness fineness, Arena arena) {
    PatchSpace space = elements.get(first()).space();
    Patch other = elements.get(last()).patch();
    PatchInterface.End opposite = ends.get(ends.size() - 1);
    Rule rule = space.face(fineness, ends.get(0), other, opposite);
    boolean gauged =
        ends.size() == 2
            && ends.stream().anyMatch(end -> !elements.get(end.patch()).basis().gauge().isStated());
    if (gauged) {
      // Products across the face oscillate with the change of gauge: a point for every two radians.
      var range = Arrays.stream(gaugeChange(elements, rule)).summaryStatistics();
      Resolution now = other.resolution();
      int more = (int) Math.min(MOST_GAUGE_POINTS, (range.getMax() - range.getMin()) / 2);
      rule =
          space.face(
              fineness,
              ends.get(0),
              other.at(now.withExtraPoints(now.extraPoints() + more)),
              opposite);
    }
    List<FaceTrace> traces = new ArrayList<>();
    for (PatchInterface.End end : ends) {
      Element element = elements.get(end.patch());

      traces.add(
          FaceTrace.of(
              element.patch(), element.operator(), functions.get(end.patch()), end, rule, arena));
    }
    if (!space.patch().sides().get(ends.get(0).side()).isDirichlet()
        && fineness == Fineness.SOLVE) {
      for (int end = 0; end < ends.size(); end++) {
        traces.get(end).requireConducting(elements.get(ends.get(end).patch()).operator());
      }
    }
    if (gauged) {
      traces.set(1, traces.get(1).turned(gaugeChange(elements, rule), arena));
    }
    return traces;
  }

  /** Returns the phases that take the second patch's functions to the first one's gauge. */
  private double[] gaugeChange(List<Element> elements, Rule rule) {
    double[][] phases = new double[2][];
    for (int i = 0; i < 2; i++) {
      PatchInterface.End end = ends.get(i);
      PatchBasis basis = elements.get(end.patch()).basis();
      Placement placement = basis.placement();
      Frame frame =
          placement.frame(placement.cell().onSide(end.side(), FaceTrace.parameters(end, rule)));
      phases[i] = basis.gauge().phases(placement, frame);
    }
    return Vectors.step(phases[1], -1, phases[0]);
  }

  /** Adds, on the finer rule, the form of some functions on all patches to an upper triangle. */
  public void addTo(Dense form, List<Element> elements, List<PatchFunctions> functions) {
    try (Arena arena = new Arena()) {
      List<NitscheTerms> parts = parts(elements, functions, Fineness.CHECK, arena);
      form.addGram(1, NitscheTerms.jump(parts));
      for (NitscheTerms part : parts) {
        form.addGram(-1, part.flux());
      }
    }
  }
}
