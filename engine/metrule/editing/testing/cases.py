"""Whole-record cases: the records in a rule set's cases/ folder, each with what it must give."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from metrule.base.faults import Fault, MetruleError, fault, shortened, suggestion
from metrule.base.tree import Mapping, Scalar, Tree, kept_faults
from metrule.base.wording import Text, say
from metrule.editing.testing.examples import MakeEvaluator, matches, worded
from metrule.evaluation.exact import Evaluator
from metrule.evaluation.judge import judge
from metrule.evaluation.result import Result
from metrule.records.binding import bind
from metrule.records.files import record_files, records_in_content
from metrule.records.model import Record
from metrule.records.spellings import SpellingError
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import Method, RuleSet
from metrule.rulesets.rule_files import read_rule_bytes

_LISTS = ("values", "reported", "checks")
_KEYS = ("verdict", "tolerance", *_LISTS)


@dataclass(frozen=True)
class Case:
    record: Record
    expect: Mapping

    def run(self, method: Method, make_evaluator: MakeEvaluator = Evaluator) -> tuple[Result | None, list[Fault]]:
        """The result under this form of the record's method, and how it differs from what is expected."""
        try:
            result = judge(self.record, make_evaluator(method))
        except MetruleError as error:
            return None, list(error.faults)
        return result, list(self._differences(result))

    def _differences(self, result: Result) -> Iterator[Fault]:
        expect = self.expect
        if "verdict" in expect.entries and result.verdict != expect.text("verdict"):
            yield _differs(expect, "verdict", result.verdict)
        checks, outcomes = expect.mapping("checks"), {each.rule.id: each for each in result.all_checks}
        for name in checks.entries:
            if name not in outcomes:
                yield _unknown(checks, name, suggestion(name, outcomes))
            elif outcomes[name].outcome != checks.text(name):
                yield _differs(checks, name, outcomes[name].outcome, outcomes[name].why)
        for key in ("values", "reported"):
            for path in expect.mapping(key).entries:
                yield from self._figure(result, expect.mapping(key), path, key == "reported")

    def _figure(self, result: Result, listed: Mapping, path: str, as_reported: bool) -> Iterator[Fault]:
        if (found := result.at(path)) is None:
            paths = [each.path for scope in result.root.walk() for each in result.figures(scope)]
            yield _unknown(listed, path, suggestion(path, paths))
        elif as_reported:
            if found.reported != listed.text(path):
                yield _differs(listed, path, found.reported or worded(found.value), found.why)
        else:
            try:
                if not matches(found.value, listed.text(path), found.unit, self.expect.text("tolerance")):
                    yield _differs(listed, path, worded(found.value), found.why)
            except SpellingError as error:
                yield fault(error.code, listed.place_of(path), path=path, mend=error.mend, **error.parts)


def _differs(listed: Mapping, key: str, found: str, why: Text | None = None) -> Fault:
    wanted = shortened(listed.text(key))
    return fault("examples.case-differs", listed.place_of(key), path=key, mend=why, found=found, wanted=wanted)


def _unknown(listed: Mapping, key: str, mend: Text) -> Fault:
    return fault("formula.unknown-name", listed.place_of(key), mend=mend, name=shortened(key))


def load_cases(rules: RuleSet) -> Iterator[Case | MetruleError]:
    """Each is judged by this set, whichever it names, so that a copy of the set tests itself."""
    folder = Path(rules.folder)
    for path in record_files(folder / "cases") if (folder / "cases").is_dir() else ():
        try:
            found = list(records_in_content(read_rule_bytes(path, folder), str(path)))
        except MetruleError as error:
            found = [error]
        for tree in found:
            try:
                yield tree if isinstance(tree, MetruleError) else _case(tree, rules)
            except MetruleError as error:
                yield error


def _case(tree: Tree, rules: RuleSet) -> Case:
    expect = tree.entries.pop("expect", None) if isinstance(tree, Mapping) else None
    if not isinstance(expect, Mapping):
        raise MetruleError(fault("examples.no-expectation", tree.place))
    faults = kept_faults(expect)
    for key, entry in expect.entries.items():
        if key not in _KEYS:
            faults.append(
                fault("rules.unknown-key", expect.place_of(key), mend=suggestion(key, _KEYS), key=shortened(key))
            )
        elif not isinstance(entry, Mapping if key in _LISTS else Scalar):
            shape = say("rules.shape-object" if key in _LISTS else "rules.shape-string")
            faults.append(fault("rules.wrong-shape", entry.place, path=key, shape=shape))
    if not (faults or "verdict" in expect.entries or any(expect.mapping(key).entries for key in _LISTS)):
        faults.append(fault("examples.no-expectation", expect.place))
    if faults:
        raise MetruleError(*faults)
    return Case(bind(tree, Catalogue([]), rules), expect)
