"""The registry of formats, and what follows from it."""

import json
from typing import get_args

import pytest

import metrule
from metrule.documents import formats
from support import EXAMPLES

RECORD = EXAMPLES / "jjg640-error-pass.yaml"


@pytest.mark.parametrize("subject", get_args(formats.Subject))
def test_every_writer_exists_and_no_ending_is_claimed_twice(subject):
    known = metrule.output_formats(subject)
    assert all(callable(formats.writer(subject, name)) for name in known)
    endings = [(name, ending) for name, each in known.items() for ending in each.endings]
    assert [(metrule.format_of(f"A{ending.upper()}", subject), ending) for _, ending in endings] == endings


def test_a_format_that_cannot_hold_the_subject_is_refused_with_the_choice():
    assert metrule.format_of("a.pdf", "diff") is None
    with pytest.raises(metrule.MetruleError, match=r"no output format csv \(one of: pdf, html\)"):
        metrule.render_document(metrule.check(RECORD), "audit", "csv")


def test_one_entry_gives_a_format_its_option_and_its_ending(monkeypatch, run, tmp_path):
    added = metrule.Format("lines", "text/plain", (".lines",), results="documents.json_text:line_pieces")
    monkeypatch.setattr(formats, "_FORMATS", (*formats._FORMATS, added))
    assert run("check", RECORD, "--to", tmp_path / "a.lines")[0] == 0
    assert json.loads((tmp_path / "a.lines").read_bytes())["verdict"] == "pass"
    assert json.loads(run("check", RECORD, "--format", "lines")[1])["verdict"] == "pass"
