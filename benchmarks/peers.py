"""The J2 problem in other propagators, each tuned for speed. Units are R and mu = 1."""

import math
from functools import cache
from typing import Any

import heyoka as hy
import numpy as np
from racing import Job
from scipy.integrate import solve_ivp

MU, RADIUS_KM, J2 = 398600.4418, 6378.137, 1.08262668e-3
TIME_S = math.sqrt(RADIUS_KM**3 / MU)
UNITS = np.array([RADIUS_KM] * 3 + [RADIUS_KM / TIME_S] * 3)
HEYOKA_TOLERANCES = [10.0**-k for k in range(8, 18)]
LANES = 8


def heyoka_system(pull: tuple = (0, 0, 0)) -> list:
    """Gravity with J2, and any further acceleration."""
    x, y, z, vx, vy, vz = hy.make_vars("x", "y", "z", "vx", "vy", "vz")
    r2 = x * x + y * y + z * z
    oblate = 1.5 * J2 * r2**-2.5
    inward = oblate * (5 * z * z / r2 - 1) - r2**-1.5
    forces = x * inward + pull[0], y * inward + pull[1], z * (inward - 2 * oblate) + pull[2]
    return list(zip((x, y, z, vx, vy, vz), (vx, vy, vz, *forces), strict=True))


@cache
def _integrators(kind: str) -> list:
    if kind == "exact":
        return [hy.taylor_adaptive(heyoka_system(), np.ones(6, np.longdouble), fp_type=np.longdouble)]
    make, start = (
        (hy.taylor_adaptive_batch, np.ones((6, LANES))) if kind == "batch" else (hy.taylor_adaptive, [1.0] * 6)
    )
    return [make(heyoka_system(), start, tol=tolerance, fast_math=True) for tolerance in HEYOKA_TOLERANCES]


def heyoka_job(integrator: Any, state: np.ndarray, duration_s: float) -> Job:
    number = integrator.state.dtype.type
    time_s = np.sqrt(number(RADIUS_KM) ** 3 / MU)
    start, end = state / (RADIUS_KM / np.repeat([1, time_s], 3)), duration_s / time_s

    def job() -> np.ndarray:
        integrator.time, integrator.state[:] = number(0), start
        integrator.propagate_until(end)
        return np.array(integrator.state[:3] * RADIUS_KM, float)

    return job


def truth_km(state: np.ndarray, duration_s: float) -> np.ndarray:
    """The final position, from heyoka in long double."""
    return heyoka_job(_integrators("exact")[0], state, duration_s)()


def heyoka_jobs(state: np.ndarray, duration_s: float) -> list[Job]:
    return [heyoka_job(integrator, state, duration_s) for integrator in _integrators("single")]


def heyoka_batch_jobs(state: np.ndarray, duration_s: float) -> list[Job]:
    """The same orbit in every lane, which is the batch mode's best case: no lane waits for another."""

    def job(integrator: Any) -> Job:
        def fly() -> np.ndarray:
            integrator.set_time(0.0)
            integrator.state[:] = (state / UNITS)[:, None]
            integrator.propagate_until(duration_s / TIME_S)
            return integrator.state[:3, 0] * RADIUS_KM

        return fly

    return [job(integrator) for integrator in _integrators("batch")]


def j2_rates(_: float, state: np.ndarray) -> list[float]:
    x, y, z, vx, vy, vz = state.tolist()
    r2 = x * x + y * y + z * z
    oblate = 1.5 * J2 * r2**-2.5
    inward = oblate * (5 * z * z / r2 - 1) - r2**-1.5
    return [vx, vy, vz, x * inward, y * inward, z * (inward - 2 * oblate)]


def scipy_jobs(state: np.ndarray, duration_s: float) -> list[Job]:
    def job(tolerance: float) -> Job:
        options = {"method": "DOP853", "rtol": max(tolerance, 2.3e-14), "atol": tolerance}
        return lambda: solve_ivp(j2_rates, (0, duration_s / TIME_S), state / UNITS, **options).y[:3, -1] * RADIUS_KM

    return [job(tolerance) for tolerance in (1e-10, 1e-11, 1e-12, 1e-13, 2.3e-14, 1e-16)]
