"""Each kind of edit gets the effect that reading it by eye gives."""

from dataclasses import replace

import pytest
from revising import RULES, assert_mirrored, compared, effects

import metrule
from support import HEADER, load

FLAT, ROOM, SEAL = "h < 0.0025*(D - d)", "15 degC <= room <= 25 degC", '"6", level: requirement'
EDITS = {
    "algebra": ((FLAT, "h < (D - d)/400"), {"flat": "editorial"}),
    "sides exchanged": ((FLAT, "D - d > 400*h"), {"flat": "editorial"}),
    "units": (("0.2 mm", "200 um"), {"even": "editorial"}),
    "whole numbers": (("count(runs) >= 2", "count(runs) > 1"), {"runs": "editorial"}),
    "beyond the declared range": (("humidity <= 80 %", "0 % <= humidity <= 80 %"), {"dry": "editorial"}),
    "algebra under aggregates": (("(I - L) / L", "I / L - 1"), {"E_ij": "editorial"}),
    "an identity": (("exp(2 * x)", "exp(x) * exp(x)"), {"growth": "editorial"}),
    "wording": (("en: Slim", "en: Slender"), {"slim": "editorial"}),
    "a row on the line": (("100: [0.2, 0.3],", "100: [0.2, 0.3], 150: [0.3, 0.4],"), {"sag_table": "editorial"}),
    "clause": (('"5.2"', '"5.9"'), {"flat": "renumbered"}),
    "id and clause": (('seal: {clause: "6"', 'lead: {clause: "6.1"'), {"lead": "renumbered"}),
    "a value's symbol": (("  MPE:", "  limit:", "<= MPE", "<= limit"), {"limit": "renumbered"}),
    "a table's id": (("mpe_table", "limits"), {"limits": "renumbered"}),
    "an input's symbol": (("symbol: I,", "symbol: R,", "(I - L)", "(R - L)"), {"reading": "renumbered"}),
    "id and limit": (("  dry: {", "  arid: {", "80 %", "70 %"), {"arid": "tightened"}),
    "operator": (("h < 0.0025", "h <= 0.0025"), {"flat": "relaxed"}),
    "factor": (("0.0025", "0.002"), {"flat": "tightened"}),
    "range end": (("25 degC", "24 degC"), {"room": "tightened"}),
    "range moved": ((ROOM, "16 degC <= room <= 26 degC"), {"room": "mixed"}),
    "count": (("count(runs) >= 2", "count(runs) >= 6"), {"runs": "tightened"}),
    "applies to more": (('when: pan == "flat", ', ""), {"flat": "tightened"}),
    "applies to others": (('pan == "flat"', 'pan == "hook"'), {"flat": "mixed"}),
    "advice binds": (("level: advice", "level: requirement"), {"dry": "tightened"}),
    "advice binds, though looser": (("level: advice", "level: requirement", "80 %", "90 %"), {"dry": "tightened"}),
    "can be waived": ((SEAL, '"6", level: condition, attestable: false'), {"seal": "relaxed"}),
    "not attestable": (
        ('"7.1", level: condition', '"7.1", attestable: false, level: condition'),
        {"room": "tightened"},
    ),
    "cell": (("1.0: 1.0}", "1.0: 0.9}"), {"mpe_table": "value-changed", "error": "tightened"}),
    "cells both ways": (("0.2: 0.2, 1.0: 1.0", "0.2: 0.3, 1.0: 0.9"), {"mpe_table": "value-changed", "error": "mixed"}),
    "interpolated cell": (("[0.2, 0.3]", "[0.2, 0.31]"), {"sag_table": "value-changed", "sag": "relaxed"}),
    "axis end": (('"<= 50"', "50"), {"sag_table": "value-changed", "sag": "tightened"}),
    "under an aggregate": (("max(Abs(E_i))", "max(1.1 * Abs(E_i))"), {"E": "value-changed", "error": "tightened"}),
    "an offset": (("(I - L) / L", "(I - L) / L + 0.1 %"), {"E_ij": "value-changed", "error": "mixed"}),
    "in an exponent": (("exp(2 * x)", "exp(2.1 * x)"), {"growth": "value-changed", "slim": "tightened"}),
    "period": (("12 month", "6 month"), {"T": "value-changed"}),
    "rounding": (("decimals: 2", "decimals: 3"), {"E": "value-changed"}),
    "default": (("default: false", "default: true"), {"portable": "value-changed", "even": "relaxed"}),
    "input range": (("at_most: 80", "at_most: 60"), {"room": "tightened"}),
    "open end": (("unit: g, at_least: 0", "unit: g, above: 0"), {"reading": "tightened"}),
    "input unit": (("symbol: h, unit: mm", "symbol: h, unit: um"), {"flatness": "value-changed"}),
    "constraint": (("require: d < D", "require: d <= D"), {"nested": "relaxed"}),
    "needs more": (("0.2 mm or", "0.2 mm * (1 + humidity) or"), {"even": "relaxed"}),
    # Stricter on every complete record, but an attested one without a humidity no longer fails.
    "attested": ((ROOM, "15 degC <= room <= 25 degC * (1 - humidity)"), {"room": "mixed"}),
}


