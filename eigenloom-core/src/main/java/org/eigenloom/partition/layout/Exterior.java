package org.eigenloom.partition.layout;

import org.eigenloom.problem.model.Extent;

/**
 * What is known of the domain beyond its truncation boundary.
 *
 * @param window the box around the part that is kept
 * @param size how far from the wells that boundary is, at most
 * @param hasLimit whether the potential there tells how fast a state decays beyond it, which it
 *     does not if the potential goes on oscillating
 */
public record Exterior(Extent.Box window, double size, boolean hasLimit) {}
