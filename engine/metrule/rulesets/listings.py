"""The rule sets in a folder, as their headers describe them."""

from __future__ import annotations

import datetime
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from metrule.base.faults import Fault, MetruleError, Place
from metrule.base.tree import Mapping, Scalar
from metrule.base.wording import Text
from metrule.rulesets.history import is_kept_copy
from metrule.rulesets.loader import load_folder
from metrule.rulesets.model import RuleSet
from metrule.rulesets.rule_files import HEADER, read_rule_bytes, read_rule_file, wording

BUILT_IN, ON_PATH, INSTALLED = "built-in", "path", "installed"
_NAMING_LINE = re.compile(rb"""(?m)^(id|edition|revision): *["']?([A-Za-z0-9._-]+)""")


@dataclass(frozen=True)
class Listing:
    """What a rule set's header says. `origin` is built-in, path or installed. `seal` and `faults` load the set."""

    family: str
    edition: str
    code: str
    title: Text
    status: str
    in_force_from: str
    in_force_until: str
    methods: tuple[str, ...]
    folder: Path
    revision: int = 1
    origin: str = ON_PATH
    header_faults: tuple[Fault, ...] = field(default=(), repr=False)

    @property
    def id(self) -> str:
        return f"{self.family}@{self.edition}"

    def in_force_on(self, day: datetime.date) -> bool:
        ended = self.in_force_until < day.isoformat() if self.in_force_until else self.status == "withdrawn"
        return self.status != "draft" and self.in_force_from <= day.isoformat() and not ended

    @cached_property
    def _loaded(self) -> RuleSet | MetruleError:
        try:
            return load_folder(self.folder)
        except MetruleError as error:
            return error

    @property
    def faults(self) -> tuple[Fault, ...]:
        """Why it does not load."""
        return self._loaded.faults if isinstance(self._loaded, MetruleError) else ()

    @property
    def seal(self) -> str:
        """Sealed, unsealed or broken. A set that does not load is broken."""
        return self._loaded.seal if isinstance(self._loaded, RuleSet) else "broken"


def listing(folder: Path, origin: str = ON_PATH) -> Listing:
    faults: tuple[Fault, ...] = ()
    try:
        header = read_rule_file(folder / HEADER, folder)
    except MetruleError as error:
        header, faults = _what_is_legible(folder), error.faults
    if not isinstance(header, Mapping):
        header = Mapping({}, header.place)
    family, edition, revision = (header.text(key) for key in ("id", "edition", "revision"))
    if origin == INSTALLED:
        # Its folders name it, so that it can be removed in any state.
        (family, _, edition), revision = folder.parent.name.partition("@"), folder.name[1:]
    in_force = header.mapping("in_force")
    return Listing(
        family or folder.name,
        edition,
        header.text("code"),
        wording(header, "title"),
        header.text("status"),
        in_force.text("from"),
        in_force.text("until"),
        tuple(header.members("methods")),
        folder,
        # One that cannot be read counts as the newest, so that no older revision silently stands in for it.
        int(revision) if re.fullmatch("[0-9]{1,4}", revision) else 9999,
        origin,
        faults,
    )


def _what_is_legible(folder: Path) -> Mapping:
    place, lines = Place(str(folder / HEADER)), []
    with suppress(MetruleError):
        lines = _NAMING_LINE.findall(read_rule_bytes(folder / HEADER, folder))
    return Mapping({key.decode(): Scalar(text.decode(), place) for key, text in lines}, place)


def listings_in(root: Path, origin: str) -> Iterator[Listing]:
    """In the folder and up to two levels below it."""
    if origin == INSTALLED:
        folders = [each for each in root.glob("[!.]*@*/r[0-9]*") if each.is_dir()]
    else:
        folders = [path.parent for depth in range(3) for path in root.glob("[!.]*/" * depth + HEADER)]
    yield from (listing(each, origin) for each in sorted(folders) if each == root or not is_kept_copy(each))


def packs_folder() -> Path:
    """Where the user's installed packs are."""
    if chosen := os.environ.get("METRULE_PACKS"):
        return Path(chosen)
    from platformdirs import user_data_path

    return user_data_path("metrule", appauthor=False) / "packs"
