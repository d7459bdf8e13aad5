"""Compare two rule sets, and render the comparison."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable
from pathlib import Path
from typing import TypeAlias

from metrule.archives.files import Source
from metrule.base.faults import NOWHERE, RulesError, fault, shortened
from metrule.base.wording import Lang
from metrule.comparison.changes import Diff
from metrule.documents.formats import writer
from metrule.records.context import Context
from metrule.records.mapping import MappingRef, load_mapping
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import PRINTED, RuleSet

Ref: TypeAlias = RuleSet | str | os.PathLike[str]
_GIT = "git:"


def diff(
    old: Ref,
    new: Ref,
    *,
    records: Iterable[Source] | str | os.PathLike[str] | None = None,
    method: str | None = None,
    mapping: MappingRef = None,
    catalogue: Catalogue | None = None,
    time_limit: float | None = None,
) -> Diff:
    """What changed from one rule set to the other, and in which direction. Raises MetruleError.

    A side is a rule set, an id, a folder, `git:REV` for the other side's folder at that revision, or `git:REV:FOLDER`.
    `records` are files and folders, or pairs of a name and its content; stored results and certificates count as
    records. Proofs are bounded by counts of steps, so any machine gives the same answers. With a `time_limit`, what is
    not proved in that many seconds is `undecided`.
    """
    from metrule.comparison.compare import changes_between
    from metrule.comparison.impact import impact_of
    from metrule.comparison.matching import Matching
    from metrule.proofs.solver import Prover
    from metrule.verification.stored_records import records_and_results, restated

    catalogue = catalogue or Catalogue()
    matching = Matching(_loaded(old, new, catalogue), _loaded(new, old, catalogue))
    changes = changes_between(matching, Prover() if time_limit is None else Prover(time_limit))
    listed: list[Source] = [records] if isinstance(records, str | os.PathLike) else list(records or ())
    context = Context(catalogue, method=method, mapping=load_mapping(mapping), others=tuple(matching.rules))
    if not listed:
        return Diff(*matching.rules, changes)
    impact = impact_of(matching, files := records_and_results(listed), context)
    impact.restated += restated(files, *matching.rules, catalogue)
    return Diff(*matching.rules, changes, impact)


def render_diff(diff: Diff, format: str = "text", *, lang: Lang = "en") -> str:
    """As `text` for a terminal, `json`, `markdown` for a pull request, or one self-contained `html` page."""
    return str(writer("diff", format)(diff, lang))


def _loaded(ref: Ref, other: Ref, catalogue: Catalogue) -> RuleSet:
    if isinstance(ref, RuleSet):
        return ref
    if not (isinstance(ref, str) and ref.startswith(_GIT) and catalogue.allow_paths):
        return catalogue.load(os.fspath(ref), datetime.date.today())
    from metrule.comparison.git_revisions import load_revision

    revision, _, folder = ref.removeprefix(_GIT).removesuffix(PRINTED).partition(":")
    if not folder and isinstance(other, str) and other.startswith(_GIT):
        folder = other.removeprefix(_GIT).removesuffix(PRINTED).partition(":")[2]
    elif not folder:
        folder = _loaded(other, ref, catalogue).folder
    if not folder:
        raise RulesError(fault("diff.no-folder", NOWHERE, name=shortened(ref)))
    return load_revision(Path(folder), revision, ref.endswith(PRINTED))
