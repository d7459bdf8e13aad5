"""Clause numbers in the order of the text."""

from __future__ import annotations

import re


def clause_order(clause: str) -> list[tuple[bool, int, str]]:
    """7.2 before 7.10, and the annexes after both."""
    parts = re.findall(r"[0-9]{1,9}|[^\W\d]+", clause)
    return [(False, int(part), "") if part.isdigit() else (True, 0, part) for part in parts]
