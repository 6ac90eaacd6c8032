"""Galerkin's method on Hermite products of bounded total degree, with a sparse matrix.

Usage: vibrations.py FORCE-FIELD DEGREE COUNT. It prints the eigenvalues and its time as JSON.
"""

from __future__ import annotations

import collections
import itertools
import json
import pathlib
import sys
import time
from typing import TYPE_CHECKING

import numpy as np
import scipy.sparse
import scipy.sparse.linalg

if TYPE_CHECKING:
    from numpy.typing import NDArray


def products(dimension: int, degree: int) -> NDArray[np.int_]:
    """Returns a row of quanta for each product, in lexicographic order."""
    rows = np.zeros((1, 0), dtype=int)
    for _ in range(dimension):
        parents, quanta = np.nonzero(rows.sum(1)[:, None] + np.arange(degree + 1) <= degree)
        rows = np.column_stack([rows[parents], quanta])
    return rows


def solve(path: pathlib.Path, degree: int, count: int) -> list[float]:
    split = (line.partition("#")[0].split() for line in path.read_text().splitlines())
    lines = [words for words in split if words]
    frequencies = np.array(lines[0][1:], dtype=float)
    quanta = products(len(frequencies), degree)
    columns = np.ascontiguousarray(quanta.T)
    strides = (degree + 1) ** np.arange(len(frequencies))[::-1]
    keys, totals = quanta @ strides, quanta.sum(1)
    ladder = np.diag(np.sqrt(np.arange(1, degree + 5) / 2), 1)
    powers = [np.linalg.matrix_power(ladder + ladder.T, power) for power in range(5)]

    # All terms that move the quanta alike share one band. Only the upper ones are made.
    bands: dict[tuple[int, ...], NDArray[np.float64]]
    bands = collections.defaultdict(lambda: np.zeros(len(keys)))
    for *indices, value in lines[1:]:
        term = collections.Counter(int(index) - 1 for index in indices)
        for moves in itertools.product(*(range(-power, power + 1, 2) for power in term.values())):
            move = np.zeros(len(frequencies), dtype=int)
            move[list(term)] = moves
            if move @ strides >= 0:
                entries = np.full(len(keys), float(value))
                for axis, power in term.items():
                    band = np.diagonal(powers[power], move[axis])
                    entries *= np.pad(band, (max(0, -move[axis]), 0))[columns[axis]]
                bands[tuple(move)] += entries
    parts = []
    for shift, entries in bands.items():
        rows = np.flatnonzero((entries != 0) & (totals + sum(shift) <= degree))
        targets = np.searchsorted(keys, keys[rows] + np.dot(shift, strides))
        parts.append((entries[rows] * (1 if any(shift) else 0.5), rows, targets))
    values, *places = (np.concatenate(part) for part in zip(*parts))
    upper = scipy.sparse.csr_matrix((values, tuple(places)), shape=(len(keys), len(keys)))
    harmonic = (quanta + 0.5) @ frequencies
    start = 1 / harmonic**8
    matrix = upper + upper.T + scipy.sparse.diags(harmonic)
    levels = scipy.sparse.linalg.eigsh(matrix, count, which="SA", v0=start, tol=1e-7)[0]
    return sorted(map(float, levels))


if __name__ == "__main__":
    began = time.perf_counter()
    found = solve(pathlib.Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
    print(json.dumps({"eigenvalues": found, "seconds": time.perf_counter() - began}))
