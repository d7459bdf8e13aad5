"""One field's text to a typed value, however people spell it. What is ambiguous is refused."""

from __future__ import annotations

import datetime
import operator
import re
import unicodedata
from collections.abc import Callable, Hashable
from contextlib import suppress
from fractions import Fraction
from typing import Any, Literal

from metrule.base import limits
from metrule.base.faults import shortened, suggestion
from metrule.base.wording import Text, joined, say
from metrule.expressions.decimals import DECIMAL, OutOfBoundsError, read_decimal
from metrule.expressions.rounding import figure
from metrule.expressions.units import (
    UnitError,
    convert_reading,
    parse_unit,
    pressure_datum,
    reading_unit,
    unit_mend,
    with_unit,
)
from metrule.records.model import Datum
from metrule.records.words import unbracketed, words
from metrule.rulesets.model import Input

RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
ORDERS = ("day-first", "month-first")
DITTO_MARKS = frozenset({"〃", "同上", "ditto", "Ditto", "″", "”"})
ERROR_VALUE = re.compile(r"\s*(#(DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|##+)|Err:5[0-9]{2})\s*")

# An x is left out: it means yes on some forms and no on others.
_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "1.0", "ok", "pass", "是", "合格", "符合", "通过", *"√✓✔☑"), True)
_FLAGS |= dict.fromkeys(("false", "no", "n", "0", "0.0", "fail", "否", "不合格", "不符合", "不通过", *"×✗✘✕"), False)
_FLAGS |= dict.fromkeys(("passed", "符合要求", "满足要求", "正常", "良好", "完好", "齐全", "无异常"), True)
_FLAGS |= dict.fromkeys(("failed", "不符合要求", "不满足要求", "不正常", "异常"), False)
_TICKS, _EMPTY_BOXES = "☑☒■▣●◉⊠🗹✅þ", "□☐○◯▢口¨"
BOXES = _TICKS + _EMPTY_BOXES.replace("口", "")
_BRACKETED_BOX = re.compile(r"[(\[](\s*[√✓✔xX]?\s*)[)\]]|[□☐]\s*([√✓✔])|([√✓✔])\s*[□☐]?(?=\S)")
# The letters that Wingdings 2 draws as a ticked and an empty box.
_SYMBOL_FONT_BOX = re.compile(r"(?<![A-Za-z%])[R£](?=\s?[\u4e00-\u9fff])")
_RANGE = re.compile(
    r"[(\[]?\s*([-+]?[0-9][^~至]*?)\s*(?:[~至—–]|\bto\b|\.\.\.?|(?<![eE])-)\s*([-+]?[0-9][^)\]]*)[)\]]?(.*)"
)
_UNIT_AFTER = re.compile(r"^[(\[]?[-+]?[0-9][-+0-9.,~eE ]*[)\]]?\s*(\D.*|1/.*)?$")
_VOIDS = frozenset({"/", "\\", "-", "--", "—", "——", "–", "n/a", "na", "null", "不适用"})
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202d\u2060\ufeff\ufe0f"))
_LOOKALIKES = {"O": "0", "o": "0", "l": "1", "I": "1"}

_TIME = re.compile(r"[ T]\s*[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?\s*([AP]M|Z|UTC|[-+][0-9]{2}:?[0-9]{2})?$", re.I)
_YEAR_FIRST = re.compile(r"([0-9]{4})\s*[-/.年]\s*([0-9]{1,2})\s*[-/.月]\s*([0-9]{1,2})\s*[日号]?")
_COMPACT_DATE = re.compile(r"((?:19|2[01])[0-9]{2})([0-9]{2})([0-9]{2})")
_YEAR_LAST = re.compile(r"([0-9]{1,2})[-/.]\s*([0-9]{1,2})[-/.]\s*([0-9]{4})")
_DAY, _MONTH = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?", r"(?P<month>[a-z]{3,9})"
_WORDED_DATES = [re.compile(rf"{a}[-., ]+{b}[-., ]+(?P<year>[0-9]{{4}})") for a, b in ((_DAY, _MONTH), (_MONTH, _DAY))]
_MONTHS = "january february march april may june july august september october november december"

