package org.eigenloom.galerkin;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.linalg.Arena;
import org.eigenloom.patch.Joint;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Rules;
import org.eigenloom.quadrature.Rule;

/** A face with Nitsche's terms: a joint, with its patches in order, or a weakly imposed wall. */
record Face(List<Joint.End> ends) {

  /** Finds the faces of some patches. */
  static List<Face> of(List<Patch> patches) {
    List<Face> faces = new ArrayList<>();
    for (Joint joint : Joint.find(patches)) {
      faces.add(new Face(List.of(joint.first(), joint.second())));
    }
    for (int index = 0; index < patches.size(); index++) {
      Patch patch = patches.get(index);
      for (int side = 0; side < patch.sides().size(); side++) {
        if (Element.isWeakWall(patch, side)) {
          faces.add(new Face(List.of(Joint.End.whole(index, side, patch.cell()))));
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
  List<Nitsche> parts(List<Element> elements, List<Functions> functions, Rules rules, Arena arena) {
    Rule rule =
        rules.face(
            elements.get(first()).patch(),
            ends.get(0),
            elements.get(last()).patch(),
            ends.get(ends.size() - 1));
    List<Trace> traces = new ArrayList<>();
    double[] constants = new double[ends.size()];
    for (Joint.End end : ends) {
      Element element = elements.get(end.patch());
      constants[traces.size()] = element.traceConstant();
      traces.add(
          Trace.of(
              element.patch(),
              element.coefficients(),
              functions.get(end.patch()),
              end,
              rule,
              arena));
    }
    return Nitsche.of(traces, constants, arena);
  }
}
