"""The rule book: a rule set in the order of its text, for proofreading beside the paper."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from metrule.base.wording import Lang, Text, catalogue, joined, same, say
from metrule.documents.environment import render_html
from metrule.documents.notation import WithChoices
from metrule.evaluation.exact import cited
from metrule.expressions.nodes import RECORD, Node
from metrule.expressions.rounding import figure
from metrule.expressions.units import with_unit
from metrule.rulesets.clauses import clause_order
from metrule.rulesets.model import (
    Check,
    Example,
    Function,
    Input,
    Item,
    LedgerEntry,
    Method,
    Reading,
    RuleSet,
    Table,
    Value,
)

_SIGNS = {"<=": "≤", ">=": "≥"}
_KINDS = ("table", "function", "value", "check", "constraint", "note")
_RESULT_KEYS = ("outcome", "expect", "reported")


@dataclass
class Entry:
    """An item, once, with the methods that have it; none for a table or function."""

    item: Item
    anchor: str
    methods: list[Method] = field(default_factory=list)

    @property
    def kind(self) -> str:
        return type(self.item).__name__.lower()


@dataclass
class Section:
    clause: str
    ledger: LedgerEntry | None = None
    entries: list[Entry] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)


@dataclass(frozen=True)
class Term:
    """One line of the list of symbols under a formula."""

    symbol: str
    meaning: Text
    unit: str = ""
    anchor: str = ""
    is_quantity: bool = True


def _is_clause(key: str) -> bool:
    return not key.startswith(("formula ", "table "))


def _signed(text: str) -> str:
    return text.replace("<=", "≤").replace(">=", "≥")


class Book(WithChoices):
    def __init__(self, rules: RuleSet, lang: Lang) -> None:
        super().__init__((field for method in rules.methods.values() for field in method.inputs.values()), lang)
        self.rules = rules
        self.entries: dict[tuple[str, str], Entry] = {}
        for method, item in self._items():
            entry = self.entries.setdefault(self._key(item), Entry(item, f"rule-{len(self.entries)}"))
            entry.methods += [method] if method else []
        self.ledger = sorted(
            rules.ledger.values(), key=lambda e: (e.id.split()[0] * (not _is_clause(e.id)), clause_order(e.id))
        )
        self.imported = [each for each in self.entries.values() if getattr(each.item, "library", "")]
        self.doubts = [each for each in self.entries.values() if getattr(each.item, "doubt", "")]
        self.sections = self._sections()
        self.chapters = [each for each in self.sections if each.clause.count(".") <= 1 and " " not in each.clause]

    @staticmethod
    def _key(item: Item) -> tuple[str, str]:
        return item.id, str(item.place)

    def _items(self) -> Iterator[tuple[Method | None, Item]]:
        used = {name for method in self.rules.methods.values() for name in (*method.tables, *method.functions)}
        shared: list[Table | Function] = [*self.rules.tables.values(), *self.rules.functions.values()]
        yield from ((None, item) for item in shared if not item.library or item.id in used)
        for method in self.rules.methods.values():
            for section in (method.values, method.checks, method.constraints, method.notes):
                yield from ((method, item) for item in section.values())

    def _sections(self) -> list[Section]:
        """An item without a clause goes where the ledger lists it, else last."""
        clauses = [each for each in self.ledger if _is_clause(each.id)]
        listed = {name: each.id for each in reversed(clauses) for name in each.encoded + each.inspected}
        entries: dict[str, list[Entry]] = defaultdict(list)
        readings: dict[str, list[Reading]] = defaultdict(list)
        for entry in sorted(self.entries.values(), key=lambda each: _KINDS.index(each.kind)):
            if not (getattr(entry.item, "library", "") or getattr(entry.item, "doubt", "")):
                entries[entry.item.clause or listed.get(entry.item.id, "")].append(entry)
        for reading in self.rules.readings.values():
            readings[reading.clause].append(reading)
        filled = {*entries, *readings} | {each.id for each in clauses if not each.omitted}
        headings = {
            each.id for each in clauses if any(clause.startswith((f"{each.id}.", f"{each.id} ")) for clause in filled)
        }
        numbers = filled | headings
        return [
            Section(clause, self.rules.ledger.get(clause), entries[clause], readings[clause])
            for clause in sorted(numbers, key=lambda clause: (not clause, clause_order(clause), clause))
        ]

    def named(self, name: str, cited: str) -> tuple[Text, str]:
        """The title and anchor of what the ledger lists. Of namesakes in several methods, the one that cites it."""

        def cites(entry: Entry) -> bool:
            item = entry.item
            return cited in (item.clause, item.clause.partition(" ")[0], f"formula {getattr(item, 'equation', '')}")

        if entry := max((each for each in self.entries.values() if each.item.id == name), key=cites, default=None):
            return entry.item.title, entry.anchor
        if title := self.rules.documents.get(name, {}).get("title"):
            return Text.of(title), ""
        fields = (field for method in self.rules.methods.values() for field in method.inputs.values())
        return next((field.title for field in fields if field.id == name), same(name)), ""

    def elsewhere(self, section: Section) -> list[str]:
        """What the ledger lists for a clause, but the book prints under another."""
        here = {each.item.id for each in section.entries}
        return [n for n in section.ledger.encoded + section.ledger.inspected if n not in here] if section.ledger else []

    def terms(self, entry: Entry) -> list[Term]:
        item, method = entry.item, next(iter(entry.methods), None)
        parameters = dict(item.parameters) if isinstance(item, Function) else {}
        terms = [
            Term(name, Text(), "" if unit in ("choice", "flag", "date") else unit) for name, unit in parameters.items()
        ]
        modelled = item.budget.model.references() if isinstance(item, Value) and item.budget else []
        for name in (name for name in dict.fromkeys([*modelled, *item.references]) if name not in parameters):
            own = method and (method.values.get(name) or method.inputs.get(name) or method.groups.get(name))
            if found := own or self.rules.tables.get(name) or self.rules.functions.get(name):
                target = self.entries.get(self._key(found))
                terms.append(
                    Term(name, cited(found), getattr(found, "unit", ""), target.anchor if target else "", bool(own))
                )
        calls = {n.name for n in item.nodes() if n.kind in ("call", "aggregate")}
        return terms + [
            Term(name, text, is_quantity=False) for name, text in catalogue("functions").items() if name in calls
        ]

    @staticmethod
    def compared(entry: Entry) -> Text:
        """What a doubt about repeated members compares."""
        assert isinstance(entry.item, Check)
        fields = dict.fromkeys(entry.methods[0].inputs[symbol].title for symbol in entry.item.compared)
        return say("doubt.book-unrepeated", fields=joined(fields))

    @staticmethod
    def numeric_units(node: Node) -> dict[str, str]:
        """The unit in which a numerical-value equation takes each symbol."""
        return {part.args[0].unconverted().name: part.unit for part in node.walk() if part.kind == "bare" and part.unit}

    @staticmethod
    def group(method: Method, level: str) -> Text:
        return Text() if level == RECORD else (method.groups.get(level) or method.inputs[level]).title

    @staticmethod
    def allowed(field: Input) -> Text:
        parts = [label or same(word) for word, label in field.choices] + [same(text) for text in field.one_of_texts]
        parts += [same(f"{_SIGNS.get(sign, sign)} {with_unit(figure(end), field.unit)}") for sign, end in field.bounds]
        return joined(parts)

    def default(self, field: Input) -> Text:
        if field.type == "flag" and field.default:
            return say("result.yes" if field.default == "true" else "result.no")
        return same(self.word(field.default or ""))

    def grid(self, table: Table) -> tuple[list[str], list[tuple[str, list[str]]]]:
        """The column headings and the rows, with a table of offsets folded back into its printed shape."""
        keys = [_signed(self.word(key.text) if key.is_word else key.text) for key in table.axes[0].keys]
        if not table.offsets:
            columns = [_signed(self.word(key.text)) for axis in table.axes[1:] for key in axis.keys]
            return columns, [(key, list(texts)) for key, texts in zip(keys, table.texts, strict=True)]
        width, cells = len(table.offsets), [texts[0] for texts in table.texts]
        return list(table.offsets), [
            (figure(Fraction(keys[start]) - Fraction(table.offsets[0])), (cells[start:] + [""] * width)[:width])
            for start in range(0, len(cells), width)
        ]

    @staticmethod
    def precision(value: Value) -> Text:
        report = value.report
        if report.decimals is None and not report.significant:
            return Text()
        key, count = ("significant", report.significant) if report.decimals is None else ("decimals", report.decimals)
        return joined([say(f"book.{key}", count=count), say(f"book.rounding-{report.rounding}")], "，")

    def example(self, example: Example) -> tuple[str, str]:
        """What it pins, and what it expects."""

        def written(data: object) -> str:
            return f"[{', '.join(map(written, data))}]" if isinstance(data, tuple) else self.word(str(data))

        given = example.given
        pinned = (f"{key} = {written(data)}" for key, data in given.items() if key not in (*_RESULT_KEYS, "tolerance"))
        results = (written(given[key]) for key in _RESULT_KEYS if key in given)
        outcomes = catalogue("result")
        return "; ".join(pinned), " ≈ ".join((outcomes.get(f"outcome-{x}") or same(x))(self.lang) for x in results)


def book_html(rules: RuleSet, lang: Lang = "en") -> str:
    return render_html("book.html", lang, book=Book(rules, lang), rules=rules)
