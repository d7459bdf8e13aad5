"""A result arranged for the panel beside the form. It picks and orders; it computes nothing."""

from __future__ import annotations

from metrule.base.wording import Text, joined, same, say
from metrule.documents.certificate_choice import certificate_layout
from metrule.documents.key_figures import group_tables, summary_figures
from metrule.evaluation.judgements import missing_fields
from metrule.evaluation.outcomes import CheckResult
from metrule.evaluation.result import Result
from metrule.rulesets.clauses import clause_order
from metrule.rulesets.model import Method, Value


class Panel:
    """`applies` tells which fields apply, so that none is asked for before the choice that it hangs on."""

    def __init__(self, result: Result, applies: dict[str, str], available: list[str]) -> None:
        self.result, self.available = result, available
        checks = sorted(result.checks, key=lambda check: clause_order(check.rule.clause))
        self.summary = summary_figures(result)
        self.failed = [check for outcome in ("fail", "warn") for check in checks if check.outcome == outcome]
        # Advice that nobody measured is no finding.
        binding = [check for check in checks if check.rule.level != "advice"]
        self.open = [check for check in binding if check.outcome == "undetermined"]
        self.passed = [check for check in checks if check.outcome == "pass"]
        self.attested = sum(check.attested for check in checks)
        lacking = list(dict.fromkeys(path for check in binding for path in self._lacking(check)))
        self.missing = [path for path in lacking if not _waits(path, applies)] or lacking
        self.tables = [each for each in group_tables(result) if any(isinstance(c, Value) for c in each.columns)]

    @property
    def documents(self) -> list[tuple[str, Text, bool]]:
        """Each document with its title, and whether it can be issued."""
        issued = "certificate" in self.available
        title = say(f"document.title-{certificate_layout(self.result)[0]}" if issued else "web.doc-certificate")
        titles = {"certificate": title, "record": say("document.title-record"), "audit": say("web.doc-audit")}
        return [(doc, title, doc in self.available) for doc, title in titles.items()]

    def _lacking(self, check: CheckResult) -> list[str]:
        unknowns = (each.unknown for each in check.judgements if each.outcome == "undetermined")
        return [path for unknown in unknowns if unknown for path in missing_fields(self.result.method, unknown)]

    @property
    def missing_once(self) -> list[tuple[str, Text]]:
        """Each missing field by its label, with the first place that lacks it."""
        first: dict[tuple[str, ...], str] = {}
        for path in self.missing:
            first.setdefault(tuple(step for step in path.split(".") if not step.isdigit()), path)
        return [(path, named(self.result.method, path)) for path in first.values()]


def _waits(path: str, applies: dict[str, str]) -> bool:
    """Whether the field waits, or every field of the group does."""
    if path in applies:
        return applies[path] == "waiting"
    return {answer for field, answer in applies.items() if field.startswith(f"{path}.")} == {"waiting"}


def named(method: Method, path: str) -> Text:
    """A path in the words of the form, such as "Point 1, Run 3, Load"."""
    labels: list[Text] = []
    level = ""
    for step in path.split("."):
        fields = (field for field in method.inputs.values() if field.per == level and field.field == step)
        if step.isdecimal() and labels:
            labels[-1] = say("result.member", label=labels[-1], number=int(step) + 1)
        elif step in method.groups:
            labels.append(method.groups[level := step].title)
        else:
            labels.append(next((f.title for f in fields), say("web.deviation") if step == "deviations" else same(step)))
    return joined(labels, "，")
