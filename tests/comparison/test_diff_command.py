"""The command, git revisions, archives and the four outputs."""

import json
import shutil
import subprocess

import pytest
from revising import RULES, compared, effects

import metrule
from support import EXAMPLES, write_rules

ILLUSTRATION = EXAMPLES / "diff"
TIGHTER = ("1.0: 1.0}", "1.0: 0.9}")


def record(name, reading="100.1", **changes):
    points = [{"load": 100, "runs": [{"reading": reading}] * 2}]
    sizes = {"outer": 100, "inner": 20, "flatness": 0.1, "pan": "flat"}
    return {"id": name, "grade": "1.0", "room": 20, "sealed": True, **sizes, "points": points} | changes


def archive(*records):
    return [("archive.jsonl", "\n".join(map(json.dumps, records)).encode())]


def test_verdicts_that_change_with_their_clauses_and_totals(original, revised):
    new = revised(*TIGHTER, "25 degC", "26 degC", "80 %", "70 %")
    records = archive(
        record("steady"),
        record("a", "100.95", humidity=75),
        record("b", "99.05"),
        record("warm", room=25.5),
        record("bad anyway", "102"),
        record("unreadable", room="warm"),
    )
    found = compared(original, new, records=records).to_dict()
    assert [(each["id"], each["old"], each["new"], each["clauses"]) for each in found["impact"]] == [
        ("a", "pass", "fail", ["5.1"]),
        ("b", "pass", "fail", ["5.1"]),
        ("warm", "invalid", "pass", ["7.1"]),
    ]
    assert [tuple(each.values()) for each in found["totals"]] == [
        ("5.1", "pass", "fail", 2),
        ("7.1", "invalid", "pass", 1),
    ]
    assert found["records"] == {"judged": 5, "skipped": 0, "unreadable": 1}
    assert found["errors"][0]["line"] == 6


def test_records_that_need_more_inputs(original, revised):
    field = "inputs:\n  level_ok: {type: flag, label: {zh: 水平, en: Level}}"
    new = revised("inputs:", field, "require: sealed", "require: sealed and level_ok")
    records = archive(record("old"), record("failed", "102"), record("new", level_ok=True), record("gap", room=None))
    impact = compared(original, new, records=records).impact
    assert {each.id: each.fields for each in impact.needs} == dict.fromkeys(("old", "failed", "gap"), ("level_ok",))
    assert [(each.id, each.new) for each in impact.shifts] == [("old", "incomplete")]


def test_records_follow_renamed_fields_and_checks(original, revised):
    new = revised("  reading: {", "  indication: {", "  room: {clause", "  climate: {clause")
    waived = record("waived", room=30, deviations=[{"check": "room", "reason": "Summer"}])
    impact = compared(original, new, records=archive(record("plain"), waived)).impact
    assert (impact.judged, impact.shifts, impact.needs, impact.errors) == (2, [], [], [])


def test_a_deviation_does_not_survive_becoming_a_requirement(original, revised):
    new = revised('"7.1", level: condition', '"7.1", level: requirement')
    waived = record("waived", room=30, deviations=[{"check": "room", "reason": "Summer"}])
    (shift,) = compared(original, new, records=archive(waived)).impact.shifts
    assert (shift.old, shift.new, shift.clauses) == ("pass", "fail", ["7.1"])


def test_records_of_other_regulations_are_left_out():
    paths = [EXAMPLES / "jjg640-error-pass.yaml", EXAMPLES / "jjf117-plain.yaml", ILLUSTRATION]
    impact = metrule.diff("jjg640@2016", "jjg640@2016", records=paths).impact
    assert (impact.judged, impact.skipped, impact.errors) == (1, 4, [])


def test_the_method_can_be_named_for_records_that_name_none():
    records = archive({"id": "bare", "stage": "initial"})
    impact = metrule.diff("jjg640@2016", "jjg640@2016", records=records, method="coefficient").impact
    assert (impact.judged, impact.errors) == (1, [])


def test_a_wide_table_shows_its_changed_column(revised):
    def part(last):
        cells = f"columns: {[*range(12)]}, rows: {{1: {[*range(11), last]}}}"
        table = f"  wide: {{by: {{match: exact}}, across: {{match: exact}}, {cells}}}"
        return revised("tables:", f"tables:\n{table}")

    page = metrule.render_diff(compared(part(77), part(88)), "html")
    assert ('<td class="changed">88</td>' in page, "<td>10</td>" in page, "<td>5</td>" in page) == (True, True, False)


