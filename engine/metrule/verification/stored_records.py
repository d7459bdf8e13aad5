"""Stored results and certificates as records, for comparing rule sets on them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from metrule.archives.files import File, Source, files_of
from metrule.base.faults import MetruleError
from metrule.base.format_versions import format_fault
from metrule.base.tree import Mapping
from metrule.comparison.changes import Restated
from metrule.evaluation.stored import FORMAT
from metrule.records.context import Context
from metrule.records.files import Found
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import RuleSet
from metrule.verification.stored_files import JSON_ENDINGS, files_ending, results_at, results_in_content
from metrule.verification.today import judged, restatements


class StoredFile(File):
    def entries(self) -> Iterator[Found]:
        return results_at(Path(self.name)) if self.content is None else results_in_content(self.content, self.name)

    def holds_results(self) -> bool:
        first = next((each for each in self.entries() if not isinstance(each, MetruleError)), None)
        return isinstance(first, Mapping) and _is_result(first)

    def trees(self, context: Context) -> Iterator[Found]:
        for each in self.entries():
            if not (isinstance(each, Mapping) and _is_result(each)):
                yield each
            elif unknown := format_fault(each, FORMAT):
                yield MetruleError(unknown)
            else:
                yield replace(each.mapping("record"), place=each.place)


def _is_result(entry: Mapping) -> bool:
    return bool(entry.text("verdict") and entry.mapping("record").entries)


def records_and_results(sources: Iterable[Source]) -> list[File]:
    files: list[File] = []
    for source in sources:
        found = files_of([source])
        if not isinstance(source, tuple) and os.path.isdir(source):  # noqa: PTH112 - pathlib raises for a long name
            papers = [StoredFile(str(path), 0) for path in files_ending(Path(source), ".pdf")]
            # A folder may hold scans beside its records. But among certificates, one that cannot be read is a fault.
            if any(each.holds_results() for each in papers):
                found = [*(each for each in found if Path(each.name) != Path(source)), *papers]
        files += map(_by_content, found)
    return files


def _by_content(file: File) -> File:
    stored, ending = StoredFile(file.name, file.size, file.content), Path(file.name).suffix.lower()
    return stored if ending == ".pdf" or (ending in JSON_ENDINGS and stored.holds_results()) else file


def restated(files: Iterable[File], old: RuleSet, new: RuleSet, catalogue: Catalogue) -> Iterator[Restated]:
    """The stored results that keep their verdict but would now state something else."""
    context = Context(catalogue)
    for tree in (tree for file in files if isinstance(file, StoredFile) for tree in file.trees(context)):
        if isinstance(tree, Mapping) and tree.text("rules").partition("@")[0] in (old.family, new.family):
            before, after = (judged(tree, rules, catalogue)[0] for rules in (old, new))
            if before and after and before.verdict == after.verdict and (found := tuple(restatements(before, after))):
                yield Restated(before.id, str(replace(tree.place, column=0)), found)
