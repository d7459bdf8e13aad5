"""Find rule sets: by id among the built-in, the installed and those on the search path, or by a folder or a pack."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from metrule.base.faults import NOWHERE, Place, RulesError, fault, shortened, suggestion
from metrule.base.resources import data_folder
from metrule.base.wording import joined, say
from metrule.rulesets.fingerprints import fingerprints
from metrule.rulesets.history import Release, releases
from metrule.rulesets.listings import BUILT_IN, INSTALLED, ON_PATH, listing, listings_in, packs_folder
from metrule.rulesets.listings import Listing as Listing
from metrule.rulesets.loader import load_folder
from metrule.rulesets.model import RuleSet
from metrule.rulesets.refs import Ref
from metrule.rulesets.rule_files import HEADER

# A folder as it stands, or the kept copy of a released revision.
Home = Path | Release


def search_path_from_environment() -> list[str]:
    return [part for part in os.environ.get("METRULE_PATH", "").split(os.pathsep) if part]


def folder_of(home: Home) -> Path:
    return home.folder if isinstance(home, Release) else home


class Catalogue:
    """The rule sets within reach, each loaded once.

    The search path defaults to METRULE_PATH. Without `allow_paths`, only ids are taken.
    """

    def __init__(self, search_path: Iterable[str | os.PathLike[str]] | None = None, allow_paths: bool = True) -> None:
        extra = search_path_from_environment() if search_path is None else search_path
        self.roots = [data_folder("rules"), *map(Path, extra)]
        self.allow_paths = allow_paths
        self.refresh()

    def refresh(self) -> None:
        """Forgets what was found and loaded, so that edits and newly installed packs are seen."""
        self._loaded: dict[tuple[Home, bool, bool], RuleSet | RulesError] = {}
        self._revisions: dict[tuple[Path, ...], dict[int, Home]] = {}
        self._ties: dict[tuple[Path, ...], bool] = {}
        self._packs: dict[Path, Path] = {}
        vars(self).pop("listings", None)

    @cached_property
    def listings(self) -> list[Listing]:
        """By id and revision; among equals, in the order of precedence."""
        origins = [(self.roots[0], BUILT_IN), *((root, ON_PATH) for root in self.roots[1:])]
        found: dict[Path, Listing] = {}
        for root, origin in (*origins, (packs_folder(), INSTALLED)):
            for each in listings_in(root, origin):
                found.setdefault(each.folder.resolve(), each)
        return sorted(found.values(), key=lambda each: (each.id, each.revision))

    def load(
        self, ref: str, on: datetime.date | None = None, place: Place = NOWHERE, beside: Path | None = None
    ) -> RuleSet:
        """`on` picks the edition for a bare id. A relative path is tried in the folder `beside` first."""
        named = Ref.of(ref)
        return self.load_home(self._home(named, on, place, beside), named.printed, named.revision is not None)

    def locate(self, ref: str, on: datetime.date | None, place: Place = NOWHERE, beside: Path | None = None) -> Path:
        return folder_of(self._home(Ref.of(ref), on, place, beside))

    def load_home(self, home: Home, printed: bool = False, pinned: bool = False) -> RuleSet:
        if (found := self._loaded.get((home, printed, pinned))) is None:
            try:
                rules = home.load(printed) if isinstance(home, Release) else load_folder(home, printed)
                found = replace(rules, pinned=True) if pinned else rules
            except RulesError as error:
                found = self._named_after_packs(error)
            self._loaded[home, printed, pinned] = found
        if isinstance(found, RulesError):
            raise RulesError(*found.faults)
        return found

    def _named_after_packs(self, error: RulesError) -> RulesError:
        for pack, folder in self._packs.items():
            error = error.moved(str(folder), str(pack))
        return error

    def revisions(self, ref: str, on: datetime.date | None = None) -> dict[int, Home]:
        """Where each revision of the set is, oldest first."""
        return self._revisions_of(self._holders(Ref.of(ref).name, on, NOWHERE, None))

    def every_copy(self, rules_id: str, likeliest: int | None = None) -> list[Home]:
        """All that bears this id, as it stands and as it was released; those of one revision first."""
        homes: list[tuple[int, Home]] = []
        for each in (each for each in self.listings if each.id == rules_id):
            with suppress(RulesError):
                homes += self._revisions_of([each]).items()
            homes.append((each.revision, each.folder))
        return list(dict.fromkeys(home for _, home in sorted(homes, key=lambda pair: pair[0] != likeliest)))

    def _home(self, ref: Ref, on: datetime.date | None, place: Place, beside: Path | None) -> Home:
        holders = self._holders(ref.name, on, place, beside)
        if ref.revision is None:
            return holders[0] if isinstance(holders, tuple) else self._newest(holders, ref.name, place)
        if ref.revision not in (known := self._revisions_of(holders)):
            mend = say("source.one-of", names=joined(f"r{number}" for number in known))
            name = shortened(ref.name, 200)
            raise RulesError(fault("revisions.no-such", place, mend=mend, name=name, revision=ref.revision))
        if isinstance(known[ref.revision], Release) or isinstance(holders, tuple):
            return known[ref.revision]
        return self._newest([each for each in holders if each.revision == ref.revision], str(ref), place)

    def _holders(
        self, name: str, on: datetime.date | None, place: Place, beside: Path | None
    ) -> list[Listing] | tuple[Path]:
        """All that is listed under an id, or the one folder of a path."""
        matches = [each for each in self.listings if name in (each.id, each.family)]
        if not matches:
            return (self._folder(name, place, beside),)
        shipped = {each.id for each in matches if each.origin == BUILT_IN}
        matches = [each for each in matches if not (each.origin == INSTALLED and each.id in shipped)]
        chosen = name if name == matches[0].id else self._edition(matches, name, on, place)
        return [each for each in matches if each.id == chosen]

    def _edition(self, matches: list[Listing], name: str, on: datetime.date | None, place: Place) -> str:
        newest = list({each.id: each for each in matches}.values())
        if faults := [found for each in newest for found in each.header_faults]:
            raise RulesError(*faults)
        if not (current := [each for each in newest if on and each.in_force_on(on)]):
            code, editions = "rules.none-in-force" if on else "rules.needs-date", joined(each.id for each in newest)
            raise RulesError(fault(code, place, name=name, date=on, editions=editions))
        latest = max(each.in_force_from for each in current)
        rivals = [each for each in current if each.in_force_from == latest]
        # A pack must not take a shipped set's records by claiming to be its next edition.
        if rivals[0].origin == INSTALLED:
            rivals += [each for each in current if each.origin == BUILT_IN and each not in rivals]
        if len(rivals) > 1:
            mend, folders = suggestion("", [each.id for each in rivals]), joined(str(each.folder) for each in rivals)
            raise RulesError(fault("rules.ambiguous", place, mend=mend, name=name, folders=folders))
        return rivals[0].id

    def _newest(self, holders: list[Listing], name: str, place: Place) -> Path:
        """Of sealed copies of one revision, which differ at most in wording, the first is taken."""
        folders = tuple(each.folder for each in holders if each.revision == holders[-1].revision)
        if len(folders) > 1 and folders not in self._ties:
            copies = list(map(self.load_home, folders))
            meaning = fingerprints(copies[0], whole=True)
            self._ties[folders] = any(x.seal != "sealed" or fingerprints(x, whole=True) != meaning for x in copies)
        if self._ties.get(folders):
            raise RulesError(fault("rules.ambiguous", place, name=name, folders=joined(map(str, folders))))
        return folders[0]

    def _revisions_of(self, holders: list[Listing] | tuple[Path]) -> dict[int, Home]:
        key = holders if isinstance(holders, tuple) else tuple(each.folder for each in holders)
        if key not in self._revisions:
            listed = [listing(holders[0])] if isinstance(holders, tuple) else holders
            # What was released comes before what a folder holds now, and what is shipped before all else.
            homes: dict[int, Home] = {each.revision: each.folder for each in reversed(listed)}
            for each in sorted(listed, key=lambda each: each.origin == BUILT_IN):
                homes |= releases(each.folder, each.id)
            self._revisions[key] = dict(sorted(homes.items()))
        return self._revisions[key]

    def _folder(self, name: str, place: Place, beside: Path | None) -> Path:
        if self.allow_paths and name:
            path = Path(name).parent if Path(name).name == HEADER else Path(name)
            for each in ([beside / path] if beside else []) + [path]:
                if os.path.isfile(each / HEADER):  # noqa: PTH113 - pathlib raises for a name that is too long
                    return each
                if each.suffix.lower() == ".zip" and os.path.isfile(each):  # noqa: PTH113
                    return self._unpacked(each)
        mend = suggestion(name, dict.fromkeys(each.id for each in self.listings))
        # It may be one whose id cannot be read.
        nameless = (found for each in self.listings if not each.edition for found in each.header_faults)
        raise RulesError(*nameless, fault("rules.not-found", place, mend=mend, name=shortened(name, 200)))

    def _unpacked(self, pack: Path) -> Path:
        from metrule.rulesets.packs import unpacked

        if pack not in self._packs:
            self._packs[pack] = unpacked(pack)
        return self._packs[pack]
