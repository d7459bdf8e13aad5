"""A form laid out for a file, with a record in it: sections of single fields, then a table for each innermost group."""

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
from metrule.forms.model import choices_of, fields_at, groups_in, room_for, sheet_placing, width_of
from metrule.records.cells import Sheet
from metrule.records.keys import fields_of
from metrule.records.mapping import NO_MAPPING
from metrule.records.model import Scope
from metrule.records.names import DEVIATIONS, Target, names_of
from metrule.records.sheets.headings import Header
from metrule.records.sheets.lookup import is_general
from metrule.records.spellings import SpellingError, read_datum
from metrule.records.words import label_of
from metrule.rulesets.model import HEAD_FIELDS, Input, Method, RuleSet

# How much room a blank form leaves where the rules do not ask for more.
_OUTER_MEMBERS, _INNER_MEMBERS = 6, 3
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
    """`boxes` holds the inputs that it shows, by level. `record` has a member for each row of the tables."""

    rules: RuleSet
    method: Method
    lang: Lang
    title: str
    sections: list[Section]
    tables: list[FormTable]
    boxes: dict[str, list[Box]]
    record: Member


def outline(rules: RuleSet, method: Method, record: Member, lang: Lang, spare_rows: bool) -> Form:
    """`record` is in the plain form of a draft."""
    return _Outliner(rules, method, record, lang).form(spare_rows)


