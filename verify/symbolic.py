"""Attempts at closed forms, proofs and short differences. Each has a bound, and may come back with nothing."""

import sys
import time
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import sympy as sp
from sympy.polys.polyerrors import BasePolynomialError

from osculant.derive.algebra import Algebra, is_zero
from osculant.derive.elements import CLASSICAL
from osculant.derive.notation import Notation
from osculant.derive.symbols import E, e, eta, f

from .setting import Setting

T = TypeVar("T")
_SHORT = 14  # operations


class _OutOfTime(BaseException):
    """Not an Exception, so that no library takes it for a failure of its own."""


def attempt(work: Callable[[], T], seconds: float) -> T | None:
    """The result, or None if the work gives up or takes more processor time than this.

    The clock is read as functions are called, which works in any thread and on any system.
    """
    if seconds <= 0:
        return None
    deadline, calls, before = time.thread_time() + seconds, 0, sys.gettrace()

    def watch(frame: Any, *_: object) -> None:
        nonlocal calls
        calls += 1
        # An exception would be lost in a generator that is being closed, and would spoil an import.
        if not calls & 1023 and time.thread_time() > deadline and not frame.f_code.co_flags & 0x20:
            while frame and frame.f_code.co_name != "_find_and_load" and frame.f_code is not attempt.__code__:
                frame = frame.f_back
            if frame and frame.f_code is attempt.__code__:
                raise _OutOfTime

    sys.settrace(watch)
    try:
        return work()
    except (_OutOfTime, ArithmeticError, ValueError, TypeError, RuntimeError, BasePolynomialError):
        return None
    finally:
        sys.settrace(before)


def _written_out(
    setting: Setting, expression: sp.Expr, closed: Mapping[sp.Symbol, sp.Expr], keep: set[sp.Symbol]
) -> sp.Expr:
    expression = setting.inlined(expression, {*keep, E, *closed}, fix=True).xreplace(closed)
    if setting.on_ellipse and expression.has(E):  # its sine and cosine are algebraic, though it is not
        expression = expression.replace(lambda x: isinstance(x, sp.sin | sp.cos) and x.has(E), sp.expand_trig)
        w = 1 + e * sp.cos(f)
        expression = expression.xreplace({sp.cos(E): (e + sp.cos(f)) / w, sp.sin(E): eta * sp.sin(f) / w})
    return setting.inlined(expression, keep, fix=True)


def _assumptions(setting: Setting, keep: set[sp.Symbol]) -> tuple[tuple, list[sp.Expr]]:
    squares = tuple((symbol, setting.inlined(square, keep, fix=True)) for symbol, square in setting.squares)
    positive = [setting.inlined(each, keep, fix=True) for each in setting.positive]
    return squares, [each for each in positive if each.free_symbols]


def proves(setting: Setting, difference: sp.Expr, closed: Mapping[sp.Symbol, sp.Expr]) -> bool:
    """Whether the difference reduces to zero: first in the opaque symbols, then in what defines them."""
    for keep in (setting.opaque, set()) if setting.opaque and not setting.form else (setting.opaque,):
        whole = _written_out(setting, difference, closed, keep)
        if whole == 0 or is_zero(whole, *_assumptions(setting, keep)):
            return True
    return False


def shortened(setting: Setting, expression: sp.Expr, closed: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr | None:
    """An expression reduced and factored, if that makes it short."""
    keep = setting.opaque
    whole = _written_out(setting, expression, closed, keep)
    motion = setting.form or (CLASSICAL if setting.on_ellipse else setting.elements)
    assert motion
    steps = () if setting.fixed or len(motion.steps) > 8 else motion.steps
    squares, positive = _assumptions(setting, keep)
    named = [setting.inlined(symbol, keep) for symbol, _ in steps]
    algebra = Algebra([*named, whole], squares, positive)
    short = Notation(algebra, steps)(algebra(whole))
    return short if sp.count_ops(short) <= _SHORT else None
