"""Units as exact multiples of coherent SI. pint defines each single name; products are formed here."""

from __future__ import annotations

import json
import math
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from metrule.base import cache as disk
from metrule.base.faults import suggestion
from metrule.base.wording import Lang, Text, catalogue, same, say
from metrule.expressions import reals
from metrule.version import __version__

Dimensions = tuple[tuple[str, Fraction], ...]

_SPELLINGS = {"°C": "degC", "°F": "degF", "°": "deg", "%": "percent", "%RH": "percent", "‰": "permille"}
# Scale, and the reading at 0 °C. In formulas temperatures are Celsius figures, so only the scale matters there.
_THERMOMETERS = {"degC": ("1", "0"), "K": ("1", "273.15"), "degF": ("5/9", "32")}
_COMMON = "mm um m L m3 m3/h L/min kg g kg/m3 kg/s Pa kPa MPa bar s min h month degC K deg % Pa*s mPa*s m2/s"
_FACTOR = re.compile(
    r"\s*(?P<operator>[*/·⋅]?)\s*(?P<open>\(?)\s*(?P<name>%RH|[%‰]|°[CF]?|[^\W\d]+(?:2O)?|1(?=\s*/))"
    r"(?:(?:\^|\*\*)?(?P<power>-?[0-9](?:\.[0-9]{1,2})?))?\s*(?P<close>\)?)"
)
# How labs write units. Rule files get no such latitude.
_WORDS = {
    **{"帕": "Pa", "百帕": "hPa", "千帕": "kPa", "兆帕": "MPa", "巴": "bar", "摄氏度": "degC", "度": "deg"},
    **{"米": "m", "厘米": "cm", "毫米": "mm", "微米": "um", "立方米": "m3", "升": "L", "毫升": "mL"},
    **{"克": "g", "千克": "kg", "公斤": "kg", "吨": "t", "秒": "s", "毫秒": "ms", "分": "min", "分钟": "min"},
    **{"时": "h", "小时": "h", "天": "day", "月": "month", "个月": "month", "年": "year", "每": "/", "级": ""},
}
_WORD = re.compile("|".join(sorted(_WORDS, key=len, reverse=True)))
_ANY_CASE = "Pa hPa kPa bar mbar psi mmHg m cm um L kg g t s sec min h hr degC degF K"
_CASELESS = {name.casefold(): name for name in _ANY_CASE.split()} | {"mm": "mm", "mpa": "MPa", "c": "degC"}
_CASE_MATTERS = {"mpa": ("MPa", "mPa"), "MPA": ("MPa", "mPa"), "ML": ("mL", "m3"), "Mm": ("mm", "m")}
_REFERENCE_STATE = re.compile(r"(?i:\b[NS][· ]?m\^?3|\bNL\b|\bSL(?:PM|M)?\b|\bscc?[fm]|\(N\))|标方|标准?(?:立方米|升)")
_PRESSURE_DATUM = re.compile(
    r"(?i)(.*(?:pa|bar|psi|帕|巴|mmhg|h2o))[\s,_.-]*[(（\[]?\s*(?:(g|gauge|gage|表压?)|a|abs\.?|absolute|绝对?压?力?)\s*[)）\]]?"
)
_MAY_BE_UNIT = re.compile(r"[^\u2e80-\U0010ffff]+")
_MOST_REMEMBERED = 1000
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class UnitError(ValueError):
    """Text that is not a unit. `doubt` says why it is ambiguous; `found` is the unit if it is of the wrong kind."""

    def __init__(self, text: str, doubt: Text | None = None, found: Unit | None = None) -> None:
        super().__init__(text)
        self.doubt = doubt
        self.found = found


