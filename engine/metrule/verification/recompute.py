"""Recompute a stored result from its own record. This is no signature: whoever alters both consistently passes."""

from __future__ import annotations

import datetime
import os
import re
from collections import abc
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from metrule.base.faults import MetruleError, Place, RulesError, fault, shortened
from metrule.base.format_versions import format_fault
from metrule.base.tree import Mapping, Tree, from_python, kept_faults, plain
from metrule.base.wording import joined, say
from metrule.evaluation.stored import FORMAT
from metrule.records.files import Found
from metrule.rulesets.catalogue import Catalogue, Home
from metrule.rulesets.history import own_releases
from metrule.rulesets.model import RuleSet
from metrule.rulesets.refs import PRINTED, Ref
from metrule.verification.mismatches import mismatches
from metrule.verification.outcome import Verification as Verification
from metrule.verification.stored_files import results_at, results_in_content
from metrule.verification.today import Today, judged, under

RulesRef = RuleSet | str | os.PathLike[str] | None


def verify(
    stored: abc.Mapping[str, Any] | bytes | str | os.PathLike[str],
    *,
    rules: RulesRef = None,
    catalogue: Catalogue | None = None,
) -> Verification:
    """Recompute one result: a mapping, the bytes of its JSON or PDF, or the path of either. Raises MetruleError."""
    if isinstance(stored, abc.Mapping):
        found: Iterable[Found] = [from_python(stored)]
    else:
        found = results_in_content(stored, "result") if isinstance(stored, bytes) else results_at(Path(stored))
    first, *others = islice(_verified(found, rules, catalogue), 2)
    if isinstance(first, MetruleError):
        raise first
    if others:
        raise MetruleError(fault("report.several-results", Place(first.place.file)))
    return first


def verify_content(
    content: bytes, name: str, *, rules: RulesRef = None, catalogue: Catalogue | None = None
) -> Iterator[Verification | MetruleError]:
    """Recompute every result in a file that is in memory. One that cannot be read yields its error."""
    return _verified(results_in_content(content, name), rules, catalogue)


def verify_files(
    paths: Iterable[str | os.PathLike[str]], *, rules: RulesRef = None, catalogue: Catalogue | None = None
) -> Iterator[Verification | MetruleError]:
    """As verify_content, for files and folders."""
    return _verified((found for path in paths for found in results_at(Path(path))), rules, catalogue)


def _verified(
    found: Iterable[Found], rules: RulesRef, catalogue: Catalogue | None
) -> Iterator[Verification | MetruleError]:
    catalogue = catalogue or Catalogue()
    for each in found:
        try:
            yield each if isinstance(each, MetruleError) else _verify(each, rules, catalogue)
        except MetruleError as error:
            yield error


def _verify(tree: Tree, chosen: RulesRef, catalogue: Catalogue) -> Verification:
    stored = tree if isinstance(tree, Mapping) else Mapping({}, tree.place)
    named, record = stored.mapping("rules"), stored.mapping("record")
    present = {"verdict": stored.text("verdict"), "record": record.entries}
    present |= {f"rules.{key}": named.text(key) for key in ("id", "digest")}
    if lacking := [key for key, entry in present.items() if not entry]:
        raise MetruleError(
            fault("report.not-a-result", tree.place, mend=say("report.mend-result"), keys=joined(lacking))
        )
    if unknown := format_fault(stored, FORMAT):
        raise MetruleError(unknown)
    if repeated := kept_faults(stored):
        raise MetruleError(*repeated)
    digest = named.text("digest")
    rules, newest = _rules(named, chosen, catalogue)
    result, faults = judged(record, rules, catalogue)
    found = tuple(mismatches(plain(stored), result)) if result else ()
    status = "rules-changed" if digest != rules.digest else "does-not-follow" if found or faults else "holds"
    today = None
    if result and status != "rules-changed":
        today = newest if isinstance(newest, Today) else under(newest, record, result, catalogue)
    verdict = stored.text("verdict")
    return Verification(
        status, stored.text("id"), tree.place, digest, verdict, rules.digest, result, found, faults, today
    )


def _rules(named: Mapping, chosen: RulesRef, catalogue: Catalogue) -> tuple[RuleSet, RuleSet | Today]:
    """The rules with the stored digest, else today's; and today's, or why there are none.

    Rules that are chosen count as today's, and only they and their own history are searched.
    """
    name, _, printed = Ref.of(named.text("id"))
    revision = int(number) if re.fullmatch("[0-9]{1,4}", number := named.text("revision")) else None
    newest: RuleSet | RulesError
    if chosen:
        newest = chosen if isinstance(chosen, RuleSet) else _chosen(os.fspath(chosen), printed, catalogue)
        if newest.digest == named.text("digest"):
            return newest, newest
        kept = {} if newest.pinned else own_releases(Path(newest.folder), Ref.of(newest.id).name)
        homes: Iterable[Home] = sorted(kept.values(), key=lambda each: each.revision != revision)
    elif homes := catalogue.every_copy(name, revision):
        try:
            newest = catalogue.load(str(Ref(name, None, printed)))
        except RulesError as error:
            newest = error
    else:
        mend = say("report.mend-rules")
        raise RulesError(fault("rules.not-found", named.place, mend=mend, name=shortened(named.text("id"), 200)))
    loaded = list(_until_found(homes, named.text("digest"), printed, catalogue))
    if loaded and loaded[-1].digest == named.text("digest"):
        return loaded[-1], Today(None, None, faults=newest.faults) if isinstance(newest, RulesError) else newest
    if isinstance(newest, RulesError) and not loaded:
        raise newest
    return (loaded[0], loaded[0]) if isinstance(newest, RulesError) else (newest, newest)


def _chosen(ref: str, printed: bool, catalogue: Catalogue) -> RuleSet:
    return catalogue.load(ref + PRINTED * (printed and not Ref.of(ref).printed), datetime.date.today())


def _until_found(homes: Iterable[Home], digest: str, printed: bool, catalogue: Catalogue) -> Iterator[RuleSet]:
    """One copy that does not load must not hide another that does."""
    for home in homes:
        with suppress(RulesError):
            yield (rules := catalogue.load_home(home, printed))
            if rules.digest == digest:
                return
