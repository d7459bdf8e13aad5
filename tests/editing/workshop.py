"""An invented rule set to break, and the command line to run on it."""

import contextlib
import io
import textwrap

import metrule
from metrule.cli import main

LABEL = "{zh: 甲, en: A}"


class Workshop:
    """The skeleton that `metrule rules new` writes, in a folder of its own."""

    def __init__(self, folder):
        self.folder = folder
        metrule.new_rules(folder, id="demo", edition="1")

    def edit(self, old, new, name="comparison.yaml"):
        """Returns the line of the change."""
        path = self.folder / name
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), encoding="utf-8")
        return text[: text.index(old)].count("\n") + 1

    def add(self, text, name="more.yaml"):
        (self.folder / name).write_text(textwrap.dedent(text).replace("LABEL", LABEL), encoding="utf-8")

    def findings(self, *codes):
        return [each for each in metrule.lint(self.folder).findings if each.code.startswith(codes or "")]

    def test(self, mutate=False):
        return metrule.run_rule_tests(self.folder, mutate=mutate)


def command(*arguments):
    """The exit status, the output and the error output."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = main([*map(str, arguments), *([] if "--lang" in arguments else ["--lang", "en"])])
    return status, out.getvalue(), err.getvalue()