@dataclass(frozen=True, slots=True)
class Unit:
    """`scale` times pi to the power `pi`, in coherent SI. The product of two units is not `named`."""

    text: str = ""
    dimensions: Dimensions = ()
    scale: Fraction = Fraction(1)
    pi: int = 0
    named: bool = True

    @property
    def is_plain(self) -> bool:
        return not self.dimensions and self.scale == 1 and not self.pi

    def times(self, other: Unit) -> Unit:
        if self.is_plain or other.is_plain:
            return other if self.is_plain else self
        powers = dict(self.dimensions)
        for name, power in other.dimensions:
            powers[name] = powers.get(name, Fraction(0)) + power
        dimensions = tuple(sorted(item for item in powers.items() if item[1]))
        return Unit("", dimensions, self.scale * other.scale, self.pi + other.pi, named=False)

    def raised(self, power: Fraction) -> Unit | None:
        """None when the result is no rational multiple of SI."""
        if power == 1 or self.is_plain:
            return self
        root = reals.rational_root(self.scale, power.denominator) if power.denominator <= 100 else None
        if root is None or (self.pi * power).denominator != 1:
            return None
        dimensions = tuple((name, own * power) for name, own in self.dimensions if power)
        return Unit("", dimensions, root**power.numerator, int(self.pi * power), named=False)

    def coherent(self) -> Unit:
        text = "*".join(name if power == 1 else f"{name}^{float(power):g}" for name, power in self.dimensions)
        return Unit(text, self.dimensions, named=not text)

    def describe(self) -> Text:
        key = self.coherent().text or ("angle" if self.pi else "none")
        return catalogue("dimensions").get(key) or same(key)


PLAIN = Unit()


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(non_int_type=Fraction, system="mks")


@cache
def _definitions() -> dict[str, Any]:
    """Names resolved earlier: starting pint takes longer than checking a record."""
    known: dict[str, Any] = json.loads(disk.recall("units.json", __version__) or "{}")
    return known


def _ask_pint(name: str) -> tuple[dict[str, str], str, int]:
    registry = _registry()
    try:
        one, two = (registry.Quantity(Fraction(n), registry.get_name(name)).to_base_units() for n in (1, 2))
        scale, proportional = Fraction(one.magnitude), two.magnitude == 2 * one.magnitude
    except Exception:  # pint raises many kinds for a word that it does not know
        raise UnitError(name) from None
    if not proportional:
        raise UnitError(name)
    powers = {registry.get_symbol(base): str(power) for base, power in one.unit_items()}
    of_pi = powers.pop("rad", None) is not None and scale.denominator > 10**30
    if of_pi:
        scale = Fraction(float(scale) / math.pi).limit_denominator(10**7)
    return powers, str(scale), int(of_pi)


def _single(name: str) -> Unit:
    name = _SPELLINGS.get(name, name)
    if name == "1":
        return PLAIN
    if name in _THERMOMETERS:
        return Unit(name, (("K", Fraction(1)),), Fraction(_THERMOMETERS[name][0]))
    known = _definitions()
    if name not in known and _MAY_BE_UNIT.fullmatch(name):
        # A sheet's words are asked about too, and a no is as slow as a yes.
        found = None
        with suppress(UnitError):
            found = _ask_pint(name)
        if found or len(known) < _MOST_REMEMBERED:
            known[name] = found
            disk.store("units.json", __version__, json.dumps(dict(known)))
    if not known.get(name):
        raise UnitError(name)
    powers, scale, pi = known[name]
    return Unit(name, tuple(sorted((base, Fraction(power)) for base, power in powers.items())), Fraction(scale), pi)


