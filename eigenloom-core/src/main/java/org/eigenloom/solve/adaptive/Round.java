package org.eigenloom.solve.adaptive;

import java.util.List;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.estimate.Estimates;

/**
 * One solve on fixed patches, as the loop and the marking see it. It is valid while its arena is
 * open and its patches have not been assembled again.
 */
interface Round {
  /** Returns the matrices. */
  Discretisation system();

  /** Returns the coefficients in the larger subspace, with a column for each function estimated. */
  Dense fine();

  /** Returns each patch's part in the estimates. */
  List<ErrorBudget> budgets();

  /** Returns the sums of those parts. */
  Estimates estimates();

  /** Returns the number of functions in the result's subspace. */
  int basisSize();
}
