"""What a heading or key may stand for: a field's name, labels and aliases, in any case, with a unit or a number."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from metrule.expressions.nodes import RECORD
from metrule.records.spellings import is_unit, looks_numeric
from metrule.records.words import folded, squeezed, unbracketed, words
from metrule.rulesets.model import HEAD_FIELDS, Input, Item, Method, RuleSet

DEVIATIONS = "deviations"
Kind = Literal[
    "head", "input", "about", "range", "member", "foreign", "counter", "computed", "unit", "furniture", "ignored"
]
# Where one spelling has several meanings, the lowest rank is meant.
_NAME, _LABEL, _ALIAS, _ABOUT, _MEMBER, _FOREIGN, _COMPUTED, _GENERAL = range(8)
_LONGEST = 200
_LETTER = "Δ?[A-Za-zΑ-ω](?:_?[A-Za-z0-9,]{1,3})?"
_SYMBOL = re.compile(rf"\s*((?:{_LETTER}|\({_LETTER}\))_?[ij]{{0,2}})\s*(?=[/(\[]|$)")
_NUMBER = r"(?:[#._(\[第]|no\.?)?\s*([0-9]{1,3})\s*[)\]次]?"
_LEADING_NUMBER = re.compile(rf"\s*{_NUMBER}(?![0-9]|/(?!\()(?:°|deg|[KL]\b|MPa))", re.IGNORECASE)
_TRAILING_NUMBER = re.compile(rf"(?<=[)\]])\s*{_NUMBER}$", re.IGNORECASE)


@dataclass(frozen=True)
class Target:
    """What a heading stands for.

    A `member` column numbers the members of the group `name`. A `counter` only numbers rows. A `foreign` field is one
    of another method. A `range` gives its low end to `input` and its high end to `upper`. `computed` is the lab's own
    figure for the value `name`, if the rules have one. A `unit` column holds those of its neighbours. `furniture` bears
    on no verdict, and `ignored` is what a mapping passes over.
    """

    kind: Kind
    level: str = RECORD
    name: str = ""
    input: Input | None = field(default=None, compare=False)
    upper: Input | None = field(default=None, compare=False)

    @cached_property
    def type(self) -> str:
        if self.input:
            return self.input.type
        return "flag" if self.name == "conditions_attested" else "text"

    @cached_property
    def is_numeric(self) -> bool:
        return self.type in ("number", "integer", "numbers")

    @cached_property
    def path(self) -> str:
        return f"{'about' if self.kind == 'about' else self.level}.{self.name}".removeprefix(".")


IGNORED = Target("ignored")
FURNITURE = Target("furniture")
CONCLUSION = Target("computed", name="verdict")
OTHER_RESULT = Target("computed")


@dataclass(frozen=True)
class Meaning:
    """`unit` is as the heading gives it, and empty if it gives none. `number` is the 2 of `Reading 2`."""

    target: Target
    rank: int = 0
    unit: str = ""
    number: int | None = None


def _labels(item: Item) -> list[str]:
    return list(item.label.spellings)


def _glossless(item: Item) -> list[str]:
    """A label may carry a gloss in brackets, which a lab's heading leaves out."""
    return [re.sub(r"\s*[(（].*[)）]$", "", label) for label in _labels(item)]


def _spelled_symbol(symbol: str) -> str:
    """As rule files write it, so that ρ15 and rho_15 compare equal."""
    letters = (unicodedata.name(c, "").split()[-1] if "Α" <= c <= "ω" else c for c in symbol)
    return re.sub("[^a-z0-9]", "", "".join(letters).casefold())


