"""A rule set's history, and a rule set as one file. Each function imports its machinery only when it is called."""

from __future__ import annotations

import datetime
import os
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from metrule.api.checking import PathLike, load_rules
from metrule.api.comparison import diff
from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault
from metrule.base.text_files import read_bytes, write_whole
from metrule.base.wording import Lang, Text
from metrule.comparison.revision_log import Changes, Revision
from metrule.documents.formats import writer
from metrule.rulesets.catalogue import Catalogue, Listing
from metrule.rulesets.history import Release, changes_file, releases
from metrule.rulesets.model import RuleSet


def rules_log(ref: PathLike, *, changes: bool = True, catalogue: Catalogue | None = None) -> list[Revision]:
    """The revisions up to this one, oldest first, and last whatever is not yet released. Raises RulesError.

    With `changes`, each tells how it differs from the one before. If no release noted that, it takes as long as `diff`.
    """
    catalogue = catalogue or Catalogue()
    last = load_rules(ref, catalogue=catalogue)
    log = []
    for number, home in catalogue.revisions(os.fspath(ref), datetime.date.today()).items():
        if number <= last.revision:
            rules = catalogue.load_home(home, last.printed, pinned=True)
            log.append(Revision(rules, home.date, home.reason) if isinstance(home, Release) else Revision(rules))
    if not log or log[-1].digest != last.digest:
        log.append(Revision(last))
    if changes:
        log[1:] = [replace(new, changes=_changes(old.rules, new, catalogue)) for old, new in pairwise(log)]
    return log


def _changes(old: RuleSet, new: Revision, catalogue: Catalogue) -> Changes:
    kept = Changes.kept(changes_file(Path(new.rules.folder)), old, new.rules) if new.date else None
    return kept or Changes.of(diff(old, new.rules, catalogue=catalogue))


def render_log(log: list[Revision], format: str = "text", *, lang: Lang = "en") -> str:
    """As `text` for a terminal, or as `json`."""
    return str(writer("log", format)(log, lang))


def release_rules(
    ref: PathLike,
    *,
    zh: str = "",
    en: str = "",
    date: datetime.date | None = None,
    again: bool = False,
    catalogue: Catalogue | None = None,
) -> Revision:
    """Make the set as it stands its next revision, for the reason `zh` and `en`, dated today by default.

    It raises `revision` in the header if need be, seals the set, keeps a copy and notes what changed. `again` replaces
    the last revision instead, which is safe only if nobody has been given it. Raises MetruleError.
    """
    from metrule.editing.releasing import release

    catalogue = catalogue or Catalogue()
    folder = catalogue.locate(os.fspath(ref), datetime.date.today())
    made = release(folder, Text(zh.strip(), en.strip()), date, again)
    catalogue.refresh()
    new = Revision(made.load(), made.date, made.reason)
    if earlier := [each for each in releases(folder, new.rules.id).values() if each.revision < made.revision]:
        changes = _changes(old := earlier[-1].load(), new, catalogue)
        changes.keep(changes_file(made.folder), old, new.rules)
        return replace(new, changes=changes)
    return new


def pack_rules(rules: RuleSet | PathLike, to: PathLike | None = None, *, catalogue: Catalogue | None = None) -> bytes:
    """The set with its libraries and history as a zip file; written too if a name is given. Raises MetruleError."""
    from metrule.rulesets.installed import refuse_broken
    from metrule.rulesets.packs import pack_bytes

    if to is not None and Path(to).suffix.lower() != ".zip":
        raise MetruleError(fault("revisions.not-zip", Place(os.fspath(to))))
    loaded = rules if isinstance(rules, RuleSet) else load_rules(rules, catalogue=catalogue)
    refuse_broken(loaded, loaded.folder)
    content = pack_bytes(loaded)
    if to is not None:
        write_whole(Path(to), content)
    return content


def install_rules(pack: PathLike | bytes, *, name: str = "pack.zip", catalogue: Catalogue | None = None) -> Listing:
    """Keep a pack, given by its path or as content with a `name` for faults, for this user. Raises MetruleError."""
    from metrule.rulesets.installed import install

    if not isinstance(pack, bytes):
        name, pack = os.fspath(pack), read_bytes(Path(pack), 2 * limits.PACK_BYTES)
    return install(pack, name, catalogue or Catalogue())


def remove_rules(ref: str, *, catalogue: Catalogue | None = None) -> list[Listing]:
    """Remove the installed revision `ID:r2`, or every installed revision of `ID`. Raises MetruleError."""
    from metrule.rulesets.installed import remove

    return remove(ref, catalogue or Catalogue())
