"""The columnar evaluator against the exact one, on every shipped method."""

import os
import random
from functools import cache

import pytest
from both_evaluators import CATALOGUE, bound, close_calls, varied

from metrule.base.tree import plain
from metrule.records.files import records_at
from support import EXAMPLES, ROOT

# Raise it for a longer search.
COPIES = int(os.environ.get("METRULE_DIFFERENTIAL_COPIES", "40"))
METHODS = [(listing.id, method) for listing in CATALOGUE.listings for method in listing.methods]


@cache
def samples():
    found = {}
    for path in sorted([*EXAMPLES.glob("*.yaml"), *ROOT.glob("rules/*/*/cases/*.yaml")]):
        for tree in records_at(path):
            data = {key: value for key, value in plain(tree).items() if key != "expect"}
            rules = None if "rules" in data else CATALOGUE.load(str(path.parent.parent))
            for record in bound([data], rules):
                found.setdefault((record.rules.id, record.method.id), []).append(record.data)
    return found


@pytest.mark.parametrize(("rules", "method"), METHODS)
def test_varied_records_get_the_same_outcomes_and_figures(rules, method):
    seeded, originals = random.Random(f"{rules} {method}"), samples()[rules, method]
    copies = [varied(originals[n % len(originals)], seeded, seeded.choice([0.01, 0.04, 0.15])) for n in range(COPIES)]
    records = bound(originals + copies)
    assert len(records) > COPIES / 2
    assert len(close_calls(records)) < len(records) / 2


@pytest.mark.parametrize(("rules", "method"), METHODS)
def test_literal_readings_too(rules, method):
    records = bound(samples()[rules, method][:3], f"{rules}:printed")
    assert len(close_calls(records)) < len(records)
