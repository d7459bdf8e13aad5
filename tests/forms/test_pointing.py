"""Synthetic sheets in words that no rule set knows, corrected by pointing."""

import io

import openpyxl
import pytest
import yaml
from openpyxl.utils import range_boundaries

import metrule
from metrule import MappingDraft, MetruleError, Pointing
from support import write_rules

START = MappingDraft().for_method("demo@1", "main")
HEAD = [["date", "2026-04-12"], ["grade", "0.2"], ["sealed", "yes"]]
ROOM = [["room", 19.5]]
RUNS = [[100, 100.125], [100, 100.1], [200, 200.2], [200, 200.3]]
TABLE = [[], ["load", "reading"], *RUNS]
POINTS = [
    {"load": "100", "runs": [{"reading": "100.125"}, {"reading": "100.1"}]},
    {"load": "200", "runs": [{"reading": "200.2"}, {"reading": "200.3"}]},
]


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    return metrule.Catalogue([write_rules(tmp_path_factory.mktemp("rules") / "demo")])


class Lab:
    def __init__(self, catalogue, rows, title="Data"):
        self.catalogue, self.rows, self.title, self.mapping = catalogue, rows, title, START

    def content(self, rows):
        book = openpyxl.Workbook()
        book.active.title = self.title
        for row in rows:
            book.active.append(row)
        book.save(content := io.BytesIO())
        return content.getvalue()

    def point(self, kind, cells, *fields, **more):
        left, top, right, bottom = range_boundaries(cells)
        named = tuple((each, "") if isinstance(each, str) else each for each in fields)
        pointing = Pointing(kind, self.title, top, left, bottom, right, named, **more)
        self.mapping, done = self.mapping.corrected(
            self.content(self.rows), "a.xlsx", pointing, catalogue=self.catalogue
        )
        return done

    @property
    def lines(self):
        said = yaml.safe_load(self.mapping.text)
        return {key: value for key, value in said.items() if key not in ("format", "rules", "method")}

    def record(self, rows=None):
        content = self.content(rows or self.rows)
        reading = metrule.read_cells(content, "a.xlsx", mapping=self.mapping.content, catalogue=self.catalogue)
        assert [each.describe() for each in reading.faults] == []
        (record,) = reading.records
        return record.fields

    def moved_down(self):
        return self.record([["id", "A"], [], *self.rows])


def test_labels_and_headings_become_columns_which_survive_new_rows(catalogue):
    lab = Lab(catalogue, [*HEAD, ["Hall", 19.5], [], ["Put on", "Shown"], *RUNS])
    assert lab.point("label", "A4", "room")
    lab.point("label", "A6", "points.load")
    assert lab.point("label", "B6", "runs.reading")
    assert lab.lines == {"columns": {"Hall": "room", "Put on": "points.load", "Shown": "runs.reading"}}
    assert (lab.moved_down()["room"], lab.moved_down()["points"]) == ("19.5", POINTS)


def test_a_value_or_a_column_is_told_by_its_label(catalogue):
    lab = Lab(catalogue, [*HEAD, ["Hall", 19.5], [], ["load", "Shown"], *RUNS])
    assert lab.point("value", "B4", "room") and lab.point("value", "B8:B9", "runs.reading")
    assert lab.lines == {"columns": {"Hall": "room", "Shown": "runs.reading"}}
    assert lab.record()["points"] == POINTS


@pytest.mark.parametrize(
    ("heading", "unit"),
    [("Shown (kg)", ""), ("Shown（kg）", ""), ("Shown/kg", ""), ("Shown/(kg)", ""), ("Shown", "kg")],
)
@pytest.mark.parametrize("how", [("label", "B6"), ("value", "B7:B8"), ("columns", "A6:B8")])
def test_the_unit_is_the_one_given_or_else_the_one_that_the_sheet_states(catalogue, heading, unit, how):
    lab = Lab(catalogue, [*HEAD, *ROOM, [], ["load", heading], [100, 0.1001], [100, 0.1003]])
    fields = ["points.load"] * (how[0] == "columns") + [("runs.reading", unit)]
    assert lab.point(*how, *fields, has_headings=True)
    assert [run["reading"] for run in lab.record()["points"][0]["runs"]] == ["0.1001 kg", "0.1003 kg"]


