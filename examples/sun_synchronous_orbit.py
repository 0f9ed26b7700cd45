"""The inclination at which J2 turns the node once a year."""

import sympy as sp

import osculant

earth, j2 = osculant.Body(), osculant.Zonal(2)
equations = osculant.averaged_equations(j2)
symbol = equations.symbols

turn_rad_s = 2 * sp.pi / (365.2422 * 86400)
(cosine,) = sp.solve(equations.inlined()["raan"] - turn_rad_s, sp.cos(symbol["i"]))

for altitude_km in (400, 800, 1200):
    values = {"a": earth.radius_km + altitude_km, "e": 0, "mu": earth.mu_km3_s2, "R": earth.radius_km}
    values["J2"] = j2.coefficients[0]
    inclination = sp.acos(cosine).subs({symbol[name]: value for name, value in values.items()})
    print(f"{altitude_km:5} km: i = {float(sp.deg(inclination)):.3f} deg")
