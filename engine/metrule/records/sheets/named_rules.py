"""Find the rule set that a sheet names, before anything else on it can be understood."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from metrule.base.faults import NOWHERE, MetruleError, Place, RecordError, fault, suggestion
from metrule.base.tree import Scalar
from metrule.records.cells import Row, Sheet, filled, text_at
from metrule.records.context import Context
from metrule.records.names import names_of
from metrule.rulesets.model import RuleSet
from metrule.rulesets.refs import Ref

_OPENING_ROWS = 500


def opening(sheet: Sheet) -> list[Row]:
    return list(islice((row for row in sheet.rows() if filled(row[1])), _OPENING_ROWS))


def _named_rules(sheet: Sheet, rows: Sequence[Row], context: Context) -> Iterator[Scalar]:
    """What may be the name of the rule set: the cells beside and below a `rules` label."""
    for position, (line, cells) in enumerate(rows):
        for index, text in filled(cells):
            label, _, value = text.replace("：", ":").partition(":")
            if not any(m.target.name == "rules" for m in context.mapping.meanings(label, names_of(None))):
                continue
            right = (
                [(line, index, value)]
                if value.strip()
                else [(line, *cell) for cell in filled(cells) if cell[0] > index]
            )
            below = [(number, index, text_at(row, index)) for number, row in rows[position + 1 :]]
            if right and names_of(None).meanings(right[0][2]):
                right = []
            in_header = len(filled(cells)) > 2 and below and not value.strip()
            for number, column, ref in below[:1] + right[:1] + below[1:] if in_header else right[:1] + below:
                if ref:
                    yield Scalar(ref.strip(), sheet.place(number, column))
            return


def _any_edition(ref: Scalar, context: Context) -> RuleSet:
    """Enough to tell labels from values; each record then chooses by its own date."""
    name = context.spelled(ref.text)
    editions = [each.id for each in context.catalogue.listings if each.family == Ref.of(name).name]
    beside = Path(ref.place.file).parent if ref.place.file else None
    return context.catalogue.load(editions[-1] if editions else name, datetime.date.today(), ref.place, beside)


def own_rules(sheet: Sheet, context: Context) -> RuleSet | None:
    """The rule set that the context or the sheet itself names. Raises MetruleError if that cannot be loaded."""
    if isinstance(context.rules, RuleSet):
        return context.rules
    refs = [Scalar(context.rules, NOWHERE)] if context.rules else list(_named_rules(sheet, opening(sheet), context))
    errors = []
    for ref in [*refs, *filter(None, [None if context.rules else context.mapping.rules])]:
        try:
            return _any_edition(ref, context)
        except MetruleError as error:
            errors.append(error)
    if errors and not context.others:
        raise errors[0]
    return None


def any_rules(sheet: Sheet, context: Context) -> RuleSet:
    """For a sheet that names none. Raises MetruleError unless the context has some to try."""
    if context.others:
        return context.others[0]
    mend = suggestion("", [each.id for each in context.catalogue.listings])
    raise RecordError(fault("record.no-rules", Place(sheet.file, cell=sheet.name), mend=mend))
