"""Fills the template page.md with the figures, as docs/benchmarks.md."""

import pathlib
import string

from catalogue import PROBLEMS

from . import plot, targets
from .lineup import FIELD
from .machine import ROOT, Figures
from .text import duration, number, table

KERNELS = {
    "dgemm": "dgemm, 3072 x 300 x 100",
    "features": "The network's values and gradients",
    "gram": "A Galerkin matrix (dsyrk)",
    "cholesky": "Cholesky",
    "qr": "QR",
    "pod": "POD (QR and SVD)",
    "sines": "Sine and cosine",
}


def field_rows(title: str, best: list[Figures]) -> list[list[object]]:
    """Marks what a peer with nine digits or more does better than Eigenloom, the first row."""
    rows: list[list[object]] = []
    for row in best:
        cells = {
            "seconds": duration(row["seconds"]),
            "warm": duration(row["warm"]),
            "megabytes": f"{row['megabytes']:.0f} MB",
        }
        marked = [
            f"**{cell}**" if row["error"] < 1e-9 and row[key] < best[0][key] else cell
            for key, cell in cells.items()
        ]
        rows.append(
            ["" if rows else title, row["solver"], row["setting"], f"{row['error']:.0e}", *marked]
        )
    return rows


def case_rows(cases: Figures) -> list[list[object]]:
    ordered = sorted(cases["ours"].items(), key=lambda item: (item[1]["dimension"], item[0]))
    return [
        [
            name + ("" if row["converged"] else " (partial result)"),
            row["dimension"],
            duration(row["seconds"]),
            number(row["seconds"] / cases["peer"]),
            f"{row['megabytes']:.0f} MB",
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
    """Writes the page and the plot, and returns the table of targets."""
    figures = {part: result["figures"] for part, result in results.items()}
    field = {PROBLEMS[name].title: figures[name] for name in FIELD if name in figures}
    verdicts = table(
        ["Measure", "Target", "Measured", "Met"],
        [
            [*verdict[:3], "yes" if verdict.met else "**no**"]
            for verdict in targets.verdicts(figures)
        ],
    )
    page = string.Template(pathlib.Path(__file__).with_name("page.md").read_text()).substitute(
        hardware=hardware(results),
        targets=verdicts,
        field=table(
            ["Problem", "Solver", "Setting", "Error", "Whole process", "Warm", "Peak memory"],
            [row for title, rows in field.items() for row in field_rows(title, rows["best"])],
        ),
        cases=table(
            ["Case", "Dimensions", "Whole process", "Over FreeFEM's square", "Peak memory"],
            case_rows(figures["cases"]) if "cases" in figures else [],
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
    plot.write(field, ROOT / "docs/benchmarks.svg")
    return verdicts
