"""NGSolve: curved elements of high order, refined geometrically towards singular corners.

Each class of modes is solved on the part of the shape that its mirrors leave, by Lanczos's method
on the inverse of the shifted matrix. The interiors of the elements are condensed, and the rest goes
to NGSolve's sparse Cholesky. NGSolve uses all cores.
"""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any, Callable

import ngsolve
import numpy as np
from netgen.geom2d import SplineGeometry

from catalogue import Problem
from protocol import Result, serve
from sections import SECTIONS, Section

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Vector = NDArray[np.float64]
    Operator = Callable[[Vector], Vector]

# An eigenvalue's error goes with the square of its relative residual.
RESIDUAL = 1e-5
# Few, large elements suit high orders. With less care for curvature, curved elements fold over.
MESHING = {"grading": 0.9, "curvaturesafety": 1, "segmentsperedge": 0.2}


def make_mesh(section: Section, sizes: list[float], quads: bool, levels: int, ratio: float) -> Any:
    """Takes the largest size of an element in each region."""
    geometry = SplineGeometry()
    numbers: dict[tuple[float, ...], int] = {}
    for side in section.sides:
        ends = []
        for point in side.points:
            key = tuple(round(coordinate, 12) for coordinate in point)
            if key not in numbers:
                numbers[key] = geometry.AppendPoint(*point, hpref=int(point in section.corners))
            ends.append(numbers[key])
        kind = "line" if len(ends) == 2 else "spline3"
        geometry.Append([kind, *ends], leftdomain=side.left, rightdomain=side.right, bc=side.name)
    for region, size in enumerate(sizes, 1):
        geometry.SetDomainMaxH(region, size)
    mesh = ngsolve.Mesh(geometry.GenerateMesh(quad_dominated=quads, **MESHING))
    if levels:
        mesh.RefineHP(levels, ratio)
    return mesh


def make_space(mesh: Any, order: int, slope: float) -> Any:
    """Lowers the order by the slope with each level of refinement."""
    space = ngsolve.H1(mesh, order=order)
    if slope:
        edges: dict[Any, int] = {}
        for element in mesh.Elements():
            own = max(2, round(order - slope * mesh.GetHPElementLevel(element)))
            space.SetOrder(ngsolve.NodeId(ngsolve.ELEMENT, element.nr), own)
            for edge in element.edges:
                edges[edge] = max(own, edges.get(edge, 0))
        for edge, own in edges.items():
            space.SetOrder(edge, own)
        space.UpdateDofTables()
    return space


def lanczos(inverse: Operator, mass: Operator, size: int, count: int) -> Vector:
    """Returns the eigenvalues of inverse(mass(.)) that are largest in size.

    Without restarts and with full reorthogonalisation, it needs the fewest solves. It also spares
    the import of SciPy, which takes longer than the smaller solves.
    """
    limit = min(size, 8 * count + 60)
    basis, images = np.empty((2, limit, size))
    tridiagonal = np.zeros((limit + 1, limit + 1))
    vector = inverse(np.sin(np.arange(size) ** 2.0))
    image = mass(vector)
    norm = np.sqrt(vector @ image)
    # No solve here converges in fewer steps, and a check costs as much as several.
    check = 3 * count // 2 + 4
    for step in range(limit):
        basis[step], images[step] = vector / norm, image / norm
        vector = inverse(images[step])
        tridiagonal[step, step] = vector @ images[step]
        last = slice(max(0, step - 1), step + 1)
        vector -= tridiagonal[step, last] @ basis[last]
        vector -= (images[: step + 1] @ vector) @ basis[: step + 1]
        image = mass(vector)
        tridiagonal[step + 1, step] = norm = np.sqrt(vector @ image)
        if step == check:
            values, vectors = np.linalg.eigh(tridiagonal[: step + 1, : step + 1])
            wanted = np.argsort(-abs(values))[:count]
            if np.all(norm * abs(vectors[-1, wanted]) < RESIDUAL * abs(values[wanted])):
                return np.array(values[wanted])
            check += 2 + count // 6
    raise ArithmeticError("Lanczos's method did not converge.")


def on_arrays(matrix: Any, like: Any) -> Operator:
    given, found = like.CreateVector(), like.CreateVector()

    def apply(vector: Vector) -> Vector:
        given.FV().NumPy()[:] = vector
        matrix.Mult(given, found)
        return np.array(found.FV().NumPy())

    return apply


def condensed_inverse(form: Any, held: Any) -> Any:
    """Returns the inverse of a condensed form, with u = 0 on the held sides."""
    free = form.space.FreeDofs(coupling=True) & ~form.space.GetDofs(held)
    traces = form.mat.Inverse(free, inverse="sparsecholesky")
    one = ngsolve.IdentityMatrix(form.space.ndof)
    extend, restrict = one + form.harmonic_extension, one + form.harmonic_extension_trans
    return extend @ traces @ restrict + form.inner_solve


def eigenvalues(
    section: Section, space: Any, shifts: list[float], classes: dict[str, int]
) -> list[float]:
    """Finds so many of each class near each shift. A class is named by its odd mirrors."""
    u, v = space.TnT()
    mass = ngsolve.BilinearForm(u * v * ngsolve.dx, symmetric=True).Assemble().mat
    like = mass.CreateColVector()
    values: list[float] = []
    for shift in shifts:
        energy = ngsolve.CF(list(section.diffusion)) * ngsolve.grad(u) * ngsolve.grad(v)
        if shift or any(section.potential):
            energy += ngsolve.CF([value - shift for value in section.potential]) * u * v
        form = ngsolve.BilinearForm(energy * ngsolve.dx, symmetric=True, condense=True).Assemble()
        for odd, count in classes.items():
            inverse = condensed_inverse(form, space.mesh.Boundaries("|".join(["wall", *odd])))
            found = lanczos(on_arrays(inverse, like), on_arrays(mass, like), space.ndof, count)
            values += list(shift + 1 / found)
    return values


def solve(
    _: Problem,
    section: str,
    classes: dict[str, int],
    order: int,
    sizes: list[float],
    shifts: list[float] | None = None,
    quads: bool = False,
    levels: int = 0,
    ratio: float = 0.2,
    slope: float = 0,
) -> Result:
    shape = SECTIONS[section]()
    mesh = make_mesh(shape, sizes, quads, levels, ratio)
    ngsolve.SetNumThreads(len(os.sched_getaffinity(0)))
    with ngsolve.TaskManager():
        if any(len(side.points) == 3 for side in shape.sides):
            mesh.Curve(order)
        space = make_space(mesh, order, slope)
        values = eigenvalues(shape, space, shifts or [0], classes)
    return {"eigenvalues": values, "basisSize": space.ndof}


if __name__ == "__main__":
    serve(solve)
