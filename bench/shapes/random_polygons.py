#!/usr/bin/env python3
"""Solve random simple polygons with 4 to 20 vertices to 1e-8, and check every estimate.

The reference is a turned, mirrored and renumbered copy, solved to 1e-10 with another seed.
Fails unless 95% reach the tolerance and no error exceeds its estimate.
"""

import argparse
import cmath
import itertools
import random
import statistics
import sys

from solving import solve

MODES = 6
TOLERANCE = 1e-8


def parts(a: complex, b: complex, c: complex, d: complex) -> bool:
    """Whether c and d lie on opposite sides of the line through a and b."""
    return ((c - a) / (b - a)).imag * ((d - a) / (b - a)).imag < 0


def polygon(generator: random.Random) -> list[complex]:
    """Join random points of the unit square, and reverse stretches until no edges cross."""
    count = generator.randint(4, 20)
    points = [complex(generator.random(), generator.random()) for _ in range(count)]
    tangled = True
    while tangled:
        tangled = False
        for i, j in itertools.combinations(range(count), 2):
            a, b, c, d = points[i], points[i + 1], points[j], points[(j + 1) % count]
            if b != c and a != d and parts(a, b, c, d) and parts(c, d, a, b):
                points[i + 1 : j + 1] = points[j:i:-1]
                tangled = True
    return points


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--polygons", type=int, default=100)
    parser.add_argument("--boundary", choices=["dirichlet", "neumann"], default="dirichlet")
    arguments = parser.parse_args()
    reached, false, seconds, shares = 0, 0, [], []
    for index in range(arguments.polygons):
        vertices = polygon(random.Random(index))
        run = solve(vertices, MODES, TOLERANCE, 1, arguments.boundary)
        copy = [cmath.rect(1, index + 1) * z.conjugate() for z in vertices[2:] + vertices[:2]]
        reference = solve(copy, MODES, TOLERANCE / 100, 2, arguments.boundary).result
        rows = zip(
            *(
                each[key]
                for each in (run.result, reference)
                for key in ("eigenvalues", "errorEstimates")
            )
        )
        shares.append(
            max(abs(value - right) / (estimate + slack) for value, estimate, right, slack in rows)
        )
        reached += run.result["converged"]
        false += shares[-1] > 1
        seconds.append(run.seconds)
        state = "reached" if run.result["converged"] else "MISSED"
        print(
            f"{index:3} {len(vertices):2} vertices {run.seconds:5.1f} s {state},"
            f" error/estimate {shares[-1]:.2f}",
            flush=True,
        )
    print(
        f"{reached} of {arguments.polygons} reached {TOLERANCE:g};"
        f" {false} with an error above its estimate;"
        f" largest error/estimate {max(shares):.2f};"
        f" median {statistics.median(seconds):.1f} s, longest {max(seconds):.1f} s"
    )
    sys.exit(false > 0 or reached < 0.95 * arguments.polygons)


if __name__ == "__main__":
    main()
