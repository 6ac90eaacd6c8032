"""Builds the project, runs commands under the clock, and describes the machine."""

import functools
import os
import pathlib
import re
import subprocess
import sys
import tempfile
import threading
import time
from typing import Any, Container, Iterable, Mapping, NamedTuple

ROOT = pathlib.Path(__file__).resolve().parents[2]
JAVA = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
PROCESSOR = pathlib.Path("/proc/cpuinfo").read_text()
REQUIREMENTS = ROOT / "bench/peers/requirements.txt"
CORES = sorted(os.sched_getaffinity(0))

# Settings that force OpenBLAS's kernels can halve its speed, so neither side inherits them.
OURS = {key: value for key, value in os.environ.items() if not key.startswith("OPENBLAS_")}
# Debian's OpenBLAS takes recent processors for old ones unless it is told.
PEERS = dict(OURS, FF_LOADPATH="/usr/lib/freefem++")
if "avx2" in PROCESSOR:
    PEERS["OPENBLAS_CORETYPE"] = "SkylakeX" if "avx512f" in PROCESSOR else "Haswell"

# A JSON object: what a solver printed, or what a part of the race measured.
Figures = dict[str, Any]

# A command that takes more seconds than this is stopped.
LIMIT = 150


class Failure(Exception):
    """A command failed, or ran out of time."""


class Run(NamedTuple):
    output: str
    seconds: float
    megabytes: float
    status: int


def run(
    command: Iterable[object],
    env: Mapping[str, str] = OURS,
    folder: str | pathlib.Path = ROOT,
    limit: float = LIMIT,
    exits: Container[int] = (0,),
) -> Run:
    """Returns a whole process's output, wall time and peak resident memory."""
    words = list(map(str, command))
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        start = time.perf_counter()
        try:
            process = subprocess.Popen(
                words, env=env, cwd=folder, stdin=subprocess.DEVNULL, stdout=output, stderr=messages
            )
        except OSError as error:
            raise Failure(f"{error}. See bench/README.md for what to install.") from error
        timer = threading.Timer(limit, process.kill)
        timer.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        finally:
            timer.cancel()
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        messages.seek(0)
        if process.returncode not in exits:
            raise Failure(
                f"{' '.join(words)} ended with status {process.returncode} after {seconds:.0f} s\n"
                + output.read()[-1000:]
                + messages.read()[-1000:]
            )
        return Run(output.read(), seconds, usage.ru_maxrss / 1024, process.returncode)


def build() -> None:
    """Lets the launcher build and prepare, and reads the peers' files into the page cache."""
    run([ROOT / "eigenloom", "solve", ROOT / "examples/square.toml"], limit=900)
    run(["/usr/bin/python3", "-c", "import scipy.sparse.linalg, torch"], PEERS)


@functools.cache
def java() -> list[str]:
    """Returns the command for a JVM with no flags and bench/jvm on its class path."""
    options = "-B -q -Dquick -Dmaven.test.skip=true -Pbench -pl bench/jvm -am package"
    run(["mvn", *options.split()], limit=900)
    target = ROOT / "bench/jvm/target/quick"
    return [JAVA, "-cp", f"{target / 'classes'}:{(target / 'libraries').read_text().strip()}"]


@functools.cache
def pinned_python() -> pathlib.Path:
    """Returns a Python with the peers from PyPI, and makes it if it lacks the pinned versions."""
    home = ROOT / "target/peers"
    python, installed = home / "bin/python", home / REQUIREMENTS.name
    if not installed.exists() or installed.read_text() != REQUIREMENTS.read_text():
        print(f"Installing the peers into {home}", file=sys.stderr)
        run([sys.executable, "-m", "venv", "--clear", home])
        run([python, "-m", "pip", "install", "--requirement", REQUIREMENTS], limit=900)
        installed.write_text(REQUIREMENTS.read_text())
    run([python, "-c", "import ngsolve, pyslise"], PEERS)
    return python


def describe_hardware() -> str:
    model = re.search(r"model name\s*: (.*)", PROCESSOR)
    vectors = " with AVX-512" if "avx512f" in PROCESSOR else ""
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{len(CORES)} {'virtual ' if 'hypervisor' in PROCESSOR else ''}cores of "
        f"{model[1] if model else os.uname().machine}{vectors}, {memory:.0f} GB, Linux; "
        f"Java {run([JAVA, '--version']).output.split()[1]}"
    )


@functools.cache
def describe() -> str:
    """Returns the hardware with the versions of the peers."""
    packages = {
        "FreeFEM": "freefem++",
        "PyTorch": "python3-torch",
        "SciPy": "python3-scipy",
        "NumPy": "python3-numpy",
    }
    versions = []
    for name, package in packages.items():
        full = run(["dpkg-query", "-W", "-f", "${Version}", package]).output
        versions.append(name + " " + re.findall(r"\d+(?:\.\d+)+", full)[0])
    return f"{describe_hardware()}; Debian's {', '.join(versions)}"
