package org.eigenloom.result.exact;

import java.util.List;
import org.eigenloom.core.formula.Expression;

/**
 * An exact eigenpair. It serves only to report errors, and no solver sees it.
 *
 * @param eigenvalue the eigenvalue
 * @param function the eigenfunction in any normalisation: nothing if it is not known, its real
 *     part, or its real and imaginary parts
 */
public record ExactPair(double eigenvalue, List<Expression> function) {}
