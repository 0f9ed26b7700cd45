"""From a formula to an orbit: adds a force of our own to the International Space Station's, and flies it.

Usage: python examples/demo.py
"""

import time
from pathlib import Path

import numpy as np

import osculant

# A fifth force of Yukawa's form, a millionth as strong as gravity.
fifth_force = osculant.Potential("-alpha*mu*exp(-r/lambda)/r", {"alpha": 1e-6, "lambda": 9000})
print(f"The potential energy is {fifth_force.expression}.\n")
print(osculant.gauss_equations(fifth_force).format("text"))

usual = osculant.Scenario.load(Path(__file__).with_name("iss.toml"))
scenario = usual.replace(forces=[*usual.forces, fifth_force])

began = time.perf_counter()
scenario.run()
compiled = time.perf_counter()
trajectory = scenario.run()
flown = time.perf_counter()

print(f"\nThe ISS under J2 to J6, the Moon, the Sun, drag and that force:\n\n{trajectory.summary()}\n")
print(f"The first run, which compiles the force or finds it in the cache, took {compiled - began:.2f} s.")
print(f"The next took {1e3 * (flown - compiled):.1f} ms.")
moved_km = np.linalg.norm(trajectory.states[-1, :3] - usual.run().states[-1, :3])
print(f"In 30 days the new force moves the station by {moved_km:.1f} km.")
