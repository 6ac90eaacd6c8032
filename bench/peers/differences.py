"""Finite differences of any even order on a uniform grid, and SciPy's eigsh.

The stencil is the series of the second derivative in powers of the three-point difference. Taken
along each grid line between its walls, that is the centred stencil with odd reflection.
"""

import math
from typing import Any

import numpy as np
import scipy.sparse as sparse
import scipy.sparse.linalg as linalg

from catalogue import Problem
from protocol import Result, serve


def solve(problem: Problem, cells: int, order: int, box: list[float] | None = None) -> Result:
    low, high = box or problem.box
    step, size, dimension = (high - low) / cells, cells - 1, problem.dimension
    axes = np.meshgrid(*[low + step * np.arange(1, cells)] * dimension, indexing="ij")
    grid = [axis.ravel() for axis in axes]
    line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (size, size))
    matrix: Any = 0
    for axis in range(dimension):
        before, after = sparse.eye(size**axis), sparse.eye(size ** (dimension - 1 - axis))
        difference = sparse.kron(sparse.kron(before, line), after, "csr")
        power = sparse.eye(size**dimension)
        for k in range(1, order // 2 + 1):
            power = power @ difference
            matrix += power * (2 * problem.diffusion / (k * k * math.comb(2 * k, k) * step**2))
    if problem.potential:
        matrix += sparse.diags(problem.potential_at(*grid))
    # Wide stencils fill a factorisation in, and their grids are small enough for Lanczos.
    values = linalg.eigsh(
        matrix,
        problem.count,
        which="SA",
        ncv=2 * problem.count + 20,
        v0=np.random.default_rng(1).normal(size=size**dimension),
        return_eigenvectors=False,
    )
    return {"eigenvalues": values}


if __name__ == "__main__":
    serve(solve)
