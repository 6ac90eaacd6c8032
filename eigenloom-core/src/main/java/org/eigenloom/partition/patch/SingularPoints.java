package org.eigenloom.partition.patch;

/**
 * Singular points of a patch that its space treats with functions and rules of their own. They are
 * records of numbers, so that they can be saved.
 */
public interface SingularPoints {}
