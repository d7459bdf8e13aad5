"""The figures that a method picks out of a result, for the terminal, the panel and the head of the audit trail."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from metrule.evaluation.judgements import Figure
from metrule.evaluation.result import Result
from metrule.rulesets.model import Group, Input, Value


@dataclass(frozen=True)
class GroupTable:
    """Each row has its member's number, such as 2.1, and a figure for each column."""

    group: Group
    columns: list[Value | Input]
    rows: list[tuple[str, list[Figure]]]


def summary_figures(result: Result) -> list[Figure]:
    return [each for each in map(result.figure, result.method.summary) if each.is_known]


def group_tables(result: Result) -> Iterator[GroupTable]:
    """Without the columns in which nothing is known."""
    for level, symbols in result.method.columns.items():
        members = result.root.members(level)
        columns = [[result.figure(symbol, member) for member in members] for symbol in symbols]
        if columns := [column for column in columns if any(each.is_known for each in column)]:
            lines = zip(members, *columns, strict=True)
            rows = [(".".join(str(index + 1) for _, index in member.steps), figures) for member, *figures in lines]
            yield GroupTable(result.method.groups[level], [column[0].rule for column in columns], rows)
