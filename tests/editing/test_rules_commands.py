"""The rule book, the schemas, new rule sets, and sets that live outside the package."""

import json
import os
import re
import shutil

import pytest
from jsonschema import Draft202012Validator
from workshop import command

import metrule

RECORD = {"date": "2026-05-04", "accuracy_class": 1, "points": [{"reference": 100, "reading": "10.1 cm"}]}


def test_the_book_is_in_clause_order_with_tables_as_printed(shop):
    shop.add("""
        checks:
          annex: {clause: A.1, level: advice, require: E < 1 %, text: {zh: 乙, en: <script>alert(1)</script>}}
          tenth: {clause: 2.10, level: advice, require: E < 2 %}
          ninth: {clause: 2.9, level: advice, require: E < 3 %}
        tables: {long: {by: {match: linear}, offsets: [0, 1, 2], rows: {10: [1.0, 1.10, 1.2], 13: [1.3]}}}
    """)
    page = metrule.rule_book(shop.folder)
    assert re.findall(r'id="clause-([^"]+)"', page) == ["1", "2", "2.9", "2.10", "A.1"]
    rows = [re.findall(r">([^<>]*)</t[hd]>", row) for row in re.findall(r"<tr>(.*)</tr>", page)]
    assert ["10", "1.0", "1.10", "1.2"] in rows and ["13", "1.3", "", ""] in rows
    assert "<mfrac>" in page and "<script>" not in page and "&lt;script&gt;" in page


def test_the_book_is_written_in_either_language(shop, tmp_path):
    assert command("rules", "book", shop.folder, "--to", tmp_path / "手册.html", "--lang", "zh")[0] == 0
    page = (tmp_path / "手册.html").read_text(encoding="utf-8")
    assert "示值误差在最大允许误差之内" in page and "The error is within" not in page
    assert command("rules", "book", shop.folder, "--to", shop.folder / "ruleset.yaml")[0] == 2


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_every_key_of_a_rule_file_is_described(lang):
    def undescribed(node):
        if isinstance(node, dict):
            yield from (key for key, part in node.get("properties", {}).items() if not is_worded(part))
            yield from (key for part in node.values() for key in undescribed(part))

    def is_worded(part):
        return bool(re.search("[一-鿿]" if lang == "zh" else "[a-z]", part.get("description", "")))

    schema = json.loads(command("rules", "schema", "--lang", lang)[1])
    Draft202012Validator.check_schema(schema)
    assert list(undescribed(schema)) == []
    assert not Draft202012Validator(schema).is_valid({"checks": {"k": {"level": "must"}}})
    assert not Draft202012Validator(schema).is_valid({"edition": 2026})


@pytest.mark.parametrize(
    ("change", "fits"),
    [
        ({}, True),
        ({"stage": "initial", "accuracy_class": None}, True),
        ({"accuracy_class": 3}, False),
        ({"acuracy_class": 1}, False),
        ({"stage": "first"}, False),
        ({"date": "soon"}, False),
        ({"points": [{"reference": 0}]}, False),
        ({"points": [{"reading": "about 3"}]}, False),
        ({"points": []}, False),
    ],
)
def test_the_record_schema_agrees_with_the_reader(shop, change, fits):
    schema = json.loads(command("rules", "schema", shop.folder, "comparison")[1])
    Draft202012Validator.check_schema(schema)
    assert schema["properties"]["points"]["items"]["properties"]["reading"]["description"] == "Reading (mm)"
    assert Draft202012Validator(schema).is_valid(RECORD | change) == fits
    if fits:
        assert metrule.check(RECORD | change, rules=shop.folder).value("error") == 1
    else:
        with pytest.raises(metrule.RecordError):
            metrule.check(RECORD | change, rules=shop.folder)


def test_a_schema_needs_a_method_when_there_are_several():
    status, _, err = command("rules", "schema", "jjg640@2016")
    assert status == 2 and "indication-error" in err


def test_the_next_edition_is_an_unsealed_draft_with_the_same_rules(tmp_path):
    folder = tmp_path / "next"
    assert command("rules", "new", folder, "--from", "jjf-ji117@2013", "--edition", "2030")[0] == 0
    old, new = metrule.load_rules("jjf-ji117@2013"), metrule.load_rules(folder)
    assert (new.id, new.status, new.revision, new.in_force_from) == ("jjf-ji117@2030", "draft", 1, "")
    assert (new.code, new.replaces) == (old.code.replace("2013", "2030"), (old.code,))
    assert new.methods["plain"].checks.keys() == old.methods["plain"].checks.keys()
    assert not (folder / "meaning.lock").exists() and metrule.run_rule_tests(folder).ok


def test_a_header_in_block_style_keeps_its_comments(shop, tmp_path):
    block = "in_force:\n  from: 2020-01-01\n  until: 2025-01-01\n# kept\nreplaces:\n  - OLD 1\n  - OLD 2\nrevision: 7"
    shop.edit("revision: 1", block, "ruleset.yaml")
    files = metrule.new_rules(tmp_path / "next", basis=shop.folder, edition="2")
    new = metrule.load_rules(tmp_path / "next")
    assert (new.revision, new.in_force_until, new.replaces) == (1, "", ("demo 1",))
    assert b"# kept" in files["ruleset.yaml"] and b"rules: demo@2" in files["cases/passes.yaml"]


def test_new_never_overwrites_and_needs_a_usable_id(shop, tmp_path):
    shop.edit("Largest error", "Mine")
    assert command("rules", "new", shop.folder)[0] == 2
    assert "Mine" in (shop.folder / "comparison.yaml").read_text(encoding="utf-8")
    status, _, err = command("rules", "new", tmp_path / "压力表")
    assert status == 2 and "--id" in err and not (tmp_path / "压力表").exists()
    assert command("rules", "new", tmp_path / "压力表", "--id", "gauge")[0] == 0
    assert command("rules", "new", tmp_path / "same", "--from", shop.folder, "--edition", "1")[0] == 2


@pytest.mark.parametrize("way", ["path", "option", "environment"])
def test_an_outside_set_works_in_every_command(shop, tmp_path, monkeypatch, way):
    ref = shop.folder if way == "path" else "demo@1"
    flags = ["--rules-path", tmp_path] if way == "option" else []
    if way == "environment":
        monkeypatch.setenv("METRULE_PATH", os.pathsep.join([str(tmp_path / "absent"), str(tmp_path)]))
    record = tmp_path / "record.json"
    record.write_text(json.dumps({"rules": str(ref), **RECORD}), encoding="utf-8")
    commands = [
        ["check", record],
        ["report", record, "--doc", "audit", "--to", tmp_path / "audit.html"],
        ["lint", ref],
        ["lint", f"{ref}:printed"],
        ["test", ref, "--mutate"],
        ["diff", ref, ref, "--records", record],
        ["rules", "show", ref],
        ["rules", "book", ref],
        ["rules", "schema", ref],
        ["rules", "new", tmp_path / "next", "--from", ref],
    ]
    for arguments in commands:
        assert command(*arguments, *flags)[::2] == (0, ""), arguments
    assert ("demo@1" in command("rules", "list", *flags)[1]) == (way != "path")


def test_two_sets_with_one_id_are_both_named(shop, tmp_path):
    shutil.copytree(shop.folder, tmp_path / "twin")
    status, _, err = command("lint", "demo@1", "--rules-path", tmp_path)
    assert status == 2 and "twin" in err and str(shop.folder) in err
