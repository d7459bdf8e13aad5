"""How a rule set is named: an id or a path, then `:r2` for a revision and `:printed` for the literal readings."""

from __future__ import annotations

import re
from typing import NamedTuple

PRINTED = ":printed"
# Either half of an id.
ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]*")
_REF = re.compile(r"(.*?)(:printed)?(?::[rR]([0-9]{1,4}))?(:printed)?", re.DOTALL)


class Ref(NamedTuple):
    name: str
    revision: int | None = None
    printed: bool = False

    @classmethod
    def of(cls, text: str) -> Ref:
        found = _REF.fullmatch(text)
        assert found, "every part is optional"
        return cls(found[1], int(found[3]) if found[3] else None, bool(found[2] or found[4]))

    def __str__(self) -> str:
        return self.name + ("" if self.revision is None else f":r{self.revision}") + PRINTED * self.printed


def is_id(text: str) -> bool:
    """An id is safe as the name of a folder."""
    family, _, edition = text.partition("@")
    return bool(ID.fullmatch(family) and ID.fullmatch(edition))
