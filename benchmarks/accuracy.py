"""What `tolerance` means in metres: the default formulation against tight Cowell, on random orbits and forces."""

import argparse
import math

import numpy as np

import osculant as osc

TOLERANCES = (1e-6, 1e-8, 1e-10, 1e-12)
TIGHT = 1e-17
REVOLUTIONS = 20


def random_scenario(seed: int) -> osc.Scenario:
    """Twenty revolutions of an ellipse, or two days of a hyperbola, forward or backward."""
    rng = np.random.default_rng(seed)
    perigee_km = 6378.137 + 10 ** rng.uniform(2.4, 4.6)
    e = rng.choice([0, 10 ** rng.uniform(-5, -1), rng.uniform(0.1, 0.8), rng.uniform(0.8, 0.99), rng.uniform(1.01, 4)],
                   p=[0.1, 0.35, 0.35, 0.1, 0.1])  # fmt: skip
    i_deg = rng.choice([0, 90, 180, rng.uniform(0, 180)], p=[0.05, 0.05, 0.05, 0.85])
    raan_deg, argp_deg, anomaly_deg = rng.uniform(-180, 180, 3)
    a_km = perigee_km / (1 - e)
    orbit = osc.Orbit(
        a_km=a_km, e=e, i_deg=i_deg, raan_deg=raan_deg, argp_deg=argp_deg,
        true_anomaly_deg=anomaly_deg if e < 1 else anomaly_deg / 2, frame=rng.choice([None, "GCRF"]),
    )  # fmt: skip
    duration_s = min(REVOLUTIONS * 2 * math.pi * math.sqrt(a_km**3 / 398600.4418), 5e6) if e < 1 else 172800.0
    duration_s *= rng.choice([1, -1], p=[0.8, 0.2])
    start_s, stop_s = sorted(rng.uniform(0, 1, 2) * duration_s)
    menu = [
        (0.9, [osc.Zonal(int(rng.choice([2, 4, 6, 12])))]),
        (0.5, [osc.ThirdBody("moon"), osc.ThirdBody("sun")]),
        (0.4, [osc.Drag()]),
        (0.4, [osc.Radiation(shadow=str(rng.choice(["cone", "cylinder", "line_of_sight", "none"])))]),
        (
            0.2,
            [
                osc.Thrust(
                    10 ** rng.uniform(-3, -1), isp_s=3000, direction=rng.normal(size=3), start=start_s, stop=stop_s
                )
            ],
        ),
    ]
    return osc.Scenario(
        orbit,
        [force for chance, forces in menu if rng.random() < chance for force in forces],
        duration=duration_s,
        step=abs(duration_s) / 37,
        epoch=2460000.5 + rng.uniform(0, 365),
        time_scale="TT",
        spacecraft=osc.Spacecraft(mass_kg=500, area_m2=10 ** rng.uniform(0, 1.3), cd=2.2, cr=1.3),
        stop_altitude_km=100,
    )


def errors_m(scenario: osc.Scenario) -> list[float]:
    """The largest error of any row, at each tolerance."""
    truth = scenario.run("cowell", TIGHT)
    runs = [scenario.run(tolerance=tolerance) for tolerance in TOLERANCES]
    return [
        1e3 * np.linalg.norm(run.states[:, :3] - truth.states[:, :3], axis=1).max()
        if run.stop == truth.stop
        else math.inf
        for run in runs
    ]


def drift() -> None:
    """Ten years of low orbit under J2 to J6."""
    field = osc.Zonal(6)
    orbit = osc.Orbit(a_km=6900, e=0.01, i_deg=51.6, raan_deg=10, argp_deg=20, true_anomaly_deg=30)
    for tolerance in TOLERANCES[2:]:
        run = osc.propagate(orbit, [field], "10 yr", step="1 d", tolerance=tolerance)
        position, velocity, body = run.states[:, :3], run.states[:, 3:], run.body
        r = np.linalg.norm(position, axis=1)
        terms = np.array([-1, 0, *field.coefficients])[:, None] * (body.radius_km / r) ** np.arange(7)[:, None]
        potential = body.mu_km3_s2 / r * np.polynomial.legendre.legval(position[:, 2] / r, terms, tensor=False)
        energy, polar = (velocity**2).sum(axis=1) / 2 + potential, np.cross(position, velocity)[:, 2]
        changes = [np.abs(quantity / quantity[0] - 1).max() for quantity in (energy, polar)]
        print("ten years at {:.0e}: energy holds to {:.1e}, polar momentum to {:.1e}".format(tolerance, *changes))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=1000)
    count = parser.parse_args().count
    errors = np.array([errors_m(random_scenario(seed)) for seed in range(count)])
    print("| `tolerance` | median | 90 % | 99 % | worst | its seed |", "|---" * 6 + "|", sep="\n")
    for tolerance, column in zip(TOLERANCES, errors.T, strict=True):
        cells = " | ".join(f"{float(format(value, '.1g')):g} m" for value in np.percentile(column, [50, 90, 99, 100]))
        print(f"| {tolerance:.0e} | {cells} | {column.argmax()} |")
    worse = np.flatnonzero((errors[:, 1:] > np.maximum(errors[:, :-1], 1e-3)).any(axis=1))
    print(f"{len(worse)} of {count} got worse, above 1 mm, with a hundredth of the tolerance:", *worse)
    print(f"{(errors[:, 2:] > np.maximum(errors[:, :-2], 1e-3)).any(axis=1).sum()} did with a ten-thousandth")
    drift()


if __name__ == "__main__":
    main()
