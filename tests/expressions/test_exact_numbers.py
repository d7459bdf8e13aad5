import datetime
import math
import random
from decimal import ROUND_HALF_EVEN, Decimal
from fractions import Fraction as F

import numpy as np
import pytest
from scipy import stats

from metrule.expressions import reals
from metrule.expressions.builtins.aggregates import fit
from metrule.expressions.builtins.functions import period_end, student_t
from metrule.expressions.roots import find_root
from metrule.expressions.rounding import Precision, reported
from metrule.expressions.units import UnitError, convert_reading, display_unit, parse_unit


def test_irrational_ties_are_ties_and_near_ties_are_not():
    two, three = reals.sqrt(F(2)), reals.sqrt(F(3))
    assert reals.compare(two * three, reals.sqrt(F(6))) == 0
    assert reals.compare(two + three, reals.sqrt(F(5) + F(2) * reals.sqrt(F(6)))) == 0
    assert reals.compare(reals.atan(F(1)) * F(4), reals.pi()) == 0
    assert reals.compare(reals.exp(reals.log(F(7))), F(7)) == 0
    assert reals.compare(two * two, 2 + F(1, 10**200)) == -1
    assert reals.compare(two * two, 2 - F(1, 10**200)) == 1


def test_a_difference_that_cancels_is_zero_for_roots_and_division():
    nothing = reals.sqrt(F(2)) * reals.sqrt(F(8)) - F(4)
    assert reals.sqrt(nothing) == 0
    with pytest.raises(reals.DomainError):
        reals.divide(F(1), nothing)


@pytest.mark.parametrize("name", ["sqrt", "exp", "log", "sin", "cos", "tan", "asin", "acos", "atan"])
def test_functions_agree_with_the_standard_library(name):
    chance = random.Random(1)
    for x in [F(1), *(F(chance.randint(1, 999), 1000) for _ in range(20))]:
        assert float(getattr(reals, name)(x)) == pytest.approx(getattr(math, name)(x), rel=1e-13, abs=1e-15)


def test_powers():
    assert reals.power(F(27, 8), F(2, 3)) == F(9, 4)
    assert float(reals.power(-reals.sqrt(F(2)), F(3))) == pytest.approx(-(2**1.5))
    assert float(reals.power(F(1, 2), F(41, 10))) == pytest.approx(0.5**4.1)
    with pytest.raises(reals.DomainError):
        reals.power(F(9), F(9**9))


def test_long_sums_stay_exact_in_their_comparisons():
    terms = [F(1, n) for n in range(1, 4000)]
    assert reals.compare(reals.total(terms), reals.total(reversed(terms))) == 0


def test_rounding_agrees_with_decimal():
    chance = random.Random(2)
    for _ in range(500):
        number = Decimal(chance.randint(-99999, 99999) * 5).scaleb(-3)
        expected = number.quantize(Decimal("0.01"), ROUND_HALF_EVEN) + 0
        assert reported(F(number), Precision(decimals=2)) == str(expected)


@pytest.mark.parametrize(
    ("number", "precision", "text"),
    [
        ("0.562", Precision(significant=2, rounding="up"), "0.57"),
        ("0.56", Precision(significant=2, rounding="up"), "0.56"),
        ("0.996", Precision(significant=2, rounding="up"), "1.0"),
        ("0.5", Precision(significant=2), "0.50"),
        ("-0.001", Precision(decimals=2), "0.00"),
        ("425314.6", Precision(significant=4), "425300"),
        ("0.000001004", Precision(), "1.004e-6"),
    ],
)
def test_reported_figures(number, precision, text):
    assert reported(F(number), precision) == text


def test_an_irrational_route_to_a_half_rounds_to_even():
    assert reported(reals.sqrt(F(2)) * reals.sqrt(F(2)) * F("0.0625"), Precision(decimals=2)) == "0.12"


@pytest.mark.parametrize(
    ("number", "given", "wanted", "result"),
    [
        ("1000", "L/min", "m3/h", "60"),
        ("1", "m³/h", "L/h", "1000"),
        ("293.15", "K", "degC", "20"),
        ("68", "°F", "degC", "20"),
        ("0.5", "℃", "K", "0.5"),
        ("1", "inch", "mm", "25.4"),
        ("200", "µm", "mm", "0.2"),
        ("1", "kg/(m*s)", "mPa·s", "1000"),
        ("1", "bar", "kPa", "100"),
        ("2", "year", "month", "24"),
        ("30", "arcmin", "deg", "0.5"),
        ("36", "%", "", "0.36"),
    ],
)
def test_conversions_are_exact(number, given, wanted, result):
    assert convert_reading(F(number), parse_unit(given), parse_unit(wanted)) == F(result)


@pytest.mark.parametrize(("given", "wanted"), [("kPa", "mm"), ("%", "deg"), ("deg", "%"), ("rad", "%"), ("m3", "m3/h")])
def test_another_kind_of_quantity_does_not_convert(given, wanted):
    assert convert_reading(F(1), parse_unit(given), parse_unit(wanted)) is None


@pytest.mark.parametrize("text", ["m**9**9**9", "furlongz", "m/", "(m", "dB", "m" * 100])
def test_what_is_not_a_unit(text):
    with pytest.raises(UnitError):
        parse_unit(text)


def test_units_are_shown_as_people_write_them():
    assert [display_unit(u) for u in ("m3/h", "1/degC", "um", "mPa*s")] == ["m³/h", "1/°C", "µm", "mPa·s"]


@pytest.mark.parametrize("freedom", [1, 2, 5, 30, 1000])
def test_student_t_agrees_with_scipy(freedom):
    assert float(student_t(F("0.95"), F(freedom))) == pytest.approx(stats.t.ppf(0.975, freedom), rel=1e-10)


def test_fit_agrees_with_numpy():
    xs, ys = [1, 2, 4, 7, 11], [3, 5, 4, 9, 8]
    found = fit([F(y) for y in ys], [F(x) for x in xs], 2)
    assert [float(each) for each in found] == pytest.approx(np.polyfit(xs, ys, 2)[::-1])


def test_roots():
    assert find_root(lambda x: 3 * x - 1, F(0), F(10)) == F(1, 3)
    assert abs(find_root(lambda x: x**9 - 2, F(0), F(1000)) ** 9 - 2) < F(1, 10**35)
    for residual in (lambda x: x * x + 1, lambda x: F(1 if x > 1 else -1)):
        with pytest.raises(reals.DomainError):
            find_root(residual, F(0), F(3))


@pytest.mark.parametrize(
    ("start", "months", "end"),
    [
        ("2026-10-28", 12, "2027-10-27"),
        ("2026-03-01", 24, "2028-02-29"),
        ("2026-08-31", 6, "2027-02-28"),
        ("2028-02-29", 12, "2029-02-28"),
        ("2026-01-01", 12, "2026-12-31"),
    ],
)
def test_period_end(start, months, end):
    assert period_end(datetime.date.fromisoformat(start), F(months)).isoformat() == end