_FIGURE = re.compile(r"([-+]?)\s*((?:[0-9]|[.,](?=[0-9]))(?:[0-9.,]|[ '’](?=[0-9]{3}(?![0-9])))*)")
_POWER_OF_TEN = re.compile(r"\s*[×xX*]\s*10(?:\^([-+]?[0-9]+)|([⁻⁺]?[⁰¹²³⁴-⁹]+))")
_RAISED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_UNIT_START = re.compile(r"[^\W\d_²³¹⁰-⁹]|[%‰°˚℃℉/㎀-㏿]|1/")
_GRADE = re.compile(r"^class\s*|(?<=[0-9])\s*[级个次台]$", re.IGNORECASE)
_GROUPED = {
    mark: re.compile(rf"[1-9][0-9]{{0,2}}([{other} '’])[0-9]{{3}}(\1[0-9]{{3}})*(\{mark}[0-9]*)?")
    for mark, other in (".,", ",.")
}
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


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
    plain = "".join(wide).translate(_INVISIBLE).replace("−", "-")
    return re.sub(r"(?<=[0-9])。(?=[0-9])", ".", re.sub(r"^\s*–(?=[0-9])", "-", plain)).strip()


def read_datum(text: str, field: Input, mark: str = "") -> tuple[Datum, str | bool]:
    """The value, and the form in which a result keeps it. `mark` is the record's decimal mark, if that is a comma."""
    if field.type == "text":
        return text, text
    if field.type == "flag":
        return (flag := read_flag(text)), flag
    if field.type == "date":
        return (day := read_date(text)), day.isoformat()
    if field.type == "choice":
        return (word := read_choice(text, dict(field.choices))), word
    number, kept = read_quantity(text if text[-1:].isdigit() else without_datum(text, field), field.unit, mark)
    _check_possible(number, text, field)
    return number, kept


def identity(text: str, field: Input | Literal["flag"] | None) -> Hashable:
    """Equal for two spellings of one value."""
    with suppress(SpellingError):
        if field is None:
            return read_decimal(narrow(text)) if re.fullmatch(r"[0-9]{1,9}(\.0+)?", narrow(text)) else narrow(text)
        return read_flag(text) if isinstance(field, str) else read_datum(text, field)[0]
    return narrow(text)


def is_worded(text: str) -> bool:
    """Whether a cell that should number its row has words in place of a number."""
    return len(text.strip()) > 1 and not any(map(str.isnumeric, text))


def _with_boxes(text: str) -> str:
    """Every way of drawing a box, as ☑ or □."""
    typed = re.sub(r"(?:^|(?<=\s))口(?=不?(?:合格|符合)|是|否)", "□", narrow(text))
    if _SYMBOL_FONT_BOX.search(typed) and "£" in typed:
        typed = _SYMBOL_FONT_BOX.sub(lambda match: "☑" if match[0] == "R" else "□", typed)
    marks = list(_BRACKETED_BOX.finditer(typed))
    if len(marks) > 1 or (marks and any(box in typed for box in BOXES)):
        typed = _BRACKETED_BOX.sub(lambda m: "☑" if (m[1] or m[2] or m[3] or "").strip() else "□", typed)
    # A crossed box is the chosen one, unless another is ticked or none is left empty.
    crossed = "□" if "☑" in typed else "☑" if any(box in typed for box in _EMPTY_BOXES) else "☒"
    return "".join(crossed if c == "☒" else "☑" if c in _TICKS else "□" if c in BOXES else c for c in typed)


def has_boxes(text: str) -> bool:
    """Whether the text is one answer or several, each with a box to tick."""
    if text.isascii() and "]" not in text:
        return False
    typed = _with_boxes(text)
    return bool(typed) and (typed[0] in "☑□☒" or typed[-1] in "☑□☒") and ":" not in typed


def ticked(text: str) -> str:
    """The answer whose box is ticked: empty if none is, and the text itself if it has no boxes or several ticks."""
    if not has_boxes(text) or "☒" in (typed := _with_boxes(text)) or len(typed) == 1:
        return "" if text.strip() in _EMPTY_BOXES else text
    pattern = "☑([^☑□]*)" if typed[0] in "☑□" else "([^☑□]*)☑"
    answers = [answer.strip(" ,;/、") for answer in re.findall(pattern, typed)]
    return text if len(answers) > 1 else "".join(answers)


def range_ends(text: str) -> tuple[str, str] | None:
    """The two ends of `(12~120) m³/h`, each with the unit."""
    if not (match := _RANGE.fullmatch(narrow(text)[:100].replace("〜", "~"))):
        return None
    low, high = match[1].strip(), f"{match[2].strip()} {unbracketed(match[3].strip())}".strip()
    figure = _FIGURE.match(high)
    return with_heading_unit(low, high[figure.end() :].strip() if figure else ""), high


def is_date(text: str) -> bool:
    return bool(_date_readings(_TIME.sub("", narrow(text)[:60]).strip()))


def is_flag(text: str) -> bool:
    return narrow(text).casefold() in _FLAGS


def is_void(text: str, kind: str) -> bool:
    """Whether the text is a stroke that says that there is no value."""
    return kind != "text" and narrow(text).casefold() in _VOIDS


