"""How far a least-squares polynomial magnifies the errors of its points, against numpy's hat matrix."""

import random
from fractions import Fraction

import numpy as np
import pytest

import metrule
from metrule.expressions.builtins.aggregates import max_leverage
from metrule.expressions.reals import DomainError
from support import load


@pytest.mark.parametrize("degree", range(5))
def test_it_is_the_largest_sum_of_squared_weights(degree):
    seeded = random.Random(degree)
    for _ in range(5):
        xs = [Fraction(n, 100) for n in seeded.sample(range(-200, 200), seeded.randint(degree + 1, 9))]
        x = np.array(xs, float)
        weights = np.vander(np.linspace(x.min(), x.max(), 41), degree + 1) @ np.linalg.pinv(np.vander(x, degree + 1))
        assert float(max_leverage(xs, degree)) == pytest.approx((weights**2).sum(axis=1).max(), rel=1e-7)


def test_it_needs_more_different_points_than_the_degree():
    with pytest.raises(DomainError):
        max_leverage([Fraction(1), Fraction(1), Fraction(2)], 2)


@pytest.mark.parametrize("degree", ["1.5", "-1", "99", "a"])
def test_the_degree_is_a_small_whole_number(tmp_path, degree):
    part = f"inputs:\n  a: {{}}\n  x: {{type: numbers}}\nvalues:\n  v: {{formula: 'max_leverage(x, {degree})'}}\n"
    with pytest.raises(metrule.MetruleError) as refusal:
        load(tmp_path, part)
    assert [each.code for each in refusal.value.faults] == ["formula.leverage-degree"]
