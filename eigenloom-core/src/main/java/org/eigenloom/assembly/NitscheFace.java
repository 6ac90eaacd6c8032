package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.Rules;
import org.eigenloom.space.PatchFunctions;

/**
 * A face with Nitsche's terms: an interface, with its patches in order, or a weakly imposed wall.
 */
public record NitscheFace(List<PatchInterface.End> ends) {

  /** Finds the faces of some patches. */
  static List<NitscheFace> of(List<Patch> patches) {
    List<NitscheFace> faces = new ArrayList<>();
    for (PatchInterface pair : PatchInterface.find(patches)) {
      faces.add(new NitscheFace(List.of(pair.first(), pair.second())));
    }
    for (int index = 0; index < patches.size(); index++) {
      Patch patch = patches.get(index);
      for (int side = 0; side < patch.sides().size(); side++) {
        if (Element.isWeakWall(patch, side)) {
          faces.add(new NitscheFace(List.of(PatchInterface.End.whole(index, side, patch.cell()))));
        }
      }
    }
    return faces;
  }

  int first() {
    return ends.get(0).patch();
  }

  int last() {
    return ends.get(ends.size() - 1).patch();
  }

  /** Returns each end's part of the form, given the functions of every patch. */
  public List<NitscheTerms> parts(
      List<Element> elements, List<PatchFunctions> functions, Rules rules, Arena arena) {
    Rule rule =
        rules.face(
            elements.get(first()).patch(),
            ends.get(0),
            elements.get(last()).patch(),
            ends.get(ends.size() - 1));
    List<FaceTrace> traces = new ArrayList<>();
    double[] constants = new double[ends.size()];
    for (PatchInterface.End end : ends) {
      Element element = elements.get(end.patch());
      constants[traces.size()] = element.traceConstant();
      traces.add(
          FaceTrace.of(
              element.patch(),
              element.coefficients(),
              functions.get(end.patch()),
              end,
              rule,
              arena));
    }
    return NitscheTerms.of(traces, constants, arena);
  }
}
