"""Each field of the rule model says once what a change to it is; seals and diff read that."""

from dataclasses import asdict, fields, is_dataclass, make_dataclass, replace
from typing import get_type_hints

import pytest

import metrule
from metrule.rulesets import model
from metrule.rulesets.fingerprints import fingerprint
from support import HEADER, load

CLASSES = [each for each in vars(model).values() if is_dataclass(each) and each.__module__ == model.__name__]


@pytest.mark.parametrize("kind", [each for each in CLASSES if each is not model.Example])
def test_every_field_has_a_role(kind):
    hints = get_type_hints(kind, include_extras=True)
    assert [each.name for each in fields(kind) if not hasattr(hints[each.name], "__metadata__")] == []


@pytest.mark.parametrize(
    ("role", "sealed", "effect"),
    [
        (model.Meaning, True, "value-changed"),
        (model.Name, True, "renumbered"),
        (model.Derived, False, "value-changed"),
        (model.Numbering, False, "renumbered"),
        (model.Wording, False, "editorial"),
    ],
)
def test_a_new_key_needs_only_its_role_and_counts_only_where_it_is_used(tmp_path, role, sealed, effect):
    rules = load(tmp_path)
    method = rules.methods["main"]
    grown = make_dataclass("Group", [("novel", role[str], "")], bases=(model.Group,), frozen=True, kw_only=True)
    grown.__module__ = model.__name__
    points = method.groups["points"]
    unused = grown(**{name: getattr(points, name) for name in asdict(points)})
    used = replace(unused, novel="yes")
    for whole in (False, True):
        assert fingerprint(unused, whole) == fingerprint(points, whole)
        assert (fingerprint(used, whole) != fingerprint(points, whole)) == sealed
    sides = (replace(method, groups=method.groups | {"points": each}) for each in (unused, used))
    found = metrule.diff(*(replace(rules, methods={"main": each}) for each in sides))
    assert [each.effect for each in found.changes] == [effect]


def test_letting_figures_outrank_words_is_sealed_as_it_is_declared(tmp_path):
    plain, strict = (
        load(tmp_path / name, header=HEADER + f"figures_outrank_words: {name}\n") for name in ("false", "true")
    )
    assert fingerprint(plain, whole=True) != fingerprint(strict, whole=True)
