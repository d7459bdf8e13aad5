"""A comparison as one HTML page: clause, old, new and effect side by side."""

from __future__ import annotations

import re
from collections.abc import Hashable
from dataclasses import dataclass
from difflib import SequenceMatcher

from markupsafe import Markup, escape

from metrule.base.wording import Lang, say
from metrule.comparison.changes import Change, Detail, Diff
from metrule.comparison.tables import TableCells, changed_cells, grid
from metrule.documents import diff_phrases as phrases
from metrule.documents.environment import render_html
from metrule.expressions.mathml import to_mathml
from metrule.expressions.nodes import Node
from metrule.expressions.printing import visible
from metrule.rulesets.model import Table

_IN_THE_GRID = ("cell", "row", "column")
_MOST_ROWS, _MOST_COLUMNS = 14, 5
# In letters: what the Old or New column holds on A4.
_WIDEST_TERM = 30
_GAP = "…"
_WORDS = re.compile(r"[A-Za-z0-9_.]+|.", re.DOTALL)
_LEAVES = re.compile(r"(<(?:mn|mi|mo|mtext)\b[^>]*>[^<]*</(?:mn|mi|mo|mtext)>)")


@dataclass(frozen=True)
class TableSide:
    """One side of a table. Each cell is its text and whether it changed."""

    table: Table
    columns: list[tuple[str, bool]]
    rows: list[list[tuple[str, bool]]]


def diff_html(diff: Diff, lang: Lang) -> str:
    rows = []
    for change in diff.changes:
        grids = _grids(change)
        details = [each for each in change.details if not (any(grids) and each.aspect in _IN_THE_GRID)]
        rows.append({"change": change, "grids": grids, "details": [(each, _marked(each, lang)) for each in details]})
    anchors = {change.link: index for index, change in reversed(list(enumerate(diff.changes, 1)))}
    return render_html("diff.html", lang, diff=diff, rows=rows, anchors=anchors, phrases=phrases)


def _grids(change: Change) -> list[list[TableSide]]:
    tables = [item if isinstance(item, Table) and item.axes else None for item in (change.old, change.new)]
    if not any(each.aspect in (*_IN_THE_GRID, "scale") for each in change.details):
        return [[], []]
    old, new = map(grid, tables)
    retyped = {at for at in old.cells.keys() & new.cells.keys() if old.cells[at][1] != new.cells[at][1]}
    changed = changed_cells(old, new) | retyped
    return [
        _folded(_shown(table, *pair, changed)) if table else []
        for table, pair in zip(tables, ((old, new), (new, old)), strict=True)
    ]


def _shown(table: Table, own: TableCells, other: TableCells, changed: set[tuple[Hashable, Hashable]]) -> TableSide:
    columns = _abridged(list(own.columns), {column for _, column in changed}, _MOST_COLUMNS)
    rows = []
    for row in _abridged(list(own.rows), {row for row, _ in changed}, _MOST_ROWS):
        cells = [(own.cells.get((row, x), (0, _GAP))[1], (row, x) in changed) for x in columns]
        rows.append([(own.rows.get(row, _GAP), row in own.rows and row not in other.rows), *cells])
    headings = [(own.columns.get(x, _GAP), x in own.columns and x not in other.columns) for x in columns]
    return TableSide(table, headings if len(table.axes) > 1 else [], rows)


def _folded(shown: TableSide) -> list[TableSide]:
    """A wide table is set as several, one below the other."""
    return [
        TableSide(
            shown.table,
            shown.columns[at : at + _MOST_COLUMNS],
            [[heading, *cells[at : at + _MOST_COLUMNS]] for heading, *cells in shown.rows],
        )
        for at in range(0, len(shown.columns) or 1, _MOST_COLUMNS)
    ]


def _abridged(keys: list[Hashable], touched: set[Hashable], most: int) -> list[Hashable]:
    """If there are too many, those that are touched and their neighbours; an ellipsis stands for each gap."""
    kept: list[Hashable] = []
    for index, key in enumerate(keys):
        if len(keys) <= most or not touched.isdisjoint(keys[max(index - 1, 0) : index + 2]):
            kept.append(key)
        elif kept[-1:] != [...]:
            kept.append(...)
    return kept


def _typeset(node: Node, lang: Lang) -> str:
    """Cases are set as lines, which can wrap in a narrow column."""
    if (node := visible(node)).kind == "valid":
        test, body = (_typeset(part, lang) for part in node.args)
        return f"{body}<div>{escape(say('result.word-valid')(lang))} {test}</div>"
    if node.kind != "cases":
        return to_mathml(node, lang, _WIDEST_TERM)
    colon = say("diff.labelled", label="", text="")(lang)
    lines = (f"<div>{_typeset(test, lang)}{colon}{_typeset(then, lang)}</div>" for test, then in node.branches)
    return f'<div class="cases">{"".join(lines)}</div>'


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
    parts = [_LEAVES.split(_typeset(node, lang)) if node else [phrases.NOTHING(lang)] for node in (old, new)]
    marks = _differing(parts[0][1::2], parts[1][1::2]) if old and new else (set(), set())
    for side, marked in zip(parts, marks, strict=True):
        for index in marked:
            side[2 * index + 1] = side[2 * index + 1].replace(">", ' class="changed">', 1)
    return [Markup("".join(side)) for side in parts]


def _differing(old: list[str], new: list[str]) -> tuple[set[int], set[int]]:
    edits = [each for each in SequenceMatcher(None, old, new, autojunk=False).get_opcodes() if each[0] != "equal"]
    return {n for e in edits for n in range(e[1], e[2])}, {n for e in edits for n in range(e[3], e[4])}
