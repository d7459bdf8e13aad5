"""How each cell of a sheet was taken. Marks are kept only when someone asks to see them."""

from __future__ import annotations

from typing import Literal

from metrule.base.faults import Place

Use = Literal["fault", "unread", "field", "computed", "struck", "ignored", "heading", "furniture"]
# A cell that has several uses is shown by the first of these.
USES: tuple[Use, ...] = ("fault", "unread", "field", "computed", "struck", "ignored", "heading", "furniture")


class Marks:
    def __init__(self, kept: bool = True) -> None:
        self.kept = kept
        self.cells: dict[Place, dict[tuple[Use, str], None]] = {}

    def add(self, place: Place, use: Use, name: str = "") -> None:
        if self.kept:
            self.cells.setdefault(place, {})[use, name] = None


NO_MARKS = Marks(kept=False)
