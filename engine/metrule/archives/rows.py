"""One compact row for each record: its verdict, the outcome of each check, and its headline figures."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeAlias

from metrule.evaluation.result import GOOD_VERDICTS, Result
from metrule.expressions.nodes import RECORD
from metrule.records.model import Record
from metrule.rulesets.model import Check, Method, RuleSet, Value

# The name and the unit of a figure.
Heading: TypeAlias = tuple[str, str]


def source_of(record: Record) -> str:
    return str(replace(record.root.place, column=0))


def headline_values(method: Method) -> list[Value]:
    """The record's values that the method lists in its summary, and those that come with a verdict."""
    chosen = [*method.summary, *(value.id for value in method.values.values() if value.only_if_verdict)]
    values = (method.values[symbol] for symbol in dict.fromkeys(chosen) if symbol in method.values)
    return [value for value in values if value.per == RECORD]


@dataclass(frozen=True, eq=False)
class Findings:
    """What records that fared alike have in common. `accepted` names the failed conditions that were waived."""

    rules: RuleSet = field(repr=False)
    method: Method = field(repr=False)
    verdict: str
    outcomes: dict[str, str]
    accepted: tuple[str, ...] = ()

    @classmethod
    def of(cls, result: Result) -> Findings:
        outcomes = {check.rule.id: check.outcome for check in result.all_checks}
        accepted = tuple(check.rule.id for check in result.checks if check.deviation)
        return cls(result.rules, result.method, result.verdict, outcomes, accepted)

    @property
    def ok(self) -> bool:
        return self.verdict in GOOD_VERDICTS

    @cached_property
    def shortfalls(self) -> dict[str, list[Check]]:
        """The checks that are `fail`, `undetermined`, `warn` or `accepted`. Advice that nobody measured is left out."""
        found: dict[str, list[Check]] = {"fail": [], "undetermined": [], "warn": [], "accepted": []}
        for name, outcome in self.outcomes.items():
            check = self.method.checks[name]
            if outcome in found and (check.level, outcome) != ("advice", "undetermined"):
                found["accepted" if name in self.accepted else outcome].append(check)
        return found


@dataclass(frozen=True, slots=True)
class Row:
    """`source` is where the record starts. `figures` holds the reported figures that it has, by name."""

    id: str
    date: str
    source: str
    findings: Findings
    figures: dict[str, str]

    @property
    def verdict(self) -> str:
        return self.findings.verdict

    @property
    def outcomes(self) -> dict[str, str]:
        return self.findings.outcomes

    @property
    def ok(self) -> bool:
        return self.findings.ok


@dataclass
class Rows:
    """Consecutive records, as lists of equal length. A figure that a record lacks is empty."""

    ids: list[str] = field(default_factory=list)
    dates: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    findings: list[Findings] = field(default_factory=list)
    figures: dict[Heading, list[str]] = field(default_factory=dict)

    @classmethod
    def of(cls, result: Result) -> Rows:
        values = headline_values(result.method)
        figures = {(value.name, value.unit): [result.figure(value.id).reported or ""] for value in values}
        return cls(
            [result.id], [str(result.record.date or "")], [source_of(result.record)], [Findings.of(result)], figures
        )

    def __len__(self) -> int:
        return len(self.ids)

    def __iter__(self) -> Iterator[Row]:
        for index, head in enumerate(zip(self.ids, self.dates, self.sources, self.findings, strict=True)):
            yield Row(*head, {name: texts[index] for (name, _), texts in self.figures.items() if texts[index]})

    def part(self, start: int, stop: int, sources: list[str] | None = None) -> Rows:
        part = slice(start, stop)
        figures = {heading: texts[part] for heading, texts in self.figures.items()}
        return Rows(self.ids[part], self.dates[part], sources or self.sources[part], self.findings[part], figures)

    def extend(self, other: Rows) -> None:
        for heading in other.figures:
            if heading not in self.figures:
                self.figures[heading] = [""] * len(self)
        for heading, texts in self.figures.items():
            texts += other.figures.get(heading) or [""] * len(other)
        self.ids += other.ids
        self.dates += other.dates
        self.sources += other.sources
        self.findings += other.findings
