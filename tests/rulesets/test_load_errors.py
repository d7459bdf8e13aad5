import json

import pytest

import metrule
from metrule.base.resources import data_folder
from metrule.base.wording import catalogue
from support import HEADER, load, write_rules

INPUTS = "inputs:\n  a: {unit: mm}\n  x: {}\n  e: {unit: '%'}\n  xs: {type: numbers}\n  ys: {type: numbers}\n"


def faults(folder, part, header=HEADER):
    with pytest.raises(metrule.RulesError) as caught:
        load(folder, part, header)
    return caught.value.faults


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ("a < 0.0025 * x", "cannot-compare"),
        ("a + 1 > 0", "cannot-add"),
        ("e <= 0.5", "bare-number"),
        ("exp(a) > 1", "wrong-unit"),
        ("a**x > 0", "power-of-unit"),
        ("x + 1", "wrong-kind"),
        ("y > 1", "unknown-name"),
        ("xs > 1", "needs-aggregate"),
        ("max(xs - ys) > 1", "unrelated-levels"),
        ("mean(x) > 1", "nothing-to-aggregate"),
        ("max(x, 2) > 1", "elementwise"),
        ('stage == "first"', "unknown-choice"),
        ("2 x > 1", "unknown-unit"),
        ("2 (x + 1) > 1", "no-operator"),
        ("x > 9**9**9", "power-bounds"),
        ("x > ((9**999)**999)**999", "power-bounds"),
        ("x > 1e999999999", "number-bounds"),
        ("(" * 500 + "x" + ")" * 500, "too-deep"),
        ("-" * 3000 + "x > 1", "too-deep"),
        ("x" + " + x" * 2000, "too-long"),
        ("__import__('os')", "unknown-function"),
        ("x.__class__", "character"),
        ("[x for x in xs]", "misplaced-unit"),
        ("x >", "syntax"),
    ],
    ids=lambda text: text[:24],
)
def test_a_bad_formula_is_refused_at_its_line(tmp_path, formula, code):
    (fault,) = faults(tmp_path, f"{INPUTS}checks:\n  c: {{level: advice, require: {json.dumps(formula)}}}\n")
    assert (fault.code, fault.place.line) == (f"formula.{code}", 8)


def test_a_message_gives_file_line_column_and_cause(tmp_path):
    (fault,) = faults(tmp_path, f"{INPUTS}checks:\n  c:\n    level: advice\n    require: a < 0.0025*x\n")
    assert (
        fault.describe() == f"{tmp_path / 'part.yaml'}:10:18: cannot compare a (length) with 0.0025 * x (no dimension)"
    )
    assert "不能比较 a（长度）" in fault.describe("zh")


def test_a_cycle_is_named_once(tmp_path):
    (fault,) = faults(tmp_path, "values: {p: {formula: q}, q: {formula: r}, r: {formula: p}, s: {formula: p}}")
    assert "p → q → r → p" in fault.describe()


def test_independent_faults_come_together(tmp_path):
    found = faults(tmp_path, "values:\n  p: {formula: nope}\n  q: {formula: 1 m, unit: s}\n  r: {formula: p + q}\n")
    assert [(fault.code, fault.place.line) for fault in found] == [
        ("formula.unknown-name", 2),
        ("formula.wrong-unit", 3),
    ]


def test_definitions_that_would_take_for_ever_are_refused(tmp_path):
    doubling = "".join(f"  f{n + 1}: {{parameters: {{x: ''}}, formula: f{n}(x) + f{n}(x)}}\n" for n in range(40))
    found = faults(tmp_path, "functions:\n  f0: {parameters: {x: ''}, formula: x}\n" + doubling)
    assert {fault.code for fault in found} == {"rules.too-deep"}
    chain = "".join(f"  v{n}: {{formula: v{n + 1}}}\n" for n in range(2000))
    assert {fault.code for fault in faults(tmp_path, f"values:\n{chain}  v2000: {{formula: 1}}")} == {"rules.too-deep"}


def test_a_rule_file_cannot_build_objects_or_reach_other_files(tmp_path):
    assert faults(tmp_path / "a", "values: !!python/object/apply:os.getcwd []")[0].code == "source.tag"
    assert faults(tmp_path / "b", "", HEADER + "imports: [../../secret@1]\n")[0].code == "rules.wrong-form"


def test_a_link_out_of_the_folder_is_not_followed(tmp_path):
    (tmp_path / "secret.yaml").write_text("values: {}", encoding="utf-8")
    try:
        (write_rules(tmp_path / "set") / "link.yaml").symlink_to(tmp_path / "secret.yaml")
    except OSError:
        pytest.skip("this account cannot make symbolic links")
    assert faults(tmp_path / "set", "")[0].code == "rules.outside"


def test_a_later_format_is_refused_by_name(tmp_path):
    assert faults(tmp_path, "", HEADER.replace("format: 1", "format: 2"))[0].code == "source.newer-format"


@pytest.mark.parametrize("path", sorted((data_folder("templates") / "wording").glob("*.yaml")), ids=lambda p: p.stem)
def test_all_wording_exists_in_both_languages(path):
    assert [key for key, text in catalogue(path.stem).items() if not (text.zh and text.en)] == []
