"""Writes FreeFEM's input: a mesh, which is not timed, and a script for P4 elements and ARPACK."""

import math
import pathlib
from collections import Counter
from typing import Callable, Sequence

from catalogue import Problem

Point = tuple[float, float]
Triangle = tuple[Point, Point, Point]

PLANE = """load "Element_P4"
mesh domain = readmesh("domain.msh");
fespace Space(domain, P4);
macro integral() int2d(domain, qforder = 9) //
macro slopes() (dx(u) * dx(v) + dy(u) * dy(v)) //
macro walls() on(1, u = 0) //
"""

# FreeFEM has no P4 on tetrahedra.
SPACE = """load "msh3"
load "Element_P3"
mesh3 domain = cube({cells}, {cells}, {cells}, [{side} * x, {side} * y, {side} * z]);
fespace Space(domain, P33d);
macro integral() int3d(domain, qforder = 6) //
macro slopes() (dx(u) * dx(v) + dy(u) * dy(v) + dz(u) * dz(v)) //
macro walls() on(1, 2, 3, 4, 5, 6, u = 0) //
"""

# With symmetric storage, FreeFEM 4.11 returns wrong eigenvalues.
ASSEMBLE = """if (ARGV[ARGV.n - 1] == "idle") exit(0);
varf energy(u, v) = integral({diffusion} * slopes{potential}) + walls;
varf inertia(u, v) = integral(u * v);
matrix stiffness = energy(Space, Space);
matrix mass = inertia(Space, Space);
cout.precision(17);
"""

FACTOR = """if ({step} != 0) stiffness = stiffness + ({step}) * mass;
set(stiffness, solver = sparsesolver);
"""

# EigenValue does not converge when it is asked for one value, so inverse iteration finds that.
SINGLE = """{{
  real[int] mode(Space.ndof), image(Space.ndof), next(Space.ndof);
  mode = 1;
  for (int i = 0; i < 9; i++) {{ image = mass * mode; mode = stiffness^-1 * image; }}
  next = mass * mode;
  cout << {shift} + (mode' * image) / (mode' * next) << endl;
}}
"""

SEVERAL = """{{
  real[int] levels({count});
  EigenValue(stiffness, mass, sym = true, sigma = {shift}, value = levels, tol = 1e-11);
  for [i, level : levels] cout << level << endl;
}}
"""


def middle(*points: Point) -> Point:
    x, y = (sum(axis) / len(points) for axis in zip(*points))
    return x, y


def crossed(problem: Problem, cells: int) -> list[Triangle]:
    """Cuts each cell of the box into four. The unit is a cell, so that midpoints are exact."""
    low, high = problem.box
    triangles: list[Triangle] = []
    for i in range(cells):
        for j in range(cells):
            ring = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
            for side in zip(ring, ring[1:] + ring[:1]):
                triangle = (middle(*ring), *side)
                centre = (low + (high - low) * c / cells for c in middle(*triangle))
                if not problem.polygon or problem.contains(*centre):
                    triangles.append(triangle)
    return triangles


def bisect(triangles: list[Triangle], is_large: Callable[[Triangle], bool]) -> list[Triangle]:
    """Halves right triangles, apex first, until none is large or has a vertex within a side."""
    vertices: set[Point] = set()
    changed = True
    while changed:
        pending, triangles, changed = triangles, [], False
        while pending:
            apex, a, b = triangle = pending.pop()
            sides = (middle(a, b), middle(apex, a), middle(apex, b))
            if not vertices.isdisjoint(sides) or is_large(triangle):
                vertices.add(sides[0])
                pending += [(sides[0], apex, a), (sides[0], b, apex)]
                changed = True
            else:
                triangles.append(triangle)
    return triangles


def adapted(
    problem: Problem, cells: int, points: Sequence[list[float]], size: float, power: float
) -> list[Triangle]:
    """Keeps a triangle below size * distance^power, down to each point's (x, y, least) size."""
    low, high = problem.box
    unit = (high - low) / cells

    def place(point: Point) -> Point:
        return low + unit * point[0], low + unit * point[1]

    def is_large(triangle: Triangle) -> bool:
        centre, length = place(middle(*triangle)), unit * math.dist(*triangle[1:])
        return any(
            length > max(least, size * math.dist(centre, (x, y)) ** power) for x, y, least in points
        )

    return [(place(a), place(b), place(c)) for a, b, c in bisect(crossed(problem, cells), is_large)]


def mesh_file(triangles: list[Triangle]) -> str:
    numbers: dict[Point, int] = {}
    cells = [[numbers.setdefault(p, len(numbers) + 1) for p in t] for t in triangles]
    sides = [(cell[i - 1], cell[i]) for cell in cells for i in range(3)]
    uses = Counter(frozenset(side) for side in sides)
    walls = [side for side in sides if uses[frozenset(side)] == 1]
    rows: list[tuple[float, ...]] = [(len(numbers), len(cells), len(walls))]
    rows += [(*row, 0) for row in [*numbers, *cells]] + [(*wall, 1) for wall in walls]
    return "".join(" ".join(map(repr, row)) + "\n" for row in rows)


def prepare(
    problem: Problem,
    folder: pathlib.Path,
    cells: int,
    points: Sequence[list[float]] = (),
    size: float = 0,
    power: float = 1,
    shifts: Sequence[tuple[float, int]] = (),
) -> tuple[pathlib.Path, str]:
    """Returns the script, which runs in its folder, and words for the mesh.

    Given the argument "idle", the script only starts up.
    Each of the shifts is a value and the number of eigenvalues to find near it.
    """
    if problem.dimension == 3:
        head = SPACE.format(cells=cells, side=problem.box[1])
        label = f"{6 * cells**3:,} tetrahedra"
    else:
        head = PLANE
        triangles = adapted(problem, cells, points, size, power)
        (folder / "domain.msh").write_text(mesh_file(triangles))
        label = f"{len(triangles):,} triangles"
    potential = f" + ({problem.potential}) * u * v" if problem.potential else ""
    body = ASSEMBLE.format(diffusion=problem.diffusion, potential=potential)
    last: float = 0
    for shift, count in shifts or [(0, problem.count)]:
        body += FACTOR.format(step=float(last - shift))
        body += (SEVERAL if count > 1 else SINGLE).format(shift=shift, count=count)
        last = shift
    script = folder / "modes.edp"
    script.write_text(head + body)
    return script, label
