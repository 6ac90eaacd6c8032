package org.eigenloom.sweep.reduced;

import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.problem.model.Model;

/** One problem of a run, with what has been learned about it. */
final class ParameterPoint {
  /** Its place in the sweep. */
  final int index;

  /** The problem, restated for the patches. */
  final Model model;

  final Survey survey;
  final CoefficientSample sample;

  /** Its inequalities with the norm. */
  List<FormInequality> bounds = List.of();

  /** A level below all states that the anchors have not shown. */
  double unseen = Double.NEGATIVE_INFINITY;

  /** The level that this must reach, as far as the eigenvalues are known. */
  double clearance = Double.NEGATIVE_INFINITY;

  /** Whether its whole matrices have been solved. */
  boolean anchor;

  ParameterPoint(int index, Model model, Survey survey, CoefficientSample sample) {
    this.index = index;
    this.model = model;
    this.survey = survey;
    this.sample = sample;
  }

  /** Returns whether no state can have come down unseen among those wanted. */
  boolean isCovered() {
    return unseen >= clearance;
  }

  /** Returns whether a full solve here would help. */
  boolean needsAnchor() {
    return !isCovered() && !anchor;
  }

  /** Finds its inequalities with the norm, which is the energy of a problem at a shift. */
  void compare(CoefficientSample center, double shift) {
    bounds = FormInequality.between(sample, center, shift);
  }

  /** Learns from an anchor whose states below a level are all in the basis. */
  void cover(ParameterPoint other, double level) {
    for (FormInequality bound : FormInequality.between(sample, other.sample, level)) {
      unseen = Math.max(unseen, bound.level());
    }
  }
}
