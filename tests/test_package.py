"""The wheel, used from outside the checkout; and what the engine may not know or import."""

import ast
import json
import os
import re
import subprocess
import sys
import zipfile

import pytest
from hatchling.builders.wheel import WheelBuilder

import metrule
from support import EXAMPLES, ROOT

ENGINE = ROOT / "engine" / "metrule"


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    """Runs Python elsewhere, in an ASCII locale, with the unpacked wheel first on its path."""
    home = tmp_path_factory.mktemp("wheel")
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(home), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(home / "site")
    settings = {"PYTHONPATH": str(home / "site"), "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}

    def python(*arguments):
        command = [sys.executable, "-X", "warn_default_encoding", *map(str, arguments)]
        done = subprocess.run(command, cwd=home, env=os.environ | settings, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        assert not re.search(r"metrule\S+ EncodingWarning", done.stderr)
        return done.stdout

    python.home = home
    return python


def test_the_wheel_carries_its_rules_formulas_and_templates(python):
    code = "import metrule; print(*(each.folder for each in metrule.list_rules()), sep='\\n')"
    folders = python("-c", code).splitlines()
    assert len(folders) == 4
    assert all(folder.startswith(str(python.home)) for folder in folders)
    record = python.home / "site" / "metrule" / "examples" / "jjg640-error-pass.yaml"
    assert json.loads(python("-m", "metrule", "check", record, "--format", "jsonl"))["verdict"] == "pass"
    assert python("-m", "metrule", "check", record, "--lang", "zh").startswith("合格")
    python("-m", "metrule", "report", record, "--doc", "audit", "--to", "audit.html")
    assert "示例热力有限公司" in (python.home / "audit.html").read_text(encoding="utf-8")


def test_the_wheel_carries_the_released_revisions(python):
    assert "HOLDS" in python("-m", "metrule", "verify", ROOT / "tests" / "formats" / "1" / "issued" / "jjg640.pdf")
    code = "import metrule; print(metrule.load_rules('jjg640@2016:r1').folder)"
    assert python("-c", code).startswith(str(python.home))


def test_a_warm_check_imports_nothing_slow(python):
    code = "import sys, metrule.cli; metrule.cli.main(['check', sys.argv[1]]); print(*sys.modules)"
    for _ in range(2):
        modules = python("-c", code, EXAMPLES / "jjg640-coefficient-orifice.yaml").splitlines()[-1].split()
    assert {"sympy", "pint", "jsonschema", "numpy", "jinja2"}.isdisjoint(modules)


def test_the_engine_knows_no_regulation():
    words = re.compile(r"jjg|jjf|2624|orifice|venturi|nozzle|wedge|reynolds|accuracy_class|set_flow|flowmeter", re.I)
    sources = [path for path in ENGINE.rglob("*") if path.suffix in (".py", ".yaml", ".js")]
    assert [path.name for path in sources if words.search(path.read_text(encoding="utf-8"))] == []


def test_the_shells_take_only_public_names_from_the_package():
    used = set()
    for path in (*ENGINE.glob("cli/*.py"), *ENGINE.glob("web/*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module == "metrule":
                used |= {each.name for each in node.names}
            elif isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "metrule":
                used.add(node.attr)
    assert "check_files" in used
    assert used - set(metrule.__all__) == set()


def test_every_public_name_exists_though_some_come_late(python):
    code = "import sys, metrule; print(*sys.modules); from metrule import *; print(LintReport.__name__)"
    modules, late = python("-c", code).splitlines()
    assert late == "LintReport"
    assert {"metrule.editing.lint.linter", "z3", "tqdm", "markupsafe", "xlsxwriter"}.isdisjoint(modules.split())
