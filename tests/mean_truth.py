"""What mean motion is compared with: the full motion, averaged over a revolution."""

import numpy as np

from osculant import Orbit, Scenario, Spacecraft, ThirdBody

MU, DAY_S = 398600.4418, 86400.0
MOON_AND_SUN = [ThirdBody("moon"), ThirdBody("sun")]
_SAMPLES = 256


def scenario(a_km, e, i_deg, forces, duration, area_m2=1, orbit=None, **options):
    angles = {"raan_deg": 40, "argp_deg": 70, "true_anomaly_deg": 20} | (orbit or {})
    craft = Spacecraft(mass_kg=100, area_m2=area_m2, cd=2.2, cr=1.5)
    options = {"epoch": "2015-03-01 TT", "ephemeris": "almanac", "spacecraft": craft} | options
    return Scenario(Orbit(a_km=a_km, e=e, i_deg=i_deg, **angles), forces, duration=duration, **options)


def shape(states):
    """a, the eccentricity vector and the orbit's normal: (..., 7)."""
    position, velocity = states[..., :3], states[..., 3:]
    momentum, r = np.cross(position, velocity), np.linalg.norm(position, axis=-1, keepdims=True)
    a_km = 1 / (2 / r - (velocity**2).sum(axis=-1, keepdims=True) / MU)
    normal = momentum / np.linalg.norm(momentum, axis=-1, keepdims=True)
    return np.concatenate([a_km, np.cross(velocity, momentum) / MU - position / r, normal], axis=-1)


def apart(first, second):
    """The largest differences between two shapes: in a (km), in the eccentricity vector, and in the plane (deg)."""
    a_km, e, plane = (np.linalg.norm(part, axis=-1).max() for part in np.split(first - second, [1, 4], axis=-1))
    return np.array([a_km, e, np.degrees(plane)])


def errors(problem, formulation="averaged"):
    """`apart`, between a formulation and the mean of the full motion, at five times."""
    run = problem.replace(step=abs(problem.duration) / 4).run(formulation)
    assert (run.kind, run.stop) == ("mean", None)
    found = shape(run.states)
    period_s = 2 * np.pi * np.sqrt(found[:, :1] ** 3 / MU)
    times_s = run.t_s[:, None] + period_s * ((np.arange(_SAMPLES) + 0.5) / _SAMPLES - 0.5)
    full = problem.replace(times=times_s.ravel()).run("equinoctial")
    return apart(found, shape(full.states).reshape(-1, _SAMPLES, 7).mean(axis=1))
