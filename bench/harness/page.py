"""Fills the template page.md with the figures, as docs/benchmarks.md."""

import pathlib
import string

from catalogue import PROBLEMS

from . import measures, plot, standings
from .lineup import FIELD
from .machine import REQUIREMENTS, ROOT, Figures
from .text import duration, memory, number, table

KERNELS = {
    "dgemm": "dgemm, 3072 x 300 x 100",
    "features": "The network's values and gradients",
    "gram": "A Galerkin matrix (dsyrk)",
    "cholesky": "Cholesky",
    "qr": "QR",
    "pod": "POD (QR and SVD)",
    "sines": "Sine and cosine",
}


def case_rows(cases: Figures) -> list[list[object]]:
    ordered = sorted(cases.items(), key=lambda item: (item[1]["dimension"], item[0]))
    return [
        [
            name + ("" if row["converged"] else " (partial result)"),
            row["dimension"],
            duration(row["seconds"]),
            memory(row["megabytes"]),
        ]
        for name, row in ordered
    ]


def training_rows(cases: Figures) -> list[list[object]]:
    return [
        [
            name,
            both["automatic"]["epochs"],
            *(f"{row['functions']:,}" for row in both.values()),
            *(duration(row["warm"]) for row in both.values()),
        ]
        for name, both in cases.items()
    ]


def kernel_rows(rates: Figures) -> list[list[object]]:
    return [
        [title, number(rates[name]), f"{rates[name] / rates['dgemm']:.0%}"]
        for name, title in KERNELS.items()
    ]


def hardware(results: Figures) -> str:
    machines: dict[str, list[str]] = {}
    for part, result in results.items():
        machines.setdefault(result["machine"], []).append(part)
    if len(machines) == 1:
        return f"{next(iter(machines))}."
    return "\n".join(f"- {', '.join(parts)}: {machine}." for machine, parts in machines.items())


def write(results: Figures) -> str:
    """Writes the page and the plot, and returns the table against the best peers."""
    figures = {part: result["figures"] for part, result in results.items()}
    field = {name: figures[name] for name in FIELD if name in figures}
    best = {name: rows["best"] for name, rows in field.items()}
    devices, lines = figures.get("devices", {}), figures.get("1d", {})
    summary = standings.summary(best | devices | lines)
    versions = dict(pin.split("==") for pin in REQUIREMENTS.read_text().split())
    page = string.Template(pathlib.Path(__file__).with_name("page.md").read_text()).substitute(
        hardware=hardware(results),
        summary=summary,
        field=standings.whole_and_warm(best),
        devices=standings.devices(devices),
        lines=standings.whole_and_warm(lines),
        ngsolve=versions["ngsolve"],
        pyslise=versions["pyslise"],
        measures=table(["Measure", "Result"], measures.rows(figures)),
        cases=table(
            ["Case", "Dimensions", "Whole process", "Peak memory"],
            case_rows(figures.get("cases", {})),
        ),
        training=table(
            ["Case", "Epochs", "K, trained", "K, untrained", "Time, trained", "Time, untrained"],
            training_rows(figures.get("training", {})),
        ),
        kernels=table(
            ["Kernel", "GFLOP/s", "Share of dgemm"],
            kernel_rows(figures["kernels"]) if "kernels" in figures else [],
        ),
    )
    (ROOT / "docs/benchmarks.md").write_text(page)
    plot.write(
        {PROBLEMS[name].title: rows for name, rows in field.items()}, ROOT / "docs/benchmarks.svg"
    )
    return summary
