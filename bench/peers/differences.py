"""Finite differences of any even order on a uniform grid, and SciPy's eigsh.

The stencil is the series of the second derivative in powers of the three-point difference. Taken
along each grid line between its walls, that is the centred stencil with odd reflection.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np
import scipy.sparse as sparse
import scipy.sparse.linalg as linalg

from catalogue import Problem
from protocol import Result, serve

if TYPE_CHECKING:
    from numpy.typing import NDArray


def unknowns(problem: Problem, grid: list[NDArray[np.float64]]) -> NDArray[np.intp]:
    inside = np.ones(grid[0].shape, bool)
    if problem.polygon:
        for angle in np.arange(8) * math.pi / 4 + 0.1:
            inside &= problem.contains(
                grid[0] + 1e-6 * np.cos(angle), grid[1] + 1e-6 * np.sin(angle)
            )
    return np.flatnonzero(inside)


def solve(problem: Problem, cells: int, order: int, box: list[float] | None = None) -> Result:
    low, high = box or problem.box
    step, size, dimension = (high - low) / cells, cells - 1, problem.dimension
    axes = np.meshgrid(*[low + step * np.arange(1, cells)] * dimension, indexing="ij")
    grid = [axis.ravel() for axis in axes]
    kept = unknowns(problem, grid)
    line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (size, size))
    matrix: Any = 0
    for axis in range(dimension):
        before, after = sparse.eye(size**axis), sparse.eye(size ** (dimension - 1 - axis))
        difference = sparse.kron(sparse.kron(before, line), after, "csr")[kept][:, kept]
        power = sparse.eye(len(kept))
        for k in range(1, order // 2 + 1):
            power = power @ difference
            matrix += power * (2 * problem.diffusion / (k * k * math.comb(2 * k, k) * step**2))
    shift = 0.0
    if problem.potential:
        potential = problem.potential_at(*grid)[kept]
        matrix, shift = matrix + sparse.diags(potential), potential.min()
    options: dict[str, object] = {"k": problem.count, "return_eigenvectors": False}
    options["v0"] = np.random.default_rng(1).normal(size=len(kept))
    if order > 2:
        # Wide stencils fill a factorisation in, and their grids are small enough for Lanczos.
        values = linalg.eigsh(matrix, which="SA", ncv=2 * problem.count + 20, **options)
    else:
        factor = linalg.splu(
            (matrix - shift * sparse.eye(len(kept))).tocsc(),
            permc_spec="MMD_AT_PLUS_A",
            options={"SymmetricMode": True},
        )
        inverse = linalg.LinearOperator(matrix.shape, factor.solve, dtype=float)
        values = linalg.eigsh(matrix, sigma=shift, OPinv=inverse, tol=1e-8, **options)
    return {"eigenvalues": values}


if __name__ == "__main__":
    serve(solve)
