"""A block copied from our own workbook lands in the right columns of our own page."""

import io
import json

import openpyxl
import pytest

import metrule
from support import EXAMPLES
from web.test_in_browser import expect, field, paste, start, upload

METHODS = [(each.id, method) for each in metrule.list_rules() for method in each.methods]
SAMPLES = ["jjf117-plain-full", "jjg640-coefficient-orifice", "jjg667-ball-prover"]


def tables_of(form):
    return [group for group in form["groups"] if not group["built_in"]]


def copied(record, group, lang):
    """The headings and rows of a group's table in the record's workbook, from the column of its numbers on."""
    sheet = openpyxl.load_workbook(io.BytesIO(metrule.filled_form(record, lang=lang))).worksheets[0]
    rows = [["" if cell is None else str(cell) for cell in row] for row in sheet.iter_rows(values_only=True)]
    top = next(n for n, row in enumerate(rows) if group["label"] in row and sum(map(bool, row)) > 1)
    bottom = next(n for n in range(top + 1, len(rows)) if rows[n][0] and not rows[n][0].isdigit())
    left, right = rows[top].index(group["label"]), sum(map(bool, rows[top]))
    return [row[left:right] for row in rows[top:bottom]]


def figures(entry):
    """A workbook drops the last zeros of a figure."""
    if isinstance(entry, str):
        return float(entry) if entry.replace(".", "", 1).isdigit() else entry
    return {k: figures(v) for k, v in entry.items()} if isinstance(entry, dict) else [figures(each) for each in entry]


def pasted(page, path, lines):
    paste(page, path, lines)
    expect(page.locator(".notice")).to_contain_text("Rows pasted")
    draft = page.evaluate("JSON.parse(sessionStorage['metrule.draft'])")
    page.locator(".notice button", has_text="Undo").dispatch_event("click")
    return figures(metrule.record_of(draft))


def first_cell(page, at):
    page.locator("#result[aria-busy=true]").wait_for(state="detached")
    return page.locator(f'[data-group="{at}"] td.slot :is(input, select)').first.get_attribute("data-path")


def members(group, figure):
    """Two members, with another figure in every cell that takes one."""

    def cell(each):
        return [str(next(figure)) for _ in range(each["width"])] if each["type"] == "numbers" else str(next(figure))

    numeric = [each for each in group["fields"] if each["type"] in ("number", "integer", "numbers")]
    return [
        {each["name"]: cell(each) for each in numeric}
        | {inner["name"]: members(inner, figure) for inner in group["groups"]}
        for _ in range(2)
    ]


def test_every_column_of_every_method(page):
    page.goto("/?lang=en")
    for rules, method in METHODS:
        upload(page, "a.json", json.dumps({"rules": rules, "method": method, "id": rules + method}).encode())
        expect(field(page, "id")).to_have_value(rules + method)
        page.locator("#show-all").check()
        for group in tables_of(metrule.form_description(metrule.load_rules(rules), method, lang="zh")):
            held, at = members(group, iter(range(101, 10**4))), group["name"]
            record = {"rules": rules, "method": method, at: held}
            if any(inner["groups"] for inner in group["groups"]):
                # The page has a grid of its own for each outermost member.
                (inner,) = group["groups"]
                record[at] = held = [{inner["name"]: held[0][inner["name"]]}]
                group, at = inner, f"{at}.0.{inner['name']}"
            headings, *rows = copied(record, group, "zh")
            for lines in ([headings, *rows], [row[1:] for row in rows]):
                assert pasted(page, first_cell(page, at), lines)[at.split(".")[0]] == figures(held), (rules, method, at)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sheet_for_the_case_or_for_any_case(page, name):
    """The page hides the columns that the case rules out. A sheet for any case has them, and they are blank."""
    record = metrule.draft_in_content((EXAMPLES / f"{name}.yaml").read_bytes(), "a.yaml")[0]
    group = tables_of(metrule.form_description(metrule.load_rules(record["rules"]), record["method"]))[0]
    at = group["name"]
    page.goto("/?lang=en")
    upload(page, "a.json", json.dumps({key: value for key, value in record.items() if key != at}).encode())
    expect(field(page, "id")).to_have_value(name)
    for source in (record, {key: record[key] for key in ("rules", "method", at)}):
        _, *rows = copied(source, group, "en")
        assert pasted(page, first_cell(page, at), rows)[at] == figures(record[at])


def test_a_block_that_could_be_laid_in_two_ways_is_refused(page):
    start(page, "jjf-ji117@2013", "plain")
    paste(page, "points.0.set_flow", [(1, 800, 400), (2, 1200, 600)])
    expect(page.get_by_role("alert")).to_contain_text("more than one way")
    expect(field(page, "points.0.set_flow")).to_have_value("")
