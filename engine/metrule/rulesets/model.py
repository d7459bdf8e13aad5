"""A loaded rule set. Every formula in it is checked; nothing in it refers to YAML any more."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache, cached_property
from typing import Annotated, Any, TypeVar, get_type_hints

from metrule.base.faults import NOWHERE, Place
from metrule.base.wording import Text, same, say
from metrule.expressions.nodes import RECORD, Node
from metrule.expressions.rounding import Precision
from metrule.rulesets.layout_model import Layout
from metrule.rulesets.refs import PRINTED as PRINTED
from metrule.rulesets.refs import Ref

FORMAT = 1
# What a record may hold whatever its rules.
HEAD_FIELDS = ("format", "rules", "method", "id", "about", "conditions_attested", "deviations")

# Each field has one of these roles. Seals and diff read them; a field that holds its default is in no seal.
T = TypeVar("T")
Meaning = Annotated[T, "meaning"]  # Sealed. Any change is `value-changed`.
Logic = Annotated[T, "logic"]  # Sealed. The prover says what a change does, so it must read the field.
Name = Annotated[T, "name"]  # Sealed, since records and results use it. A change is `renumbered`.
Parts = Annotated[T, "parts"]  # Sealed and compared part by part.
Derived = Annotated[T, "derived"]  # Compared as meaning. Not sealed, since a later engine may derive it otherwise.
Numbering = Annotated[T, "numbering"]  # A change is `renumbered`.
Wording = Annotated[T, "wording"]  # A change is `editorial`.
Aside = Annotated[T, "aside"]  # Derived, no rule, or a section whose items are taken one by one.


@cache
def roles(kind: type) -> dict[str, str]:
    """The role of each field of a class. One that is no part of this model, such as a precision, is all meaning."""
    hints = get_type_hints(kind, include_extras=True)
    return {name: hint.__metadata__[0] if kind.__module__ == __name__ else "meaning" for name, hint in hints.items()}


@dataclass(frozen=True, slots=True)
class Example:
    """As written: text, and tuples of text."""

    given: dict[str, Any]
    place: Place


@dataclass(frozen=True, kw_only=True)
class Item:
    """`readings` are those that have a literal form of this item.

    `explained` pairs a lint finding or a surviving mutant with the editor's reason for letting it stand.
    """

    id: Numbering[str]
    label: Wording[Text] = field(default_factory=Text)
    clause: Numbering[str] = ""
    remark: Wording[Text] = field(default_factory=Text)
    examples: Aside[tuple[Example, ...]] = ()
    readings: Aside[tuple[str, ...]] = ()
    explained: Aside[tuple[tuple[str, Text], ...]] = field(default=(), compare=False)
    place: Aside[Place] = field(default=NOWHERE, compare=False)

    @property
    def title(self) -> Text:
        return self.label or same(self.id)

    def formulas(self) -> tuple[Node, ...]:
        return tuple(part for part in vars(self).values() if isinstance(part, Node))

    def nodes(self) -> Iterator[Node]:
        return (node for formula in self.formulas() for node in formula.walk())

    @cached_property
    def references(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for formula in self.formulas() for name in formula.references()))


@dataclass(frozen=True, kw_only=True)
class Group(Item):
    parent: Meaning[str] = RECORD
    key: Meaning[str] = ""
    aliases: Wording[tuple[str, ...]] = ()
    built_in: Aside[bool] = False


@dataclass(frozen=True, kw_only=True)
class Input(Item):
    """`bounds` pairs an operator with a figure in `unit`. A list of readings is a level of its own, named `symbol`."""

    field: Name[str]
    symbol: Numbering[str]
    per: Logic[str] = RECORD
    type: Logic[str] = "number"
    unit: Logic[str] = ""
    bounds: Logic[tuple[tuple[str, Fraction], ...]] = ()
    one_of: Logic[tuple[Fraction, ...]] = ()
    one_of_texts: Aside[tuple[str, ...]] = ()
    choices: Logic[tuple[tuple[str, Text], ...]] = ()
    default: Logic[str | None] = None
    when: Wording[Node | None] = None
    aliases: Wording[tuple[str, ...]] = ()
    low_end_of: Wording[tuple[str, ...]] = ()
    high_end_of: Wording[tuple[str, ...]] = ()
    also_from: Wording[tuple[str, ...]] = ()
    from_about: Meaning[str] = ""
    endings: Meaning[tuple[tuple[str, tuple[str, ...]], ...]] = ()
    built_in: Aside[bool] = False

    @property
    def level(self) -> str:
        return self.symbol if self.type == "numbers" else self.per


@dataclass(frozen=True, kw_only=True)
class About(Item):
    """Free text that documents print."""

    aliases: Wording[tuple[str, ...]] = ()


@dataclass(frozen=True, slots=True)
class Key:
    """A row or column heading: a word, or a stretch of numbers (one number if `low == high`; None is no end)."""

    text: Logic[str]
    low: Logic[Fraction | None] = None
    high: Logic[Fraction | None] = None
    low_open: Logic[bool] = False
    high_open: Logic[bool] = False

    @property
    def is_word(self) -> bool:
        return self.low is None and self.high is None

    @property
    def ends(self) -> list[tuple[str, Fraction]]:
        """The relation in which a number within it stands to each end that it has."""
        both = ((">" if self.low_open else ">=", self.low), ("<" if self.high_open else "<=", self.high))
        return [(sign, end) for sign, end in both if end is not None]

    @property
    def point(self) -> Fraction:
        """Where its cell stands when interpolating."""
        return self.high if self.high is not None else self.low or Fraction(0)


@dataclass(frozen=True, slots=True)
class Axis:
    match: Logic[str]
    keys: Logic[tuple[Key, ...]]
    unit: Logic[str] = ""
    label: Wording[Text] = field(default_factory=Text)


@dataclass(frozen=True, kw_only=True)
class Table(Item):
    """`cells[row][column]` include the scale; `texts` are as typed. One that is only shown has `lines`, no axes.

    A table typed with `offsets` is unfolded into one row for each cell.
    """

    number: Numbering[str] = ""
    unit: Logic[str] = ""
    scale: Wording[str] = ""
    axes: Parts[tuple[Axis, ...]] = ()
    cells: Parts[tuple[tuple[Fraction, ...], ...]] = ()
    texts: Aside[tuple[tuple[str, ...], ...]] = ()
    row_lines: Aside[tuple[int, ...]] = field(default=(), compare=False)
    offsets: Wording[tuple[str, ...]] = ()
    header: Wording[tuple[Text, ...]] = ()
    lines: Aside[tuple[tuple[Text, ...], ...]] = ()
    library: Wording[str] = ""


@dataclass(frozen=True, kw_only=True)
class Function(Item):
    """`parameters` pairs each name with its unit, or with `choice` or `flag`."""

    parameters: Logic[tuple[tuple[str, str], ...]]
    formula: Logic[Node]
    type: Logic[str] = "number"
    unit: Logic[str] = ""
    equation: Numbering[str] = ""
    source: Wording[str] = ""
    library: Wording[str] = ""


@dataclass(frozen=True, slots=True)
class Component:
    """One line of an uncertainty budget: `standard` is in `unit`, and its product with `sensitivity` in the value's."""

    symbol: Logic[str]
    label: Wording[Text]
    type: Wording[str]
    distribution: Wording[str]
    standard: Logic[Node]
    unit: Aside[str]
    sensitivity: Logic[Node]
    overridden: Logic[bool] = False


