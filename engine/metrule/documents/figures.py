"""A result's figures as fields and tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import groupby

from metrule.base.wording import Lang, Text, say
from metrule.documents.notation import span, tied, worded
from metrule.documents.page import Cell, PageTable, Row, field_widths, sized_table
from metrule.evaluation.exact import applies
from metrule.evaluation.judgements import Figure
from metrule.evaluation.result import Result
from metrule.evaluation.unknown import NOT_APPLICABLE
from metrule.expressions.nodes import Node
from metrule.expressions.printing import visible
from metrule.expressions.units import printed_unit
from metrule.records.model import Scope
from metrule.rulesets.layout_model import ABOUT, Shown
from metrule.rulesets.model import Input

DASH = "—"
STANDARDS = "standards"
_MOST_TURNED = 8
# A cell that spanned more rows could be split between pages, and leave the second without its figure.
_MOST_SPANNED = 16


def may_apply(result: Result, when: Node | None) -> bool:
    """What may or may not apply is shown, so that an incomplete record loses nothing."""
    return applies(when, result.evaluator, result.root) is not False


def _spans(lines: list[Scope]) -> list[list[Scope]]:
    """A long span is cut between the members that hold its rows, and within any that is too long itself."""
    if len(lines) <= _MOST_SPANNED // 2:
        return [lines]
    parts = [list(part) for _, part in groupby(lines, key=lambda line: line.parent)]
    return [part[at : at + _MOST_SPANNED] for part in parts for at in range(0, len(part), _MOST_SPANNED)]


class Figures:
    """`activity` is verification, calibration or report, and words the labels. `printed` gathers the names shown."""

    def __init__(self, result: Result, lang: Lang, activity: str, room: int) -> None:
        self.result = result
        self.method = result.method
        self.lang = lang
        self.activity = activity
        self.room = room
        self.printed: set[str] = set()
        self._passed_on: set[tuple[str, Scope]] = set()

    def say(self, key: str, **parts: object) -> str:
        return say(key if "." in key else f"document.{key}", **parts)(self.lang)

    def label(self, shown: Shown) -> str:
        name = shown.names[0]
        return tied((shown.label or self._own_label(name))(self.lang))

    def _own_label(self, name: str) -> Text:
        by_activity = {"about.customer": "customer", "about.staff": "staff", "date": "date"}
        by_activity |= {"record.rules": "basis", "record.verdict": "conclusion"}
        if name in by_activity:
            return say(f"document.{by_activity[name]}-{self.activity}")
        if name in ("record.id", "record.method"):
            return say("audit.record" if name == "record.id" else "audit.method")
        if name.startswith(ABOUT):
            known = self.result.rules.about.get(key := name.removeprefix(ABOUT))
            return known.title if known else Text(key, key)
        rule = self.method.quantity(name)
        return say(f"document.{name}") if isinstance(rule, Input) and rule.built_in and rule.per else rule.title

    def particular(self, name: str) -> str:
        result, lang = self.result, self.lang
        texts = {
            "record.id": result.id,
            "record.rules": f"{result.rules.code} {result.rules.title(lang)}",
            "record.method": result.method.title(lang),
            "record.verdict": self.say(f"result.verdict-{result.verdict}"),
        }
        return result.record.about.get(name.removeprefix(ABOUT), "") if name.startswith(ABOUT) else texts[name]

    def _figures(self, name: str, scope: Scope) -> list[Figure]:
        """One figure, or each reading of a list."""
        rule = self.method.quantity(name)
        scopes = scope.enclosing(rule.per).children.get(name, []) if rule.type == "numbers" else [scope]
        return [self.result.figure(name, each) for each in scopes]

    def _is_known(self, name: str, scope: Scope) -> bool:
        return any(each.is_known for each in self._figures(name, scope))

    def _arises(self, name: str, scope: Scope) -> bool:
        rule = self.method.quantity(name)
        if isinstance(rule, Input):
            return self._is_known(name, scope) or applies(rule.when, self.result.evaluator, scope) is not False
        return self.result.figure(name, scope).value is not NOT_APPLICABLE

    def is_shown(self, shown: Shown, scopes: Sequence[Scope]) -> bool:
        if not may_apply(self.result, shown.when):
            return False
        if "." in shown.names[0]:
            return not shown.optional or bool(self.particular(shown.names[0]))
        test = self._is_known if shown.optional else self._arises
        return shown.always or any(test(name, scope) for name in shown.names for scope in scopes)

    def text(self, shown: Shown, scope: Scope) -> str:
        """Empty if it is not there."""
        self.printed.update(shown.names)
        if "." in shown.names[0]:
            return self.particular(shown.names[0])
        if not any(self._is_known(name, scope) for name in shown.names):
            return ""
        texts = [", ".join(map(self._text, self._figures(name, scope))) for name in shown.names]
        text = span(texts[0], texts[1], self.unit_of(shown), self.lang) if len(set(texts)) > 1 else texts[0]
        return shown.written(self.lang).replace("{}", text) or text

    def _text(self, each: Figure) -> str:
        """A value that only passes an input on, with all of its digits, has shown that input too."""
        is_whole = isinstance(each.value, Fraction) and Fraction(each.reported or 0) == each.value
        if is_whole and each.working and visible(each.working.formula).kind == "name":
            name = visible(each.working.formula).name
            self._passed_on.add((name, each.scope.enclosing(self.method.level_of(name))))
        return worded(each)(self.lang)

    def unit_of(self, shown: Shown) -> str:
        return "" if "." in shown.names[0] else printed_unit(self.method.quantity(shown.names[0]).unit, self.lang)

    def value_cell(self, shown: Shown, role: str = "text") -> Cell:
        """What the record lacks is a blank to fill in; what could not be computed is a dash."""
        text = self.text(shown, self.result.root)
        if not text and shown.names[0] in self.method.values and not shown.always:
            return Cell(DASH, role)
        return Cell(text, role, unit=self.unit_of(shown))

    def visible(self, fields: Iterable[Shown]) -> list[Shown]:
        return [each for each in fields if self.is_shown(each, [self.result.root])]

    def fields(self, fields: Iterable[Shown], across: int = 2) -> PageTable | None:
        lines: list[list[Shown]] = []
        for each in self.visible(fields):
            if not lines or each.wide or lines[-1][0].wide or len(lines[-1]) == across:
                lines.append([])
            lines[-1].append(each)
        rows = []
        for line in lines:
            cells = [c for f in line for c in (Cell(self.label(f), "label", f.symbol), self.value_cell(f))]
            spare = 2 * across - len(cells)
            rows.append([*cells[:-1], replace(cells[-1], columns=1 + spare), *[None] * spare])
        return sized_table([], rows, self.room, field_widths(rows, across, self.room)) if rows else None

    def _heading(self, shown: Shown) -> Cell:
        return Cell(self.label(shown), "head", shown.symbol, self.unit_of(shown))

    def _head(self, numbers: list[Cell], columns: list[Shown]) -> list[Row]:
        if not any(each.under for each in columns):
            return [[*numbers, *map(self._heading, columns)]]
        upper: list[Cell | None] = [replace(cell, rows=2) for cell in numbers]
        lower: list[Cell | None] = [None] * len(numbers)
        for under, group in groupby(columns, key=lambda each: each.under):
            cells = [self._heading(each) for each in group]
            if under:
                upper += [Cell(under(self.lang), "head", columns=len(cells)), *[None] * (len(cells) - 1)]
                lower += cells
            else:
                upper += [replace(cell, rows=2) for cell in cells]
                lower += [None] * len(cells)
        return [upper, lower]

    def _lines(self, scope: Scope, levels: Sequence[str]) -> Iterator[Scope]:
        """The member of each row. Where members are absent, an empty one stands in for them."""
        if not levels:
            yield scope
            return
        for member in scope.children.get(levels[0]) or [Scope(levels[0], scope)]:
            yield from self._lines(member, levels[1:])

    def table(
        self, level: str, columns: Iterable[Shown], numbered: bool = False, turned: bool = False
    ) -> PageTable | None:
        """A column of an enclosing group spans the rows of its member."""
        levels, root = self.method.ancestry(level)[1:], self.result.root
        lines = list(self._lines(root, levels))
        shown = [each for each in columns if self.is_shown(each, lines)]
        if not shown or not (root.children.get(levels[0]) or level == STANDARDS):
            return None
        absent, counted = "" if level == STANDARDS else DASH, levels if numbered else ()
        cells = [self._column(lines, each, None, absent) for each in counted]
        cells += [self._column(lines, self.method.quantity(each.names[0]).per, each, absent) for each in shown]
        numbers = [Cell(self.method.groups[each].title(self.lang), "head") for each in counted]
        if turned and len(lines) <= _MOST_TURNED and len(levels) == 1:
            labels = [replace(cell, role="label") for cell in (*numbers, *map(self._heading, shown))]
            return sized_table([], [[label, *row] for label, row in zip(labels, cells, strict=True)], self.room)
        return sized_table(self._head(numbers, shown), list(zip(*cells, strict=True)), self.room)

    def _column(self, lines: list[Scope], level: str, shown: Shown | None, absent: str) -> list[Cell | None]:
        cells: list[Cell | None] = []
        for _, group in groupby(lines, key=lambda line: line.enclosing(level)):
            for first, *rest in _spans(list(group)):
                text = self.text(shown, first) or absent if shown else str(first.enclosing(level).index + 1)
                cells += [Cell(text, rows=1 + len(rest)), *[None] * len(rest)]
        return cells

    def unprinted(self, level: str) -> list[Shown]:
        """The inputs of a level that the record gives and that nothing has shown so far."""
        members = self.result.root.members(level)
        return [
            Shown(names=(field.symbol,))
            for field in self.method.inputs.values()
            if field.per == level
            and field.symbol not in self.printed
            and any(field.symbol in each.places and (field.symbol, each) not in self._passed_on for each in members)
        ]
