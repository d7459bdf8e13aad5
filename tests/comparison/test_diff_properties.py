"""Seeded properties, on the shipped rule sets and on an invented one."""

import os
import random
from functools import cache

import pytest
from revising import assert_mirrored, compared, effects

import metrule
from metrule.editing.testing.mutants import mutants
from metrule.rulesets.model import Check

SHIPPED = [each.id for each in metrule.Catalogue([]).listings]
FIGURES = {
    "grade": ["0.2", "1.0"],
    "room": ["14.9", "15", "15.05", "20", "24.95", "25", "25.1"],
    "humidity": ["0", "79.95", "80", "80.05"],
    "sealed": [True, False],
    "portable": [True, False],
    "pan": ["flat", "hook"],
    "outer": ["49.95", "50", "90", "100", "150", "200"],
    "inner": ["10", "10.05", "20", "48.6", "97.3", "100"],
    "flatness": ["0", "0.0995", "0.1", "0.1995", "0.2", "0.2005", "0.2245", "0.3", "0.4", "0.5"],
    "conditions_attested": [True, False],
}
READINGS = ["100", "100", "100.1995", "100.2", "100.2005", "100.995", "101", "101.005", "99"]
GETS_THROUGH = ("pass", "not-applicable")


@cache
def mutants_of(ref):
    return list(mutants(metrule.load_rules(ref)))


def random_record(chance):
    """On and beside the limits, with any part missing now and then."""
    record = {name: chance.choice(options) for name, options in FIGURES.items() if chance.random() < 0.9}
    points = []
    for _ in range(chance.randrange(3)):
        runs = [{"reading": chance.choice(READINGS)}] * chance.randrange(4)
        points.append({"load": "100", "runs": runs} if runs else {"load": "100"})
    return record | ({"points": points} if points else {})


def judged(records, rules):
    found, catalogue = [], metrule.Catalogue()
    for record in records:
        try:
            found.append(metrule.check(record, rules=rules, catalogue=catalogue))
        except metrule.RecordError:
            found.append(None)
    return found


@pytest.mark.parametrize("ref", [*SHIPPED, *(f"{each}:printed" for each in SHIPPED)])
def test_a_rule_set_does_not_differ_from_itself(ref):
    assert not metrule.diff(ref, ref).differs


def test_a_copy_elsewhere_does_not_differ(original, revised):
    assert not compared(original, revised("checks:", "# A comment.\nchecks:")).differs


@pytest.mark.parametrize("ref", SHIPPED)
def test_mutants_of_shipped_rules_show_up(ref):
    """A sample; METRULE_ALL_MUTANTS=1 takes them all, in some minutes."""
    everything = mutants_of(ref)
    for mutant in everything if os.environ.get("METRULE_ALL_MUTANTS") else random.Random(1).sample(everything, 6):
        found = metrule.diff(mutant.original, mutant.rules, time_limit=0)
        assert {item.id for _, item in mutant.changes} <= {each.id for each in found.changes if each.details}, mutant


@pytest.mark.parametrize("ref", SHIPPED)
def test_an_edited_limit_of_a_shipped_check_is_decided_with_a_witness_and_mirrors(ref):
    limits = [each for each in mutants_of(ref) if isinstance(each.item, Check) and len(each.changes) == 1]
    for mutant in random.Random(2).sample(limits, 2):
        found = compared(mutant.original, mutant.rules)
        (change,) = found.changes
        assert change.effect == "editorial" or (change.effect != "undecided" and change.witnesses), mutant
        assert_mirrored(found, compared(mutant.rules, mutant.original))


def test_no_record_goes_against_what_is_claimed(original):
    chance = random.Random(3)
    records = [random_record(chance) for _ in range(40)]
    before, moved = judged(records, original), 0
    for mutant in chance.sample(list(mutants(original)), 20):
        found = compared(original, mutant.rules)
        assert mutant.item.id in effects(found)
        claims = {each.id: each.effect for each in found.changes if each.kind == "check"}
        for old, new in zip(before, judged(records, mutant.rules), strict=True):
            for name in original.methods["main"].checks if old and new else ():
                outcomes, claim = (old.check(name).outcome, new.check(name).outcome), claims.get(name, "editorial")
                was, now = (each in GETS_THROUGH for each in outcomes)
                assert claim != "editorial" or outcomes[0] == outcomes[1], mutant
                assert claim != "tightened" or was or not now, mutant
                assert claim != "relaxed" or now or not was, mutant
                moved += claim in ("tightened", "relaxed") and was != now
    assert moved > 5


def test_jjg640_as_printed():
    found = compared("jjg640@2016", "jjg640@2016:printed")
    seen = effects(found)
    # Min(0.001 D, 0.2 mm) is never above 0.2 mm. 16000 β² D is above 16000 β² unless D is under 1 mm.
    assert (seen["plate-thickness-spread"], seen["reynolds-high-enough"]) == ("tightened", "mixed")
    assert seen["water_viscosity"] == "value-changed"


def test_the_wedge_draft_as_printed():
    # β is 0.3773 at h/D = 0.2 and 0.7915 at 0.6, so 0.377 to 0.791 is wider below and narrower above.
    assert effects(compared("gbt2624.6@draft", "gbt2624.6@draft:printed"))["wedge-ratio-range"] == "mixed"


def test_unrelated_rule_sets_compare_and_mirror():
    forth, back = (metrule.diff(*refs, time_limit=0) for refs in (SHIPPED[-2:], SHIPPED[:-3:-1]))
    assert {"added", "removed"} <= forth.counts.keys()
    assert_mirrored(forth, back)
