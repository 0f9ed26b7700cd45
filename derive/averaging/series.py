"""Poisson series: finite sums of whole powers of quantities, times harmonics of angles.

A harmonic is a power of the phasor exp(I*angle), so products of sines and cosines need no rule of their own, and a
sum is in multiple angles from the start. Any expression can be a generator, and powers may be negative.
"""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import cache
from itertools import starmap
from operator import itemgetter

import sympy as sp

Powers = dict[sp.Expr, int]
Monomial = frozenset[tuple[sp.Expr, int]]
_MOST_PRODUCTS = 200_000  # of terms, in one multiplication: a few seconds' work


class NoClosedForm(ValueError):
    """An average is not a sum of elementary terms that can be written out. The message gives the cause."""


@cache
def phasor(angle: sp.Symbol) -> sp.Expr:
    """The generator whose powers are the harmonics of an angle."""
    return sp.exp(sp.I * angle)


@cache
def angle_of(generator: sp.Expr) -> sp.Symbol | None:
    """The angle of a phasor; None for any other generator."""
    angle = generator.args[0] / sp.I if isinstance(generator, sp.exp) else None
    return angle if isinstance(angle, sp.Symbol) else None


class Series:
    """A sum of rational multiples of monomials. It is false when it has no terms."""

    __slots__ = ("_powers", "terms")

    def __init__(self, terms: Iterable[tuple[Powers, Fraction]] = ()) -> None:
        self.terms = _collected(starmap(_term, terms))
        self._powers: dict[int, Series] = {}

    @classmethod
    def of(cls, powers: Powers | None = None, number: int | Fraction | sp.Rational = 1) -> "Series":
        """A single term."""
        return cls([(powers or {}, Fraction(int(number.numerator), int(number.denominator)))])

    @classmethod
    def sum(cls, parts: Iterable["Series"]) -> "Series":
        total = cls()
        total.terms = _collected(term for part in parts for term in part.terms.items())
        return total

    def __iter__(self) -> Iterator[tuple[Powers, Fraction]]:
        return ((dict(key), number) for key, number in self.terms.items())

    def __len__(self) -> int:
        return len(self.terms)

    def __add__(self, other: "Series") -> "Series":
        return Series.sum((self, other))

    def __neg__(self) -> "Series":
        return self * -1

    def __sub__(self, other: "Series") -> "Series":
        return self + -other

    def __mul__(self, other: "Series | int | Fraction") -> "Series":
        if not isinstance(other, Series):
            return Series((powers, number * other) for powers, number in self)
        if len(self) * len(other) > _MOST_PRODUCTS:
            raise NoClosedForm("the force's expansion has too many terms to write out")
        return Series((_joined(left, right), x * y) for left, x in self for right, y in other.terms.items())

    def __pow__(self, exponent: int) -> "Series":
        if len(self) == 1:
            return Series(({key: n * exponent for key, n in powers.items()}, x**exponent) for powers, x in self)
        if exponent < 0:
            raise ZeroDivisionError("only a single term has a reciprocal")
        for k in range(len(self._powers), exponent + 1):
            self._powers[k] = self._powers[k - 1] * self if k else ONE
        return self._powers[exponent]

    def generators(self) -> set[sp.Expr]:
        return {generator for key in self.terms for generator, _ in key}

    def collect(self, *generators: sp.Expr) -> dict[tuple[int, ...], "Series"]:
        """The coefficient of each product of powers of these generators."""
        groups: dict[tuple[int, ...], list[tuple[Powers, Fraction]]] = {}
        for powers, number in self:
            groups.setdefault(tuple(powers.pop(each, 0) for each in generators), []).append((powers, number))
        return {exponents: Series(terms) for exponents, terms in groups.items()}

    def replace(self, generator: sp.Expr, power: Callable[[int], "Series"]) -> "Series":
        """The series with `power(k)` in place of each k-th power of a generator."""
        return Series.sum(rest * power(k) if k else rest for (k,), rest in self.collect(generator).items())

    def replace_square(self, generator: sp.Expr, square: "Series") -> "Series":
        """The series with the value of a generator's square put in, wherever it has one."""
        return self.replace(
            generator,
            lambda k: Series.of({generator: k % 2}) * square ** (k // 2) if k > 1 else Series.of({generator: k}),
        )

    def times(self, other: "Series", generator: sp.Expr, order: int | None) -> "Series":
        """The product, without forming the terms beyond this power of a generator."""
        if order is None:
            return self * other
        by_power = self.collect(generator).items()
        return Series.sum(
            rest * Series.of({generator: k}) * other.truncate(generator, order - k) for (k,), rest in by_power
        )

    def truncate(self, generator: sp.Expr, order: int) -> "Series":
        """The terms up to this power of a generator."""
        return Series(term for term in self if term[0].get(generator, 0) <= order)


def _term(powers: Powers, number: Fraction) -> tuple[Monomial, Fraction]:
    if (turns := powers.get(sp.I, 0)) not in (0, 1):
        powers, number = {**powers, sp.I: turns % 2}, -number if turns % 4 > 1 else number
    return frozenset(filter(itemgetter(1), powers.items())), number


def _collected(terms: Iterable[tuple[Monomial, Fraction]]) -> dict[Monomial, Fraction]:
    sums: dict[Monomial, Fraction] = {}
    for key, number in terms:
        known = sums.get(key)
        sums[key] = number if known is None else known + number
    return {key: number for key, number in sums.items() if number}


def _joined(left: Powers, right: Monomial) -> Powers:
    powers = left.copy()
    for generator, power in right:
        powers[generator] = powers.get(generator, 0) + power
    return powers


ZERO, ONE = Series(), Series.of()


def cosine(multiples: Powers) -> Series:
    """The cosine of a sum of whole multiples of angles."""
    turn = Series.of({phasor(angle): k for angle, k in multiples.items()})
    return (turn + turn**-1) * Fraction(1, 2)


def sine(multiples: Powers) -> Series:
    """The sine of a sum of whole multiples of angles."""
    turn = Series.of({phasor(angle): k for angle, k in multiples.items()})
    return (turn - turn**-1) * Series.of({sp.I: -1}, Fraction(1, 2))
