"""Faults in what users give: each has a place, a cause and, where one is known, a mend."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from metrule.base.wording import Lang, Text, joined, say


@dataclass(frozen=True, slots=True, order=True)
class Place:
    file: str = ""
    line: int = 0
    column: int = 0
    cell: str = ""

    def __str__(self) -> str:
        parts = (self.file, self.cell) if self.cell else (self.file, self.line, self.line and self.column)
        return ":".join(str(part) for part in parts if part)

    def to_dict(self) -> dict[str, object]:
        return {"file": self.file, "line": self.line, "column": self.column}


NOWHERE = Place()


@dataclass(frozen=True, slots=True)
class Fault:
    code: str
    place: Place
    cause: Text
    path: str = ""
    mend: Text = field(default_factory=Text)

    def describe(self, lang: Lang = "en") -> str:
        line = ": ".join(part for part in (str(self.place), self.path, self.cause(lang)) if part)
        return f"{line} ({self.mend(lang)})" if self.mend else line

    def to_dict(self, lang: Lang = "en") -> dict[str, object]:
        where = self.place.to_dict() | {"cell": self.place.cell}
        return {"code": self.code, **where, "field": self.path, "cause": self.cause(lang), "mend": self.mend(lang)}


def fault(code: str, place: Place, /, *, path: str = "", mend: Text | None = None, **parts: Any) -> Fault:
    """A fault whose code is also the key of its wording."""
    return Fault(code, place, say(code, **parts), path, mend or Text())


class MetruleError(Exception):
    """Input that cannot be processed, with every fault found in it."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = tuple(dict.fromkeys(faults))

    def describe(self, lang: Lang = "en") -> str:
        return "\n".join(item.describe(lang) for item in self.faults)

    def to_list(self, lang: Lang = "en") -> list[dict[str, object]]:
        return [item.to_dict(lang) | {"text": item.describe(lang)} for item in self.faults]

    def __str__(self) -> str:
        return self.describe()


class RulesError(MetruleError):
    """A rule set cannot be found or loaded."""

    def moved(self, copy: str, original: str) -> RulesError:
        """With the name that the user knows in place of that of a scratch folder."""
        places = (replace(each.place, file=each.place.file.replace(copy, original)) for each in self.faults)
        return RulesError(*(replace(each, place=place) for each, place in zip(self.faults, places, strict=True)))


class RecordError(MetruleError):
    """A record cannot be read."""


def shortened(text: str, width: int = 60) -> str:
    """Users' text made safe to quote on one line."""
    shown = printable(text[:width])
    return shown if len(text) <= width else shown + "…"


def printable(text: str) -> str:
    """With escapes for the characters that a terminal would act on or hide."""
    return "".join(c if c.isprintable() or c == "\u3000" else c.encode("unicode_escape").decode() for c in text)


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    return _nearest(word[:80], tuple(known), cutoff)


# A heading that is misspelt once is misspelt in every row.
@lru_cache(maxsize=256)
def _nearest(word: str, known: tuple[str, ...], cutoff: float) -> str | None:
    from difflib import get_close_matches

    folded = {name.casefold(): name for name in known}
    close = get_close_matches(word.casefold(), folded, n=1, cutoff=cutoff)
    return folded[close[0]] if close else None


def suggestion(word: str, known: Iterable[str]) -> Text:
    """The near name if there is one, else the whole choice if it is short."""
    names = list(known)
    if close := nearest(word, names):
        return say("source.did-you-mean", name=close)
    return say("source.one-of", names=joined(names)) if 0 < len(names) <= 12 else Text()


def not_among(code: str, place: Place, name: str, known: Iterable[str]) -> Fault:
    """The fault of a name that is none of those known."""
    return fault(code, place, mend=suggestion(name, known), name=name)
