"""A result's checks and uncertainty budgets as tables."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from metrule.base.wording import Text, joined, say
from metrule.documents.figures import DASH, Figures, may_apply
from metrule.documents.notation import NO_BREAK, amount, limits, powers_of_ten, restated, span, tied, worded
from metrule.documents.page import Cell, PageTable, Piece, Row, sized_table
from metrule.evaluation.comparisons import Comparison
from metrule.evaluation.judgements import Figure, Judgement
from metrule.evaluation.outcomes import CheckResult
from metrule.evaluation.result import Result
from metrule.evaluation.unknown import NOT_APPLICABLE, Computed
from metrule.expressions import reals
from metrule.expressions.nodes import Node
from metrule.expressions.printing import visible
from metrule.expressions.reals import Real
from metrule.expressions.rounding import Precision, figure, reported
from metrule.expressions.units import printed_unit
from metrule.rulesets.clauses import clause_order
from metrule.rulesets.layout_model import Inspected, Shown

_MEMBERS_QUOTED = 5
_DIGITS = 4


def checks_of(result: Result, levels: Iterable[str], *outcomes: str) -> list[CheckResult]:
    """In the order of the text. Advice that nobody measured is left out."""
    wanted = set(levels)
    found = [
        check
        for check in result.checks
        if check.rule.level in wanted
        and (check.outcome in outcomes if outcomes else check.outcome != "not-applicable")
        and (check.rule.level, check.outcome) != ("advice", "undetermined")
    ]
    return sorted(found, key=lambda check: clause_order(check.rule.clause))


def detail(check: CheckResult) -> Text:
    """What is missing, or the figures at each place where the check does not hold."""
    if check.outcome == "undetermined":
        return check.why
    culprits = [each for each in check.judgements if each.outcome == check.outcome]
    quoted = [each.text for each in check.suspicions[:_MEMBERS_QUOTED]]
    quoted = quoted or [text for each in culprits[:_MEMBERS_QUOTED] if (text := _against(each))]
    if (count := len(check.suspicions or culprits)) > _MEMBERS_QUOTED:
        quoted.append(say("result.more", count=count - _MEMBERS_QUOTED))
    return joined(quoted, "；", "; ") or say(f"result.outcome-{check.outcome}")


def _against(judgement: Judgement) -> Text:
    found = judgement.comparison and replace(judgement.comparison, digits=_DIGITS)
    figures = say("result.against", actual=found.actual_text, limit=found.limit_text) if found else Text()
    return joined(filter(None, (judgement.where, figures)), "：", ": ")


class CheckTables:
    def __init__(self, figures: Figures) -> None:
        self.figures = figures
        self.result = figures.result
        self.lang = figures.lang

    def _head(self, *keys: str) -> list[Row]:
        return [[Cell(self.figures.say(key), "head") for key in keys]]

    def _named(self, check: CheckResult, found: Comparison) -> Figure | None:
        """The figure whose value or size was compared, unless as reported it would suggest the other outcome."""
        worst, method = check.worst, self.result.method
        misleads = any((note.kind, note.id) == ("rounding", check.rule.id) for note in self.result.notes)
        for name in () if misleads else check.rule.require.references():
            is_figure = name in method.values or name in method.inputs
            if is_figure and method.level_of(name) in method.ancestry(worst.scope.level):
                each = self.result.figure(name, worst.scope)
                if each.unit == found.unit and (each.value is found.actual or _is_size_of(each.value, found.actual)):
                    return each
        return None

    def _compared(self, check: CheckResult) -> tuple[str, str]:
        """The limit and the result. A limit on a figure's size is written ±, and the figure keeps its sign."""
        if check.worst.comparison is None or check.rule.doubt == "alike":
            return DASH, DASH
        found = replace(check.worst.comparison, digits=_DIGITS)
        limit = limits(found, self.lang)
        if (named := self._named(check, found)) is None:
            return limit, restated(found.actual_text, found.unit, self.lang)
        text, test = worded(named)(self.lang), visible(check.worst.working.formula)
        if test.kind == "compare" and test.name == "<=" and _is_size_of_one_figure(test.args[0]):
            limit = "±" + limit.removeprefix("≤" + NO_BREAK)
        elif named.value is not found.actual:
            text = text.lstrip("-")
        return limit, amount(text, named.unit, self.lang)

    def _judged(self, check: CheckResult) -> list[Cell]:
        limit, actual = self._compared(check)
        return [
            Cell(check.rule.origin(self.lang) or DASH),
            Cell(tied(check.rule.title(self.lang)), "text"),
            Cell(limit),
            Cell(self.figures.say("result.attested") if check.attested else actual),
            Cell(check.outcome_text(self.lang), "figure" if check.outcome == "pass" else "bad"),
        ]

    def _described(self, shown: Shown) -> Row:
        """Among results, what was not measured is a dash: a blank could be filled in after signing."""
        value = self.figures.value_cell(shown, "figure")
        label = Cell(self.figures.label(shown), "text", shown.symbol, columns=3)
        return [label, None, None, value if value.text else Cell(DASH), Cell(DASH)]

    def checks(self, levels: Iterable[str]) -> PageTable | None:
        rows = [self._judged(check) for check in checks_of(self.result, levels)]
        head = self._head("audit.clause", "requirement", "audit.limit", "result", "conclusion")
        return sized_table(head, rows, self.figures.room, [11, 42, 18, 17, 12]) if rows else None

    def items(self, items: Iterable[Inspected]) -> PageTable | None:
        rows: list[Row] = []
        applying = {check.rule.id: check for check in checks_of(self.result, ("requirement", "condition", "advice"))}
        for item in (each for each in items if may_apply(self.result, each.when)):
            lines = [self._described(each) for each in self.figures.visible(item.shown)]
            lines += [self._judged(applying[name]) for name in item.checks if name in applying]
            label = Cell(item.label(self.lang), "label", rows=len(lines))
            rows += [[None if index else label, *line] for index, line in enumerate(lines)]
        head = self._head("item", "audit.clause", "requirement", "audit.limit", "result", "conclusion")
        return sized_table(head, rows, self.figures.room, [14, 10.5, 33.5, 18.5, 14.5, 9]) if rows else None

    def _detail(self, check: CheckResult) -> str:
        """A check on the whole record quotes the same figures as its line among the results."""
        if check.outcome == "undetermined" or check.rule.doubt or check.worst.where or check.worst.comparison is None:
            return detail(check)(self.lang)
        limit, actual = self._compared(check)
        return self.figures.say("result.against", actual=actual, limit=limit)

    def listed(self, checks: list[CheckResult]) -> PageTable | None:
        """Each check with what went wrong, and with the reason if these are accepted deviations."""
        accepted = any(check.deviation for check in checks)
        rows = [
            [
                Cell(check.rule.origin(self.lang) or DASH),
                Cell(tied(check.rule.title(self.lang)), "text"),
                Cell(self._detail(check), "text"),
                *[Cell(check.deviation, "text")] * accepted,
            ]
            for check in checks
        ]
        head = self._head("audit.clause", "requirement", "result", *["reason"] * accepted)
        return sized_table(head, rows, self.figures.room, [12, 38, 50, *[35] * accepted]) if rows else None

    def budget(self, symbol: str, caption: str) -> list[Piece]:
        """One table describes the components; the next gives what each contributes, member by member."""
        rule, say_, room = self.result.method.values[symbol], self.figures.say, self.figures.room
        members = (self.result.figure(symbol, scope) for scope in self.result.root.members(rule.per))
        if not (found := [each for each in members if each.value is not NOT_APPLICABLE]) or not rule.budget:
            return []
        described = []
        for index, part in enumerate(rule.budget.components):
            lines = [each.budget[index] for each in found]
            described.append(
                [
                    Cell(part.label(self.lang), "text", part.symbol),
                    Cell(part.type),
                    Cell(say_(f"audit.distribution-{part.distribution}")),
                    Cell(
                        self._span([line.standard for line in lines], part.unit),
                        unit=printed_unit(part.unit, self.lang),
                    ),
                    Cell(self._span([line.sensitivity for line in lines])),
                ]
            )
        standard = "audit.relative-standard" if rule.budget.relative else "audit.standard"
        head = self._head("audit.component", "audit.type", "audit.distribution", standard, "audit.sensitivity")
        unit = printed_unit(rule.unit, self.lang)
        parts = [Cell(part.label(self.lang), "head", part.symbol, unit) for part in rule.budget.components]
        places = [Cell(self.result.method.groups[level].title(self.lang), "head") for level, _ in found[0].scope.steps]
        combined = Cell(rule.title(self.lang), "head", unit=unit)
        shares = [
            [
                *(Cell(str(index + 1)) for _, index in each.scope.steps),
                *(Cell(_rounded(line.contribution, rule.report)) for line in each.budget),
                Cell(each.text(self.lang)),
            ]
            for each in found
        ]
        return [
            Piece("grid", caption, sized_table(head, described, room)),
            Piece("grid", say_("contributions"), sized_table([[*places, *parts, combined]], shares, room)),
        ]

    def _span(self, values: list[Computed], unit: str = "") -> str:
        """The figure if all members share it, else the least and the greatest."""
        numbers = sorted((x for x in values if isinstance(x, Fraction | Real)), key=float)
        if not numbers:
            return DASH
        low, high = (powers_of_ten(figure(end, 3)) for end in (numbers[0], numbers[-1]))
        return low if low == high else span(low, high, unit, self.lang)


def _is_size_of(value: Computed, size: Computed) -> bool:
    if not (isinstance(value, Fraction | Real) and isinstance(size, Fraction | Real)):
        return False
    return not reals.compare(reals.absolute(value), size)


def _is_size_of_one_figure(side: Node) -> bool:
    side = visible(side)
    return (side.kind, side.name) == ("call", "Abs") and visible(side.args[0]).kind == "name"


def _rounded(value: Computed, precision: Precision) -> str:
    return powers_of_ten(reported(value, precision)) if isinstance(value, Fraction | Real) else DASH
