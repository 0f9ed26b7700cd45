"""Races `Scenario.run` against heyoka, its batch mode and SciPy: 30 days under J2, at 1 m and 1 cm of final error."""

import argparse
from collections.abc import Iterator

import peers
import racing

import osculant


def orbits(sweep: bool) -> Iterator[tuple[str, osculant.Scenario]]:
    for name in ("leo", "elliptic", "molniya"):
        scenario = racing.case(f"core-j2-{name}")[0].replace(step="30 d")
        yield name, scenario
    shapes = [(400, 0, 0), (400, 0, 51.6), (20200, 0.01, 55), (35786, 0.0002, 0.1)]
    shapes += [(400, e, i_deg) for e in (0.05, 0.3, 0.5, 0.75) for i_deg in (7, 98)]
    for perigee_km, e, i_deg in shapes if sweep else []:
        a_km = (peers.RADIUS_KM + perigee_km) / (1 - e)
        orbit = osculant.Orbit(a_km=a_km, e=e, i_deg=i_deg, raan_deg=20, argp_deg=50, true_anomaly_deg=80)
        yield f"{perigee_km} km, e {e}, i {i_deg}", scenario.replace(orbit=orbit)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sweep", action="store_true", help="add orbits from low circular to e = 0.75")
    parser.add_argument("--no-scipy", action="store_true", help="leave out SciPy, which takes a minute")
    args = parser.parse_args()
    print(racing.machine())
    print("| Orbit | Error | osculant | heyoka | ratio | one lane of 8 | ratio | SciPy |", "|---" * 8 + "|", sep="\n")
    for number, (name, scenario) in enumerate(orbits(args.sweep)):
        flight = scenario.run().states[0], scenario.duration
        truth_km = peers.truth_km(*flight)
        sides = [racing.our_jobs(scenario), peers.heyoka_jobs(*flight), peers.heyoka_batch_jobs(*flight)]
        sides.append([] if args.no_scipy or number > 2 else peers.scipy_jobs(*flight))
        results = racing.measure(sides, truth_km)
        for limit_m in (1, 0.01):
            ours, heyoka, batch, scipy = (1e3 * racing.seconds_within(side, limit_m) for side in results)
            lane = batch / peers.LANES
            cells = f"{ours:.3f} ms | {heyoka:.2f} ms | {heyoka / ours:.1f} | {lane:.3f} ms | {lane / ours:.1f}"
            print(f"| {name} | {limit_m} m | {cells} | {f'{scipy:.0f} ms' if scipy > 0 else '-'} |", flush=True)


if __name__ == "__main__":
    main()
