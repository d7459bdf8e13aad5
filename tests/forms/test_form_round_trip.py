"""Every method's form, filled in, is the record that was put into it."""

import io
from functools import cache

import openpyxl
import pytest
import yaml

import metrule
from support import EXAMPLES, load

CATALOGUE = metrule.Catalogue([])
METHODS = [(each.id, method) for each in CATALOGUE.listings for method in each.methods]
FORMS = [("xlsx", "zh"), ("csv", "en"), ("yaml", "zh")]


@cache
def examples():
    """The records of each method, as PyYAML reads them, the fullest first."""
    paths = sorted(EXAMPLES.glob("*.yaml"), key=lambda path: -path.stat().st_size)
    found = {}
    for record in (yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader) for path in paths):
        found.setdefault((record.get("rules"), record.get("method")), []).append(record)
    return found


def read(content, name, **options):
    (draft,) = metrule.read_records(content, name, catalogue=CATALOGUE, **options)
    assert [fault.describe() for fault in draft.faults] == []
    return draft.fields


def as_read(record, **options):
    return read(yaml.safe_dump(record).encode(), "record.yaml", **options)


@pytest.mark.parametrize(("format", "lang"), FORMS)
@pytest.mark.parametrize(("rules", "method"), METHODS)
def test_examples_make_the_round_trip(rules, method, format, lang):
    for record in examples()[rules, method][:1]:
        content = metrule.filled_form(record, format, lang=lang, catalogue=CATALOGUE)
        assert read(content, f"form.{format}") == as_read(record)


@pytest.mark.parametrize(("format", "lang"), FORMS)
@pytest.mark.parametrize(("rules", "method"), METHODS)
def test_a_blank_form_is_an_empty_record(rules, method, format, lang):
    content = metrule.blank_form(rules, method, format, lang=lang, catalogue=CATALOGUE)
    fields = read(content, f"form.{format}")
    assert fields == {"rules": rules, "method": method}


def every_field(method, level=""):
    """A member with a different value in each field, whether or not the values make sense together."""
    member = {}
    for number, each in enumerate((each for each in method.inputs.values() if each.per == level), 11):
        member[each.field] = {
            "flag": "false",
            "date": f"20{number}-04-12",
            "text": f"00{number}",
            "choice": each.choices[-1][0] if each.choices else "",
            "numbers": [f"{number}.5", f"{number}.25"],
        }.get(each.type, str(number))
    groups = [name for name, group in method.groups.items() if group.parent == level]
    return member | {name: [every_field(method, name)] for name in groups}


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize(("rules", "method"), METHODS)
def test_every_label_leads_back_to_its_field(rules, method, lang):
    loaded = CATALOGUE.load(rules)
    record = {"rules": rules, "method": method, "about": {name: f"text {n}" for n, name in enumerate(loaded.about)}}
    record |= every_field(loaded.methods[method]) | {"date": "2026-04-12"}
    content = metrule.filled_form(record, "csv", lang=lang, catalogue=CATALOGUE)
    (draft,) = metrule.read_records(content, "form.csv", catalogue=CATALOGUE)
    assert draft.fields == record


@pytest.mark.parametrize("format", ["xlsx", "csv", "yaml"])
@pytest.mark.parametrize(
    "text",
    ["=1+1", "@SUM(A1)", "-x", "'=x", "0042", "a, b; c", 'say "x"', "two\nlines", "型号", "Model: 7", "# 1", "<r>x</r>",
     "null", "同上", "_x0041_", "1.5E+11"],
)  # fmt: skip
def test_text_stays_text(text, format):
    record = examples()["jjg640@2016", "indication-error"][0] | {"about": {"customer": text, "own heading": "x"}}
    record["standards"] = [{"name": text, "model": text}] if text != "同上" else record["standards"]
    content = metrule.filled_form(record, format, lang="zh", catalogue=CATALOGUE)
    assert read(content, f"form.{format}") == as_read(record)
    if format == "xlsx":
        cells = [cell for row in openpyxl.load_workbook(io.BytesIO(content)).active.iter_rows() for cell in row]
        assert not [cell for cell in cells if cell.data_type == "f"]
    if format == "csv":
        assert not any(sign in content for sign in (b",=", b",@", b",-x"))


