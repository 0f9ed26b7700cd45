"""Orbit perturbation theory, from a formula to its equations and a compiled orbit."""
