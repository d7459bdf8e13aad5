"""Output that cannot be written, a cache that cannot be trusted, and records past their limit."""

import errno
import json
import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import metrule
from metrule.rulesets import loader
from support import load, weighing, write_rules


@pytest.mark.parametrize(("number", "told"), [(errno.ENOSPC, True), (errno.EPIPE, False), (errno.EINVAL, False)])
def test_output_that_fails_is_no_verdict(tmp_path, run, monkeypatch, number, told):
    def write(text):
        raise OSError(number, os.strerror(number))

    (tmp_path / "a.json").write_text(json.dumps(weighing()), encoding="utf-8")
    with monkeypatch.context() as patch:
        patch.setattr(sys.stdout, "write", write)
        status, _, errors = run("check", tmp_path / "a.json", "--rules", write_rules(tmp_path / "set"))
    assert (status, errors) == (2, f"stopped by a system error: {os.strerror(number)}\n" * told)


def test_a_cache_that_is_damaged_shared_or_no_folder_changes_nothing(tmp_path, monkeypatch):
    folder, cache = write_rules(tmp_path / "set"), tmp_path / "cache"
    monkeypatch.setenv("METRULE_CACHE", str(cache))

    def error(_=None):
        loader._load.cache_clear()
        return metrule.check(weighing(), rules=folder).value("error")

    with ThreadPoolExecutor(3) as pool:
        assert set(pool.map(error, range(3))) == {0.1}
    for entry in cache.iterdir():
        entry.write_bytes(entry.read_bytes().replace(b'"mean"', b'"sum"'))
    assert error() == 0.1
    shutil.rmtree(cache)
    cache.write_bytes(b"")
    assert error() == 0.1


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.yaml", "points: [" + "1," * 60_000 + "never closed"),
        ("a.json", '{"points": [' + "1," * 200_000 + "1]}"),
        ("a.yaml", "xs: " + "1.5 " * 60_000),
    ],
    ids=["yaml", "json", "readings in one text"],
)
def test_a_record_past_its_limit_is_refused(tmp_path, name, content):
    (error,) = metrule.check_content(content.encode(), name, rules=load(tmp_path, "inputs: {xs: {type: numbers}}"))
    assert [fault.code for fault in error.faults] == ["record.too-large"]
