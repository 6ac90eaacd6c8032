package org.eigenloom.io.saved;

import java.util.List;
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
 * @param conditions the condition numbers of a solve with fixed settings, or none
 */
public record SavedSolution(
    ProblemStatement statement,
    Request request,
    Outcome outcome,
    double seconds,
    List<Double> conditions) {}
