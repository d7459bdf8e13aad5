"""What the captions so far say of the next table: its test, its group and its units."""

from __future__ import annotations

import re
from functools import cache

from metrule.base.wording import catalogue
from metrule.records.marks import Use
from metrule.records.sheets.cutting.blocks import Caption, Pair
from metrule.records.sheets.cutting.texts import (
    holds_figure,
    holds_labelled_figure,
    is_blank,
    is_lone_unit,
    is_negative,
    is_page_number,
    is_value,
    ordinal,
    unnumbered,
    word_in,
)
from metrule.records.sheets.lookup import Lookup
from metrule.records.spellings import fits, narrow
from metrule.records.words import folded, folded_words, unbracketed
from metrule.rulesets.model import RuleSet

_SECTION = re.compile(r"\s*(?:[A-Z]|[0-9]{1,2})(?:\.[0-9]{1,2})+\s+\D")


@cache
def _own_form_texts() -> frozenset[str]:
    return frozenset(folded(text) for entry in catalogue("form").values() for text in entry.spellings)


def _units_among(text: str) -> tuple[str, ...]:
    """The units in `L/min`, `(mm)` or `flow L/min, temperature ℃`."""
    whole = unbracketed(narrow(text)).strip(" )。.")
    if is_lone_unit(whole) and not re.search("[ ,;、]", whole):
        return (whole,)
    found = re.findall(r"[A-Za-z%‰°℃µμ㎀-㏿][!-'*+\--9A-Z^a-z°℃µμ·²³⁻¹㎀-㏿]*", whole)
    return tuple(unit for unit in found if is_lone_unit(unit) and unit not in ("in", "a", "as", "at", "are"))


def _is_headline(text: str) -> bool:
    word = word_in(text, "title")
    return bool(word) and not is_negative(text) and not holds_labelled_figure(text.casefold().rpartition(word)[2])


class Captions:
    """`caption` tells a table from others with the same headings. At first that is the name of its sheet."""

    def __init__(self, lookup: Lookup, rules: RuleSet, sheet: str) -> None:
        self.lookup = lookup
        self.rules = rules
        self.caption = self.sheet = sheet
        self.group = lookup.group_named(sheet) if sheet else ""
        self.units: tuple[str, ...] = ()
        self.has_rows = False
        self.is_top = True
        self.titles: set[str] = set()
        self.seen: set[str] = set()
        self.used: set[str] = set()
        self._names_test = bool(word_in(sheet, "tests"))
        self._units_are_fresh = False

    @property
    def units_of_labels(self) -> tuple[str, ...]:
        """A caption's units hold for labels only as far as the table below it."""
        return self.units if self._units_are_fresh else ()

    def go_on_from(self, before: Captions) -> None:
        self.group, self.units = before.group, self.units or before.units

    def between_tables(self) -> None:
        if self.has_rows:
            self.used.add(self.caption)
            self.group, self.has_rows, self.is_top = "", False, False
            self._names_test = self._units_are_fresh = False

    def is_title(self, text: str) -> bool:
        return folded(text) in self.titles

    def units_in(self, block: Pair | Caption) -> tuple[str, ...]:
        """The units that a caption gives, which then hold for the tables below it."""
        if isinstance(block, Pair):
            label, rest = block.label.text, " ".join(value.text for value in block.values)
            target = self.lookup.target(label)
            if self.lookup.is_mapped(label) or (target and (rest or target.kind != "computed")):
                return ()
            text = f"{label} {rest}"
        else:
            text = "" if block.is_comment or self.lookup.is_mapped(block.piece.text) else block.piece.text
        if word := word_in(text, "unit"):
            rest = text[text.casefold().index(word) + len(word) :]
            rest = rest.lstrip(":：为均是 ")
            # An unknown unit must not be passed over. A lab's name after the same word is no unit.
            unknown = tuple(re.findall(r"^[A-Za-z][A-Za-z0-9³²]{0,4}(?:/[A-Za-z]{1,4})?(?=\W*$)", rest))
            units = () if holds_figure(rest) or is_negative(text) else _units_among(rest) or unknown
        else:
            units = () if holds_figure(text) or is_negative(text) else self._units_mentioned(text, block)
        if units:
            self.units, self._units_are_fresh = (*units, *(self.units if self._units_are_fresh else ())), True
        return units

    def _units_mentioned(self, text: str, block: Pair | Caption) -> tuple[str, ...]:
        """A unit in brackets at the end of a caption, or else one such as L/min, which can be nothing but a unit."""
        is_bare = isinstance(block, Caption) and not self.lookup.is_name(text)
        if is_bare and (match := re.search(r"\(([^()]{2,}|%|℃|L)\)\s*$", narrow(text))) and is_lone_unit(match[1]):
            return (match[1].strip(),)
        if "/" not in text or any(
            character.isdigit() for character in re.sub("m[3³]|[表图]\\s*[0-9]+", "", unnumbered(text))
        ):
            return ()
        inputs = [each for method in self.rules.methods.values() for each in method.inputs.values()]
        units = tuple(unit for unit in _units_among(text) if any(fits(unit, each) for each in inputs))
        return units if any("/" in unit for unit in units) else ()

    def take(self, text: str, is_comment: bool = False, gives_units: bool = False) -> Use | None:
        """Notes a caption, and says what it is if that is known."""
        bare = unnumbered(text.lstrip("# "))
        if folded(text) in self.lookup.mapping.ignore or folded(bare) in self.lookup.mapping.ignore:
            return "ignored"
        if is_page_number(text) or is_blank(text) or folded(bare).strip("()") in folded_words("captions"):
            return "furniture"
        is_plain = not (holds_figure(text) or is_negative(text))
        if word_in(text, "tests") and is_plain and len(text) < 40:
            self._set(bare)
            return None if word_in(text, "above") else "heading"
        if groups := [self.lookup.group_named(part) for part in bare.split(" / ") if self.lookup.group_named(part)]:
            self.group = groups[-1]
            if is_plain:
                return "heading"
        if is_comment or gives_units or folded(text) in _own_form_texts():
            return "furniture"
        is_headline = text.startswith(self.rules.code) or _is_headline(text)
        if self.is_title(text) or (is_headline and (self.is_top or is_plain)):
            self.titles.add(folded(text))
            self._set(bare)
            return "furniture"
        self._set(bare)
        is_section = is_plain and len(bare) < 30 and _SECTION.match(text)
        return "heading" if is_section or (ordinal(text) and not is_value(text)) else None

    def take_pair(self, pair: Pair) -> None:
        """A label may serve as a caption, if it has no value or one that nothing reads."""
        label, target = pair.label.text, self.lookup.target(pair.label.text)
        text = " ".join(piece.text for piece in (pair.label, *pair.values))
        self.is_top = False
        if not pair.values and (group := self.lookup.group_named(label)):
            self.group = group
        elif not pair.values and (target is None or target.kind == "computed"):
            self._set(label)
        elif target is None or target.kind == "furniture" or (target.name == "remarks" and word_in(text, "tests")):
            self._set(text)

    def _set(self, text: str) -> None:
        """What heads every page says nothing of the table below it, and a test's name outranks other words."""
        is_test = bool(word_in(text, "tests"))
        if is_test or not (self._names_test or (text in self.seen and text not in self.used)):
            self.caption, self._names_test = text, is_test
        self.seen.add(text)