def is_rounded_code(text: str) -> bool:
    """Whether a spreadsheet has taken a long code for a number and dropped its last digits."""
    return bool(re.fullmatch(r"[0-9]([.,][0-9]+)?[eE]\+[0-9]{2}", text))


def looks_numeric(text: str) -> bool:
    match = _FIGURE.match(typed := narrow(text))
    return bool(match and re.fullmatch(r"([eE][-+]?[0-9]+)?\s*(%|[A-Za-z°℃][^\s]{0,7}|级)?", typed[match.end() :]))


def is_unit(text: str, wanted: str | None = None) -> bool:
    try:
        return bool(text) and bool(reading_unit(text, wanted))
    except UnitError as error:
        return bool(error.doubt)


def fits(unit: str, field: Input) -> bool:
    """Whether the field has a unit, and this one converts to it."""
    try:
        return bool(unit and field.unit and reading_unit(without_datum(unit, field), field.unit))
    except UnitError:
        return False


def unit_in(cell: str) -> str:
    """The unit that a cell gives its figure, by text or by its format."""
    match = _UNIT_AFTER.search(narrow(cell)[:100])
    return getattr(cell, "suffix", "") or ((match[1] or "").strip() if match else "")


def without_datum(text: str, field: Input) -> str:
    """`kPa(g)` as `kPa`, if the field's label says that it is a gauge pressure; and likewise for an absolute one."""
    found = pressure_datum(text)
    labels = " ".join(field.label.spellings).casefold()
    return found[0] if found and any(word in labels for word in words(f"{found[1]}-pressure")) else text


def read_flag(text: str) -> bool:
    if (flag := _FLAGS.get(narrow(text).casefold())) is None:
        raise SpellingError("not-a-flag", text)
    return flag


def ordered_date(text: str, order: str) -> str:
    """A date that ends in its year, rewritten to start with it."""
    if not (match := _YEAR_LAST.fullmatch(_TIME.sub("", narrow(text)).strip())):
        return text
    return f"{match[3]}-{match[2]}-{match[1]}" if order == "day-first" else f"{match[3]}-{match[1]}-{match[2]}"


def _date_readings(typed: str) -> list[tuple[int, ...]]:
    if match := _YEAR_FIRST.fullmatch(typed) or _COMPACT_DATE.fullmatch(typed):
        return [tuple(map(int, match.groups()))]
    if match := _YEAR_LAST.fullmatch(typed):
        one, other, year = map(int, match.groups())
        return [(year, other, one), (year, one, other)]
    return [
        (int(match["year"]), number, int(match["day"]))
        for form in _WORDED_DATES
        if (match := form.fullmatch(typed.casefold()))
        for number, month in enumerate(_MONTHS.split(), 1)
        if month.startswith(match["month"])
    ]


def read_date(text: str) -> datetime.date:
    days = set()
    for parts in _date_readings(_TIME.sub("", narrow(text)[:60]).strip()):
        with suppress(ValueError):
            days.add(datetime.date(*parts))
    if len(days) > 1:
        raise SpellingError("two-dates", text, say("record.mend-date"), one=min(days), other=max(days))
    if not days:
        counted = re.fullmatch(r"[2-7][0-9]{4}(\.[0-9]+)?", narrow(text))
        raise SpellingError("not-a-date", text, say("record.mend-day-count") if counted else None)
    return days.pop()


def read_choice(text: str, choices: dict[str, Text]) -> str:
    if text in choices:
        return text
    # The loose form would take 1.5 for 15, so it keeps signs between digits.
    for form in (str.casefold, lambda word: re.sub(r"\s|(?<![0-9])[-_]|[-_](?![0-9])", "", word).casefold()):
        wanted = form(narrow(text))
        for word, label in choices.items():
            if wanted in (form(narrow(spelling)) for spelling in (word, *label.spellings)):
                return word
    raise SpellingError("unknown-choice", text, suggestion(text, choices))


def implied_choice(text: str, field: Input) -> str:
    """The choice that free text ends in, if any, remarks aside. The noun comes last: 压缩空气, dry air."""
    name = re.split("[(,;]", narrow(text))[0].strip().casefold()
    for word, endings in field.endings:
        # "Soil" is no oil.
        if any(re.search(rf"(?<![a-z](?=[a-z])){re.escape(narrow(each).casefold())}$", name) for each in endings):
            return word
    return ""


def _by_mark(digits: str, mark: str) -> str | None:
    """The digits with a decimal point and no grouping, if they are well formed with this decimal mark."""
    if _GROUPED[mark].fullmatch(digits) or re.fullmatch(rf"[0-9]*(\{mark}[0-9]*)?", digits):
        return "".join("." if c == mark else c for c in digits if c == mark or c.isdigit())
    return None