@pytest.mark.parametrize(("texts", "expected"), EDITS.values(), ids=EDITS)
def test_effect_witnesses_and_mirror(original, revised, texts, expected):
    new = revised(*texts)
    found = compared(original, new)
    assert effects(found) == expected
    for change in found.changes:
        wanted = {"tightened": 1, "relaxed": 1, "mixed": 2}.get(change.effect)
        assert wanted is None or len(change.witnesses) == wanted
    assert_mirrored(found, compared(new, original))


def test_a_cell_is_followed_through_a_value_to_a_record_that_shows_it(original, revised):
    new = revised("1.0: 1.0}", "1.0: 0.9}")
    table, check = compared(original, new).changes
    assert [(d.at, d.old.text.en, d.new.text.en) for d in table.details] == [("1.0", "1.0", "0.9")]
    assert ([each.id for each in table.affects], [each.id for each in check.via]) == (["error"], ["mpe_table"])
    pins = {pin.name: pin.value for pin in check.witnesses[0].pins}
    point = {"load": pins["load"][0], "runs": [{"reading": each} for each in pins["reading"][0]]}
    results = [metrule.check({"grade": pins["grade"], "points": [point]}, rules=each) for each in (original, new)]
    assert [each.check("error").outcome for each in results] == ["pass", "fail"]


def test_a_direction_says_so_if_it_needs_more_inputs(original, revised):
    (change,) = compared(original, revised(*EDITS["needs more"][0])).changes
    assert "for want of an input" in change.reason.en


def test_ranges_with_nothing_in_common_prove_nothing_of_records_without_the_input(revised):
    old = revised("at_least: 0, at_most: 100", "at_most: 40", "humidity <= 80 %", "humidity <= 80 % and sealed")
    new = revised("at_least: 0, at_most: 100", "at_least: 60")
    assert effects(compared(old, new)) == {"humidity": "mixed", "dry": "relaxed"}


def test_added_and_removed(original, revised):
    seal = next(line for line in RULES.splitlines() if line.startswith("  seal:"))
    wide = '  wide: {clause: "9", level: advice, require: D > 5 mm, text: {zh: 宽, en: Wide}}'
    found = compared(original, revised(seal, wide))
    assert effects(found) == {"seal": "removed", "wide": "added"}
    assert "D > 5 mm" in found.to_dict()["changes"][1]["new"]


def test_a_case_for_a_new_choice_is_not_called_editorial(original, revised):
    new = revised("hook: {zh", "bowl: {zh: 碗, en: Bowl}, hook: {zh", 'pan == "flat"', 'pan != "hook"')
    assert effects(compared(original, new)) == {"pan": "relaxed", "flat": "value-changed"}


