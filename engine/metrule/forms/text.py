"""A form as CSV, laid out like the workbook, or as YAML with the labels in comments."""

from __future__ import annotations

import csv
import io
import json
import re
from collections.abc import Iterator

from metrule.base.wording import say
from metrule.expressions.decimals import DECIMAL
from metrule.expressions.nodes import RECORD
from metrule.forms.model import groups_in
from metrule.forms.outline import Box, Form, Member
from metrule.records.names import DEVIATIONS
from metrule.records.words import label_of

_PLAIN_YAML = re.compile(r"(?!null$|Null$|NULL$)-?\w[\w./@%+-]*( [\w./%°]+)*")
_COMMENT_COLUMN = 34


def _inert(text: str) -> str:
    """With an apostrophe before what a spreadsheet would run as a formula. The reader takes it off again."""
    return f"'{text}" if re.match(r"'*\s*[=+\-@]", text) and not DECIMAL.fullmatch(text) else text


def write_csv(form: Form) -> bytes:
    rows: list[list[str]] = [[f"# {form.title}"], [f"# {say('form.how-csv')(form.lang)}"]]
    for section in form.sections:
        rows += [[], [f"# {section.title}"], *([box.heading, *values] for box, values in section.entries)]
    for table in form.tables:
        rows += [[], [f"# {table.title}"], [box.heading for box in table.columns]]
        for row, spans in zip(table.rows, table.spans, strict=True):
            cells = zip(table.columns, row, spans, strict=True)
            rows.append([text if span or box.target.kind == "member" else "" for box, text, span in cells])
    rows.append([])
    for box in (box for boxes in form.boxes.values() for box in boxes if box.choices and box.target.type != "flag"):
        rows.append([f"# {box.heading}: {' / '.join(box.choices.values())}"])
    text = io.StringIO(newline="")
    csv.writer(text).writerows([_inert(cell) for cell in row] for row in rows)
    # Without the mark, Excel takes the file for the local code page.
    return text.getvalue().encode("utf-8-sig", "replace")


def _scalar(text: str) -> str:
    if not text or _PLAIN_YAML.fullmatch(text):
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return re.sub("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]", lambda match: f"\\u{ord(match[0]):04x}", quoted)


def _comment(text: str) -> str:
    return "# " + " ".join(text.split())


def _line(lead: str, box: Box, holder: Member, explained: bool, form: Form) -> str:
    value = holder.get(box.target.name) or ""
    written = f"[{', '.join(_scalar(each) or '~' for each in value)}]" if isinstance(value, list) else _scalar(value)
    line = f"{lead}{_scalar(box.target.name)}: {written}"
    if not explained:
        return line.rstrip()
    # The words of choices are English already.
    is_choice = box.target.type == "choice" and form.lang != "en"
    choices = " | ".join(f"{word} {shown}" if is_choice else word for word, shown in box.choices.items())
    hint = say("form.hint-yaml-list")(form.lang) if box.target.type == "numbers" else box.hint
    notes = [box.heading, "" if box.target.level == DEVIATIONS else choices, hint]
    return f"{line.ljust(_COMMENT_COLUMN)} {_comment(' · '.join(filter(None, notes)))}"


def _groups(form: Form, holder: Member, level: str, indent: str, explained: bool) -> Iterator[str]:
    children = {group.id: group.title for group in groups_in(form.method, level)}
    names = sorted(children, key=lambda name: form.method.groups[name].built_in)
    for name in [*names, *[DEVIATIONS] * (level == RECORD)]:
        if name not in holder:
            continue
        title = (children.get(name) or label_of(name))(form.lang)
        yield from [""] * (level == RECORD)
        yield f"{indent}{name}:".ljust(_COMMENT_COLUMN) + f" {_comment(title)}" if explained else f"{indent}{name}:"
        for index, member in enumerate(holder[name]):
            first, inner = explained and not index, indent + "    "
            lines = [_line(inner, box, member, first, form) for box in form.boxes[name]]
            lines += _groups(form, member, name, inner, first)
            yield from (f"{indent}  - {lines[0].removeprefix(inner)}", *lines[1:])


def write_yaml(form: Form) -> bytes:
    lines = [_comment(form.title), _comment(say("form.how-yaml")(form.lang))]
    for section in form.sections:
        is_about = section.entries[0][0].target.kind == "about"
        holder = form.record.get("about") or {} if is_about else form.record
        lines += ["", _comment(section.title), *["about:"] * is_about]
        lines += [_line("  " * is_about, box, holder, True, form) for box, _ in section.entries]
    lines += _groups(form, form.record, RECORD, "", True)
    return ("\n".join(lines) + "\n").encode("utf-8", "replace")
