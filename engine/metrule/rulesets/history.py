"""The released revisions of a rule set: a log, and beside it a whole copy of each, in `r1`, `r2` and so on.

A shipped set's are in the package's `released/ID`; any other set's in `.released/ID` within its folder.
"""

from __future__ import annotations

import datetime
import json
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, RulesError, fault
from metrule.base.format_versions import format_fault
from metrule.base.json_reader import read_json
from metrule.base.resources import data_folder
from metrule.base.text_files import decode, read_bytes
from metrule.base.tree import Mapping, Tree
from metrule.base.wording import Text
from metrule.rulesets.loader import load_folder
from metrule.rulesets.model import RuleSet
from metrule.rulesets.refs import is_id
from metrule.rulesets.rule_files import LOCK, library_file, read_rule_bytes, wording, yaml_files

FORMAT = 1
LOG = "log.json"
OWN_HISTORY = ".released"


@dataclass(frozen=True)
class Release:
    """`folder` holds the kept copy."""

    revision: int
    date: str
    reason: Text
    digest: str
    folder: Path

    def load(self, printed: bool = False) -> RuleSet:
        """Raises RulesError unless the copy is what was released."""
        if not self.folder.is_dir() or (rules := load_folder(self.folder)).digest != self.digest:
            raise RulesError(fault("revisions.not-kept", Place(str(self.folder)), revision=self.revision))
        return load_folder(self.folder, printed) if printed else rules


def changes_file(kept_copy: Path) -> Path:
    """Where a release notes how it differs from the one before."""
    return kept_copy.with_name(f"{kept_copy.name}-changes.json")


def is_within(folder: Path, other: Path) -> bool:
    return Path(os.path.realpath(folder)).is_relative_to(os.path.realpath(other))


def is_kept_copy(folder: Path) -> bool:
    home = Path(os.path.realpath(folder)).parent
    return is_id(home.name) and (home / LOG).is_file()


def history_folder(folder: Path, rules_id: str) -> Path:
    if is_kept_copy(folder):
        return Path(os.path.realpath(folder)).parent
    return (data_folder("released") if is_within(folder, data_folder("rules")) else folder / OWN_HISTORY) / rules_id


def own_releases(folder: Path, rules_id: str) -> dict[int, Release]:
    return _logged(history_folder(folder, rules_id)) if is_id(rules_id) else {}


def releases(folder: Path, rules_id: str) -> dict[int, Release]:
    """Oldest first. A copy of a shipped set has the shipped history too, where its own is silent."""
    shipped = _logged(data_folder("released") / rules_id) if is_id(rules_id) else {}
    return dict(sorted((shipped | own_releases(folder, rules_id)).items()))


def _logged(home: Path) -> dict[int, Release]:
    path = home / LOG
    if not os.path.isfile(path):  # noqa: PTH113 - pathlib raises for a name that is too long
        return {}
    try:
        log = read_json(decode(read_bytes(path, limits.RULE_FILE_BYTES), str(path)), str(path))
    except MetruleError as error:
        raise RulesError(*error.faults) from None
    if not isinstance(log, Mapping) or "revisions" not in log.entries:
        raise RulesError(fault("revisions.bad-log", log.place))
    if unknown := format_fault(log, FORMAT):
        raise RulesError(unknown)
    return {each.revision: each for each in (_release(entry, home) for entry in log.sequence("revisions"))}


def _release(entry: Tree, home: Path) -> Release:
    try:
        if isinstance(entry, Mapping) and entry.text("digest") and 0 <= (number := int(entry.text("revision"))) < 10**4:
            day = datetime.date.fromisoformat(entry.text("date")).isoformat()
            return Release(number, day, wording(entry, "reason"), entry.text("digest"), home / f"r{number}")
    except ValueError:
        pass
    raise RulesError(fault("revisions.bad-log", entry.place))


def log_bytes(released: Iterable[Release]) -> bytes:
    entries = [
        {
            "revision": each.revision,
            "date": each.date,
            "reason": {"zh": each.reason.zh, "en": each.reason.en},
            "digest": each.digest,
        }
        for each in released
    ]
    return (json.dumps({"format": FORMAT, "revisions": entries}, ensure_ascii=False, indent=1) + "\n").encode()


def whole_copy(rules: RuleSet) -> dict[str, bytes]:
    """The rule files, the seal, the cases and the imported libraries, by their paths in a folder of their own."""
    folder = Path(rules.folder)
    cases = (path for path in sorted((folder / "cases").rglob("*")) if path.is_file())
    names = {path.relative_to(folder): path for path in (*yaml_files(folder), *cases)}
    files = {
        name.as_posix(): read_rule_bytes(path, folder)
        for name, path in names.items()
        if not any(part.startswith((".", "~$")) for part in name.parts)
    }
    if (folder / LOCK).exists():
        files[LOCK] = read_rule_bytes(folder / LOCK, folder, limits.FILE_BYTES)
    for path, within in filter(None, (library_file(each, folder) for each in rules.imports)):
        files[f"formulas/{path.name}"] = read_rule_bytes(path, within)
    return files
