"""Orbit files in, trajectories out."""

from .columns import TABLE_SUFFIXES, check_output, table_writer
from .orbits import read_orbit, read_orbits
from .record import OrbitData, OrbitRecord

__all__ = ["TABLE_SUFFIXES", "OrbitData", "OrbitRecord", "check_output", "read_orbit", "read_orbits", "table_writer"]
