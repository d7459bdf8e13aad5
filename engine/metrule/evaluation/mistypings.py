"""The ways in which a figure is commonly mistyped."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from metrule.base.wording import Text, in_each_language, say
from metrule.expressions.rounding import figure
from metrule.expressions.units import parse_unit, printed_unit, thermometer
from metrule.records.spellings import RELATIONS
from metrule.rulesets.model import Input

# Where several have the same size, the first is named.
_CONFUSED = """Pa kPa MPa hPa bar mm m cm um L m3 mL g kg t mg s min h ms kg/m3 kg/L m3/h L/min L/h L/s m3/s
    Pa*s mPa*s m2/s mm2/s kg/s kg/h t/h month year"""
_POWERS = (1, -1, 2, -2, 3, -3, 6, -6)


@dataclass(frozen=True)
class Mistyping:
    """The typed figure is the true one times `factor`, plus `offset`. `unit` is the one that it would be right in."""

    factor: Fraction
    offset: Fraction = Fraction(0)
    unit: str = ""

    def made(self, true: Fraction) -> Fraction:
        return true * self.factor + self.offset

    def undone(self, typed: Fraction) -> Fraction:
        return (typed - self.offset) / self.factor

    @property
    def is_decimal(self) -> bool:
        return not self.offset and any(self.factor == Fraction(10) ** power for power in _POWERS)

    def guess(self, field: Input) -> Text:
        """Such as "1000 times the usual: Pa for kPa?"."""
        typed, wanted = (_printed(unit) for unit in (self.unit, field.unit))
        cause = say("doubt.unit-for-unit", typed=typed, wanted=wanted) if self.unit else say("doubt.decimal-point")
        if not self.unit and field.unit == "%" and self.factor == Fraction(1, 100):
            cause = say("doubt.fraction-for-percent")
        if self.offset:
            return cause
        key = "doubt.times" if self.factor > 1 else "doubt.fraction-of"
        return say(key, factor=figure(max(self.factor, 1 / self.factor), 7), cause=cause)


FAHRENHEIT = Mistyping(Fraction(9, 5), Fraction(32), "degF")
KELVIN = Mistyping(Fraction(1), Fraction("273.15"), "K")


def _printed(unit: str) -> Text:
    return in_each_language(lambda lang: printed_unit(unit, lang))


def is_celsius(field: Input) -> bool:
    return thermometer(parse_unit(field.unit)) == "degC"


def mistypings(field: Input) -> Iterator[Mistyping]:
    own = parse_unit(field.unit)
    if is_celsius(field):
        yield from (FAHRENHEIT, KELVIN)
    factors: dict[Fraction, str] = {}
    for other in map(parse_unit, _CONFUSED.split()) if own.dimensions else ():
        if other.dimensions == own.dimensions and other.scale != own.scale:
            factors.setdefault(own.scale / other.scale, other.text)
    # A factor of ten is far more often a misplaced point than another unit.
    factors |= {Fraction(10) ** n: "" for n in _POWERS if abs(n) == 1 or Fraction(10) ** n not in factors}
    yield from (Mistyping(factor, unit=unit) for factor, unit in factors.items())


def is_admitted(field: Input, number: Fraction) -> bool:
    """Whether a record may hold the figure at all."""
    if (field.type == "integer" and number.denominator != 1) or (field.one_of and number not in field.one_of):
        return False
    return all(RELATIONS[sign](number, bound) for sign, bound in field.bounds)