@dataclass(frozen=True, slots=True)
class Budget:
    model: Logic[Node]
    relative: Logic[bool]
    components: Parts[tuple[Component, ...]]


@dataclass(frozen=True, kw_only=True)
class Value(Item):
    """Its `id` is its symbol. `formula` is complete in itself, a budget's too."""

    name: Name[str]
    formula: Logic[Node]
    per: Logic[str] = RECORD
    type: Logic[str] = "number"
    unit: Logic[str] = ""
    equation: Numbering[str] = ""
    when: Logic[Node | None] = None
    report: Meaning[Precision] = field(default_factory=Precision)
    only_if_verdict: Meaning[tuple[str, ...]] = ()
    budget: Parts[Budget | None] = None
    aliases: Wording[tuple[str, ...]] = ()


@dataclass(frozen=True, kw_only=True)
class Check(Item):
    """Its `label` is the statement that must hold. `supports` names the checks that are undetermined if it is waived.

    A doubt is a condition of the editor's own, of the kind `range`, `alike`, `unrepeated` or `test`. It points at its
    `subjects`. One of the group `unrepeated` has no formula: it looks for members that are equal in all of `compared`.
    """

    level: Logic[str]
    require: Logic[Node]
    per: Logic[str] = RECORD
    when: Logic[Node | None] = None
    otherwise: Wording[Text] = field(default_factory=Text)
    attestable: Logic[bool] = False
    figures_first: Derived[bool] = False
    waivable: Meaning[bool] = True
    supports: Meaning[tuple[str, ...]] = ()
    doubt: Meaning[str] = ""
    subjects: Wording[tuple[str, ...]] = ()
    hint: Wording[Text] = field(default_factory=Text)
    unrepeated: Meaning[str] = ""
    compared: Meaning[tuple[str, ...]] = ()
    scatter: Meaning[Fraction] = Fraction(0)

    @property
    def can_be_waived(self) -> bool:
        return self.level == "condition" and self.waivable

    @property
    def origin(self) -> Text:
        """Its clause, or the word that marks a doubt in the place of one."""
        return say("doubt.tag") if self.doubt else same(self.clause)

    @property
    def standing(self) -> Text:
        """Its level, in words."""
        return say("doubt.level" if self.doubt else f"result.level-{self.level}")


