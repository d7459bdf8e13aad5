import re

import pytest

import metrule
from support import ROOT

PAGES = [*ROOT.glob("*.md"), *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_to_sections_find_their_headings(page):
    for target, section in re.findall(r"\]\((?!https?:)([^)#]*)#([^)]+)\)", page.read_text(encoding="utf-8")):
        headings = re.findall(r"(?m)^#+ (.*)", (page.parent / (target or page.name)).read_text(encoding="utf-8"))
        assert section in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]


@pytest.mark.parametrize("readme", ["README.md", "README.zh.md"])
def test_the_readme_links_every_page(readme):
    text = (ROOT / readme).read_text(encoding="utf-8")
    assert [page.name for page in PAGES if page.name != readme and page.relative_to(ROOT).as_posix() not in text] == []


def test_the_recipes_quote_lines_that_exist():
    page = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
    steps = re.findall(r"(?ms)^\d\. [^`]*`(\w+/[^`]+)`.*?```diff\n(.*?)   ```", page)
    assert len(steps) == page.count("```diff")
    for name, change in steps:
        quoted = "".join(line[4:] + "\n" for line in change.splitlines() if line[3] != "+")
        assert (ROOT / name).read_text(encoding="utf-8").count("\n" + quoted) == 1, name


def test_the_api_page_names_every_public_function_and_its_example_runs(monkeypatch, capsys):
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    assert [name for name in metrule.__all__ if name[0].islower() and f"`{name}`" not in page] == []
    monkeypatch.chdir(ROOT)
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})
    verdict, failure = capsys.readouterr().out.splitlines()
    assert re.fullmatch(r"fail 3\.0697\d+ 3\.07", verdict)
    assert failure.startswith("5.3.1")