def test_a_workbook_filled_by_another_program_is_judged(tmp_path):
    rules = load(tmp_path / "rules")
    book = openpyxl.load_workbook(io.BytesIO(metrule.blank_form(rules, lang="zh")))
    sheet = book.active
    rows = {cell.value: cell.row for cell in sheet["A"]}
    for label, value in {"日期": "2026年3月1日", "等级": 0.2, "室温 (°C)": 20, "铅封完好": "是"}.items():
        sheet.cell(rows[label], 5, value)
    top = rows["检定点"]
    assert [cell.value for cell in sheet[top][:4]] == ["检定点", "载荷 (g)", "测量", "示值 (g)"]
    sheet.cell(top + 1, 2, 100)
    sheet.cell(top + 1, 4, 100.1)
    sheet.cell(top + 2, 4, 100.2)
    book.save(tmp_path / "filled.xlsx")
    result = metrule.check(tmp_path / "filled.xlsx", catalogue=metrule.Catalogue([tmp_path])).to_dict()
    assert result["verdict"] == "pass"
    assert result["values"]["error"]["reported"] == "0.15"
    assert result["record"]["points"] == [{"load": "100", "runs": [{"reading": "100.1"}, {"reading": "100.2"}]}]


def test_choices_are_drop_downs():
    book = openpyxl.load_workbook(io.BytesIO(metrule.blank_form("jjg640", "indication-error", lang="zh")))
    sheet = book.active
    row = next(cell.row for cell in sheet["A"] if cell.value == "检定类别")
    (rule,) = (each for each in sheet.data_validations.dataValidation if f"E{row}" in each.sqref)
    name, area = rule.formula1.split("!")
    assert [cell.value for (cell,) in book[name][area]] == ["首次检定", "后续检定", "使用中检查"]


CASES = """\
inputs:
  pan: {type: choice, choices: {flat: {zh: 平盘, en: Flat}, hook: {zh: 吊钩, en: Hook}}, label: {zh: 秤盘, en: Pan}}
  width: {unit: mm, when: pan == "flat", label: {zh: 宽, en: Width}}
  mass: {unit: g, label: {zh: 质量, en: Mass}}
  tare: {unit: g, when: given(mass), label: {zh: 皮重, en: Tare}}
checks:
  light: {clause: "1", level: requirement, require: mass < 1 kg, text: {zh: 轻, en: Light}}
"""


def test_what_does_not_apply_is_greyed_or_left_out(tmp_path):
    rules = load(tmp_path, CASES)
    sheet = openpyxl.load_workbook(io.BytesIO(metrule.blank_form(rules))).active
    rows = {cell.value: cell.row for cell in sheet["A"]}
    (area,) = sheet.conditional_formatting
    assert f"E{rows['Width (mm)']}" in area.sqref
    assert area.rules[0].formula == [f'$E${rows["Pan"]}="Hook"']
    fields = yaml.safe_load(metrule.blank_form(rules, format="yaml", given={"pan": "吊钩"}))
    assert (fields["pan"], "width" in fields, "tare" in fields) == ("hook", False, True)


def test_the_command_does_not_overwrite_readings(run, tmp_path):
    path = tmp_path / "form.csv"
    command = ("form", "jjg640@2016", "coefficient", "--to", path)
    assert run(*command)[0] == run(*command)[0] == 0
    path.write_bytes(filled := path.read_bytes() + b"Ambient temperature,20\r\n")
    status, _, errors = run(*command)
    assert (status, "--force" in errors, path.read_bytes()) == (2, True, filled)
    assert run(*command, "--force")[0] == 0
    assert path.read_bytes() != filled


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["jjg640@2016"], "indication-error"),
        (["jjg640@2016", "coeficient"], "did you mean coefficient?"),
        (["jjg640@2016", "coefficient", "--to", "form.doc"], "xlsx, csv, yaml"),
        (["jjg640@2016", "coefficient", "--set", "elemnt=orifice-plate"], "did you mean element?"),
        (["jjg640@2016", "coefficient", "--set", "element"], "FIELD=VALUE"),
    ],
)
def test_the_command_explains_bad_arguments(run, arguments, told):
    status, output, errors = run("form", *arguments)
    assert (status, output) == (2, "")
    assert told in errors
