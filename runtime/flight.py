"""A run as the engine sees it: kernels, their values, and the times wanted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .kernels import Kernel

if TYPE_CHECKING:
    from .tables import Source


@dataclass(frozen=True)
class Term:
    """A force or event kernel with all that it reads."""

    kernel: Kernel
    values: Mapping[str, float]  # at least `kernel.parameters`
    vectors: Mapping[str, "Source"] = field(default_factory=dict)  # `kernel.vectors`; without "pole", it is z
    # For a layered force: the n rising edges between layers, and n + 1 rows of its columns.
    layers: tuple[np.ndarray, np.ndarray] | None = None


@dataclass(frozen=True)
class Watch:
    """An event to look for."""

    name: str
    term: Term
    direction: int = 0  # as time grows: 1 rising, -1 falling, 0 both
    terminal: bool = False
    noise: float = 0.0  # a swing of the function that is smaller than this is no crossing


class Crossing(NamedTuple):
    name: str
    t_s: float
    state: np.ndarray
    rising: bool


class Flight(NamedTuple):
    t_s: np.ndarray  # (n): the times reached, in the order asked; then the stop, if there was one
    states: np.ndarray  # (n, 6)
    mass_kg: np.ndarray | None  # (n), if a force changes it
    stop: str | None  # the name of the terminal watch that ended the run
    crossings: list[Crossing]
    counts: dict[str, int]  # steps, rejected, evaluations (of the forces, at one point), cowell_steps, restarts


class Model:
    """Forces, events and a formulation, made ready once. It may fly many orbits, from several threads."""

    def __init__(
        self,
        formulation: Kernel,
        mu_km3_s2: float,
        forces: Sequence[Term],
        floor: Watch,
        watches: Sequence[Watch] = (),
    ) -> None:
        """`floor` is the terminal watch on the stock kernel "altitude"; it costs nothing while far above."""
        raise NotImplementedError

    def fly(self, state: np.ndarray, mass_kg: float, times_s: np.ndarray, tolerance: float | None = None) -> Flight:
        """From `state` at t = 0 to times in any order, on either side. The tolerance defaults to the formulation's."""
        raise NotImplementedError
