"""The lab profile: what a lab prints on every document of its own."""

from __future__ import annotations

import base64
import os
from collections import abc
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from metrule.base import limits
from metrule.base.faults import Fault, MetruleError, Place, fault, shortened, suggestion
from metrule.base.text_files import decode, read_bytes, within_size
from metrule.base.tree import Mapping, Scalar, Tree, from_python, kept_faults
from metrule.base.wording import LANGUAGES, Text, in_each_language, same
from metrule.base.yaml_reader import read_yaml

_CREDENTIALS = ("authorisation", "accreditation")
_CONTACTS = ("address", "postcode", "phone", "email", "website")
_PATHS = ("logo", "templates", "fonts")
_KEYS = ("name", *_CREDENTIALS, *_CONTACTS, "statements", *_PATHS)


@dataclass(frozen=True)
class Lab:
    """`credentials` and `contacts` pair a key of the profile with its text. `templates` and `fonts` are folders."""

    name: Text = field(default_factory=Text)
    credentials: tuple[tuple[str, Text], ...] = ()
    contacts: tuple[tuple[str, Text], ...] = ()
    statements: tuple[Text, ...] = ()
    logo: bytes = field(default=b"", repr=False)
    templates: str = ""
    fonts: str = ""

    @property
    def logo_type(self) -> str:
        if self.logo.startswith((b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")):
            return "image/png" if self.logo[1:4] == b"PNG" else "image/jpeg"
        is_svg = self.logo.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"<") and b"<svg" in self.logo[:4096]
        return "image/svg+xml" if is_svg else ""

    @property
    def logo_uri(self) -> str:
        return f"data:{self.logo_type};base64,{base64.b64encode(self.logo).decode()}"


def load_lab(source: str | os.PathLike[str] | bytes | abc.Mapping[str, Any], *, logo: bytes = b"") -> Lab:
    """A lab profile from its path, from the bytes of its YAML, or from a mapping. Raises MetruleError.

    Only a profile that is read from a path may name other files. `logo` is the picture itself, and wins.
    """
    if isinstance(source, abc.Mapping):
        return _Reader(None).lab(from_python(source), logo)
    path = None if isinstance(source, bytes) else Path(source)
    name = str(path or "lab.yaml")
    content = within_size(source, name) if isinstance(source, bytes) else read_bytes(Path(source))
    tree = read_yaml(decode(content, name), name) or Scalar("", Place(name))
    return _Reader(path and path.parent).lab(tree, logo)


class _Reader:
    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        self.faults: list[Fault] = []

    def lab(self, tree: Tree, logo: bytes) -> Lab:
        if not isinstance(tree, Mapping):
            raise MetruleError(fault("document.lab-shape", tree.place))
        self.faults += kept_faults(tree)
        for key in (key for key in tree.entries if key not in _KEYS):
            mend = suggestion(key, _KEYS)
            self.faults.append(fault("document.lab-key", tree.place_of(key), path=shortened(key), mend=mend))
        texts = {key: self.text(tree.entries.get(key), key) for key in ("name", *_CREDENTIALS, *_CONTACTS)}
        if not texts["name"] and not self.faults:
            self.faults.append(fault("document.lab-name", tree.place))
        picture = None if logo else self.path(tree, "logo")
        lab = Lab(
            name=texts["name"],
            credentials=tuple((key, texts[key]) for key in _CREDENTIALS if texts[key]),
            contacts=tuple((key, texts[key]) for key in _CONTACTS if texts[key]),
            statements=tuple(filter(None, (self.text(each, "statements") for each in tree.sequence("statements")))),
            logo=read_bytes(picture, limits.LOGO_BYTES) if picture else within_size(logo, "logo", limits.LOGO_BYTES),
            templates=self.subfolder(tree, "templates"),
            fonts=self.subfolder(tree, "fonts"),
        )
        if (picture or logo) and not lab.logo_type:
            self.faults.append(fault("document.lab-logo", tree.place_of("logo"), path="logo"))
        if self.faults:
            raise MetruleError(*self.faults)
        return lab

    def text(self, tree: Tree | None, key: str) -> Text:
        if tree is None or isinstance(tree, Scalar):
            return same(tree.text.strip() if tree else "")
        if isinstance(tree, Mapping) and all(k in LANGUAGES and isinstance(v, Scalar) for k, v in tree.entries.items()):
            return in_each_language(lambda lang: tree.text(lang).strip())
        self.faults.append(fault("document.lab-text", tree.place, path=key))
        return Text()

    def path(self, tree: Mapping, key: str) -> Path | None:
        if not (name := self.text(tree.entries.get(key), key)("en")):
            return None
        if self.folder is None:
            self.faults.append(fault("document.lab-path", tree.place_of(key), path=key))
            return None
        return self.folder / name.replace("\\", "/")

    def subfolder(self, tree: Mapping, key: str) -> str:
        if (path := self.path(tree, key)) is None:
            return ""
        if not os.path.isdir(path):  # noqa: PTH112 - pathlib raises for a name that is too long
            self.faults.append(
                fault("document.lab-folder", tree.place_of(key), path=key, name=shortened(str(path), 200))
            )
        return os.path.abspath(path)  # noqa: PTH100
