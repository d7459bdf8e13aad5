import json
import re
from html.parser import HTMLParser

import pytest
import yaml
from wcwidth import wcswidth

import metrule
from support import EXAMPLES

PASS = EXAMPLES / "jjg640-error-pass.yaml"
TEXT = PASS.read_text(encoding="utf-8")
RECORD = yaml.load(TEXT, yaml.BaseLoader)


def written(folder, text, name="record.yaml"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def line_of(part):
    return TEXT[: TEXT.index(part)].count("\n") + 1


def test_exit_status(run):
    names = ("pass", "fail", "two-runs", "absent")
    assert [run("check", EXAMPLES / f"jjg640-error-{name}.yaml")[0] for name in names] == [0, 1, 1, 2]
    assert run("check")[0] == 2


def test_text_leads_with_the_verdict_then_the_failure(run):
    first, second, third, *_ = run("check", EXAMPLES / "jjg640-error-fail.yaml")[1].splitlines()
    assert first.startswith("FAIL  jjg640-error-fail")
    assert second.startswith("  [fail] 5.3.1")
    assert third.strip() == "actual 3.06971 %, limit ≤ 2 %"


def test_the_table_lines_up_in_chinese(run):
    table = next(block for block in run("check", PASS, "--lang", "zh")[1].split("\n\n") if "检定点" in block)
    assert len({wcswidth(line) for line in table.splitlines()}) == 1


def test_yaml_json_and_json_lines_agree(run, tmp_path):
    files = [
        PASS,
        written(tmp_path, json.dumps(RECORD, indent="\t"), "a.json"),
        written(tmp_path, json.dumps(RECORD), "a.jsonl"),
    ]
    one, two, three = json.loads(run("check", *files, "--format", "json")[1])
    assert one == two == three == json.loads(run("check", PASS, "--format", "jsonl")[1])
    assert one["record"]["about"]["serial"] == "0042"


@pytest.mark.parametrize(
    ("old", "new", "field", "cause"),
    [
        ("120.051", "NaN", "reference_flow", "not a number"),
        ("120.051", ".inf", "reference_flow", "not a number"),
        ("120.051", "12O.3", "reference_flow", "letter O for 0?"),
        ("120.051", "0", "reference_flow", "must be above 0"),
        ("120.051", "-1", "reference_flow", "must be above 0"),
        ("120.051", "1e999999999", "reference_flow", "past the limits"),
        ("120.051", "120 kPa", "reference_flow", "pressure, where volume flow is needed"),
        ("120.051", "[1, 2]", "reference_flow", "takes one value"),
        ("reference_flow: 120.051", "referense_flow: 1", "referense_flow", "did you mean reference_flow?"),
        ("reference_flow: 120.051", "meter_flow: 1", "meter_flow", "given twice"),
        ("accuracy_class: 1.0", "accuracy_class: 0.7", "accuracy_class", "one of: 0.5, 1.0, 1.5, 2.0, 2.5"),
        ("2026-10-28", "2026-02-30", "date", "not a valid date"),
        ("stage: initial", "stage: inital", "stage", "did you mean initial?"),
        ("markings_ok: true", "markings_ok: maybe", "markings_ok", "not yes or no"),
        ("flow_min: 12", "flow_min: 500", "flow_min", ""),
    ],
)
def test_bad_input_names_file_line_field_and_cause(run, tmp_path, old, new, field, cause):
    path = written(tmp_path, TEXT.replace(old, new))
    status, output, errors = run("check", path)
    assert (status, output) == (2, "")
    assert re.match(rf"{re.escape(str(path))}:{line_of(old)}:\d+: (\S+\.)?{field}: .*{re.escape(cause)}", errors)


@pytest.mark.parametrize("changes", [{"points": []}, {"points": [{"set_flow": 1, "runs": []}]}])
def test_an_empty_list_is_refused(changes):
    with pytest.raises(metrule.RecordError, match="the list is empty"):
        metrule.check(RECORD | changes)


def test_a_record_of_countless_names_gets_one_message():
    with pytest.raises(metrule.RecordError) as caught:
        metrule.check(RECORD | {f"field_{number}": 1 for number in range(1001)})
    assert [fault.code for fault in caught.value.faults] == ["record.too-many-names"]


def test_the_format_version_of_a_record():
    assert metrule.check(RECORD | {"format": 1.0}).verdict == "pass"
    with pytest.raises(metrule.RecordError, match="the format is 2"):
        metrule.check(RECORD | {"format": 2})


def test_all_faults_of_a_record_come_at_once(run, tmp_path):
    text = TEXT.replace("120.051", "x").replace("stage:", "stag:").replace("flow_max: 120", "flow_max: 1\nflow_max: 2")
    assert len(run("check", written(tmp_path, text))[2].splitlines()) == 3


def test_one_bad_record_does_not_stop_the_others(run, tmp_path):
    good = json.dumps(RECORD)
    written(tmp_path, "\n".join([good, "{broken", good.replace('"120.051"', "NaN"), "7", good]), "a.jsonl")
    written(tmp_path, f"{TEXT}---\nid: [unclosed\n---\n{TEXT}", "b.yaml")
    status, output, errors = run("check", tmp_path, "--format", "jsonl")
    assert (status, len(output.splitlines())) == (2, 4)
    assert re.findall(r"(\w\.\w+:\d+):", errors) == [
        "a.jsonl:2",
        "a.jsonl:3",
        "a.jsonl:4",
        f"b.yaml:{len(TEXT.splitlines()) + 2}",
    ]


BOMB = "a0: &a0 [x, x, x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(25))


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.yaml", BOMB, "aliases expand"),
        ("a.yaml", "a: &a [*a]", "has no &a"),
        ("a.yaml", "[" * 100_000, "nested more deeply"),
        ("a.json", "[" * 100_000, "nested more deeply"),
        ("a.json", '{"id": "\\ud800"}', "cannot stand"),
        ("a.yaml", "#" * (16 * 2**20 + 1), "larger than the limit"),
        ("a.jsonl", "1" * (2**20 + 1), "longer than the limit"),
        ("a.yaml", "", "no record"),
        ("a.yaml", "id: \x07", "cannot stand"),
    ],
    ids=range(9),
)
def test_limits(run, tmp_path, name, text, cause):
    status, _, errors = run("check", written(tmp_path, text, name))
    assert status == 2
    assert cause in errors


