"""Orbit files in, trajectories and tables out."""

from .columns import TABLE_SUFFIXES, check_output, table_writer
from .orbits import read_orbit, read_orbits, stream_orbits
from .record import OrbitData, OrbitRecord
from .trajectories import load_trajectory, write_trajectory

__all__ = [
    "TABLE_SUFFIXES",
    "OrbitData",
    "OrbitRecord",
    "check_output",
    "load_trajectory",
    "read_orbit",
    "read_orbits",
    "stream_orbits",
    "table_writer",
    "write_trajectory",
]
