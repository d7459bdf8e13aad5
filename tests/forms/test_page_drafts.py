"""The form model: descriptions, drafts, and which fields apply."""

import json

import pytest

import metrule
from support import BALANCE, EXAMPLES, weighing, write_rules

PANS = BALANCE.replace(
    "inputs:\n",
    """inputs:
  pan: {type: choice, choices: {flat: {zh: 平盘, en: Flat}, hook: {zh: 吊钩, en: Hook}}, label: {zh: 秤盘, en: Pan}}
  hook_length: {unit: mm, when: pan == "hook", label: {zh: 钩长, en: Hook length}}
  widths: {type: numbers, unit: mm, label: {zh: 宽度, en: Widths}}
  dual: {type: flag, default: false, label: {zh: 双量程, en: Dual range}}
  crane: {per: runs, type: flag, when: L > 500 g, label: {zh: 使用吊车, en: Crane used}}
""",
)
HEAD = {"rules": "demo@1", "method": "main"}
RECORDS = [path for path in sorted(EXAMPLES.glob("*.*")) if path.name.startswith(("jj", "wedge"))]
SHIPPED = metrule.Catalogue([], allow_paths=False)


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    return metrule.Catalogue([write_rules(tmp_path_factory.mktemp("rules") / "demo", PANS)], allow_paths=False)


def without_a_control(level, holder, at=""):
    """The entries that the form has no place for, or whose text is none of their choices."""
    fields, groups = ({each["name"]: each for each in level[kind]} for kind in ("fields", "groups"))
    for name, value in holder.items():
        if name in groups:
            for member in value:
                yield from without_a_control(groups[name], member, f"{at}{name}.")
        elif (field := fields.get(name)) is None or isinstance(value, list) != (field["type"] == "numbers"):
            yield at + name
        elif choices := ["true", "false"] if field["type"] == "flag" else [each["value"] for each in field["choices"]]:
            yield from [] if value in choices else [at + name]


def outcomes(result):
    return result.verdict, {check.rule.id: check.outcome for check in result.checks}


@pytest.mark.parametrize("path", RECORDS, ids=lambda p: p.name)
def test_every_example_fits_its_form_and_keeps_its_outcomes(path):
    draft, _ = metrule.draft_in_content(path.read_bytes(), path.name, catalogue=SHIPPED)
    form = metrule.form_description(SHIPPED.load(draft["rules"]), draft["method"])
    head = {"rules", "method", "id", "about", "deviations", "conditions_attested"}
    assert set(without_a_control(form, draft)) <= head
    (saved,) = metrule.check_content(metrule.record_yaml(draft).encode(), "saved.yaml", catalogue=SHIPPED)
    direct = metrule.check(path, catalogue=SHIPPED)
    assert outcomes(saved) == outcomes(direct)
    assert [each.reported for each in saved.figures()] == [each.reported for each in direct.figures()]


def test_fields_are_grouped_by_what_they_are_used_for(catalogue):
    form = metrule.form_description(catalogue.load("demo@1"), "main", lang="zh")
    sections = {field["name"]: field["section"] for field in form["fields"]}
    assert sections == {
        **dict.fromkeys(("date", "stage", "pan", "grade"), "case"),
        **dict.fromkeys(("hook_length", "widths"), "measurements"),
        "dual": "special",
        "sealed": "inspection",
        "room": "conditions",
    }
    assert [(f["label"], f["unit"]) for f in form["fields"] if f["name"] == "room"] == [("室温", "°C")]
    assert [each["id"] for each in form["conditions"]] == ["room", "runs"]


@pytest.mark.parametrize(
    ("pan", "answer"), [("hook", "yes"), ("吊钩", "yes"), ("flat", "no"), ("", "waiting"), ("?", "waiting")]
)
def test_a_field_applies_by_its_when_whatever_else_is_faulty(catalogue, pan, answer):
    draft = HEAD | {"pan": pan, "room": "2O", "nonsense": "1"}
    assert metrule.fields_that_apply(draft, catalogue=catalogue)["hook_length"] == answer


def test_each_row_is_answered_on_its_own_and_an_open_figure_hides_nothing(catalogue):
    points = [{"load": load, "runs": [{}]} for load in ("500", "0.6 kg", "")]
    answers = metrule.fields_that_apply(HEAD | {"points": points}, catalogue=catalogue)
    assert [answers[f"points.{index}.runs.0.crane"] for index in range(3)] == ["no", "yes", "yes"]


def test_only_trailing_blank_rows_are_dropped_so_that_paths_hold():
    runs = [{"reading": " "}, {"reading": "0"}, {}]
    draft = {"id": "", "widths": ["", "2", ""], "points": [{"runs": runs}, {"runs": [{}]}], "standards": [{}]}
    assert metrule.record_of(draft) == {"widths": ["", "2"], "points": [{"runs": [{}, {"reading": "0"}]}]}


def test_a_draft_takes_the_forms_spelling_and_keeps_faulty_text(catalogue):
    record = {
        "rules": "demo",
        "date": "2026-03-01",
        "秤盘": "吊钩",
        "grade": "1",
        "sealed": "是",
        "room": "2O",
        "x": "1",
    }
    record |= {"widths": "1.5 2.5", "points": {"load": 5}, "about": {"送检单位": "甲", "own": ["a", "b"]}}
    assert metrule.draft_in_content(json.dumps(record).encode(), "a.json", catalogue=catalogue)[0] == HEAD | {
        **{"date": "2026-03-01", "pan": "hook", "grade": "1.0", "sealed": "true", "room": "2O", "x": "1"},
        **{"widths": ["1.5", "2.5"], "points": [{"load": "5"}], "about": {"customer": "甲", "own": "a, b"}},
        "deviations": [],
    }


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        ("room: 20\nroom: 30", "source.repeated-key"),
        ("room: [20, 30]", "record.needs-one"),
        ("widths: [56,25, 56,23]", "record.comma-in-list"),
        ("points: [5]", "record.needs-fields"),
        ("about: text", "record.needs-fields"),
        ("deviations: [{check: room, reason: x, by: y}]", "record.deviation-form"),
    ],
)
def test_a_file_is_refused_where_the_form_would_lose_part_of_it(catalogue, lines, code):
    with pytest.raises(metrule.RecordError) as refused:
        metrule.draft_in_content(f"rules: demo@1\n{lines}\n".encode(), "a.yaml", catalogue=catalogue)
    assert code in [each.code for each in refused.value.faults]


@pytest.mark.parametrize("text", ["0042", "1.10", "null", "~", "a: b", "#1", "true", "一\n二", "x\x85y", "'", "[1"])
def test_a_saved_record_gives_back_the_text_that_was_typed(catalogue, text):
    saved = metrule.record_yaml(HEAD | weighing(about={"serial": text}, room="2O"))
    draft, more = metrule.draft_in_content(saved.encode(), "a.yaml", catalogue=catalogue)
    assert (draft["about"]["serial"], draft["room"], more) == (text, "2O", False)