def test_flags_override_the_record(run, tmp_path):
    path = written(tmp_path, TEXT.replace("jjg640@2016", "nothing").replace("method: indication-error", "method: x"))
    output = run("check", path, "--rules", "jjg640", "--method", "indication-error", "--format", "jsonl")[1]
    assert (json.loads(output)["rules"]["id"], json.loads(output)["verdict"]) == ("jjg640@2016", "pass")


def test_rules_list_and_show(run):
    assert re.search(r"jjg640@2016 +JJG 640-2016 +in force", run("rules", "list")[1])
    shown = run("rules", "show", "jjg640@2016", "--method", "indication-error")[1]
    assert re.search(r"points\.runs\.reference_flow .* m3/h", shown)
    assert re.search(r"5\.3\.1 +requirement +error-within-mpe", shown)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data.strip()


def test_the_audit_trail_shows_the_working_and_stands_alone(run, tmp_path):
    assert run("report", PASS, "--doc", "audit", "--to", tmp_path / "audit.html")[0] == 0
    page, result = Page((tmp_path / "audit.html").read_text(encoding="utf-8")), metrule.check(PASS)
    # (119.784 - 120.051) / 120.051, and the two cells of table 5 around 20.5 °C.
    for part in ("119.784m³/h−120.051m³/h120.051m³/h", "−0.2224054777%", "1.004", "0.893", metrule.__version__):
        assert part in page.text
    assert result.rules.digest in page.text
    assert result.record.digest in page.text
    assert all(link.startswith("#") for link in page.links)


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_a_records_text_stays_text(lang):
    words = "<script>{{7*7}}</script>"
    result = metrule.check(RECORD | {"id": words + "\x1b[2J", "about": {"customer": words, words: "x"}})
    page = Page(metrule.render(result, lang=lang))
    assert "script" not in page.tags
    assert page.text.count(words) >= 3
    assert "\x1b" not in metrule.render(result, "text", lang=lang)
