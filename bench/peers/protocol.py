"""The command line of the peers in Python: PEER PROBLEM SETTINGS [SECONDS].

SETTINGS is a JSON object. The solve is repeated for SECONDS, and one JSON object is printed with
the eigenvalues and the median time of a solve.
"""

import json
import sys
import time
from typing import Any, Callable

from catalogue import PROBLEMS

# What a peer returns: "eigenvalues", and any figures of its own.
Result = dict[str, Any]


def serve(solve: Callable[..., Result]) -> None:
    problem, settings = PROBLEMS[sys.argv[1]], json.loads(sys.argv[2])
    duration = float(sys.argv[3]) if len(sys.argv) > 3 else 0
    times: list[float] = []
    while not times or sum(times) < duration:
        start = time.perf_counter()
        result = solve(problem, **settings)
        times.append(time.perf_counter() - start)
    result["eigenvalues"] = sorted(map(float, result["eigenvalues"]))[: problem.count]
    print(json.dumps(dict(result, seconds=sorted(times)[(len(times) - 1) // 2])))
