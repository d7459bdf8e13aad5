"""Write blank and filled forms, and read a file's records for mending."""

from __future__ import annotations

import datetime
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from metrule.api.checking import RulesRef
from metrule.base import tree as trees
from metrule.base.faults import MetruleError, RecordError
from metrule.base.wording import Lang
from metrule.documents.formats import writer
from metrule.forms.file_drafts import Draft, draft_of
from metrule.records.context import Context
from metrule.records.files import records_in_content
from metrule.records.keys import with_field_names
from metrule.records.mapping import MappingRef
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import RuleSet


def blank_form(
    rules: RuleSet | str | os.PathLike[str],
    method: str | None = None,
    format: str = "xlsx",
    *,
    lang: Lang = "en",
    given: Mapping[str, Any] | None = None,
    catalogue: Catalogue | None = None,
) -> bytes:
    """A record to fill in, as `xlsx`, `csv` or `yaml`. Raises MetruleError.

    `given` holds fields of the record that are filled in already. Fields that they rule out are left off the form.
    """
    return _form(given or {}, format, lang, Context.of(catalogue, rules, method), spare_rows=True)


def filled_form(
    record: Mapping[str, Any],
    format: str = "xlsx",
    *,
    rules: RulesRef = None,
    method: str | None = None,
    lang: Lang = "en",
    catalogue: Catalogue | None = None,
) -> bytes:
    """A record written into its method's form. It may be unfinished or have faulty values. Raises MetruleError."""
    return _form(record, format, lang, Context.of(catalogue, rules, method), spare_rows=False)


def read_records(
    content: bytes,
    name: str,
    *,
    rules: RulesRef = None,
    method: str | None = None,
    mapping: MappingRef = None,
    catalogue: Catalogue | None = None,
) -> list[Draft]:
    """The records of a file of any format, as plain mappings of text with their faults. Its name gives the format."""
    context = Context.of(catalogue, rules, method, mapping)
    return [draft_of(found, context) for found in records_in_content(content, name, context)]


def _form(record: Mapping[str, Any], format: str, lang: Lang, context: Context, spare_rows: bool) -> bytes:
    from metrule.forms.outline import outline

    write = writer("form", format)
    tree = trees.from_python(record)
    ref = context.rules or str(record.get("rules") or "")
    if isinstance(ref, str) and ref and not record.get("date"):
        context = Context.of(context.catalogue, context.catalogue.load(ref, datetime.date.today()), context.method)
    draft = draft_of(tree, context)
    assert isinstance(tree, trees.Mapping)
    _, rules, method = with_field_names(tree, context)
    if spare_rows and draft.faults:
        raise RecordError(*draft.faults)
    return bytes(write(outline(rules, method, draft.fields | {"rules": _reference(rules, context)}, lang, spare_rows)))


def _reference(rules: RuleSet, context: Context) -> str:
    """The id, never a path; with the revision if the id alone would find another."""
    with suppress(MetruleError):
        if context.catalogue.load(rules.id).revision != rules.revision:
            return replace(rules, pinned=True).ref
    return rules.ref
