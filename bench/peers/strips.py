"""The two silicon strips by continuous product elements, graded to the corners, and SciPy's eigsh.

Each axis has hat functions and integrated Legendre polynomials, whose integrals have closed forms
(Szabo and Babuska's basis). The plane's matrices are Kronecker products of the axes'.
"""

import math
from typing import Any, NamedTuple

import numpy as np
import scipy.sparse as sparse
import scipy.sparse.linalg as linalg

from catalogue import Problem
from protocol import Result, serve

WAVENUMBER = 2 * math.pi / 1.55
SILICON, SILICA = 3.47**2, 1.444**2


class Cell(NamedTuple):
    width: float
    order: int
    in_strip: bool = False


# The cell on each side of an interface, and the cells from an interface out to the wall.
RIM = Cell(0.03, 6)
CLADDING = [RIM, Cell(0.22, 9), Cell(0.75, 10), Cell(1.5, 7)]
INNER_ORDER = 12


def layer(width: float, in_strip: bool) -> list[Cell]:
    rim = RIM._replace(in_strip=in_strip)
    return [rim, Cell(width - 2 * RIM.width, INNER_ORDER, in_strip), rim]


def axis(layers: list[Cell]) -> tuple[Any, Any, Any]:
    """Returns the stiffness, the mass, and the mass within the strips."""
    cells = [*reversed(CLADDING), *layers, *CLADDING]
    # A row of these holds one Legendre coefficient on one cell, of each function or its slope.
    size = sum(cell.order for cell in cells) + 1
    values, slopes = np.zeros((2, size - 1 + len(cells), size))
    in_strip = np.zeros(len(values))
    row = left = 0
    for cell in cells:
        right, k = left + cell.order, np.arange(1, cell.order)
        rows = slice(row, row + cell.order + 1)
        values[row : row + 2, [left, right]] = [[0.5, 0.5], [-0.5, 0.5]]
        slopes[row, [left, right]] = -0.5, 0.5
        # The integral of P_k is (P_(k+1) - P_(k-1)) / (2k + 1).
        slopes[row + k, left + k] = np.sqrt(k + 0.5)
        values[row + k + 1, left + k] = 1 / np.sqrt(4 * k + 2)
        values[row + k - 1, left + k] = -1 / np.sqrt(4 * k + 2)
        norms = np.sqrt(cell.width / (2 * np.arange(cell.order + 1) + 1))[:, None]
        values[rows] *= norms
        slopes[rows] *= norms * 2 / cell.width
        in_strip[rows] = cell.in_strip
        row, left = rows.stop, right
    u, slope = sparse.csr_matrix(values[:, 1:-1]), sparse.csr_matrix(slopes[:, 1:-1])
    return slope.T @ slope, u.T @ u, u.T @ sparse.diags(in_strip) @ u


def solve(problem: Problem, shift: float) -> Result:
    strip = layer(0.5, True)
    stiffness_x, mass_x, strips_x = axis(strip + layer(0.5, False) + strip)
    stiffness_y, mass_y, strips_y = axis(layer(0.22, True))
    mass = sparse.kron(mass_x, mass_y, "csr")
    shifted = (
        (sparse.kron(stiffness_x, mass_y) + sparse.kron(mass_x, stiffness_y)) / WAVENUMBER**2
        - (SILICON - SILICA) * sparse.kron(strips_x, strips_y)
        - (SILICA + shift) * mass
    )
    # The shifted matrix is positive definite, so the diagonal serves as pivots.
    factor = linalg.splu(shifted.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0)
    inverse = linalg.LinearOperator(mass.shape, factor.solve, dtype=float)
    values = linalg.eigsh(
        shifted, problem.count, mass, sigma=0, OPinv=inverse, return_eigenvectors=False
    )
    return {"eigenvalues": values + shift, "basisSize": mass.shape[0]}


if __name__ == "__main__":
    serve(solve)
