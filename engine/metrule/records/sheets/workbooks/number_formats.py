"""A stored number as text, by what its format says of it."""

from __future__ import annotations

import datetime
import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from metrule.records.cells import Number, unusable

EPOCH_1900 = datetime.date(1899, 12, 30)
EPOCH_1904 = datetime.date(1904, 1, 1)
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|g/通用格式|e[-+]|.', re.IGNORECASE | re.DOTALL)
_GENERAL = ("general", "g/通用格式", "@")
# Excel's numbered formats that change what a value means or how many digits it shows. 27 to 58 are East Asian.
_NUMBERED = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%"}
_NUMBERED |= dict.fromkeys((18, 20, 32, 34), "h:mm")
_NUMBERED |= dict.fromkeys((14, 15, 16, 17, 22, *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd")
_NUMBERED |= dict.fromkeys((19, 21, 33, 35, 45, 46, 47), "h:mm:ss")
_DURATION = re.compile(r"P(?:([0-9]+)D)?T(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9.]+)S)?")
_CLOCK = re.compile(r"(?:1899-12-3[01])?T?([0-9]{2}):([0-9]{2}):([0-9.]+)Z?")
# As days since 1900, the years 1954 to 2119.
_PLAUSIBLE_DAYS = range(20_000, 80_000)


@dataclass(frozen=True)
class Shape:
    """What a number format says: `kind` is number, percent, date, clock (without seconds) or duration.

    `decimals` is None if it shows as many as there are. `inner` is text among the digits, by the digits to its right.
    `thousands` counts the commas that each divide what is shown by a thousand. A format `is_for_text` dresses text too.
    """

    kind: str = "number"
    digits: int = 1
    decimals: int | None = None
    prefix: str = ""
    suffix: str = ""
    inner: tuple[tuple[int, str], ...] = ()
    thousands: int = 0
    is_for_text: bool = False


def numbered_format(number: int) -> str:
    return _NUMBERED.get(number, "")


def _literal(token: str) -> str:
    if token[0] in '"\\':
        return token[1:].removesuffix('"')
    if token.startswith("[$"):
        # The place of a currency sign may hold a unit.
        return token[2:-1].partition("-")[0]
    return "" if token[0] in "_*[" or token.lower() in (".", ",", "%", "e+", "e-") else token


@lru_cache(maxsize=1024)
def shape_of(code: str) -> Shape:
    tokens = _TOKEN.findall(code)
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    bare = "".join(t for t in tokens if len(t) == 1 or re.fullmatch(r"\[[hms]+\]|e[-+]", t, re.IGNORECASE)).lower()
    if re.search("[yd]", bare) or ("m" in bare and not re.search("[hs]", bare)):
        return Shape("date")
    if re.search("[hs]", bare):
        return Shape("duration" if "s" in bare else "clock")
    places = [index for index, token in enumerate(tokens) if token in "0#?" or token.lower() in _GENERAL]
    if not places:
        return Shape()
    match = re.fullmatch(r"[#,?]*(0*)(?:\.([0#?]*))?(,*)", re.sub("[^0#?.,e/]", "", bare))
    if match and not re.search("[0#?]", bare):
        match = None
    inner = [(sum(place > i for place in places), _literal(tokens[i])) for i in range(places[0], places[-1])]
    return Shape(
        "percent" if "%" in bare else "number",
        min(max(len(match[1]), 1), 30) if match else 1,
        min(len(match[2] or ""), 15) if match else None,
        "".join(map(_literal, tokens[: places[0]])).lstrip(),
        "".join(map(_literal, tokens[places[-1] + 1 :])).rstrip(),
        tuple(each for each in reversed(inner) if each[1].strip("0#?")) if match and not match[2] else (),
        len(match[3]) if match else 0,
        "@" in tokens,
    )


def _digits(number: Decimal, shape: Shape) -> str:
    """With the zeros that the format shows, and every digit that it hides."""
    if not -15 < number.adjusted() < 15:
        return f"{number.normalize():E}"
    whole, _, fraction = f"{abs(number).normalize():f}".partition(".")
    fraction = fraction.ljust(shape.decimals or 0, "0")
    return "-" * (number < 0) + whole.zfill(shape.digits) + "." * bool(fraction) + fraction


def dressed(text: str, shape: Shape) -> str:
    """With the text that the format puts around and among the digits."""
    length = len(text)
    for count, literal in shape.inner:
        text = text[: max(length - count, 0)] + literal + text[max(length - count, 0) :]
    return shape.prefix + text + shape.suffix


def number_cell(value: float, shape: Shape, epoch: datetime.date = EPOCH_1900) -> str:
    if not math.isfinite(value):
        return unusable("#NUM!", "table.error-value")
    # A spreadsheet keeps 15 digits of what was typed. Beyond them is only the noise of binary arithmetic.
    number = Decimal(f"{value:.15g}")
    if shape.kind == "date" and 0 <= value < 1_000_000:
        return (epoch + datetime.timedelta(seconds=round(value * 86400))).isoformat()
    if shape.kind == "duration":
        return f"{_digits(round(number * 86400, 6), Shape())} s" if abs(value) < 1e6 else str(number)
    if shape.kind == "clock":
        return unusable("{}:{:02}".format(*divmod(round(value * 1440), 60)), "table.clock-time")
    if shape.kind == "percent":
        cell = Number(f"{_digits(number * 100, shape)}%")
    else:
        # The unit that follows is that of the figure as shown.
        cell = Number(_digits(number.scaleb(-3 * shape.thousands) if shape.suffix else number, shape))
        if int(value) in _PLAUSIBLE_DAYS:
            cell.day = (epoch + datetime.timedelta(days=int(value))).isoformat()
        if shape.prefix or shape.suffix or shape.inner:
            cell.shown, cell.suffix = dressed(cell, shape), shape.suffix.strip()
    if shape.decimals is not None:
        cell.decimals = shape.decimals
    return cell


def iso_cell(text: str, shape: Shape) -> str:
    """A date, a time of day or a duration that is stored in ISO 8601."""
    if parts := _DURATION.fullmatch(text) or _CLOCK.fullmatch(text):
        days, hours, minutes, seconds = (float(part or 0) for part in ("", *parts.groups())[-4:])
        is_clock = shape.kind == "clock" and not seconds
        total = ((days * 24 + hours) * 60 + minutes) * 60 + seconds
        return number_cell(total / 86400, shape if is_clock else Shape("duration"))
    return text.partition("T")[0]


def formula_cell(cell: str, formula: str) -> str:
    if isinstance(cell, Number) and "AVERAGE(" in formula.upper():
        cell.is_mean = True
    return cell
