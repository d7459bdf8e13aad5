"""The shipped rule sets, as the editor's tools see them."""

import json
import re
from html import unescape
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator
from workshop import command

import metrule

ROOT = Path(__file__).parents[2]
SHIPPED = [each.id for each in metrule.Catalogue([]).listings]
each_set = pytest.mark.parametrize("ref", SHIPPED)


def as_an_editor_reads(path):
    return json.loads(
        json.dumps(yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)), default=str)
    )


def test_lint_is_clean_and_the_revision_is_sealed():
    """On the quickest set. `.ci/run` lints them all."""
    assert [each.describe() for each in metrule.lint("jjf-ji117@2013").findings] == []


@each_set
def test_examples_hold_and_cover_everything(ref):
    report = metrule.run_rule_tests(ref)
    assert [each.describe() for each in report.failures] == []
    assert [fault.describe() for each in report.coverage.values() for fault in each.missed] == []
    assert report.examples and report.records


def test_lint_finds_the_slips_of_the_printed_text():
    status, out, _ = command("lint", "jjg640@2016:printed")
    assert status == 1 and "1 error(s), 1 warning(s)" in out
    assert re.search(r"error L01: .* beta = 0\.555, between 0\.55 and 0\.56", out)
    assert re.search(r"warning T03: .* 1\.370 at 10", out)


@each_set
@pytest.mark.parametrize("lang", ["zh", "en"])
def test_the_book_leaves_nothing_out(ref, lang):
    rules, page = metrule.load_rules(ref), metrule.rule_book(ref, lang=lang)
    text = unescape(page)
    sections = [part for m in rules.methods.values() for part in (m.checks, m.values, m.constraints, m.notes, m.tables)]
    wording = [item.title for section in sections for item in section.values()]
    wording += [field.title for m in rules.methods.values() for field in m.inputs.values() if not field.built_in]
    wording += [each.reason for each in rules.readings.values()] + [each.label for each in rules.ledger.values()]
    assert [each(lang) for each in wording if each(lang) not in text] == []
    cells = set(re.findall(r">([^<>]+)</td>", page))
    assert cells >= {cell for m in rules.methods.values() for t in m.tables.values() for row in t.texts for cell in row}
    assert set(re.findall(r'href="#([^"]*)"', page)) <= set(re.findall(r' id="([^"]*)"', page))


def test_rule_files_fit_their_schema():
    validator = Draft202012Validator(metrule.rule_schema())
    for path in [*ROOT.glob("rules/*/*/*.yaml"), *ROOT.glob("formulas/*.yaml")]:
        assert [error.message for error in validator.iter_errors(as_an_editor_reads(path))] == [], path


def test_cases_fit_the_schema_of_their_method():
    for path in ROOT.glob("rules/*/*/cases/*.yaml"):
        record = as_an_editor_reads(path)
        del record["expect"]
        validator = Draft202012Validator(metrule.record_schema(path.parents[1], record["method"]))
        assert [error.message for error in validator.iter_errors(record)] == [], path
