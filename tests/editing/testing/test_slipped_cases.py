"""metrule test --slips, and what lint, coverage and mutation ask of doubts."""

import json

import pytest
import yaml

import metrule
from metrule.cli import main
from plausible import RIG, RUNS, STRICT, rig_record
from support import write_rules

LENGTH = """\
inputs:
  sealed: {type: flag}
  length: {unit: mm, above: 0, EXTRA}
values:
  C: {unit: mm, formula: 2 * length, report: {decimals: 1}}
checks:
  seal: {level: requirement, require: sealed, examples: [{sealed: true, outcome: pass}, {sealed: false, outcome: fail}]}
"""
WHY = "{zh: 无从比较, en: Nothing to compare it with}"


def rule_set(folder, part, *cases):
    write_rules(folder, part, STRICT)
    (folder / "cases").mkdir()
    for number, (record, verdict) in enumerate(cases):
        text = yaml.safe_dump(record | {"expect": {"verdict": verdict}}, sort_keys=False)
        (folder / "cases" / f"{number}.yaml").write_text(text, encoding="utf-8")
    return folder


def lengths(folder, extra):
    return rule_set(folder, LENGTH.replace("EXTRA", extra), ({"sealed": True, "length": 50}, "pass"))


@pytest.mark.parametrize(
    ("extra", "unexplained", "ok"),
    [
        ("aliases: [L]", ["x10", "/10", "x1000", "/1000"], False),
        ("at_most: 100", ["/10", "/1000"], False),
        ("plausible: [1, 1000]", ["x10", "/10"], False),
        ("plausible: [10, 100]", [], True),
        (f"plausible: [1, 1000], explained: {{slip x10 /10: {WHY}}}", [], True),
        (f"explained: {{slip: {WHY}}}", [], True),
        (f"plausible: [10, 100], explained: {{slip: {WHY}}}", [], False),
        (f"plausible: [1, 100], explained: {{slip x10 /10: {WHY}}}", [], False),
    ],
)
def test_a_slip_is_stopped_or_explained(tmp_path, extra, unexplained, ok):
    report = metrule.run_rule_tests(lengths(tmp_path, extra), slips=True)
    assert ([each.kind for each in report.slips.unexplained], report.ok, report.slips.total) == (unexplained, ok, 4)


def test_the_command_lists_each_slip_beside_its_input(tmp_path, capsys):
    folder = str(lengths(tmp_path, "plausible: [1, 100]"))
    assert main(["test", folder, "--lang", "en"]) == 0
    assert main(["test", folder, "--slips", "--lang", "en"]) == 1
    text = capsys.readouterr().out
    assert "part.yaml:3:3: length: unnoticed slip" in text
    assert "10 times too small; C moves from 100.0 to 10.0" in text
    main(["test", folder, "--slips", "--format", "json"])
    (report,) = json.loads(capsys.readouterr().out)
    assert (report["slips"]["stopped"], report["slips"]["unexplained"][0]["name"]) == (3, "slip /10")


def test_strict_asks_for_a_good_case_of_each_method(tmp_path):
    folder = str(rule_set(tmp_path, LENGTH.replace("EXTRA", "plausible: [10, 100]")))
    assert [main(["test", folder, *flags]) for flags in (["--strict"], ["--slips"], ["--slips", "--strict"])] == [
        0,
        0,
        1,
    ]


def test_pasted_runs_that_turn_a_fail_into_a_pass_are_found(tmp_path):
    # Three runs scatter by 0.53 %; the same three twice, by sqrt(4/5) of that.
    runs = RUNS | {60: [("59.71", "92.03", 20), ("60.03", "92.04", 20), ("60.35", "92.05", 20)]}
    case = (rig_record(runs), "fail")
    for name, part, expected in (("bare", RIG.split("doubts:")[0], True), ("doubting", RIG, False)):
        slips = metrule.run_rule_tests(rule_set(tmp_path / name, part, case), slips=True).slips
        said = [each.slip("en") + each.effect("en") for each in slips.unexplained if each.item.id == "runs"]
        assert any("every Run entered twice" in text and "from Fail to Pass" in text for text in said) is expected


def test_swapped_columns_and_other_scales_of_temperature_are_tried(tmp_path):
    part = RIG.split("checks:")[0].replace(", plausible: [-5, 60]", "").replace("    plausible: [0.3, 1.1]\n", "")
    part = part.replace("/ 330", "/ 330 * (1 + t / 100)").replace("Delta_p: kPa}", "Delta_p: kPa, t: degC}")
    folder = rule_set(tmp_path, part + "checks: {rig: {level: requirement, require: fit}}\n", (rig_record(), "pass"))
    found = {(each.item.id, each.kind) for each in metrule.run_rule_tests(folder, slips=True).slips.unexplained}
    assert {("temperature", "degF"), ("temperature", "K"), ("flow", "swapped")} <= found
    assert not {kind for name, kind in found if name in ("span", "bores")}


def test_generated_doubts_need_no_examples_clauses_or_mutants(tmp_path):
    folder = write_rules(tmp_path, RIG, STRICT)
    doubts = {name for name, check in metrule.load_rules(folder).methods["main"].checks.items() if check.doubt}
    report = metrule.run_rule_tests(folder, mutate=True)
    faults = [fault for each in report.coverage.values() for fault in each.missed]
    faults += [each.fault for each in (*report.mutation.unexplained, *metrule.lint(folder).findings)]
    assert (len(doubts), report.failures) == (8, ())
    assert doubts.isdisjoint(fault.path for fault in faults)


def test_a_written_doubt_needs_examples_and_encodes_no_clause(tmp_path):
    part = (
        RIG.replace("      - {Delta_p: 900, span: 100, outcome: fail}\n", "") + "ledger: {9: {encoded: [on-scale]}}\n"
    )
    folder = write_rules(tmp_path, part, STRICT)
    missed = metrule.run_rule_tests(folder).coverage["checks"].missed
    assert [each.code for each in missed if each.path == "on-scale"] == ["examples.never-fail"]
    assert "rules.ledger-unknown" in [each.fault.code for each in metrule.lint(folder).findings]


def test_a_seal_covers_doubts(tmp_path):
    folder = write_rules(tmp_path, RIG, STRICT)
    metrule.lint(folder, seal="again")
    write_rules(tmp_path, RIG.replace("[-5, 60]", "[-5, 61]").replace("d: runs}", "d: runs, of: [flow]}"), STRICT)
    changed = {each.fault.path for each in metrule.lint(folder).findings if each.code == "R01"}
    assert changed == {"plausible-temperature", "runs-once"}
