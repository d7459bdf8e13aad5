"""Load a rule set, and check records one by one."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any, TypeAlias

from metrule.archives.files import Progress, files_of, with_shares
from metrule.base.faults import MetruleError, Place, RecordError, fault
from metrule.base.tree import from_python
from metrule.evaluation.remarks import evaluate
from metrule.evaluation.result import Result
from metrule.records.binding import bind
from metrule.records.context import Context
from metrule.records.files import Found, mapped, records_at, records_in_content
from metrule.records.mapping import MappingRef
from metrule.rulesets.catalogue import Catalogue, Listing
from metrule.rulesets.model import RuleSet

PathLike: TypeAlias = str | os.PathLike[str]
RulesRef: TypeAlias = RuleSet | PathLike | None


def list_rules(*, catalogue: Catalogue | None = None) -> list[Listing]:
    """The built-in rule sets and those on the search path."""
    return (catalogue or Catalogue()).listings


def load_rules(ref: PathLike, *, on: datetime.date | None = None, catalogue: Catalogue | None = None) -> RuleSet:
    """A rule set by id or folder, with `:printed` for its literal readings. Raises RulesError.

    An id without an edition takes the one in force on the date `on`, today by default.
    """
    return (catalogue or Catalogue()).load(os.fspath(ref), on or datetime.date.today())


def check(
    record: Mapping[str, Any] | PathLike,
    *,
    rules: RulesRef = None,
    method: str | None = None,
    mapping: MappingRef = None,
    catalogue: Catalogue | None = None,
) -> Result:
    """Judge one record, given as a mapping or as a file that holds one. Raises MetruleError."""
    context = Context.of(catalogue, rules, method, mapping)
    if isinstance(record, Mapping):
        found = list(mapped([from_python(record)], context))
    elif len(found := list(islice(records_at(Path(record), context), 2))) > 1:
        raise RecordError(fault("record.several", Place(os.fspath(record))))
    (outcome,) = _judged(found, context)
    if isinstance(outcome, MetruleError):
        raise outcome
    return outcome


def check_files(
    paths: Iterable[PathLike] | PathLike,
    *,
    rules: RulesRef = None,
    method: str | None = None,
    mapping: MappingRef = None,
    catalogue: Catalogue | None = None,
    progress: Progress | None = None,
) -> Iterator[Result | MetruleError]:
    """Judge every record in these files and folders, in order. A bad one yields its error, and the rest go on.

    `progress` is told the share of the input that has been read, after each file.
    """
    listed = [paths] if isinstance(paths, str | os.PathLike) else paths
    if progress:
        listed = (file.name for file, _ in with_shares(files_of(listed), progress))
    context = Context.of(catalogue, rules, method, mapping)
    found = (each for path in listed for each in records_at(Path(path), context))
    return _judged(found, context)


def check_content(
    content: bytes,
    name: str,
    *,
    rules: RulesRef = None,
    method: str | None = None,
    mapping: MappingRef = None,
    catalogue: Catalogue | None = None,
) -> Iterator[Result | MetruleError]:
    """As check_files, for a file that is in memory. Its name gives the format."""
    context = Context.of(catalogue, rules, method, mapping)
    found = records_in_content(content, name, context)
    return _judged(found, context)


def _judged(found: Iterable[Found], context: Context) -> Iterator[Result | MetruleError]:
    settings = context.catalogue, context.rules, context.method
    for each in found:
        try:
            yield each if isinstance(each, MetruleError) else evaluate(bind(each, *settings))
        except MetruleError as error:
            yield error
