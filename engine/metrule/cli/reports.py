"""Print a report for each rule set, as `lint` and `test` do."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from metrule import Lang, MetruleError, printable
from metrule.cli.shell import ALL_WELL, NOT_WELL, UNPROCESSED, Options, complain

if TYPE_CHECKING:
    from metrule import LintReport, RulesTestReport

Report = TypeVar("Report", "LintReport", "RulesTestReport")


def print_reports(
    refs: Iterable[str | Path],
    report_on: Callable[[str | Path], Report],
    options: Options,
    lines: Callable[[Report, Lang], Iterable[str]],
    is_spotless: Callable[[Report], bool],
) -> int:
    """Returns the exit status. `is_spotless` is what --strict asks beyond a good report."""
    statuses, reports = {ALL_WELL}, []
    for ref in refs:
        try:
            report = report_on(ref)
        except MetruleError as error:
            complain(error, options.lang)
            statuses.add(UNPROCESSED)
            continue
        if not report.ok or (options.strict and not is_spotless(report)):
            statuses.add(NOT_WELL)
        reports.append(report.to_dict(options.lang))
        if options.format == "text":
            print(*map(printable, lines(report, options.lang)), sep="\n", flush=True)
    if options.format == "json":
        print(json.dumps(reports, ensure_ascii=False, indent=1))
    return max(statuses)
