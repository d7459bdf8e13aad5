"""Known records in random layouts, with stray labelled figures among them: read right, or refused at the cell."""

import random
from fractions import Fraction

import pytest
from lab_sheets import LEFT, UP, plain, points_of, reading

NAMES = ["检定流量点", "标准流量", "流量计瞬时流量", "水温"]
UNITS = ["m³/h", "m³/h", "m³/h", "℃"]
ORDINALS = ["第一次", "第二次", "第三次", "第四次"]
STRAYS = ["装置等级", "上次误差", "泵频率", "Bench drift", "阀门开度", "溯源日期"]


def known_record(chance, name):
    """Its fields, each as a label, a value and a unit; and its runs."""
    top = chance.choice([60, 120, 300])
    fields = {
        "id": ("记录编号", name, ""),
        "date": ("检定日期", f"2026-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}", ""),
        "accuracy_class": ("准确度等级", chance.choice(["0.5", "1.5"]), ""),
        "pipe_diameter": ("管道内径", round(chance.uniform(50, 200), 1), "mm"),
        "flow_max": ("最大流量", top, "m³/h"),
        "ambient_temperature": (chance.choice(["环境温度", "温度"]), round(chance.uniform(15, 25), 1), "℃"),
        "relative_humidity": ("相对湿度", chance.randint(30, 80), "%"),
        "appearance_ok": ("外观", chance.choice([True, False]), ""),
        "markings_ok": ("标识", True, ""),
    }
    count = chance.randint(2, 4)
    runs = [
        [point, *(round(point * chance.uniform(0.99, 1.01), 3) for _ in "ab"), round(chance.uniform(19, 22), 1)]
        for point in [top, top * 3 // 4, top // 2, top // 4][: chance.randint(2, 4)]
        for _ in range(count)
    ]
    return fields, [runs[start : start + count] for start in range(0, len(runs), count)]


def expected(fields, points):
    texts = {
        name: str(value).lower() if isinstance(value, bool) else str(value) for name, (_, value, _) in fields.items()
    }
    return plain(texts | {"points": points_of([run for runs in points for run in runs])})


def without_units(data):
    """A unit that was typed with its figure is kept as typed; all are the fields' own."""
    if isinstance(data, dict):
        return {key: without_units(value) for key, value in data.items()}
    if isinstance(data, list):
        return list(map(without_units, data))
    return Fraction(data.split()[0]) if isinstance(data, str) and data.split()[-1] in (*UNITS, "mm", "%") else data


def label_cells(chance, label, value, unit):
    if isinstance(value, bool):
        ticks = "☑合格 □不合格" if value else "□合格 ☑不合格"
        label, value = chance.choice(["", "1、", "2. "]) + label, chance.choice([ticks, "合格" if value else "不合格"])
    colon = chance.choice(["", "：", ":"])
    return chance.choice(
        [
            [f"{label}：{value}{unit}"],
            [label + colon, value, *[unit] * bool(unit)],
            [label + colon, None, value, *[unit] * bool(unit)],
            [label + f" ({unit})" * bool(unit) + colon, LEFT, value, LEFT],
        ]
    )


def label_rows(chance, fields):
    rows = []
    for field in fields:
        cells = label_cells(chance, *field)
        if rows and len(cells) == len(rows[-1]) == 1 and chance.random() < 0.7:
            rows[-1][0] += chance.choice([" ", "    ", "；", "\n"]) + cells[0]
        elif rows and chance.random() < 0.4:
            rows[-1] += [None] * chance.randint(0, 1) + cells
        else:
            rows.append(cells)
    return rows


def plain_table(chance, points):
    order = [0, *chance.sample([1, 2, 3], 3)]
    style = chance.choice(["headings", "cells", "row", "caption"])
    covered, means = chance.choice([False, None, UP]), chance.choice([None, None, "平均值", ""])
    rows = []
    for runs in points:
        rows += [[run[0] if covered is False or not n else covered, *run[1:]] for n, run in enumerate(runs)]
        if means is not None:
            mean = [round(sum(run[index] for run in runs) / len(runs), 4) for index in (1, 2, 3)]
            rows.append([means or (runs[0][0] if covered is False else None), *mean])
    rows, names, units = ([[row[i] for i in order] for row in each] for each in (rows, [NAMES], [UNITS]))
    if style == "cells":
        with_units = [
            [c for x, u in zip(row, *units, strict=True) for c in (x, u if isinstance(x, int | float) else None)]
            for row in rows
        ]
        return [[cell for name in names[0] for cell in (name, LEFT)]], with_units
    whole = [[f"{name} ({unit})" for name, unit in zip(*names, *units, strict=True)]]
    return {"headings": whole, "row": names + units, "caption": [["单位：m³/h"], *names]}[style], rows


def banded_table(chance, points):
    filler, count = chance.choice([LEFT, None]), len(points[0])
    top = [NAMES[0], *(cell for name in ORDINALS[:count] for cell in (name, filler, filler))]
    headings = [top, [UP if filler else None, *NAMES[1:] * count], [UNITS[0], *UNITS[1:] * count]]
    return headings[: chance.randint(2, 3)], [[runs[0][0], *(x for run in runs for x in run[1:])] for runs in points]


def turned_table(chance, points):
    runs = [run for each in points for run in each]
    return [], [[f"{name} ({UNITS[index]})", *(run[index] for run in runs)] for index, name in enumerate(NAMES)]


def blocks(chance, points):
    gap = [[]] * chance.randint(0, 1)
    found = (
        [label_cells(chance, "流量点", runs[0][0], "m³/h"), NAMES[1:], *(run[1:] for run in runs), *gap]
        for runs in points
    )
    return [], [row for block in found for row in block]


def laid_out(chance, fields, points):
    """The sheets of one record."""
    listed = [fields["id"], *chance.sample([each for name, each in fields.items() if name != "id"], len(fields) - 1)]
    cut = chance.randint(5, len(listed))
    above, below = label_rows(chance, listed[:cut]), label_rows(chance, listed[cut:])
    headings, rows = chance.choice([plain_table, plain_table, banded_table, turned_table, blocks])(chance, points)
    gaps = [[[]] * chance.randint(0, 1) for _ in range(2)]
    title = [["差压式流量计检定记录"]]
    style = chance.choice(["one", "one", "cover", "pages"])
    if style == "cover":
        return [title + above + below, headings + rows]
    if style == "pages" and headings and not any(UP in row for row in rows):
        half = chance.randint(1, len(rows) - 1)
        return [title + above + headings + rows[:half], chance.choice([headings, []]) + rows[half:] + gaps[1] + below]
    return [title + above + gaps[0] + headings + rows + gaps[1] + below]


@pytest.mark.parametrize("seed", range(4))
def test_read_right_or_refused_at_the_cell(seed):
    chance = random.Random(seed)
    for _ in range(30):
        known = [known_record(chance, f"M-{number}") for number in range(chance.choice([1, 1, 2]))]
        forms = [laid_out(chance, *each) for each in known]
        if len(forms) == 2 and len(forms[0]) == len(forms[1]) == 1 and chance.random() < 0.5:
            forms = [[[*forms[0][0], [], *forms[1][0]]]]
        sheets = [sheet for form in forms for sheet in form]
        stray = None
        if chance.random() < 0.5:
            number, label = chance.randrange(len(sheets)), chance.choice(STRAYS)
            sheet = sheets[number]
            lines = [n for n in range(len(sheet) + 1) if n == len(sheet) or not any(cell is UP for cell in sheet[n])]
            sheet.insert(
                line := chance.choice(lines), label_cells(chance, label, chance.choice([0.9, 42, "2020-01-01"]), "")
            )
            stray = f"S{number + 1}!A{line + 1}"
        found = reading(*sheets)
        if stray:
            assert stray in [fault.place.cell for fault in found.faults], (stray, sheets)
        else:
            assert not found.faults, ([fault.describe() for fault in found.faults], sheets)
            assert [without_units(plain(draft.fields)) for draft in found.records] == [
                expected(*each) for each in known
            ], sheets
            assert [cell for sheet in found.sheets for cell in sheet.cells if cell.use == "unread"] == [], sheets
