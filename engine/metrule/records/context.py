"""Which rule set and method a record is for, and what else the reader is told beside the file."""

from __future__ import annotations

import datetime
import os
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from metrule.base.faults import MetruleError, RecordError, fault, nearest, shortened, suggestion
from metrule.base.tree import Mapping
from metrule.base.wording import Text, say
from metrule.records.mapping import NO_MAPPING, LabMapping, MappingRef, load_mapping
from metrule.records.marks import NO_MARKS, Marks
from metrule.records.spellings import SpellingError, narrow, read_choice, read_date
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import Method, RuleSet


@dataclass(frozen=True)
class Context:
    """`rules` and `method` override what records say.

    `others` are rule sets that the records will be judged under too, so a table may use their fields or name no rules.
    """

    catalogue: Catalogue = field(default_factory=Catalogue)
    rules: RuleSet | str | None = None
    method: str | None = None
    mapping: LabMapping = NO_MAPPING
    others: tuple[RuleSet, ...] = ()
    marks: Marks = NO_MARKS

    @classmethod
    def of(
        cls,
        catalogue: Catalogue | None = None,
        rules: RuleSet | str | os.PathLike[str] | None = None,
        method: str | None = None,
        mapping: MappingRef = None,
    ) -> Context:
        """From the arguments that the public functions take."""
        chosen = os.fspath(rules) if isinstance(rules, os.PathLike) else rules
        return cls(catalogue or Catalogue(), chosen, method, load_mapping(mapping))

    def choose(self, tree: Mapping) -> tuple[RuleSet, Method]:
        rules = self.rules if isinstance(self.rules, RuleSet) else self._rules(tree, self.rules)
        return rules, self._method(tree, rules)

    def choices(self, tree: Mapping) -> list[tuple[RuleSet, Method]]:
        found: list[tuple[RuleSet, Method]] = []
        errors = []
        for context in (self, *(replace(self, rules=rules) for rules in self.others)):
            try:
                found.append(context.choose(tree))
            except MetruleError as error:
                errors.append(error)
        if not found:
            raise errors[-1]
        return found

    def _rules(self, tree: Mapping, override: str | None) -> RuleSet:
        day: datetime.date | None = None
        with suppress(SpellingError):
            day = read_date(tree.text("date"))
        if override:
            return self.catalogue.load(override, day, tree.place)
        if not (ref := tree.text("rules").strip()):
            mend = _near_key(tree, "rules") or suggestion("", [each.id for each in self.catalogue.listings])
            raise RecordError(fault("record.no-rules", tree.place, mend=mend))
        place = tree.entries["rules"].place
        return self.catalogue.load(self.spelled(ref), day, place, Path(place.file).parent)

    def spelled(self, ref: str) -> str:
        """A known id, if the text is one in capitals or full-width letters."""
        plain = narrow(ref).casefold()
        known = any(plain.partition(":")[0] in (each.id, each.family) for each in self.catalogue.listings)
        return plain if known else ref

    def _method(self, tree: Mapping, rules: RuleSet) -> Method:
        only = next(iter(rules.methods)) if len(rules.methods) == 1 else ""
        if not (name := self.method or tree.text("method") or only):
            mend = _near_key(tree, "method") or suggestion("", rules.methods)
            raise RecordError(fault("record.no-method", tree.place, mend=mend))
        try:
            return rules.methods[read_choice(name, {each.id: each.label for each in rules.methods.values()})]
        except SpellingError as error:
            place = tree.place_of("method")
            raise RecordError(fault(error.code, place, path="method", mend=error.mend, **error.parts)) from None


def _near_key(tree: Mapping, wanted: str) -> Text | None:
    close = nearest(wanted, tree.entries, 0.75)
    return say("record.mend-rename", found=shortened(close), name=wanted) if close and close != wanted else None
