"""The shapes and materials that NGSolve meshes, each cut down by its mirrors."""

import math
from typing import Callable, NamedTuple, Sequence

Point = tuple[float, float]


class Side(NamedTuple):
    points: tuple[Point, ...]
    """Two ends, or for an arc the ends with the meeting of their tangents between them."""
    name: str = "wall"
    """A wall holds u = 0. Each class of modes says which other sides do so."""
    left: int = 1
    right: int = 0
    """The regions on either hand, counted from 1. The outside is 0."""


class Section(NamedTuple):
    sides: list[Side]
    corners: Sequence[Point] = ()
    """Where the modes are singular."""
    diffusion: Sequence[float] = (1,)
    potential: Sequence[float] = (0,)
    """One value for each region."""


def path(*points: Point, name: str = "wall", left: int = 1, right: int = 0) -> list[Side]:
    return [Side(ends, name, left, right) for ends in zip(points, points[1:])]


def arc(
    centre: Point, radius: float, start: int, stop: int, name: str, left: int, right: int
) -> list[Side]:
    """Runs anticlockwise, between angles that count right angles."""
    turns = [complex(*centre) + radius * 1j**turn for turn in range(start, stop + 1)]
    return [
        Side(tuple((z.real, z.imag) for z in (a, a + b - complex(*centre), b)), name, left, right)
        for a, b in zip(turns, turns[1:])
    ]


def square() -> Section:
    """The half below the diagonal."""
    return Section(path((0, 0), (1, 0), (1, 1)) + path((1, 1), (0, 0), name="x"))


def l_shape() -> Section:
    """The half above the diagonal."""
    return Section(
        path((0, 0), (1, 0), (1, 1), (-1, 1)) + path((-1, 1), (0, 0), name="x"), [(0, 0)]
    )


def drum() -> Section:
    ring = [(1, -3), (3, -1), (3, 1), (-1, 1), (-1, 3), (-3, 1), (-1, -1), (1, -1), (1, -3)]
    return Section(path(*ring), [(-1, 1), (1, -1), (-1, -1), (3, -1)])


def coupler(margin: float = 2.3) -> Section:
    """The first quadrant, cut off at a margin from the strip."""
    strip = [(0.75, 0), (0.75, 0.11), (0.25, 0.11), (0.25, 0)]
    width, height = 0.75 + margin, 0.11 + margin
    sides = path(*strip, name="interface", left=2, right=1)
    sides += path((0, 0), strip[-1], name="y") + path(strip[-1], strip[0], name="y", left=2)
    sides += path(strip[0], (width, 0), name="y") + path((0, height), (0, 0), name="x")
    sides += path((width, 0), (width, height), (0, height))
    return Section(
        sides, strip[1:3], [(1.55 / (2 * math.pi)) ** 2] * 2, [-(1.444**2), -(3.47**2)]
    )


def fibre(radii: Sequence[float] = (10, 13, 22, 60)) -> Section:
    """The first quadrant: the core within the first radius, and rings of cladding beyond."""
    sides: list[Side] = []
    for region, (inner, outer) in enumerate(zip([0, *radii], radii), 1):
        name, beyond = ("wall", 0) if region == len(radii) else ("interface", region + 1)
        sides += path((inner, 0), (outer, 0), name="y", left=region)
        sides += arc((0, 0), outer, 0, 1, name, region, beyond)
        sides += path((0, outer), (0, inner), name="x", left=region)
    wavenumber = 2 * math.pi / 0.8
    squares = [1.45**2] + [1.45**2 - 0.2**2] * (len(radii) - 1)
    return Section(sides, (), [1] * len(radii), [-(wavenumber**2) * n for n in squares])


def six_holes() -> Section:
    """A quarter of the periodic cell. A mode is even at both of two opposite sides, or odd."""
    top, radius = math.sqrt(3) / 2, 0.1
    sides = path((0.5, 0), (0.5, top), name="x") + path((0, top), (0, 0), name="x")
    for centre in ((0.125, top / 4), (0.375, 3 * top / 4)):
        sides += arc(centre, radius, 0, 4, "interface", 2, 1)
    near, far = 0.25 - radius, 0.25 + radius
    for y, turn, stops in ((0, 0, (0, near, far, 0.5)), (top, 2, (0.5, far, near, 0))):
        sides += arc((0.25, y), radius, turn, turn + 2, "interface", 2, 1)
        for start, stop, region in zip(stops, stops[1:], (1, 2, 1)):
            sides += path((start, y), (stop, y), name="y", left=region)
    return Section(sides, (), [1 / 2.48**2, 1], [0, 0])


def stadium() -> Section:
    """The curvature jumps where the arc meets the top."""
    sides = path((1, 1), (0, 1), (0, 0), (2, 0)) + arc((1, 0), 1, 0, 1, "wall", 1, 0)
    return Section(sides, [(1, 1)])


SECTIONS: dict[str, Callable[[], Section]] = {
    "square": square,
    "l-shape": l_shape,
    "isospectral-drum": drum,
    "coupler": coupler,
    "multimode-fibre": fibre,
    "six-holes": six_holes,
    "stadium-300": stadium,
    "stadium-high": stadium,
}
