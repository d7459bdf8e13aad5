"""A compiled rule set as JSON, for the cache. Only the classes listed here can be built from it."""

from __future__ import annotations

import json
from dataclasses import MISSING, fields, is_dataclass
from fractions import Fraction
from typing import Any

from metrule.base.faults import Place
from metrule.base.wording import Text
from metrule.expressions.nodes import Node
from metrule.expressions.rounding import Precision
from metrule.rulesets import layout_model, model
from metrule.rulesets.model import RuleSet

_CLASSES: dict[str, Any] = {
    each.__name__: each
    for each in (Node, Precision, Place, Text, *vars(model).values(), *vars(layout_model).values())
    if isinstance(each, type) and is_dataclass(each)
}


def dumps(rules: RuleSet) -> str:
    return json.dumps(_encode(rules), ensure_ascii=False, separators=(",", ":"))


def loads(text: str) -> RuleSet:
    rules: RuleSet = json.loads(text, object_hook=_decode)
    return rules


def _encode(data: Any) -> Any:
    if isinstance(data, Fraction):
        return {"": "/", "n": data.numerator, "d": data.denominator}
    if isinstance(data, tuple):
        return [_encode(item) for item in data]
    if isinstance(data, dict):
        return {"": "{}", "keys": list(data), "values": [_encode(item) for item in data.values()]}
    if not is_dataclass(data):
        return data
    changed = (f.name for f in fields(data) if f.default is MISSING or getattr(data, f.name) != f.default)
    return {"": type(data).__name__, **{name: _encode(getattr(data, name)) for name in changed}}


def _tuples(items: list[Any]) -> tuple[Any, ...]:
    return tuple([_tuples(item) if type(item) is list else item for item in items])


def _decode(data: dict[str, Any]) -> Any:
    tag = data.pop("")
    if tag == "/":
        return Fraction(data["n"], data["d"])
    if tag == "{}":
        return dict(zip(data["keys"], _tuples(data["values"]), strict=True))
    for key, value in data.items():
        if type(value) is list:
            data[key] = _tuples(value)
    return _CLASSES[tag](**data)
