"""Runs the launcher on a polygon, for the benchmarks in this folder."""

import json
import os
import pathlib
import subprocess
import sys
import tempfile
import time
from typing import Any, NamedTuple

LAUNCHER = pathlib.Path(__file__).resolve().parents[2] / "eigenloom"


class Run(NamedTuple):
    result: dict[str, Any]
    seconds: float
    megabytes: float


def solve(
    vertices: list[complex],
    count: int,
    tolerance: float,
    seed: int = 1,
    boundary: str = "dirichlet",
) -> Run:
    """Solve in a process of its own. A partial result (exit 3) is a result too."""
    with tempfile.TemporaryDirectory() as folder:
        problem = pathlib.Path(folder, "polygon.toml")
        problem.write_text(
            f"[domain]\npolygon = {[[z.real, z.imag] for z in vertices]}\n"
            f'[boundary]\ndefault = "{boundary}"\n'
            f"[solve]\ncount = {count}\ntolerance = {tolerance}\nseed = {seed}\n"
        )
        start = time.perf_counter()
        with subprocess.Popen(
            [LAUNCHER, "solve", problem, "--json"], stdout=subprocess.PIPE
        ) as process:
            assert process.stdout
            output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if os.waitstatus_to_exitcode(status) not in (0, 3):
            sys.exit(f"The solve failed on:\n{problem.read_text()}")
    return Run(
        json.loads(output),
        seconds,
        usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
    )
