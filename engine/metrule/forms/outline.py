"""What a form holds, whatever its format: sections of single fields, then a table for each innermost group."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from metrule.base.faults import NOWHERE, RecordError, fault, shortened
from metrule.base.wording import Lang, Text, joined, say
from metrule.evaluation.exact import Evaluator, applies
from metrule.expressions.nodes import RECORD, Node
from metrule.expressions.rounding import figure
from metrule.expressions.units import display_unit, with_unit
from metrule.records.keys import fields_of
from metrule.records.mapping import NO_MAPPING
from metrule.records.model import Scope
from metrule.records.names import DEVIATIONS, Target, label_of, names_of
from metrule.records.sheets.headings import Header, is_general
from metrule.records.sheets.model import Sheet
from metrule.records.spellings import SpellingError, read_datum
from metrule.rulesets.model import HEAD_FIELDS, Input, Method, RuleSet

# How much room a blank form leaves where the rules do not ask for more.
_READINGS, _OUTER_MEMBERS, _INNER_MEMBERS, _MOST = 6, 6, 3, 12
Member = dict[str, Any]


@dataclass(frozen=True)
class Box:
    """A field as a form shows it. `choices` maps each word to what is shown for it. A list has `width` cells."""

    target: Target
    heading: str
    hint: str = ""
    choices: dict[str, str] = field(default_factory=dict)
    width: int = 1

    def shown(self, text: str) -> str:
        return self.choices.get(text, text)


@dataclass(frozen=True)
class Section:
    title: str
    entries: list[tuple[Box, list[str]]]


@dataclass(frozen=True)
class FormTable:
    """`spans[row][column]` is how many rows a cell covers: 0 if it is covered. `rows` repeats what covers it."""

    title: str
    columns: list[Box]
    rows: list[list[str]]
    spans: list[list[int]]


@dataclass(frozen=True)
class Form:
    """`boxes` holds the inputs that it shows, by level. `record` has a member for each row of the grids."""

    rules: RuleSet
    method: Method
    lang: Lang
    title: str
    sections: list[Section]
    grids: list[FormTable]
    boxes: dict[str, list[Box]]
    record: Member


def outline(rules: RuleSet, method: Method, record: Member, lang: Lang, spare_rows: bool) -> Form:
    """`record` is in the plain form of a draft."""
    return _Outliner(rules, method, record, lang).form(spare_rows)


def _precedence(box: Box) -> tuple[bool, bool]:
    is_choice = bool(box.choices) and box.target.type != "flag"
    return not is_choice, is_choice and bool(box.target.input and box.target.input.when)


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []


class _Outliner:
    def __init__(self, rules: RuleSet, method: Method, record: Member, lang: Lang) -> None:
        self.rules = rules
        self.method = method
        self.record = record
        self.lang = lang
        self.names = names_of(rules, method)
        self.known = Scope()
        for each in method.inputs.values():
            if each.per == RECORD and each.type != "numbers" and isinstance(text := record.get(each.field), str):
                try:
                    self.known.inputs[each.symbol] = read_datum(text, each)[0]
                except SpellingError:
                    continue
        self.boxes = {level: list(self.level_boxes(level)) for level in (RECORD, *method.groups)}
        conditions = {check.id: check.id for check in method.checks.values() if check.level == "condition"}
        self.boxes[DEVIATIONS] = [self.head_box("check", DEVIATIONS, conditions), self.head_box("reason", DEVIATIONS)]

    def members(self, level: str) -> list[Member]:
        if level == RECORD:
            return [self.record]
        found = [each for parent in self.members(self.parent(level)) for each in _listed(parent.get(level))]
        if not all(isinstance(each, dict) for each in found):
            raise RecordError(fault("record.needs-fields", NOWHERE, path=level))
        return found

    def parent(self, level: str) -> str:
        return self.method.groups[level].parent if level in self.method.groups else RECORD

    def children(self, level: str) -> list[str]:
        return [name for name, group in self.method.groups.items() if group.parent == level]

    def is_ruled_out(self, each: Input) -> bool:
        if each.when is None:
            return False
        scope = Scope(inputs=self.known.inputs)
        for level in self.method.ancestry(each.per)[1:]:
            scope = scope.add(level)
        # That a field is not given yet says nothing about whether it will be.
        when = each.when.rewrite(lambda node: Node("undetermined") if node.kind == "given" else node)
        if any(name in self.method.values and self.asks_if_given(name) for name in when.references()):
            return False
        return applies(when, Evaluator(self.method), scope) is False

    def asks_if_given(self, symbol: str) -> bool:
        value = self.method.values[symbol]
        asks = any(node.kind == "given" for formula in value.formulas() for node in formula.walk())
        return asks or any(self.asks_if_given(name) for name in value.references if name in self.method.values)

    def counted(self, level: str, least: int) -> int:
        """Room for as many members or readings as any check counts."""
        asked = [least]
        for node in (node for check in self.method.checks.values() for node in check.require.walk()):
            if node.kind == "compare" and any(a.name == "count" and a.level == level for a in node.args):
                asked += [int(arg.number) for arg in node.args if arg.kind == "number"]
        return min(max(asked), _MOST)

    def level_boxes(self, level: str) -> Iterator[Box]:
        members, fields = self.members(level), fields_of(self.method, level)
        key = self.method.groups[level].key if level else ""
        for each in sorted(fields.values(), key=lambda each: not (isinstance(each, Input) and each.field == key)):
            if isinstance(each, Input):
                longest = max((len(_listed(member.get(each.field))) for member in members), default=0)
                if longest or not self.is_ruled_out(each):
                    width = max(longest, self.counted(each.symbol, _READINGS)) if each.type == "numbers" else 1
                    yield replace(self.input_box(each), width=width)
        # What the method does not know is written all the same, and is told of when the form is read.
        for name in dict.fromkeys(name for member in members for name in member):
            if name not in fields and (level or name not in HEAD_FIELDS):
                yield Box(
                    Target("foreign", level, name), name, width=max(len(_listed(m.get(name))) for m in members) or 1
                )

    def flags(self) -> dict[str, str]:
        return {"true": say("form.yes")(self.lang), "false": say("form.no")(self.lang)}

    def input_box(self, each: Input) -> Box:
        target = Target("input", each.per, each.field, each)
        unit = f" ({display_unit(each.unit)})" if each.unit else ""
        choices = {word: label(self.lang) or word for word, label in each.choices}
        if len(set(choices.values())) < len(choices):
            choices = {word: word for word in choices}
        choices = self.flags() if each.type == "flag" else choices or {text: text for text in each.one_of_texts}
        hints = (
            [say(f"form.hint-{each.type}", unit=display_unit(each.unit))] if each.type in ("date", "numbers") else []
        )
        hints += [
            say("form.hint-bound", relation=say(f"record.is{sign}"), bound=with_unit(figure(bound), each.unit))
            for sign, bound in each.bounds
        ]
        if each.default is not None:
            hints.append(say("form.hint-default", value=choices.get(each.default, each.default)))
        hints += [say("form.hint-clause", clause=each.clause)] if each.clause else []
        hint = joined(hints, "；", "; ")(self.lang)
        return Box(target, (each.label(self.lang) or each.field) + unit, hint, choices)

    def head_box(self, name: str, level: str = RECORD, choices: dict[str, str] | None = None) -> Box:
        hint = say(f"form.hint-{name}")(self.lang)
        return Box(Target("head", level, name), label_of(name)(self.lang), hint, choices or {})

    def unmistakable(self, box: Box, taken_for: Target | None) -> Box:
        """Under its field's name, if its label would be read as something else."""
        if taken_for == box.target or box.target.kind == "foreign":
            return box
        unit = box.target.input.unit if box.target.input else ""
        return replace(box, heading=box.target.path + (f" ({display_unit(unit)})" if unit else ""))

    def entry(self, box: Box, holder: Member) -> tuple[Box, list[str]]:
        found = [m for m in self.names.meanings(box.heading) if m.target.level == RECORD]
        alone = found and (len(found) == 1 or found[1].rank > found[0].rank)
        return self.unmistakable(box, found[0].target if alone else None), self.cells(box, holder)

    def cells(self, box: Box, holder: Member) -> list[str]:
        values = _listed(holder.get(box.target.name))
        if len(values) > box.width or not all(isinstance(value, str) for value in values):
            raise RecordError(fault("record.needs-one", NOWHERE, path=shortened(box.target.path)))
        return [box.shown(value) for value in values] + [""] * (box.width - len(values))

    def sections(self) -> list[Section]:
        about = self.record.get("about") or {}
        if not isinstance(about, dict):
            raise RecordError(fault("record.needs-fields", NOWHERE, path="about"))
        about = {key: ", ".join(map(str, text)) if isinstance(text, list) else text for key, text in about.items()}
        labels = {name: each.label(self.lang) or name for name, each in self.rules.about.items()}
        labels |= {name: f"about.{name}" for name in about if name not in labels}
        inputs = self.boxes[RECORD]
        general = [box for box in inputs if box.target.input and box.target.input.built_in]
        own = [box for box in inputs if box not in general]
        inspected = [
            box for box in own if box.target.type == "flag" and box.target.input and box.target.input.default is None
        ]
        # Choices come first, because they decide which of the other fields apply.
        figures = sorted((box for box in own if box not in inspected), key=_precedence)
        if any(check.attestable for check in self.method.checks.values()) or self.record.get("conditions_attested"):
            inspected.append(self.head_box("conditions_attested", choices=self.flags()))
        parts = {
            "record": ([*map(self.head_box, ("rules", "method", "id")), *general], self.record),
            "about": ([Box(Target("about", RECORD, name), label) for name, label in labels.items()], about),
            "figures": (figures, self.record),
            "inspected": (inspected, self.record),
        }
        return [
            Section(say(f"form.section-{name}")(self.lang), [self.entry(box, holder) for box in boxes])
            for name, (boxes, holder) in parts.items()
            if boxes
        ]

    def is_shown(self, level: str) -> bool:
        return bool(self.boxes[level]) or any(map(self.is_shown, self.children(level)))

    def padded(self, member: Member, level: str, spare_rows: bool) -> Member:
        """With blank members to fill in: in a blank form, and wherever a filled one has none."""
        padded = dict(member)
        for name in [*filter(self.is_shown, self.children(level)), *[DEVIATIONS] * (level == RECORD)]:
            members = _listed(member.get(name))
            above_others = any(self.children(child) for child in self.children(name))
            least = 2 if above_others or name == DEVIATIONS else _INNER_MEMBERS
            is_main = not is_general(name, self.method) and not above_others and (self.children(name) or not level)
            room = self.counted(name, _OUTER_MEMBERS if is_main else least)
            members = members + [{}] * (room - len(members) if spare_rows or not (members or level) else not members)
            padded[name] = [self.padded(each, name, spare_rows or not each) for each in members]
        return padded

    def chains(self, above: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        children = list(filter(self.is_shown, self.children(above[-1])))
        for name in sorted(children, key=lambda name: is_general(name, self.method)):
            yield from self.chains((*above, name))
        if not children and len(above) > 1:
            yield above[1:]

    def title(self, level: str) -> Text:
        return self.method.groups[level].title if level in self.method.groups else label_of(level)

    def grid(self, chain: tuple[str, ...], record: Member, done: set[str]) -> FormTable:
        boxes = {level: [] if level in done else self.boxes[level] for level in chain}
        done.update(chain)
        columns: list[Box] = []
        for level in chain:
            if is_general(level, self.method):
                columns.append(Box(Target("counter"), label_of("counter")(self.lang)))
            else:
                columns.append(Box(Target("member", self.parent(level), level), self.title(level)(self.lang)))
            columns += boxes[level]
        read = Header(Sheet("", "", list), 0, [box.heading for box in columns], NO_MAPPING).columns(
            self.rules, self.method
        )
        columns = [
            replace(box, heading=box.target.name)
            if box.target.kind == "member" and each.target != box.target
            else self.unmistakable(box, each.target)
            for box, each in zip(columns, read, strict=True)
        ]

        def lines(parent: Member, depth: int) -> Iterator[list[tuple[str, int]]]:
            for number, member in enumerate(parent[chain[depth]], 1):
                own = [str(number), *(text for box in boxes[chain[depth]] for text in self.cells(box, member))]
                below = list(lines(member, depth + 1)) if depth + 1 < len(chain) else [[]]
                for index, line in enumerate(below):
                    yield [(text, 0 if index else len(below)) for text in own] + line

        rows = list(lines(record, 0))
        return FormTable(
            joined(map(self.title, chain), " / ", " / ")(self.lang),
            [each for box in columns for each in _numbered(box)],
            [[text for text, _ in row] for row in rows],
            [[span for _, span in row] for row in rows],
        )

    def form(self, spare_rows: bool) -> Form:
        self.members(DEVIATIONS)
        record, done = self.padded(self.record, RECORD, spare_rows), set[str]()
        chains = [*self.chains((RECORD,)), *[(DEVIATIONS,)] * bool(self.boxes[DEVIATIONS][0].choices)]
        title = joined([self.rules.marked(self.rules.code), self.rules.title, self.method.title], "　", " · ")(
            self.lang
        )
        grids = [self.grid(chain, record, done) for chain in chains]
        return Form(self.rules, self.method, self.lang, title, self.sections(), grids, self.boxes, record)


def _numbered(box: Box) -> list[Box]:
    """A column for each reading of a list, with its number before the unit."""
    if box.width == 1:
        return [box]
    unit = f" ({display_unit(box.target.input.unit)})" if box.target.input and box.target.input.unit else ""
    return [replace(box, heading=f"{box.heading.removesuffix(unit)} {n}{unit}") for n in range(1, box.width + 1)]
