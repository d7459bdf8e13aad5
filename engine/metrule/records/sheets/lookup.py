"""What a sheet's words mean under a rule set and a mapping."""

from __future__ import annotations

import re
from collections.abc import Sequence

from metrule.expressions.nodes import RECORD
from metrule.records.cells import Number
from metrule.records.mapping import LabMapping
from metrule.records.names import DEVIATIONS, Meaning, Names, Target
from metrule.records.sheets.cutting.blocks import Vocabulary
from metrule.records.sheets.cutting.texts import is_negative, unnumbered
from metrule.records.spellings import looks_numeric
from metrule.records.words import folded, folded_words

STANDARDS = "standards"
FIELDS = ("head", "input", "about", "range", "foreign")
_NAMED_THINGS = ({"name", "model"}, {"name", "model", "serial"})


def is_general(level: str) -> bool:
    """Whether every method has this group: its members are things that are named, not measurements."""
    return level in (DEVIATIONS, STANDARDS)


def level_of(target: Target) -> str:
    return target.name if target.kind == "member" else target.level


def is_measured(target: Target) -> bool:
    """Whether it is a field of a group of measurements, or numbers its members."""
    return target.kind in (*FIELDS, "member") and level_of(target) != RECORD and not is_general(level_of(target))


class Lookup(Vocabulary):
    def __init__(self, names: Names, mapping: LabMapping) -> None:
        self.names = names
        self.mapping = mapping

    def meanings(self, text: str, group: str = "") -> tuple[Meaning, ...]:
        """Among the headings of a `group`, a bare word is first that group's."""
        if isinstance(text, Number) or (text[:1].isdigit() and not self.mapping.columns and looks_numeric(text)):
            return ()
        return (self.within(group, text) if group else ()) or self.mapping.meanings(text, self.names)

    def within(self, group: str, text: str) -> tuple[Meaning, ...]:
        found = () if self.is_mapped(text) else self.names.meanings(f"{group}.{text}")
        # The group's own name, followed by what looks like a number or a unit, is no meaning of the text.
        is_listed = folded(f"{group}.{text}") in self.names.ranks and bool(folded(text))
        return tuple(meaning for meaning in found if meaning.target.kind != "member" or is_listed)

    def is_mapped(self, text: str) -> bool:
        keys = {folded(text), folded(re.split("[(（]", text)[0])}
        return not (keys.isdisjoint(self.mapping.columns) and keys.isdisjoint(self.mapping.ignore))

    def of_label(self, text: str, group: str = "") -> list[Meaning]:
        """The likeliest meanings of a label outside a table, where the record's own fields come first."""
        found: Sequence[Meaning] = self.meanings(text, group)
        found = [m for m in found if m.target.level == RECORD and m.target.kind in FIELDS[:4]] or found
        return [meaning for meaning in found if meaning.rank == found[0].rank]

    def target(self, text: str, group: str = "") -> Target | None:
        return found[0].target if (found := self.of_label(text, group)) else None

    def group_named(self, caption: str) -> str:
        """The group that a caption introduces."""
        bare = unnumbered(caption.lstrip("# ")).rstrip(":： ")
        if groups := [m.target.name for m in self.meanings(bare) if m.target.kind == "member" and m.number is None]:
            return groups[0]
        is_short = len(bare) < 30 and not self.meanings(bare) and not is_negative(bare)
        return STANDARDS if is_short and any(word in folded(bare) for word in folded_words("standards")) else ""

    def is_name(self, text: str) -> bool:
        return bool(self.meanings(text) or any(self.within(group, text) for group in self.names.qualified))

    def takes_text(self, name: str) -> bool:
        target = self.target(name) or self.target(name, STANDARDS)
        return target is not None and target.type == "text" and target.kind in (*FIELDS, "ignored", "furniture")

    def takes_prose(self, name: str) -> bool:
        target = self.target(name)
        is_remark = target is not None and (target.path == "about.remarks" or target.level == DEVIATIONS)
        return is_remark or (target is not None and target.kind in ("computed", "ignored", "furniture"))

    def is_answer(self, text: str) -> bool:
        return folded(text) in self.names.choices

    def of_standard(self, labels: Sequence[tuple[str, int]], is_captioned: bool, is_apart: bool = True) -> set[int]:
        """Which of these labels, each with its line, are a standard's: its model and serial are never the meter's.

        They are those after a caption, those on the line that names a standard, those up to a label that only a
        standard has, and a model and serial right after its name if they stand apart from any table of measurements.
        """
        found: set[int] = set()
        run: list[int] = []
        fields: set[str] = set()
        for index, (text, line) in enumerate(labels):
            own = self.target(text)
            is_sure = bool(own and level_of(own) == STANDARDS and folded(text) not in ("serial", "model", "name"))
            target = own if is_sure else next((m.target for m in self.within(STANDARDS, text)), None)
            name = "" if target is None else "name" if target.kind == "member" else target.name
            if not name or (name in fields and name != "name"):
                if own and own.kind not in ("counter", "furniture", "ignored"):
                    run, fields, is_captioned = [], set(), False
                continue
            if not (run or is_sure or is_captioned or name == "name"):
                continue
            fields = {name} if name == "name" else fields | {name}
            run.append(index)
            is_named = run[0] in found and (line == labels[run[0]][1] or (is_apart and fields in _NAMED_THINGS))
            if is_sure or is_captioned or is_named or name in ("valid_until", "traced_to"):
                found.update(run)
        return found
