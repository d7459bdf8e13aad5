"""Recompute a stored result from its own record. This is no signature: whoever alters both consistently passes."""

from __future__ import annotations

import math
import os
from collections import abc
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any

from metrule.base.faults import (
    Fault,
    MetruleError,
    Place,
    RecordError,
    RulesError,
    fault,
    printable,
    shortened,
)
from metrule.base.format_versions import format_fault
from metrule.base.tree import Mapping, Tree, from_python, kept_faults, plain
from metrule.base.wording import Lang, Text, catalogue, joined, same, say
from metrule.evaluation.remarks import evaluate
from metrule.evaluation.result import Result
from metrule.evaluation.stored import ATTACHMENT, FORMAT
from metrule.records.binding import bind
from metrule.records.files import Found
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.loader import load_folder
from metrule.rulesets.model import PRINTED, RuleSet
from metrule.verification.stored_files import results_at, results_in_content
from metrule.version import __version__

RulesRef = RuleSet | str | os.PathLike[str] | None
_MISMATCHES_QUOTED = 10
_ABSENT = "—"
_WORDING = frozenset({"text", "why", "label", "formula", "lang", "engine", "record"})
# Another version of the engine may write more or less of the working, but never more or less of these.
_ESSENTIAL = frozenset(
    {"id", "method", "verdict", "record_digest", "revision", "status", "values", "value", "unit", "reported"}
    | {"checks", "clause", "level", "outcome", "basis", "deviation", "actual", "limit", "notes"}
)
_BINDING_NOTES = ("draft", "not-in-force", "printed", "deviation")


@dataclass(frozen=True)
class Mismatch:
    path: str
    stored: str
    recomputed: str


@dataclass(frozen=True)
class Verification:
    """`status` is holds, does-not-follow or rules-changed.

    `result` is the recomputed one. It is None if the rules refuse the stored record, and `faults` then say why.
    """

    status: str
    id: str
    place: Place
    stored_digest: str
    stored_verdict: str
    digest: str
    result: Result | None
    mismatches: tuple[Mismatch, ...] = ()
    faults: tuple[Fault, ...] = ()

    @property
    def ok(self) -> bool:
        return self.status == "holds"

    @property
    def verdict(self) -> str | None:
        return self.result.verdict if self.result else None

    def describe(self, lang: Lang = "en") -> str:
        lines: list[Text] = []
        if self.status == "rules-changed":
            lines += [
                say("report.then", digest=self.stored_digest, verdict=_verdict(self.stored_verdict)),
                say("report.now", digest=self.digest, verdict=_verdict(self.verdict or _ABSENT)),
                say("report.mend-rules"),
            ]
        lines += [same(each.describe(lang)) for each in self.faults]
        lines += [say("report.mismatch", **vars(each)) for each in self.mismatches[:_MISMATCHES_QUOTED]]
        if len(self.mismatches) > _MISMATCHES_QUOTED:
            lines.append(say("result.more", count=len(self.mismatches) - _MISMATCHES_QUOTED))
        if self.place.file.endswith(f"#{ATTACHMENT}"):
            lines.append(say("report.attachment-only"))
        finding = say(f"report.{self.status}", verdict=_verdict(self.stored_verdict))(lang)
        heading = ": ".join(filter(None, (self.place.file, shortened(self.id), finding)))
        return "\n  ".join(map(printable, [heading, *(line(lang) for line in lines)]))

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        return {
            "id": self.id,
            "file": self.place.file,
            "status": self.status,
            "stored": {"digest": self.stored_digest, "verdict": self.stored_verdict},
            "recomputed": {"digest": self.digest, "verdict": self.verdict},
            "mismatches": [vars(each) for each in self.mismatches],
            "faults": [each.to_dict(lang) for each in self.faults],
        }


def _verdict(word: str) -> Text:
    return catalogue("result").get(f"verdict-{word}") or same(shortened(word))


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
    rules = _rules(named, chosen, catalogue)
    result, mismatches, faults = None, tuple[Mismatch, ...](), tuple[Fault, ...]()
    try:
        result = evaluate(bind(record, catalogue, rules))
        mismatches = tuple(_mismatches(plain(stored), result))
    except RecordError as error:
        faults = error.faults
    digest = named.text("digest")
    status = "rules-changed" if digest != rules.digest else "does-not-follow" if mismatches or faults else "holds"
    verdict = stored.text("verdict")
    return Verification(
        status, stored.text("id"), tree.place, digest, verdict, rules.digest, result, mismatches, faults
    )


