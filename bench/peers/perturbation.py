"""pyslise: constant perturbation methods for -u'' + V u = lambda u on an interval.

Every potential here is even, so the half-range solver applies. It is the faster one, and it keeps
the nearly equal pairs of a double well apart.
"""

import math
from typing import Callable

import pyslise

from catalogue import Problem
from protocol import Result, serve

POTENTIALS: dict[str, Callable[[float], float]] = {
    "coffey-evans": lambda x: -40 * math.cos(2 * x) + 400 * math.sin(2 * x) ** 2,
    "double-well": lambda x: x**4 - 25 * x**2,
    "poschl-teller": lambda x: -30 / math.cosh(x) ** 2,
    "hundred-modes": lambda x: 0,
}
# The value and the slope at a fixed end.
WALL = (0, 1)


def solve(problem: Problem, potential: str, end: float, tolerance: float) -> Result:
    solver = pyslise.PysliseHalf(POTENTIALS[potential], end, tolerance)
    return {
        "eigenvalues": [level for _, level in solver.eigenvaluesByIndex(0, problem.count, WALL)]
    }


if __name__ == "__main__":
    serve(solve)
