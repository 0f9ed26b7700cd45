"""Orbit files in, trajectories out."""

from .orbits import read_orbit, read_orbits
from .record import OrbitData, OrbitRecord

__all__ = ["OrbitData", "OrbitRecord", "read_orbit", "read_orbits"]
