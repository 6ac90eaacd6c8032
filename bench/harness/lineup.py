"""Who runs each problem, and at which settings. Each ladder goes from rough to its best."""

from typing import Sequence

from .entrants import Eigenloom, Entrant, FreeFem, Script
from .machine import Figures

FIELD = (
    "square",
    "l-shape",
    "isospectral-drum",
    "henon-heiles",
    "hydrogen-2d",
    "cube",
    "square-100",
)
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
    "l-shape": ([(80, 2), (320, 2)], None),
    "isospectral-drum": ([(96, 2), (420, 2)], None),
    "henon-heiles": ([(30, 12), (44, 36)], [-6.8, 6.8]),
    "hydrogen-2d": ([(61, 2), (151, 2)], [-30, 30]),
    "cube": ([(9, 8), (10, 26)], None),
    "square-100": ([(30, 12), (35, 30)], None),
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


def stretched_l_shape() -> FreeFem:
    return FreeFem("l-shape", cells=96, stretch=5)


def subspace(name: str, settings: Figures) -> Script:
    label = f"M = {settings['features']}"
    return Script("PyTorch", "subspace.py", name, label, threads=None, **settings)


def published(name: str, **changes: object) -> Script:
    return subspace(name, {"epochs": 5000} | PUBLISHED[name] | changes)


def ladders(name: str) -> list[Sequence[Entrant]]:
    grids, box = DIFFERENCES[name]
    every: list[Sequence[Entrant]] = [
        [Eigenloom(name, tolerance) for tolerance in TOLERANCES],
        freefem(name),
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
        ],
    ]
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