def _normalised(text: str) -> str:
    return unicodedata.normalize("NFKC", text).replace("−", "-").strip()


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Reads `m3/h`, `m³/h`, `kg/(m*s)`, `L/min/Pa^0.5` and the like."""
    rest = _normalised(text)
    if rest in ("", "1"):
        return PLAIN
    if len(rest) > 60:
        raise UnitError(text)
    product, position, bracket = PLAIN, 0, 0
    while position < len(rest):
        match = _FACTOR.match(rest, position)
        if not match or (match["open"] and bracket) or (match["close"] and not (bracket or match["open"])):
            raise UnitError(text)
        side = (-1 if match["operator"] == "/" else 1) * (bracket or 1)
        factor = _single(match["name"]).raised(side * Fraction(match["power"] or 1))
        if factor is None:
            raise UnitError(text)
        bracket = 0 if match["close"] else side if match["open"] else bracket
        product, position = product.times(factor), match.end()
    if bracket:
        raise UnitError(text)
    return Unit(text.strip(), product.dimensions, product.scale, product.pi)


def rule_unit(text: str) -> Unit:
    """A unit in a rule file. Formulas convert by scale alone, which would put a Fahrenheit figure 32 degrees out."""
    if thermometer(unit := parse_unit(text)) in ("degF", "degR"):
        raise UnitError(text, say("formula.mend-celsius"))
    return unit


@lru_cache(maxsize=1024)
def reading_unit(text: str, wanted: str | None) -> Unit:
    """A unit as a lab writes it, which converts to `wanted` if that is given. It is `wanted` itself if equal to it.

    Capitals are put right only where the unit as written is unknown or of the wrong kind.
    """
    written = _normalised(re.sub(r"(?:[º˚°]|\b[Dd]eg\.?)\s*(?=[CFcf]\b)", "deg", text))
    if _REFERENCE_STATE.search(written) and written != wanted:
        raise UnitError(text, say("record.mend-reference-state"))
    if datum := pressure_datum(written):
        raise UnitError(text, say(f"record.mend-{datum[1]}-pressure"))
    for name in re.findall("[A-Za-z]+", written):
        if name in _CASE_MATTERS and written != wanted:
            raise UnitError(
                text, say("record.mend-unit-case", one=_CASE_MATTERS[name][0], other=_CASE_MATTERS[name][1])
            )
    written = "degC" if (written, wanted) in (("度", "degC"), ("°", "degC")) else written
    written = re.sub(r"(?<=[A-Za-z])[.•∙](?=[A-Za-z])", "*", _WORD.sub(lambda word: _WORDS[word[0]], written))
    written = re.sub(r"(?i)^(RH\s*%|%\s*RH)$", "%", "1" + written if written.startswith("/") else written)
    recased = re.sub("[A-Za-z]+", lambda m: m[0] if m[0] == "mPa" else _CASELESS.get(m[0].casefold(), m[0]), written)
    found = None
    for spelling in (written, recased):
        with suppress(UnitError):
            unit = parse_unit(spelling)
            if wanted is None:
                return unit
            own, found = parse_unit(wanted), found or unit
            if convert_reading(Fraction(1), unit, own) is not None:
                return own if all(convert_reading(Fraction(n), unit, own) == n for n in (1, 2)) else unit
    raise UnitError(text, found=found)


def pressure_datum(text: str) -> tuple[str, str] | None:
    """`kPaG` as `kPa` and `gauge`, and `bar(a)` as `bar` and `absolute`."""
    match = _PRESSURE_DATUM.fullmatch(text[:100].strip())
    return (match[1], "gauge" if match[2] else "absolute") if match else None


def unit_mend(text: str) -> Text:
    return suggestion(text, _COMMON.split()) or say("formula.mend-unit")


def thermometer(unit: Unit) -> str:
    name = _normalised(unit.text)
    return _SPELLINGS.get(name, name)


def convert_reading(number: Fraction, given: Unit, wanted: Unit) -> Fraction | None:
    """A reading in the wanted unit, or None if it is another kind of quantity.

    Into degC or degF it is a temperature; into K it is a difference of temperatures.
    """
    source, target = thermometer(given), thermometer(wanted)
    is_angle, wants_angle = bool(given.pi) or "rad" in source, bool(wanted.pi) or "rad" in target
    if given.dimensions != wanted.dimensions or is_angle != wants_angle:
        return None
    if target in ("degC", "degF"):
        if source not in _THERMOMETERS:
            return None
        celsius = (number - Fraction(_THERMOMETERS[source][1])) * given.scale
        return celsius / wanted.scale + Fraction(_THERMOMETERS[target][1])
    return reals.approximate(reals.scaled(number, given.scale / wanted.scale, given.pi - wanted.pi))


@lru_cache(maxsize=1024)
def display_unit(text: str) -> str:
    """`m3/h` as m³/h."""
    shown = re.sub(r"\bdeg([CF]?)\b", r"°\1", re.sub(r"\bu(?=[mLgs]\b)", "µ", text)).replace("**", "^")
    shown = re.sub(r"(?<=[A-Za-z])\^?(-?[0-9]+)(?![.0-9O])", lambda m: m[1].translate(SUPERSCRIPTS), shown)
    return shown.replace("*", "·")


def printed_unit(unit: str, lang: Lang) -> str:
    """As display_unit, but a unit that is a word comes in the language."""
    word = catalogue("document").get(f"unit-{unit}")
    return word(lang) if word else re.sub(r"(\w+)\^0\.5\b", r"√\1", display_unit(unit))


def with_unit(figure: str, unit: str) -> str:
    shown = display_unit(unit)
    return figure + shown if shown in ("", "°") else f"{figure} {shown}"
