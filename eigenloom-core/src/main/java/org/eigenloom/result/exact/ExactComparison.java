package org.eigenloom.result.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.modes.Modes;

/**
 * The relative errors of a result against known answers, on a finer rule than the solve used. A
 * multiple eigenvalue is compared by eigenspace, so basis, sign and normalisation do not matter.
 *
 * @param eigenvalue for each computed eigenvalue that has a known one
 * @param l2 of as many eigenfunctions, or none if they are not known
 * @param h1 likewise, in the norm of value and gradient together
 */
public record ExactComparison(double[] eigenvalue, double[] l2, double[] h1) {

  /** Known eigenvalues this close, relative to their size, differ only by how they are written. */
  private static final double SAME = 1e-12;

  /**
   * Compares eigenpairs. The known ones may come in any order, and may be more or fewer.
   *
   * @param interior whether the computed ones need not be the lowest
   */
  public static ExactComparison of(
      List<ExactPair> answers, Model model, Outcome outcome, boolean interior) {
    List<ExactPair> known =
        answers.stream().sorted(Comparator.comparingDouble(ExactPair::eigenvalue)).toList();
    double[] exact = known.stream().mapToDouble(ExactPair::eigenvalue).toArray();
    double[] computed = outcome.eigenvalues();
    int count = Math.min(exact.length, computed.length);
    int shift = interior ? alignment(exact, computed) : 0;
    if (shift < 0) {
      String remedy = "With near or first, list at least as many exact eigenvalues as are computed";
      throw new BadInput("exact.eigenvalues", remedy + ", so that they can be paired.");
    }
    double[] scales = Request.scales(exact);
    double[] errors = new double[count];
    for (int i = 0; i < count; i++) {
      double size = Math.abs(exact[shift + i]);
      size = size > SAME * scales[shift + i] ? size : scales[shift + i];
      errors[i] = Math.abs(computed[i] - exact[shift + i]) / (size > 0 ? size : 1);
    }
    if (known.stream().anyMatch(pair -> pair.function().isEmpty())) {
      return new ExactComparison(errors, new double[0], new double[0]);
    }
    ExactComparison comparison = new ExactComparison(errors, new double[count], new double[count]);
    comparison.measure(known, shift, model, outcome);
    return comparison;
  }

  /** Compares the solution of a source problem, which is the only mode. */
  public static ExactComparison of(Expression solution, Model model, Modes modes) {
    try (Arena arena = new Arena()) {
      EigenspaceDistance pair =
          new EigenspaceDistance("exact.solution", List.of(List.of(solution)), 0, 1, false, arena);
      modes.integrate(model, pair::add);
      double[] errors = pair.differences();
      return new ExactComparison(new double[0], new double[] {errors[0]}, new double[] {errors[1]});
    }
  }

  /** Returns where in the exact list the computed values fit best, or -1 if it is too short. */
  private static int alignment(double[] exact, double[] computed) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int shift = 0; shift + computed.length <= exact.length; shift++) {
      double misfit = 0;
      for (int i = 0; i < computed.length; i++) {
        misfit += Math.abs(computed[i] - exact[shift + i]);
      }
      if (misfit < least) {
        least = misfit;
        best = shift;
      }
    }
    return best;
  }

  private void measure(List<ExactPair> known, int shift, Model model, Outcome outcome) {
    double[] exact = known.stream().mapToDouble(ExactPair::eigenvalue).toArray();
    double[] scales = Request.scales(exact);
    try (Arena arena = new Arena()) {
      List<EigenspaceDistance> spaces = new ArrayList<>();
      List<Integer> starts = new ArrayList<>();
      int end;
      for (int begin = 0; begin < exact.length; begin = end) {
        end = begin + 1;
        while (end < exact.length && exact[end] - exact[begin] <= SAME * scales[begin]) {
          end++;
        }
        int first = Math.max(0, begin - shift);
        int last = Math.min(l2.length, end - shift);
        if (first < last) {
          // The list may stop inside an eigenspace of which more was computed.
          int modes =
              (last == l2.length ? endOfCluster(outcome, last, exact[begin]) : last) - first;
          List<List<Expression>> functions =
              known.subList(begin, end).stream().map(ExactPair::function).toList();
          spaces.add(
              new EigenspaceDistance(
                  "exact.eigenfunctions", functions, first, modes, model.isComplex(), arena));
          starts.add(first);
        }
      }
      starts.add(l2.length);
      outcome.modes().integrate(model, tile -> spaces.forEach(space -> space.add(tile)));
      for (int s = 0; s < spaces.size(); s++) {
        for (int i = starts.get(s); i < starts.get(s + 1); i++) {
          double[] distances = spaces.get(s).distances(i - starts.get(s));
          l2[i] = distances[0];
          h1[i] = distances[1];
        }
      }
    }
  }

  private static int endOfCluster(Outcome outcome, int from, double eigenvalue) {
    double[] computed = outcome.eigenvalues();
    int end = from;
    while (end < computed.length
        && Math.abs(computed[end] - eigenvalue)
            <= outcome.estimates()[end] + SAME * Math.abs(eigenvalue)) {
      end++;
    }
    return end;
  }
}
