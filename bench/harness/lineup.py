"""Who runs each problem, and at which settings. Each ladder goes from rough to its best."""

import math
from typing import Sequence

from catalogue import PROBLEMS

from .entrants import DEVICES, Eigenloom, Entrant, FreeFem, Script
from .machine import Figures, pinned_python

FIELD = (
    "square",
    "l-shape",
    "isospectral-drum",
    "henon-heiles",
    "hydrogen-2d",
    "cube",
    "square-100",
)
DEVICE_NAMES = ("coupler", "multimode-fibre", "six-holes", "stadium-300", "stadium-high")
TOLERANCES = (1e-4, 1e-7, 1e-10)

# The basis, and its degrees.
SPECTRAL = {
    "square": ("Legendre", 9, 14),
    "henon-heiles": ("Hermite", 9, 18),
    "hydrogen-2d": ("Laguerre", 15, 26),
    "cube": ("Legendre", 8, 13),
    "square-100": ("Legendre", 22, 29),
}

# Cells along an axis and the order; and the box, where a smaller one serves better.
DIFFERENCES: dict[str, tuple[list[tuple[int, int]], list[float] | None]] = {
    "square": ([(16, 8), (17, 20)], None),
    "henon-heiles": ([(30, 12), (44, 36)], [-6.8, 6.8]),
    "cube": ([(9, 8), (10, 26)], None),
    "square-100": ([(30, 12), (35, 30)], None),
}

# The arguments of hp.solve. Each is the cheapest found to meet the tolerance.
NGSOLVE: dict[str, Figures] = {
    "square": dict(classes={"": 9, "x": 6}, order=15, sizes=[0.7]),
    "l-shape": dict(
        classes={"": 6, "x": 4}, order=12, sizes=[0.8], levels=12, ratio=0.15, slope=1.1
    ),
    "isospectral-drum": dict(
        classes={"": 10}, order=11, sizes=[1.5], levels=10, ratio=0.22, slope=0.8
    ),
    "coupler": dict(
        classes={"": 1, "x": 1},
        shifts=[-6.9],
        order=10,
        sizes=[1, 0.3],
        quads=True,
        levels=2,
        slope=1,
    ),
    "multimode-fibre": dict(
        classes={"": 19, "x": 16, "y": 16, "xy": 14}, shifts=[-128.44], order=10, sizes=[3.5]
    ),
    "six-holes": dict(classes={"": 3, "x": 2, "y": 3}, shifts=[-1], order=9, sizes=[0.1, 0.1]),
    "stadium-300": dict(
        classes={"": 100}, shifts=[402.5, 1158.9, 1890.4], order=13, sizes=[0.21], levels=1, slope=2
    ),
    "stadium-high": dict(
        classes={"": 6}, shifts=[10_000], order=12, sizes=[0.065], levels=2, slope=2
    ),
}

# Half of the interval, and pyslise's own tolerance, which is absolute.
PYSLISE = {
    "coffey-evans": (math.pi / 2, 1e-8),
    "double-well": (6, 1e-8),
    "poschl-teller": (15, 1e-10),
    "hundred-modes": (math.pi / 2, 1e-8),
}

# The paper's method at its cheapest, which is untrained.
UNTRAINED: dict[str, Figures] = {
    "square": dict(rule="Legendre", points=[28], features=200, scale=4, centre=0.5),
    "henon-heiles": dict(rule="Hermite", points=[44], features=500, scale=1.25),
    "hydrogen-2d": dict(rule="polar", points=[12, 36], features=160, scale=0.1, gamma=1e-10),
    "cube": dict(rule="Legendre", points=[16], features=750, scale=1.3, centre=1.57),
    "square-100": dict(rule="Legendre", points=[48], features=800, scale=10, centre=0.5),
}

UNBOUNDED = dict(gamma=1e-10, epsilon=1e-2)
PUBLISHED: dict[str, Figures] = {
    "square": dict(rule="Legendre", points=[32], features=300, scale=6, epsilon=1e-3),
    "oscillator": dict(UNBOUNDED, rule="Hermite", points=[99], features=900, scale=1, epochs=5),
    "coupled-oscillator": dict(
        UNBOUNDED, rule="Hermite", points=[99], features=900, scale=1, epochs=5
    ),
    "hydrogen-2d": dict(
        UNBOUNDED, rule="polar", points=[11, 80], features=1000, scale=0.1, epochs=5
    ),
}


