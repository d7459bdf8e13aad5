"""Changes deep in a long calculation, and edits to copies of a shipped set."""

import shutil
from dataclasses import fields

import pytest
from revising import assert_mirrored, compared, effects

import metrule
from metrule.comparison.details import _aspects, aspect_label, layout_details
from metrule.comparison.matching import Matching
from metrule.comparison.witnesses.replay import Trial, replayed
from metrule.expressions.mathml import to_mathml

# A released revision never changes, and has no doubts over the whole record for the search to spend its steps on.
DRAFT = "jjg667@202x-draft:r1"


@pytest.fixture
def edited(tmp_path):
    def edited(name, old, new):
        path = shutil.copytree(metrule.load_rules(DRAFT).folder, tmp_path / "copy") / name
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")
        return path.parent

    return edited


def test_a_cell_of_the_water_table_gets_a_witness_each_way_and_mirrors(edited):
    # The volume of the standard moves one way if the meter is warmer than the facility, the other if it is colder.
    copy = edited("water.yaml", "20: [206.8, 207.9", "20: [206.8, 270.9")
    found = compared(DRAFT, copy)
    checks = [change for change in found.changes if change.kind == "check"]
    assert {"error-within-mpe", "repeatability-within-limit", "linearity-within-mpe"} <= {each.id for each in checks}
    assert {change.effect for change in checks} == {"mixed"}
    assert all(pin.kind != "value" for change in checks for witness in change.witnesses for pin in witness.pins)
    assert_mirrored(found, compared(copy, DRAFT))


def test_a_larger_divisor_of_the_range_is_proved_to_relax(edited):
    found = compared(DRAFT, edited("error.yaml", "3: 1.69", "3: 1.96"))
    assert effects(found)["repeatability-within-limit"] == "relaxed"
    assert "undecided" not in found.counts


def test_a_pin_that_the_other_pins_contradict_is_no_witness(original, revised):
    (pair,) = Matching(original, revised("E <= MPE", "E <= MPE / 2")).methods
    items = tuple(method.checks["error"] for method in pair.methods)

    def trial(**pins):
        return Trial({pair.token(name, 0): data for name, data in pins.items()})

    assert replayed(pair, items, trial(grade="1.0", E="0.8", E_i=("0.8",)))
    assert replayed(pair, items, trial(grade="1.0", E="0.8", E_i=("0.1",))) is None


def test_an_edited_layout_is_one_change(edited):
    found = compared(DRAFT, edited("documents.yaml", "en: Test conditions", "en: Conditions"))
    assert [(change.kind, change.effect) for change in found.changes] == [("document", "editorial")]


def test_a_line_taken_out_of_a_layout_leaves_the_rest_alone():
    old, new = ({"fields": [{"show": name} for name in names]} for names in ("abcd", "acd"))
    assert [(d.at, d.old.text.en, d.new.text.en) for d in layout_details(old, new)] == [("fields.2.show", "b", "")]
    assert [(d.at, d.old.text.en, d.new.text.en) for d in layout_details(new, old)] == [("fields.2.show", "", "b")]


def test_every_aspect_that_is_compared_has_its_wording(original):
    """A field that is added to the model must be worded or passed over, or its Python form would be printed."""
    method = original.methods["main"]
    sections = (getattr(method, each.name) for each in fields(method))
    items = [x for section in sections if isinstance(section, dict) for x in section.values() if hasattr(x, "id")]
    aspects = {aspect for holder in (original, method, *items) for aspect in _aspects(holder)}
    assert [aspect for aspect in aspects if aspect_label(aspect).zh == aspect] == []


def test_a_long_fraction_is_written_along_the_line_in_a_narrow_column(original):
    formula = original.methods["main"].values["E_ij"].formula
    assert "<mfrac>" in to_mathml(formula)
    assert "<mfrac>" not in to_mathml(formula, widest=3)
