"""Compile doubts: the editor's own tests of whether a record's figures can be true.

Each becomes a condition that cites no clause, so that verdicts, deviations and both evaluators need nothing new.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from metrule.base.faults import RulesError, fault, shortened, suggestion
from metrule.base.tree import Mapping, Scalar, Sequence, Tree
from metrule.base.wording import Text, say
from metrule.expressions.checker import Checker
from metrule.expressions.nodes import RECORD, TRUE, Node
from metrule.expressions.parser import parse
from metrule.expressions.printing import to_text
from metrule.expressions.typed import FLAG, Type, literal
from metrule.expressions.units import Unit
from metrule.rulesets.bodies import BodyCompiler, one_key, parsed
from metrule.rulesets.entries import Entry, collecting, scalar
from metrule.rulesets.inputs import group_named
from metrule.rulesets.method_names import MethodNames
from metrule.rulesets.model import Check, Input, Value
from metrule.rulesets.rule_files import wording
from metrule.rulesets.tables import number_at

_NUMERIC = ("number", "integer", "numbers")
_RANGES = ("between", "at_least", "at_most", "cases")
_LIKENESSES = ("factor", "within")
# Each way of writing a doubt, with the keys that only it takes.
_FORMS = {
    "require": ("per", "field"),
    "cases": ("per", "field", "ordered"),
    "alike": (*_LIKENESSES, "across"),
    "unrepeated": ("of", "scatter"),
}
_USUAL_SCATTER = Fraction(5, 10_000)


def _limit(tree: Tree, unit: Unit) -> Node:
    """A bare number is in the figure's own unit."""
    node = parsed(tree)
    if (number := literal(node)) is None:
        return node
    return replace(node, kind="number", args=(), name=scalar(tree).text.strip(), number=number, unit=unit.text)


