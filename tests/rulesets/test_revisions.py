"""Releasing revisions, naming them, their seals, and what they mean for stored results."""

import csv
import io
import json
import shutil

import pytest
import yaml
from pypdf import PdfReader, PdfWriter

import metrule
from metrule import Catalogue, MetruleError
from releases import FIRST, STRICTER, draft, edit, release, two_revisions
from support import weighing


@pytest.fixture(scope="module")
def history(tmp_path_factory):
    return two_revisions(tmp_path_factory.mktemp("history") / "demo")


@pytest.fixture
def folder(history, tmp_path):
    return shutil.copytree(history, tmp_path / "sets" / "demo")


def code_of(call, *arguments, **options):
    with pytest.raises(MetruleError) as caught:
        call(*arguments, **options)
    return caught.value.faults[-1].code


def stored(path, rules, **changes):
    path.write_text(json.dumps(metrule.check(weighing(**changes), rules=rules).to_dict()), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("suffix", "revision", "printed"),
    [("", 2, False), (":r1", 1, False), (":R2", 2, False), (":r1:printed", 1, True), (":printed:r1", 1, True)],
)
def test_a_revision_is_named_wherever_a_ref_goes(history, tmp_path, suffix, revision, printed):
    catalogue = Catalogue([history])
    for name in ("demo@1", "demo", str(history)):
        result = metrule.check(weighing(rules=name + suffix), catalogue=catalogue)
        assert (result.rules.revision, result.rules.printed) == (revision, printed)
        assert result.verdict == ("pass" if revision == 1 else "fail")
    form = tmp_path / "form.csv"
    form.write_bytes(metrule.filled_form(weighing(rules="demo@1" + suffix), "csv", catalogue=catalogue))
    assert metrule.check(form, catalogue=catalogue).rules.digest == result.rules.digest


def test_an_unknown_revision_names_the_known(history, run):
    for command in (["rules", "show"], ["lint"]):
        status, _, errors = run(*command, f"{history}:r7")
        assert status == 2 and "no revision 7" in errors and "r1, r2" in errors


def test_an_old_folder_on_the_search_path_is_no_rival(folder):
    shutil.copytree(folder / ".released" / "demo@1" / "r1", folder.with_name("a-old"))
    reworded = shutil.copytree(folder, folder.with_name("reworded"))
    edit(reworded / "part.yaml", "Error within MPE", "Error is within MPE")
    assert metrule.load_rules("demo@1", catalogue=Catalogue([folder.parent])).folder == str(folder)
    edit(reworded / "part.yaml", "0.05", "0.5")
    assert code_of(metrule.load_rules, "demo@1", catalogue=Catalogue([folder.parent])) == "rules.ambiguous"


def test_a_newest_revision_that_cannot_be_read_is_not_passed_over(folder, run):
    shutil.copytree(folder / ".released" / "demo@1" / "r1", folder.with_name("old"))
    edit(folder / "ruleset.yaml", "title: {", "title: {{")
    catalogue = Catalogue([folder.parent])
    for ref in ("demo@1", "demo"):
        assert code_of(metrule.load_rules, ref, catalogue=catalogue).startswith("source.")
    assert metrule.load_rules("jjf-ji117", catalogue=catalogue).family == "jjf-ji117"


@pytest.mark.parametrize(("file", "old", "new"), [("part.yaml", "E <=", "X <="), ("ruleset.yaml", "title: {", "{{")])
def test_a_set_that_does_not_load_is_listed_as_broken(folder, run, file, old, new):
    edit(folder / file, old, new)
    status, output, _ = run("rules", "list", "--rules-path", folder)
    (line,) = (each for each in output.splitlines() if each.startswith("demo@1"))
    assert status == 0 and "broken" in line and "search path" in line and "in force" not in line
    assert str(folder / file) in output


def test_the_log_has_dates_reasons_and_changes_by_meaning(folder, run):
    edit(folder / "part.yaml", "Error within MPE", "Error is within MPE")
    log = json.loads(run("rules", "log", folder, "--format", "json")[1])
    assert [(each["revision"], each["date"], each["reason"]) for each in log] == [
        (1, "2026-01-01", "Reason 1"),
        (2, "2026-01-02", "Reason 2"),
        (2, None, ""),
    ]
    assert {each["id"]: each["effect"] for each in log[1]["changes"]}["error"] == "tightened"
    assert log[2]["counts"] == {"editorial": 1}
    text = run("rules", "log", f"{folder}:r2", "--lang", "zh")[1]
    assert "理由2" in text and "误差合格" in text and "尚未发布" not in text


