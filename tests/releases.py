"""An invented rule set with a history."""

import datetime

import metrule
from support import BALANCE, HEADER, write_rules

LIBRARY = """\
format: 1
id: weights
version: 1
title: {zh: 砝码, en: Weights}
functions:
  true_load: {label: {zh: 真值, en: True load}, parameters: {m: g}, unit: g, formula: m * 1}
"""
DOCUMENTS = """\
documents:
  certificate:
    issue: [verification, notice]
    blocks:
      - fields: [E]
"""
FIRST = (
    BALANCE.replace("(I - L) / L", "(I - true_load(L)) / L").replace("count(points) >= 1", "count(points) <= 9")
    + DOCUMENTS
)
# The error of `weighing()` is 0.1 %.
STRICTER = FIRST.replace("{0.2: 0.2,", "{0.2: 0.05,")


def draft(folder, part=FIRST, header=HEADER):
    write_rules(folder, part, header + "imports: [weights@1]\n")
    (folder / "formulas").mkdir(exist_ok=True)
    (folder / "formulas" / "weights.yaml").write_text(LIBRARY, encoding="utf-8")
    return folder


def release(folder, part=None, day=1, **options):
    if part:
        (folder / "part.yaml").write_text(part, encoding="utf-8")
    reason = {"zh": f"理由{day}", "en": f"Reason {day}"}
    return metrule.release_rules(folder, **reason, date=datetime.date(2026, 1, day), **options)


def two_revisions(folder):
    """Revision 1 passes `weighing()`, and revision 2 fails it."""
    release(draft(folder))
    release(folder, STRICTER, day=2)
    return folder


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
