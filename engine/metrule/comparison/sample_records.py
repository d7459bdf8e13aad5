"""Whole records for a numeric search to start from: the cases of both rule sets, and the shipped examples of them."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from metrule.base.faults import MetruleError
from metrule.base.resources import data_folder
from metrule.editing.testing.cases import Case, load_cases
from metrule.expressions.rounding import figure
from metrule.records.binding import bind
from metrule.records.files import records_in_content
from metrule.records.model import Datum, Record
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import RuleSet


class Samples:
    """Read when first needed. One that cannot be read is passed over, since nothing rests on it."""

    def __init__(self, *sides: RuleSet) -> None:
        self.sides = sides

    @cached_property
    def records(self) -> list[Record]:
        """In an order that is the same whichever side is the old one."""
        found: dict[str, Record] = {}
        for rules in sorted(self.sides, key=lambda rules: (rules.digest, rules.printed)):
            cases = (case.record for case in load_cases(rules) if isinstance(case, Case)) if rules.folder else ()
            for record in (*cases, *_examples(rules)):
                found.setdefault(record.id or record.digest, record)
        return list(found.values())


def _examples(rules: RuleSet) -> Iterator[Record]:
    for path in sorted(data_folder("examples").glob("*.yaml")):
        with suppress(MetruleError, OSError):
            if f"rules: {rules.family}@".encode() in (content := path.read_bytes()):
                trees = records_in_content(content, path.name)
                yield from (bind(tree, Catalogue([]), rules) for tree in trees if not isinstance(tree, MetruleError))


def written(datum: Datum) -> str:
    if isinstance(datum, bool):
        return str(datum).lower()
    return str(datum) if isinstance(datum, str | datetime.date) else figure(datum, 30)
