"""A record with one slip in it, in each of the ways in which a hurried person makes one."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import combinations
from typing import TypeAlias, TypeVar

from metrule.evaluation.mistypings import FAHRENHEIT, KELVIN, Mistyping, is_admitted, is_celsius
from metrule.expressions.units import parse_unit
from metrule.records.model import Record, Scope
from metrule.rulesets.model import Group, Input

T = TypeVar("T")
# Changes the copies of these scopes.
Change: TypeAlias = Callable[[list[Scope]], None]
_SCALES = {"x10": Fraction(10), "/10": Fraction(1, 10), "x1000": Fraction(1000), "/1000": Fraction(1, 1000)}
KINDS = (*_SCALES, "degF", "K", "swapped", "repeated", "dropped")
_MOST_PLACES = 24


@dataclass(frozen=True)
class Slip:
    """`how` is the key of its wording. `items` are the inputs or the group that it is made in."""

    kind: str
    how: str
    items: tuple[Input | Group, ...]
    original: Record
    scopes: list[Scope]
    change: Change

    @property
    def record(self) -> Record:
        copies: dict[Scope, Scope] = {}
        root = _copy(self.original.root, None, copies)
        self.change([copies[scope] for scope in self.scopes])
        return replace(self.original, root=root)

    @property
    def is_refused(self) -> bool:
        """Whether the record could not even be read with it."""
        if not (fields := [each for each in self.items if isinstance(each, Input)]):
            return False
        changed = [Scope(inputs=dict(scope.inputs)) for scope in self.scopes]
        self.change(changed)
        figures = ((field, scope.inputs[field.symbol]) for scope in changed for field in fields)
        return not all(is_admitted(field, each) for field, each in figures if isinstance(each, Fraction))


def _copy(scope: Scope, parent: Scope | None, copies: dict[Scope, Scope]) -> Scope:
    twin = copies[scope] = Scope(scope.level, parent, scope.index, scope.place, dict(scope.inputs), scope.places)
    twin.children = {
        level: [_copy(each, twin, copies) for each in members] for level, members in scope.children.items()
    }
    return twin


def _some(places: list[T]) -> list[T]:
    """All of a few, or an even spread of many."""
    return places[:: 1 + (len(places) - 1) // _MOST_PLACES] if places else []


def _mistype(symbol: str, how: Mistyping, scopes: list[Scope]) -> None:
    for scope in scopes:
        if isinstance(true := scope.inputs[symbol], Fraction):
            scope.inputs[symbol] = how.made(true)


def _swap(one: str, other: str, scopes: list[Scope]) -> None:
    for inputs in (scope.inputs for scope in scopes):
        inputs[one], inputs[other] = inputs[other], inputs[one]


def _rearrange(level: str, pick: Callable[[list[Scope]], list[Scope]], owners: list[Scope]) -> None:
    for owner in owners:
        owner.children[level] = [_copy(each, owner, {}) for each in pick(owner.children[level])]
        for index, member in enumerate(owner.children[level]):
            member.index = index


def _entered(times: int, members: list[Scope]) -> None:
    """Enters the one member so many times."""
    (member,) = members
    assert member.parent is not None
    index = member.index
    _rearrange(member.level, lambda rows: rows[:index] + [member] * times + rows[index + 1 :], [member.parent])


def slips_of(record: Record) -> Iterator[Slip]:
    """Whole columns before single cells, so that the first of each kind is the grossest."""
    method = record.method
    numeric = (each for each in method.inputs.values() if each.type in ("number", "integer", "numbers"))
    cells = [(each, [s for s in record.root.members(each.level) if each.symbol in s.places]) for each in numeric]
    for field, scopes in cells:
        yield from _mistyped(record, field, scopes)
    for group in (each for each in method.groups.values() if not each.built_in):
        yield from _swapped(record, [each for each in cells if each[0].level == group.id])
        yield from _miscopied(record, group)


def _mistyped(record: Record, field: Input, scopes: list[Scope]) -> Iterator[Slip]:
    ways = {kind: Mistyping(factor) for kind, factor in _SCALES.items()}
    ways |= {"degF": FAHRENHEIT, "K": KELVIN} if is_celsius(field) else {}
    for kind, way in ways.items() if scopes else ():
        change = partial(_mistype, field.symbol, way)
        if len(scopes) > 1:
            yield Slip(kind, "column", (field,), record, scopes, change)
        yield from (Slip(kind, "cell", (field,), record, [scope], change) for scope in _some(scopes))


def _swapped(record: Record, cells: list[tuple[Input, list[Scope]]]) -> Iterator[Slip]:
    """Columns that stand side by side, or that hold the same kind of quantity."""
    for (one, scopes), (other, _) in combinations(cells, 2):
        if both := [scope for scope in scopes if other.symbol in scope.places]:
            order = list(both[0].places)
            adjacent = abs(order.index(one.symbol) - order.index(other.symbol)) == 1
            if adjacent or parse_unit(one.unit).dimensions == parse_unit(other.unit).dimensions:
                yield Slip("swapped", "swapped", (one, other), record, both, partial(_swap, one.symbol, other.symbol))


def _miscopied(record: Record, group: Group) -> Iterator[Slip]:
    owners = [scope for scope in record.root.members(group.parent) if scope.children.get(group.id)]
    several = [owner for owner in owners if len(owner.children[group.id]) > 1]
    picks: dict[str, Callable[[list[Scope]], list[Scope]]] = {
        "twice": lambda rows: rows * 2,
        "first-over-rest": lambda rows: rows[:1] * len(rows),
    }
    for how, pick in picks.items():
        change = partial(_rearrange, group.id, pick)
        for scopes in [several] * (len(several) > 1) + [[owner] for owner in _some(several)]:
            yield Slip("repeated", how, (group,), record, scopes, change)
    for member in _some(record.root.members(group.id)):
        yield Slip("repeated", "row-twice", (group,), record, [member], partial(_entered, 2))
        if member.parent in several:
            yield Slip("dropped", "row-dropped", (group,), record, [member], partial(_entered, 0))