@dataclass(frozen=True, kw_only=True)
class Constraint(Item):
    """`subject` is the symbol of the input that the fault is reported at."""

    subject: Wording[str]
    require: Logic[Node]
    per: Logic[str] = RECORD
    when: Logic[Node | None] = None


@dataclass(frozen=True, kw_only=True)
class Note(Item):
    kind: Wording[str] = "remark"
    per: Wording[str] = RECORD
    when: Wording[Node | None] = None


@dataclass(frozen=True, kw_only=True)
class Reading(Item):
    printed: Wording[Text]
    adopted: Wording[Text]
    reason: Wording[Text]
    evaluable: Aside[bool] = False


@dataclass(frozen=True, kw_only=True)
class LedgerEntry(Item):
    encoded: Wording[tuple[str, ...]] = ()
    inspected: Wording[tuple[str, ...]] = ()
    omitted: Wording[str] = ""


@dataclass(frozen=True, kw_only=True)
class Method(Item):
    """Inputs are keyed by symbol. Values are in an order in which each follows those that it uses.

    `tables` and `functions` are those that the method uses. `alternatives` holds, for each reading that bears on the
    method, the items as they are under the other reading.
    """

    decision: Meaning[str]
    summary: Wording[tuple[str, ...]] = ()
    columns: Wording[dict[str, tuple[str, ...]]] = field(default_factory=dict)
    groups: Aside[dict[str, Group]] = field(default_factory=dict)
    inputs: Aside[dict[str, Input]] = field(default_factory=dict)
    constraints: Aside[dict[str, Constraint]] = field(default_factory=dict)
    tables: Aside[dict[str, Table]] = field(default_factory=dict)
    functions: Aside[dict[str, Function]] = field(default_factory=dict)
    values: Aside[dict[str, Value]] = field(default_factory=dict)
    checks: Aside[dict[str, Check]] = field(default_factory=dict)
    notes: Aside[dict[str, Note]] = field(default_factory=dict)
    alternatives: Aside[dict[str, tuple[Item, ...]]] = field(default_factory=dict)

    def ancestry(self, level: str) -> tuple[str, ...]:
        """The levels from the record down to this group or list of readings."""
        if level == RECORD:
            return (RECORD,)
        parent = self.groups[level].parent if level in self.groups else self.inputs[level].per
        return (*self.ancestry(parent), level)

    def level_of(self, symbol: str) -> str:
        return self.values[symbol].per if symbol in self.values else self.inputs[symbol].level

    def quantity(self, symbol: str) -> Input | Value:
        return self.values.get(symbol) or self.inputs[symbol]

    @cached_property
    def partial_tests(self) -> dict[str, tuple[Check, Node | None]]:
        """Filled by `contradictions.necessary_test`."""
        return {}

    def with_items(self, items: Iterable[Item]) -> Method:
        """The method with these values, checks, tables and functions in place of their namesakes."""
        changed: dict[str, Any] = {}
        for item in items:
            section = f"{type(item).__name__.lower()}s"
            changed.setdefault(section, dict(getattr(self, section)))[item.id] = item
        return replace(self, **changed)

    def upstream(self, names: Iterable[str]) -> set[str]:
        """These names, and everything that they are computed from."""
        reached = set(names)
        for value in reversed(self.values.values()):
            if value.id in reached:
                reached.update(value.references)
        return reached

    def downstream(self, names: Iterable[str]) -> set[str]:
        """These names, and every function and value that uses one of them, however indirectly."""
        reached = set(names)
        for item in (*self.functions.values(), *self.values.values()):
            if not reached.isdisjoint(item.references):
                reached.add(item.id)
        return reached


