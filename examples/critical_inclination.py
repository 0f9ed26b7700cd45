"""The inclinations at which J2 leaves the perigee still, whatever the orbit's size and shape."""

import sympy as sp

import osculant

equations = osculant.averaged_equations(osculant.Zonal(2))
roots = sp.solve(equations["argp"], equations.symbols["i"])

for inclination in sorted(root for root in roots if 0 < root < sp.pi):
    print(f"i = {inclination} = {float(sp.deg(inclination)):.3f} deg")
