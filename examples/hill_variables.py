"""An element set of your own: Hill's polar-nodal variables, from their map to a compiled orbit."""

import numpy as np
import sympy as sp

import osculant

# The radius, the argument of latitude and the node; then the radial speed, the angular momentum and its z part.
r, G, sin_i = sp.symbols("r G sin_i", positive=True)
u, raan, v_r, H, cos_i = sp.symbols("u raan v_r H cos_i", real=True)

tilt = sp.Matrix([[1, 0, 0], [0, cos_i, -sin_i], [0, sin_i, cos_i]])
axes = sp.rot_ccw_axis3(raan) * tilt * sp.rot_ccw_axis3(u)
hill = osculant.ElementSet(
    (r, u, raan, v_r, G, H),
    position=r * axes[:, 0],
    velocity=v_r * axes[:, 0] + G / r * axes[:, 1],
    where={cos_i: H / G, sin_i: sp.sqrt(1 - cos_i**2)},
    independent=sp.Symbol("s"),
    pace=r,  # Sundman's dt = r ds, which takes short steps near periapsis
    name="hill",
)

print(osculant.brackets(hill), end="\n\n")
print(osculant.gauss_equations(osculant.Zonal(2), elements=hill), end="\n\n")

molniya = osculant.Orbit(a_km=26553.4, e=0.741, i_deg=63.4, raan_deg=0, argp_deg=270, true_anomaly_deg=0)
scenario = osculant.Scenario(molniya, [osculant.Zonal(2)], duration="30 d")
ours, default = scenario.run(hill), scenario.run()
gap_m = 1e3 * np.linalg.norm(ours.states[-1, :3] - default.states[-1, :3])
print(f"After 30 days in Hill's variables, the orbit is {gap_m:.2g} m from that of the default formulation.")