def test_only_a_constraint_makes_the_direction_certain(revised):
    texts = ("h < 0.0025*(D - d)", "h - 1 mm < 0.0025*(D - d)")
    assert effects(compared(revised(*texts), revised(*texts, "0.0025", "0.002"))) == {"flat": "tightened"}
    texts += ("require: d < D", "require: d > 0")
    assert effects(compared(revised(*texts), revised(*texts, "0.0025", "0.002"))) == {"flat": "mixed"}


def test_what_is_true_but_not_proved_is_undecided(revised):
    old, new = (revised("g <= 7", f"{side} <= 0.5") for side in ("d / D", "sin(d / D)"))
    (change,) = compared(old, new).changes
    assert (change.effect, bool(change.reason)) == ("undecided", True)


def test_an_input_of_another_kind_leaves_its_checks_undecided(original, revised):
    new = revised("sealed: {type: flag", "sealed: {type: integer", "require: sealed", "require: sealed > 0")
    assert effects(compared(original, new)) == {"sealed": "undecided", "seal": "undecided"}


def test_without_time_nothing_is_dropped_or_claimed(original, revised):
    found = metrule.diff(original, revised("1.0: 1.0}", "1.0: 0.9}"), time_limit=0)
    assert effects(found) == {"mpe_table": "undecided", "error": "undecided"}


def test_the_units_of_a_numerical_value_equation_count(revised):
    old, new = (revised("formula: growth(d / D)", f"formula: d / 10, numeric: {{d: {unit}}}") for unit in ("mm", "m"))
    found = compared(old, new)
    assert effects(found) == {"g": "value-changed", "slim": "relaxed"}
    assert found.to_dict()["changes"][0]["new"].endswith("d [m]")


def test_an_imported_formula_is_followed(tmp_path):
    sets = []
    for version, factor in ((1, 2), (2, 3)):
        (library := tmp_path / str(version) / "formulas").mkdir(parents=True)
        head = f"format: 1\nid: extra\nversion: {version}\ntitle: {{zh: 库, en: Library}}\n"
        body = f'functions:\n  scaled: {{parameters: {{x: ""}}, formula: {factor} * x + 5}}\n'
        (library / "extra.yaml").write_text(head + body, encoding="utf-8")
        sets.append(
            load(library.parent, RULES.replace("growth(d", "scaled(d"), HEADER + f"imports: [extra@{version}]\n")
        )
    assert effects(compared(*sets)) == {"demo": "editorial", "scaled": "value-changed", "slim": "tightened"}


def test_a_method_that_several_share_is_one_change(tmp_path):
    header = HEADER + "  other: {decision: conformity}\n"
    old, new = (load(tmp_path / n, RULES.replace("25 degC", f"{n} degC"), header) for n in ("25", "24"))
    assert [(each.id, each.methods) for each in compared(old, new).changes] == [("room", ("main", "other"))]


def test_layouts():
    rules = metrule.load_rules("jjg640@2016")
    name = next(iter(rules.documents))
    edited = replace(
        rules, documents=rules.documents | {name: {**rules.documents[name], "title": {"zh": "甲", "en": "A"}}}
    )
    (change,) = compared(rules, edited).changes
    assert (change.kind, change.effect, [(d.at, d.new.text.zh) for d in change.details]) == (
        "document",
        "editorial",
        [("title", "甲")],
    )


def test_letting_figures_outrank_words_tightens_a_condition(tmp_path):
    part = """\
    inputs: {grade: {one_of: [1, 2]}, drift: {}}
    checks:
      steady: {level: condition, cases: {grade == 1: drift <= 0.2, otherwise: drift <= 0.5}}
    """
    old, new = load(tmp_path / "old", part), load(tmp_path / "new", part, HEADER + "figures_outrank_words: true\n")
    assert effects(compared(old, new))["steady"] == "tightened"
