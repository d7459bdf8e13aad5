"""What stands in for a value that cannot be computed. It is never zero, and it says why."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias

from metrule.base.wording import Text
from metrule.expressions.reals import Number
from metrule.records.model import Scope


@dataclass(frozen=True, slots=True)
class Unknown:
    """`missing` pairs the symbol of each absent input or group with the scope that lacks it."""

    missing: tuple[tuple[str, Scope], ...] = ()
    reasons: tuple[Text, ...] = ()


NOT_APPLICABLE = Unknown()
Known: TypeAlias = Number | bool | str | datetime.date
Computed: TypeAlias = Known | Unknown


def because(reason: Text) -> Unknown:
    return Unknown(reasons=(reason,))


def any_unknown(results: Iterable[object]) -> Unknown | None:
    """All that is unknown among these, as one."""
    unknowns = [each for each in results if isinstance(each, Unknown)]
    if len(unknowns) <= 1:
        return unknowns[0] if unknowns else None
    missing = dict.fromkeys(item for each in unknowns for item in each.missing)
    return Unknown(tuple(missing), tuple(dict.fromkeys(item for each in unknowns for item in each.reasons)))


def decide(results: list[Computed], deciding: bool) -> Computed:
    """Three-valued `and` (which False decides) or `or` (which True decides)."""
    if any(each is deciding for each in results):
        return deciding
    return any_unknown(results) or not deciding
