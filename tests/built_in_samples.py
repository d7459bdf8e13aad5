"""The samples of the built-in functions, and the manual's tables. Run this file to write those into the manual."""

import re

from metrule.base.wording import catalogue
from metrule.expressions.builtins import AGGREGATES, FUNCTIONS, RESERVED
from support import ROOT

BUILT_INS = [*FUNCTIONS.values(), *AGGREGATES.values()]
MANUAL = ROOT / "docs" / "language.md"
_HEADING = "| Call | Meaning | Takes | Gives | Example |\n|---|---|---|---|---|\n"
_TAKES = {"plain": "plain number", "quantity": "number in any unit", "flag": "test", "members": "anything"}
_GIVES = {"plain": "plain number", "same": "the same", "root": "root of the unit", "flag": "true or false"}


def sample_of(built_in):
    """The call and its result."""
    return built_in.sample.rsplit(" = ", 1)


def meaning_of(built_in):
    wording = catalogue("functions").get(built_in.name)
    meaning = wording("en").removeprefix(f"{built_in.usage}: ") if wording else ""
    return "; ".join(filter(None, (meaning, built_in.note)))


def _row(each):
    takes = ", ".join(dict.fromkeys(_TAKES.get(kind, kind) for kind in each.takes))
    call, result = sample_of(each)
    usage = f"`{each.usage}`{'' if each.name in RESERVED else ' †'}"
    return f"| {usage} | {meaning_of(each)} | {takes} | {_GIVES.get(each.gives, each.gives)} | `{call}` is {result} |\n"


def with_tables(page):
    for name, registry in (("functions", FUNCTIONS), ("aggregates", AGGREGATES)):
        rows = "".join(map(_row, registry.values()))
        table = f"<!-- {name} -->\n{_HEADING}{rows}\n<!-- end -->"
        page, count = re.subn(rf"<!-- {name} -->.*?<!-- end -->", lambda _, table=table: table, page, flags=re.DOTALL)
        assert count == 1
    return page


if __name__ == "__main__":
    MANUAL.write_text(with_tables(MANUAL.read_text(encoding="utf-8")), encoding="utf-8", newline="\n")
