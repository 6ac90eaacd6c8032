"""The project's targets for speed and memory, each worked out from the figures of its parts."""

import functools
from typing import Callable, Iterator, NamedTuple

from catalogue import PROBLEMS

from .machine import Figures
from .text import duration, number


class Verdict(NamedTuple):
    measure: str
    target: str
    found: str
    met: bool


def faster(measure: str, least: float, ours: float, peer: float) -> Verdict:
    found = f"{number(peer / ours)} times ({duration(ours)} against {duration(peer)})"
    return Verdict(measure, f"{least:g} times faster", found, peer / ours >= least)


def if_accurate(verdict: Verdict, ours: Figures, error: float = 1e-10) -> Verdict:
    if ours["error"] <= error:
        return verdict
    return verdict._replace(found=verdict.found + ", but short of the accuracy", met=False)


def within(measure: str, most: float, ours: float, peer: float) -> Verdict:
    found = f"{number(ours / peer)} times ({duration(ours)} against {duration(peer)})"
    return Verdict(measure, f"at most {most:g} times the time", found, ours / peer <= most)


def whole(
    measure: str, least: float, ours: Figures, peer: Figures, error: float = 1e-10
) -> Verdict:
    measure = f"{measure} at {peer['error']:.0e}"
    return if_accurate(faster(measure, least, ours["seconds"], peer["seconds"]), ours, error)


def square(figures: Figures) -> Iterator[Verdict]:
    best = {row["solver"]: row for row in figures["best"]}
    ours, peer = best["Eigenloom"], best["FreeFEM"]
    yield whole("Square to 1e-10, whole process, against FreeFEM", 4, ours, peer)
    yield faster("The same, warm", 30, ours["warm"], peer["warm"])
    yield within("The same, warm, against Legendre", 5, ours["warm"], best["Spectral"]["warm"])


def stretched(figures: Figures) -> Iterator[Verdict]:
    measure = "L-shape to 1e-10, whole process, against FreeFEM on a graded grid"
    yield whole(measure, 10, figures["ours"], figures["peer"])


def l_shape(figures: Figures) -> Iterator[Verdict]:
    best = {row["solver"]: row for row in figures["best"]}
    measure = "L-shape to 1e-10, against FreeFEM on a locally refined mesh"
    yield whole(measure, 10, best["Eigenloom"], best["FreeFEM"])


def fastest_peer(title: str, figures: Figures) -> Iterator[Verdict]:
    ours, *peers = figures["best"]
    peer = min((row for row in peers if row["error"] < 1e-9), key=lambda row: float(row["seconds"]))
    measure = f"{title}, whole process, against the fastest peer ({peer['solver']})"
    yield if_accurate(within(measure, 1, ours["seconds"], peer["seconds"]), ours)


def henon_heiles(figures: Figures) -> Iterator[Verdict]:
    best = {row["solver"]: row for row in figures["best"]}
    ours = best["Eigenloom"]
    size = ours["functions"]
    small = Verdict("Henon-Heiles to 1e-10, functions", "at most 400", str(size), size <= 400)
    yield if_accurate(small, ours)
    yield within("The same, warm, against Hermite", 3, ours["warm"], best["Spectral"]["warm"])
    yield from fastest_peer("The same", figures)


def molecules(figures: Figures) -> Iterator[Verdict]:
    small, large = figures["formaldehyde"], figures["acetonitrile"]
    measure = "Formaldehyde, 5 states to 1e-9, whole process, against sparse Hermite-Galerkin"
    yield whole(measure, 10, small["ours"], small["peer"], 1e-9)
    yield faster("The same, warm", 10, small["two"], small["peer"]["warm"])
    yield faster("The same, warm, two cores against one", 1.7, small["two"], small["one"])
    found = f"{duration(large['seconds'])} and {large['megabytes']:.0f} MB, with "
    found += f"{large['functions']:,} functions and estimates up to {large['estimate']:.2f}"
    met = large["seconds"] < 300 and large["megabytes"] < 4000 and large["estimate"] <= 0.5
    yield Verdict("Acetonitrile, 70 states to 0.5 per cm", "under 5 minutes and 4 GB", found, met)


def epoch(figures: Figures) -> Iterator[Verdict]:
    yield faster("A training epoch, against PyTorch", 6, figures["ours"], figures["peer"])


def paper(figures: Figures) -> Iterator[Verdict]:
    for name, pair in figures.items():
        measure = f"{PROBLEMS[name].title}, to 1e-11, against the paper's settings in PyTorch"
        yield whole(measure, 20, pair["ours"], pair["peer"], 1e-11)


def cores(figures: Figures) -> Iterator[Verdict]:
    one, two = figures["one"], figures["two"]
    yield faster("Cube, two cores against one, warm", 1.7, two["warm"], one["warm"])
    yield faster("The same, whole process", 1.7, two["seconds"], one["seconds"])


def points(figures: Figures) -> Iterator[Verdict]:
    few, many = figures["few"], figures["many"]
    yield within("Ten times the quadrature points", 11, many["seconds"], few["seconds"])
    found = f"{many['megabytes']:.0f} MB against {few['megabytes']:.0f} MB"
    flat = many["megabytes"] <= 1.5 * few["megabytes"]
    yield Verdict("The same, peak memory", "nearly flat: at most 1.5 times", found, flat)


def endurance(figures: Figures) -> Iterator[Verdict]:
    found = ", ".join(f"{figures[n]:.0f}" for n in sorted(figures, key=int)) + " MB"
    measure = "Resident memory after 250, 500, 750 and 1,000 solves in one JVM"
    yield Verdict(measure, "flat: within 5%", found, figures["1000"] <= 1.05 * figures["250"])


def cases(figures: Figures) -> Iterator[Verdict]:
    ours = figures["ours"]
    for dimension, most in ((1, 1), (2, 3), (3, 15)):
        group = {
            name: row["seconds"] for name, row in ours.items() if row["dimension"] == dimension
        }
        name = max(group, key=group.__getitem__)
        measure = (
            f"The slowest of {len(group)} cases in {dimension}D ({name}), against FreeFEM's square"
        )
        yield within(measure, most, group[name], figures["peer"])
    for measure, names, gigabytes in (
        ("Peak memory of those cases", ours, 4),
        (
            "Peak memory of the paper's four",
            ("square", "oscillator", "coupled-oscillator", "hydrogen-2d"),
            1.5,
        ),
    ):
        peak = max(ours[name]["megabytes"] for name in names)
        yield Verdict(measure, f"under {gigabytes:g} GB", f"{peak:.0f} MB", peak < 1000 * gigabytes)


JUDGES: dict[str, Callable[[Figures], Iterator[Verdict]]] = {
    "epoch": epoch,
    "square": square,
    "henon-heiles": henon_heiles,
    "cube": functools.partial(fastest_peer, "Cube"),
    "square-100": functools.partial(fastest_peer, "100 modes of the square"),
    "molecules": molecules,
    "stretched": stretched,
    "l-shape": l_shape,
    "paper": paper,
    "cores": cores,
    "points": points,
    "endurance": endurance,
    "cases": cases,
}


def verdicts(figures: Figures) -> list[Verdict]:
    return [v for part, judge in JUDGES.items() if part in figures for v in judge(figures[part])]
