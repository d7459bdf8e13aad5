"""A rule set as one file, and installed."""

import io
import json
import os
import shutil
import stat
import zipfile

import pytest

import metrule
from metrule import MetruleError
from metrule.base import limits
from releases import draft, edit, release, two_revisions
from support import HEADER, weighing


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return two_revisions(tmp_path_factory.mktemp("packs") / "demo")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("METRULE_PACKS", str(tmp_path / "home" / "packs"))
    return tmp_path / "home"


def installed():
    return [(each.id, each.revision) for each in metrule.list_rules() if each.origin == "installed"]


def refusal(content):
    with pytest.raises(MetruleError) as caught:
        metrule.install_rules(content, name="given.zip")
    assert caught.value.faults[0].place.file.startswith("given.zip")
    return caught.value.faults[0].code


def repacked(content, changes, prefix="", compression=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(stream, "w", compression) as new:
        for name, data in ({prefix + name: old.read(name) for name in old.namelist()} | changes).items():
            new.writestr(name, data)
    return stream.getvalue()


def test_the_same_files_give_the_same_bytes(folder, tmp_path, run):
    copy = shutil.copytree(folder, tmp_path / "别处")
    for path in copy.rglob("*"):
        os.utime(path, (1e9, 1e9))
    for _ in range(2):
        assert run("rules", "pack", copy, "--to", copy / "demo.zip")[0] == 0
    assert (copy / "demo.zip").read_bytes() == metrule.pack_rules(folder) == metrule.pack_rules(copy / "demo.zip")


def test_a_pack_is_a_ref_with_its_history(folder, tmp_path, run):
    metrule.pack_rules(folder, pack := tmp_path / "规则.ZIP")
    for suffix in ("", ":r1", ":r1:printed"):
        assert metrule.load_rules(f"{pack}{suffix}").digest == metrule.load_rules(f"{folder}{suffix}").digest
    (tmp_path / "record.json").write_text(json.dumps(weighing(rules="规则.ZIP:r1")), encoding="utf-8")
    assert metrule.check(tmp_path / "record.json").verdict == "pass"
    assert "Reason 1" in run("rules", "log", pack, "--brief")[1]
    assert run("lint", pack)[0] == 0 and run("lint", pack, "--reseal")[0] == 2
    with pytest.raises(MetruleError, match="no rule set"):
        metrule.load_rules(pack, catalogue=metrule.Catalogue([], allow_paths=False))


def test_a_pack_is_read_anew_if_the_cache_was_damaged_or_cannot_be_written(folder, tmp_path, monkeypatch):
    metrule.pack_rules(folder, pack := tmp_path / "demo.zip")
    monkeypatch.setenv("METRULE_CACHE", str(tmp_path / "cache"))
    rules = metrule.load_rules(pack)
    edit(tmp_path / rules.folder / "part.yaml", "0.05", "5")
    assert metrule.load_rules(pack).digest == rules.digest
    monkeypatch.setenv("METRULE_CACHE", str(pack))
    assert metrule.load_rules(pack).digest == rules.digest


def test_a_shipped_set_is_packed_with_its_libraries_but_not_installed(tmp_path):
    content = metrule.pack_rules("jjg667@202x-draft:r1")
    names = zipfile.ZipFile(io.BytesIO(content)).namelist()
    assert {"formulas/water.yaml", "meaning.lock", ".released/jjg667@202x-draft/r1/formulas/water.yaml"} <= set(names)
    for name in ("jjg640", "JJG640"):
        header = HEADER.replace("id: demo", f"id: {name}").replace("edition: 1", "edition: 2016")
        pack = metrule.pack_rules(
            draft(tmp_path / str(len(name)), header=header.replace("revision: 1", "revision: 99"))
        )
        assert refusal(pack) == "revisions.shipped"
    assert installed() == []


def test_another_edition_does_not_take_a_shipped_sets_records(tmp_path):
    header = HEADER.replace("id: demo", "id: jjg640") + "in_force: {from: 2020-01-01}\n"
    metrule.install_rules(metrule.pack_rules(draft(tmp_path / "next", header=header)))
    assert metrule.load_rules("jjg640@1").code == "DEMO 1"
    with pytest.raises(MetruleError, match="jjg640@1, jjg640@2016"):
        metrule.load_rules("jjg640")


def test_several_revisions_are_installed_and_removed(folder, tmp_path, run):
    packs = [tmp_path / "1.zip", tmp_path / "2.zip"]
    for number, pack in enumerate(packs, 1):
        metrule.pack_rules(f"{folder}:r{number}", pack)
    assert run("rules", "install", packs[1], packs[0], packs[1])[0] == 0
    assert installed() == [("demo@1", 1), ("demo@1", 2)]
    assert [metrule.check(weighing(rules=ref)).verdict for ref in ("demo@1:r1", "demo@1")] == ["pass", "fail"]
    lines = [line.split() for line in run("rules", "list")[1].splitlines() if line.startswith("demo@1")]
    assert [line[5:8] for line in lines] == [["r1", "sealed", "installed"], ["r2", "sealed", "installed"]]
    old = metrule.check(weighing(rules="demo@1:r1")).to_dict()
    assert run("rules", "remove", "demo@1:r1")[0] == 0 and installed() == [("demo@1", 2)]
    assert metrule.verify(old).ok
    assert run("rules", "remove", "demo@1")[0] == 0 and installed() == []
    assert [run("rules", "remove", name)[0] for name in ("demo@1", "jjg640@2016", "..", "")] == [2] * 4


def test_a_revision_is_never_replaced_by_another_of_its_number(folder, tmp_path):
    metrule.install_rules(metrule.pack_rules(folder))
    rival = draft(tmp_path / "rival")
    edit(rival / "part.yaml", "Seal intact", "Seal whole")
    release(rival)
    assert refusal(metrule.pack_rules(rival)) == "revisions.clash"


def test_an_installed_set_that_is_damaged_is_broken_and_can_be_mended(folder):
    content = metrule.pack_rules(folder)
    (metrule.install_rules(content).folder / "ruleset.yaml").unlink()
    (found,) = (each for each in metrule.list_rules() if each.origin == "installed")
    assert (found.id, found.seal, bool(found.faults)) == ("demo@1", "broken", True)
    assert metrule.install_rules(content).seal == "sealed"


def test_a_broken_seal_or_history_does_not_travel(folder, tmp_path):
    content, looser = metrule.pack_rules(folder), (folder / "part.yaml").read_text("utf-8").replace("0.05", "0.5")
    altered = repacked(content, {"part.yaml": looser})
    assert refusal(altered) == "revisions.broken-pack"
    assert refusal(repacked(content, {".released/demo@1/r1/part.yaml": looser})) == "revisions.not-kept"
    assert refusal(repacked(content, {"part.yaml": "checks: ["})) == "source.yaml-syntax"
    (tmp_path / "altered.zip").write_bytes(altered)
    assert metrule.load_rules(tmp_path / "altered.zip").seal == "broken"
    with pytest.raises(MetruleError, match="broken seal"):
        metrule.pack_rules(tmp_path / "altered.zip")


@pytest.mark.parametrize("prefix", ["规则/", "demo\\"])
def test_a_folder_zipped_by_hand_is_a_pack(folder, prefix):
    content = repacked(metrule.pack_rules(folder), {"__MACOSX/._demo": ""}, prefix)
    assert metrule.install_rules(content).seal == "sealed"


def link():
    member = zipfile.ZipInfo("link.yaml")
    member.external_attr = (stat.S_IFLNK | 0o777) << 16
    return member


@pytest.mark.parametrize(
    "name",
    ["../out.yaml", "cases/../../out.yaml", "..\\out.yaml", "C:out.yaml", "NUL.yaml", "a./b", "PART.yaml", link()],
)
def test_a_pack_writes_nothing_outside_its_folder(folder, home, name):
    assert refusal(repacked(metrule.pack_rules(folder), {name: "x"})) == "revisions.unsafe-name"
    assert not home.exists()


def test_an_absolute_name_is_refused(folder, tmp_path):
    target = tmp_path / "out.yaml"
    assert refusal(repacked(metrule.pack_rules(folder), {target.as_posix(): "x"})) == "revisions.unsafe-name"
    assert not target.exists()


def test_a_pack_does_not_unpack_without_limit(folder, monkeypatch):
    content = metrule.pack_rules(folder)
    monkeypatch.setattr(limits, "PACK_BYTES", 2**20)
    monkeypatch.setattr(limits, "PACK_FILES", 50)
    large = repacked(content, {"large": bytes(2**20)})
    assert refusal(large) == "revisions.too-large"
    assert refusal(repacked(content, {str(n): "" for n in range(50)})) == "revisions.too-large"
    understated = large.replace((2**20).to_bytes(4, "little") + b"\5\0", (9).to_bytes(4, "little") + b"\5\0")
    assert refusal(understated) == "revisions.bad-pack"
    assert refusal(repacked(content, {}, compression=zipfile.ZIP_BZIP2)) == "revisions.bad-pack"


def test_what_is_no_pack(folder):
    content = metrule.pack_rules(folder)
    for damaged in (b"", b"rules: a", content[:-30], content.replace(b"DEMO", b"DEMI")):
        assert refusal(damaged) == "revisions.bad-pack"
    assert refusal(repacked(content, {"other": ""}, "demo/")) == "revisions.no-header"
