"""Two expressions, compared at seeded points.

No tolerance is set beforehand. A difference is real if it comes out the same at two precisions, however small it is,
and if it exceeds the error of any quadrature.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import sympy as sp
from mpmath import mp

from osculant.derive.special import EccentricAnomaly, UniversalAnomaly
from osculant.derive.symbols import n

from .program import Number, Program
from .quadrature import Quadrature
from .setting import Setting

DIGITS = 300
QUADRATURE_DIGITS = 24
_ROOT_DIGITS = 50  # for what needs a solution of Kepler's equation
_SMALL = 10  # an approximation's order is measured where its parameter has shrunk by this many digits


@dataclass(frozen=True)
class Sample:
    point: dict[sp.Symbol, Number]
    claimed: Number  # NaN where the claim has no real value
    derived: Number
    difference: Number  # 0 if it cannot be told from 0
    resolution: Number = 0  # the least that could have been seen, if a quadrature limits it


class Comparison:
    """`closed` gives closed forms for means; the others are found by quadrature.

    `slack` gives symbols that are 0, but for an uncertainty. `tolerance` is a difference that is allowed.
    """

    def __init__(
        self,
        setting: Setting,
        derived: sp.Expr,
        claimed: sp.Expr,
        closed: Mapping[sp.Symbol, sp.Expr],
        slack: Mapping[sp.Symbol, float] | None = None,
        tolerance: float = 0.0,
    ) -> None:
        self._setting, self._slack, self._tolerance = setting, dict(slack or {}), tolerance
        definitions = setting.definitions | setting.fixed
        difference = _terms(claimed, setting) - _terms(derived, setting)
        self._program = Program([claimed, derived, difference], {**definitions, **closed})
        means = [symbol for symbol in self._program.inputs if symbol in setting.means]
        self.quadratures = {symbol: Quadrature(setting.means[symbol], definitions) for symbol in means}
        inputs = set(self._program.inputs).union(*(each.inputs for each in self.quadratures.values()))
        self.free = [symbol for symbol in setting.draws if symbol in inputs]
        self.digits = 30 if tolerance else DIGITS
        if self._program.holds(EccentricAnomaly, UniversalAnomaly, sp.Float):
            self.digits = min(self.digits, _ROOT_DIGITS)

    @property
    def operations(self) -> int:
        return sum(each.operations for each in self.quadratures.values())

    def point(self, k: int) -> dict[sp.Symbol, Number]:
        return {symbol: self._setting.draws[symbol](k) for symbol in self.free}

    def samples(self, first: int, last: int) -> Iterator[Sample | None]:
        """None stands for a point at which the derived side has no value."""
        for k in range(first, last if self.free else 1):
            yield self.at(self.point(k))

    def at(self, point: dict[sp.Symbol, Number], quadrature_digits: int = QUADRATURE_DIGITS) -> Sample | None:
        values, errors = point | dict.fromkeys(self._slack, 0), dict(self._slack)
        for symbol, quadrature in self.quadratures.items():
            if (found := quadrature(point, quadrature_digits)) is None:
                return None
            values[symbol], errors[symbol] = found[0], 100 * found[1]
        with mp.workdps(self.digits):
            claimed, derived, difference = self._program(values)
            if not mp.isfinite(derived):
                return None
            if not mp.isfinite(claimed):
                return Sample(point, mp.nan, derived, mp.inf)
            resolution = mp.fsum(
                abs(self._program(values | {symbol: values[symbol] + error})[2] - difference)
                for symbol, error in errors.items()
            )
            if self._program.holds(sp.Float):
                resolution += abs(derived) / 10**45
            if abs(difference) <= resolution + self._tolerance:
                return Sample(point, claimed, derived, mp.zero, resolution)
        with mp.workdps(self.digits + 30):
            claimed, derived, again = self._program(values)
            steady = abs(again - difference) < abs(again) / 1000
            return Sample(point, claimed, derived, again if steady else mp.zero, resolution)

    def error_order(self, k: int, small: sp.Symbol, order: int) -> tuple[float, Sample] | None:
        """The power of a free symbol with which the difference vanishes at a point: infinite if there is none to see."""
        point, samples = self.point(k), []
        for shrink in (_SMALL, _SMALL + 1):
            shrunk = point | {small: mp.mpf(point[small]) / 10**shrink}
            sample = self.at(shrunk, QUADRATURE_DIGITS + shrink * max(order + 1, 0))
            if sample is None:
                return None
            samples.append(sample)
        first, second = (abs(sample.difference) for sample in samples)
        if mp.isinf(first) or mp.isinf(second):
            return -math.inf, samples[0]
        return (float(mp.log10(first / second)) if first and second else math.inf), samples[0]


def _terms(expression: sp.Expr, setting: Setting) -> sp.Expr:
    """The outermost product multiplied out, so that a large term such as n cancels exactly and hides nothing."""
    if sum(factor.is_Add for factor in sp.Mul.make_args(expression)) == 1:
        expression = sp.expand_mul(expression, deep=False)
    return expression.xreplace({n: setting.definitions.get(n, n)})
