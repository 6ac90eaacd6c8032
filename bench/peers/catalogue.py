"""The problems for the peers: -a Laplace(u) + V u = lambda u, u = 0 on walls.

They are those of bench/cases and bench/devices. The peers of a device, or of a problem on a line,
hold its shape and coefficients themselves.
Only the standard library is imported here, so that the harness stays small in memory.
"""

import itertools
import json
import math
import os
from typing import Callable, NamedTuple, Optional, TypeVar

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
    tolerance: float = 1e-10
    accuracy: float = 0
    """How far the wanted eigenvalues may be from the true ones, where that matters."""

    @property
    def count(self) -> int:  # type: ignore[override]  # It hides tuple.count.
        return len(self.exact)

    def error(self, values: list[float]) -> float:
        """The worst error, as a tolerance counts it: of the value, or of 1% of the largest."""
        floor = 0.01 * max(abs(right) for right in self.exact)
        pairs = zip(values, self.exact, strict=True)
        return max(abs(value - right) / max(abs(right), floor) for value, right in pairs)

    def potential_at(self, x: Values, y: Values | float) -> Values:
        assert self.potential
        names = {"x": x, "y": y, "sqrt": lambda value: value**0.5}
        values: Values = eval(self.potential, names)
        return values

    def contains(self, x: float, y: float) -> bool:
        """Whether a point that is not on the polygon's edges lies inside it."""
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


def device(name: str, title: str, tolerance: float = 1e-10) -> Problem:
    known = REFERENCES[name]
    return Problem(title, known["eigenvalues"], tolerance=tolerance, accuracy=known["accuracy"])


with open(os.path.join(os.path.dirname(__file__), "../devices/references.json")) as file:
    REFERENCES = json.load(file)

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
# The same suite, for beta = 20.
COFFEY_EVANS = [
    0, 77.91619567714397, 151.46277834645664, 151.4632236576586, 151.46366898835166,
    220.15422983525997,
]
# Legendre spectral elements of degree 24; good to 1e-12.
DOUBLE_WELL = [
    -149.2194561421914, -149.21945614219123, -135.32451201184097, -135.3245120118408,
    -121.68895060462313, -121.68895060462143,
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
    "coffey-evans": Problem("Coffey-Evans, 6 modes", COFFEY_EVANS, dimension=1),
    "double-well": Problem("Double well, 6 modes", DOUBLE_WELL, dimension=1),
    "poschl-teller": Problem("Poschl-Teller, 5 modes", [-25, -16, -9, -4, -1], dimension=1),
    "hundred-modes": Problem("String, 100 modes", [n * n for n in range(1, 101)], dimension=1),
    "coupler": device("coupler", "Two silicon strips, 2 modes"),
    "multimode-fibre": device("multimode-fibre", "Fibre, all 65 guided modes"),
    "six-holes": device("six-holes", "Photonic crystal's cell, 8 modes"),
    "stadium-300": device("stadium-300", "Stadium, 300 modes to 1e-8", 1e-8),
    "stadium-high": device("stadium-high", "Stadium, 6 modes near 10,000"),
}
