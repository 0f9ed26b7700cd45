"""Orbit perturbation theory, from a formula to its equations and a compiled orbit."""

import importlib
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"

# Each public name, and the module that holds it. A module is imported when one of its names is first used.
_HOMES = {
    "Body": ".body",
    "Spacecraft": ".body",
    "Orbit": ".orbit",
    "Epoch": ".runtime.time",
    "Drag": ".forces",
    "Radiation": ".forces",
    "ThirdBody": ".forces",
    "Thrust": ".forces",
    "Zonal": ".forces",
    "NamedForce": ".named_force",
    "Acceleration": ".user_forces",
    "DisturbingFunction": ".user_forces",
    "Potential": ".user_forces",
    "Event": ".events",
    "Scenario": ".scenario",
    "propagate": ".scenario",
    "Trajectory": ".trajectory",
    "ElementSet": ".element_set",
    "averaged_equations": ".averaging",
    "cook_equations": ".cook",
    "shadow_crossings": ".derive.averaging.sunlight",
    "Equations": ".equations",
    "brackets": ".derivations",
    "compare": ".comparison",
    "formulation_equations": ".derivations",
    "gauss_equations": ".derivations",
    "lagrange_equations": ".derivations",
    "Rates": ".rates",
    "mean_rates": ".rates",
    "Batch": ".batches.result",
    "batch": ".batches.run",
    "Verdicts": ".verification",
    "check_claims": ".verification",
    "check_kernels": ".verification",
    "CompileError": ".runtime.errors",
    "InputError": ".runtime.errors",
    "OsculantError": ".runtime.errors",
    "OsculantWarning": ".runtime.errors",
    "PropagationError": ".runtime.errors",
    "SingularityError": ".runtime.errors",
}
__all__ = list(_HOMES)

if TYPE_CHECKING:
    from .averaging import averaged_equations as averaged_equations
    from .batches.result import Batch as Batch
    from .batches.run import batch as batch
    from .body import Body as Body
    from .body import Spacecraft as Spacecraft
    from .comparison import compare as compare
    from .cook import cook_equations as cook_equations
    from .derivations import brackets as brackets
    from .derivations import formulation_equations as formulation_equations
    from .derivations import gauss_equations as gauss_equations
    from .derivations import lagrange_equations as lagrange_equations
    from .derive.averaging.sunlight import shadow_crossings as shadow_crossings
    from .element_set import ElementSet as ElementSet
    from .equations import Equations as Equations
    from .events import Event as Event
    from .forces import Drag as Drag
    from .forces import Radiation as Radiation
    from .forces import ThirdBody as ThirdBody
    from .forces import Thrust as Thrust
    from .forces import Zonal as Zonal
    from .named_force import NamedForce as NamedForce
    from .orbit import Orbit as Orbit
    from .rates import Rates as Rates
    from .rates import mean_rates as mean_rates
    from .runtime.errors import CompileError as CompileError
    from .runtime.errors import InputError as InputError
    from .runtime.errors import OsculantError as OsculantError
    from .runtime.errors import OsculantWarning as OsculantWarning
    from .runtime.errors import PropagationError as PropagationError
    from .runtime.errors import SingularityError as SingularityError
    from .runtime.time import Epoch as Epoch
    from .scenario import Scenario as Scenario
    from .scenario import propagate as propagate
    from .trajectory import Trajectory as Trajectory
    from .user_forces import Acceleration as Acceleration
    from .user_forces import DisturbingFunction as DisturbingFunction
    from .user_forces import Potential as Potential
    from .verification import Verdicts as Verdicts
    from .verification import check_claims as check_claims
    from .verification import check_kernels as check_kernels


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'osculant' has no attribute {name!r}")
    value = globals()[name] = getattr(importlib.import_module(_HOMES[name], __name__), name)
    return value


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
