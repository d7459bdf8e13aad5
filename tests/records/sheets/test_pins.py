"""A mapping can describe a layout that no label does."""

import pytest
from lab_sheets import HEADINGS, LEFT, POINTS, RECORD, RUNS, TABLE, head, plain, reading, records

import metrule

FIELDS = ["set_flow", "reference_flow", "meter_flow", "water_temperature"]
POINTS_ONLY = plain({"points": RECORD["points"]})


def pinned(*pins, **more):
    return {"pins": list(pins), **more}


@pytest.mark.parametrize(
    "pin",
    [
        {"at": "C2"},
        {"at": "S1!$C$2"},
        {"at": "'S1'!c2"},
        {"label": "上限", "at": "B2"},
        {"label": "Qx"},
    ],
    ids=str,
)
def test_a_field_by_its_cell_or_by_an_anchor(pin):
    sheet = [[None, "上限："], [None, "Qx", 2000]]
    assert records(sheet, mapping=pinned(pin | {"field": "flow_max (L/min)"})) == [{"flow_max": "2000 L/min"}]


def test_a_list_by_its_range():
    options = {"rules": "jjg640@2016", "method": "geometry"}
    mapping = pinned({"at": "B1:C2", "field": "bore_diameters"})
    (record,) = records([["d", 50.1, 50.2], [None, 50.3, 50.4]], mapping=mapping, options=options)
    assert record == plain({"bore_diameters": ["50.1", "50.2", "50.3", "50.4"]})


@pytest.mark.parametrize("at", ["A2:E16", "A2:E"])
def test_a_table_by_its_range(at):
    sheet = [list("甲乙丙丁戊"), *([run[0], 7, *run[1:]] for run in RUNS), [], ["环境温度", 20]]
    mapping = pinned({"at": at, "columns": [FIELDS[0], None, *FIELDS[1:]]})
    assert records(sheet, mapping=mapping) == [POINTS_ONLY | {"ambient_temperature": 20}]
    uses = {cell.address: cell.use for cell in reading(sheet, mapping=mapping).sheets[0].cells}
    assert (uses["A1"], uses["A2"], uses["B2"]) == ("heading", "field", "ignored")


def test_a_table_on_its_side():
    sheet = [[name, *row] for name, row in zip("甲乙丙丁", zip(*RUNS, strict=True), strict=True)]
    assert records(sheet, mapping=pinned({"at": "B1:4", "rows": FIELDS})) == [POINTS_ONLY]


def test_anchors_follow_each_block():
    sheet = [row for runs in POINTS for row in (["Q", None, runs[0][0]], *([None, *r[1:]] for r in runs), [])]
    mapping = pinned(
        {"label": "Q", "at": "C1", "field": "set_flow"}, {"label": "Q", "at": "B2:D", "columns": FIELDS[1:]}
    )
    assert records(sheet, mapping=mapping) == [POINTS_ONLY]


def test_headings_that_read_alike_are_told_apart_by_their_cells():
    sheet = [[HEADINGS[0], "读数", LEFT, "读数", HEADINGS[3]], *([*run[:2], None, *run[2:]] for run in RUNS)]
    mapping = pinned({"at": "B1", "heading": "reference_flow"}, {"at": "D1", "heading": "meter_flow"})
    assert records(sheet, mapping=mapping) == [POINTS_ONLY]


@pytest.mark.parametrize("cells", ["F1:G2", "S1!F:G", "F1:Z"])
def test_ignored_cells(cells):
    rows = head() + TABLE
    sheet = [[*rows[0], None, None, None, "温度", 998], [*rows[1], None, None, None, 21, 997], *rows[2:]]
    assert reading(sheet).faults
    assert records(sheet, [[1, 2, 3]], mapping={"ignore_cells": [cells, "S2!"]}) == [plain(RECORD)]


@pytest.mark.parametrize(
    ("pins", "told"),
    [
        ("[{at: 7B, field: id}]", '1:13: "7B" is no cell or range'),
        ("[{at: C3:A1, field: id}]", "is no cell or range"),
        ("[{at: B7}]", "each pin needs at or label"),
        ("[B7]", "each pin needs at or label"),
        ("[{at: B7, feild: id}]", "did you mean field?"),
        ("[{at: A1:C9, columns: [a, b]}]", "there is room for 3 fields here, not 2"),
    ],
)
def test_a_slip_in_a_pin_is_told_with_its_place(pins, told):
    with pytest.raises(metrule.MetruleError, match=r"mapping\.yaml:1:") as error:
        metrule.load_mapping(f"pins: {pins}".encode())
    assert told in str(error.value)


def test_a_pin_to_no_field_is_a_fault():
    (fault,) = reading([["x", "y"]], mapping=b"pins: [{at: B1, field: flow_maxx}]").faults
    assert fault.describe().startswith("mapping.yaml:1:") and "did you mean flow_max?" in fault.describe()
