"""The part of the race on force fields, which are not in this repository."""

import json
import os
import pathlib
import statistics
import sys
import tempfile

from .entrants import ROUNDS, Trial, launch, repeat, settled
from .machine import CORES, PEERS, ROOT, Failure, Figures, run

# The least total degree at which the peer has formaldehyde to 1e-9.
DEGREE = 13
# The variable that names the folder of the force fields.
FIELDS = "EIGENLOOM_FORCE_FIELDS"
# The time limit of a solve, and what its process may take beyond that.
SOLVE_SECONDS = 300
SPARE_SECONDS = 30
# On one core the JIT compiler takes turns with the solves, and needs about ten of them.
WARM_SOLVES = 20


def problem(field: pathlib.Path, axes: int, count: int, tolerance: float) -> str:
    lines = ["[domain]", *(f"axes.q{axis + 1} = [-inf, inf]" for axis in range(axes))]
    lines += ["[equation]", f"force_field = {{ file = '{field}', factorials = 'none' }}"]
    lines += ["[solve]", f"count = {count}", f"tolerance = {tolerance}", "well = 0"]
    return "\n".join([*lines, f"time_limit = {SOLVE_SECONDS}\n"])


def converged(file: pathlib.Path, *options: object) -> Trial:
    trial = launch("solve", file, *options, limit=SOLVE_SECONDS + SPARE_SECONDS)
    if not trial.report["converged"]:
        raise Failure(" ".join(["A molecule did not converge.", *trial.report["warnings"]]))
    return trial


def formaldehyde(field: pathlib.Path, file: pathlib.Path) -> Figures:
    file.write_text(problem(field, 6, 5, 1e-9))
    reference = converged(file, "--tolerance", 2e-11).eigenvalues
    command = [sys.executable, ROOT / "bench/peers/vibrations.py", field, DEGREE, 5]
    turns = [
        (converged(file), run(command, dict(PEERS, OPENBLAS_NUM_THREADS="1")))
        for _ in range(ROUNDS)
    ]
    ours, peer = turns[0][0], json.loads(turns[0][1].output)
    figures: Figures = {
        name: {
            "seconds": statistics.median(turn[side].seconds for turn in turns),
            "error": max(
                abs(value / right - 1) for value, right in zip(values, reference, strict=True)
            ),
        }
        for side, name, values in ((0, "ours", ours.eigenvalues), (1, "peer", peer["eigenvalues"]))
    }
    figures["peer"]["warm"] = peer["seconds"]
    for name, allowed in (("one", CORES[:1]), ("two", CORES[:2])):
        prefix = ("taskset", "-c", ",".join(map(str, allowed)))
        figures[name] = settled(repeat(file, 1e-9, WARM_SOLVES, 0, prefix)["seconds"])
    return figures


def acetonitrile(field: pathlib.Path, file: pathlib.Path) -> Figures:
    # The highest of the 70 levels lies just below 12,000 per cm.
    file.write_text(problem(field, 12, 70, 0.5 / 12_000))
    trial = converged(file)
    return {
        "seconds": trial.seconds,
        "megabytes": trial.megabytes,
        "estimate": max(trial.report["errorEstimates"]),
        "functions": trial.report["basisSize"],
    }


def molecules() -> Figures:
    if FIELDS not in os.environ:
        raise Failure(f"Name the folder of the force fields in {FIELDS}.")
    fields = pathlib.Path(os.environ[FIELDS]).resolve()
    with tempfile.TemporaryDirectory() as folder:
        file = pathlib.Path(folder, "molecule.toml")
        return {
            part.__name__: part(fields / f"{part.__name__}.txt", file)
            for part in (formaldehyde, acetonitrile)
        }
