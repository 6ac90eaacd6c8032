package org.eigenloom.model;

import org.eigenloom.geometry.Figure;

/** A part of a plane domain with coefficients of its own, inherited ones included. */
public record Region(Figure figure, Coefficients coefficients) {}