def decimal_mark(text: str) -> str:
    """The decimal mark that the number proves its writer to use, if it proves one."""
    if not (match := _FIGURE.match(narrow(text))):
        return ""
    fitting = [mark for mark in ".," if _by_mark(match[2], mark)]
    return fitting[0] if len(fitting) == 1 else ""


def with_decimal_point(text: str, mark: str) -> str:
    match = _FIGURE.match(typed := narrow(text))
    digits = match and _by_mark(match[2], mark)
    return f"{match[1]}{digits}{typed[match.end() :]}" if match and digits else text


def _plain_figure(text: str, mark: str) -> str:
    """The text with its number as DECIMAL reads it."""
    typed = _GRADE.sub("", " ".join(narrow(text).split()))
    if not (match := _FIGURE.match(typed)):
        return typed
    digits, rest = match[2], typed[match.end() :]
    if _EITHER_WAY.fullmatch(digits) and ("," in digits) != (mark == ",") and not re.match("[eE][-+0-9]", rest):
        small, large = digits.replace(",", "."), digits.replace(",", "").replace(".", "")
        raise SpellingError("two-numbers", text, say("record.mend-decimal"), one=small, other=large)
    marks = ",." if _EITHER_WAY.fullmatch(digits) and "," in digits else ".,"
    digits = _by_mark(digits, marks[0]) or _by_mark(digits, marks[1]) or digits
    if power := _POWER_OF_TEN.match(rest):
        rest = f"e{power[1] or power[2].translate(_RAISED)}{rest[power.end() :]}"
    return match[1] + digits + rest


def read_quantity(text: str, unit: str, mark: str = "") -> tuple[Fraction, str]:
    """The figure in `unit`, and the text in plain characters."""
    typed = text if not mark and DECIMAL.fullmatch(text) else _plain_figure(text, mark)
    match = DECIMAL.match(typed)
    rest = typed[match.end() :].strip() if match else ""
    if not match or (rest and not _UNIT_START.match(rest)) or (rest and _mistyped(typed)):
        raise SpellingError("not-a-number", text, _mistyped(typed))
    try:
        number = read_decimal(match.group())
    except OutOfBoundsError:
        raise SpellingError("bounds", text, digits=limits.NUMBER_DIGITS, exponent=limits.DECIMAL_EXPONENT) from None
    if not rest:
        return number, match.group()
    try:
        converted = convert_reading(number, reading_unit(rest, unit), parse_unit(unit))
    except UnitError as error:
        raise unit_error(error, text, rest, unit) from None
    assert converted is not None, "reading_unit gives only a unit that converts"
    return converted, f"{match.group()} {rest}"


def unit_error(error: UnitError, text: str, given: str, wanted: str) -> SpellingError:
    if error.doubt:
        return SpellingError("doubtful-unit", text, error.doubt, unit=shortened(given))
    if error.found is None:
        return SpellingError("unknown-unit", text, unit_mend(given), unit=shortened(given))
    mend = say("record.mend-default-unit", unit=wanted) if wanted else None
    return SpellingError("wrong-unit", text, mend, found=error.found.describe(), wanted=parse_unit(wanted).describe())


def with_heading_unit(text: str, unit: str, own: str = "") -> str:
    """A bare figure with the unit of its heading. A per cent sign is dropped where it is the field's `own` unit."""
    if own == "%" and text.endswith("%") and looks_numeric(text[:-1]):
        return text[:-1].strip()
    if not unit or not (match := _FIGURE.match(typed := narrow(text))):
        return text
    rest = _POWER_OF_TEN.sub("", typed[match.end() :])
    return f"{typed} {unit}" if re.fullmatch("([eE][-+]?[0-9]+)?", rest) else text


def split_readings(text: str) -> list[str]:
    """The readings in one cell. A unit after the last of several bare figures is the unit of all."""
    if DECIMAL.fullmatch(text):
        return [text]
    typed = " ".join(narrow(text).split())
    typed = typed[1:-1].strip() if typed.startswith("[") and typed.endswith("]") else typed
    pieces = re.split(r"\s*[;、|]\s*|,\s+|\s+(?=[-+.]?[0-9])(?!1/)", typed.rstrip(";,、"))
    if len(pieces) == 1 and all("." in piece for piece in typed.split(",")):
        pieces = typed.split(",")
    if len(pieces) == 1:
        return [text]
    last = DECIMAL.match(pieces[-1].replace(",", "."))
    unit = pieces[-1][last.end() :].strip() if last else ""
    return [with_heading_unit(piece, unit) for piece in pieces]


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
