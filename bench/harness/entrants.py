"""One solver at one setting on one problem, which can be timed as a whole process or warm."""

import json
import pathlib
import signal
import statistics
import sys
import tempfile
from typing import Any, NamedTuple, Sequence

import elements
from catalogue import PROBLEMS

from .machine import CORES, LIMIT, PEERS, ROOT, Failure, Figures, Run, java, run

CASES = ROOT / "bench/cases"
DEVICES = ROOT / "bench/devices"

ROUNDS = 3
# A run this long is not repeated, since the noise is then a small part of it.
LONG_SECONDS = 2.5
# A warm solve is repeated for so long, by when its time has settled.
WARM_SECONDS = 8


class Trial(NamedTuple):
    eigenvalues: list[float]
    seconds: float
    megabytes: float
    report: Figures


def launch(*arguments: object, prefix: Sequence[str] = (), limit: float = LIMIT) -> Trial:
    """Runs the launcher. A partial result counts, since every result is judged by its error."""
    done = run([*prefix, ROOT / "eigenloom", *arguments, "--json"], limit=limit, exits=(0, 3))
    report = json.loads(done.output)
    return Trial(report["eigenvalues"], done.seconds, done.megabytes, report)


def repeat(
    file: pathlib.Path,
    tolerance: float,
    solves: int,
    seconds: float,
    prefix: Sequence[str] = (),
    backend: str = "automatic",
) -> Figures:
    arguments = [file, tolerance, solves, seconds, backend]
    done = run([*prefix, *java(), "org.eigenloom.bench.Repeat", *arguments])
    figures: Figures = json.loads(done.output)
    return figures


def settled(seconds: list[float]) -> float:
    """The median of the later half, by when the JIT compiler has done most of its work."""
    return statistics.median(seconds[len(seconds) // 2 :])


class Eigenloom:
    solver = "Eigenloom"

    def __init__(self, name: str, tolerance: float, folder: pathlib.Path = CASES) -> None:
        self.name, self.tolerance, self.label = name, tolerance, f"tolerance {tolerance:.0e}"
        self.file = folder / f"{name}.toml"

    def whole(self) -> Trial:
        return launch("solve", self.file, "--tolerance", self.tolerance)

    def warm(self, _: Trial) -> float:
        return settled(repeat(self.file, self.tolerance, 3, WARM_SECONDS)["seconds"])


class Script:
    """A peer in Python. Small dense problems and ARPACK are fastest on one thread."""

    def __init__(
        self,
        solver: str,
        script: str,
        name: str,
        label: str,
        threads: int | None = 1,
        python: str | pathlib.Path = sys.executable,
        **settings: object,
    ) -> None:
        self.solver, self.name, self.label = solver, name, label
        self.command = [python, ROOT / "bench/peers" / script, name, json.dumps(settings)]
        count = str(threads or len(CORES))
        self.env = dict(PEERS, OPENBLAS_NUM_THREADS=count, OMP_NUM_THREADS=count)

    def call(self, *arguments: object) -> Run:
        """NGSolve has crashed on a run that it otherwise passes, so a crash gets a second try."""
        done = run([*self.command, *arguments], self.env, exits=(0, -signal.SIGSEGV))
        if done.status:
            print(f"{self.solver} crashed on {self.name}, and is run again", file=sys.stderr)
            done = run([*self.command, *arguments], self.env)
        return done

    def whole(self) -> Trial:
        done = self.call()
        report = json.loads(done.output)
        return Trial(report["eigenvalues"], done.seconds, done.megabytes, report)

    def warm(self, whole: Trial) -> float:
        if whole.report["seconds"] > 0.3:
            return float(whole.report["seconds"])
        return float(json.loads(self.call(0.6).output)["seconds"])


class FreeFem:
    solver = "FreeFEM"

    def __init__(self, name: str, **mesh: Any) -> None:
        self.name = name
        self.folder = tempfile.TemporaryDirectory()
        script, self.label = elements.prepare(
            PROBLEMS[name], pathlib.Path(self.folder.name), **mesh
        )
        self.command = ["FreeFem++-nw", "-v", "0", script]
        self.env = dict(PEERS, OPENBLAS_NUM_THREADS="1")

    def whole(self) -> Trial:
        done = run(self.command, self.env, self.folder.name)
        values = sorted(map(float, done.output.split()))[: PROBLEMS[self.name].count]
        return Trial(values, done.seconds, done.megabytes, {})

    def warm(self, whole: Trial) -> float:
        return whole.seconds - run([*self.command, "idle"], self.env, self.folder.name).seconds


Entrant = Eigenloom | Script | FreeFem


def in_turns(entrants: Sequence[Entrant]) -> list[Trial]:
    """Runs all, round after round, and returns the median trial of each."""
    trials = [[entrant.whole()] for entrant in entrants]
    for _ in range(ROUNDS - 1):
        for entrant, done in zip(entrants, trials):
            if done[0].seconds < LONG_SECONDS:
                done.append(entrant.whole())
    return [sorted(done, key=lambda trial: trial.seconds)[len(done) // 2] for done in trials]


def row(entrant: Entrant, trial: Trial) -> Figures:
    """Returns the figures of a trial, with the worst relative error of its eigenvalues."""
    problem, found = PROBLEMS[entrant.name], len(trial.eigenvalues)
    if found != problem.count:
        raise Failure(f"{entrant.solver} gave {found} of {problem.count} values for {entrant.name}")
    return {
        "solver": entrant.solver,
        "setting": entrant.label,
        "error": problem.error(trial.eigenvalues),
        "functions": trial.report.get("basisSize"),
        "seconds": trial.seconds,
        "megabytes": trial.megabytes,
    }