def test_the_log_compares_anew_only_what_no_release_noted(folder, monkeypatch):
    noted = folder / ".released" / "demo@1" / "r2-changes.json"
    with monkeypatch.context() as patch:
        patch.setattr("metrule.api.revisions.diff", None)
        kept = metrule.rules_log(folder)[1].changes
    assert kept.counts["tightened"] == 1
    for damaged in ("[]", noted.read_text("utf-8").replace("sha256:", "other:").replace("tightened", "relaxed")):
        noted.write_text(damaged, encoding="utf-8")
        assert metrule.rules_log(folder)[1].changes == kept


def test_a_release_of_wording_alone_gets_a_number_too(folder, run):
    assert code_of(release, folder) == "revisions.nothing-new"
    edit(folder / "part.yaml", "Error within MPE", "Error is within MPE")
    assert run("rules", "release", folder, "--en", "Reworded")[0] == 2
    assert run("rules", "release", folder, "--en", "Reworded", "--zh", "改措辞")[0] == 0
    assert [each.revision for each in metrule.rules_log(folder, changes=False)] == [1, 2, 3]
    assert metrule.load_rules(folder).digest == metrule.load_rules(f"{folder}:r3").digest


def test_the_last_release_can_be_made_again(folder, run):
    first = metrule.load_rules(f"{folder}:r1").digest
    edit(folder / "part.yaml", "0.05", "0.06")
    assert run("rules", "release", folder, "--again")[0] == 0
    one, two = metrule.rules_log(folder, changes=False)
    assert (one.digest, two.digest) == (first, metrule.load_rules(folder).digest)
    assert (two.revision, two.date, two.reason.zh, two.rules.seal) == (2, "2026-01-02", "理由2", "sealed")


def test_nothing_is_released_with_errors_or_from_a_kept_copy(folder):
    def files():
        return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    edit(folder / "part.yaml", "rows: {", "examples: [{at: [1.0], expect: 7}], rows: {")
    edit(folder / "part.yaml", "0.05", "0.06")
    before = files()
    assert code_of(release, folder) == "revisions.unsound"
    assert code_of(release, f"{folder}:r1", again=True) == "revisions.frozen"
    assert code_of(metrule.lint, f"{folder}:r1", seal="again") == "revisions.frozen"
    assert files() == before


@pytest.mark.parametrize("damage", ["wording", "library", "lost", "log"])
def test_a_kept_copy_that_changed_is_refused_and_fails_lint(folder, damage):
    kept = folder / ".released" / "demo@1" / "r1"
    {
        "wording": lambda: edit(kept / "part.yaml", "Seal intact", "Seal whole"),
        "library": lambda: edit(kept / "formulas" / "weights.yaml", "m * 1", "m * 2"),
        "lost": lambda: shutil.rmtree(kept),
        "log": lambda: edit(kept.parent / "log.json", "2026-01-01", "soon"),
    }[damage]()
    assert code_of(metrule.load_rules, f"{folder}:r1") in ("revisions.not-kept", "revisions.bad-log")
    assert [each.code for each in metrule.lint(folder).findings if each.severity == "error"] == ["R04"]


@pytest.mark.parametrize(
    ("state", "words"), [("sealed", "sealed"), ("unsealed", "unsealed"), ("broken", "seal broken")]
)
def test_results_and_documents_state_the_seal(tmp_path, run, state, words):
    folder, record = draft(tmp_path / "demo"), tmp_path / "record.json"
    if state != "unsealed":
        release(folder)
    if state == "broken":
        edit(folder / "part.yaml", "{0.2: 0.2,", "{0.2: 2,")
    record.write_text(json.dumps(weighing(rules="demo")), encoding="utf-8")
    result = metrule.check(record)
    assert (result.verdict, result.to_dict()["rules"]["seal"]) == ("pass", state)
    assert metrule.load_rules(f"{folder}:printed").seal == state
    assert f"revision 1, {words}" in metrule.render(result, "text")
    assert f"({words})" in metrule.render(result, "audit") and f"({words})" in metrule.rule_book(folder)
    assert f"(revision 1, {words})" in metrule.render(result, "record")
    assert f"(revision 1, {words})" in " ".join(
        PdfReader(io.BytesIO(metrule.render_pdf(result))).pages[0].extract_text().split()
    )
    assert f'rules_seal="{state}"' in run("check", record, "--format", "junit")[1]
    status, output, errors = run("check", record, "--format", "csv")
    assert (status, next(csv.DictReader(io.StringIO(output)))["rules_seal"]) == (0, state)
    assert ("WARNING" in errors) == ("WARNING" in metrule.render(result, "record")) == (state == "broken")
    status, _, errors = run("report", record, "--doc", "certificate", "--to", tmp_path / "out.html")
    if state == "broken":
        assert status != 0 and "is broken" in errors and not (tmp_path / "out.html").exists()
    else:
        assert status == 0 and f"(revision 1, {words})" in (tmp_path / "out.html").read_text(encoding="utf-8")


