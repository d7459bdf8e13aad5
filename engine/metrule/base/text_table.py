"""Plain-text tables that stay aligned when characters are two cells wide."""

from __future__ import annotations

from collections.abc import Sequence

from metrule.base.faults import printable


def width(text: str) -> int:
    if text.isascii():
        return len(text)
    from wcwidth import wcswidth

    return max(int(wcswidth(text)), 0)


def aligned(rows: Sequence[Sequence[str]], right: bool = False, indent: str = "") -> list[str]:
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(width, column)) for column in zip(*cells, strict=True)]

    def padded(cell: str, size: int) -> str:
        gap = " " * (size - width(cell))
        return gap + cell if right else cell + gap

    return [(indent + "  ".join(map(padded, row, widths))).rstrip() for row in cells]
