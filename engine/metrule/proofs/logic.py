"""Formulas as terms of the z3 solver, to prove that something cannot happen or to find values at which it does.

What z3 has no word for (an aggregate, a logarithm, an interpolated table) becomes a free variable. That only adds
possibilities, so "impossible" is a proof. Every input is taken to be there, except as `given` asks.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from itertools import pairwise
from typing import Any, TypeAlias

import z3

from metrule.expressions.nodes import Node
from metrule.records.spellings import RELATIONS
from metrule.rulesets.model import Function, Input, Key, Method, Table, Value

Term: TypeAlias = Any

_ARITHMETIC: dict[str, Callable[..., Term]] = {
    "neg": operator.neg,
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "and": z3.And,
    "or": z3.Or,
    "not": z3.Not,
}
_FLAG_KINDS = ("flag", "otherwise", "given", "compare", "in", "not-in", "and", "or", "not")
_NEVER_NEGATIVE = ("sqrt", "exp", "count", "distinct", "stdev", "spread", "min_gap", "max_gap")
_WITHIN_MEMBERS = ("mean", "min", "max", "extreme", "first", "last")
# The effort is counted in z3's steps so that findings do not depend on the machine; the clock is only a last resort.
_EFFORT, _MILLISECONDS = 60_000, 5000
_LARGEST_DEFINITION, _DEEPEST_DEFINITION, _LARGEST_POWER = 60, 3, 4


class Logic:
    """For the formulas of one method, or of one function, whose parameters are then the only names."""

    def __init__(self, method: Method, function: Function | None = None, constrained: bool = True) -> None:
        self.method = method
        self.parameters = dict(function.parameters) if function else {}
        self.constrained = constrained and not function
        self.context = z3.Context()
        self.words: list[str] = []
        self._terms: dict[tuple[int, bool], Term] = {}
        self._facts: dict[int, list[Term]] = {}
        self._atoms_of: dict[int, dict[int, Node]] = {}
        self._backgrounds: dict[tuple[int, ...], Term] = {}
        self._shapes: dict[tuple[object, ...], int] = {}
        self._keys: dict[int, tuple[int, Node]] = {}
        self._own_words = self._words_in(function.formula) if function else []
        # A parameter declares no choices: they are the words that the function names, and more if it has otherwise.
        if function and any(node.kind == "otherwise" for node in function.formula.walk()):
            self._own_words.append("…")

    def key(self, node: Node) -> int:
        """The same for equal formulas. Hashing whole trees instead would take most of the time."""
        if id(node) not in self._keys:
            own = node.kind, node.name, str(node.number), node.unit, node.level, node.owner
            shape = (*own, *map(self.key, node.args))
            # The node is kept so that its id cannot be reused.
            self._keys[id(node)] = self._shapes.setdefault(shape, len(self._shapes)), node
        return self._keys[id(node)][0]

    def number(self, number: Fraction | int) -> Term:
        return z3.RealVal(str(number), self.context)

    def word(self, word: str) -> Term:
        if word not in self.words:
            self.words.append(word)
        return self.number(self.words.index(word))

    def kind(self, node: Node) -> str:
        """flag, text, date or number."""
        if node.kind == "name":
            found = self.parameters[node.name] if node.name in self.parameters else self.method.quantity(node.name).type
            return "text" if found == "choice" else found if found in ("flag", "text", "date") else "number"
        if node.kind == "function":
            return self.method.functions[node.name].type
        if node.kind in ("cite", "valid"):
            return self.kind(node.args[-1])
        if node.kind == "cases":
            return next((kind for _, then in node.branches if (kind := self.kind(then)) != "number"), "number")
        if node.kind in ("call", "aggregate"):
            if node.name in ("first", "last"):
                return self.kind(node.args[0])
            return "flag" if node.name in ("any", "all", "descending", "known") else "number"
        return "flag" if node.kind in _FLAG_KINDS else "text" if node.kind == "text" else "number"

    def test(self, node: Node | None) -> Term:
        return z3.BoolVal(True, self.context) if node is None else self.term(node, True)

    def term(self, node: Node, is_flag: bool | None = None) -> Term:
        key = self.key(node), self.kind(node) == "flag" if is_flag is None else is_flag
        if key not in self._terms:
            self._terms[key] = self._translated(node, key[1])
        return self._terms[key]

    def _translated(self, node: Node, is_flag: bool) -> Term:
        args = node.args
        match node.kind:
            case "number":
                return self.number(node.number)
            case "pi":
                return self.number(Fraction(math.pi))
            case "text":
                return self.word(node.name)
            case "flag" | "otherwise":
                return z3.BoolVal(node.name != "False", self.context)
            case "tag" | "bare" | "numeric" | "cite":
                return self.term(args[0], is_flag)
            case "convert":
                return self.term(args[0]) * self.number(node.number * Fraction(math.pi) ** int(node.name or 0))
            case "compare":
                pairs = zip(node.operators, pairwise(map(self.term, args)), strict=True)
                return z3.And([RELATIONS[sign](*pair) for sign, pair in pairs])
            case "in" | "not-in":
                among = z3.Or([self.term(args[0]) == self.term(option) for option in args[1:]])
                return among if node.kind == "in" else z3.Not(among)
            case "cases" | "valid":
                return self._first([(self.test(t), self.term(then, is_flag)) for t, then in node.branches], is_flag)
            case "function":
                return self.term(self._inlined(node), is_flag)
            case "table" if (listed := self._listed(self.method.tables[node.name], args)) is not None:
                return listed
            case "pow" if args[1].kind == "number" and args[1].number in range(1, _LARGEST_POWER + 1):
                return reduce(operator.mul, [self.term(args[0])] * int(args[1].number))
            case "call" if node.name == "Abs":
                return z3.If(self.term(args[0]) < 0, -self.term(args[0]), self.term(args[0]))
            case "call" if node.name in ("Min", "Max"):
                return reduce(lambda a, b: z3.If(a < b if node.name == "Min" else a > b, a, b), map(self.term, args))
        if node.kind in _ARITHMETIC:
            return _ARITHMETIC[node.kind](*(self.term(arg, is_flag) for arg in args))
        return self._variable(node, is_flag)

    def _inlined(self, call: Node) -> Node:
        function = self.method.functions[call.name]
        return function.formula.substitute(dict(zip(dict(function.parameters), call.args, strict=True)))

    def _first(self, branches: list[tuple[Term, Term]], is_flag: bool) -> Term:
        result = self.term(Node("undetermined"), is_flag)
        for test, then in reversed(branches):
            result = z3.If(test, then, result)
        return result

    def _listed(self, table: Table, args: tuple[Node, ...]) -> Term | None:
        if len(args) > 1 or table.axes[0].match not in ("exact", "interval"):
            return None
        rows = zip(table.axes[0].keys, table.cells, strict=True)
        return self._first([(self._covers(key, self.term(args[0])), self.number(row[0])) for key, row in rows], False)

    def _covers(self, key: Key, x: Term) -> Term:
        if key.is_word:
            return x == self.word(key.text)
        return z3.And([RELATIONS[sign](x, self.number(end)) for sign, end in key.ends])

    def _input(self, node: Node) -> Input | None:
        is_own = node.kind in ("name", "given") and node.name not in self.parameters
        return self.method.inputs.get(node.name) if is_own else None

    def _variable(self, node: Node, is_flag: bool) -> Term:
        field = self._input(node)
        if is_flag:
            defaulted = node.kind == "given" and field and field.default is not None
            return self.test(None) if defaulted else z3.FreshBool(ctx=self.context)
        whole = field.type == "integer" if field else node.kind == "aggregate" and node.name in ("count", "distinct")
        x = z3.ToReal(z3.FreshInt(ctx=self.context)) if whole else z3.FreshReal(ctx=self.context)
        self._facts[self.key(node)] = self._range(node, x)
        return x

    def _range(self, node: Node, x: Term) -> list[Term]:
        """What is known of a variable without working anything out."""
        if field := self._input(node):
            options = [*map(self.number, field.one_of), *(self.word(word) for word, _ in field.choices)]
            bounds = [RELATIONS[sign](x, self.number(end)) for sign, end in field.bounds]
            return bounds + ([z3.Or([x == option for option in options])] if options else [])
        if node.kind == "name" and self.kind(node) == "text":
            value = None if node.name in self.parameters else self.method.values[node.name]
            words = self._words_in(value.formula) if value else self._own_words
            return [z3.Or([x == self.word(word) for word in words])] if words else []
        if node.kind == "aggregate" and node.name in ("count", "distinct") and len(node.args) == 1:
            # An empty group is undetermined, not zero.
            return [x >= 1]
        if node.kind == "table":
            cells = [cell for row in self.method.tables[node.name].cells for cell in row]
            return [x >= self.number(min(cells)), x <= self.number(max(cells))]
        if node.kind == "aggregate" and node.name in _WITHIN_MEMBERS:
            inner = node.args[0]
            field = self._input(inner)
            return [] if field and field.one_of else self._range(inner, x)
        return [x >= 0] if node.kind in ("call", "aggregate") and node.name in (*_NEVER_NEGATIVE, "Abs") else []

    def _words_in(self, formula: Node) -> list[str]:
        """The words that a choice computed by this formula can be, at most."""
        words = []
        for node in formula.walk():
            if node.kind == "text":
                words.append(node.name)
            elif field := self._input(node):
                words += [word for word, _ in field.choices]
            elif node.kind == "function" or ((value := self._value(node)) and value.type == "text"):
                holder = self.method.functions[node.name] if node.kind == "function" else self.method.values[node.name]
                words += self._words_in(holder.formula)
        return words

    def _value(self, node: Node) -> Value | None:
        return self.method.values.get(node.name) if node.kind == "name" and node.name not in self.parameters else None

    def _atoms(self, node: Node) -> dict[int, Node]:
        """The parts of a formula that the solver sees, by key."""
        if (key := self.key(node)) not in self._atoms_of:
            seen = () if node.kind in ("aggregate", "solve") else node.args
            parts = [self._inlined(node)] if node.kind == "function" else seen
            self._atoms_of[key] = reduce(operator.or_, map(self._atoms, parts), {key: node})
        return self._atoms_of[key]

    def _background(self, formulas: list[Node], deep: bool) -> Term:
        """The ranges of what the formulas use; if `deep`, its definitions and the constraints too."""
        key = (deep, *sorted({self.key(each) for each in formulas}))
        if key not in self._backgrounds:
            self._backgrounds[key] = z3.And([self.test(None), *self._gathered(formulas, deep)])
        return self._backgrounds[key]

    def _gathered(self, pending: list[Node], deep: bool) -> list[Term]:
        facts: list[Term] = []
        seen: dict[int, Node] = {}
        for depth in range(_DEEPEST_DEFINITION + 1):
            for formula in pending:
                self.term(formula)
            atoms = {key: atom for formula in pending for key, atom in self._atoms(formula).items() if key not in seen}
            seen |= atoms
            pending = []
            for atom in atoms.values() if deep and depth < _DEEPEST_DEFINITION else ():
                if (value := self._value(atom)) and len(self._atoms(value.formula)) <= _LARGEST_DEFINITION:
                    definition = self.term(atom) == self.term(value.formula, value.type == "flag")
                    facts.append(z3.Implies(self.test(value.when), definition))
                    pending += value.formulas()
        names = {atom.name for atom in seen.values() if atom.kind in ("name", "given")}
        for rule in self.method.constraints.values() if deep and self.constrained else ():
            if names.issuperset(rule.require.references()):
                facts.append(z3.Implies(self.test(rule.when), self.test(rule.require)))
        return facts + [fact for key in seen for fact in self._facts.get(key, ())]

    def solve(self, terms: list[Term]) -> tuple[bool | None, Any]:
        """Whether the terms can all hold (None if z3 gives up), and if so how."""
        solver = z3.SimpleSolver(ctx=self.context)
        solver.set(rlimit=_EFFORT, timeout=_MILLISECONDS)
        solver.add(terms)
        answer = solver.check()
        return (True, solver.model()) if answer == z3.sat else (False if answer == z3.unsat else None, None)

    def possible(self, terms: list[Term], formulas: list[Node | None]) -> list[Term] | None:
        """None if the terms are proved impossible; else them with as much background as z3 could satisfy."""
        present = [each for each in formulas if each]
        for deep in (True, False):
            whole = [*terms, self._background(present, deep)]
            if (answer := self.solve(whole)[0]) is not None:
                break
        return None if answer is False else whole
