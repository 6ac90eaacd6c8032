package org.eigenloom.io.saved;

import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;

/**
 * All that there is to a finished solve.
 *
 * @param statement the problem
 * @param request what was asked
 * @param outcome what was found
 * @param seconds the time that it took
 */
public record SavedSolution(
    ProblemStatement statement, Request request, Outcome outcome, double seconds) {}
