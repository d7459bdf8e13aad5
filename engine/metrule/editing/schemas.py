"""JSON Schemas for text editors: of rule files, and of each method's record."""

from __future__ import annotations

import copy
from fractions import Fraction
from typing import Any

from metrule.base.wording import Lang, catalogue, say
from metrule.expressions.nodes import RECORD
from metrule.expressions.units import display_unit
from metrule.records.keys import fields_of
from metrule.rulesets.model import Group, Input, Method, RuleSet
from metrule.rulesets.validation import schema

Schema = dict[str, Any]
_BOUNDS = {">": "exclusiveMinimum", ">=": "minimum", "<": "exclusiveMaximum", "<=": "maximum"}
_WITH_UNIT = r"^\s*[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?\s*([^0-9\s.,].*)?$"
_DATE = r"^[0-9]{4}\s*[-/.年]\s*[0-9]{1,2}\s*[-/.月]\s*[0-9]{1,2}\s*日?$"
_FREE_TEXT = ["string", "number", "boolean", "null"]


def rule_file_schema(lang: Lang) -> Schema:
    """One schema for any file of a rule set; what the file holds tells which kind it is."""
    whole = copy.deepcopy(schema("part"))
    del whole["$ref"]
    for name, definition in whole["$defs"].items():
        _describe(definition, name, lang)
    kinds = {kind: {"$ref": f"#/$defs/{kind}"} for kind in ("ruleset", "library", "part")}
    header = {"anyOf": [{"required": [key]} for key in ("edition", "methods")]}
    other = {"if": {"required": ["version"]}, "then": kinds["library"], "else": kinds["part"]}
    return {"title": say("schema.rule-file")(lang), "if": header, "then": kinds["ruleset"], "else": other, **whole}


def _describe(node: Any, holder: str, lang: Lang) -> None:
    """A key's description is the entry `holder-key` of the catalogue, else `key`."""
    if isinstance(node, dict):
        wording = catalogue("schema")
        for key, part in node.get("properties", {}).items():
            if isinstance(part, dict) and (text := wording.get(f"{holder}-{key}") or wording.get(key)):
                part["description"] = text(lang)
            _describe(part, key, lang)
        for key in node.keys() - {"properties"}:
            _describe(node[key], holder, lang)


def record_file_schema(rules: RuleSet, method: Method, lang: Lang) -> Schema:
    def head(key: str, **shape: Any) -> Schema:
        return {"description": say(f"schema.record-{key}")(lang), **shape}

    conditions = [check.id for check in method.checks.values() if check.can_be_waived]
    deviation = {"check": head("check", enum=conditions), "reason": head("reason", type="string", minLength=1)}
    about = {name: {"description": each.title(lang)} for name, each in rules.about.items()}
    whole = _member(method, RECORD, lang)
    whole["properties"] = {
        "format": head("format", enum=[1, "1"]),
        "rules": head("rules", type="string", examples=[rules.id]),
        "method": head("method", enum=list(dict.fromkeys([method.id, *method.title.spellings]))),
        "id": head("id", type=_FREE_TEXT),
        "about": head("about", type=["object", "null"], properties=about),
        "conditions_attested": head("attested", type=["boolean", "null"]),
        "deviations": head(
            "deviations", type=["array", "null"], items={**_closed(deviation), "required": [*deviation]}
        ),
        **whole["properties"],
    }
    title = f"{rules.code} {method.title(lang)}"
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": title, **whole}


def _closed(properties: Schema) -> Schema:
    return {"type": "object", "additionalProperties": False, "properties": properties}


def _member(method: Method, level: str, lang: Lang) -> Schema:
    return _closed({name: _field(method, field, lang) for name, field in fields_of(method, level).items()})


def _number(number: Fraction) -> int | float:
    return int(number) if number.denominator == 1 else float(number)


def _field(method: Method, field: Input | Group, lang: Lang) -> Schema:
    """Any field may be left blank."""
    title = field.title(lang)
    if isinstance(field, Group):
        items = _member(method, field.id, lang)
        return {"description": title, "type": ["array", "null"], "minItems": 1, "items": items}
    unit = f" ({display_unit(field.unit)})" if field.unit else ""
    described = {"description": "\n".join(filter(None, [title + unit, field.remark(lang)]))}
    if field.type == "choice":
        options = [{"const": word, "description": label(lang)} for word, label in field.choices]
        labels = [text for _, label in field.choices for text in label.spellings]
        return {**described, "anyOf": [*options, {"enum": [*dict.fromkeys(labels), None]}]}
    if field.type == "flag":
        return {**described, "enum": [True, False, "yes", "no", "是", "否", "合格", "不合格", None]}
    if field.type == "date":
        return {**described, "type": ["string", "null"], "pattern": _DATE}
    if field.type == "text":
        return {**described, "type": _FREE_TEXT}
    if field.one_of:
        return {**described, "enum": [*map(_number, field.one_of), *field.one_of_texts, None]}
    kind = "integer" if field.type == "integer" else "number"
    one = {"pattern": _WITH_UNIT, **{_BOUNDS[sign]: _number(end) for sign, end in field.bounds}}
    if field.type != "numbers":
        return {**described, "type": [kind, "string", "null"], **one}
    items = {"type": [kind, "string"], **one}
    return {**described, "type": ["array", kind, "string", "null"], **one, "minItems": 1, "items": items}
