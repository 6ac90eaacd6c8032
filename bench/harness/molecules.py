"""The part of the race on force fields, which are not in this repository."""

import json
import os
import pathlib
import statistics
import sys
import tempfile

from .entrants import ROUNDS, launch, repeat, settled
from .machine import CORES, PEERS, ROOT, Failure, Figures, run

# The least total degree at which the peer has formaldehyde to 1e-9.
DEGREE = 13


def problem(field: pathlib.Path, axes: int, count: int, tolerance: float) -> str:
    lines = ["[domain]", *(f"axes.q{axis + 1} = [-inf, inf]" for axis in range(axes))]
    lines += ["[equation]", f"force_field = {{ file = '{field}', factorials = 'none' }}"]
    lines += ["[solve]", f"count = {count}", f"tolerance = {tolerance}", "well = 0"]
    return "\n".join([*lines, "time_limit = 300\n"])


def formaldehyde(field: pathlib.Path, file: pathlib.Path) -> Figures:
    file.write_text(problem(field, 6, 5, 1e-9))
    reference = launch("solve", file, "--tolerance", 2e-11).eigenvalues
    command = [sys.executable, ROOT / "bench/peers/vibrations.py", field, DEGREE, 5]
    turns = [
        (launch("solve", file), run(command, dict(PEERS, OPENBLAS_NUM_THREADS="1")))
        for _ in range(ROUNDS)
    ]
    ours, peer = turns[0][0], json.loads(turns[0][1].output)
    figures: Figures = {
        name: {
            "seconds": statistics.median(turn[side].seconds for turn in turns),
            "error": max(abs(value / right - 1) for value, right in zip(values, reference)),
        }
        for side, name, values in ((0, "ours", ours.eigenvalues), (1, "peer", peer["eigenvalues"]))
    }
    figures["peer"]["warm"] = peer["seconds"]
    for name, allowed in (("one", CORES[:1]), ("two", CORES[:2])):
        prefix = ("taskset", "-c", ",".join(map(str, allowed)))
        figures[name] = settled(repeat(file, 1e-9, 5, 5, prefix)["seconds"])
    return figures


def acetonitrile(field: pathlib.Path, file: pathlib.Path) -> Figures:
    # The highest of the 70 levels lies just below 12,000 per cm.
    file.write_text(problem(field, 12, 70, 0.5 / 12_000))
    trial = launch("solve", file)
    return {
        "seconds": trial.seconds,
        "megabytes": trial.megabytes,
        "estimate": max(trial.report["errorEstimates"]),
        "functions": trial.report["basisSize"],
    }


def molecules() -> Figures:
    if "EIGENLOOM_FORCE_FIELDS" not in os.environ:
        raise Failure("Name the folder of the force fields in EIGENLOOM_FORCE_FIELDS.")
    fields = pathlib.Path(os.environ["EIGENLOOM_FORCE_FIELDS"]).resolve()
    with tempfile.TemporaryDirectory() as folder:
        file = pathlib.Path(folder, "molecule.toml")
        return {
            part.__name__: part(fields / f"{part.__name__}.txt", file)
            for part in (formaldehyde, acetonitrile)
        }
