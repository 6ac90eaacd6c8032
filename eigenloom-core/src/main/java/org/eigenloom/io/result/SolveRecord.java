package org.eigenloom.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.modes.ProductModes;

/**
 * All that there is to a finished solve, which is also what a saved solution holds.
 *
 * @param statement the problem
 * @param request what was asked
 * @param outcome what was found
 * @param seconds the time that it took
 */
public record SolveRecord(
    ProblemStatement statement, Request request, Outcome outcome, double seconds) {
  /** Returns how many of the eigenvalues equal each one within their estimates. */
  public int[] multiplicities() {
    return Multiplets.sizes(outcome.eigenvalues(), outcome.estimates());
  }

  /** Returns each eigenvalue's number in the whole spectrum, or else its place in the result. */
  public int[] numbers() {
    int first = Math.max(1, outcome.first());
    return IntStream.range(first, first + outcome.eigenvalues().length).toArray();
  }

  /** Returns each state's leading product, if the states are sums of products. */
  public List<ProductModes.LeadingProduct> labels() {
    List<ProductModes.LeadingProduct> labels = new ArrayList<>();
    if (outcome.modes() instanceof ProductModes products) {
      for (int mode = 0; mode < products.count(); mode++) {
        labels.add(products.leading(mode));
      }
    }
    return labels;
  }

  /** Returns what {@link #labelTexts} are. */
  public String labelHeading() {
    return outcome.classes().isEmpty() ? "leading product" : "symmetry";
  }

  /**
   * Returns the symmetry classes, or else the labels as text, such as "2 q1 + q3 (94%)"; none for a
   * line. Axes in their lowest function are left out.
   */
  public List<String> labelTexts() {
    if (!outcome.classes().isEmpty()) {
      return outcome.classes().stream().map(Words::printable).toList();
    }
    List<String> axes = statement.model().extent().axes();
    List<String> texts = new ArrayList<>();
    for (ProductModes.LeadingProduct label :
        axes.size() > 1 ? labels() : List.<ProductModes.LeadingProduct>of()) {
      StringJoiner quanta = new StringJoiner(" + ").setEmptyValue("0");
      for (int axis = 0; axis < axes.size(); axis++) {
        int index = label.indices()[axis];
        if (index > 0) {
          quanta.add((index == 1 ? "" : index + " ") + axes.get(axis));
        }
      }
      texts.add(quanta + " (" + Math.round(100 * label.weight()) + "%)");
    }
    return texts;
  }

  /** Returns a sentence on the well that the states belong to, or an empty string. */
  public String wellNote() {
    double[] point = Vectors.of(request.well());
    if (point.length == 0) {
      return "";
    }
    boolean alike = point.length > 1 && Vectors.distinct(point).length == 1;
    String place =
        alike
            ? Words.brief(point[0]) + " on every axis"
            : point.length == 1 ? Words.brief(point[0]) : Words.point(point);
    return "These are the states trapped in the well about "
        + place
        + ". The estimates cover their leak.";
  }

  /** Returns whether the solve converged, as a phrase. */
  public String verdict() {
    String tolerance = "the tolerance of " + Words.number(request.tolerance());
    int found = outcome.eigenvalues().length;
    if (outcome.converged()) {
      return "Converged to " + tolerance;
    }
    return found < request.count() && !statement.hasSource()
        ? "INCOMPLETE: found " + found + " of " + Words.count(request.count(), "eigenvalue")
        : "NOT CONVERGED to " + tolerance;
  }
}