@dataclass(frozen=True, kw_only=True)
class RuleSet:
    """`family` and `edition` make the `id`. `documents` holds the layouts as written, `layouts` each method's.

    `seal` is sealed, unsealed or broken. A `pinned` set was asked for by its revision.
    """

    family: Wording[str]
    edition: Wording[str]
    code: Wording[str]
    title: Wording[Text]
    status: Meaning[str]
    revision: Wording[int]
    digest: Aside[str]
    printed: Aside[bool] = False
    pinned: Aside[bool] = False
    seal: Aside[str] = "unsealed"
    in_force_from: Meaning[str] = ""
    in_force_until: Meaning[str] = ""
    figures_outrank_words: Meaning[bool] = False
    replaces: Wording[tuple[str, ...]] = ()
    imports: Wording[tuple[str, ...]] = ()
    folder: Aside[str] = ""
    methods: Aside[dict[str, Method]] = field(default_factory=dict)
    tables: Aside[dict[str, Table]] = field(default_factory=dict)
    functions: Aside[dict[str, Function]] = field(default_factory=dict)
    about: Aside[dict[str, About]] = field(default_factory=dict)
    readings: Aside[dict[str, Reading]] = field(default_factory=dict)
    ledger: Aside[dict[str, LedgerEntry]] = field(default_factory=dict)
    documents: Aside[dict[str, Any]] = field(default_factory=dict)
    layouts: Aside[dict[str, tuple[Layout, ...]]] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return f"{self.family}@{self.edition}{PRINTED if self.printed else ''}"

    @property
    def ref(self) -> str:
        """How a record names it: the id, with the revision if that was asked for."""
        return str(Ref(f"{self.family}@{self.edition}", self.revision if self.pinned else None, self.printed))

    @property
    def seal_text(self) -> Text:
        return say(f"revisions.seal-{self.seal}")

    @property
    def is_draft(self) -> bool:
        return self.status == "draft"

    def marked(self, name: str) -> Text:
        """A name for the set, such as its code, followed by a mark if the set is a draft."""
        return say("result.marked-draft", name=name) if self.is_draft else same(name)
