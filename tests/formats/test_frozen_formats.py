"""What was stored under each format version must open whole. The samples are never edited or regenerated."""

import datetime
from pathlib import Path

import pytest

import metrule

ONE = Path(__file__).parent / "1"


@pytest.fixture(scope="module")
def catalogue():
    return metrule.Catalogue([ONE / "rules"])


@pytest.mark.parametrize("ending", ["yaml", "json", "csv", "xlsx"])
def test_a_record_and_its_rules_of_format_1(catalogue, ending):
    result = metrule.check(ONE / "records" / f"record.{ending}", catalogue=catalogue)
    # At 0.8 g/mL the means are 0.99 mL and 10.05 mL. The sensitivity to t is 0.2 / 0.8, so u is hypot(0.4, 0.3).
    assert [result.value(path) for path in ("points.0.error", "points.1.error", "points.0.u")] == [1, -0.5, 0.5]
    assert (result.verdict, result.value("valid_until")) == ("pass", datetime.date(2027, 2, 28))
    assert result.record.about == {"customer": "示例单位", "serial": "0042"}
    assert result.record.data["standards"][0]["valid_until"] == "2026-12-31"
    assert result.check("humidity").attested
    assert result.check("weighings").deviation == "two weighings at 10 mL"
    assert "10.05" in metrule.render(result, "certificate")


def test_the_printed_reading_and_the_examples_of_format_1(catalogue):
    printed = metrule.check(ONE / "records" / "record.yaml", rules="frozen-pipette@1:printed", catalogue=catalogue)
    assert printed.verdict == "fail"
    assert metrule.run_rule_tests(ONE / "rules").to_dict()["failures"] == []


@pytest.mark.parametrize("name", ["result.jsonl", "certificate.pdf"])
def test_a_result_of_format_1_still_holds(catalogue, name):
    assert metrule.verify(ONE / "results" / name, catalogue=catalogue).status == "holds"


def test_what_was_stored_under_the_shipped_rules_still_opens():
    results = metrule.check_files(ONE / "records-of-shipped-rules.jsonl")
    assert [result.verdict for result in results] == ["incomplete", "pass", "calibrated", "pass"]
    found = metrule.verify(ONE / "result-of-shipped-rules.json")
    assert found.status in ("holds", "rules-changed")
    assert found.verdict == "pass"
