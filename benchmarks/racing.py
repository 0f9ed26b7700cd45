"""What the races share: each side runs at many tolerances, and its quickest run within the error counts."""

import math
import platform
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

import numpy as np

import osculant
from osculant.runtime.kernels import instruction_set

CASES = Path(__file__).resolve().parents[1] / "tests" / "cases"
OUR_TOLERANCES = [10.0**-k for k in range(4, 15)]

Job = Callable[[], np.ndarray]  # flies, and returns positions in km


class Result(NamedTuple):
    error_m: float
    seconds: float


def best_seconds(job: Callable[[], object], budget_s: float = 0.08) -> float:
    """The quickest of as many runs as fit in the budget."""
    best, deadline = math.inf, time.perf_counter() + budget_s
    while (start := time.perf_counter()) < deadline or best == math.inf:
        job()
        best = min(best, time.perf_counter() - start)
    return best


def measure(jobs: Iterable[Job], truth_km: np.ndarray) -> list[Result]:
    results = []
    for job in jobs:
        start = time.perf_counter()
        error_m = 1e3 * float(np.linalg.norm(job() - truth_km, axis=-1).max())
        first_s = time.perf_counter() - start
        results.append(Result(error_m, first_s if first_s > 0.5 else best_seconds(job)))
    return results


def seconds_within(results: Iterable[Result], limit_m: float) -> float:
    return min((result.seconds for result in results if result.error_m <= limit_m), default=math.nan)


def our_jobs(scenario: osculant.Scenario, rows: int | slice = -1) -> list[Job]:
    def job(tolerance: float) -> Job:
        return lambda: scenario.run(tolerance=tolerance).states[rows, :3]

    return [job(tolerance) for tolerance in OUR_TOLERANCES]


def case(name: str) -> tuple[osculant.Scenario, np.ndarray]:
    """A scenario of the tests, and its truth: rows of time, position and velocity."""
    return osculant.Scenario.load(CASES / f"{name}.toml"), np.loadtxt(CASES / f"{name}.csv", delimiter=",", skiprows=1)


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    name = next((line.partition(": ")[2] for line in lines if line.startswith("model name")), platform.processor())
    return f"{name}, {instruction_set()}"
