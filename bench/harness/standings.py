"""The tables of Eigenloom beside its peers. A problem's rows begin with Eigenloom's."""

from typing import Callable

from catalogue import PROBLEMS, Problem

from .machine import Figures
from .text import comparison, duration, memory, number, table

# The rows of each problem, by its name.
Standings = dict[str, list[Figures]]
# A heading, the figure beneath it, and how that is written.
Column = tuple[str, str, Callable[[float], str]]

WHOLE: Column = ("Whole process", "seconds", duration)
WARM: Column = ("Warm", "warm", duration)
MEMORY: Column = ("Peak memory", "megabytes", memory)


def is_rival(problem: Problem, row: Figures) -> bool:
    """A peer may miss the tolerance by a digit, so that a near miss does not hide a loss."""
    return bool(row["error"] < 10 * problem.tolerance + problem.accuracy)


def against_best(problem: Problem, rows: list[Figures], key: str, *words: str) -> str:
    ours, *peers = rows
    rivals = [row for row in peers if is_rival(problem, row)]
    if key not in ours or not rivals:
        return ""
    best = min(rivals, key=lambda row: float(row[key]))
    return f"{comparison(ours[key], best[key], *words)} than {best['solver']}"


def summary(standings: Standings) -> str:
    lines = []
    for name, rows in standings.items():
        problem = PROBLEMS[name]
        missed = rows[0]["error"] > problem.tolerance + problem.accuracy
        lines.append(
            [
                problem.title + (" (**we miss the tolerance**)" if missed else ""),
                against_best(problem, rows, "seconds"),
                against_best(problem, rows, "warm"),
                against_best(problem, rows, "megabytes", "less", "more"),
            ]
        )
    return table(["Problem", WHOLE[0], WARM[0], MEMORY[0]], lines)


def error(problem: Problem, row: Figures) -> str:
    if row["error"] < problem.accuracy:
        return f"< {problem.accuracy:.1e}"
    return f"{row['error']:.0e}"


def side_by_side(standings: Standings, columns: list[Column]) -> str:
    lines = []
    for name, rows in standings.items():
        problem, ours = PROBLEMS[name], rows[0]
        for row in rows:
            line = [problem.title if row is ours else "", row["solver"], row["setting"]]
            line.append(error(problem, row))
            for _, key, write in columns:
                wins = is_rival(problem, row) and row[key] < ours[key]
                line.append(f"**{write(row[key])}**" if wins else write(row[key]))
            lines.append(line)
    return table(["Problem", "Solver", "Setting", "Error", *(name for name, *_ in columns)], lines)


def whole_and_warm(standings: Standings) -> str:
    return side_by_side(standings, [WHOLE, WARM, MEMORY])


def devices(standings: Standings) -> str:
    def in_units(seconds: float) -> str:
        (unit,) = (row["seconds"] for row in standings["coupler"] if row["solver"] == "SciPy")
        return number(seconds / unit)

    return side_by_side(standings, [WHOLE, ("In units", "seconds", in_units), MEMORY])
