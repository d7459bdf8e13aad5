"""Release a revision: number it, seal it, log it and keep a copy."""

from __future__ import annotations

import datetime
from pathlib import Path

from metrule.base.faults import NOWHERE, Place, RulesError, fault
from metrule.base.text_files import decode, write_folder, write_whole
from metrule.base.wording import Text, say
from metrule.editing.lint.linter import lint_rules
from metrule.editing.scaffold import with_entries
from metrule.editing.testing.tester import run_tests
from metrule.rulesets.history import LOG, Release, history_folder, log_bytes, own_releases, releases, whole_copy
from metrule.rulesets.installed import refuse_frozen
from metrule.rulesets.loader import load_folder
from metrule.rulesets.model import RuleSet
from metrule.rulesets.rule_files import HEADER, read_rule_bytes
from metrule.rulesets.seals import last_sealed, seal


def release(folder: Path, reason: Text, date: datetime.date | None, again: bool) -> Release:
    """Nothing is written unless lint and the examples pass. `again` keeps the reason and date that are not given."""
    refuse_frozen(folder)
    rules = load_folder(folder)
    own = own_releases(folder, rules.id)
    earlier = _withdrawn(rules, own) if again else None
    if earlier:
        reason = Text(reason.zh or earlier.reason.zh, reason.en or earlier.reason.en)
    if not (reason.zh and reason.en):
        raise RulesError(fault("revisions.needs-reason", NOWHERE))
    revision = earlier.revision if earlier else _next_revision(rules)
    _refuse_unsound(rules)
    if revision != rules.revision:
        header = decode(read_rule_bytes(folder / HEADER, folder), HEADER)
        write_whole(folder / HEADER, with_entries(header, {"revision": str(revision)}))
    seal(rules := load_folder(folder), again=True)
    home = history_folder(folder, rules.id)
    day = earlier.date if earlier and not date else (date or datetime.date.today()).isoformat()
    made = Release(revision, day, reason, rules.digest, home / f"r{revision}")
    write_folder(made.folder, whole_copy(rules))
    made.load()
    write_whole(home / LOG, log_bytes((own | {revision: made}).values()))
    return made


def _withdrawn(rules: RuleSet, own: dict[int, Release]) -> Release:
    if rules.revision != max(own, default=None):
        raise RulesError(fault("revisions.not-the-last", Place(rules.folder), revision=rules.revision))
    return own[rules.revision]


def _next_revision(rules: RuleSet) -> int:
    """The header's own, unless that number already stands for something else."""
    folder = Path(rules.folder)
    released = releases(folder, rules.id)
    if same := next((each for each in released.values() if each.digest == rules.digest), None):
        raise RulesError(fault("revisions.nothing-new", Place(rules.folder), revision=same.revision))
    last = max((last_sealed(folder), *released))
    is_free = rules.revision >= last and rules.revision not in released and rules.seal != "broken"
    return rules.revision if is_free else max(last, rules.revision) + 1


def _refuse_unsound(rules: RuleSet) -> None:
    findings = lint_rules(rules).findings
    errors = [each.fault for each in findings if each.severity == "error" and each.code != "R01"]
    if errors or not run_tests(rules, False).ok:
        mend = say("revisions.mend-unsound", folder=rules.folder)
        raise RulesError(*errors, fault("revisions.unsound", NOWHERE, mend=mend))
