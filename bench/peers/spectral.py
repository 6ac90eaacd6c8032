"""Galerkin's method on orthogonal polynomials, with dense matrices.

Products of Legendre or Hermite functions are kept up to a Euclidean or total degree, which is the
cheapest choice for a given accuracy. Variables are not separated on a box, since that would make
the square a formula and no solver. The Coulomb problem is reduced to its radial equation.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

import numpy as np
import scipy.linalg
from numpy.polynomial import hermite, laguerre

from catalogue import Problem
from protocol import Result, serve

if TYPE_CHECKING:
    from numpy.typing import NDArray


def indices(degree: int, dimension: int, norm: int) -> NDArray[np.int_]:
    every = np.indices([degree + 1] * dimension).reshape(dimension, -1)
    return every[:, (every**norm).sum(0) <= degree**norm]


def on_legendre(problem: Problem, degree: int) -> NDArray[np.float64]:
    """Uses Shen's basis L(k) - L(k + 2), scaled so that its stiffness matrix is the identity."""
    k = np.arange(degree + 1)
    scale = 1 / np.sqrt(4 * k + 6)
    beside = np.diag(-2 / (2 * k[:-2] + 5), 2)
    mass = (np.diag(2 / (2 * k + 1) + 2 / (2 * k + 5)) + beside + beside.T) * np.outer(scale, scale)
    axes = indices(degree, problem.dimension, 2)
    masses = [mass[axis][:, axis] for axis in axes]
    stiffness = sum(
        (axis[:, None] == axis) * np.prod(masses[:i] + masses[i + 1 :], axis=0)
        for i, axis in enumerate(axes)
    )
    # The reciprocal problem has the better conditioned matrix on the right.
    size = len(stiffness)
    reciprocals: NDArray[np.float64] = scipy.linalg.eigh(
        np.prod(masses, axis=0),
        stiffness,
        eigvals_only=True,
        subset_by_index=[size - problem.count, size - 1],
        check_finite=False,
    )
    return problem.diffusion * 4 / (problem.box[1] - problem.box[0]) ** 2 / reciprocals


def on_hermite(problem: Problem, degree: int) -> NDArray[np.float64]:
    """Treats the potential's departure from the unit oscillator's by quadrature."""
    x, weights = hermite.hermgauss(degree + 3)
    values = hermite.hermvander(x, degree) * np.sqrt(weights)[:, None]
    values /= np.linalg.norm(values, axis=0)
    rest = problem.potential_at(x[:, None], x) - problem.diffusion * (x[:, None] ** 2 + x**2)
    m, n = indices(degree, 2, 1)
    table = (values[:, None, m] * values[None, :, n]).reshape(-1, len(m))
    matrix = table.T @ (rest.reshape(-1, 1) * table) + np.diag(2 * problem.diffusion * (m + n + 1))
    levels: NDArray[np.float64] = scipy.linalg.eigvalsh(
        matrix, subset_by_index=[0, problem.count - 1]
    )
    return levels


def on_laguerre(problem: Problem, degree: int, rate: float = 0.75) -> NDArray[np.float64]:
    """Uses r^m exp(-rate r) times polynomials for each angular momentum m."""
    t, weights = laguerre.laggauss(degree + 8)
    r, levels = t / (2 * rate), []
    polynomials = laguerre.lagvander(t, degree)
    slopes = laguerre.lagvander(t, degree - 1) @ laguerre.lagder(np.eye(degree + 1))
    for m in range(5):
        root = (np.sqrt(weights * r) * r**m)[:, None]
        u = root * polynomials
        slope = 2 * rate * root * slopes + (m / r - rate)[:, None] * u
        inverse = np.linalg.inv(np.linalg.qr(u, mode="r"))
        u, slope = u @ inverse, slope @ inverse
        well = problem.diffusion * m**2 / r**2 + problem.potential_at(r, 0)
        matrix = problem.diffusion * slope.T @ slope + u.T @ (well[:, None] * u)
        levels += list(np.linalg.eigvalsh(matrix)) * (2 if m else 1)
    return np.array(levels)


def solve(problem: Problem, basis: str, degree: int) -> Result:
    methods: dict[str, Callable[[Problem, int], object]] = {
        "Legendre": on_legendre,
        "Hermite": on_hermite,
        "Laguerre": on_laguerre,
    }
    return {"eigenvalues": methods[basis](problem, degree)}


if __name__ == "__main__":
    serve(solve)