def test_the_illustration(run):
    arguments = ILLUSTRATION / "before", ILLUSTRATION / "after", "--records", ILLUSTRATION
    status, output, _ = run("diff", *arguments, "--format", "json")
    found = json.loads(output)
    assert status == 1
    assert {"accuracy_class": "mixed", "mpe_table": "value-changed"}.items() <= {
        each["id"]: each["effect"] for each in found["changes"]
    }.items()
    assert [(each["old"], each["new"]) for each in found["impact"]] == [("pass", "refused"), ("refused", "pass")]
    assert not any("2010" in path.read_text(encoding="utf-8") for path in ILLUSTRATION.rglob("*.yaml"))
    assert run("check", ILLUSTRATION)[0] == 0


def test_exit_statuses(run, tmp_path):
    folder = write_rules(tmp_path / "rules", RULES)
    assert run("diff", folder, folder)[:2] == (0, "demo@1 → demo@1\nNo differences.\n")
    assert run("diff", folder, tmp_path / "absent")[0] == 2
    assert run("diff", folder, folder, "--time-limit", "nan")[0] == 2
    status, _, errors = run("diff", folder, folder, "--records", tmp_path / "absent.yaml")
    assert (status, "absent.yaml" in errors) == (2, True)


def test_the_ending_of_the_file_gives_the_format(run, tmp_path):
    run("diff", ILLUSTRATION / "before", ILLUSTRATION / "after", "--to", tmp_path / "对照.html", "--lang", "zh")
    assert "<h1>修订对照表</h1>" in (tmp_path / "对照.html").read_text(encoding="utf-8")


def test_the_page_marks_cells_and_typesets_formulas(original, revised):
    page = metrule.render_diff(compared(original, revised(*TIGHTER, "0.0025", "0.002")), "html")
    assert (page.count('<td class="changed">'), '<td class="changed">0.9</td>' in page) == (2, True)
    assert '<mn class="changed">0.0025</mn>' in page
    assert '<mn class="changed">0.002</mn>' in page
    assert not any(text in page for text in ("<script", "<link", "src=", "http"))


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_users_text_stays_text(original, revised, lang):
    found = compared(original, revised("en: Slim", 'en: "<img src=x> | *b* \\e[31m"'))
    assert "<img" not in metrule.render_diff(found, "html", lang=lang)
    markdown = metrule.render_diff(found, "markdown", lang=lang)
    assert r"\<img src=x\> \| \*b\*" in markdown
    text = metrule.render_diff(found, "text", lang=lang)
    assert ("<img src=x>" in text, "\x1b" in text) == (True, False)


def test_an_unknown_format_is_refused(original):
    with pytest.raises(metrule.MetruleError, match="markdown"):
        metrule.render_diff(metrule.diff(original, original), "markdwn")


@pytest.fixture
def repository(tmp_path):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    folder = write_rules(tmp_path / "规则 set", RULES)
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "Start"]):
        subprocess.run(["git", "-C", tmp_path, *command], check=True, capture_output=True)
    return write_rules(folder, RULES.replace("25 degC", "24 degC"))


def test_a_folder_against_a_revision(repository):
    assert effects(compared("git:HEAD", repository)) == {"room": "tightened"}
    assert effects(compared(repository, f"git:HEAD:{repository}")) == {"room": "relaxed"}
    shutil.rmtree(repository)
    assert not metrule.diff(f"git:HEAD:{repository}", "git:HEAD").differs


@pytest.mark.parametrize(
    ("old", "code"),
    [("git:nowhere", "no-revision"), ("git:--help", "no-revision"), ("git:HEAD:{}/other", "not-at-revision")],
)
def test_a_revision_that_is_not_there(repository, old, code):
    with pytest.raises(metrule.RulesError) as raised:
        metrule.diff(old.format(repository), repository)
    assert raised.value.faults[0].code == f"diff.{code}"


def test_no_revision_is_read_where_paths_are_not_allowed():
    with pytest.raises(metrule.RulesError) as raised:
        metrule.diff("git:HEAD", "jjg640@2016", catalogue=metrule.Catalogue(allow_paths=False))
    assert raised.value.faults[0].code == "rules.not-found"
