"""Results in the evaluator's three-valued logic, as terms."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from metrule.proofs.terms import FALSE, ONE, POSITIVE, TRUE, Term, choose, every, some, variable

# Stands for the result where there is none, whatever its type.
NOTHING = variable("nothing", sign=POSITIVE)


@dataclass(frozen=True)
class State:
    """A result. It is unknown if an input is `missing` or for another `reason`; `skipped` is not applicable."""

    value: Term
    missing: Term = FALSE
    reason: Term = FALSE
    skipped: Term = FALSE

    @cached_property
    def known(self) -> Term:
        return ~some((self.missing, self.reason, self.skipped))

    @property
    def true(self) -> Term:
        return self.known & self.value

    @property
    def false(self) -> Term:
        return self.known & ~self.value

    @property
    def parts(self) -> tuple[Term, ...]:
        return self.value, self.missing, self.reason, self.skipped

    @property
    def used(self) -> State:
        """To use what does not apply is to be undetermined."""
        return State(self.value, self.missing, self.reason | self.skipped)

    def typed(self, kind: str) -> State:
        return replace(self, value=FALSE if kind == "flag" else ONE) if self.value is NOTHING else self

    def differs(self, other: State) -> Term:
        """In its figure, or in whether or why it has none, on a record that lacks nothing which either needs."""
        figures = self.known & ~self.value.equals(other.value)
        found = some((~self.reason.equals(other.reason), ~self.skipped.equals(other.skipped), figures))
        return every((~self.missing, ~other.missing, found))


UNDETERMINED = State(NOTHING, reason=TRUE)
NOT_APPLICABLE = State(NOTHING, skipped=TRUE)


@dataclass(frozen=True)
class Outcome:
    """Whether some member fails (or warns), is undetermined, or passes. `open` is undetermined for a reason."""

    failed: Term = FALSE
    undetermined: Term = FALSE
    passed: Term = FALSE
    open: Term = FALSE

    @property
    def parts(self) -> tuple[Term, ...]:
        return self.failed, self.undetermined, self.passed, self.open


def after(args: Iterable[State], result: State) -> State:
    """The result if all the arguments are known, else all that is unknown among them."""
    args = list(args)
    if (known := every(arg.known for arg in args)) is TRUE:
        return result
    missing, reason = some(arg.missing for arg in args), some(arg.reason for arg in args)
    return State(
        result.value, missing | (known & result.missing), reason | (known & result.reason), known & result.skipped
    )


def chosen(test: Term, then: State, otherwise: State) -> State:
    a, b = then.value, otherwise.value
    value = b if a is NOTHING else a if b is NOTHING else choose(test, a, b)
    return State(value, *(choose(test, x, y) for x, y in zip(then.parts[1:], otherwise.parts[1:], strict=True)))


def decided(results: list[State], deciding: bool) -> State:
    """Three-valued `or`, which True decides, or `and`."""
    settled = some(each.true if deciding else each.false for each in results)
    missing, reason = some(each.missing for each in results), some(each.reason for each in results)
    return State(settled if deciding else ~settled, ~settled & missing, ~settled & reason)
