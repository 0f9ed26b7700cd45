"""What a worker does: it flies a few objects. All that goes in or comes out can be pickled."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from osculant.runtime.errors import InputError, PropagationError
from osculant.runtime.time import iso_dates

from ..elements import elements_of
from ..formats import OrbitRecord
from ..orbit import Orbit, orbit_of
from ..plan import FLOOR, OUT_OF_MASS
from ..scenario import Scenario
from ..trajectory import Trajectory, columns_of, spoken
from .grid import changes_at


class Job(NamedTuple):
    place: int  # in the batch
    source: Any
    point: tuple[float, ...]  # of the grid


class Incident(NamedTuple):
    """An object that was "invalid", "failed" in flight, or "stopped" at the stop altitude or out of mass."""

    place: int  # in the batch
    object: str
    kind: str
    message: str

    def __str__(self) -> str:
        return f"object {self.object} {self.kind}: {self.message}"


class Piece(NamedTuple):
    """The results of consecutive objects: trajectories, or else rows to write."""

    objects: list[str]
    incidents: list[Incident]
    notes: list[str]
    trajectories: list[Trajectory | None]
    columns: dict[str, np.ndarray]


@dataclass(frozen=True)
class Work:
    scenario: Scenario
    axes: tuple[str, ...]  # of the grid
    as_rows: bool
    dated: bool

    def __call__(self, jobs: Sequence[Job], cancelled: threading.Event | None = None) -> Piece:
        piece = Piece([], [], [], [], {})
        for job in jobs:
            if cancelled and cancelled.is_set():
                break
            label = self._label(job)
            trajectory, incident = None, None
            try:
                trajectory = self._scenario(job, piece.notes).run()
                if trajectory.stop in (FLOOR, OUT_OF_MASS):
                    what = "re-entered" if trajectory.stop == FLOOR else "ran out of mass"
                    incident = "stopped", f"{what} at {spoken(trajectory.t_s[-1])}"
            except InputError as error:
                incident = "invalid", str(error).replace(f"object {label}: ", "")
            except PropagationError as error:
                incident = "failed", str(error)
            piece.objects.append(label)
            piece.trajectories.append(trajectory)
            if incident:
                piece.incidents.append(Incident(job.place, label, *incident))
        return piece._replace(trajectories=[], columns=self._columns(jobs, piece)) if self.as_rows else piece

    def _label(self, job: Job) -> str:
        if isinstance(job.source, OrbitRecord):
            return job.source.label or str(job.place)
        return (self.dated and job.source.name) or str(job.place)

    def _scenario(self, job: Job, notes: list[str]) -> Scenario:
        orbit, template = job.source, self.scenario.orbit
        if isinstance(orbit, OrbitRecord):
            notes += [note for note in orbit.data.notes if note not in notes]
            said, orbit = orbit.data.orbit, orbit_of(orbit)
            if template and not orbit.frame:
                orbit = orbit.replace(frame=template.frame, mean=said.get("mean", template.mean))
        elif not isinstance(orbit, Orbit):
            shared = {key: getattr(template, key) for key in ("mean", "frame", "epoch")} if template else {}
            orbit = Orbit.from_state(orbit.tolist(), **shared)
        if not self.axes:
            return self.scenario._with_orbit(orbit)
        point = dict(zip(self.axes, job.point, strict=True))
        return self.scenario.replace(**changes_at(self.scenario, orbit, point), path=None)

    def _columns(self, jobs: Sequence[Job], piece: Piece) -> dict[str, np.ndarray]:
        flown = [entry for entry in zip(jobs, piece.objects, piece.trajectories, strict=False) if entry[2] is not None]
        if not flown:
            return {}
        jobs, labels, runs = zip(*flown, strict=True)
        counts = [len(run) for run in runs]
        columns = {"object": np.repeat(labels, counts)}
        columns |= {name: np.repeat([job.point[k] for job in jobs], counts) for k, name in enumerate(self.axes)}
        t_s, states = np.concatenate([run.t_s for run in runs]), np.concatenate([run.states for run in runs])
        mass_kg = None if runs[0].mass_kg is None else np.concatenate([run.mass_kg for run in runs])
        elements = elements_of(states, np.repeat([run.body.mu_km3_s2 for run in runs], counts))
        columns |= columns_of(t_s, states, mass_kg, elements)
        if self.dated:
            columns["epoch"] = np.repeat(_epochs(runs), counts)
            columns["frame"] = np.repeat([run.frame or "" for run in runs], counts)
        return columns


def _epochs(runs: Sequence[Trajectory]) -> list[str]:
    """Each run's epoch as text, converted a time scale at once."""
    epochs = [run.epoch for run in runs]
    dates = {
        scale: iter(iso_dates([epoch.tt_s for epoch in epochs if epoch.scale == scale], scale))
        for scale in {epoch.scale for epoch in epochs}
    }
    return [f"{next(dates[epoch.scale])} {epoch.scale}" for epoch in epochs]
