package org.eigenloom.partition.layout;

/**
 * What is known of the domain beyond its artificial walls.
 *
 * @param size how far from the wells the walls are, at most
 * @param hasLimit whether the potential at a wall tells how fast a state decays beyond it, which it
 *     does not if the potential goes on oscillating
 */
public record Exterior(double size, boolean hasLimit) {}
