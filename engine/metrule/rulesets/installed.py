"""The packs that a user has installed: each revision unpacked in a folder of its own, `ID/r2`."""

from __future__ import annotations

import os
import shutil
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from metrule.base.faults import NOWHERE, MetruleError, Place, RulesError, fault, shortened, suggestion
from metrule.base.text_files import write_folder
from metrule.base.wording import say
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.history import is_kept_copy, is_within, own_releases
from metrule.rulesets.listings import BUILT_IN, INSTALLED, Listing, listing, packs_folder
from metrule.rulesets.loader import load_folder
from metrule.rulesets.model import RuleSet
from metrule.rulesets.packs import UNPACKED, pack_files
from metrule.rulesets.refs import Ref
from metrule.rulesets.seals import seal_faults


def refuse_broken(rules: RuleSet, name: str) -> None:
    if rules.seal == "broken":
        raise RulesError(fault("revisions.broken-pack", Place(name)), *seal_faults(load_folder(Path(rules.folder))))


def refuse_frozen(folder: Path) -> None:
    """Only an editor's own folder may be written to."""
    if is_kept_copy(folder) or is_within(folder, packs_folder()) or folder.name.startswith(UNPACKED):
        raise RulesError(fault("revisions.frozen", NOWHERE))


def install(content: bytes, name: str, catalogue: Catalogue) -> Listing:
    """Nothing is kept unless the set and each revision in its history load. Installing a pack again does no harm."""
    files = pack_files(content, name)
    with TemporaryDirectory() as scratch:
        trial = Path(scratch, "pack")
        try:
            write_folder(trial, files)
            rules = load_folder(trial)
            _refuse_shipped(rules, name, catalogue)
            refuse_broken(rules, name)
            released = own_releases(trial, rules.id).values()
            digests = {each.revision: each.load().digest for each in released}
        except MetruleError as error:
            raise RulesError(*error.faults).moved(str(trial), name) from None
    catalogue.refresh()
    for other in (each for each in catalogue.listings if each.origin == INSTALLED):
        if other.id.casefold() == rules.id.casefold():
            _refuse_clash(other, rules, digests, name)
    folder = packs_folder() / rules.id / f"r{rules.revision}"
    write_folder(folder, files)
    catalogue.refresh()
    return listing(folder, INSTALLED)


def _refuse_shipped(rules: RuleSet, name: str, catalogue: Catalogue) -> None:
    if any(each.origin == BUILT_IN and each.id.casefold() == rules.id.casefold() for each in catalogue.listings):
        raise RulesError(fault("revisions.shipped", Place(name), mend=say("revisions.mend-shipped"), name=rules.id))


def _refuse_clash(other: Listing, rules: RuleSet, digests: dict[int, str], name: str) -> None:
    """A revision's number must stand for one digest, or results that name the other could no longer be verified."""
    if other.faults:
        return
    theirs = {number: each.digest for number, each in own_releases(other.folder, other.id).items()}
    theirs.setdefault(other.revision, standing := load_folder(other.folder).digest)
    ours = {rules.revision: rules.digest} | digests
    clashing = [number for number in ours if ours[number] != theirs.get(number, ours[number])]
    if clashing or other.id != rules.id or (other.revision == rules.revision and standing != rules.digest):
        mend = say("revisions.mend-remove", name=f"{other.id}:r{other.revision}")
        revision = clashing[0] if clashing else other.revision
        raise RulesError(fault("revisions.clash", Place(name), mend=mend, name=other.id, revision=revision))


def remove(ref: str, catalogue: Catalogue) -> list[Listing]:
    """One revision if it is named, else all that are installed under the id."""
    catalogue.refresh()
    name, revision, _ = Ref.of(ref)
    installed = [each for each in catalogue.listings if each.origin == INSTALLED]
    chosen = [each for each in installed if name in (each.id, each.family) and revision in (None, each.revision)]
    if len({each.id for each in chosen}) != 1:
        mend = suggestion("", [f"{each.id}:r{each.revision}" for each in chosen or installed])
        code = "revisions.several-editions" if chosen else "revisions.not-installed"
        raise RulesError(fault(code, NOWHERE, mend=mend, name=shortened(ref, 200)))
    for each in chosen:
        # Renamed first, so that a set is never left with some of its files.
        doomed = each.folder.with_name(f".{os.urandom(8).hex()}")
        try:
            each.folder.rename(doomed)
        except OSError as error:
            raise MetruleError(fault("source.unwritable", Place(str(each.folder)), cause=error.strerror)) from None
        shutil.rmtree(doomed, ignore_errors=True)
        with suppress(OSError):
            each.folder.parent.rmdir()
    catalogue.refresh()
    return chosen
