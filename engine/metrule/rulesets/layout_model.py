"""A document's layout, compiled for one method: every name in it exists and every part is included."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from metrule.base.wording import Text
from metrule.expressions.nodes import RECORD, Node

# The verdicts for which each kind of document is issued. A record sheet is written whatever the verdict.
ISSUED_FOR = {
    "verification": ("pass",),
    "notice": ("fail",),
    "calibration": ("calibrated",),
    "report": ("pass", "fail"),
}
ABOUT = "about."
PARTICULARS = ("record.id", "record.rules", "record.method", "record.verdict")


@dataclass(frozen=True, kw_only=True)
class Shown:
    """A field or a column. `names` is one symbol, the two ends of a range, `about.KEY` or one of PARTICULARS."""

    names: tuple[str, ...]
    label: Text = field(default_factory=Text)
    symbol: str = ""
    written: Text = field(default_factory=Text)
    under: Text = field(default_factory=Text)
    when: Node | None = None
    optional: bool = False
    always: bool = False
    wide: bool = False


@dataclass(frozen=True, kw_only=True)
class Inspected:
    """A line of an inspection table: the checks that judge it and the figures that describe it."""

    label: Text
    checks: tuple[str, ...] = ()
    shown: tuple[Shown, ...] = ()
    when: Node | None = None


@dataclass(frozen=True, kw_only=True)
class Plot:
    """`y` against `x` for each member of `level`. The others are symbols too, or empty."""

    level: str
    x: str
    y: str
    scatter: str = ""
    curve: str = ""
    band: str = ""
    log: bool = False


@dataclass(frozen=True, kw_only=True)
class Block:
    """`kind` is the key that defined it. `names` are the levels of `checks`, or the value of `budget`."""

    kind: str
    when: Node | None = None
    only_in: tuple[str, ...] = ()
    text: Text = field(default_factory=Text)
    caption: Text = field(default_factory=Text)
    level: str = RECORD
    shown: tuple[Shown, ...] = ()
    items: tuple[Inspected, ...] = ()
    names: tuple[str, ...] = ()
    plot: Plot | None = None
    across: int = 2
    numbered: bool = False
    turned: bool = False


@dataclass(frozen=True, kw_only=True)
class Layout:
    id: str
    kinds: tuple[str, ...]
    title: Text = field(default_factory=Text)
    number: Text = field(default_factory=Text)
    when: Node | None = None
    landscape: bool = False
    needs: tuple[str, ...] = ()
    cover: tuple[Shown, ...] = ()
    blocks: tuple[Block, ...] = ()

    def names(self) -> Iterator[str]:
        """The symbols and other names that it prints or needs."""
        yield from (*self.needs, *(name for each in self.cover for name in each.names))
        for block in self.blocks:
            shown = (*block.shown, *(each for item in block.items for each in item.shown))
            yield from (name for each in shown for name in each.names)
            if block.kind == "budget":
                yield from block.names
            if plot := block.plot:
                yield from filter(None, (plot.x, plot.y, plot.scatter, plot.curve, plot.band))
