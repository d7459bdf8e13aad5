"""The built-in functions and the tables as terms. Each gives its result, and the test for there being one."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import reduce
from itertools import zip_longest
from typing import Any

from metrule.expressions import reals
from metrule.expressions.builtins import FUNCTIONS, BuiltIn, Is
from metrule.expressions.reals import DomainError
from metrule.proofs import terms
from metrule.proofs.terms import NOT_NEGATIVE, ONE, POSITIVE, TRUE, ZERO, Opaque, Term, choose, number, variable
from metrule.records.spellings import RELATIONS
from metrule.rulesets.model import Axis, Key, Table

Partial = tuple[Term, Term]
_LARGEST_PRODUCT = 16
_ENCLOSURE = Fraction(1, 10**12)


def opaque(
    role: tuple[Any, ...], args: Sequence[Term], compute: Callable[..., Any], defined: Term = TRUE, **traits: int
) -> Partial:
    result = variable(*role, *args, sign=traits.get("sign", 0))
    result.opaque = Opaque(role, tuple(args), defined, traits.get("trend", 0), compute)
    if all(arg.constant is not None for arg in args):
        with suppress(DomainError):
            true = compute(*(arg.constant for arg in args))
            if isinstance(true, Fraction):
                return number(true), defined
            near = reals.approximate(true).limit_denominator(10**40)
            result.facts += (abs(result - number(near)) <= number((abs(near) + _ENCLOSURE) * _ENCLOSURE),)
    return result, defined


def passes_through(result: Term, at: Term, gives: Term) -> Term:
    """A function that rises or falls throughout is told by one point which side of it each result lies."""
    assert result.opaque
    x, (below, above) = result.opaque.args[0], (result < gives, result > gives)[:: result.opaque.trend]
    return result.opaque.defined.implies((x < at).equals(below) & (x > at).equals(above))


def _anchored(partial: Partial, *points: tuple[Term, ...]) -> Partial:
    if partial[0].opaque:
        partial[0].facts += tuple(passes_through(partial[0], *point) for point in points)
    return partial


def pi(exponent: int = 1) -> Term:
    return power(opaque(("pi",), (), reals.pi, sign=POSITIVE)[0], number(exponent))[0] if exponent else ONE


def sqrt(x: Term) -> Partial:
    root, defined = opaque(("sqrt",), (x,), reals.sqrt, x >= ZERO, trend=1, sign=max(x.sign, NOT_NEGATIVE))
    if root.opaque:
        # Its sign holds only where x has a value, so the fact that ties it to x must not rest on that.
        root.facts = (root >= ZERO, defined.implies((root * root).equals(x)), *root.facts[1:])
    return root, defined


def power(base: Term, exponent: Term) -> Partial:
    fixed = exponent.constant
    if fixed is not None and fixed.denominator == 1 and abs(fixed) <= _LARGEST_PRODUCT:
        product = reduce(Term.__mul__, [base] * abs(fixed.numerator), ONE)
        return (product, TRUE) if fixed >= 0 else (ONE / product, ~base.equals(ZERO))
    if fixed == Fraction(1, 2):
        return sqrt(base)
    defined = choose(base.equals(ZERO), exponent >= ZERO, (base > ZERO) | terms.is_whole(exponent))
    if fixed is None or fixed.denominator == 1:
        return opaque(("power",), (base, exponent), reals.power, defined, sign=base.sign)
    traits = {"trend": 1 if fixed > 0 else -1, "sign": max(base.sign, NOT_NEGATIVE)}
    found = opaque(("power", fixed), (base,), lambda x: reals.power(x, fixed), defined, **traits)
    if found[0].opaque:
        found[0].facts = (found[0] >= ZERO, (base > ZERO).implies(found[0] > ZERO), *found[0].facts[1:])
    return _anchored(found, (ONE, ONE))


# The functions that the solver can state outright.
STATED: dict[str, Callable[..., Term]] = {
    "Abs": abs,
    "floor": terms.floor,
    "ceiling": lambda x: -terms.floor(-x),
    "Min": lambda *args: reduce(terms.least, args),
    "Max": lambda *args: reduce(terms.greatest, args),
    "known": lambda _: TRUE,
}


def call(name: str, args: list[Term]) -> Partial:
    if name in STATED:
        return STATED[name](*args), TRUE
    if name == "sqrt":
        return sqrt(args[0])
    if name == "tan":
        cosine = call("cos", args)[0]
        return call("sin", args)[0] / cosine, ~cosine.equals(ZERO)
    found = _from_traits(FUNCTIONS[name], args)
    if name in ("sin", "cos") and found[0].opaque:
        found[0].facts += (abs(found[0]) <= ONE,)
    return found


def sign_of(built_in: BuiltIn) -> int:
    return POSITIVE if Is.POSITIVE in built_in.traits else int(Is.NOT_NEGATIVE in built_in.traits)


def _from_traits(function: BuiltIn, args: list[Term]) -> Partial:
    """Beyond its traits, all that is known is that the result, and whether there is one, depend on the arguments."""
    tests: list[Any] = [RELATIONS[sign](args[n], number(Fraction(str(bound)))) for n, sign, bound in function.domain]
    if "months" in function.takes:
        months = args[function.takes.index("months")]
        tests += [terms.is_whole(months), months >= ONE]
    if Is.TOTAL not in function.traits:
        tests.append(variable("defined", function.name, *args, is_flag=True))
    if function.gives == "flag" or any(arg.is_flag for arg in args):
        return variable(function.name, *args, is_flag=function.gives == "flag"), terms.every(tests)

    def compute(*figures: Fraction) -> Any:
        result = function.exact(
            *(_day(x) if takes == "date" else x for x, takes in zip_longest(figures, function.takes))
        )
        return Fraction(result.toordinal()) if function.gives == "date" else result

    found = opaque((function.name,), args, compute, terms.every(tests), trend=function.trend, sign=sign_of(function))
    return _anchored(found, (*map(number, function.through),)) if function.through else found


def _day(ordinal: Fraction) -> datetime.date:
    if not 1 <= ordinal <= datetime.date.max.toordinal():
        raise DomainError("overflow")
    return datetime.date.fromordinal(int(ordinal))


def look_up(table: Table, args: list[Term]) -> Partial:
    rows = [[number(cell) for cell in row] for row in table.cells]
    across = [_along(table.axes[1], args[1], row) if len(args) > 1 else row[0] for row in rows]
    result = terms.signed(_along(table.axes[0], args[0], across), min(cell.sign for row in rows for cell in row))
    return result, terms.every(map(_inside, table.axes, args))


def _covers(key: Key, x: Term) -> Term:
    if key.is_word:
        return x.equals(terms.word(key.text))
    tests: list[Any] = [RELATIONS[sign](x, number(end)) for sign, end in key.ends]
    return terms.every(tests)


def _inside(axis: Axis, x: Term) -> Term:
    if axis.match in ("exact", "interval"):
        return terms.some(_covers(key, x) for key in axis.keys)
    low, high = axis.keys[0].low, axis.keys[-1].high
    return (TRUE if low is None else x >= number(low)) & (TRUE if high is None else x <= number(high))


def _along(axis: Axis, x: Term, cells: list[Term]) -> Term:
    if axis.match in ("exact", "interval"):
        result = cells[-1]
        for key, cell in zip(axis.keys[-2::-1], cells[-2::-1], strict=True):
            result = choose(_covers(key, x), cell, result)
        return result
    points = [key.point for key in axis.keys]

    def between(first: int, last: int) -> Term:
        # By halves, so that two tables share every stretch that holds no changed cell.
        if last - first > 1:
            middle = (first + last) // 2
            if x.constant is not None:
                return between(first, middle) if x.constant <= points[middle] else between(middle, last)
            return choose(x <= number(points[middle]), between(first, middle), between(middle, last))
        if cells[first] == cells[last]:
            return cells[first]
        return cells[first] + _share(axis.match, x, points[first], points[last]) * (cells[last] - cells[first])

    inner = choose(x >= number(points[-1]), cells[-1], between(0, len(points) - 1))
    return choose(x <= number(points[0]), cells[0], inner)


def _share(match: str, x: Term, low: Fraction, high: Fraction) -> Term:
    if match == "linear":
        return (x - number(low)) / number(high - low)

    def true(at: Fraction) -> reals.Number:
        return Fraction(1) if at == high else reals.divide(reals.log(at / low), reals.log(high / low))

    share = opaque(("share", low, high), (x,), true, x > ZERO, trend=1)
    return _anchored(share, (number(low), ZERO), (number(high), ONE))[0]
