"""Plots time against final error for osculant, heyoka, Orekit and SciPy, under J2."""

import argparse
import math

import peers
import racing
from matplotlib.figure import Figure

import osculant

PEERS = {"heyoka": peers.heyoka_jobs, "Orekit": peers.orekit_jobs, "SciPy": peers.scipy_jobs}


def races() -> dict[str, osculant.Scenario]:
    leo, molniya = (racing.case(f"core-j2-{name}")[0].replace(step="30 d") for name in ("leo", "molniya"))
    flyby = racing.case("core-flyby")[0].replace(forces=leo.forces, step="3 d")
    return {"Sun-synchronous, 30 days": leo, "Molniya, 30 days": molniya, "Our worst: a flyby, 3 days": flyby}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", "--output", default="work-precision.png")
    output = parser.parse_args().output
    figure = Figure(figsize=(11, 3.8), layout="constrained")
    panels = figure.subplots(1, 3, sharey=True)
    for axes, (title, scenario) in zip(panels, races().items(), strict=True):
        flight = scenario.run().states[0], scenario.duration
        sides = {"osculant": racing.our_jobs(scenario)} | {name: jobs(*flight) for name, jobs in PEERS.items()}
        for name, results in zip(sides, racing.measure(sides.values(), peers.truth_km(*flight)), strict=True):
            axes.loglog([max(each.error_m, 1e-7) for each in results], [1e3 * each.seconds for each in results], "o-",
                        markersize=4, linewidth=1, label=name)  # fmt: skip
            within_s = racing.seconds_within(results, 1)
            print(f"{title}: {name}", "misses 1 m" if math.isnan(within_s) else f"{1e3 * within_s:.3g} ms within 1 m")
        axes.set(title=title, xlabel="final error (m)", xlim=(5e-8, 1e4))
        axes.grid(alpha=0.3)
    panels[0].set_ylabel("time (ms)")
    panels[-1].legend()
    figure.suptitle(racing.machine(), fontsize=9)
    figure.savefig(output, dpi=100)


if __name__ == "__main__":
    main()
