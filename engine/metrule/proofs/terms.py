"""Terms of real arithmetic and logic, as the solver takes them.

A term is known by a digest of its structure. What two rule sets compute in the same way is therefore one term, and a
question has the same text whichever of them is the old one.
"""

from __future__ import annotations

import hashlib
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

ANY_SIGN, NOT_NEGATIVE, POSITIVE = 0, 1, 2
_UNINTERPRETED = {"*": "product", "/": "quotient"}


@dataclass(frozen=True)
class Opaque:
    """What a variable stands for, where the solver has no word for it. Two in one `role` may be related.

    `trend` is 1 or -1 if the result rises or falls with its argument. `defined` says when there is a result. For an
    aggregate, `args` are about any one member; for a function, `compute` gives the true result.
    """

    role: tuple[Any, ...]
    args: tuple[Term, ...]
    defined: Term
    trend: int = 0
    compute: Callable[..., Any] | None = None


class Term:
    """`sign` holds wherever the term has a value. A variable's `facts` are true of every record."""

    __slots__ = ("_negation", "args", "constant", "facts", "is_flag", "key", "op", "opaque", "sign")

    def __init__(self, op: str, args: tuple[Term, ...], is_flag: bool, sign: int = ANY_SIGN, mark: object = "") -> None:
        self.op, self.args, self.is_flag, self.sign = op, args, is_flag, sign
        content = f"{op} {is_flag} {mark!r} {' '.join(arg.key for arg in args)}"
        self.key: str = "t" + hashlib.blake2b(content.encode(errors="backslashreplace"), digest_size=12).hexdigest()
        self.constant: Any = None
        self.facts: tuple[Term, ...] = ()
        self.opaque: Opaque | None = None
        self._negation: Term | None = None

    @property
    def is_nonlinear(self) -> bool:
        return self.op == "/" or (self.op == "*" and all(arg.constant is None for arg in self.args))

    def __repr__(self) -> str:
        return self.key

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Term) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    def __and__(self, other: Term) -> Term:
        return every((self, other))

    def __or__(self, other: Term) -> Term:
        return some((self, other))

    def __invert__(self) -> Term:
        if self.constant is not None:
            return FALSE if self.constant else TRUE
        if self._negation is None:
            self._negation = self.args[0] if self.op == "not" else Term("not", (self,), True)
        return self._negation

    def __add__(self, other: Term) -> Term:
        if self.constant is not None and other.constant is not None:
            return number(self.constant + other.constant)
        sign = max(self.sign, other.sign) if self.sign and other.sign else ANY_SIGN
        return Term("+", _sorted((self, other)), False, sign)

    def __neg__(self) -> Term:
        return self * number(-1)

    def __sub__(self, other: Term) -> Term:
        return self + -other

    def __mul__(self, other: Term) -> Term:
        if self.constant is not None and other.constant is not None:
            return number(self.constant * other.constant)
        if ONE in (self, other):
            return other if self == ONE else self
        return Term("*", _sorted((self, other)), False, max(min(self.sign, other.sign), int(self == other)))

    def __truediv__(self, other: Term) -> Term:
        if other.constant is not None:
            return self * number(1 / other.constant if other.constant else 1)
        return Term("/", (self, other), False, self.sign if other.sign else ANY_SIGN)

    def __abs__(self) -> Term:
        return self if self.sign else signed(choose(self < ZERO, -self, self), NOT_NEGATIVE)

    def __lt__(self, other: Term) -> Term:
        return ~(other <= self)

    def __le__(self, other: Term) -> Term:
        return _relation("<=", operator.le, self, other)

    def equals(self, other: Term) -> Term:
        return _relation("=", operator.eq, *_sorted((self, other)))

    def implies(self, other: Term) -> Term:
        return ~self | other


def _sorted(terms: Iterable[Term]) -> tuple[Term, ...]:
    return tuple(sorted(terms, key=lambda term: term.key))


def _constant(op: str, value: Any, sign: int = ANY_SIGN) -> Term:
    term = Term(op, (), isinstance(value, bool), sign)
    term.constant = value
    return term


@lru_cache(maxsize=8192)
def number(value: Fraction | int) -> Term:
    value = Fraction(value)
    # Constants that a rule multiplies up without bound are no use to the solver, and too long to print.
    if max(value.numerator.bit_length(), value.denominator.bit_length()) > 8192:
        raise OverflowError
    size = f"(/ {abs(value.numerator)}.0 {value.denominator}.0)"
    return _constant(f"(- {size})" if value < 0 else size, value, (value >= 0) + (value > 0))


