#!/usr/bin/env python3
"""Solve combs with 4 and with 40 teeth (10 modes, 1e-6), and compare time and peak memory.

Fails unless the larger takes at most 20 times the time and 10 times the memory, and under 4 GB.
"""

import statistics
import sys

from solving import solve


def comb(teeth: int) -> list[complex]:
    """Teeth 1 wide and 2 long, 1 apart, on a back 1 wide."""
    top = [2 * tooth + corner for tooth in range(teeth) for corner in (1j, 3j, 1 + 3j, 1 + 1j)]
    return [0j, *top[1:-1], 2 * teeth - 1 + 0j]


def measure(teeth: int) -> tuple[float, float]:
    runs = [solve(comb(teeth), 10, 1e-6) for _ in range(3)]
    if not all(run.result["converged"] for run in runs):
        sys.exit(f"The comb with {teeth} teeth missed the tolerance.")
    seconds = statistics.median(run.seconds for run in runs)
    megabytes = statistics.median(run.megabytes for run in runs)
    print(
        f"{teeth:2} teeth: {runs[0].result['basisSize']} functions,"
        f" {seconds:.2f} s, {megabytes:.0f} MB",
        flush=True,
    )
    return seconds, megabytes


def main() -> None:
    (time, memory), (more_time, more_memory) = measure(4), measure(40)
    print(f"{more_time / time:.1f} times the time, {more_memory / memory:.1f} times the memory")
    sys.exit(more_time > 20 * time or more_memory > 10 * memory or more_memory > 4000)


if __name__ == "__main__":
    main()
