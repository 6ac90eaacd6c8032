/**
 * Eigenvalues and eigenfunctions of {@code -div(diffusion grad u) + potential u = lambda density u}
 * in one to 64 dimensions, to a stated tolerance and without a mesh.
 *
 * <pre>{@code
 * Problem hydrogen = Problem.on(Domain.plane()).diffusion(0.5).potential("-1/r").build();
 * Spectrum states = Solver.lowest(15).tolerance(1e-10).solve(hydrogen);
 * states.eigenvalue(0);
 * states.eigenfunction(0).valueAt(0.5, 0.0);
 * }</pre>
 *
 * <p>Everything but a builder is immutable and may be shared between threads. No argument may be
 * null. Bad input throws {@link org.eigenloom.InvalidInputException}.
 */
package org.eigenloom;