def test_one_of_two_equal_headings_is_pinned_from_the_label_beside_it(catalogue):
    lab = Lab(catalogue, [*HEAD, *ROOM, [], ["Step", "Mass", "Mass"], *([n + 1, *run] for n, run in enumerate(RUNS))])
    assert lab.point("columns", "A6:C10", "", "points.load", "runs.reading", has_headings=True)
    assert lab.lines == {"pins": [{"label": "Step", "at": "A2:C", "columns": [None, "points.load", "runs.reading"]}]}
    assert lab.moved_down()["points"] == POINTS
    assert len(lab.record([*lab.rows, [5, 300, 300.1]])["points"]) == 3


def test_a_table_ends_where_it_was_said_to_if_other_figures_follow(catalogue):
    lab = Lab(catalogue, [*HEAD, *ROOM, [], ["Weighings"], *RUNS, [7, 8]])
    assert lab.point("columns", "A7:B10", "points.load", "runs.reading")
    assert lab.point("ignore", "A11:B11")
    pin = {"label": "Weighings", "at": "A2:B5", "columns": ["points.load", "runs.reading"]}
    assert lab.lines == {"pins": [pin], "ignore_cells": ["Data!A11:B11"]}
    assert [line.is_fixed for line in lab.mapping.lines] == [False, True]
    assert lab.record()["points"] == POINTS


@pytest.mark.parametrize(
    ("table", "cells", "fields"),
    [
        ([["Mass", "Mass"], ["g", "kg"], [100, 0.1001], [100, 0.1003]], "A6:B9", ["points.load", "runs.reading"]),
        (
            [["Mass", None, "Mass"], [100, "g", 0.1001, "kg"], [100, "g", 0.1003, "kg"]],
            "A6:D8",
            ["points.load", "", "runs.reading", ""],
        ),
        (
            [["Mass", "Mass", "Unit"], [100, 0.1001, "kg"], [100, 0.1003, "kg"]],
            "A6:C8",
            ["points.load", "runs.reading", ""],
        ),
        (
            [["load (g)", "Shown", "Unit"], [100, 0.1001, "kg"], [100, 0.1003, "kg"]],
            "A6:C8",
            ["points.load", "runs.reading", ""],
        ),
        ([["Mass (g)", "Mass (kg)"], [100, 0.1001], [100, 0.1003]], "A6:B8", ["points.load", "runs.reading"]),
    ],
)
def test_a_table_keeps_the_units_that_stand_in_cells_of_their_own(catalogue, table, cells, fields):
    lab = Lab(catalogue, [*HEAD, *ROOM, [], *table])
    assert lab.point("columns", cells, *fields, has_headings=True)
    assert lab.record()["points"] == [{"load": "100", "runs": [{"reading": "0.1001 kg"}, {"reading": "0.1003 kg"}]}]


def test_no_pin_is_written_for_a_column_in_several_units(catalogue):
    lab = Lab(catalogue, [*HEAD, *ROOM, [], [100, 0.1001, "kg"], [100, 100.3, "g"]])
    with pytest.raises(MetruleError, match="different units"):
        lab.point("columns", "A6:C7", "points.load", "runs.reading", "")


def test_describing_a_table_again_keeps_the_unit_that_was_given(catalogue):
    lab = Lab(catalogue, [*HEAD, *ROOM, [], ["Put on", "Shown"], [100, 0.1001], [100, 0.1003]])
    lab.point("label", "B6", ("runs.reading", "kg"))
    assert lab.point("columns", "A6:B8", "points.load", "runs.reading", has_headings=True)
    assert lab.record()["points"][0]["runs"][0] == {"reading": "0.1001 kg"}


def test_one_figure_names_the_row_of_a_table_that_runs_across(catalogue):
    loads, readings = zip(*RUNS, strict=True)
    lab = Lab(catalogue, [*HEAD, *ROOM, [], ["load", *loads], ["Shown", *readings]])
    assert lab.point("value", "D7", "runs.reading")
    assert (lab.lines, lab.record()["points"]) == ({"columns": {"Shown": "runs.reading"}}, POINTS)


def test_a_table_may_run_across(catalogue):
    lab = Lab(catalogue, [*HEAD, *ROOM, [], [], *map(list, zip(*RUNS, strict=True))])
    assert lab.point("rows", "A7:D8", "points.load", "runs.reading")
    assert lab.record()["points"] == POINTS


@pytest.mark.parametrize("title", ["Data", "记录 1", "it's", "a!b"])
def test_a_figure_without_a_label_is_pinned_to_its_cell_with_the_unit_beside_it(catalogue, title):
    lab = Lab(catalogue, [*HEAD, [], [None, None, None, 293.15, "K"], *TABLE], title)
    assert lab.point("value", "D5", "room")
    assert lab.lines == {"pins": [{"at": f"{title}!D5", "field": "room (K)"}]}
    assert lab.record()["room"] == "293.15 K"


