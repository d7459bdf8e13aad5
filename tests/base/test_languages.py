"""A language is added by data alone."""

import json
import os
import re
import shutil
import subprocess
import sys
from string import Formatter

import pytest

from metrule.base.wording import COMPLETE_LANGUAGES, LANGUAGES, Text, catalogue
from metrule.cli.shell import chosen_language
from support import BALANCE, ROOT, weighing, write_rules

FRENCH = {
    "language.yaml": "name: Français\ntag: fr\nlocale: French\n",
    "source.yaml": "no-file: fichier introuvable\n",
    "result.yaml": "member: '{label} nº {number}'\n",
}
PROGRAM = """
import json, sys, metrule
from fastapi.testclient import TestClient
from metrule.cli.shell import chosen_language
from metrule.web import create_app

rules, record = metrule.load_rules("demo"), json.loads(sys.argv[1])
result = metrule.check(record, rules=rules)
client = TestClient(create_app(), base_url="http://localhost")
print(json.dumps({
    "failures": [check.rule.title("fr") for check in result.checks if check.outcome == "fail"],
    "audit": metrule.render(result, lang="fr"),
    "pdf": metrule.render_pdf(result, lang="fr")[:4].decode(),
    "form": metrule.blank_form(rules, "main", "yaml", lang="fr").decode(),
    "lint": [each.fault.code for each in metrule.lint(rules).findings],
    "page": client.get("/?lang=fr").text,
    "english page": client.get("/?lang=en").text,
    "chosen": [chosen_language(["--lang", name]) for name in ("fr_CA.UTF-8", "French_France", "de_DE")],
}))
"""


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    """Runs a copy of the project that has gained a folder of French wording, and nothing else."""
    home = tmp_path_factory.mktemp("french")
    for name in ("engine", "templates", "formulas", "rules", "examples"):
        shutil.copytree(ROOT / name, home / name)
    (home / "templates/wording/fr").mkdir()
    for name, text in FRENCH.items():
        (home / "templates/wording/fr" / name).write_text(text, encoding="utf-8")
    part = BALANCE.replace("en: Seal intact}", "en: Seal intact, fr: Scellé intact}")
    write_rules(home / "demo", part.replace("en: Point}", "en: Point, fr: Palier}"))

    def python(*arguments):
        settings = os.environ | {"PYTHONPATH": str(home / "engine")}
        return subprocess.run(
            [sys.executable, *arguments], cwd=home, env=settings, capture_output=True, encoding="utf-8"
        )

    return python


def test_messages_come_in_the_new_language(python):
    done = python("-m", "metrule", "check", "absent.yaml", "--lang", "fr")
    assert (done.returncode, done.stderr.splitlines()[0]) == (2, "absent.yaml: fichier introuvable")


def test_labels_come_in_the_new_language_and_the_rest_in_english(python):
    record = weighing(sealed=False, room=30, points=[{"load": 100, "runs": [{"reading": 100}]}])
    done = python("-c", PROGRAM, json.dumps(record))
    assert done.returncode == 0, done.stderr
    found = json.loads(done.stdout)
    assert found["failures"] == ["Scellé intact", "Room is temperate", "Two runs"]
    assert all(text in found["audit"] for text in ('<html lang="fr">', "Scellé intact", "Palier nº 1"))
    assert all(text in found["form"] for text in ("Scellé intact", "Room temperature"))
    assert found["pdf"] == "%PDF"
    # No label is faulted for lacking French.
    assert "lint.no-translation" not in found["lint"]
    assert '<html lang="fr"' in found["page"]
    assert 'href="?lang=fr">Français</a>' in found["english page"]
    assert found["chosen"] == ["fr", "fr", "en"]
    from_the_cache = (
        "import metrule; print(ascii(metrule.load_rules('demo').methods['main'].checks['seal'].title('fr')))"
    )
    assert python("-c", from_the_cache).stdout.strip() == ascii("Scellé intact")


def test_a_text_falls_back():
    text = Text("温度", "Temperature")
    assert [text(lang) for lang in ("zh", "en", "zh-TW", "de")] == ["温度", "Temperature", "温度", "Temperature"]
    assert (Text(zh="温度")("en"), Text(en="Load")("zh"), Text()("en")) == ("温度", "Load", "")
    assert (text.spellings, Text("K", "K").spellings, Text().spellings) == (("温度", "Temperature"), ("K",), ())


@pytest.mark.parametrize("name", ["zh", "zh_CN.UTF-8", "zh-Hans", "Chinese (Simplified)_China"])
def test_chinese_is_known_by_any_name_of_its_locale(name):
    assert chosen_language(["--lang", name]) == "zh"


def test_a_translation_asks_only_for_parts_that_are_given():
    def parts(text, languages):
        return {name for lang in languages for _, name, _, _ in Formatter().parse(text(lang)) if name}

    for path in (ROOT / "templates/wording").glob("*.yaml"):
        entries = catalogue(path.stem).items()
        assert [key for key, text in entries if parts(text, LANGUAGES) != parts(text, COMPLETE_LANGUAGES)] == []


@pytest.mark.parametrize("path", sorted(ROOT.glob("templates/wording/*.yaml")), ids=lambda path: path.stem)
def test_no_entry_is_worded_twice(path):
    keys = re.findall(r"(?m)^([\w-]+):", path.read_text(encoding="utf-8"))
    assert [key for key in set(keys) if keys.count(key) > 1] == []
