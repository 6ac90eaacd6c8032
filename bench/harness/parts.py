"""The parts of the race. Each returns its figures, ready for JSON."""

import functools
import json
import pathlib
import statistics
import tempfile
import tomllib
from typing import Callable

from . import lineup
from .entrants import (
    CASES,
    ROUNDS,
    WARM_SECONDS,
    Eigenloom,
    Entrant,
    in_turns,
    launch,
    repeat,
    row,
    settled,
)
from .machine import CORES, Failure, Figures, java, run
from .molecules import molecules


def whole_and_warm(entrants: list[Entrant]) -> list[Figures]:
    return [
        dict(row(entrant, trial), warm=entrant.warm(trial))
        for entrant, trial in zip(entrants, in_turns(entrants))
    ]


def field(name: str) -> Figures:
    """Every solver on one problem. The last setting of each is the one for the table."""
    ladders = lineup.ladders(name)
    rough = [row(entrant, entrant.whole()) for ladder in ladders for entrant in ladder[:-1]]
    return {"rough": rough, "best": whole_and_warm([ladder[-1] for ladder in ladders])}


def devices() -> Figures:
    """All take turns together, so that SciPy's time on the coupler is a unit for every device."""
    entrants = [entrant for name in lineup.DEVICE_NAMES for entrant in lineup.device(name)]
    figures: Figures = {name: [] for name in lineup.DEVICE_NAMES}
    for entrant, trial in zip(entrants, in_turns(entrants)):
        figures[entrant.name].append(row(entrant, trial))
    return figures


def lines() -> Figures:
    return {name: whole_and_warm(lineup.line(name)) for name in lineup.PYSLISE}


def epoch() -> Figures:
    peer = lineup.published("square", epochs=20, epsilon=0)
    pairs = []
    for _ in range(ROUNDS):
        ours = launch("reproduce", "square").report
        pairs.append((ours["seconds"]["training"] / ours["epochs"], peer.whole().report["epoch"]))
    return dict(zip(("ours", "peer"), map(statistics.median, zip(*pairs))))


def paper() -> Figures:
    figures = {}
    for name in lineup.PUBLISHED:
        pair: list[Entrant] = [Eigenloom(name, 1e-11), lineup.published(name)]
        figures[name] = dict(zip(("ours", "peer"), map(row, pair, in_turns(pair))))
    return figures


def cores() -> Figures:
    if len(CORES) < 2:
        raise Failure("This needs two cores.")
    figures = {}
    for name, allowed in (("one", CORES[:1]), ("two", CORES[:2])):
        prefix = ("taskset", "-c", ",".join(map(str, allowed)))
        figures[name] = {
            "seconds": launch("solve", CASES / "cube.toml", prefix=prefix).seconds,
            "warm": settled(
                repeat(CASES / "cube.toml", 1e-9, 5, 2 * WARM_SECONDS, prefix)["seconds"]
            ),
        }
    return figures


def training() -> Figures:
    """The trained products that `solve` takes, against the untrained networks of patches."""
    figures: Figures = {}
    for name in ("square", "oscillator", "coupled-oscillator", "henon-heiles", "cube"):
        figures[name] = {}
        for backend in ("automatic", "patches"):
            found = repeat(CASES / f"{name}.toml", 1e-10, 3, WARM_SECONDS, backend=backend)
            figures[name][backend] = {
                "functions": found["basisSize"],
                "epochs": found["epochs"],
                "warm": settled(found["seconds"]),
            }
    return figures


def points() -> Figures:
    """The paper's square for five epochs, on 100^2 and on 316^2 points."""
    figures = {}
    with tempfile.TemporaryDirectory() as folder:
        file = pathlib.Path(folder, "square.toml")
        for name, side in (("few", 100), ("many", 316)):
            method = f"[method]\nfeatures = 300\npoints = {side}\nmax_epochs = 5\nepsilon = 0\n"
            file.write_text((CASES / "square.toml").read_text() + method)
            trial = launch("solve", file)
            figures[name] = {"seconds": trial.seconds, "megabytes": trial.megabytes}
    return figures


def endurance() -> Figures:
    """Resident memory in a JVM whose heap is fixed and touched, so that growth is off the heap."""
    prefix = ("env", "JAVA_TOOL_OPTIONS=-Xms128m -Xmx128m -XX:+AlwaysPreTouch")
    megabytes = repeat(CASES / "square.toml", 1e-10, 1000, 0, prefix)["megabytes"]
    return {str(n): statistics.median(megabytes[n - 50 : n]) for n in (250, 500, 750, 1000)}


def cases() -> Figures:
    """Each box problem of bench/cases once, at its own tolerance."""
    figures = {}
    for file in sorted(CASES.glob("*.toml")):
        domain = tomllib.loads(file.read_text())["domain"]
        if "x" in domain and file.stem != "square-100":
            trial = launch("solve", file)
            figures[file.stem] = {
                "dimension": len(domain.keys() & {"x", "y", "z"}),
                "seconds": trial.seconds,
                "megabytes": trial.megabytes,
                "converged": trial.report["converged"],
            }
    return figures


def kernels() -> Figures:
    with tempfile.TemporaryDirectory() as folder:
        file = pathlib.Path(folder, "scores.json")
        run([*java(), "org.openjdk.jmh.Main", "-foe", "true", "-rf", "json", "-rff", file])
        scores = json.loads(file.read_text())
    return {score["benchmark"].split(".")[-1]: score["primaryMetric"]["score"] for score in scores}


PARTS: dict[str, Callable[[], Figures]] = {
    name: functools.partial(field, name) for name in lineup.FIELD
}
PARTS |= {"devices": devices, "1d": lines}
PARTS |= {
    part.__name__: part
    for part in (epoch, cores, points, endurance, cases, kernels, paper, training, molecules)
}