def test_a_label_that_stands_twice_is_not_mapped_for_both(catalogue):
    lab = Lab(catalogue, [*HEAD, ["Hall", 19.5], ["Hall", 3], *TABLE])
    assert lab.point("value", "B4", "room") and lab.point("ignore", "A5:B5")
    assert lab.record()["room"] == "19.5"


@pytest.mark.parametrize("cells", ["A5", "B5", "A5:B5"])
def test_a_label_is_ignored_by_its_words(catalogue, cells):
    lab = Lab(catalogue, [*HEAD, *ROOM, ["Bench：", 7], *TABLE])
    assert lab.point("ignore", cells)
    assert lab.lines == {"ignore": ["Bench"]}
    assert lab.moved_down()["points"] == POINTS


def test_ignoring_one_figure_of_a_column_spares_the_others(catalogue):
    lab = Lab(catalogue, [*HEAD, *ROOM, *TABLE, [200, 999]])
    assert lab.point("ignore", "A11:B11")
    assert lab.record()["points"] == POINTS


def test_several_labels_in_one_cell_are_settled_in_turn(catalogue):
    lab = Lab(catalogue, [*HEAD, ["厅温：19.5℃  台位：7"], *TABLE])
    assert lab.point("label", "A4", "room") and lab.point("ignore", "A4")
    assert lab.lines == {"columns": {"厅温": "room"}, "ignore": ["台位"]}
    assert lab.record()["room"].startswith("19.5")


@pytest.mark.parametrize("label", ["~ x", "a, b", "[x] #y", 'it\'s "so"', "<b>x</b>", "two\nlines", "*x", "{x}"])
def test_any_words_can_be_a_label(catalogue, label):
    lab = Lab(catalogue, [*HEAD, [label, 19.5], *TABLE])
    assert lab.point("value", "B4", "room")
    assert lab.moved_down()["room"] == "19.5"


@pytest.mark.parametrize(("row", "cell"), [(["sealed", "原封"], "B3"), (["sealed：原封"], "A3")])
def test_a_word_of_the_labs_own_is_said_to_mean_an_answer(catalogue, row, cell):
    lab = Lab(catalogue, [*HEAD[:2], row, *ROOM, *TABLE])
    lab.mapping = MappingDraft(START.text + "words: {sealed: {拆过: 'no'}}")
    assert lab.point("word", cell, "sealed", means="true")
    assert lab.lines == {"words": {"sealed": {"拆过": "no", "原封": "true"}}}
    lab.mapping = lab.mapping.without(0)
    assert (lab.lines, lab.record()["sealed"]) == ({"words": {"sealed": {"原封": "true"}}}, "true")


def test_a_whole_sheet_is_ignored_by_its_name(catalogue):
    lab = Lab(catalogue, [["Scrap", 1], [2, 3]])
    assert lab.point("ignore", "A1:B2")
    assert (lab.lines, lab.mapping.lines[0].is_fixed) == ({"ignore_cells": ["Data!"]}, False)


def test_pointing_again_replaces_and_the_rest_of_a_loaded_mapping_stays(catalogue):
    lab = Lab(catalogue, [*HEAD, ["Hall", 19.5], *TABLE])
    lab.mapping = MappingDraft.of("rules: demo@1\nignore: Hall\nwords: {sealed: {封好: 'yes'}}\n".encode("gb18030"))
    assert lab.point("label", "A4", "room")
    assert lab.lines == {"columns": {"Hall": "room"}, "words": {"sealed": {"封好": "yes"}}}
    lab.mapping = lab.mapping.without(0)
    assert lab.lines == {"words": {"sealed": {"封好": "yes"}}}


@pytest.mark.parametrize(
    ("pointed", "code"),
    [
        (("value", "H9", "room"), "reading.no-cells"),
        (("value", "B4", ""), "reading.no-field"),
        (("columns", "A6:B9", "points.load"), "reading.no-field"),
        (("value", "B4", "hall"), "table.mapped-to-nothing"),
        (("value", "B4", ("room", "kg")), "reading.wrong-unit"),
    ],
)
def test_what_cannot_be_meant_is_refused(catalogue, pointed, code):
    with pytest.raises(MetruleError) as caught:
        Lab(catalogue, [*HEAD, ["Hall", 19.5], *TABLE]).point(*pointed)
    assert [each.code for each in caught.value.faults] == [code]
