"""A comparison as one HTML page: clause, old, new and effect side by side."""

from __future__ import annotations

import re
from collections.abc import Hashable
from dataclasses import dataclass
from difflib import SequenceMatcher

from markupsafe import Markup, escape

from metrule.comparison.changes import Change, Detail, Diff
from metrule.comparison.tables import Grid, changed_cells, grid
from metrule.documents import diff_phrases as phrases
from metrule.documents.environment import render_html
from metrule.expressions.mathml import to_mathml
from metrule.rulesets.model import Table
from metrule.sources.wording import Lang

_IN_THE_GRID = ("cell", "row", "column")
# Longer tables show only the changed rows and their neighbours.
_MOST_ROWS = 14
_WORDS = re.compile(r"[A-Za-z0-9_.]+|.", re.DOTALL)
_LEAVES = re.compile(r"(<(?:mn|mi|mo|mtext)\b[^>]*>[^<]*</(?:mn|mi|mo|mtext)>)")


@dataclass(frozen=True)
class Shown:
    """One side of a table. Each cell is its text and whether it changed; a row of None stands for rows left out."""

    table: Table
    columns: list[tuple[str, bool]]
    rows: list[list[tuple[str, bool]] | None]


def diff_html(diff: Diff, lang: Lang) -> str:
    rows = []
    for change in diff.changes:
        grids = _grids(change)
        details = [each for each in change.details if not (any(grids) and each.aspect in _IN_THE_GRID)]
        rows.append({"change": change, "grids": grids, "details": [(each, _marked(each, lang)) for each in details]})
    anchors = {change.link: index for index, change in reversed(list(enumerate(diff.changes, 1)))}
    return render_html("diff.html", lang, diff=diff, rows=rows, anchors=anchors, phrases=phrases)


def _grids(change: Change) -> list[Shown | None]:
    tables = [item if isinstance(item, Table) and item.axes else None for item in (change.old, change.new)]
    if not any(each.aspect in (*_IN_THE_GRID, "scale") for each in change.details):
        return [None, None]
    old, new = map(grid, tables)
    retyped = {at for at in old.cells.keys() & new.cells.keys() if old.cells[at][1] != new.cells[at][1]}
    changed = changed_cells(old, new) | retyped
    return [
        _shown(table, *pair, changed) if table else None
        for table, pair in zip(tables, ((old, new), (new, old)), strict=True)
    ]


def _shown(table: Table, own: Grid, other: Grid, changed: set[tuple[Hashable, Hashable]]) -> Shown:
    touched = [any((row, column) in changed for column in own.columns) for row in own.rows]
    rows: list[list[tuple[str, bool]] | None] = []
    for index, (row, heading) in enumerate(own.rows.items()):
        if len(touched) <= _MOST_ROWS or any(touched[max(index - 1, 0) : index + 2]):
            cells = [(own.cells[row, column][1], (row, column) in changed) for column in own.columns]
            rows.append([(heading, row not in other.rows), *cells])
        elif not rows or rows[-1]:
            rows.append(None)
    return Shown(table, [(text, key not in other.columns) for key, text in own.columns.items() if text], rows)


def _marked(detail: Detail, lang: Lang) -> list[Markup]:
    """Both sides, with what differs between them marked."""
    old, new = detail.old.formula, detail.new.formula
    if not (old or new):
        words = [_WORDS.findall(text) for text in phrases.sides(detail, lang)]
        marks = _differing(*words) if detail.old.text and detail.new.text else (set(), set())
        return [
            Markup("".join(f"<mark>{escape(w)}</mark>" if n in marked else escape(w) for n, w in enumerate(side)))
            for side, marked in zip(words, marks, strict=True)
        ]
    parts = [_LEAVES.split(to_mathml(node, lang)) if node else [phrases.NOTHING(lang)] for node in (old, new)]
    marks = _differing(parts[0][1::2], parts[1][1::2]) if old and new else (set(), set())
    for side, marked in zip(parts, marks, strict=True):
        for index in marked:
            side[2 * index + 1] = side[2 * index + 1].replace(">", ' class="changed">', 1)
    return [Markup("".join(side)) for side in parts]


def _differing(old: list[str], new: list[str]) -> tuple[set[int], set[int]]:
    edits = [each for each in SequenceMatcher(None, old, new, autojunk=False).get_opcodes() if each[0] != "equal"]
    return {n for e in edits for n in range(e[1], e[2])}, {n for e in edits for n in range(e[3], e[4])}