class DoubtCompiler:
    def __init__(self, method: MethodNames) -> None:
        self.method = method

    def all(self) -> Iterator[Check]:
        method = self.method
        figures: list[tuple[Entry, Input | Value]] = [
            *((method.entries["inputs"][name], field) for name, field in method.fields.items()),
            *((method.entries["values"][name], value) for name, (value, _) in method.values.done.items()),
        ]
        for entry, figure in figures:
            if "plausible" in entry.body.entries:
                with collecting(method.faults):
                    yield from list(self.beside(entry, figure))
        yield from method.each("doubts", self.written).values()

    def figure(self, name: Scalar) -> tuple[Input | Value, Type]:
        method = self.method
        if (found := method.symbol(name.text)) is None:
            mend = suggestion(name.text, method.known())
            raise RulesError(fault("formula.unknown-name", name.place, mend=mend, name=shortened(name.text)))
        symbol, own = found
        return method.values[symbol][0] if symbol in method.values.entries else method.inputs[symbol], own

    def number(self, name: Scalar) -> tuple[Input | Value, Type]:
        figure, own = self.figure(name)
        if own.kind != "number":
            raise RulesError(fault("doubt.needs-number", name.place, name=name.text))
        return figure, own

    def beside(self, entry: Entry, figure: Input | Value) -> Iterator[Check]:
        """What the key `plausible` of an input or a value says."""
        place, stated = entry.body.place_of("plausible"), entry.body.entries["plausible"]
        body = stated if isinstance(stated, Mapping) else Mapping({"between": stated}, place, {"between": place})
        name = Scalar(figure.symbol if isinstance(figure, Input) else figure.id, place)
        common: dict[str, Any] = {"level": "condition", "hint": wording(body, "hint"), "place": place}
        is_alike = any(key in body.entries for key in (*_LIKENESSES, "across"))
        if is_alike:
            alike = self.alike(name, body)
            yield Check(id=f"alike-{entry.id}", when=self.method.when(body, alike["per"]), **common, **alike)
        if not is_alike or any(key in body.entries for key in _RANGES):
            own = self.number(name)[1]
            yield Check(
                id=f"plausible-{entry.id}",
                label=say("doubt.title-range", label=figure.title),
                doubt="range",
                require=self.within_range(name, own, body),
                per=own.level,
                when=self.method.when(body, own.level),
                subjects=(name.text,),
                **common,
            )

    def within_range(self, name: Scalar, own: Type, body: Mapping) -> Node:
        checker = Checker(self.method, name.place.file, own.level)
        subject = parsed(name)

        def compared(signs: str, *sides: Node) -> Node:
            return checker.whole(replace(subject, kind="compare", name=signs, args=sides), FLAG).node

        def between(ends: Tree) -> Node:
            assert isinstance(ends, Sequence)
            low, high = (_limit(end, own.unit) for end in ends.items)
            if low.kind == high.kind == "number" and low.unit == high.unit and low.number >= high.number:
                raise RulesError(fault("doubt.empty-range", ends.place))
            return compared("<= <=", low, subject, high)

        entries = body.entries
        if "at_least" in entries and "at_most" in entries and not {"between", "cases"} & set(entries):
            return between(Sequence([entries["at_least"], entries["at_most"]], name.place))
        match key := one_key(body, _RANGES, name.place):
            case "between":
                return between(entries[key])
            case "cases":
                cases, args = body.mapping(key), list[Node]()
                for text, ends in cases.entries.items():
                    if args and args[-2].kind == "otherwise":
                        raise RulesError(fault("rules.after-otherwise", cases.place_of(text)))
                    args += [checker.whole(parse(text, cases.place_of(text)), FLAG).node, between(ends)]
                return replace(subject, kind="cases", name="ordered", args=tuple(args))
        return compared(">=" if key == "at_least" else "<=", subject, _limit(entries[key], own.unit))

    def alike(self, name: Scalar, body: Mapping) -> dict[str, Any]:
        """The largest against the smallest, which needs no sorting. Which is the odd one matters only in messages."""
        method, (figure, own) = self.method, self.number(name)
        across = group_named(body, "across", method.entries["groups"]) or own.level
        if across == RECORD or across not in method.ancestry(own.level):
            raise RulesError(fault("doubt.no-neighbours", name.place, name=name.text))
        owner, x = method.ancestry(across)[-2], figure.symbol if isinstance(figure, Input) else figure.id
        checker, key = Checker(method, name.place.file, owner), one_key(body, _LIKENESSES, name.place)
        if key == "factor":
            if number_at(scalar(body.entries[key])) <= 1:
                raise RulesError(fault("doubt.small-factor", body.entries[key].place))
            sizes = f"Abs({x}), given({x}) and {x} != 0"
            if isinstance(figure, Input) and any(sign == ">" and end >= 0 for sign, end in figure.bounds):
                sizes = f"{x}, given({x})"
            limit, test = parsed(body.entries[key]), f"max({sizes}) <= LIMIT_ * min({sizes})"
        else:
            limit = _limit(body.entries[key], own.unit)
            is_share = checker.whole(limit).type.unit.text == "%" != own.unit.text
            test = f"spread({x}, given({x})) <= LIMIT_" + f" * Abs(mean({x}, given({x})))" * is_share
        placed = parse(test).rewrite(lambda node: replace(node, line=name.place.line, column=name.place.column))
        return {
            "label": say(f"doubt.title-{key}", label=figure.title, limit=to_text(limit)),
            "doubt": "alike",
            "require": checker.whole(placed.substitute({"LIMIT_": limit}), FLAG).node,
            "per": owner,
            "subjects": (x,),
        }

    def unrepeated(self, body: Mapping) -> dict[str, Any]:
        method = self.method
        group = method.groups[group_named(body, "unrepeated", method.entries["groups"])]
        below = [f for f in method.inputs.values() if f.type in _NUMERIC and group.id in method.ancestry(f.level)]
        compared = [f.symbol for f in below if (f.per, f.field) != (group.id, group.key)]
        if names := [scalar(each) for each in body.sequence("of")]:
            compared = []
            for name in names:
                if not isinstance(field := self.number(name)[0], Input) or field not in below:
                    raise RulesError(fault("doubt.not-in-group", name.place, name=name.text, group=group.id))
                compared.append(field.symbol)
        scatter = _USUAL_SCATTER
        if stated := body.entries.get("scatter"):
            share = parsed(stated)
            if (share.kind, share.unit) != ("number", "%"):
                raise RulesError(fault("doubt.needs-share", stated.place))
            scatter = share.number / 100
        return {
            "label": say("doubt.title-unrepeated", label=group.title),
            "doubt": "unrepeated",
            "require": TRUE,
            "per": RECORD,
            "unrepeated": group.id,
            "compared": tuple(sorted(set(compared))),
            "scatter": scatter,
        }

    def test(self, entry: Entry, form: str) -> dict[str, Any]:
        body, per = entry.body, self.method.level(entry)
        if "text" not in body.entries:
            raise RulesError(fault("rules.missing-key", entry.place, key="text"))
        named = [self.figure(scalar(each))[0] for each in body.sequence("field")]
        return {
            "label": Text(),
            "doubt": "test",
            "require": BodyCompiler(self.method, entry.id, entry.place.file, per, FLAG).body(body, form),
            "per": per,
            "subjects": tuple(each.symbol if isinstance(each, Input) else each.id for each in named),
        }

    def written(self, entry: Entry) -> Check:
        """An entry of the section `doubts`."""
        body = entry.body
        form = one_key(body, tuple(_FORMS), entry.place)
        for key in (key for keys in _FORMS.values() for key in keys if key not in _FORMS[form]):
            if key in body.entries:
                raise RulesError(fault("rules.not-beside", body.place_of(key), key=key, other=form))
        if form == "alike":
            parts = self.alike(scalar(body.entries[form]), body)
        else:
            parts = self.unrepeated(body) if form == "unrepeated" else self.test(entry, form)
        common = entry.common("text")
        return Check(
            **(common | parts | {"label": common["label"] or parts["label"]}),
            level="condition",
            when=self.method.applicability(entry, parts["per"]),
            hint=wording(body, "hint"),
            waivable=body.text("waivable") != "false",
        )
