"""The rows of the parts that are too small for a table of their own."""

from typing import Callable, Iterator

from catalogue import PROBLEMS

from .machine import Figures
from .text import comparison, duration, memory, number

# What was measured, and the result.
Row = tuple[str, str]


def speed(ours: float, other: float) -> str:
    return f"{comparison(ours, other)} ({duration(ours)} against {duration(other)})"


def speed_and_error(pair: Figures) -> str:
    ours, peer = pair["ours"], pair["peer"]
    errors = f"with errors of {ours['error']:.0e} and {peer['error']:.0e}"
    return f"{speed(ours['seconds'], peer['seconds'])}, {errors}"


def epoch(figures: Figures) -> Iterator[Row]:
    yield "A training epoch, against PyTorch", speed(figures["ours"], figures["peer"])


def paper(figures: Figures) -> Iterator[Row]:
    for name, pair in figures.items():
        measure = f"{PROBLEMS[name].title}, to 1e-11, against the paper's settings in PyTorch"
        yield measure, speed_and_error(pair)


def molecules(figures: Figures) -> Iterator[Row]:
    small, large = figures["formaldehyde"], figures["acetonitrile"]
    measure = "Formaldehyde, 5 states to 1e-9, whole process, against sparse Hermite-Galerkin"
    yield measure, speed_and_error(small)
    yield "The same, warm", speed(small["two"], small["peer"]["warm"])
    yield "The same, warm, two cores against one", speed(small["two"], small["one"])
    found = f"{duration(large['seconds'])} and {memory(large['megabytes'])}, with "
    found += f"{large['functions']:,} functions and estimates up to {large['estimate']:.2f}"
    yield "Acetonitrile, 70 states to 0.5 per cm", found


def cores(figures: Figures) -> Iterator[Row]:
    one, two = figures["one"], figures["two"]
    yield "Cube, two cores against one, warm", speed(two["warm"], one["warm"])
    yield "The same, whole process", speed(two["seconds"], one["seconds"])


def points(figures: Figures) -> Iterator[Row]:
    few, many = figures["few"], figures["many"]
    found = f"{number(many['seconds'] / few['seconds'])} times the time "
    found += f"({duration(many['seconds'])} against {duration(few['seconds'])}), "
    found += f"in {memory(many['megabytes'])} against {memory(few['megabytes'])}"
    yield "Ten times the quadrature points", found


def endurance(figures: Figures) -> Iterator[Row]:
    found = ", ".join(f"{figures[n]:.0f}" for n in sorted(figures, key=int)) + " MB"
    yield "Resident memory after 250, 500, 750 and 1,000 solves in one JVM", found


PARTS: list[Callable[[Figures], Iterator[Row]]] = [
    epoch,
    paper,
    molecules,
    cores,
    points,
    endurance,
]


def rows(figures: Figures) -> list[Row]:
    measured = (part for part in PARTS if part.__name__ in figures)
    return [row for part in measured for row in part(figures[part.__name__])]
