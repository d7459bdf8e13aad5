"""A slip in a layout is found at load, with its place."""

import pytest

import metrule
from support import BALANCE, HEADER, load

FIRST_LINE = BALANCE.count("\n") + 1


def layout(block, head="issue: [verification]"):
    return f"{BALANCE}documents:\n  paper:\n    {head}\n    blocks:\n      - {block}\n"


@pytest.mark.parametrize(
    ("block", "told"),
    [
        ("fields: [valid_untl]", "did you mean valid_until"),
        ("fields: [about.custmer]", "did you mean about.customer"),
        ("fields: [E_i]", "a figure for each member of points"),
        ("fields: [{show: [E, room]}]", "must have the same unit"),
        ("fields: [{label: {en: x}}]", "exactly one of"),
        ("fields: [{show: grade, written: {en: Class}}]", "where the figure goes"),
        ("feilds: [E]", "did you mean fields"),
        ("{table: points, columns: [E_ij]}", "each member of runs"),
        ("{table: pionts, columns: [L]}", "did you mean points"),
        ("{table: runs, columns: [L, I], turned: true}", "only columns of its own group"),
        ("{fields: [E], columns: [E]}", "columns goes only with table"),
        ("{fields: [E], budget: E}", "exactly one of"),
        ("{fields: [E], when: E > 1 mm}", "cannot compare"),
        ("{fields: [E], for: [mian]}", "did you mean main"),
        ("budget: E", "no uncertainty budget"),
        ("include: paper", "includes itself"),
        ("include: papre", "did you mean paper"),
        ("items: [{label: {en: x}, checks: [seel]}]", "did you mean seal"),
        ("plot: {per: points, x: L, y: E_i, band: room}", "must have the same unit"),
        ("plot: {per: points, x: sealed, y: E_i}", "not a single number"),
        ("plot: {per: points, x: L, y: E_i, scatter: E}", "cannot stand here"),
    ],
)
def test_a_slip_in_a_block(tmp_path, block, told):
    with pytest.raises(metrule.RulesError, match=told) as caught:
        load(tmp_path, layout(block))
    assert {each.place.line for each in caught.value.faults} == {FIRST_LINE + 4}
    assert caught.value.describe("zh") != caught.value.describe("en")


def test_a_calibration_is_no_verification_and_judges_nothing(tmp_path):
    calibrating = HEADER.replace("conformity", "none")
    with pytest.raises(metrule.RulesError, match="cannot issue a verification"):
        load(tmp_path, layout("fields: [E]"), calibrating)
    with pytest.raises(metrule.RulesError, match="cannot issue a calibration"):
        load(tmp_path, layout("fields: [E]", "issue: [calibration]"))
    for block in ("checks: [requirement]", "fields: [record.verdict]"):
        with pytest.raises(metrule.RulesError, match="states no conformity"):
            load(tmp_path, layout(block, "issue: [calibration]"), calibrating)
