"""Compile a value, in any of the ways in which it can be defined."""

from __future__ import annotations

from dataclasses import replace

from metrule.base.faults import RulesError, fault
from metrule.base.tree import Mapping
from metrule.expressions.checker import Checker
from metrule.expressions.nodes import OTHERWISE, Node
from metrule.expressions.rounding import Precision
from metrule.expressions.typed import FLAG, Type
from metrule.rulesets.bodies import BodyCompiler, one_key, parsed
from metrule.rulesets.budgets import BudgetCompiler
from metrule.rulesets.entries import Entry, scalar, unit_of
from metrule.rulesets.inputs import numbered_rows
from metrule.rulesets.method_names import MethodNames
from metrule.rulesets.model import Value
from metrule.rulesets.shared_items import SharedItems, WithLocals

_DEFINITIONS = ("formula", "cases", "solve", "lowest", "budget")


def compile_value(entry: Entry, method: MethodNames) -> tuple[Value, Type]:
    body, per = entry.body, method.level(entry)
    key = one_key(body, _DEFINITIONS, entry.place)
    numeric_only = body.text("unit") or key in ("solve", "lowest", "budget")
    compiler = BodyCompiler(method, entry.id, entry.place.file, per, Type(unit=unit_of(body)) if numeric_only else None)
    budget = None
    if key in ("formula", "cases"):
        formula = compiler.body(body, key)
    else:
        if "numeric" in body.entries:
            raise RulesError(fault("rules.not-beside", body.place_of("numeric"), key="numeric", other=key))
        if key == "solve":
            formula = _solved(entry.id, body.mapping(key), compiler)
        elif key == "lowest":
            formula = _lowest(body.mapping(key), compiler, method.shared)
        else:
            budgets = BudgetCompiler(body.mapping(key), compiler.checker, method.shared, method.definition)
            formula, budget = budgets.compile(compiler.type.unit)
        formula = compiler.within_range(body, formula)
    if "override" in body.entries:
        name = parsed(body.entries["override"])
        given = compiler.checker.whole(replace(name, kind="call", name="given", args=(name,))).node
        formula = Node("cases", (given, compiler.result(name), OTHERWISE, formula), "ordered", line=name.line)
    value = Value(
        **entry.common(),
        name=body.text("name", entry.id),
        formula=formula,
        per=per,
        type=compiler.type.kind,
        unit=compiler.type.unit.text,
        equation=body.text("equation"),
        when=method.applicability(entry, per),
        report=_precision(body.mapping("report")),
        only_if_verdict=body.texts("only_if_verdict"),
        budget=budget,
        aliases=body.texts("aliases"),
    )
    return value, compiler.type


def _precision(report: Mapping) -> Precision:
    if "decimals" in report.entries and "significant" in report.entries:
        raise RulesError(fault("rules.one-definition", report.place, keys="decimals, significant"))
    decimals, significant = (int(report.text(key)) if report.text(key) else None for key in ("decimals", "significant"))
    return Precision(decimals, significant or None, report.text("rounding", "half-even"))


def _solved(unknown: str, solve: Mapping, compiler: BodyCompiler) -> Node:
    outer = compiler.checker
    checker = Checker(WithLocals(outer.names, {unknown: compiler.type}), outer.file, outer.level)
    equation = checker.whole(parsed(solve.entries["equation"]), FLAG).node
    numeric = equation.kind == "compare" and not any(arg.kind in ("text", "flag") for arg in equation.args)
    if not numeric or equation.name != "==" or unknown not in equation.references():
        raise RulesError(fault("rules.not-an-equation", solve.entries["equation"].place, name=unknown))
    low, high = (compiler.result(parsed(end)) for end in solve.sequence("between"))
    return replace(equation, kind="solve", name=unknown, args=(*equation.args, low, high))


def _lowest(lowest: Mapping, compiler: BodyCompiler, shared: SharedItems) -> Node:
    table = scalar(lowest.entries["row_of"])
    rows, where, args = numbered_rows(table, shared), parsed(lowest.entries["where"]), list[Node]()
    unit = shared.tables[table.text].axes[0].unit
    for text in sorted(rows, key=rows.__getitem__):
        key = Node("number", name=text, number=rows[text], unit=unit, line=table.place.line, column=table.place.column)
        args += [compiler.checker.whole(where.substitute({lowest.text("as"): key}), FLAG).node, compiler.result(key)]
    return Node("cases", (*args, OTHERWISE, Node("not-applicable")), "ordered", line=where.line, column=where.column)
