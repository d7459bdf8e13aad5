"""Recomputing stored results."""

import copy
import json

import pytest

import metrule
from metrule.base import json_stream, limits
from paper import judged
from support import BALANCE, load, weighing, write_rules

WORDING = {"text", "why", "label", "formula", "lang", "engine"}


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return load(tmp_path_factory.mktemp("rules"))


@pytest.fixture
def stored(rules):
    record = weighing(id="A", room=30, deviations=[{"check": "room", "reason": "hot"}], about={"serial": "7"})
    return json.loads(json.dumps(metrule.check(record, rules=rules).to_dict()))


def places(data, path=()):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        if key not in WORDING:
            yield (*path, key), value
            if isinstance(value, dict | list):
                yield from places(value, (*path, key))


def holder(data, path):
    return holder(data[path[0]], path[1:]) if path[1:] else data


def holds(stored, rules):
    try:
        return metrule.verify(stored, rules=rules).ok
    except metrule.MetruleError:
        return False


def test_every_altered_entry_is_noticed(stored, rules):
    assert holds(stored, rules)
    leaves = [(path, value) for path, value in places(stored) if not isinstance(value, dict | list)]
    assert len(leaves) > 100
    for path, value in leaves:
        altered = copy.deepcopy(stored)
        changed = not value if isinstance(value, bool) else value + "1" if isinstance(value, str) else value + 1e-9
        holder(altered, path)[path[-1]] = changed
        assert not holds(altered, rules), path


def test_every_removed_entry_is_noticed(stored, rules):
    for path, _ in places(stored):
        altered = copy.deepcopy(stored)
        del holder(altered, path)[path[-1]]
        # A record need not state its format, or the only method of its rules.
        assert holds(altered, rules) == (path in [("record", "format"), ("record", "method")]), path


def test_wording_order_and_another_engine_do_not_matter(stored, rules):
    stored |= {"format": 1.0, "engine": "99.0", "shelf": "B4", "checks": stored["checks"][::-1]}
    stored["notes"].append({"kind": "new-kind", "text": "from a newer engine"})
    for check in stored["checks"]:
        check |= {"text": "reworded", "new_key": 1}
        check.pop("margin", None)
    assert holds(stored, rules)
    for change in ({"verdict": "fail"}, {"notes": []}, {"points": []}, {"values": {}}):
        assert metrule.verify(stored | change, rules=rules).status == "does-not-follow"


@pytest.mark.parametrize("name", ["jjf117-annex-e", "jjg640-geometry-nozzle-partial", "wedge-flow-gas"])
def test_built_in_results_hold_in_either_language(name):
    assert all(metrule.verify(json.dumps(judged(name).to_dict(lang)).encode()).ok for lang in ("zh", "en"))


def test_the_three_findings_and_their_exit_statuses(tmp_path, run):
    folder, file = write_rules(tmp_path / "rules"), tmp_path / "result.json"
    stored = metrule.check(weighing(), rules=f"{folder}:printed").to_dict()
    file.write_text(json.dumps(stored), encoding="utf-16")
    for option in ("--rules", "--rules-path"):
        status, output, _ = run("verify", file, option, folder)
        assert status == 0 and "HOLDS" in output
    status, _, errors = run("verify", file)
    assert status == 2 and "--rules" in errors

    stricter = write_rules(tmp_path / "stricter", BALANCE.replace("{0.2: 0.2,", "{0.2: 0.05,"))
    status, output, _ = run("verify", file, "--rules", stricter)
    assert status == 1 and "RULES CHANGED" in output
    assert f"{stored['rules']['digest']}, verdict Pass" in output
    assert f"{metrule.load_rules(f'{stricter}:printed').digest}, verdict Fail" in output
    # Of two sets with one id, the digest picks the right one.
    assert run("verify", file, "--rules-path", stricter, "--rules-path", folder)[0] == 0

    stored["values"]["error"]["reported"] = "0.01"
    file.write_text(json.dumps(stored), encoding="utf-8")
    status, output, _ = run("verify", file, "--rules", folder)
    assert status == 1 and "DOES NOT FOLLOW" in output and "error.reported: stored 0.01, recomputed 0.10" in output


def test_arrays_lines_and_pdfs_are_read(tmp_path, run):
    result = judged("jjg640-error-in-service")
    line = json.dumps(result.to_dict())
    (tmp_path / "array.json").write_text(f"[{line}, {line}]", encoding="utf-8")
    (tmp_path / "lines.json").write_text(f"{line}\r\n{line}\r\n", encoding="utf-8")
    (tmp_path / "lines.jsonl").write_text(f"{line}\n", encoding="utf-8")
    (tmp_path / "report.pdf").write_bytes(metrule.render_pdf(result, "certificate"))
    status, output, _ = run("verify", tmp_path, "--format", "jsonl")
    assert status == 0 and [json.loads(each)["status"] for each in output.splitlines()] == ["holds"] * 6
    assert "printed pages were not compared" in run("verify", tmp_path / "report.pdf")[1]


@pytest.mark.parametrize(
    "content", [b"", b"[]", b"[1]", b"{", b'{"verdict": "pass"}', b"%PDF-1.7 cut", b"\xff\xfe\x00", b"rules: a"]
)
def test_what_is_no_result_is_unreadable(tmp_path, run, content):
    (tmp_path / "x.json").write_bytes(content)
    status, output, errors = run("verify", tmp_path / "x.json")
    assert (status, output) == (2, "") and "x.json" in errors


@pytest.mark.parametrize("form", ["json", "jsonl"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
def test_a_file_is_read_whatever_its_size(tmp_path, run, monkeypatch, rules, form, encoding):
    records, file = tmp_path / "records.json", tmp_path / "results.txt"
    records.write_text(json.dumps([weighing(id=f"样品{n}") for n in range(3)]), encoding="utf-8")
    written = run("check", records, "--rules", rules.folder, "--format", form, "--lang", "zh")[1]
    # As two runs leave it when the second appends.
    file.write_text(written * 2, encoding=encoding, newline="\r\n")
    monkeypatch.setattr(json_stream, "_CHUNK", 100)
    found = list(metrule.verify_files([file], rules=rules))
    assert [(each.id, each.status) for each in found] == [(f"样品{n}", "holds") for n in range(3)] * 2


def test_no_limit_on_files_or_lines_applies(tmp_path, stored, rules):
    entry = json.dumps(stored | {"shelf": "x" * limits.LINE_BYTES})
    (tmp_path / "large.json").write_text("[" + ",\n".join([entry] * 17) + "]", encoding="utf-8")
    (tmp_path / "long.jsonl").write_text(entry, encoding="utf-8")
    assert (tmp_path / "large.json").stat().st_size > limits.FILE_BYTES
    assert [each.ok for each in metrule.verify_files([tmp_path], rules=rules)] == [True] * 18


def test_damage_spoils_only_its_own_result_and_is_never_silent(stored, rules):
    def outcomes(text):
        found = metrule.verify_content(text.encode(), "f", rules=rules)
        return [each.faults[0].place.line if isinstance(each, metrule.MetruleError) else each.status for each in found]

    line = json.dumps(stored)
    assert outcomes(f"{line}\n{line[:7]}\n{line}\n") == ["holds", 2, "holds"]
    assert outcomes(f"[\n{line},\n{line}") == ["holds", "holds", 3]
    assert outcomes(f"{line}\n{line[:-1]}") == ["holds", 2]
