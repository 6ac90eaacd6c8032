package org.eigenloom.solve.adaptive;

import java.util.List;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.estimate.SourceEstimates;

/**
 * One solve of a source problem on fixed patches, with what it shows about its own error.
 *
 * @param system the matrices
 * @param solution the coefficients of the solution, in the larger subspace
 * @param fine the functions that the estimates are for
 * @param budgets each patch's part in the estimates
 * @param estimates their sums
 * @param gap about the distance of the operator's spectrum from zero
 */
record SourceRound(
    Discretisation system,
    Dense solution,
    Dense fine,
    List<ErrorBudget> budgets,
    SourceEstimates estimates,
    double gap)
    implements Round {
  @Override
  public int basisSize() {
    return system.pencil().size();
  }
}
