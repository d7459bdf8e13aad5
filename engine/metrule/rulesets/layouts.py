"""Compile the layouts of one method, so that a slip in one is found at load and not at the printer."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from metrule.base import limits
from metrule.base.faults import Fault, Place, RulesError, fault, not_among
from metrule.base.tree import Mapping, Scalar, Tree, descend
from metrule.base.wording import joined
from metrule.expressions.nodes import RECORD, all_of
from metrule.rulesets.entries import Entry, collecting, scalar
from metrule.rulesets.layout_model import ABOUT, PARTICULARS, Block, Inspected, Layout, Plot, Shown
from metrule.rulesets.methods import MethodCompiler
from metrule.rulesets.model import Method
from metrule.rulesets.rule_files import wording

_CONTENTS = ("text", "fields", "table", "items", "checks", "budget", "plot", "include")
_SETTINGS: dict[str, tuple[str, ...]] = {
    "columns": ("table",),
    "numbered": ("table",),
    "turned": ("table",),
    "across": ("fields",),
}
_SETTINGS |= {"symbols": ("table", "fields")}
_DECISIONS = {"verification": "conformity", "notice": "conformity", "report": "conformity", "calibration": "none"}


def unknown_methods(documents: dict[str, Entry], methods: list[str]) -> Iterator[Fault]:
    for entry in documents.values():
        for holder in (each for each in descend(entry.body) if isinstance(each, Mapping)):
            for name in map(scalar, holder.sequence("for")):
                if name.text not in methods:
                    yield not_among("rules.unknown-method", name.place, name.text, methods)


def _mappings(holder: Mapping, key: str) -> list[Mapping]:
    return [each for each in holder.sequence(key) if isinstance(each, Mapping)]


class LayoutCompiler:
    def __init__(self, names: MethodCompiler, method: Method, documents: dict[str, Entry], about: list[str]) -> None:
        self.names = names
        self.method = method
        self.documents = documents
        self.texts = [*PARTICULARS, *(ABOUT + key for key in about)]
        self.faults = names.faults
        self.included = 0

    def compile(self) -> tuple[Layout, ...]:
        layouts = []
        for entry in self.documents.values():
            if "issue" in entry.body.entries and entry.belongs_to(self.method.id):
                with collecting(self.faults):
                    layouts.append(self.layout(entry))
        return tuple(layouts)

    def layout(self, entry: Entry) -> Layout:
        body, kinds, self.included = entry.body, entry.body.texts("issue"), 0
        for kind in map(scalar, body.sequence("issue")):
            if _DECISIONS.get(kind.text, self.method.decision) != self.method.decision:
                self.faults.append(fault("layout.wrong-kind", kind.place, kind=kind.text, method=self.method.id))
        if "title" in body.entries and len(kinds) > 1:
            self.faults.append(fault("layout.one-title", body.place_of("title")))
        layout = Layout(
            id=entry.id,
            kinds=kinds,
            title=wording(body, "title"),
            number=wording(body, "number_label"),
            when=self.names.applicability(entry, RECORD),
            landscape=body.text("landscape") == "true",
            needs=tuple(self.symbol(scalar(each)) for each in body.sequence("needs")),
            cover=self.shown_list(body, "cover", RECORD),
            blocks=tuple(self.blocks(body, (entry.id,))),
        )
        judging = any(block.kind in ("items", "checks") for block in layout.blocks)
        if "calibration" in kinds and (judging or "record.verdict" in layout.names()):
            self.faults.append(fault("layout.calibration-judges", entry.place, name=entry.id))
        return layout

    def is_for_method(self, holder: Mapping) -> bool:
        return self.method.id in (holder.texts("for") or (self.method.id,))

    def symbol(self, name: Scalar, level: str | None = None) -> str:
        """An input or value; with a `level`, one that each member of that level can see."""
        if (found := self.names.symbol(name.text)) is None:
            known = [*self.method.inputs, *self.method.values, *self.texts]
            raise RulesError(not_among("formula.unknown-name", name.place, name.text, known))
        per = self.method.quantity(found[0]).per
        if level is not None and per not in self.method.ancestry(level):
            raise RulesError(fault("layout.wrong-level", name.place, name=name.text, group=per))
        return found[0]

    def number(self, name: Scalar, level: str | None = None) -> str:
        symbol = self.symbol(name, level)
        if self.method.quantity(symbol).type not in ("number", "integer"):
            raise RulesError(fault("layout.not-a-number", name.place, name=name.text))
        return symbol

    def same_unit(self, symbols: list[str], place: Place) -> None:
        if len({self.method.quantity(symbol).unit for symbol in symbols}) > 1:
            raise RulesError(fault("layout.mixed-units", place, names=joined(symbols)))

    def group(self, name: Scalar) -> str:
        if name.text not in self.method.groups:
            raise RulesError(not_among("rules.unknown-group", name.place, name.text, self.method.groups))
        return name.text

    def shown_list(self, holder: Mapping, key: str, level: str, symbols: bool = False) -> tuple[Shown, ...]:
        found: list[Shown] = []
        for tree in holder.sequence(key):
            with collecting(self.faults):
                found += self.shown(tree, level, symbols)
        return tuple(found)

    def shown(self, tree: Tree, level: str, symbols: bool) -> list[Shown]:
        body = tree if isinstance(tree, Mapping) else Mapping({"show": tree}, tree.place)
        if not self.is_for_method(body):
            return []
        when, label = self.names.when(body), wording(body, "label")
        if ("show" in body.entries) == ("columns" in body.entries):
            raise RulesError(fault("layout.one-content", body.place, keys=joined(("show", "columns"))))
        if "columns" in body.entries:
            columns = self.shown_list(body, "columns", level, symbols)
            return [replace(each, under=label, when=all_of(when, each.when)) for each in columns]
        given = [scalar(each) for each in body.sequence("show")]
        if len(given) == 2:
            names = [self.number(each, level) for each in given]
            self.same_unit(names, body.place)
        else:
            names = [given[0].text if given[0].text in self.texts and not level else self.symbol(given[0], level)]
        written = wording(body, "written")
        if any(text.count("{}") != 1 for text in written.spellings):
            raise RulesError(fault("layout.written", body.place_of("written")))
        numeric = len(names) == 1 and "." not in names[0]
        numeric = numeric and self.method.quantity(names[0]).type in ("number", "integer", "numbers")
        return [
            Shown(
                names=tuple(names),
                label=label,
                symbol=body.text("symbol", names[0] if symbols and numeric else ""),
                written=written,
                when=when,
                optional=body.text("optional") == "true",
                always=body.text("always") == "true",
                wide=body.text("wide") == "true",
            )
        ]

    def blocks(self, holder: Mapping, within: tuple[str, ...]) -> Iterator[Block]:
        for body in filter(self.is_for_method, _mappings(holder, "blocks")):
            with collecting(self.faults):
                when = self.names.when(body)
                found = [Block(kind="heading", text=wording(body, "heading"))] if "heading" in body.entries else []
                found += self.content(body, within)
                for block in found:
                    yield replace(block, when=all_of(when, block.when), only_in=block.only_in or body.texts("only_in"))

    def content(self, body: Mapping, within: tuple[str, ...]) -> list[Block]:
        present = [key for key in _CONTENTS if key in body.entries]
        if len(present) > 1 or not (present or "heading" in body.entries):
            raise RulesError(fault("layout.one-content", body.place, keys=joined(_CONTENTS)))
        kind = present[0] if present else ""
        for key, kinds in _SETTINGS.items():
            if key in body.entries and kind not in kinds:
                raise RulesError(fault("layout.stray-key", body.place_of(key), key=key, keys=joined(kinds)))
        if kind == "include":
            return self.include(scalar(body.entries[kind]), within)
        return [replace(self.block(kind, body), caption=wording(body, "caption"))] if kind else []

    def include(self, name: Scalar, within: tuple[str, ...]) -> list[Block]:
        if (part := self.documents.get(name.text)) is None:
            raise RulesError(not_among("layout.unknown-part", name.place, name.text, self.documents))
        self.included += 1
        if name.text in within or len(within) > limits.NESTING or self.included > limits.INCLUDED_PARTS:
            raise RulesError(fault("layout.circular", name.place, name=name.text))
        when = self.names.when(part.body)
        blocks = self.blocks(part.body, (*within, name.text)) if self.is_for_method(part.body) else ()
        return [replace(block, when=all_of(when, block.when)) for block in blocks]

    def block(self, kind: str, body: Mapping) -> Block:
        symbols = body.text("symbols") == "true"
        match kind:
            case "fields":
                shown = self.shown_list(body, kind, RECORD, symbols)
                return Block(kind=kind, shown=shown, across=int(body.text("across", "2")))
            case "table":
                level = self.group(scalar(body.entries[kind]))
                shown = self.shown_list(body, "columns", level, symbols)
                numbered, turned = (body.text(key) == "true" for key in ("numbered", "turned"))
                if turned and any(self.method.quantity(each.names[0]).per != level for each in shown):
                    raise RulesError(fault("layout.cannot-turn", body.place_of("turned")))
                return Block(kind=kind, level=level, shown=shown, numbered=numbered, turned=turned)
            case "items":
                items = filter(self.is_for_method, _mappings(body, kind))
                return Block(kind=kind, items=tuple(map(self.inspected, items)))
            case "checks":
                return Block(kind=kind, names=body.texts(kind))
            case "budget":
                name = scalar(body.entries[kind])
                if not getattr(self.method.quantity(symbol := self.symbol(name)), "budget", None):
                    raise RulesError(fault("layout.no-budget", name.place, name=name.text))
                return Block(kind=kind, names=(symbol,))
            case "plot":
                return Block(kind=kind, plot=self.plot(body.mapping(kind)))
        return Block(kind=kind, text=wording(body, kind))

    def inspected(self, body: Mapping) -> Inspected:
        for name in map(scalar, body.sequence("checks")):
            if name.text not in self.method.checks:
                self.faults.append(not_among("layout.unknown-check", name.place, name.text, self.method.checks))
        shown, when = self.shown_list(body, "show", RECORD), self.names.when(body)
        return Inspected(label=wording(body, "label"), checks=body.texts("checks"), shown=shown, when=when)

    def plot(self, body: Mapping) -> Plot:
        level = self.group(scalar(body.entries["per"]))
        levels = {"x": level, "y": level, "curve": level, "band": RECORD, "scatter": None}
        named = {key: self.number(scalar(body.entries[key]), at) for key, at in levels.items() if key in body.entries}
        self.same_unit([symbol for key, symbol in named.items() if key != "x"], body.place)
        if "scatter" in named and level not in self.method.ancestry(self.method.level_of(named["scatter"])):
            group = self.method.level_of(named["scatter"]) or level
            raise RulesError(fault("layout.wrong-level", body.place_of("scatter"), name=named["scatter"], group=group))
        return Plot(level=level, log=body.text("log") == "true", **named)
