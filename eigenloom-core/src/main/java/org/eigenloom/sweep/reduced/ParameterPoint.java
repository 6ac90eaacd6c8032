package org.eigenloom.sweep.reduced;

import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.problem.model.Model;

/** One problem of a stretch, with what has been learned about it. */
final class ParameterPoint {
  /** Its place in the sweep. */
  final int index;

  /** The problem, restated for the patches. */
  final Model model;

  final Survey survey;
  final CoefficientSample sample;

  /** Its inequalities with the metric. */
  List<FormInequality> bounds = List.of();

  /** A level below all states that the anchors have not shown. */
  double rest = Double.NEGATIVE_INFINITY;

  /** The level that this must reach, as far as the eigenvalues are known. */
  double clearance = Double.NEGATIVE_INFINITY;

  boolean anchor;

  ParameterPoint(int index, Model model, Survey survey, CoefficientSample sample) {
    this.index = index;
    this.model = model;
    this.survey = survey;
    this.sample = sample;
  }

  /** Returns whether no state can have come down unseen among those wanted. */
  boolean isCovered() {
    return rest >= clearance;
  }
}
