package org.eigenloom.problem.request;

import java.util.List;
import org.eigenloom.core.formula.Expression;

/**
 * The right-hand sides of a source problem.
 *
 * @param source f in -div(diffusion grad u) + potential u = f
 * @param faces for each face, the value of u, of the outward flux, or of flux + c u
 */
public record SourceData(Expression source, List<Expression> faces) {}
