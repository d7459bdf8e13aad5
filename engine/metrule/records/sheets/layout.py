"""Tell the parts of a sheet apart: titles, labels with their values, and tables with their rows."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from metrule.base.faults import nearest
from metrule.expressions.nodes import RECORD
from metrule.records.mapping import LabMapping
from metrule.records.names import Meaning, Target, folded, folded_words, names_of, unbracketed
from metrule.records.sheets.headings import Header
from metrule.records.sheets.model import Merged, Row, Sheet, Unusable
from metrule.records.spellings import ERROR_VALUE, is_flag, is_unit, looks_numeric
from metrule.rulesets.model import RuleSet

Cells = list[tuple[int, str]]
_MOST_SEARCHES = 300
_LABELLED = re.compile(r"([^:：]+)[:：]\s*(\S.*)", re.DOTALL)


@dataclass(frozen=True)
class Pair:
    """A label, with the cells that follow it in its row."""

    line: int
    column: int
    label: str
    values: Cells


@dataclass(frozen=True, slots=True)
class Line:
    """A row of a table."""

    header: Header
    number: int
    cells: Sequence[str]


def filled(cells: Sequence[str]) -> Cells:
    return [(index, cell) for index, cell in enumerate(cells) if cell and not cell.isspace()]


def _is_remark(first: str, cells: Sequence[str]) -> bool:
    """A row with figures is never a remark: its first cell may be an id such as `# 7`."""
    if not first.startswith("#") or ERROR_VALUE.fullmatch(first):
        return False
    others = [text for _, text in filled(cells)[1:]]
    return not others or (first.startswith("# ") and not any(map(looks_numeric, others)))


def _with_next(rows: Iterable[Row]) -> Iterator[tuple[Row, Row]]:
    """Each row that is not blank, with the one after it."""
    above = None
    for row in rows:
        if any(row[1]) and not "".join(row[1]).isspace():
            if above:
                yield above, row
            above = row
    if above:
        yield above, (0, ())


class Layout:
    """Reads a sheet with the names of all the methods of `rules`."""

    def __init__(self, sheet: Sheet, rules: RuleSet, mapping: LabMapping) -> None:
        self.sheet = sheet
        self.rules = rules
        self.names = names_of(rules)
        self.mapping = mapping
        self._searches = 0
        self._headers: dict[tuple[str, ...], Header] = {}

    def meanings(self, text: str) -> tuple[Meaning, ...]:
        return () if text[:1].isdigit() and not self.mapping.columns else self.mapping.meanings(text, self.names)

    def target(self, text: str) -> Target | None:
        return found[0].target if (found := self.meanings(text)) else None

    def parts(self) -> Iterator[Pair | Line]:
        header, skipped, self._searches = None, 0, 0
        for (line, cells), below in _with_next(self.sheet.rows()):
            start, first = next((index, cell) for index, cell in enumerate(cells) if cell and not cell.isspace())
            alone = not any(cells[start + 1 :])
            if line == skipped or _is_remark(first.lstrip(), cells):
                continue
            if header and not (alone or self._may_end_table(first, cells[start + 1], cells[-1])):
                yield Line(header, line, cells)
            elif self._is_header(filled(cells), filled(below[1]), header is not None):
                headings, two_lines = self._headings((line, cells), below)
                header = self._headers.setdefault(headings, Header(self.sheet, line, headings, self.mapping))
                skipped = below[0] if two_lines else 0
            elif header and self._continues(header, filled(cells)):
                yield Line(header, line, cells)
            else:
                yield from self._pairs(line, filled(cells))

    def _may_end_table(self, first: str, second: str, last: str) -> bool:
        labelled = ":" in first or "：" in first
        return bool(labelled or self.meanings(first) or (self.meanings(second) and self.meanings(last)))

    def _continues(self, header: Header, cells: Cells) -> bool:
        """Whether a row that starts like a label or a caption is a row of the table all the same."""
        (start, first), alone = cells[0], len(cells) == 1
        columns = header.columns(self.rules, None)
        above = columns[start].target if start < len(columns) else None
        if isinstance(first, Unusable) or ERROR_VALUE.fullmatch(first) or (above and self._suits(above, first)):
            return True
        labelled = _LABELLED.fullmatch(first)
        if label := self.target(first) or (labelled and self.target(labelled[1])):
            if not (above and above.type == "text" and above.kind in ("head", "input", "about")):
                return False
            # An id or a name may spell anything. A row of labels and values has a label for each value.
            labels = sum(bool(self.target(_LABELLED.sub(r"\1", text))) for _, text in cells)
            if alone:
                return label.kind != "member" and not labelled
            return len(cells) > 2 * labels or not (labelled or (label.level == RECORD and label.kind != "ignored"))
        if not alone:
            return True
        if folded(labelled[1] if labelled else first) in folded_words("captions"):
            return False
        if above and above.is_numeric and re.fullmatch(r"\S*[0-9]\S*", first) and first.isascii():
            return True
        at_margin = not any(header.headings[:start])
        holds_text = above and above.type == "text" and above.kind != "counter" and above.kind != "member"
        return not at_margin or bool(holds_text and above and above.name not in ("rules", "method"))

    def _suits(self, target: Target, text: str) -> bool:
        """Whether the text is surely a value of the field, whatever else it may spell."""
        if target.type == "choice" or target.name == "method":
            methods = (name for each in self.rules.methods.values() for name in (each.id, each.label.zh, each.label.en))
            return folded(text) in (self.names.choices if target.input else map(folded, methods))
        return is_flag(text) if target.type == "flag" else text.lstrip(" +-.")[:1].isdigit()

    def _is_header(self, cells: Cells, below: Cells, in_table: bool) -> bool:
        targets = [self.target(text) for _, text in cells]
        known = [target for target in targets if target]
        numbers = sum(looks_numeric(text) for _, text in cells)
        measured = any(t.kind == "input" and t.level != RECORD and t.type != "text" for t in known)
        if numbers:
            return False
        if len(cells) == 1:
            return measured and bool(below) and looks_numeric(below[0][1])
        if (
            len(cells) == 2
            and targets[0]
            and targets[0].level == RECORD
            and targets[0].kind in ("head", "input", "about")
        ):
            valued = targets[0].type == "text" or self._suits(targets[0], cells[1][1])
            if valued and not (targets[1] and (targets[1].level != RECORD or targets[1].is_numeric)):
                return False
        neighbours = sum(
            bool(left and right and after == index + 1 and not self._suits(left, text))
            for ((index, _), left), ((after, text), right) in pairwise(zip(cells, targets, strict=True))
        )
        if in_table:
            return len(known) * 2 > len(cells) and bool(neighbours or measured)
        if neighbours or (measured and any(t and t.is_numeric for t in targets)):
            return True
        # Headings of a lab's own: words above figures.
        columns = dict(cells)
        under = [text for index, text in below if index in columns]
        labelled = any(self.meanings(text) for _, text in below)
        figures = sum(map(looks_numeric, under))
        if len(known) == len(cells):
            return not labelled and (figures > 0 or len(under) == len(cells))
        return not labelled and figures > 1 and len(cells) * 2 > len(below)

    def _headings(self, row: Row, below: Row) -> tuple[tuple[str, ...], bool]:
        """The headings, and whether the row below is part of them."""
        line, cells = row
        upper = [(cell.source if isinstance(cell, Merged) else cell).strip() for cell in cells]
        lower = filled(below[1])
        spans = any(isinstance(cell, Merged) and cell.line == line for cell in below[1])
        units = bool(lower) and all(
            index < len(upper) and upper[index] and self._is_second_heading(upper[index], text) for index, text in lower
        )
        if spans or units:
            upper += [""] * (len(below[1]) - len(upper))
            for index, text in lower:
                upper[index] = self._stacked(upper[index], text.strip())
        while upper and not upper[-1]:
            upper.pop()
        for index in range(1, len(upper)):
            # A heading that was merged over a list's columns is saved as text in the first of them.
            if not upper[index] and (left := self.target(upper[index - 1])) and left.type == "numbers":
                upper[index] = upper[index - 1]
        return tuple(upper), spans or units

    def _is_second_heading(self, upper: str, text: str) -> bool:
        target = self.target(upper)
        if target and target == self.target(text):
            return True
        if text.strip() in ("-", "/", "—") or folded(text) in folded_words("unit"):
            return True
        is_figure = target is None or target.is_numeric or target.kind in ("ignored", "member")
        return is_figure and not looks_numeric(text) and is_unit(unbracketed(text.strip()))

    def _stacked(self, upper: str, lower: str) -> str:
        if lower in ("-", "/", "—") or folded(lower) in folded_words("unit"):
            return upper
        if self.meanings(upper + lower) and self.meanings(lower):
            return upper + lower
        if self.meanings(lower) and self.target(lower) != self.target(upper):
            return lower
        if self.meanings(lower):
            return lower if self.meanings(lower)[0].unit else upper
        if is_unit(unit := unbracketed(lower)) and not looks_numeric(unit):
            return f"{upper} ({unit})"
        return f"{upper} {lower}".strip()

    def _pairs(self, line: int, cells: Cells) -> Iterator[Pair]:
        pairs: list[Pair] = []
        for position, (column, text) in enumerate(cells):
            last = self.target(pairs[-1].label) if pairs else None
            waiting = bool(pairs) and not pairs[-1].values
            labelled = _LABELLED.fullmatch(text)
            is_label = bool(self.meanings(text) or (labelled and self.meanings(labelled[1])))
            is_label = is_label and not (last and last.type == "flag" and is_flag(text))
            if waiting and (not is_label or (last and self._takes(last, text, len(cells)))):
                pairs[-1].values.append((column, text))
            elif is_label and self.meanings(text):
                pairs.append(Pair(line, column, text, []))
            elif labelled and (is_label or self._is_slip(labelled[1], "")):
                pairs.append(Pair(line, column, labelled[1], [(column, labelled[2])]))
            elif last and last.is_numeric and is_unit(unbracketed(text.strip())) and not looks_numeric(text):
                pairs[-1] = Pair(
                    line, pairs[-1].column, f"{pairs[-1].label} ({unbracketed(text.strip())})", pairs[-1].values
                )
            elif pairs and (looks_numeric(text) or (last and last.type != "text" and self._suits(last, text))):
                pairs[-1].values.append((column, text))
            elif position + 1 < len(cells) and self._is_slip(text, cells[position + 1][1]):
                pairs.append(Pair(line, column, text, []))
            elif last and last.type == "numbers":
                pairs[-1].values.append((column, text))
        return (pair for pair in pairs if pair.values)

    def _takes(self, target: Target, text: str, count: int) -> bool:
        """Whether a cell that spells a label is the value of the label before it."""
        return self._suits(target, text) or (target.type == "text" and count == 2 and not text.endswith((":", "：")))

    def _is_slip(self, label: str, value: str) -> bool:
        """Whether an unknown label seems to give a field, so that to pass it over as a title would lose data."""
        if looks_numeric(value) or is_flag(value) or folded(value) in self.names.choices:
            return True
        # The search for a near name is slow, and a sheet with this many unknown labels is no form.
        self._searches += 1
        is_near = self._searches < _MOST_SEARCHES and nearest(label.strip(), self.names.spellings, 0.8)
        return folded(label) in self.mapping.columns or bool(is_near)
