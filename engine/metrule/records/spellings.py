"""One field's text to a typed value, however people spell it. What is ambiguous is refused."""

from __future__ import annotations

import datetime
import operator
import re
import unicodedata
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from metrule.expressions.decimals import DECIMAL, OutOfBoundsError, read_decimal
from metrule.expressions.rounding import figure
from metrule.expressions.units import UnitError, convert_reading, parse_unit, unit_mend, with_unit
from metrule.records.model import Datum
from metrule.rulesets.model import Input
from metrule.sources import limits
from metrule.sources.faults import shortened, suggestion
from metrule.sources.wording import Text, joined, say

RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "是", "合格", "√", "✓"), True)
_FLAGS |= dict.fromkeys(("false", "no", "n", "0", "否", "不合格", "×", "✗"), False)
_DATE = re.compile(r"([0-9]{4})\s*[-/.年]\s*([0-9]{1,2})\s*[-/.月]\s*([0-9]{1,2})\s*日?")
_LOOKALIKES = {"O": "0", "o": "0", "l": "1", "I": "1"}


class SpellingError(ValueError):
    """`code` and `parts` word the fault."""

    def __init__(self, code: str, text: str, mend: Text | None = None, **parts: Any) -> None:
        super().__init__(code)
        self.code = f"record.{code}"
        self.mend = mend
        self.parts = {"text": shortened(text), **parts}


def narrow(text: str) -> str:
    """Full-width digits and signs as ASCII. Superscripts stay: 10³ is not 103."""
    if text.isascii():
        return text.strip()
    wide = (unicodedata.normalize("NFKC", c) if "\uff00" <= c <= "\uffef" or c.isspace() else c for c in text)
    return "".join(wide).replace("−", "-").strip()


def read_datum(text: str, field: Input) -> tuple[Datum, str | bool]:
    """The value, and the form in which a result keeps it."""
    if field.type == "text":
        return text, text
    if field.type == "flag":
        return (flag := read_flag(text)), flag
    if field.type == "date":
        return (day := read_date(text)), day.isoformat()
    if field.type == "choice":
        return (word := read_choice(text, dict(field.choices))), word
    number, kept = read_quantity(text, field.unit)
    _check_possible(number, text, field)
    return number, kept


def read_flag(text: str) -> bool:
    if (flag := _FLAGS.get(narrow(text).casefold())) is None:
        raise SpellingError("not-a-flag", text)
    return flag


def read_date(text: str) -> datetime.date:
    if match := _DATE.fullmatch(narrow(text)):
        try:
            return datetime.date(*map(int, match.groups()))
        except ValueError:
            pass
    raise SpellingError("not-a-date", text)


def read_choice(text: str, choices: dict[str, Text]) -> str:
    wanted = narrow(text).casefold()
    for word, label in choices.items():
        if wanted in (narrow(spelling).casefold() for spelling in (word, label.zh, label.en)):
            return word
    raise SpellingError("unknown-choice", text, suggestion(text, choices))


def read_quantity(text: str, unit: str) -> tuple[Fraction, str]:
    """The figure in `unit`, and the text in plain characters."""
    typed = narrow(text)
    match = DECIMAL.match(typed)
    rest = typed[match.end() :].strip() if match else ""
    if not match or (rest and not re.match(r"[^\W\d_²³¹⁰-⁹]|[%‰°℃℉/㎀-㏿]|1/", rest)) or _mistyped(typed):
        raise SpellingError("not-a-number", text, _mistyped(typed))
    try:
        number = read_decimal(match.group())
    except OutOfBoundsError:
        raise SpellingError("bounds", text, digits=limits.NUMBER_DIGITS, exponent=limits.DECIMAL_EXPONENT) from None
    if not rest:
        return number, match.group()
    try:
        given, wanted = parse_unit("1" + rest if rest[0] == "/" else rest), parse_unit(unit)
    except UnitError:
        raise SpellingError("unknown-unit", text, unit_mend(rest), unit=shortened(rest)) from None
    if (converted := convert_reading(number, given, wanted)) is None:
        mend = say("record.mend-default-unit", unit=unit) if unit else None
        raise SpellingError("wrong-unit", text, mend, found=given.describe(), wanted=wanted.describe())
    return converted, f"{match.group()} {rest}"


def _mistyped(typed: str) -> Text | None:
    """The mend, if a letter stands among the digits where a digit that looks like it would make a number."""
    letters = [c for c in typed.removesuffix("l") if c in _LOOKALIKES]
    if letters and re.search("[0-9]", typed) and DECIMAL.fullmatch(typed.translate(str.maketrans(_LOOKALIKES))):
        return say("record.mend-lookalike", letter=letters[0], digit=_LOOKALIKES[letters[0]])
    return None


def _check_possible(number: Fraction, text: str, field: Input) -> None:
    if field.type == "integer" and number.denominator != 1:
        raise SpellingError("not-whole", text)
    for sign, bound in field.bounds:
        if not RELATIONS[sign](number, bound):
            raise SpellingError(
                "out-of-range", text, relation=say(f"record.is{sign}"), bound=with_unit(figure(bound), field.unit)
            )
    if field.one_of and number not in field.one_of:
        raise SpellingError("unknown-choice", text, say("source.one-of", names=joined(field.one_of_texts)))
