package org.eigenloom.galerkin;

/**
 * What is known of the domain beyond its artificial walls.
 *
 * @param size how far from the wells the walls are, at most
 * @param settled whether the potential at a wall tells how fast a state decays beyond it, which it
 *     does not if the potential goes on oscillating
 */
public record Reach(double size, boolean settled) {}
