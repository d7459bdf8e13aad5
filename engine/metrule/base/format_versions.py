"""The format version that a stored file declares."""

from __future__ import annotations

from metrule.base.faults import Fault, fault, shortened
from metrule.base.tree import Mapping


def format_fault(tree: Mapping, known: int) -> Fault | None:
    """None if the file is silent or has the known version. Other tools may have rewritten 1 as 1.0."""
    version = tree.text("format").strip()
    if version.removesuffix(".0") in ("", str(known)):
        return None
    return fault("source.newer-format", tree.place_of("format"), found=shortened(version), known=known)
