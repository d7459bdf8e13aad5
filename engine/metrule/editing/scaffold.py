"""The files of a new rule set: a working skeleton, or the next edition of an existing set."""

from __future__ import annotations

import json
import re
from pathlib import Path

import yaml

from metrule.base.faults import NOWHERE, MetruleError, Place, fault, shortened
from metrule.base.resources import data_folder
from metrule.base.text_files import decode, write_whole
from metrule.base.wording import Lang, TextLoader, say
from metrule.editing.schemas import rule_file_schema
from metrule.rulesets.model import RuleSet
from metrule.rulesets.refs import ID
from metrule.rulesets.rule_files import HEADER, LOCK, read_rule_bytes

SCHEMA = "rules.schema.json"


def new_files(family: str, edition: str, basis: RuleSet | None, lang: Lang) -> dict[str, bytes]:
    """Keyed by path within the new folder. The new set is a draft at revision 1, with no seal."""
    for text in (family, edition):
        if not ID.fullmatch(text):
            form, mend = say("rules.form-id"), say("lint.give-id")
            raise MetruleError(fault("rules.wrong-form", NOWHERE, mend=mend, text=shortened(text), form=form))
    if basis and (family, edition) == (basis.family, basis.edition):
        raise MetruleError(fault("lint.same-edition", NOWHERE, name=basis.id))
    folder = Path(basis.folder) if basis else data_folder("templates") / "skeleton"
    paths = {path.relative_to(folder): path for path in sorted(folder.rglob("*")) if path.is_file()}
    files = {
        name.as_posix(): read_rule_bytes(path, folder)
        for name, path in paths.items()
        if name.name != LOCK and not any(part.startswith(".") for part in name.parts)
    }
    code = (
        basis.code.replace(basis.edition, edition) if basis and basis.edition in basis.code else f"{family} {edition}"
    )
    header = {"id": family, "edition": edition, "code": json.dumps(code, ensure_ascii=False), "status": "draft"}
    header |= {"revision": "1", "in_force": ""}
    if basis:
        header["replaces"] = json.dumps([basis.code], ensure_ascii=False)
    files[HEADER] = with_entries(decode(files[HEADER], HEADER), header).encode()
    for name in [name for name in files if name.startswith("cases/") and name.endswith((".yaml", ".yml"))]:
        files[name] = re.sub(rb"(?m)^rules: [^\r\n]*", f"rules: {family}@{edition}".encode(), files[name])
    return files | {SCHEMA: json.dumps(rule_file_schema(lang), ensure_ascii=False, indent=1).encode() + b"\n"}


def with_entries(text: str, entries: dict[str, str]) -> str:
    """The YAML with these top-level entries set, or dropped if empty. The rest keeps its comments and layout."""
    root, pending = yaml.compose(text, TextLoader), dict(entries)
    assert isinstance(root, yaml.MappingNode), "the header has been validated"
    if root.flow_style:
        data = yaml.load(text, TextLoader) | {key: yaml.load(value, TextLoader) for key, value in entries.items()}
        return yaml.safe_dump({key: value for key, value in data.items() if value}, allow_unicode=True, sort_keys=False)
    lines, indent = re.split(r"\r\n|[\r\n]", text.rstrip()), " " * root.start_mark.column
    for key, value in reversed(root.value):
        if (new := pending.pop(key.value, None)) is not None:
            # A block ends where the next key starts.
            is_block = isinstance(value, yaml.CollectionNode) and not value.flow_style
            last = (
                (value.value[-1][1] if isinstance(value, yaml.MappingNode) else value.value[-1]) if is_block else value
            )
            lines[key.start_mark.line : last.end_mark.line + 1] = [f"{indent}{key.value}: {new}"] if new else []
    return "\n".join([*lines, *(f"{indent}{key}: {new}" for key, new in pending.items() if new), ""])


def write_files(files: dict[str, bytes], folder: Path) -> None:
    """Never over existing work."""
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise MetruleError(fault("lint.folder-in-use", Place(str(folder))))
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            write_whole(folder / name, content)
    except OSError as error:
        raise MetruleError(fault("source.unwritable", Place(str(folder)), cause=error.strerror or error)) from None
