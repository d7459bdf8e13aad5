"""Follow docs/tutorial.md to the letter: write its files, make its changes and run its commands."""

import os
import re
from pathlib import Path

from workshop import command

import metrule

TUTORIAL = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text(encoding="utf-8")


def change(path, block):
    before, after = ("".join(x[1:] for x in block.splitlines(True) if x[0] != sign) for sign in "+-")
    text = path.read_text(encoding="utf-8")
    assert before in text
    path.write_text(text.replace(before, after), encoding="utf-8")


def run(block):
    for step in block.split("$ metrule ")[1:]:
        typed, *shown = step.splitlines()
        status, out, err = command(*typed.split())
        assert (status, err) == (int(bool(re.search(r"error [A-Z]|no example", step))), ""), out
        for line in shown:
            assert line.strip(". ") in out.replace(os.sep, "/")


def test_the_tutorial(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for prose, kind, block in re.findall(r"(?s)(.*?)```(\w+)\n(.*?)```", TUTORIAL):
        if kind == "console":
            run(block)
            continue
        path = Path(re.findall(r"`(\S+\.yaml)`", prose)[-1])
        if kind == "diff":
            change(path, block)
        else:
            path.parent.mkdir(exist_ok=True)
            path.write_text(block, encoding="utf-8")
    assert "The error is within the MPE" in Path("audit.html").read_text(encoding="utf-8")
    assert metrule.load_rules("gauge-2030").id == "gauge@2030"
