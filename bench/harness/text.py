"""Numbers and tables as the page shows them."""

from typing import Sequence


def number(value: float) -> str:
    """Two digits, which is all that a timing supports."""
    return f"{value:.0f}" if value >= 9.95 else f"{value:#.2g}"


def duration(seconds: float) -> str:
    return f"{number(1000 * seconds)} ms" if seconds < 0.9995 else f"{number(seconds)} s"


def table(header: list[str], rows: Sequence[Sequence[object]]) -> str:
    if not rows:
        return "Not measured."
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)
