"""The records that a question ranges over: all of them for a proof, those of one small shape for a witness."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import islice, pairwise
from typing import TypeAlias

from metrule.proofs import operations, terms
from metrule.proofs.terms import FALSE, NOT_NEGATIVE, ONE, TRUE, ZERO, Opaque, Term, choose, some, variable

# The level and the number of each member on the way down from the record.
Scope: TypeAlias = tuple[tuple[str, int], ...]
# The member that a check is judged on; any member, in an aggregate; the stand-in for members that are not there.
JUDGED, ANY, ABSENT = -1, -2, -3
_LONG_TERM = 120
_RISING = ("mean", "sum", "min", "max", "first", "last", "count")
_NEVER_NEGATIVE = ("stdev", "min_gap", "max_gap", "count", "distinct")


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
        sign = NOT_NEGATIVE if name in _NEVER_NEGATIVE else 0 if name in ("fit", "descending") else one.value.sign
        is_flag = name == "descending" or (name in ("first", "last") and one.value.is_flag)
        role = (name, scope, *levels, *one.beside)
        result = variable(*role, *args, is_flag=is_flag, sign=sign)
        # A count is the same variable whatever is counted, so what is said of it must hold without that.
        result.opaque = Opaque(role, args, TRUE if name == "count" else known, int(name in _RISING and not is_flag))
        if name in ("count", "distinct"):
            result.facts += (terms.is_whole(result), result >= ONE if one.selected == TRUE else TRUE)
        elif name == "max":
            result.facts += (AnyRecord.reduce(self, "min", scope, levels, take, known) <= result,)
        elif name in ("mean", "extreme"):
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
        if not taken or name == "fit":
            return super().reduce(name, scope, levels, take, known)
        return _reduced(name, [(there & each.selected, each.value) for there, each in taken])

    def abridged(self, term: Term) -> Term:
        return term

    def unforeseen(self, *name: object, usually: Term) -> Term:
        return usually


def _reduced(name: str, members: list[tuple[Term, Term]]) -> Term:
    """The aggregate of those members whose test holds."""

    def total(values: list[Term]) -> Term:
        return reduce(Term.__add__, (choose(test, x, ZERO) for (test, _), x in zip(members, values, strict=True)))

    def over(values: list[Term], count_less: int = 0) -> Term:
        # A choice among divisions by constants, which keeps a mean linear.
        count, whole = _reduced("count", members), total(values)
        options = range(count_less + 2, len(members) + 1)
        return reduce(
            lambda rest, n: choose(count.equals(terms.number(n)), whole * _part(n - count_less), rest), options, whole
        )

    values = [x for _, x in members]
    match name:
        case "count" | "sum":
            return total(values if name == "sum" else [ONE] * len(members))
        case "mean":
            return over(values)
        case "stdev":
            return operations.sqrt(over([(x - over(values)) * (x - over(values)) for x in values], 1))[0]
        case "spread" | "extreme":
            low, high = _reduced("min", members), _reduced("max", members)
            return high - low if name == "spread" else choose(high + low >= ZERO, high, low)
        case "distinct":
            repeats = [some(test & x.equals(y) for test, y in members[:n]) for n, x in enumerate(values)]
            return total([choose(repeated, ZERO, ONE) for repeated in repeats])
        case "descending":
            return terms.every((a & b).implies(x >= y) for (a, x), (b, y) in pairwise(members))
        case "min_gap" | "max_gap":
            gaps = [_gap_above(index, members) for index in range(len(members))]
            return _reduced(name[:3], gaps)
    picks: dict[str, Callable[[Term, Term], Term]] = {
        "min": terms.least,
        "max": terms.greatest,
        "first": lambda a, _: a,
        "last": lambda _, b: b,
    }
    combine = picks[name]
    seen, result = members[0]
    for test, x in members[1:]:
        seen, result = seen | test, choose(test, choose(seen, combine(result, x), x), result)
    return result


def _part(count: int) -> Term:
    return terms.number(Fraction(1, count))


def _gap_above(index: int, members: list[tuple[Term, Term]]) -> tuple[Term, Term]:
    test, x = members[index]
    above = [(other & (y >= x if n > index else y > x), y - x) for n, (other, y) in enumerate(members)]
    return test & some(each for each, _ in above), _reduced("min", above)
