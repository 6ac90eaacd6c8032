package org.eigenloom.problem.model;

import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.operator.ScalarOperator;

/** A part of a plane domain with coefficients of its own, inherited ones included. */
public record MaterialRegion(Figure figure, ScalarOperator coefficients) {}
