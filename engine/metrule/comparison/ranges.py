"""What an input may be on each side, and whether that has narrowed or widened."""

from __future__ import annotations

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from metrule.base.wording import Text, say
from metrule.comparison.changes import REFUSED, Finding, Observation, Pin, Witness
from metrule.comparison.matching import NEW, OLD, SIDES, MethodPair, symbol_of
from metrule.expressions.rounding import figure
from metrule.expressions.units import convert_reading, parse_unit
from metrule.proofs.inputs import default_of
from metrule.records.spellings import SpellingError, read_datum
from metrule.rulesets.model import Group, Input, Item

NUMERIC = ("number", "integer", "numbers")


def unit_ratio(old: Item, new: Item) -> Fraction | None:
    """What a figure in the old unit is multiplied by to give the new; None unless a factor is all there is to it."""
    a, b = (parse_unit(getattr(item, "unit", "")) for item in (old, new))
    if (a.dimensions, a.pi) != (b.dimensions, b.pi):
        return None
    if isinstance(old, Input) and any(convert_reading(Fraction(0), *units) != 0 for units in ((a, b), (b, a))):
        return None
    return a.scale / b.scale


def comparable(pair: MethodPair, old: Input, new: Input) -> bool:
    same_type = old.type == new.type or {old.type, new.type} == {"number", "integer"}
    same_place = pair.methods[OLD].ancestry(old.per) == pair.methods[NEW].ancestry(new.per)
    return same_type and same_place and unit_ratio(old, new) is not None


def incomparable(pair: MethodPair, item: Item, side: int) -> list[str]:
    """The inputs and groups that the item uses, and that records cannot give alike to both sides."""
    found = []
    for used in pair.uses(item, side):
        other = pair.counterpart(symbol_of(used), side)
        if isinstance(used, Input) and isinstance(other, Input):
            found += [] if comparable(pair, *(used, other)[:: 1 if side == OLD else -1]) else [used.id]
        elif isinstance(used, Group) and other and not pair.unchanged(used.id, side):
            found.append(used.id)
    return found


def ranges_differ(pair: MethodPair, item: Item, side: int) -> bool:
    """Whether one side may refuse figures for the item's inputs that the other accepts."""
    used = [each for each in pair.uses(item, side) if isinstance(each, Input)]
    others = ((field, pair.counterpart(field.symbol, side)) for field in used)
    if any(
        isinstance(b, Input) and input_finding(pair, *(a, b)[:: 1 if side == OLD else -1]).witnesses for a, b in others
    ):
        return True
    return any(
        not (old and new) or pair.names.formulas(old, OLD) != pair.names.formulas(new, NEW)
        for old, new in pair.pairs["constraint"]
    )


def finest_unit(*items: Item | None) -> str:
    """The unit in which the two sides speak of one quantity."""
    return min((getattr(item, "unit", "") for item in items if item), key=lambda text: (parse_unit(text).scale, text))


def in_unit(item: Item, unit: str) -> Fraction:
    """The item's own figure for one of the unit."""
    return parse_unit(unit).scale / parse_unit(getattr(item, "unit", "")).scale


def accepts(field: Input, text: str) -> bool:
    try:
        read_datum(text, field)
    except SpellingError:
        return False
    return True


def input_finding(pair: MethodPair, old: Input, new: Input) -> Finding:
    if not comparable(pair, old, new):
        return Finding("undecided", reason=say("diff.why-incomparable", names=new.id))
    rescaled = unit_ratio(old, new) != 1
    unit, defaults = finest_unit(old, new), [default_of(old), default_of(new)]
    if isinstance(default := defaults[OLD], Fraction):
        defaults[OLD] = default * (unit_ratio(old, new) or 1)
    reasons = {"unit": rescaled, "default": defaults[OLD] != defaults[NEW], "field": old.field != new.field}
    reason = next((say(f"diff.why-{name}") for name, applies in reasons.items() if applies), Text())
    texts = [f"{text} {unit}".strip() if rescaled else text for text in _telling(old, new, unit)]
    witnesses = {}
    for effect, taker, refuser in (("tightened", old, new), ("relaxed", new, old)):
        if text := next((each for each in texts if accepts(taker, each) and not accepts(refuser, each)), None):
            outcomes = ["accepted" if (old, new)[side] is taker else REFUSED for side in SIDES]
            seen = [Observation(outcome, say(f"diff.outcome-{outcome}")) for outcome in outcomes]
            witnesses[effect] = Witness((Pin("input", new.field, new.title, text, unit),), *seen)
    otherwise = "value-changed" if rescaled or reasons["default"] else ""
    return Finding("mixed" if len(witnesses) > 1 else next(iter(witnesses), otherwise), (*witnesses.values(),), reason)


def _telling(old: Input, new: Input, unit: str) -> Iterator[str]:
    """Every end of a range, and something whole and something not between each two: enough to tell any two apart."""
    yield from sorted({word for field in (old, new) for word, _ in field.choices})
    if old.type in NUMERIC:
        marks = {x / in_unit(f, unit) for f in (old, new) for x in (*f.one_of, *(bound for _, bound in f.bounds))}
        steps = {1 / in_unit(field, unit) for field in (old, new)}
        wholes = {
            (math.floor(x / step) + n) * step for x in marks or {Fraction(0)} for step in steps for n in (-1, 0, 1)
        }
        between = [(a + b) / 2 for a, b in pairwise(sorted(marks | wholes))]
        yield from (figure(x, 35) for x in (*sorted(marks), *sorted(wholes), *between))
