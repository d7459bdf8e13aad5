"""The records that a question ranges over: all of them for a proof, those of one small shape for a witness."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial, reduce
from itertools import islice, pairwise
from typing import TypeAlias

from metrule.expressions.builtins import AGGREGATES, Is
from metrule.proofs import operations, terms
from metrule.proofs.terms import FALSE, NOT_NEGATIVE, ONE, TRUE, ZERO, Opaque, Term, choose, some, variable

# The level and the number of each member on the way down from the record.
Scope: TypeAlias = tuple[tuple[str, int], ...]
# The member that a check is judged on; any member, in an aggregate; the stand-in for members that are not there.
JUDGED, ANY, ABSENT = -1, -2, -3
# Each with the test for its being there and selected.
Members: TypeAlias = list[tuple[Term, Term]]
_LONG_TERM = 120


@dataclass(frozen=True)
class Taken:
    """What an aggregate takes of one member. `beside` holds the further arguments of a fit."""

    value: Term
    known: Term
    selected: Term
    beside: tuple[Term, ...] = ()


def is_absent(scope: Scope) -> bool:
    return any(index == ABSENT for _, index in scope)


class AnyRecord:
    """Groups of any size. An aggregate is a variable, of which only what holds for all members is known."""

    def has(self, scope: Scope, level: str) -> Term:
        return FALSE if is_absent(scope) else variable("has", scope, level, is_flag=True)

    def members(self, scope: Scope, level: str) -> list[tuple[Term, Scope]]:
        """Those that a check is judged on, each with the test for its being there."""
        return [(self.has(scope, level), (*scope, (level, JUDGED)))]

    def there(self, member: Scope) -> Term:
        """What must hold for this member to be there. Any member of an aggregate is, by supposition."""
        return self.has(member[:-1], member[-1][0]) if member[-1][1] != ANY else TRUE

    def exists(self, purpose: str, scope: Scope, level: str, test: Callable[[Scope], Term]) -> Term:
        holds = test((*scope, (level, ANY)))
        if holds.constant is None:
            role = ("exists", purpose, scope, level)
            found = variable(*role, holds, is_flag=True)
            found.opaque, holds = Opaque(role, (holds, TRUE, TRUE), TRUE), found
        return self.has(scope, level) & holds

    def reduce(self, name: str, scope: Scope, levels: list[str], take: Callable[[Scope], Taken], known: Term) -> Term:
        one = take((*scope, *((level, ANY) for level in levels)))
        if name == "spread":
            low, high = (AnyRecord.reduce(self, end, scope, levels, take, known) for end in ("min", "max"))
            return terms.signed(high - low, NOT_NEGATIVE)
        args = (one.value, one.known, one.selected)
        if name == "count":
            args = (choose(one.selected, ONE, ZERO), TRUE, TRUE)
        aggregate = AGGREGATES[name]
        sign = one.value.sign if Is.SIGNED_AS_MEMBERS in aggregate.traits else operations.sign_of(aggregate)
        is_flag = aggregate.gives == "flag" or (aggregate.gives == "same" and one.value.is_flag)
        role = (name, scope, *levels, *one.beside)
        result = variable(*role, *args, is_flag=is_flag, sign=sign)
        # A count is the same variable whatever is counted, so what is said of it must hold without that.
        result.opaque = Opaque(role, args, TRUE if name == "count" else known, int(aggregate.trend > 0 and not is_flag))
        if Is.COUNT in aggregate.traits:
            result.facts += (terms.is_whole(result), result >= ONE if one.selected == TRUE else TRUE)
        elif name == "max":
            result.facts += (AnyRecord.reduce(self, "min", scope, levels, take, known) <= result,)
        elif Is.BETWEEN in aggregate.traits and Is.PICKED not in aggregate.traits:
            low, high = (AnyRecord.reduce(self, end, scope, levels, take, known) for end in ("min", "max"))
            result.facts += (low <= result, result <= high)
        return result

    def abridged(self, term: Term) -> Term:
        """A long term that both sides share is a variable: a proof seldom needs more, and is much quicker so."""
        is_long = next(islice(terms.beneath([term], facts=False), _LONG_TERM, None), None) is not None
        return variable("abridged", term, is_flag=term.is_flag, sign=term.sign) if is_long else term

    def unforeseen(self, *name: object, usually: Term) -> Term:
        """A flag that depends on nothing but the terms in its name."""
        return variable(*name, is_flag=True)


class SmallRecord(AnyRecord):
    """Up to `sizes` members at each level, or else `size`. It may err: whatever is found in it is run afterwards."""

    def __init__(self, size: int, sizes: dict[str, int]) -> None:
        self.size = size
        self.sizes = sizes
        self.present: dict[Scope, Term] = {}

    def has(self, scope: Scope, level: str) -> Term:
        return FALSE if is_absent(scope) else self.members(scope, level)[0][0]

    def members(self, scope: Scope, level: str) -> list[tuple[Term, Scope]]:
        found, before = [], self.present.get(scope, TRUE)
        for index in range(0 if is_absent(scope) else self.sizes.get(level, self.size)):
            if (member := (*scope, (level, index))) not in self.present:
                self.present[member] = flag = variable("present", member, is_flag=True)
                flag.facts = (flag.implies(before),)
            found.append((before := self.present[member], member))
        return found

    def exists(self, purpose: str, scope: Scope, level: str, test: Callable[[Scope], Term]) -> Term:
        return some(there & test(member) for there, member in self.members(scope, level))

    def _below(self, scope: Scope, levels: list[str]) -> Iterator[tuple[Term, Scope]]:
        for there, member in self.members(scope, levels[0]):
            yield from self._below(member, levels[1:]) if levels[1:] else [(there, member)]

    def reduce(self, name: str, scope: Scope, levels: list[str], take: Callable[[Scope], Taken], known: Term) -> Term:
        taken = [(there, take(member)) for there, member in self._below(scope, levels)]
        members = [(there & each.selected, each.value) for there, each in taken]
        if members and name in _WRITTEN_OUT:
            return _WRITTEN_OUT[name](members)
        if members and Is.BETWEEN in AGGREGATES[name].traits:
            # Right for one member or for equal ones, and else a guess.
            return _mean(members)
        return super().reduce(name, scope, levels, take, known)

    def abridged(self, term: Term) -> Term:
        return term

    def unforeseen(self, *name: object, usually: Term) -> Term:
        return usually


def _total(members: Members, each: Callable[[Term], Term] = lambda x: x) -> Term:
    return reduce(Term.__add__, (choose(test, each(x), ZERO) for test, x in members))


def _count(members: Members) -> Term:
    return _total(members, lambda _: ONE)


def _mean(members: Members, count_less: int = 0) -> Term:
    # A choice among divisions by constants, which keeps it linear.
    count, result = _count(members), (whole := _total(members))
    for n in range(count_less + 2, len(members) + 1):
        result = choose(count.equals(terms.number(n)), whole / terms.number(n - count_less), result)
    return result


def _stdev(members: Members) -> Term:
    centre = _mean(members)
    return operations.sqrt(_mean([(test, (x - centre) * (x - centre)) for test, x in members], 1))[0]


def _distinct(members: Members) -> Term:
    repeats = [some(test & x.equals(y) for test, y in members[:n]) for n, (_, x) in enumerate(members)]
    return _total([(test, choose(repeated, ZERO, ONE)) for (test, _), repeated in zip(members, repeats, strict=True)])


def _picked(combine: Callable[[Term, Term], Term], members: Members) -> Term:
    seen, result = members[0]
    for test, x in members[1:]:
        seen, result = seen | test, choose(test, choose(seen, combine(result, x), x), result)
    return result


_least, _greatest = partial(_picked, terms.least), partial(_picked, terms.greatest)


def _gaps(members: Members) -> Iterator[tuple[Term, Term]]:
    """The step from each member up to the next."""
    for index, (test, x) in enumerate(members):
        above = [(other & (y >= x if n > index else y > x), y - x) for n, (other, y) in enumerate(members)]
        yield test & some(each for each, _ in above), _least(above)


# The aggregates that can be written out for a few members. Any other is known by its traits alone.
_WRITTEN_OUT: dict[str, Callable[[Members], Term]] = {
    "count": _count,
    "sum": _total,
    "mean": _mean,
    "stdev": _stdev,
    "distinct": _distinct,
    "min": _least,
    "max": _greatest,
    "first": partial(_picked, lambda a, _: a),
    "last": partial(_picked, lambda _, b: b),
    "spread": lambda x: _greatest(x) - _least(x),
    "extreme": lambda x: choose(_greatest(x) + _least(x) >= ZERO, _greatest(x), _least(x)),
    "descending": lambda members: terms.every((a & b).implies(x >= y) for (a, x), (b, y) in pairwise(members)),
    "min_gap": lambda x: _least(list(_gaps(x))),
    "max_gap": lambda x: _greatest(list(_gaps(x))),
}