class Names:
    """The names of the head fields and, given a rule set, of its methods: `methods` own, the others foreign."""

    def __init__(self, rules: RuleSet | None = None, methods: Iterable[Method] = ()) -> None:
        self.ranks: dict[str, dict[Target, int]] = {}
        self.spellings: dict[str, Target] = {}
        self._cased: set[tuple[str, Target]] = set()
        self.choices: set[str] = set()
        self.also: dict[str, list[Input]] = {}
        # The groups that give bare words a meaning among their own headings.
        self.qualified = {"standards"}
        self._symbols: dict[Target, str] = {}
        self._found: dict[str, tuple[Meaning, ...]] = {}
        for name in HEAD_FIELDS:
            self._add(Target("head", RECORD, name), _NAME, [name])
            self._add(Target("head", RECORD, name), _ALIAS, words(name))
        for name in ("check", "reason"):
            spellings = [f"{DEVIATIONS}.{name}", f"deviation {name}", *words(name)]
            self._add(Target("head", DEVIATIONS, name), _ALIAS, spellings)
        self._add(Target("counter"), _COMPUTED, words("counter"))
        self._add(CONCLUSION, _COMPUTED, words("computed"))
        self._add(OTHER_RESULT, _GENERAL, words("other-results"))
        self._add(
            FURNITURE, _GENERAL, [w for key in ("furniture", "basis", "item", "demand", "finding") for w in words(key)]
        )
        for name in words("reference"):
            self._add(Target("about", RECORD, name), _GENERAL, [name])
        own = list(methods)
        for method in own:
            self._add_method(method)
        if rules:
            for each in rules.about.values():
                spellings = [each.id, f"about.{each.id}", *_labels(each), *each.aliases]
                self._add(Target("about", RECORD, each.id), _ABOUT, spellings)
            taken = {(each.per, each.field) for method in own for each in method.inputs.values()}
            for other in (each for method in rules.methods.values() for each in method.inputs.values()):
                if (other.per, other.field) not in taken:
                    spellings = [other.field, *_labels(other), *other.aliases]
                    self._add(Target("foreign", other.per, other.field, other), _FOREIGN, spellings)

    def _add(self, target: Target, rank: int, spellings: Iterable[str]) -> None:
        for spelling in filter(None, spellings):
            ranks = self.ranks.setdefault(folded(spelling) or spelling, {})
            ranks[target] = min(rank, ranks.get(target, rank))
            self._cased.add((squeezed(spelling), target))
            if rank < _FOREIGN:
                self.spellings.setdefault(spelling, target)

    def _add_method(self, method: Method) -> None:
        for each in method.inputs.values():
            target = Target("input", each.per, each.field, each)
            self._add(target, _NAME, [each.field, target.path])
            self._add(target, _LABEL, _labels(each))
            self._add(target, _ALIAS, [*each.aliases, each.id])
            self._add(target, _MEMBER, _glossless(each))
            self._symbols[target] = _spelled_symbol(each.symbol)
            self.qualified.update(name for alias in each.aliases if (name := alias.partition(".")[0]) in method.groups)
            for name in each.also_from:
                self.also.setdefault(folded(name), []).append(each)
            for upper in method.inputs.values() if each.low_end_of else ():
                shared = [name for name in each.low_end_of if name in upper.high_end_of]
                self._add(Target("range", each.per, each.field, each, upper), _ALIAS, shared)
            if each.type == "numbers":
                self._add(target, _MEMBER, [name.removesuffix("s") for name in (each.field, each.label.en)])
            self.choices.update(folded(text) for word, label in each.choices for text in (word, *label.spellings))
        self.choices.update(map(folded, (method.id, *_labels(method))))
        for group in method.groups.values():
            names = [group.id, group.id.removesuffix("s"), *_labels(group), *group.aliases]
            numbered = [name + suffix for name in filter(None, names) for suffix in ("", *words("numbering"))]
            self._add(Target("member", group.parent, group.id), _MEMBER, numbered)
        for value in method.values.values():
            target = Target("computed", value.per, value.id)
            named = [value.name] if len(value.name) > 2 else []
            self._add(target, _COMPUTED, [*named, *_labels(value), *_glossless(value), *value.aliases])
            self._symbols[target] = _spelled_symbol(value.id)

    def meanings(self, heading: str) -> tuple[Meaning, ...]:
        """Every meaning of the longest name that the heading starts with, the likeliest first."""
        if heading not in self._found:
            if len(self._found) > 4096:
                self._found.clear()
            found = self._search(unicodedata.normalize("NFKC", heading).strip()) if len(heading) <= _LONGEST else []
            self._found[heading] = tuple(sorted(found, key=lambda meaning: meaning.rank))
        return self._found[heading]

    def _ranked(self, name: str) -> dict[Target, int]:
        """Capitals count only between labels that differ in nothing else, such as those of d and D."""
        ranks = self.ranks.get(folded(name) or name, {})
        exact = {target: rank for target, rank in ranks.items() if (squeezed(name), target) in self._cased}
        return {target: rank for target, rank in ranks.items() if target in exact or rank not in exact.values()}

    def _search(self, heading: str) -> list[Meaning]:
        if whole := self._ranked(heading):
            return [Meaning(target, rank) for target, rank in whole.items()]
        if heading.casefold().startswith("about.") and heading[6:].strip():
            return [Meaning(Target("about", RECORD, heading[6:].strip()))]
        heading = heading.rstrip(":* ")
        for end in range(len(heading) - 1, 0, -1):
            if re.fullmatch("[A-Za-z]{2}|[0-9]{2}", heading[end - 1 : end + 1]):
                continue
            ranks = self._ranked(heading[:end]) if folded(heading[end - 1]) else {}
            if found := [m for target, rank in ranks.items() if (m := self._qualified(target, rank, heading[end:]))]:
                symbol = match[1] if (match := _SYMBOL.match(heading[end:])) else ""
                return [m for m in found if symbol and self._has_symbol(m.target, symbol)] or found
        return []

    def _has_symbol(self, target: Target, symbol: str) -> bool:
        return self._symbols.get(target, "").startswith(_spelled_symbol(symbol))

    def _without_symbol(self, target: Target, rest: str) -> str:
        """What follows a name, less the symbol that a text prints after it. A unit is never taken for one."""
        if not (match := _SYMBOL.match(rest)) or not (target.is_numeric or target.kind == "computed"):
            return rest
        symbol, after = match[1], rest[match.end() :]
        if target.input and not (after and self._has_symbol(target, symbol)):
            wanted = target.input.unit
            if is_unit(unbracketed(rest.strip()), wanted) or symbol.startswith("("):
                return rest
            is_like = self._has_symbol(target, symbol[:2] if symbol[0] == "Δ" else symbol[0]) and len(symbol) < 5
            return after if is_like or (after.startswith(("(", "[")) and len(symbol) < 3) else rest
        is_sure = target.input or after.startswith(("(", "[")) or len(rest.strip()) < 3
        return after if is_sure or not is_unit(unbracketed(rest.strip())) else rest

    def _qualified(self, target: Target, rank: int, rest: str) -> Meaning | None:
        """The meaning, if what follows the name is a number, the symbol, a unit or the name in other words."""
        if target in self.ranks.get(folded(unbracketed(rest.strip(" /\n"))), ()):
            return Meaning(target, rank)
        number = None
        if match := _LEADING_NUMBER.match(rest) or _TRAILING_NUMBER.search(rest):
            number, rest = int(match[1]), rest[: match.start()] + rest[match.end() :]
        if target.input:
            symbol = "_?".join(map(re.escape, target.input.symbol.split("_")))
            rest = re.sub(rf"^\s*{symbol}\s*(?=[/(\[])", "", rest)
        rest = self._without_symbol(target, rest).strip().lstrip("/,_").strip()
        unit = unbracketed(rest)
        if target.kind == "member" and looks_numeric(unit):
            # The set value of `Point 1 (120 m³/h)` is no part of the name.
            return None
        if target.kind in ("computed", "member"):
            return Meaning(target, rank, unit, number) if not unit or unit != rest or is_unit(unit) else None
        repeats = target.type == "numbers" or target.level != RECORD
        if number is not None and not repeats:
            return None
        if unit in ("", "-", "1"):
            return Meaning(target, rank, "", number)
        if target.input and target.input.built_in and target.type == "text" and unit != rest:
            # The range or the uncertainty of a standard is text, and takes the unit of its heading with it.
            return Meaning(target, rank, unit, number)
        if target.input and target.is_numeric and (unit != rest or is_unit(unit, target.input.unit)):
            return Meaning(target, rank, unit, number)
        return None


_KEPT: dict[tuple[str, str], Names] = {}


def names_of(rules: RuleSet | None, method: Method | None = None) -> Names:
    """The names of one method, of all the methods of a rule set, or of the head fields alone."""
    key = (rules.digest if rules else "", method.id if method else "")
    if key not in _KEPT:
        if len(_KEPT) > 64:
            _KEPT.clear()
        _KEPT[key] = Names(rules, [method] if method else rules.methods.values() if rules else ())
    return _KEPT[key]