def test_the_seal_follows_the_lock(folder):
    (folder / "meaning.lock").write_text("{", encoding="utf-8")
    assert metrule.load_rules(folder).seal == "broken"
    (folder / "meaning.lock").unlink()
    assert metrule.load_rules(folder).seal == "unsealed"


def test_verify_answers_two_questions(history, tmp_path, run):
    old, new = stored(tmp_path / "old.json", f"{history}:r1"), stored(tmp_path / "new.json", history)
    for option in ("--rules-path", "--rules"):
        status, output, _ = run("verify", old, option, history)
        assert status == 0 and "HOLDS" in output and "revision 2 (sealed) would judge it otherwise" in output
        assert "Pass → Fail" in output and "5 Error within MPE" in output
    assert "still the newest" in run("verify", new, "--rules-path", history)[1]
    assert run("verify", old, "--rules", f"{history}:r2")[0] == 1
    edit(old, '"verdict": "pass"', '"verdict": "fail"')
    assert metrule.verify(old, rules=history).status == "does-not-follow"


def test_a_result_holds_though_todays_rules_refuse_it_or_do_not_load(folder, tmp_path):
    old = stored(tmp_path / "old.json", f"{folder}:r1")
    for before, after, words in (("above: 0", "above: 500", "would refuse"), ("E <=", "X <=", "cannot be loaded")):
        edit(folder / "part.yaml", before, after)
        found = metrule.verify(old, catalogue=Catalogue([folder]))
        assert found.ok and words in found.describe()


def test_rules_may_be_sealed_later_but_a_broken_seal_cannot_be_hidden(tmp_path):
    early = stored(tmp_path / "early.json", folder := draft(tmp_path / "demo"))
    release(folder)
    assert metrule.verify(early, rules=folder).ok
    edit(folder / "part.yaml", "{0.2: 0.2,", "{0.2: 2,")
    found = metrule.verify(late := stored(tmp_path / "late.json", folder), rules=folder)
    assert found.ok and "seal broken" in found.describe()
    edit(late, '"seal": "broken"', '"seal": "sealed"')
    assert [each.path for each in metrule.verify(late, rules=folder).mismatches] == ["rules.seal"]


def test_diff_takes_results_and_certificates_as_records(folder, tmp_path, run):
    release(folder, STRICTER.replace("12 month", "6 month"), day=3)
    (issued := tmp_path / "issued").mkdir()
    first = f"{folder}:r1"
    (issued / "a.pdf").write_bytes(metrule.render_pdf(metrule.check(weighing(id="A"), rules=first), "certificate"))
    command = ("diff", first, folder, "--records", issued, "--format", "json")
    assert [each["id"] for each in json.loads(run(*command)[1])["impact"]] == ["A"]

    stored(issued / "b.json", first, id="B")
    stored(issued / "c.jsonl", first, id="C", grade="1.0")
    (issued / "d.json").write_text(json.dumps(weighing(id="D", rules="demo@1")), encoding="utf-8")
    status, output, errors = run(*command, "--rules-path", folder)
    found = json.loads(output)
    assert (status, errors, found["records"]["judged"]) == (1, "", 4)
    assert sorted((each["id"], each["new"]) for each in found["impact"]) == [(name, "fail") for name in "ABD"]
    ((name, (change,)),) = ((each["id"], each["differences"]) for each in found["restated"])
    assert (name, change["path"], change["old"], change["new"]) == ("C", "valid_until", "2027-02-28", "2026-08-31")
    assert "2027-02-28 → 2026-08-31" in run(*command[:-2])[1]

    scan = PdfWriter()
    scan.add_blank_page(100, 100)
    scan.write(issued / "scan.pdf")
    status, _, errors = run(*command)
    assert status == 2 and "scan.pdf" in errors


def test_a_form_names_its_rules_by_id(folder, run):
    status, output, errors = run("form", folder, "main")
    assert (
        status == 0
        and yaml.safe_load(output)["rules"] == "demo@1"
        and str(folder) not in output
        and "--rules" in errors
    )
    old = shutil.copytree(folder / ".released" / "demo@1" / "r1", folder.parent.with_name("old"))
    _, output, errors = run("form", old, "main", "--rules-path", folder)
    assert yaml.safe_load(output)["rules"] == "demo@1:r1" and errors == ""


def test_a_new_edition_starts_without_history(history):
    assert not [name for name in metrule.new_rules(basis=history, edition="2") if "released" in name or "lock" in name]
    assert FIRST.encode() == metrule.new_rules(basis=f"{history}:r1", edition="2")["part.yaml"]