def word(text: str) -> Term:
    """Words are only ever tested for equality, so each stands as a number of its own."""
    return number(int.from_bytes(hashlib.blake2b(text.encode(errors="backslashreplace"), digest_size=7).digest()))


TRUE, FALSE = _constant("true", True), _constant("false", False)
ZERO, ONE = number(0), number(1)


def variable(*name: object, is_flag: bool = False, sign: int = ANY_SIGN) -> Term:
    term = Term("variable", (), is_flag, sign, name)
    term.facts = (term > ZERO,) if sign == POSITIVE else (term >= ZERO,) if sign else ()
    return term


def _relation(op: str, holds: Callable[[Any, Any], bool], a: Term, b: Term) -> Term:
    if a.constant is not None and b.constant is not None:
        return TRUE if holds(a.constant, b.constant) else FALSE
    return TRUE if a == b else Term(op, (a, b), True)


def _junction(op: str, terms: Iterable[Term], deciding: Term) -> Term:
    parts: dict[str, Term] = {}
    for term in terms:
        if term is deciding:
            return deciding
        if term.constant is None:
            for part in term.args if term.op == op else (term,):
                parts[part.key] = part
    if len(parts) <= 1:
        return next(iter(parts.values()), ~deciding)
    if any(part.op == "not" and part.args[0].key in parts for part in parts.values()):
        return deciding
    return Term(op, tuple(parts[key] for key in sorted(parts)), True)


def every(terms: Iterable[Term]) -> Term:
    return _junction("and", terms, FALSE)


def some(terms: Iterable[Term]) -> Term:
    return _junction("or", terms, TRUE)


def choose(test: Term, then: Term, otherwise: Term) -> Term:
    if test.constant is not None or then == otherwise:
        return otherwise if test == FALSE else then
    if then.is_flag:
        return (test & then) | (~test & otherwise)
    return Term("ite", (test, then, otherwise), False, min(then.sign, otherwise.sign))


def least(a: Term, b: Term) -> Term:
    a, b = _sorted((a, b))
    return choose(a <= b, a, b)


def greatest(a: Term, b: Term) -> Term:
    a, b = _sorted((a, b))
    return signed(choose(a <= b, b, a), max(a.sign, b.sign))


def signed(term: Term, sign: int) -> Term:
    """The term, with what is known of its sign."""
    if term.args and sign > term.sign:
        return Term(term.op, term.args, term.is_flag, sign)
    return term


def floor(x: Term) -> Term:
    return Term("floor", (x,), False, min(x.sign, NOT_NEGATIVE)) if x.constant is None else number(x.constant // 1)


def is_whole(x: Term) -> Term:
    return Term("is_int", (x,), True) if x.constant is None else floor(x).equals(x)


def beneath(roots: Iterable[Term], facts: bool = True) -> Iterator[Term]:
    """Each term once, after its arguments. With `facts`, also those that the variables bring with them."""
    seen: set[str] = set()
    later = list(roots)[::-1]
    while later:
        pending = [(later.pop(), False)]
        while pending:
            term, ready = pending.pop()
            if ready:
                later += term.facts if facts else ()
                yield term
            elif term.key not in seen:
                seen.add(term.key)
                inner = term.opaque.args if facts and term.opaque and term.opaque.compute else term.args
                pending += [(term, True), *((arg, False) for arg in inner)]


def script(goal: Term, linear: bool = False) -> str:
    """In SMT-LIB. Only digests and numbers appear in it, never a user's text.

    If `linear`, all that is said of a product or quotient of variables is that equal operands give equal results.
    """
    lines = [f"(declare-fun {name} (Real Real) Real)" for name in _UNINTERPRETED.values() if linear]
    for term in beneath([goal], facts=False):
        sort = "Bool" if term.is_flag else "Real"
        if term.op == "variable":
            lines.append(f"(declare-const {term.key} {sort})")
        elif term.args:
            args = " ".join(arg.key if arg.constant is None else arg.op for arg in term.args)
            op = _UNINTERPRETED[term.op] if linear and term.is_nonlinear else term.op
            body = f"(to_real (to_int {args}))" if op == "floor" else f"({op} {args})"
            lines.append(f"(define-fun {term.key} () {sort} {body})")
    return "\n".join([*lines, f"(assert {goal.key if goal.constant is None else goal.op})"])
