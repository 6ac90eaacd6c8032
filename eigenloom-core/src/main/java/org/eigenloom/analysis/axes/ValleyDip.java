package org.eigenloom.analysis.axes;

/**
 * A well of the adiabatic potential.
 *
 * @param place where it lies, with V / rho there
 * @param energy about that of its lowest state, and rather too high
 */
public record ValleyDip(WellBottom place, double energy) {}