def _unit(field: Input | None) -> str:
    return f" ({display_unit(field.unit)})" if field and field.unit else ""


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
        conditions = {check.id: check.id for check in method.checks.values() if check.can_be_waived}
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
        return [group.id for group in groups_in(self.method, level)]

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
        asks = any(node.kind == "given" for node in value.nodes())
        return asks or any(self.asks_if_given(name) for name in value.references if name in self.method.values)

    def level_boxes(self, level: str) -> Iterator[Box]:
        members, known = self.members(level), fields_of(self.method, level)

        def longest(name: str) -> int:
            return max((len(_listed(member.get(name))) for member in members), default=0)

        for each in fields_at(self.method, level):
            if (given := longest(each.field)) or not self.is_ruled_out(each):
                yield self.input_box(each, max(given, width_of(self.method, each)) if each.type == "numbers" else 1)
        # What the method does not know is written all the same, and is told of when the form is read.
        for name in dict.fromkeys(name for member in members for name in member):
            if name not in known and (level or name not in HEAD_FIELDS):
                yield Box(Target("foreign", level, name), name, width=longest(name) or 1)

    def flags(self) -> dict[str, str]:
        return {"true": say("form.yes")(self.lang), "false": say("form.no")(self.lang)}

    def input_box(self, each: Input, width: int) -> Box:
        choices = self.flags() if each.type == "flag" else choices_of(each, self.lang)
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
        heading = (each.label(self.lang) or each.field) + _unit(each)
        return Box(Target("input", each.per, each.field, each), heading, hint, choices, width)

    def head_box(self, name: str, level: str = RECORD, choices: dict[str, str] | None = None) -> Box:
        hint = say(f"form.hint-{name}")(self.lang)
        return Box(Target("head", level, name), label_of(name)(self.lang), hint, choices or {})

    def unmistakable(self, box: Box, taken_for: Target | None) -> Box:
        """Under its field's name, if its label would be read as something else."""
        if taken_for == box.target or box.target.kind == "foreign":
            return box
        if box.target.kind == "member":
            return replace(box, heading=box.target.name)
        return replace(box, heading=box.target.path + _unit(box.target.input))

    def entry(self, box: Box, holder: Member) -> tuple[Box, list[str]]:
        found = [m for m in self.names.meanings(box.heading) if m.target.level == RECORD]
        alone = found and (len(found) == 1 or found[1].rank > found[0].rank)
        return self.unmistakable(box, found[0].target if alone else None), self.cells(box, holder)

    def cells(self, box: Box, holder: Member) -> list[str]:
        values = _listed(holder.get(box.target.name))
        if len(values) > box.width or not all(isinstance(value, str) for value in values):
            raise RecordError(fault("record.needs-one", NOWHERE, path=shortened(box.target.path)))
        return [box.shown(value) for value in values] + [""] * (box.width - len(values))

    def about(self) -> list[tuple[Box, list[str]]]:
        about = self.record.get("about") or {}
        if not isinstance(about, dict):
            raise RecordError(fault("record.needs-fields", NOWHERE, path="about"))
        about = {key: ", ".join(map(str, text)) if isinstance(text, list) else text for key, text in about.items()}
        labels = {name: each.label(self.lang) or name for name, each in self.rules.about.items()}
        labels |= {name: f"about.{name}" for name in about if name not in labels}
        return [self.entry(Box(Target("about", RECORD, name), label), about) for name, label in labels.items()]

    def sections(self) -> list[Section]:
        def placing(box: Box) -> tuple[str, int]:
            return sheet_placing(box.target.input) if box.target.input else ("figures", 2)

        boxes = {"record": [self.head_box(name) for name in ("rules", "method", "id")], "figures": [], "inspected": []}
        for box in sorted(self.boxes[RECORD], key=placing):
            boxes[placing(box)[0]].append(box)
        if any(check.attestable for check in self.method.checks.values()) or self.record.get("conditions_attested"):
            boxes["inspected"].append(self.head_box("conditions_attested", choices=self.flags()))
        entries = {name: [self.entry(box, self.record) for box in each] for name, each in boxes.items()}
        entries = {"record": entries["record"], "about": self.about()} | entries
        return [Section(say(f"form.section-{name}")(self.lang), each) for name, each in entries.items() if each]

    def is_shown(self, level: str) -> bool:
        return bool(self.boxes[level]) or any(map(self.is_shown, self.children(level)))

    def padded(self, member: Member, level: str, spare_rows: bool) -> Member:
        """With blank members to fill in: in a blank form, and wherever a filled one has none."""
        padded = dict(member)
        for name in [*filter(self.is_shown, self.children(level)), *[DEVIATIONS] * (level == RECORD)]:
            members = _listed(member.get(name))
            above_others = any(self.children(child) for child in self.children(name))
            least = 2 if above_others or name == DEVIATIONS else _INNER_MEMBERS
            is_main = not is_general(name) and not above_others and (self.children(name) or not level)
            room = room_for(self.method, name, _OUTER_MEMBERS if is_main else least)
            members = members + [{}] * (room - len(members) if spare_rows or not (members or level) else not members)
            padded[name] = [self.padded(each, name, spare_rows or not each) for each in members]
        return padded

    def chains(self, above: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        children = list(filter(self.is_shown, self.children(above[-1])))
        for name in sorted(children, key=lambda name: is_general(name)):
            yield from self.chains((*above, name))
        if not children and len(above) > 1:
            yield above[1:]

    def title(self, level: str) -> Text:
        return self.method.groups[level].title if level in self.method.groups else label_of(level)

    def columns(self, boxes: dict[str, list[Box]]) -> list[Box]:
        """For each level the number of its member, then its fields, under headings that read back as what they are."""
        columns: list[Box] = []
        for level, own in boxes.items():
            if is_general(level):
                columns.append(Box(Target("counter"), label_of("counter")(self.lang)))
            else:
                columns.append(Box(Target("member", self.parent(level), level), self.title(level)(self.lang)))
            columns += own
        header = Header(Sheet("", "", list), 0, [box.heading for box in columns], NO_MAPPING)
        read = zip(columns, header.columns(self.rules, self.method), strict=True)
        return [column for box, found in read for column in _numbered(self.unmistakable(box, found.target))]

    def lines(self, parent: Member, levels: list[tuple[str, list[Box]]]) -> Iterator[list[tuple[str, int]]]:
        """A line for each innermost member. Each cell comes with the number of lines that it spans."""
        (level, boxes), *inner = levels
        for number, member in enumerate(parent[level], 1):
            own = [str(number), *(text for box in boxes for text in self.cells(box, member))]
            below = list(self.lines(member, inner)) if inner else [[]]
            for index, line in enumerate(below):
                yield [(text, 0 if index else len(below)) for text in own] + line

    def table(self, chain: tuple[str, ...], record: Member, done: set[str]) -> FormTable:
        """A level that is `done` has had its fields in an earlier table."""
        boxes = {level: [] if level in done else self.boxes[level] for level in chain}
        done.update(chain)
        rows = list(self.lines(record, list(boxes.items())))
        title = joined(map(self.title, chain), " / ", " / ")(self.lang)
        texts, spans = [[text for text, _ in row] for row in rows], [[span for _, span in row] for row in rows]
        return FormTable(title, self.columns(boxes), texts, spans)

    def form(self, spare_rows: bool) -> Form:
        self.members(DEVIATIONS)
        record, done = self.padded(self.record, RECORD, spare_rows), set[str]()
        chains = [*self.chains((RECORD,)), *[(DEVIATIONS,)] * bool(self.boxes[DEVIATIONS][0].choices)]
        title = joined([self.rules.marked(self.rules.code), self.rules.title, self.method.title], "　", " · ")(
            self.lang
        )
        tables = [self.table(chain, record, done) for chain in chains]
        return Form(self.rules, self.method, self.lang, title, self.sections(), tables, self.boxes, record)


def _numbered(box: Box) -> list[Box]:
    """A column for each reading of a list, with its number before the unit."""
    if box.width == 1:
        return [box]
    unit = _unit(box.target.input)
    return [replace(box, heading=f"{box.heading.removesuffix(unit)} {n}{unit}") for n in range(1, box.width + 1)]
