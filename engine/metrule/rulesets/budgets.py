"""Compile an uncertainty budget to an ordinary formula, with sensitivities that sympy derives."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import reduce

from metrule.base import limits
from metrule.base.faults import Place, RulesError, fault, not_among, suggestion
from metrule.base.tree import Mapping
from metrule.expressions.checker import Checker
from metrule.expressions.nodes import Node
from metrule.expressions.parser import parse
from metrule.expressions.typed import Type, converted
from metrule.expressions.units import PLAIN, Unit, parse_unit, thermometer
from metrule.rulesets.bodies import one_key, parsed
from metrule.rulesets.entries import unit_of
from metrule.rulesets.model import Budget, Component
from metrule.rulesets.rule_files import wording
from metrule.rulesets.shared_items import SharedItems, WithLocals

_DIVISORS = {"rectangular": "sqrt(3)", "triangular": "sqrt(6)", "arcsine": "sqrt(2)"}
_SIZES = ("standard", "expanded", "half_width")
_TWO = Node("number", name="2", number=Fraction(2))


class BudgetCompiler:
    """`definition` gives the formula of a value, and None for any other name."""

    def __init__(
        self, body: Mapping, checker: Checker, shared: SharedItems, definition: Callable[[str], Node | None]
    ) -> None:
        self.body = body
        self.checker = checker
        self.shared = shared
        self.definition = definition
        self.relative = body.text("relative") == "true"
        self.entries = body.members("components")
        self.local = {
            name: Type(unit=unit_of(entry))
            for name, entry in self.entries.items()
            if "unit" in entry.entries and checker.names.symbol(name) is None
        }
        self.names = WithLocals(checker.names, self.local)
        self.expanded_nodes = 0

    def place(self, name: str) -> Place:
        return self.body.mapping("components").place_of(name)

    def compile(self, unit: Unit) -> tuple[Node, Budget]:
        model_checker = Checker(self.names, self.checker.file, self.checker.level)
        if self.relative and unit.dimensions:
            raise RulesError(fault("rules.relative-budget", self.body.place))
        model = model_checker.whole(parsed(self.body.entries["model"]), None if self.relative else Type(unit=unit))
        model_checker.expect(model, "number")
        quantities = {name: self.quantity(name) for name in self.entries}
        expanded = self.expand(model.node, {symbol for symbol, _ in quantities.values()})
        components = tuple(self.component(name, *quantities[name], expanded, unit) for name in self.entries)
        squares = (Node("pow", (Node("mul", (each.sensitivity, each.standard)), _TWO)) for each in components)
        formula = Node("call", (reduce(lambda left, right: Node("add", (left, right)), squares),), "sqrt")
        return formula, Budget(model.node, self.relative, components)

    def quantity(self, name: str) -> tuple[str, Type]:
        if (found := self.names.symbol(name)) is None:
            raise RulesError(not_among("formula.unknown-name", self.place(name), name, self.names.known()))
        return found

    def expand(self, model: Node, components: set[str]) -> Node:
        """The model with each value and function written out, as far as it holds a component."""

        def written_out(node: Node) -> Node:
            self.expanded_nodes += 1
            if self.expanded_nodes > limits.EXPANDED_FORMULA_NODES:
                raise RulesError(fault("rules.too-deep", self.body.place))
            if node.kind == "function" and not components.isdisjoint(node.references()):
                function = self.shared.functions[node.name]
                bindings = {name: arg for (name, _), arg in zip(function.parameters, node.args, strict=True)}
                return self.expand(function.formula.substitute(bindings), components)
            if node.kind != "name" or node.name in components or (formula := self.definition(node.name)) is None:
                return node
            inner = self.expand(formula, components)
            return node if components.isdisjoint(inner.references()) else inner

        return model.rewrite(written_out)

    def component(self, name: str, symbol: str, own: Type, model: Node, unit: Unit) -> Component:
        entry = self.entries[name]
        own_unit = unit if self.relative else own.unit
        if "sensitivity" in entry.entries:
            per_unit = PLAIN if self.relative else unit.times(own.unit.raised(Fraction(-1)) or PLAIN)
            typed = self.checker.whole(parsed(entry.entries["sensitivity"]))
            self.checker.fit(typed, Type(unit=per_unit.coherent()))
            coefficient = converted(typed.node, typed.type.unit, per_unit)
        else:
            coefficient = self.derived(name, symbol, model)
        # The uncertainty of a temperature is a difference.
        size_unit = parse_unit("K") if thermometer(own_unit) == "degC" else own_unit
        standard = self.checker.whole(self.standard_uncertainty(name), Type(unit=size_unit)).node
        kind, distribution = entry.text("type"), entry.text("distribution")
        overridden = "sensitivity" in entry.entries
        return Component(
            symbol, wording(entry, "label"), kind, distribution, standard, own_unit.text, coefficient, overridden
        )

    def derived(self, name: str, symbol: str, model: Node) -> Node:
        from metrule.expressions.symbolic import sensitivity

        if not any(node.kind == "name" and node.name == symbol for node in model.walk()):
            raise RulesError(fault("rules.not-in-model", self.place(name), name=name))
        try:
            coefficient = sensitivity(model, symbol, self.relative)
        except (ValueError, TypeError):
            raise RulesError(fault("rules.no-derivative", self.place(name), name=name)) from None
        if absent := [each for each in coefficient.references() if each in self.local]:
            raise RulesError(fault("rules.needs-quantity", self.place(name), name=name, needed=absent[0]))
        return coefficient

    def standard_uncertainty(self, name: str) -> Node:
        entry = self.entries[name]
        key = one_key(entry, _SIZES, self.place(name))
        size = parsed(entry.entries[key])
        if key == "standard":
            return size
        if key == "expanded":
            divisor = parsed(entry.entries["k"])
        elif (distribution := entry.text("distribution")) in _DIVISORS:
            divisor = parse(_DIVISORS[distribution])
        else:
            mend = suggestion("", _DIVISORS)
            raise RulesError(fault("rules.not-allowed", entry.place_of("distribution"), mend=mend, text=distribution))
        return Node("div", (size, divisor), line=size.line, column=size.column)
