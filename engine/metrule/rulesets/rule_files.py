"""The files of a rule set and of the libraries that it imports, read and validated but not yet compiled."""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from metrule.base import limits
from metrule.base.faults import Fault, MetruleError, Place, RulesError, fault, not_among
from metrule.base.resources import data_folder
from metrule.base.text_files import decode, read_bytes
from metrule.base.tree import Mapping, Scalar, Tree, plain
from metrule.base.wording import Text, in_each_language
from metrule.base.yaml_reader import read_yaml
from metrule.rulesets.model import FORMAT, PRINTED
from metrule.rulesets.validation import validate

HEADER = "ruleset.yaml"
LOCK = "meaning.lock"
BUILT_IN_PART = Path(__file__).with_name("built_in.yaml")


@dataclass(frozen=True)
class Source:
    """`parts` and `libraries` are keyed by file name and by import."""

    folder: Path
    header: Mapping
    parts: dict[str, Mapping] = field(default_factory=dict)
    libraries: dict[str, Mapping] = field(default_factory=dict)

    def digest(self, printed: bool) -> str:
        """Of the content as parsed, so comments, layout, line ends and examples do not count."""
        parts = {name: _without_examples(plain(part)) for name, part in self.parts.items()}
        libraries = {name: _without_examples(plain(library)) for name, library in self.libraries.items()}
        content = json.dumps([plain(self.header), parts, libraries, PRINTED if printed else ""], separators=(",", ":"))
        return "sha256:" + hashlib.sha256(content.encode()).hexdigest()


def _without_examples(part: dict[str, Any]) -> dict[str, Any]:
    sections = (
        "groups",
        "inputs",
        "constraints",
        "tables",
        "functions",
        "values",
        "checks",
        "doubts",
        "notes",
        "ledger",
    )
    for section in sections:
        for item in part.get(section, {}).values():
            item.pop("examples", None)
            item.pop("explained", None)
    return part


def yaml_files(folder: Path) -> list[Path]:
    found = (path for path in folder.glob("*") if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != ".")
    return sorted((path for path in found if path.is_file()), key=lambda path: path.name)


def read_rule_bytes(path: Path, within: Path, limit: int = limits.RULE_FILE_BYTES) -> bytes:
    if not path.resolve().is_relative_to(within.resolve()):
        raise RulesError(fault("rules.outside", Place(str(path))))
    return read_bytes(path, limit)


def read_rule_file(path: Path, within: Path) -> Tree:
    name = str(path)
    return read_yaml(decode(read_rule_bytes(path, within), name), name) or Mapping({}, Place(name, 1))


def _validated(path: Path, within: Path, kind: str, faults: list[Fault]) -> Mapping:
    nothing = Mapping({}, Place(str(path), 1))
    try:
        tree = read_rule_file(path, within)
    except MetruleError as error:
        faults += error.faults
        return nothing
    version = tree.text("format") if isinstance(tree, Mapping) else ""
    if version.isascii() and version.isdigit() and version != str(FORMAT):
        found = [fault("source.newer-format", tree.place, found=version[:20], known=FORMAT)]
    else:
        found = validate(tree, kind)
    faults += found
    return tree if isinstance(tree, Mapping) and not found else nothing


def read_source(folder: Path) -> Source:
    faults: list[Fault] = []
    source = Source(folder, _validated(folder / HEADER, folder, "ruleset", faults))
    for path in yaml_files(folder):
        if path.name != HEADER:
            source.parts[path.name] = _validated(path, folder, "part", faults)
    for entry in source.header.sequence("imports"):
        assert isinstance(entry, Scalar)
        source.libraries[entry.text] = _library(entry, folder, faults)
    if faults:
        raise RulesError(*faults)
    return source


def library_file(imported: str, folder: Path) -> tuple[Path, Path] | None:
    """The file of a library, the set's own before a shipped one, and the folder that it must stay within."""
    for home, within in ((folder / "formulas", folder), (data_folder("formulas"), data_folder("formulas"))):
        # An older version that rule sets still import is kept as NAME@VERSION.yaml.
        for path in (home / f"{imported}.yaml", home / f"{imported.partition('@')[0]}.yaml"):
            if path.is_file():
                return path, within
    return None


def _library(entry: Scalar, folder: Path, faults: list[Fault]) -> Mapping:
    name, _, version = entry.text.partition("@")
    if found := library_file(entry.text, folder):
        library = _validated(*found, "library", faults)
        if library.entries and library.text("version") != version:
            faults.append(fault("rules.library-version", entry.place, name=name, found=library.text("version")))
        return library
    names = [path.stem for home in (folder / "formulas", data_folder("formulas")) for path in yaml_files(home)]
    faults.append(not_among("rules.no-library", entry.place, name, names))
    return Mapping({}, entry.place)


def wording(holder: Mapping, key: str) -> Text:
    return in_each_language(lambda lang: holder.mapping(key).text(lang).strip())
