"""Which item of one rule set is which of the other: by stable id, then by content."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias

from metrule.comparison.sample_records import Samples
from metrule.expressions.nodes import RECORD, REFERRING, Node
from metrule.expressions.printing import to_text
from metrule.rulesets.model import Check, Constraint, Function, Group, Input, Item, Method, Note, RuleSet, Table, Value

OLD, NEW = SIDES = (0, 1)
Pair: TypeAlias = tuple[Any, Any]
# The items whose change can be judged on a record.
Subject: TypeAlias = Check | Constraint | Note | Value
KeyOf: TypeAlias = Callable[[Any, int], Hashable]
# The kind of each item, and the attribute that holds those of a method or of the whole set.
OF_A_METHOD = {name: f"{name}s" for name in ("group", "input", "constraint", "value", "check", "note")}
OF_THE_SET = {"table": "tables", "function": "functions", "about": "about", "reading": "readings", "ledger": "ledger"}
_WORKING = ("type", "unit", "default", "attestable", "waivable", "figures_first")


def symbol_of(item: Item) -> str:
    """What formulas call it."""
    return item.symbol if isinstance(item, Input) else item.id


@dataclass
class Names:
    """For each side, a name for each item that both sides share. It does not depend on which side is the old one."""

    tokens: tuple[dict[str, str], dict[str, str]] = field(default_factory=lambda: ({}, {}))

    def join(self, old: Item, new: Item) -> None:
        token = "|".join(sorted((symbol_of(old), symbol_of(new))))
        if token in self.tokens[OLD].values():
            # Two items have swapped their symbols.
            token += "|" + min(getattr(item, "field", item.id) for item in (old, new))
        self.tokens[OLD][symbol_of(old)] = self.tokens[NEW][symbol_of(new)] = token

    def shared(self, node: Node, side: int, local: Iterable[str] = ()) -> Node:
        """The formula under the shared names. `local` names the parameters of a function, in order."""
        names = self.tokens[side]
        bound = {name: f"#{index}" for index, name in enumerate(local)}

        def renamed(part: Node) -> Node:
            if part.kind == "name" and part.name in bound:
                return replace(part, name=bound[part.name])
            if part.kind in REFERRING or part.kind == "solve":
                return replace(part, name=names.get(part.name, part.name))
            if part.kind == "aggregate":
                return replace(part, level=names.get(part.level, part.level))
            return replace(part, name="") if part.kind == "valid" else part

        return node.rewrite(renamed)

    def formulas(self, item: Item, side: int) -> tuple[Node, ...]:
        return tuple(self.shared(node, side, parameters_of(item)) for node in item.formulas())


def parameters_of(item: Item) -> list[str]:
    return [name for name, _ in item.parameters] if isinstance(item, Function) else []


def paired(old: Iterable[Any], new: Iterable[Any], keys: list[KeyOf], names: Names | None = None) -> list[Pair]:
    """Each key in turn pairs those that it singles out on both sides. What is left over is paired with None."""
    left, pairs = (list(old), list(new)), list[Pair]()
    while all(left) and (found := next(filter(None, (_singled_out(left, key) for key in keys)), None)):
        pairs += found
        taken = [{id(pair[side]) for pair in found} for side in SIDES]
        left = [x for x in left[OLD] if id(x) not in taken[OLD]], [x for x in left[NEW] if id(x) not in taken[NEW]]
        for pair in found if names else ():
            names.join(*pair)  # type: ignore[union-attr]
    return [*pairs, *((item, None) for item in left[OLD]), *((None, item) for item in left[NEW])]


def _singled_out(items: tuple[list[Any], list[Any]], key: KeyOf) -> list[Pair]:
    holders: dict[Hashable, tuple[list[Any], list[Any]]] = defaultdict(lambda: ([], []))
    for side in SIDES:
        for item in items[side]:
            if mark := key(item, side):
                holders[mark][side].append(item)
    return [(old[0], new[0]) for old, new in holders.values() if len(old) == len(new) == 1]


def _keys(kind: str, names: Names) -> list[KeyOf]:
    def content(item: Item, side: int) -> Hashable:
        if isinstance(item, Table):
            return tuple(axis.keys for axis in item.axes), item.cells, item.lines
        return names.formulas(item, side)

    def subject(item: Item, side: int) -> Hashable:
        used = frozenset(names.tokens[side].get(name, name) for name in item.references)
        return isinstance(item, Check) and item.clause and (item.clause, used)

    by_id: list[KeyOf] = [lambda item, _: item.id]
    by_label: list[KeyOf] = [lambda item, _: item.label, lambda item, _: item.label.zh]
    match kind:
        case "group":
            return by_id
        case "input":
            # The field comes first, because it is what ties an input to the records.
            return [lambda x, _: (x.per, x.field), *by_id, lambda x, _: x.symbol, *by_label]
        case "value":
            return [*by_id, lambda x, _: (x.per, x.name), content, *by_label]
        case "reading":
            return [*by_id, lambda x, _: (x.printed, x.adopted)]
        case "ledger":
            return [*by_id, lambda x, _: (x.label, x.encoded, x.inspected, x.omitted)]
        case "table":
            return [*by_id, content, *by_label, lambda x, _: x.number]
    return [*by_id, content, *by_label, subject]


class MethodPair:
    """A method on both sides, with its items paired. One side of an added or removed method is empty."""

    def __init__(self, old: Method, new: Method, shared: Names, samples: Samples | None = None) -> None:
        self.samples = samples or Samples()
        self.methods = old, new
        self.names = Names((dict(shared.tokens[OLD]), dict(shared.tokens[NEW])))
        self.pairs: dict[str, list[Pair]] = {}
        for kind in ("group", "input", "value", "constraint", "check", "note"):
            sides = (getattr(method, OF_A_METHOD[kind]).values() for method in self.methods)
            named = kind in ("group", "input", "value")
            self.pairs[kind] = paired(next(sides), next(sides), _keys(kind, self.names), self.names if named else None)
        self._symbols = [
            {self.token(name, side): name for name in (*m.groups, *m.inputs, *m.values, *self.names.tokens[side])}
            for side, m in enumerate(self.methods)
        ]
        self._unchanged: dict[str, bool] = {}

    def token(self, name: str, side: int) -> str:
        """The shared name. An item with no counterpart has one that nothing on the other side can have."""
        if name in self.names.tokens[side]:
            return self.names.tokens[side][name]
        item = self.named(name, side)
        return f"{name} {item.per} {item.field}" if isinstance(item, Input) else f"{name} {type(item).__name__}"

    def named(self, name: str, side: int) -> Item | None:
        method = self.methods[side]
        sections = (method.values, method.inputs, method.groups, method.tables, method.functions)
        return next((section[name] for section in sections if name in section), None)

    def owner(self, token: str, side: int) -> Item | None:
        return self.named(self._symbols[side].get(token, ""), side)

    def counterpart(self, name: str, side: int) -> Item | None:
        return self.owner(self.token(name, side), 1 - side)

    def reads(self, user: Item, side: int) -> Iterator[Item]:
        """The inputs, groups, values, tables and functions that its formulas name."""
        names = user.references
        if isinstance(user, Function):
            names = tuple(node.name for node in user.formula.walk() if node.kind in ("table", "function"))
        return (item for name in names if (item := self.named(name, side)) and item is not user)

    def uses(self, item: Item, side: int) -> Iterator[Item]:
        """All that the item's outcome rests on, however indirectly."""
        seen, pending = {id(item)}, [item]
        while pending:
            for used in self.reads(pending.pop(), side):
                if id(used) not in seen:
                    seen.add(id(used))
                    yield used
                    pending += [used] if isinstance(used, Value | Function) else []

    def unchanged(self, name: str, side: int) -> bool:
        """Whether the item and all that it uses are the same on both sides, names and wording apart."""
        if (token := self.token(name, side)) not in self._unchanged:
            old, new = (self.owner(token, each) for each in SIDES)
            self._unchanged[token] = bool(old and new and self.work_alike(old, new))
        return self._unchanged[token]

    def work_alike(self, old: Item, new: Item) -> bool:
        if old is not new and self._working(old, OLD) != self._working(new, NEW):
            return False
        sides = () if isinstance(old, Input) else ((old, OLD), (new, NEW))
        return all(self.unchanged(symbol_of(used), side) for item, side in sides for used in self.reads(item, side))

    def _working(self, item: Item, side: int) -> object:
        if isinstance(item, Table):
            return item.unit, item.cells, [(axis.match, axis.unit, axis.keys) for axis in item.axes]
        place = self.methods[side].ancestry(item.id if isinstance(item, Group) else getattr(item, "per", RECORD))
        traits = [getattr(item, name, None) for name in _WORKING]
        if isinstance(item, Input):
            return place, traits
        kinds = [kind for _, kind in item.parameters] if isinstance(item, Function) else getattr(item, "level", "")
        return place, traits, kinds, self.names.formulas(item, side)

    def read_alike(self, old: Item, new: Item) -> bool:
        """Whether the two name the same things, all unchanged and called the same."""
        names = [{symbol_of(used) for used in self.reads(item, side)} for side, item in enumerate((old, new))]
        return names[OLD] == names[NEW] and all(
            self.unchanged(name, OLD) and self.token(name, OLD) == self.token(name, NEW) for name in names[OLD]
        )

    def equate(self, old: Value | Function, new: Value | Function) -> None:
        """Takes note that the two are proved equal: later questions get the same formula on both sides."""
        if old.id == new.id and getattr(old, "when", None) == getattr(new, "when", None) and self.read_alike(old, new):
            either = [min(old, new, key=lambda item: to_text(item.formula))]
            self.methods = self.methods[OLD].with_items(either), self.methods[NEW].with_items(either)
            self._unchanged.clear()


class Matching:
    """Two rule sets, item against item."""

    def __init__(self, old: RuleSet, new: RuleSet) -> None:
        self.rules = old, new
        self.names = Names()
        self.pairs: dict[str, list[Pair]] = {}
        for kind, section in OF_THE_SET.items():
            sides = (getattr(rules, section).values() for rules in self.rules)
            named = self.names if kind in ("table", "function") else None
            self.pairs[kind] = paired(next(sides), next(sides), _keys(kind, self.names), named)
        keys: list[KeyOf] = [lambda x, _: x.id, lambda x, _: x.label, lambda x, _: frozenset(x.checks)]
        self.pairs["method"] = paired(old.methods.values(), new.methods.values(), keys)
        nothing, samples = Method(id="", decision=""), Samples(old, new)
        self.methods = [MethodPair(a or nothing, b or nothing, self.names, samples) for a, b in self.pairs["method"]]
