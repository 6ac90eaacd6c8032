package org.eigenloom.problem.model;

import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.operator.Operator;

/** A part of a plane domain with an operator of its own. */
public record MaterialRegion(Figure figure, Operator operator) {}
