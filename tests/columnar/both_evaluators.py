"""Compare the two evaluators on the same records, and vary records so that there are many."""

import copy
import re
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from metrule import Catalogue, MetruleError
from metrule.base.tree import from_python
from metrule.columnar.from_records import batch_of
from metrule.columnar.judge import judge_batch
from metrule.evaluation.judge import judge
from metrule.evaluation.outcomes import WORST_FIRST
from metrule.evaluation.result import VERDICTS
from metrule.expressions.reals import Real
from metrule.records.binding import bind

CATALOGUE = Catalogue([])


def bound(data, rules=None):
    """The records that can be read."""
    records = []
    for each in data:
        try:
            records.append(bind(from_python(each), CATALOGUE, rules))
        except MetruleError:
            continue
    return records


def close_calls(records):
    """Asserts that whatever the columnar evaluator is sure of is what the exact one finds. Returns the rest."""
    method = records[0].method
    judged = judge_batch(batch_of(records), list(method.values.values()))
    reported = {each.rule.id: each.reported() for each in judged.figures}
    values = {each.rule.id: each.value for each in judged.figures}
    seen = dict.fromkeys(method.values, 0)
    for index, record in enumerate(records):
        scopes = {symbol: record.root.members(value.per) for symbol, value in method.values.items()}
        if not judged.unsure[index]:
            result = judge(record)
            outcomes = {name: WORST_FIRST[each[index % len(each)]] for name, each in judged.outcomes.items()}
            assert outcomes == {check.rule.id: check.outcome for check in result.all_checks}, record.data
            assert VERDICTS[judged.verdicts[index]] == result.verdict, record.data
            for symbol, members in scopes.items():
                for place, scope in enumerate(members, seen[symbol]):
                    figure = result.figure(symbol, scope)
                    assert reported[symbol][place] == figure.reported, (symbol, record.data)
                    if isinstance(figure.value, Fraction | Real):
                        assert values[symbol][place] == pytest.approx(float(figure.value), rel=1e-6, abs=1e-9)
        for symbol, members in scopes.items():
            seen[symbol] += len(members)
    return np.flatnonzero(judged.unsure).tolist()


def varied(data, random, rate):
    """A copy in which, at this rate, figures are moved, rounded or repeated, and fields and members are dropped."""

    def figure(text, others):
        number, roll = Decimal(text), random.random()
        if roll < 0.4:
            return str((number * Decimal(1 + random.gauss(0, random.choice([1e-3, 1e-2, 0.3])))).quantize(number))
        if roll < 0.7 and number:
            return format(round(number, random.randint(0, 2) - number.adjusted()), "f")
        return random.choice(others) if roll < 0.9 else str(number.next_plus())

    def walk(part, key, seen):
        if isinstance(part, dict):
            kept = (name for name in part if name in ("rules", "method") or random.random() > rate / 3)
            return {name: walk(part[name], name, seen) for name in kept}
        if isinstance(part, list):
            return [walk(item, key, seen) for item in part if random.random() > rate / 2] or copy.deepcopy(part[:1])
        if isinstance(part, bool):
            return part != (random.random() < rate)
        if key == "stage" and random.random() < 3 * rate:
            return random.choice(["initial", "subsequent", "in-service"])
        if key not in ("id", "format") and re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", str(part)):
            seen.setdefault(key, []).append(part)
            return figure(part, seen[key]) if random.random() < rate else part
        return part

    return walk(data, "", {})
