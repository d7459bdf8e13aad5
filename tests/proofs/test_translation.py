"""The terms that proofs rest on allow what the exact evaluator really does, on the shipped examples."""

import random

import pytest

import metrule
from metrule.comparison.matching import Matching
from metrule.comparison.sides import Setting, SideTranslator
from metrule.editing.testing.examples import pinned_scope
from metrule.evaluation.exact import Evaluator
from metrule.evaluation.judge import judge_members
from metrule.proofs import terms
from metrule.proofs.inputs import constant
from metrule.proofs.record_shapes import JUDGED, AnyRecord
from metrule.proofs.solver import Prover
from metrule.proofs.translation import ATTESTED
from metrule.records.spellings import read_flag


def claims(pair, check, example):
    """That the record is the example's, and that the outcome is the real one; None if it is not a plain record."""
    evaluator = Evaluator(pair.methods[0])
    scope = pinned_scope(evaluator, check, example)
    attested = read_flag(example.given.get("conditions_attested", "false"))
    root = scope.enclosing("")
    if evaluator.memo or any(len(members) > 1 for each in root.walk() for members in each.children.values()):
        return None
    setting = Setting(pair, AnyRecord(), lambda: None)
    translator = SideTranslator(setting, 0)
    outcome = translator.outcome(check)
    facts = [ATTESTED.equals(constant(attested))]
    own = tuple((level, JUDGED) for level in translator.levels(check.per))
    facts += [setting.shape.has(own[:depth], level) for depth, (level, _) in enumerate(own)]
    for leaf in setting.leaves.values():
        if leaf.scope == own[: len(leaf.scope)]:
            datum = scope.enclosing(leaf.item.level).inputs.get(leaf.item.symbol)
            facts.append(~leaf.given if datum is None else leaf.given & leaf.value.equals(constant(datum)))
    (judgement,) = judge_members(evaluator, check, root, attested)
    real = [judgement.outcome in names for names in (("fail", "warn"), ("undetermined",), ("pass",))]
    return terms.every(facts), terms.every(
        part.equals(constant(x)) for part, x in zip(outcome.parts[:3], real, strict=True)
    )


@pytest.mark.parametrize("ref", [each.id for each in metrule.Catalogue([]).listings])
def test_no_real_outcome_is_proved_impossible(ref):
    rules, prover, tried, determined = metrule.load_rules(ref), Prover(), 0, 0
    examples = [
        (p, c, e) for p in Matching(rules, rules).methods for c in p.methods[0].checks.values() for e in c.examples
    ]
    for pair, check, example in random.Random(4).sample(examples, 20):
        if found := claims(pair, check, example):
            record, real = found
            assert not prover.impossible(record & real, ((), ())), example.place
            tried += 1
            determined += prover.impossible(record & ~real, ((), ()))
    assert determined > tried / 2
