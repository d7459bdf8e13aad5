import re

import pytest

import metrule
from support import ROOT

PAGES = [*ROOT.glob("README*.md"), *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_api_page_names_every_public_function_and_its_example_runs(monkeypatch, capsys):
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    assert [name for name in metrule.__all__ if name[0].islower() and f"`{name}`" not in page] == []
    monkeypatch.chdir(ROOT)
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})
    verdict, failure = capsys.readouterr().out.splitlines()
    assert re.fullmatch(r"fail 3\.0697\d+ 3\.07", verdict)
    assert failure.startswith("5.3.1")
