"""The fingerprints of each revision, kept in the rule set's folder, so that a silent change is caught."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path

from metrule.base import limits
from metrule.base.faults import Fault, MetruleError, Place, fault
from metrule.base.text_files import decode, write_whole
from metrule.base.tree import Mapping
from metrule.base.wording import Text, say
from metrule.rulesets.fingerprints import fingerprints, sealed_items
from metrule.rulesets.model import RuleSet
from metrule.rulesets.rule_files import HEADER, LOCK, read_rule_bytes, read_rule_file

SEALS = ("sealed", "unsealed", "broken")
Lock = dict[str, dict[str, dict[str, str]]]


def _read(folder: Path) -> Lock:
    if not (path := folder / LOCK).exists():
        return {"revisions": {}, "whole": {}}
    try:
        stored = json.loads(decode(read_rule_bytes(path, folder, limits.FILE_BYTES), str(path)))
        lock = {"revisions": stored["revisions"], "whole": stored.get("whole", {})}
        if all(int(number) >= 0 and isinstance(seal, dict) for part in lock.values() for number, seal in part.items()):
            return lock
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, MetruleError):
        pass
    raise MetruleError(fault("lint.bad-lock", Place(str(path), 1, 1)))


def seal_faults(rules: RuleSet) -> Iterator[Fault]:
    """Why the rules are not sealed as they stand."""
    header = read_rule_file(Path(rules.folder) / HEADER, Path(rules.folder))
    place = header.place_of("revision") if isinstance(header, Mapping) else header.place
    try:
        lock, revision = _read(Path(rules.folder)), str(rules.revision)
    except MetruleError as error:
        yield from error.faults
        return
    latest = max(map(int, lock["revisions"]), default=0)
    mend = say("lint.raise-revision", file=HEADER, next=max(latest, rules.revision) + 1)
    if revision not in lock["revisions"]:
        code, mend = ("lint.old-revision", mend) if rules.revision < latest else ("lint.not-sealed", Text())
        yield fault(code, place, mend=mend, revision=revision, latest=latest)
        return
    sealed = lock["revisions"][revision] | lock["whole"].get(revision, {})
    now, items = fingerprints(rules, revision in lock["whole"]), sealed_items(rules)
    for key in (key for key in now | sealed if now.get(key) != sealed.get(key)):
        code = "lint.removed" if key not in now else "lint.changed" if key in sealed else "lint.added"
        at = items[key].place if key in items else place
        yield fault(code, at, path=key.rpartition(" ")[2], mend=mend, revision=revision)


def seal_state(rules: RuleSet) -> str:
    """A damaged lock is a broken seal: it cannot show that nothing changed."""
    first = next(seal_faults(rules), None)
    return "sealed" if first is None else "unsealed" if first.code == "lint.not-sealed" else "broken"


def broken_seal_warning(rules: RuleSet) -> Text:
    return say("revisions.note-broken", rules=rules.id, revision=rules.revision)


def last_sealed(folder: Path) -> int:
    return max(map(int, _read(folder)["revisions"]), default=0)


def seal(rules: RuleSet, again: bool = False) -> bool:
    """Records the meaning of a revision that has none yet, or with `again` of any. False if nothing was written."""
    folder, revision = Path(rules.folder), str(rules.revision)
    try:
        lock, first = _read(folder), fingerprints(rules)
    except MetruleError:
        # A damaged file is a finding, and is left for its owner to restore.
        return False
    whole = {key: mark for key, mark in fingerprints(rules, whole=True).items() if mark != first.get(key)}
    sealed = {"revisions": lock["revisions"] | {revision: first}, "whole": lock["whole"] | {revision: whole}}
    completes = lock["revisions"].get(revision) == first and revision not in lock["whole"]
    if sealed == lock or not (again or completes or all(rules.revision > int(each) for each in lock["revisions"])):
        return False
    content = {"format": 1, "written_by": "metrule lint --seal", **sealed}
    write_whole(folder / LOCK, json.dumps(content, indent=1, ensure_ascii=False) + "\n")
    return True
