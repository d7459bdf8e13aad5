"""Lint one rule set."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from metrule.base.faults import Fault, RulesError
from metrule.base.wording import Lang
from metrule.editing.findings import CODES, Finding, finding
from metrule.editing.items import exemplified
from metrule.editing.lint.logic import logic_findings
from metrule.editing.lint.tables import table_findings
from metrule.editing.lint.text import item_findings, ledger_findings, translation_findings, unused_findings
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.history import own_releases
from metrule.rulesets.installed import refuse_frozen
from metrule.rulesets.ledger import own_items
from metrule.rulesets.loader import load_folder
from metrule.rulesets.model import RuleSet
from metrule.rulesets.refs import Ref
from metrule.rulesets.rule_files import HEADER
from metrule.rulesets.seals import seal, seal_faults


@dataclass(frozen=True)
class LintReport:
    """`rules` is the set's id, or its folder if it does not load. `sealed` says that a seal was just written."""

    rules: str
    findings: tuple[Finding, ...]
    sealed: bool = False

    def count(self, severity: str) -> int:
        return sum(each.severity == severity for each in self.findings)

    @property
    def ok(self) -> bool:
        return not self.count("error")

    def to_dict(self, lang: Lang = "en") -> dict[str, object]:
        findings = [each.to_dict(lang) for each in self.findings]
        return {"rules": self.rules, "ok": self.ok, "sealed": self.sealed, "findings": findings}


def lint_ref(ref: str, catalogue: Catalogue, sealing: str = "") -> LintReport:
    """`sealing` is empty, `new` or `again`. Raises RulesError only if there is no such rule set."""
    name, revision, printed = Ref.of(ref)
    try:
        folder = catalogue.locate(ref, datetime.date.today())
    except RulesError as error:
        # An editor's "lint this file" names a part; and a broken header hides its set from the catalogue.
        folder = Path(name).parent if os.path.isfile(name) else Path(name)  # noqa: PTH113 - pathlib raises for a long name
        if not (catalogue.allow_paths and name and revision is None and os.path.isfile(folder / HEADER)):  # noqa: PTH113
            if error.faults[0].place.file:
                return unloadable(ref, error)
            raise
    try:
        rules = load_folder(folder, printed)
    except RulesError as error:
        return unloadable(str(folder), error)
    return lint_rules(rules, sealing)


def unloadable(name: str, error: RulesError) -> LintReport:
    return LintReport(name, _in_order(list(map(Finding, error.faults))))


def lint_rules(rules: RuleSet, sealing: str = "") -> LintReport:
    folder = Path(rules.folder)
    if sealing:
        refuse_frozen(folder)
    found = [*translation_findings(folder), *item_findings(rules), *unused_findings(rules)]
    found += [*ledger_findings(rules), *logic_findings(rules)]
    found += [each for table in rules.tables.values() for each in table_findings(table)]
    found = list(_unexplained(rules, found))
    # A seal is of the adopted readings.
    if rules.printed:
        return LintReport(rules.id, _in_order(found))
    sound = sealing == "again" or (sealing == "new" and LintReport("", tuple(found)).ok)
    sealed = sound and seal(rules, again=sealing == "again")
    found += map(Finding, (*seal_faults(rules), *_lost_releases(rules)))
    return LintReport(rules.id, _in_order(found), sealed)


def _lost_releases(rules: RuleSet) -> Iterator[Fault]:
    try:
        for each in own_releases(Path(rules.folder), rules.id).values():
            each.load()
    except RulesError as error:
        yield from error.faults


def _unexplained(rules: RuleSet, found: list[Finding]) -> Iterator[Finding]:
    items = (*(item for _, item in exemplified(rules)), *own_items(rules), *rules.ledger.values())
    explained = {(item.place.file, item.id, key): item for item in items for key, _ in item.explained}
    raised = [(each.fault.place.file, each.fault.path, each.key) for each in found]
    yield from (each for each, key in zip(found, raised, strict=True) if key not in explained)
    for key, item in explained.items():
        if key not in raised and key[2].partition(" at ")[0] in CODES and not rules.printed:
            yield finding("lint.stale", item, key=key[2])


def _in_order(found: list[Finding]) -> tuple[Finding, ...]:
    def placed(each: Finding) -> Finding:
        place = each.fault.place
        return replace(
            each, fault=replace(each.fault, place=replace(place, line=place.line or 1, column=place.column or 1))
        )

    unique = dict.fromkeys(map(placed, found))
    return tuple(sorted(unique, key=lambda each: each.fault.place))
