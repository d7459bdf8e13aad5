import json
import shutil

import pytest
from workshop import command

import metrule
from metrule.rulesets.seals import seal, seal_faults
from support import BALANCE, ROOT, write_rules


@pytest.fixture
def sealed(shop):
    assert [each.code for each in shop.findings()] == ["R02"]
    assert metrule.lint(shop.folder, seal="new").sealed
    return shop


@pytest.mark.parametrize(
    ("old", "new", "item"),
    [
        ("E <= mpe", "E < mpe", "error-within-mpe"),
        ("2: 2.0}", "2: 2.5}", "mpe"),
        ("level: requirement", "level: advice", "error-within-mpe"),
        ("/ x_s", "/ x", "E_i"),
        ("decimals: 2", "decimals: 1", "E_i"),
        ("above: 0", "above: 1", "reference"),
        ("x, unit: mm", "x, unit: m", "reading"),
        ("    level:", '    when: stage == "initial"\n    level:', "error-within-mpe"),
    ],
)
def test_a_change_of_meaning_is_named(sealed, old, new, item):
    sealed.edit(old, new)
    assert [(each.code, each.fault.path) for each in sealed.findings()] == [("R01", item)]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Largest error", "Greatest error"),
        ("2: 2.0}", "2.0: 2.000}"),
        ("(x - x_s) / x_s", "((x-x_s))/x_s  # as printed"),
        ("E: 0.999", "E: 0.9"),
        ("symbol: x,", "symbol: x, aliases: [读数],"),
    ],
)
def test_wording_and_layout_are_no_meaning(sealed, old, new):
    sealed.edit(old, new)
    assert sealed.findings() == []


def test_the_seal_travels_with_the_folder_as_windows_saves_it(sealed, tmp_path):
    copy = shutil.copytree(sealed.folder, tmp_path / "别处")
    (copy / "comparison.yaml").rename(copy / "renamed.yaml")
    for path in (copy / "renamed.yaml", copy / "meaning.lock"):
        path.write_text(path.read_text(encoding="utf-8"), encoding="utf-8-sig", newline="\r\n")
    assert metrule.lint(copy).findings == ()


def test_added_and_removed_rules(sealed):
    sealed.add("checks: {extra: {level: advice, require: E < 1 %}}")
    assert [each.fault.code for each in sealed.findings("R")] == ["lint.added"]
    assert metrule.lint(sealed.folder, seal="again").sealed
    sealed.add("")
    assert [(each.fault.code, each.fault.path) for each in sealed.findings()] == [("lint.removed", "extra")]


def test_a_seal_is_replaced_only_on_purpose(sealed):
    sealed.edit("E <= mpe", "E < mpe")
    status, out, _ = command("lint", sealed.folder, "--seal")
    assert status == 1 and "write revision: 2 in ruleset.yaml" in out
    assert command("lint", sealed.folder, "--reseal")[0] == 0
    assert sealed.findings() == []


def test_a_new_revision_keeps_the_old_seal(sealed):
    sealed.edit("E <= mpe", "E < mpe")
    sealed.edit("revision: 1", "revision: 2", "ruleset.yaml")
    assert command("lint", sealed.folder, "--seal")[0] == 0
    assert sealed.findings() == []
    sealed.edit("revision: 2", "revision: 1", "ruleset.yaml")
    assert [each.code for each in sealed.findings()] == ["R01"]


def test_rules_with_errors_are_not_sealed(shop):
    shop.edit("[E_i, E]", "[E_i]")
    assert command("lint", shop.folder, "--seal")[0] == 1
    assert not (shop.folder / "meaning.lock").exists()


@pytest.mark.parametrize(
    "content", [b"", b"[]", b'{"revisions": {"one": {}}}', b'{"revisions": {"1": 3}}', b"\xff\xff"]
)
def test_a_damaged_lock_is_reported_and_kept(sealed, content):
    (sealed.folder / "meaning.lock").write_bytes(content)
    for flags in ([], ["--seal"]):
        status, out, _ = command("lint", sealed.folder, *flags)
        assert status == 1 and "R03" in out
    assert (sealed.folder / "meaning.lock").read_bytes() == content


def test_the_key_of_a_group_is_meaning_to_lint_as_to_diff(tmp_path):
    before = write_rules(tmp_path / "before")
    metrule.lint(before, seal="again")
    after = shutil.copytree(before, tmp_path / "after")
    write_rules(after, BALANCE.replace("key: load, ", ""))
    assert [(each.id, each.effect) for each in metrule.diff(before, after).changes] == [("points", "value-changed")]
    assert [each.fault.path for each in metrule.lint(after).findings if each.code == "R01"] == ["points"]


def test_the_status_is_meaning(sealed):
    sealed.edit("status: draft", "status: withdrawn", "ruleset.yaml")
    assert [(each.code, each.fault.path) for each in sealed.findings()] == [("R01", "ruleset.yaml")]


def test_a_seal_of_the_first_form_holds_and_can_be_completed(tmp_path):
    folder = shutil.copytree(ROOT / "released" / "jjf-ji117@2013" / "r1", tmp_path / "copy")
    rules, first = metrule.load_rules(folder), json.loads((folder / "meaning.lock").read_bytes())
    assert "whole" not in first and not list(seal_faults(rules))
    assert seal(rules) and not list(seal_faults(rules))
    assert json.loads((folder / "meaning.lock").read_bytes())["revisions"] == first["revisions"]
