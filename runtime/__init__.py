"""Integrators, events, time, frames and ephemerides. Nothing here imports SymPy."""