def _rules(named: Mapping, chosen: RulesRef, catalogue: Catalogue) -> RuleSet:
    """Of the rule sets within reach that bear the stored id, the one with the stored digest if there is one."""
    if isinstance(chosen, RuleSet):
        return chosen
    ref = named.text("id")
    suffix = PRINTED if ref.endswith(PRINTED) else ""
    if chosen:
        return catalogue.load(os.fspath(chosen) if os.fspath(chosen).endswith(PRINTED) else os.fspath(chosen) + suffix)
    folders = [each.folder for each in catalogue.listings if each.id == ref.removesuffix(PRINTED)]
    if not folders:
        raise RulesError(fault("rules.not-found", named.place, mend=say("report.mend-rules"), name=shortened(ref, 200)))
    candidates = [load_folder(folder, bool(suffix)) for folder in folders]
    return next((each for each in candidates if each.digest == named.text("digest")), candidates[0])


def _mismatches(stored: dict[str, Any], result: Result) -> Iterator[Mismatch]:
    fresh = result.to_dict()
    comparer = _Comparer(stored.get("engine") == __version__, _ESSENTIAL | set(result.method.groups))
    record = stored["record"]
    yield from comparer.compare(record.get("rules"), fresh["record"]["rules"], "record.rules")
    for side in (stored, fresh):
        if isinstance(checks := side.get("checks"), list):
            side["checks"] = _keyed(checks, "id")
        if isinstance(notes := side.get("notes"), list):
            binding = [
                n for n in notes if comparer.same_engine or (isinstance(n, dict) and n.get("kind") in _BINDING_NOTES)
            ]
            side["notes"] = _keyed(binding, "kind", "id")
    yield from (each for each in comparer.compare(stored, fresh, "") if each.path != "rules.digest")


def _keyed(entries: list[Any], *keys: str) -> dict[str, Any]:
    """By name, so that one missing entry does not put all the later ones out of step."""
    keyed: dict[str, Any] = {}
    for entry in entries:
        name = ":".join(str(entry[key]) for key in keys if key in entry) if isinstance(entry, dict) else ""
        keyed[f"{name}#{len(keyed)}" if name in keyed else name] = entry
    return keyed


@dataclass(frozen=True)
class _Comparer:
    """The stored side is text throughout, as it was read."""

    same_engine: bool
    essential: frozenset[str]

    def compare(self, stored: Any, fresh: Any, path: str, by_name: bool = False) -> Iterator[Mismatch]:
        """`by_name` says that the keys are the rule set's names, and not the format's."""
        if isinstance(stored, dict) and isinstance(fresh, dict):
            for key in dict.fromkeys([*fresh, *stored]):
                below = f"{path}.{key}".removeprefix(".")
                if not by_name and key in _WORDING:
                    continue
                if key in stored and key in fresh:
                    names = not by_name and key in ("values", "inputs", "checks", "notes")
                    yield from self.compare(stored[key], fresh[key], below, names)
                # A lab may file keys of its own at the top.
                elif by_name or key in self.essential or (self.same_engine and (path or key in fresh)):
                    yield Mismatch(below, _quoted(stored.get(key)), _quoted(fresh.get(key)))
        elif isinstance(stored, list) and isinstance(fresh, list):
            for index, (one, other) in enumerate(zip_longest(stored, fresh, fillvalue=_ABSENT)):
                yield from self.compare(one, other, f"{path}.{index}")
        elif not _is_same(stored, fresh):
            yield Mismatch(path, _quoted(stored), _quoted(fresh))


def _is_same(stored: Any, fresh: Any) -> bool:
    if not isinstance(stored, str) or isinstance(fresh, dict | list):
        return False
    if type(fresh) not in (int, float):
        return bool(stored == plain(from_python(fresh)))
    try:
        # Programs that pass JSON on may keep only fifteen digits.
        return math.isclose(float(stored), fresh, rel_tol=1e-14)
    except ValueError:
        return False


def _quoted(entry: Any) -> str:
    if isinstance(entry, dict):
        entry = entry.get("outcome") or entry.get("reported") or entry.get("kind") or "{…}"
    return _ABSENT if entry in (None, "") else shortened(str(entry), 80)
