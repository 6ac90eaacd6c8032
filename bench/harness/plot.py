"""Draws error against time, one panel for each problem."""

import pathlib

from .machine import Figures

STYLES = {
    "Eigenloom": ("#D55E00", "o"),
    "NGSolve": ("#E69F00", "P"),
    "FreeFEM": ("#0072B2", "s"),
    "Differences": ("#009E73", "^"),
    "Spectral": ("#000000", "D"),
    "PyTorch": ("#CC79A7", "v"),
}


def write(field: dict[str, Figures], file: pathlib.Path) -> None:
    # Imported late: a child's peak memory is never below that of the process that starts it.
    import matplotlib
    from matplotlib.figure import Figure
    from matplotlib.lines import Line2D

    matplotlib.rcParams.update(
        {"svg.fonttype": "none", "svg.hashsalt": "eigenloom", "font.size": 9}
    )
    figure = Figure(figsize=(11, 5.6), layout="constrained")
    panels = list(figure.subplots(2, 4).flat)
    for panel, (title, figures) in zip(panels, field.items()):
        for solver, (colour, marker) in STYLES.items():
            rows = [row for row in figures["rough"] + figures["best"] if row["solver"] == solver]
            errors = [max(row["error"], 1e-15) for row in rows]
            panel.loglog(
                [row["seconds"] for row in rows], errors, color=colour, marker=marker, ms=4
            )
        panel.axhline(1e-10, color="grey", linestyle=":", linewidth=1)
        panel.set(title=title, xlim=(0.05, 30), ylim=(5e-16, 2))
        panel.set_xticks([0.1, 1, 10], ["0.1", "1", "10"])
        powers = range(-14, 1, 4)
        panel.set_yticks([10.0**power for power in powers], [f"1e{power}" for power in powers])
        panel.minorticks_off()
    for panel in panels[len(field) :]:
        panel.axis("off")
    marks = [Line2D([], [], color=colour, marker=marker) for colour, marker in STYLES.values()]
    panels[-1].legend(marks, STYLES, loc="center", frameon=False)
    figure.supxlabel("Seconds, whole process")
    figure.supylabel("Worst relative error")
    figure.savefig(file, metadata={"Date": None, "Creator": None})
