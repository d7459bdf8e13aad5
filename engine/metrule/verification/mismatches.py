"""Where a stored result departs from the recomputed one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from metrule.base.faults import shortened
from metrule.base.tree import from_python, plain
from metrule.evaluation.result import Result
from metrule.rulesets.seals import SEALS
from metrule.version import __version__

_ABSENT = "—"
_WORDING = frozenset({"text", "why", "label", "formula", "lang", "engine", "record"})
# Another version of the engine may write more or less of the working, but never more or less of these.
_ESSENTIAL = frozenset(
    {"id", "method", "verdict", "record_digest", "revision", "status", "values", "value", "unit", "reported"}
    | {"checks", "clause", "level", "outcome", "basis", "deviation", "actual", "limit", "notes"}
)
_BINDING_NOTES = ("draft", "not-in-force", "printed", "deviation")
# These tell of the file that was read, or of the lock, and so do not follow from the record and the rules.
_PASSING_NOTES = ("broken-seal", "sheet")


@dataclass(frozen=True)
class Mismatch:
    path: str
    stored: str
    recomputed: str


def mismatches(stored: dict[str, Any], result: Result) -> Iterator[Mismatch]:
    fresh = result.to_dict()
    comparer = _Comparer(stored.get("engine") == __version__, _ESSENTIAL | set(result.method.groups))
    record = stored["record"]
    yield from comparer.compare(record.get("rules"), fresh["record"]["rules"], "record.rules")
    for side in (stored, fresh):
        if isinstance(checks := side.get("checks"), list):
            side["checks"] = _keyed(checks, "id")
        if isinstance(notes := side.get("notes"), list):
            side["notes"] = _keyed([note for note in notes if _must_recur(note, comparer.same_engine)], "kind", "id")
    yield from (each for each in comparer.compare(stored, fresh, "") if _matters(each))


def _must_recur(note: Any, same_engine: bool) -> bool:
    kind = note.get("kind") if isinstance(note, dict) else None
    return kind not in _PASSING_NOTES if same_engine else kind in _BINDING_NOTES


def _matters(found: Mismatch) -> bool:
    """Rules may be sealed after they were used, but a result must not call sealed what is broken."""
    if found.path == "rules.seal" and found.stored in SEALS:
        return (found.stored, found.recomputed) == ("sealed", "broken")
    return found.path != "rules.digest"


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
