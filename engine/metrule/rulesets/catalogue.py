"""Find rule sets: by id among the built-in ones and on the search path, or by the path of a folder."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from metrule.base.faults import NOWHERE, MetruleError, Place, RulesError, fault, shortened, suggestion
from metrule.base.resources import data_folder
from metrule.base.tree import Mapping
from metrule.base.wording import Text, joined
from metrule.rulesets.loader import load_folder
from metrule.rulesets.model import PRINTED, RuleSet
from metrule.rulesets.rule_files import HEADER, read_rule_file, wording


def search_path_from_environment() -> list[str]:
    return [part for part in os.environ.get("METRULE_PATH", "").split(os.pathsep) if part]


@dataclass(frozen=True)
class Listing:
    """What a rule set's header says, read without compiling the set."""

    family: str
    edition: str
    code: str
    title: Text
    status: str
    in_force_from: str
    in_force_until: str
    methods: tuple[str, ...]
    folder: Path

    @property
    def id(self) -> str:
        return f"{self.family}@{self.edition}"

    def in_force_on(self, day: datetime.date) -> bool:
        ended = self.in_force_until < day.isoformat() if self.in_force_until else self.status == "withdrawn"
        return self.status != "draft" and self.in_force_from <= day.isoformat() and not ended


def _listing(folder: Path) -> Listing:
    try:
        header = read_rule_file(folder / HEADER, folder)
    except MetruleError as error:
        raise RulesError(*error.faults) from None
    if not isinstance(header, Mapping):
        header = Mapping({}, header.place)
    in_force = header.mapping("in_force")
    return Listing(
        header.text("id"),
        header.text("edition"),
        header.text("code"),
        wording(header, "title"),
        header.text("status"),
        in_force.text("from"),
        in_force.text("until"),
        tuple(header.members("methods")),
        folder,
    )


class Catalogue:
    """The rule sets within reach, each loaded once.

    The search path defaults to METRULE_PATH. Without `allow_paths`, only ids are taken.
    """

    def __init__(self, search_path: Iterable[str | os.PathLike[str]] | None = None, allow_paths: bool = True) -> None:
        extra = search_path_from_environment() if search_path is None else search_path
        self.roots = [data_folder("rules"), *map(Path, extra)]
        self.allow_paths = allow_paths
        self._loaded: dict[tuple[Path, bool], RuleSet | RulesError] = {}

    @cached_property
    def listings(self) -> list[Listing]:
        headers = (path for root in self.roots for depth in range(3) for path in root.glob("*/" * depth + HEADER))
        folders = {path.parent.resolve(): path.parent for path in headers}
        return sorted(map(_listing, folders.values()), key=lambda each: (each.id, str(each.folder)))

    def load(
        self, ref: str, on: datetime.date | None = None, place: Place = NOWHERE, beside: Path | None = None
    ) -> RuleSet:
        """`on` picks the edition for a bare id. A relative path is tried in the folder `beside` first."""
        key = self.locate(ref.removesuffix(PRINTED), on, place, beside), ref.endswith(PRINTED)
        if key not in self._loaded:
            try:
                self._loaded[key] = load_folder(*key)
            except RulesError as error:
                self._loaded[key] = error
        found = self._loaded[key]
        if isinstance(found, RulesError):
            raise RulesError(*found.faults)
        return found

    def locate(self, ref: str, on: datetime.date | None, place: Place = NOWHERE, beside: Path | None = None) -> Path:
        matches = [each for each in self.listings if ref in (each.id, each.family)]
        if not matches:
            return self._folder(ref, place, beside)
        if ref != matches[0].id:
            current = [each for each in matches if on and each.in_force_on(on)]
            if not current:
                code, editions = "rules.none-in-force" if on else "rules.needs-date", joined(m.id for m in matches)
                raise RulesError(fault(code, place, name=ref, date=on, editions=editions))
            latest = max(each.in_force_from for each in current)
            matches = [each for each in current if each.in_force_from == latest]
        if len(matches) > 1:
            raise RulesError(fault("rules.ambiguous", place, name=ref, folders=joined(str(m.folder) for m in matches)))
        return matches[0].folder

    def _folder(self, ref: str, place: Place, beside: Path | None) -> Path:
        if self.allow_paths and ref:
            path = Path(ref).parent if Path(ref).name == HEADER else Path(ref)
            for folder in ([beside / path] if beside else []) + [path]:
                if os.path.isfile(folder / HEADER):  # noqa: PTH113 - pathlib raises for a name that is too long
                    return folder
        mend = suggestion(ref, [each.id for each in self.listings])
        raise RulesError(fault("rules.not-found", place, mend=mend, name=shortened(ref, 200)))
