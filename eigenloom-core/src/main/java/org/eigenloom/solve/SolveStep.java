package org.eigenloom.solve;

/**
 * One round of refinement, or one report from training.
 *
 * @param decision what was found or done, as a short sentence
 * @param basisSize the number of basis functions
 * @param patches the number of patches
 * @param epochs the epochs trained so far
 * @param error the largest estimate relative to its scale, or NaN while there is none
 * @param seconds the time since the solve began
 */
public record SolveStep(
    String decision, int basisSize, int patches, int epochs, double error, double seconds) {}
