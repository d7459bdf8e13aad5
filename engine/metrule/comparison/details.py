"""What was written differently in an item, aspect by aspect. What that means is decided elsewhere."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from metrule.base.wording import LANGUAGES, Text, catalogue, joined, same, say
from metrule.comparison.changes import Detail, Wording
from metrule.comparison.matching import SIDES, Names, parameters_of
from metrule.comparison.tables import table_details
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.expressions.rounding import Precision, figure
from metrule.expressions.units import display_unit
from metrule.rulesets.model import Budget, Input, Item, RuleSet, Table, Value, roles

# What is shown of an item that is there on one side only.
_ESSENCE = {"label", "level", "require", "formula", "when", "unit", "field", "bounds", "one_of", "choices", "default"}
_ESSENCE |= {"printed", "adopted", "encoded", "inspected", "omitted", "decision"}
_SIGNS = {"<=": "≤", ">=": "≥"}


def aspect_label(aspect: str) -> Text:
    return catalogue("diff").get(f"aspect-{aspect}") or same(aspect)


def detail(aspect: str, old: Wording, new: Wording, at: str = "") -> Detail:
    label = aspect_label(aspect)
    return Detail(aspect, say("diff.aspect-at", aspect=label, at=at) if at else label, old, new, at)


def aspect_detail(aspect: str, old: Item | RuleSet | None, new: Item | RuleSet | None) -> Detail:
    return detail(aspect, _worded(old, aspect) if old else Wording(), _worded(new, aspect) if new else Wording())


def item_details(old: Item | None, new: Item | None, names: Names) -> list[Detail]:
    if old is None or new is None:
        item = old or new
        shown = [a for a in _aspects(item) if a in _ESSENCE and getattr(item, a)]
        found = [aspect_detail(aspect, old, new) for aspect in shown]
    else:
        found = [aspect_detail(aspect, old, new) for aspect in _aspects(old) if _differs(aspect, old, new, names)]
        found += _citations(old, new)
    if isinstance(old, Table | None) and isinstance(new, Table | None):
        found += [detail(aspect, Wording(a), Wording(b), at) for aspect, at, a, b in table_details(old, new)]
    if isinstance(old, Value) and isinstance(new, Value) and (budget := list(_budget(old.budget, new.budget, names))):
        # The formula of a budget is only the sum of its lines.
        derived = old.budget and new.budget and any(each.old.formula or each.new.formula for each in budget)
        found = [each for each in found if not (derived and each.aspect == "formula")] + budget
    return found


def header_details(old: RuleSet, new: RuleSet) -> list[Detail]:
    return [aspect_detail(a, old, new) for a in _aspects(old) if getattr(old, a) != getattr(new, a)]


def layout_details(old: Any, new: Any) -> list[Detail]:
    return list(_layout_edits(old, new, ""))


def _layout_edits(old: Any, new: Any, at: str) -> Iterator[Detail]:
    if all(isinstance(side, Mapping) and not set(side) <= set(LANGUAGES) for side in (old, new)):
        for key in {**old, **new}:
            yield from _layout_edits(old.get(key), new.get(key), f"{at}.{key}".removeprefix("."))
    elif _is_nested(old) and _is_nested(new):
        for number, before, after in _aligned(old, new):
            yield from _layout_edits(before, after, f"{at}.{number}".removeprefix("."))
    else:
        before, after = dict(_flattened(old, at)), dict(_flattened(new, at))
        for path in before | after:
            if before.get(path) != after.get(path):
                yield detail("layout", Wording(before.get(path, Text())), Wording(after.get(path, Text())), path)


def _is_nested(data: Any) -> bool:
    return isinstance(data, tuple | list) and not all(isinstance(part, str) for part in data)


def _aligned(old: Sequence[Any], new: Sequence[Any]) -> Iterator[tuple[int, Any, Any]]:
    """The entries that differ, each with its number. One that is put in or taken out does not disturb the rest."""
    keys = [list(map(repr, side)) for side in (old, new)]
    # The matcher favours its first sequence, and the outcome must not depend on which side is the old one.
    swapped = keys[1] < keys[0]
    for tag, *ends in SequenceMatcher(None, min(keys), max(keys), autojunk=False).get_opcodes():
        spans = [range(*ends[:2]), range(*ends[2:])][:: -1 if swapped else 1]
        for a, b in zip_longest(*spans) if tag != "equal" else ():
            yield (a if b is None else b) + 1, None if a is None else old[a], None if b is None else new[b]


def _flattened(data: Any, path: str = "") -> Iterator[tuple[str, Text]]:
    if isinstance(data, Mapping) and data and set(data) <= set(LANGUAGES):
        yield path, Text.of({lang: str(text) for lang, text in data.items()})
    elif isinstance(data, Mapping) or _is_nested(data):
        for key, part in data.items() if isinstance(data, Mapping) else enumerate(data, 1):
            yield from _flattened(part, f"{path}.{key}".removeprefix("."))
    elif data is not None:
        yield path, _plain(data)


def _aspects(holder: Any) -> list[str]:
    return [name for name, role in roles(holder.__class__).items() if role not in ("parts", "aside")]


def _differs(aspect: str, old: Item, new: Item, names: Names) -> bool:
    a, b = getattr(old, aspect), getattr(new, aspect)
    if isinstance(a, Node) and isinstance(b, Node):
        return _rewritten(a, b, names, (parameters_of(old), parameters_of(new)))
    # These follow the id unless they are given.
    if aspect in ("symbol", "name") and (a, b) == (old.id, new.id):
        return False
    if aspect == "subject":
        return a != b and names.tokens[0].get(a) != names.tokens[1].get(b)
    return bool(a != b)


def _rewritten(a: Node, b: Node, names: Names, local: tuple[list[str], list[str]] = ([], [])) -> bool:
    """A formula that only follows the renaming of what it uses is not changed."""
    if a == b or _as_written(a) == _as_written(b):
        return False
    old, new = (_as_written(names.shared((a, b)[side], side, local[side])) for side in SIDES)
    return old != new


def _as_written(node: Node) -> Node:
    def bared(part: Node) -> Node:
        if part.kind in ("convert", "cite"):
            return part.args[0]
        unit = part.unit if part.kind in ("number", "tag", "bare") else ""
        return Node(part.kind, part.args, "" if part.kind == "valid" else part.name, part.number, unit)

    return node.rewrite(bared)


def _citations(old: Item, new: Item) -> list[Detail]:
    before, after = (
        [f"{n.clause} ({n.name})".removesuffix(" ()").strip() for n in x.nodes() if n.kind == "cite"]
        for x in (old, new)
    )
    return [] if before == after else [detail("citations", Wording(joined(before)), Wording(joined(after)))]


def _budget(old: Budget | None, new: Budget | None, names: Names) -> Iterator[Detail]:
    before, after = (dict(_budget_lines(budget, names.tokens[side])) for side, budget in enumerate((old, new)))
    for key in before | after:
        (at, a), (new_at, b) = before.get(key, ("", None)), after.get(key, ("", None))
        if _rewritten(a, b, names) if isinstance(a, Node) and isinstance(b, Node) else a != b:
            yield detail(key[0], _wording(a), _wording(b), new_at or at)


def _budget_lines(budget: Budget | None, tokens: dict[str, str]) -> Iterator[tuple[tuple[str, str], tuple[str, Any]]]:
    if budget:
        yield ("model", ""), ("", budget.model)
        yield ("relative", ""), ("", budget.relative)
    for line in budget.components if budget else ():
        kind = joined(filter(None, (line.label, line.type, line.distribution)))
        for aspect, part in (("component", kind), ("standard", line.standard), ("sensitivity", line.sensitivity)):
            yield (aspect, tokens.get(line.symbol, line.symbol)), (line.symbol, part)


def _worded(holder: Any, aspect: str) -> Wording:
    found = getattr(holder, aspect)
    if isinstance(holder, Input) and aspect == "bounds":
        return Wording(joined(f"{_SIGNS.get(sign, sign)} {figure(bound, 30)}" for sign, bound in found))
    if isinstance(holder, Input) and aspect == "one_of":
        return Wording(joined(holder.one_of_texts))
    if aspect == "choices":
        return Wording(joined(say("diff.choice", word=word, label=label) if label else word for word, label in found))
    if aspect == "parameters":
        return Wording(joined(f"{name} [{unit}]" if unit else name for name, unit in found))
    if aspect in ("level", "status"):
        return Wording(say(f"result.{aspect}-{found}"))
    return Wording(same(display_unit(found))) if aspect == "unit" else _wording(found)


def _wording(found: Any) -> Wording:
    if not isinstance(found, Node):
        return Wording(_plain(found))
    # Printed formulas leave these out, yet they may be all that changed.
    units = dict.fromkeys(f"{to_text(n.args[0])} [{n.unit}]" for n in found.walk() if n.kind == "bare" and n.unit)
    remarks = [say("diff.numeric", units=joined(units))] if units else []
    remarks += [say("diff.ordered")] if any(n.kind == "cases" and n.name for n in found.walk()) else []
    return Wording(same(to_text(found)), found.rewrite(_placeless), joined(remarks, "；", "; "))


def _placeless(node: Node) -> Node:
    return replace(node, line=0, column=0)


def _plain(found: Any) -> Text:
    if isinstance(found, Text):
        return found
    if isinstance(found, bool):
        return say("result.yes" if found else "result.no")
    if isinstance(found, Precision):
        kind = "significant" if found.decimals is None else "decimals"
        digits = (found.significant or 6) if found.decimals is None else found.decimals
        return say(f"diff.{kind}", digits=digits, rounding=say(f"diff.rounding-{found.rounding}"))
    if isinstance(found, Mapping):
        return joined((say("diff.labelled", label=k, text=_plain(part)) for k, part in found.items()), "；", "; ")
    if isinstance(found, tuple | list):
        return joined(map(_plain, found))
    return Text() if found is None else same(str(found))
