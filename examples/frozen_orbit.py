"""The eccentricity at which the odd zonal harmonics cancel the turning of the perigee by the even ones."""

import sympy as sp

import osculant

earth, field = osculant.Body(), osculant.Zonal(5)
equations = osculant.averaged_equations(field)
symbol, rates = equations.symbols, equations.inlined()

# With the perigee at its northernmost, e and i stand still by symmetry, and only the perigee's rate is left.
orbit = {"a": earth.radius_km + 800, "i": sp.rad(98.6), "argp": sp.pi / 2, "mu": earth.mu_km3_s2, "R": earth.radius_km}
for degree in (3, 5):
    values = orbit | {f"J{k}": j if k <= degree else 0 for k, j in enumerate(field.coefficients, 2)}
    values = {symbol[name]: sp.S(value) for name, value in values.items()}
    assert rates["e"].xreplace(values) == rates["i"].xreplace(values) == 0
    eccentricity = sp.nsolve(rates["argp"].xreplace(values), symbol["e"], (1e-4, 1e-2), solver="anderson")
    print(f"J2 to J{degree}: e = {float(eccentricity):.6f}")