def mesh(name: str, coarse: int) -> Figures:
    """The best mesh found, with triangles larger by a factor."""
    inner, outer = 1e-7 * coarse**6, 1e-3 * coarse**3
    drum = [[-1, 1, inner], [1, -1, inner], [-1, -1, outer], [3, -1, outer]]
    shifts = [(-2.1, 1), (-0.23, 3), (-0.065, 12)]
    meshes: dict[str, Figures] = {
        "square": dict(cells=24 // coarse),
        "l-shape": dict(
            cells=2 * (13 // coarse), points=[[0, 0, inner]], size=0.37 * coarse, power=0.9
        ),
        "isospectral-drum": dict(
            cells=6 * (7 // coarse), points=drum, size=0.4 * coarse, power=0.9
        ),
        "henon-heiles": dict(
            cells=8, points=[[0, 0, 0.26 * coarse]], size=0.021 * coarse, power=2.2
        ),
        "hydrogen-2d": dict(
            cells=8, points=[[0, 0, 10 * inner]], size=0.45 * coarse, power=0.9, shifts=shifts
        ),
        "cube": dict(cells=7 // coarse),
        "square-100": dict(cells=24 // coarse),
    }
    return meshes[name]


def freefem(name: str) -> list[FreeFem]:
    return [FreeFem(name, **mesh(name, coarse)) for coarse in (3, 1)]


def ngsolve(name: str, rough: bool = False) -> Script:
    settings: Figures = {"levels": 0} | NGSOLVE[name]
    if rough:
        settings |= {"order": settings["order"] * 2 // 3, "levels": settings["levels"] // 2}
    label = f"order {settings['order']}"
    if settings["levels"]:
        label += f", grading depth {settings['levels']}"
    return Script("NGSolve", "hp.py", name, label, python=pinned_python(), section=name, **settings)


def device(name: str) -> list[Entrant]:
    entrants: list[Entrant] = [Eigenloom(name, PROBLEMS[name].tolerance, DEVICES), ngsolve(name)]
    if name == "coupler":
        entrants.append(Script("SciPy", "strips.py", name, "orders 6 to 12", shift=-7.5))
    return entrants


def line(name: str) -> list[Entrant]:
    end, tolerance = PYSLISE[name]
    label = f"tolerance {tolerance:.0e}"
    peer = Script(
        "pyslise",
        "perturbation.py",
        name,
        label,
        python=pinned_python(),
        potential=name,
        end=end,
        tolerance=tolerance,
    )
    return [Eigenloom(name, PROBLEMS[name].tolerance), peer]


def subspace(name: str, settings: Figures) -> Script:
    label = f"M = {settings['features']}"
    return Script("PyTorch", "subspace.py", name, label, threads=None, **settings)


def published(name: str, **changes: object) -> Script:
    return subspace(name, {"epochs": 5000} | PUBLISHED[name] | changes)


def ladders(name: str) -> list[Sequence[Entrant]]:
    every: list[Sequence[Entrant]] = [[Eigenloom(name, tolerance) for tolerance in TOLERANCES]]
    if name in NGSOLVE:
        every.append([ngsolve(name, rough=True), ngsolve(name)])
    every.append(freefem(name))
    if name in DIFFERENCES:
        grids, box = DIFFERENCES[name]
        every.append(
            [
                Script(
                    "Differences",
                    "differences.py",
                    name,
                    f"order {order}, {cells} cells a side",
                    cells=cells,
                    order=order,
                    box=box,
                )
                for cells, order in grids
            ]
        )
    if name in SPECTRAL:
        basis, *degrees = SPECTRAL[name]
        every.append(
            [
                Script(
                    "Spectral",
                    "spectral.py",
                    name,
                    f"{basis}, {degree + 1} an axis",
                    basis=basis,
                    degree=degree,
                )
                for degree in degrees
            ]
        )
    if name in UNTRAINED:
        every.append([subspace(name, UNTRAINED[name])])
    return every
