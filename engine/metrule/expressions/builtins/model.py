"""What the engine needs to know of a built-in function or aggregate."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Flag, auto
from typing import Any, Literal, TypeAlias

# A `quantity` is a number in any unit, an `angle` a plain number of radians, and `members` a group or anything else.
Takes: TypeAlias = Literal["plain", "angle", "quantity", "flag", "date", "months", "anything", "members"]
# `same` is the type and unit of the arguments, and `root` the square root of their unit.
Gives: TypeAlias = Literal["plain", "same", "root", "flag", "date"]


class Is(Flag):
    """Proofs rest on these, so each that is claimed must be true. To leave one out only leaves more undecided."""

    NOTHING = 0
    TOTAL = auto()  # it has a result wherever `takes`, `domain` and `fewest` allow, overflow apart
    NOT_NEGATIVE = auto()
    POSITIVE = auto()
    RISING = auto()  # a function, strictly with its argument; an aggregate, weakly with each member
    FALLING = auto()
    COUNT = auto()  # a whole number, 0 for no members and else at least 1
    BETWEEN = auto()  # the least member and the greatest
    PICKED = auto()  # one of the members, by its rank or its place
    WHOLE_OF_WHOLES = auto()
    SIGNED_AS_MEMBERS = auto()  # positive if they all are, and not negative if none is
    SETTLED_BY_ONE = auto()  # a test that one member can settle, even if others are undetermined
    IN_SYMPY = auto()  # under the same name, so that a budget can differentiate it
    SHOWN_APART = auto()  # in an audit trail, as a step of its own, since no calculator has it
    SHOWN_WITH_MEAN = auto()


@dataclass(frozen=True)
class BuiltIn:
    """`exact` gets known arguments; an aggregate's gets a list of the members' values for each, then its `settings`.

    `usage` is a call as the manual shows it, with ... if the last argument may repeat. The manual takes the meaning
    from templates/wording/functions.yaml, and adds the `note`. `sample` is a call and its result, worked out by other
    means for a = 0.5, b = 2, x = 3, -6, 1, 1, 4, 9 and the date 2024-01-31; the tests run it on other figures too.
    """

    usage: str
    takes: tuple[Takes, ...]
    gives: Gives
    exact: Callable[..., Any]
    sample: str
    traits: Is = Is.NOTHING
    note: str = ""
    # Of a function: the index of an argument, a relation and a bound; and a point that it rises or falls through.
    domain: tuple[tuple[int, str, float], ...] = ()
    through: tuple[int, int] | None = None
    # Of an aggregate: how many members it needs, and how many of its last arguments are fixed whole numbers.
    fewest: Literal[0, 1, 2] = 1
    settings: int = 0

    @property
    def name(self) -> str:
        return self.usage.partition("(")[0]

    @property
    def trend(self) -> int:
        return (Is.RISING in self.traits) - (Is.FALLING in self.traits)

    @property
    def settled_by(self) -> bool:
        """The outcome with which one member settles it: True for `any`, False for `all`."""
        return bool(self.exact([True, False]))
