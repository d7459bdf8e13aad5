"""An editor's likeliest mistakes: each message gives the line, the cause and the mend."""

import json
import re

import pytest
from workshop import command

FORMULA = "(x - x_s) / x_s"
MISTAKES = {
    "indented too little": ("    level: requirement", "   level: requirement", "Y01", "indentation"),
    "indented too much": ("    level: requirement", "     level: requirement", "Y01", "indentation"),
    "indented one level too little": ("    equation: 1", "  equation: 1", "Y01", "indentation"),
    "a tab": ("    level: requirement", "\tlevel: requirement", "Y01", "tab in the indentation; use spaces"),
    "full-width spaces": (
        "    level: requirement",
        "\u3000\u3000level: requirement",
        "Y01",
        "full-width or no-break space",
    ),
    "full-width colon": ("level: requirement", "level：requirement", "Y01", "full-width colon"),
    "no space after a colon": ("level: requirement", "level:requirement", "Y01", "a colon and a space"),
    "no-break space": ("level: requirement", "level:\xa0requirement", "Y01", "no-break space"),
    "unquoted per cent": ('unit: "%"', "unit: %", "Y01", "put quotes"),
    "unclosed brace": ("report: {decimals: 2}", "report: {decimals: 2", "Y01", "is closed"),
    "full-width comma": (FORMULA, "Max(x，x_s) / x_s", "F01", "， cannot stand in a formula (write ,)"),
    "full-width bracket": (FORMULA, "（x - x_s) / x_s", "F01", "（ cannot stand in a formula (write ()"),
    "caret": (FORMULA, "(x / x_s)^2", "F01", "write **"),
    "printed sign": ("E <= mpe", "E ≤ mpe", "F01", "write <="),
    "no multiplication sign": (FORMULA, "2(x - x_s) / x_s", "F01", "multiplication needs *"),
    "unclosed bracket": (FORMULA, "(x - x_s / x_s", "F01", "never closed"),
    "misspelt symbol": (FORMULA, "(x - xs) / x_s", "N01", "unknown name xs (did you mean x_s?)"),
    "misspelt function": ("Abs(E_i)", "abs(E_i)", "N01", "did you mean Abs?"),
    "misspelt unit": ("unit: mm, above", "unit: Kpa, above", "U01", "did you mean kPa?"),
    "misspelt key": ("    equation: 1", "    equaton: 1", "S01", "did you mean equation?"),
    "misspelt level": ("level: requirement", "level: requirment", "S03", "did you mean requirement?"),
    "bare percentage": ("mpe(accuracy_class)", "0.5", "U02", "write 0.5 %"),
    "unlike units": (FORMULA, "x - x_s", "U02", "gives length"),
    "forgotten aggregate": ("max(Abs(E_i))", "Abs(E_i)", "F02", "use an aggregate"),
    "missing cell": ("2: 2.0}", "2: []}", "T01", "row 2 has 0 cell(s) and needs 1"),
    "blank cell": ("2: 2.0}", "2: }", "S03", "is not a number"),
    "letter in a cell": ("2: 2.0}", "2: 2.O}", "S03", '"2.O" is not a number'),
    "repeated id": ("  E:\n", "  E_i:\n", "S04", "is given twice; the first is at"),
    "comma in a label": ("en: Largest error}", "en: Error, largest}", "S01", "text with a comma needs quotes"),
    "full-width comma between languages": ("最大示值误差, en", "最大示值误差，en", "Y01", "full-width"),
}


@pytest.mark.parametrize("mistake", MISTAKES)
def test_the_message_lets_an_editor_mend_it(shop, mistake):
    old, new, code, advice = MISTAKES[mistake]
    line = shop.edit(old, new)
    status, out, err = command("lint", shop.folder)
    assert (status, err) == (1, "")
    assert re.search(rf"comparison\.yaml:{line}:\d+: error {code}: .*{re.escape(advice)}", out), out
    first = json.loads(command("lint", shop.folder, "--format", "json", "--lang", "zh")[1])[0]["findings"][0]
    assert re.search("[一-鿿]", first["message"]) and re.search("[一-鿿]", first["mend"])


def test_the_column_is_that_of_the_character(shop):
    shop.edit(FORMULA, "(x / x_s)^2")
    assert shop.findings()[0].fault.place.column == len("    formula: (x / x_s)^")


def test_an_id_repeated_in_another_file_names_both(shop):
    shop.add("values:\n  E: {formula: 1, name: other}")
    (found,) = shop.findings()
    assert found.code == "S04" and "more.yaml:2:3" in found.describe() and "comparison.yaml" in found.describe()


def test_a_cycle_is_spelt_out(shop):
    shop.edit(FORMULA, "E")
    (found,) = shop.findings()
    assert found.code == "N03" and "E_i → E → E_i" in found.describe()


def test_a_broken_header_is_a_finding_by_path_by_id_and_among_all(shop, monkeypatch):
    # Among all are the shipped sets, whose proofs are slow and beside the point.
    monkeypatch.setattr("metrule.editing.lint.linter.logic_findings", lambda *_: [])
    line = shop.edit("status: draft", "\tstatus: draft", "ruleset.yaml")
    for refs in ([shop.folder], ["demo@1"], []):
        status, out, _ = command("lint", *refs, "--rules-path", shop.folder.parent)
        assert status == 1 and f"ruleset.yaml:{line}:1: error Y01" in out


def test_no_such_rule_set_is_not_a_finding_and_spares_the_others(shop):
    status, out, err = command("lint", "nothing@1", shop.folder / "comparison.yaml")
    assert status == 2 and "there is no rule set nothing@1" in err and "demo@1: 0 error(s)" in out
