package org.eigenloom.problem.operator;

import java.util.List;
import org.eigenloom.core.formula.Expression;

/**
 * The coefficients of the equation in one material, with units and mass already folded in.
 *
 * @param key the problem-file table that states them: {@code equation} or {@code region[2]}
 * @param diffusion one entry for a scalar, or the d x d entries of a matrix, row by row
 * @param potential the potential
 * @param density the density
 * @param vectorPotential d entries, or none
 */
public record ScalarOperator(
    String key,
    List<Expression> diffusion,
    Expression potential,
    Expression density,
    List<Expression> vectorPotential) {}
