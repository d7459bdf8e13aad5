"""A synthetic JJG 640 record, and the pieces from which labs build their sheets."""

import io
from copy import copy
from fractions import Fraction

import openpyxl

import metrule

OPTIONS = {"rules": "jjg640@2016", "method": "indication-error"}
HEAD = {
    "id": ["记录编号", "S-1"],
    "date": ["日期", "2026-10-28"],
    "stage": ["检定类别", "首次检定"],
    "accuracy_class": ["准确度等级", "1.0"],
    "facility_uncertainty": ["标准装置的扩展不确定度 (%)", 0.1],
    "pipe_diameter": ["管道内径 (mm)", 100.2],
    "flow_min": ["最小流量 (m³/h)", 12],
    "flow_max": ["最大流量 (m³/h)", 120],
    "ambient_temperature": ["环境温度 (°C)", 19.5],
    "relative_humidity": ["相对湿度 (%)", 61],
    "documents_ok": ["随机文件", "合格"],
    "markings_ok": ["标识和铭牌", "合格"],
    "appearance_ok": ["外观", "合格"],
    "conditions_attested": ["试验条件已确认", "是"],
}
FIELDS = {name: str(value) for name, (_, value) in HEAD.items()} | {"stage": "initial"}
FIELDS |= dict.fromkeys(("documents_ok", "markings_ok", "appearance_ok", "conditions_attested"), "true")
HEADINGS = ["检定流量点 (m³/h)", "标准流量 (m³/h)", "流量计瞬时流量 (m³/h)", "水温 (°C)"]
RUNS = [
    [120, 120.051, 119.784, 20.5],
    [120, 120.234, 119.898, 20.3],
    [120, 119.681, 119.372, 20.3],
    [90, 89.715, 89.851, 20.5],
    [90, 90.323, 90.431, 20.6],
    [90, 90.027, 90.066, 20.2],
    [60, 59.818, 59.798, 20.2],
    [60, 59.869, 59.831, 20.3],
    [60, 59.773, 59.827, 20.3],
    [30, 30.084, 29.947, 20.4],
    [30, 29.917, 29.751, 20.4],
    [30, 30.118, 30.013, 20.2],
    [12, 12.001, 11.905, 20.4],
    [12, 12.009, 11.936, 20.5],
    [12, 11.994, 11.923, 20.4],
]
TABLE = [HEADINGS, *RUNS]
POINTS = [RUNS[start : start + 3] for start in range(0, 15, 3)]
TOO_FAST = [[point, reference, round(meter * 1.012, 3), heat] for point, reference, meter, heat in RUNS]


def head(*without):
    return [row for name, row in HEAD.items() if name not in without]


def points_of(runs):
    names, points = ("reference_flow", "meter_flow", "water_temperature"), {}
    for point, *readings in runs:
        points.setdefault(point, []).append(dict(zip(names, map(str, readings), strict=False)))
    return [{"set_flow": str(point), "runs": own} for point, own in points.items()]


RECORD = FIELDS | {"points": points_of(RUNS)}


class Styled:
    def __init__(self, value, code="General", struck=False):
        self.value, self.code, self.struck = value, code, struck


# In place of a cell, these merge it with the one to the left or above.
LEFT, UP = object(), object()


def workbook(*sheets, **named):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in ({f"S{number}": rows for number, rows in enumerate(sheets, 1)} | named).items():
        _fill(book.create_sheet(name), rows)
    book.save(content := io.BytesIO())
    return content.getvalue()


def _fill(sheet, rows):
    sources, ends = {}, {}
    for line, cells in enumerate(rows, 1):
        for column, value in enumerate(cells, 1):
            if value is LEFT or value is UP:
                near = (line, column - 1) if value is LEFT else (line - 1, column)
                sources[line, column] = sources.get(near, near)
                ends[sources[line, column]] = line, column
            elif isinstance(value, Styled):
                cell = sheet.cell(line, column, value.value)
                font = copy(cell.font)
                font.strike = value.struck
                cell.number_format, cell.font = value.code, font
            elif value is not None:
                sheet.cell(line, column, value)
    for start, end in ends.items():
        sheet.merge_cells(None, *start, *end)


def reading(*sheets, mapping=None, options=OPTIONS, **named):
    return metrule.read_cells(workbook(*sheets, **named), "t.xlsx", mapping=mapping, **options)


def records(*sheets, **more):
    found = reading(*sheets, **more)
    assert not found.faults, [fault.describe() for fault in found.faults]
    return [plain(draft.fields) for draft in found.records]


def plain(data):
    """Figures as numbers, so that 1.0 is 1."""
    if isinstance(data, dict):
        return {key: plain(value) for key, value in data.items() if key not in ("rules", "method")}
    if isinstance(data, list):
        return list(map(plain, data))
    return Fraction(data) if data.replace(".", "", 1).isdigit() and not data.startswith("00") else data


def faults(*sheets, **more):
    return [fault.describe() for fault in reading(*sheets, **more).faults]


def results(*sheets, mapping=None, options=OPTIONS, **named):
    found = list(metrule.check_content(workbook(*sheets, **named), "t.xlsx", mapping=mapping, **options))
    assert not (errors := [str(each) for each in found if isinstance(each, Exception)]), errors
    return found


def sheet_notes(result):
    return [(note.id, note.text("en")) for note in result.notes if note.kind == "sheet"]
