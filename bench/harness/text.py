"""Numbers and tables as the page shows them."""

from typing import Sequence


def number(value: float) -> str:
    """Two digits, which is all that a timing supports."""
    return f"{value:,.0f}" if value >= 9.95 else f"{value:#.2g}"


def duration(seconds: float) -> str:
    return f"{number(1000 * seconds)} ms" if seconds < 0.9995 else f"{number(seconds)} s"


def memory(megabytes: float) -> str:
    return f"{megabytes:,.0f} MB"


def comparison(ours: float, other: float, better: str = "faster", worse: str = "slower") -> str:
    """A loss is in bold."""
    if ours <= other:
        return f"{number(other / ours)} times {better}"
    return f"**{number(ours / other)} times {worse}**"


def table(header: list[str], rows: Sequence[Sequence[object]]) -> str:
    if not rows:
        return "Not measured."
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)
