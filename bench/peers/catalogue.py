"""The problems of bench/cases for the peers: -a Laplace(u) + V u = lambda u, u = 0 on walls.

Only the standard library is imported here, so that the harness stays small in memory.
"""

import itertools
import math
from typing import Any, Callable, NamedTuple, Optional, TypeVar

# A float, a NumPy array or a PyTorch tensor.
Values = TypeVar("Values")


class Problem(NamedTuple):
    title: str
    exact: list[float]
    """The wanted eigenvalues. A peer is told only how many there are."""
    box: tuple[float, float] = (0, 1)
    """The ends of every axis. On the whole plane, where a grid or a mesh cuts it off."""
    dimension: int = 2
    polygon: Optional[list[tuple[int, int]]] = None
    diffusion: float = 1
    potential: Optional[str] = None
    """A formula in x and y that Python and FreeFEM both read."""

    @property
    def count(self) -> int:  # type: ignore[override]  # It hides tuple.count.
        return len(self.exact)

    def potential_at(self, x: Values, y: Values | float) -> Values:
        assert self.potential
        names = {"x": x, "y": y, "sqrt": lambda value: value**0.5}
        values: Values = eval(self.potential, names)
        return values

    def contains(self, x: Any, y: Any) -> Any:
        """Whether points that are not on the polygon's edges lie inside it: a bool or an array."""
        assert self.polygon
        inside = False
        for (a, b), (c, d) in zip(self.polygon, self.polygon[1:] + self.polygon[:1]):
            if b != d:
                inside = inside ^ (((b > y) != (d > y)) & (x < a + (y - b) * (c - a) / (d - b)))
        return inside


def lowest(count: int, level: Callable[..., float], dimension: int = 2) -> list[float]:
    numbers = itertools.product(range(16), repeat=dimension)
    return sorted(level(*n) for n in numbers)[:count]


def square(count: int) -> list[float]:
    def level(m: int, n: int) -> float:
        return math.pi**2 * ((m + 1) ** 2 + (n + 1) ** 2)

    return lowest(count, level)


def oscillator(a: float, b: float, c: float) -> list[float]:
    """The levels for the potential (a x^2 + 2 b x y + c y^2) / 2."""
    slow, fast = (math.sqrt((a + c) / 2 + s * math.hypot((a - c) / 2, b)) for s in (-1, 1))

    def level(m: int, n: int) -> float:
        return slow * (m + 0.5) + fast * (n + 0.5)

    return lowest(15, level)


# fmt: off
# Published with the lappy package; good to 1e-13.
L_SHAPE = [
    9.63972384402194, 15.197251926454308, 19.739208802178716, 29.521481114144848,
    31.912635957137752, 41.47450989021491, 44.94848778135119, 49.34802200544678,
    49.34802200544678, 56.70960988738507,
]
# Driscoll's table for the drums of Gordon, Webb and Wolpert; good to 1e-11.
DRUM = [
    2.5379439998, 3.65550971352, 5.17555935622, 6.53755744376, 7.24807786256, 9.2092949984,
    10.5969856913, 11.5413953956, 12.3370055014, 13.0536540557,
]
# The Matslise test suite; good to 1e-12.
HENON_HEILES = [
    0.99859477260462, 1.99007676008316, 1.99007676008316, 2.95624298898781, 2.98532642806441,
    2.98532642806441, 3.92596372109113, 3.92596372109113, 3.98241728327456, 3.98576092607719,
]
# fmt: on

PROBLEMS = {
    "square": Problem("Square, 15 modes", square(15)),
    "l-shape": Problem(
        "L-shape, 10 modes",
        L_SHAPE,
        box=(-1, 1),
        polygon=[(0, 0), (1, 0), (1, 1), (-1, 1), (-1, -1), (0, -1)],
    ),
    "isospectral-drum": Problem(
        "Isospectral drum, 10 modes",
        DRUM,
        box=(-3, 3),
        polygon=[(1, -3), (3, -1), (3, 1), (-1, 1), (-1, 3), (-3, 1), (-1, -1), (1, -1)],
    ),
    "henon-heiles": Problem(
        "Henon-Heiles, 10 modes",
        HENON_HEILES,
        box=(-8, 8),
        diffusion=0.5,
        potential="(x*x + y*y + y*(x*x - y*y/3)/(2*sqrt(5.)))/2",
    ),
    "hydrogen-2d": Problem(
        "2D hydrogen, 15 modes",
        [-0.5 / (n - 0.5) ** 2 for n in range(1, 5) for _ in range(2 * n - 1)][:15],
        box=(-96, 96),
        diffusion=0.5,
        potential="-1/sqrt(x*x + y*y)",
    ),
    "cube": Problem(
        "Cube, 17 modes",
        lowest(17, lambda *n: sum((i + 1) ** 2 for i in n), 3),
        box=(0, math.pi),
        dimension=3,
    ),
    "square-100": Problem("Square, 100 modes", square(100)),
    "oscillator": Problem(
        "Oscillator, 15 modes", oscillator(1, 0, 1), diffusion=0.5, potential="(x*x + y*y)/2"
    ),
    "coupled-oscillator": Problem(
        "Coupled oscillator, 15 modes",
        oscillator(0.8851, -0.1382, 1.1933),
        diffusion=0.5,
        potential="(0.8851*x*x - 2*0.1382*x*y + 1.1933*y*y)/2",
    ),
}
