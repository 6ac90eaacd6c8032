package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.PatchSpace;

/**
 * A face with Nitsche's terms: an interface, with its patches in order, or a weakly imposed wall.
 */
public record NitscheFace(List<PatchInterface.End> ends) {

  /** Finds the faces of some patches. */
  static List<NitscheFace> of(List<Patch> patches, List<PatchInterface> interfaces) {
    List<NitscheFace> faces = new ArrayList<>();
    for (PatchInterface pair : interfaces) {
      faces.add(new NitscheFace(List.of(pair.first(), pair.second())));
    }
    for (int index = 0; index < patches.size(); index++) {
      Patch patch = patches.get(index);
      for (int side = 0; side < patch.sides().size(); side++) {
        if (isWeakWall(patch, side)) {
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
    PatchSpace space = elements.get(first()).space();
    Rule rule =
        space.face(fineness, ends.get(0), elements.get(last()).patch(), ends.get(ends.size() - 1));
    List<FaceTrace> traces = new ArrayList<>();
    double[] constants = new double[ends.size()];
    for (PatchInterface.End end : ends) {
      Element element = elements.get(end.patch());
      constants[traces.size()] = element.traceConstant();
      traces.add(
          FaceTrace.of(
              element.patch(), element.operator(), functions.get(end.patch()), end, rule, arena));
    }
    return NitscheTerms.of(traces, constants, arena);
  }

  /** Adds, on the finer rule, the face's form of some functions that live on all patches. */
  public void addTo(Dense form, List<Element> elements, List<PatchFunctions> functions) {
    try (Arena arena = new Arena()) {
      List<NitscheTerms> parts = parts(elements, functions, Fineness.CHECK, arena);
      NitscheTerms sum = parts.get(0);
      if (parts.size() == 2) {
        sum.jump().add(1, parts.get(1).jump());
        sum.numericalFlux().add(1, parts.get(1).numericalFlux());
      }
      sum.addTo(form, sum);
    }
  }
}
