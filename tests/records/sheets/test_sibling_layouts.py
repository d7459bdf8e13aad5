"""Variants of the common layouts, in which a figure or a finding could go astray without a fault."""

import pytest
import yaml
from lab_sheets import (
    HEADINGS,
    LEFT,
    POINTS,
    RECORD,
    RUNS,
    TABLE,
    TOO_FAST,
    UP,
    faults,
    head,
    plain,
    records,
    results,
    sheet_notes,
)

import metrule
from support import EXAMPLES

BARE = [heading.split()[0] for heading in HEADINGS]
STANDARD = ["名称", "编号", "有效期至"]


def means(runs):
    return [round(sum(run[index] for run in runs) / 3, 3) for index in (1, 2, 3)]


def blocks(caption):
    rows = (
        [
            caption.format(n=n, q=runs[0][0]).split("|"),
            ["次数", *HEADINGS[1:]],
            *([i, *r[1:]] for i, r in enumerate(runs)),
        ]
        for n, runs in enumerate(POINTS, 1)
    )
    return [row for block in rows for row in block]


SAME = {
    "numbered columns": [*head(), HEADINGS, [1, 2, 3, 4], *RUNS],
    "symbols": [*head(), HEADINGS, ["q", "qs", "qm", "t"], *RUNS],
    "four rows of headings": [
        *head(),
        ["流量点", "测量数据", LEFT, LEFT],
        [UP, "标准装置", LEFT, "被检表"],
        [UP, "瞬时流量", "温度", "瞬时流量"],
        ["m³/h", "m³/h", "℃", "m³/h"],
        *([point, reference, heat, meter] for point, reference, meter, heat in RUNS),
    ],
    "spare rows": [*head(), *TABLE, ["/"] * 4],
    "a page number in cells": [*head(), *TABLE, ["第", 1, "页", "共", 2, "页"]],
    "a symbol font": [*head("appearance_ok"), ["外观", "R合格 £不合格"], *TABLE],
    "a band of means": [
        *head(),
        [
            HEADINGS[0],
            *(cell for band in ("第1次测量", "第2次测量", "第3次测量", "平均值") for cell in (band, LEFT, LEFT)),
        ],
        [UP, *HEADINGS[1:] * 4],
        *([runs[0][0], *(figure for run in runs for figure in run[1:]), *means(runs)] for runs in POINTS),
    ],
}


@pytest.mark.parametrize("name", SAME)
def test_the_same_record(name):
    assert records(SAME[name]) == [plain(RECORD)]


@pytest.mark.parametrize(
    "caption", ["{q} m³/h", "{n}、{q} m³/h", "Q={q} m³/h", "检定点{n}（{q} m³/h）", "第{n}点|{q} m³/h"]
)
def test_a_figure_above_a_block_is_its_set_flow(caption):
    (record,) = records([*head(), *blocks(caption)])
    assert record["points"] == [point | {"set_flow": f"{point['set_flow']} m³/h"} for point in plain(RECORD)["points"]]


@pytest.mark.parametrize(
    "text", ["环境条件：温度19.5℃，湿度61%", "温度 19.5 ℃ 湿度 61 %", "温度：__19.5__℃ 湿度：（61）%"]
)
def test_several_figures_in_a_cell(text):
    (record,) = records([*head("ambient_temperature", "relative_humidity"), [text], *TABLE])
    assert (record["ambient_temperature"].replace(" ", ""), record["relative_humidity"]) == ("19.5℃", 61)


@pytest.mark.parametrize("text", ["标准器：装置（有效期至2020-01-01）", "标准器：装置，编号007，有效期至2020年1月1日"])
def test_a_validity_is_no_part_of_a_standards_name(text):
    (result,) = results([*head(), [text], *TABLE])
    assert (result.verdict, result.record.data["standards"][0]["name"]) == ("invalid", "装置")


def test_a_model_and_serial_below_a_standard_are_its_own():
    (record,) = records([*head(), ["标准器：装置"], ["型号：W-1"], ["编号：007"], *TABLE])
    assert (record["standards"], record.get("about")) == ([{"name": "装置", "model": "W-1", "serial": "007"}], None)


@pytest.mark.parametrize(
    "text",
    [
        "密封性：未合格",
        "Leak test: not passed",
        "泄漏试验：有",
        "无铅封且有渗漏",
        "标准器已过期",
        "检定依据：JJG 640，标准器已过期",
        "送检单位：示例公司，装置等级0.9",
        "检定记录（装置等级0.9）",
        "主要标准器：装置/007/2020-01-01",
        "以上为调整前数据",
    ],
)
def test_what_could_bear_on_the_verdict_is_refused_with_its_cell(text):
    assert [fault.split(": ")[0] for fault in faults([[text], *head(), *TABLE])] == ["t.xlsx:S1!A1"]


REFUSED = {
    "E15": [[*HEADINGS, "检查结果"], *([*run, "渗漏"] for run in RUNS)],
    "A15": [["项目", *HEADINGS], *(["调整前", *run] for run in TOO_FAST), *(["调整后", *run] for run in RUNS)],
    "A17": [[], [], ["次数", *HEADINGS], *([f"{way}{n}", *run] for way in "正反" for n, run in enumerate(RUNS))],
    "B15": [[BARE[0], "装置等级0.9", LEFT, LEFT], [UP, *HEADINGS[1:]], *RUNS],
    "A16": [[None, *HEADINGS], *([120.25, *run] for run in RUNS)],
    "B16": [["流量点 (L/min)", *BARE[1:]], *RUNS],
    "B17": [[], HEADINGS, *(row for runs in POINTS for row in ([runs[0][0], *means(runs)], *runs))],
    "B19": [
        HEADINGS,
        *(r for runs in POINTS for r in (*runs, [runs[0][0], *means(TOO_FAST[:3] if runs is POINTS[0] else runs)])),
    ],
}


@pytest.mark.parametrize("cell", REFUSED)
def test_a_doubtful_column_or_row_is_refused(cell):
    assert faults([*head(), *REFUSED[cell]])[0].startswith(f"t.xlsx:S1!{cell}:")


@pytest.mark.parametrize(
    "table",
    [
        *(
            [caption, BARE, *RUNS[:3]]
            for caption in (["L/min"], ["流量以L/min计"], ["示值误差 L/min"], ["单位", None, "L/min"])
        ),
        [["流量 L/min", LEFT, LEFT, BARE[3]], [*BARE[:3], UP], *RUNS[:3]],
        [[BARE[i], *(run[i] for run in RUNS[:3]), "L/min"] for i in range(3)],
    ],
)
def test_a_unit_holds_for_every_figure_that_it_speaks_of(table):
    (point,) = records([*head(), *table])[0]["points"]
    assert [run["meter_flow"] for run in point["runs"]] == [f"{run[2]} L/min" for run in RUNS[:3]]


def test_the_column_of_a_tick_gives_the_answer():
    ticks = [["项目", "合格", "不合格"], ["随机文件", "√"], ["外观", None, "√"]]
    (record,) = records([*head("documents_ok", "appearance_ok"), *ticks, *TABLE])
    assert (record["documents_ok"], record["appearance_ok"]) == ("true", "false")


def test_tests_that_are_named_beside_their_rows_are_not_pooled():
    rows = [["调整前", *HEADINGS], *([UP, *r] for r in TOO_FAST), ["调整后", *HEADINGS], *([UP, *r] for r in RUNS)]
    assert [result.verdict for result in results([*head(), *rows])] == ["fail", "pass"]


def test_pooling_tables_without_captions_is_noted():
    (result,) = results([*head(), *TABLE, [], *TABLE])
    assert "S1!A33" in dict(sheet_notes(result))["pooled"]


def test_each_of_two_forms_keeps_what_stands_above_and_below_it():
    def form(name, validity, day):
        return [
            STANDARD,
            ["装置", "7", validity],
            ["记录编号", name],
            *head("id", "date"),
            *TABLE,
            [],
            ["检定日期", day],
        ]

    found = results([*form("A", "2027-01-01", "2026-10-28"), *form("B", "2020-01-01", "2026-10-29")])
    assert [(each.id, each.verdict, each.record.date.day) for each in found] == [
        ("A", "pass", 28),
        ("B", "invalid", 29),
    ]


def test_the_date_of_a_signature_is_that_of_the_test_only_if_there_is_no_other():
    signed = [*TABLE, ["检定员", "甲", "2026-10-29"], ["核验员：乙", "日期：2026-10-30"]]
    assert records([*head(), *signed])[0]["date"] == "2026-10-28"
    assert records([*head("date"), *signed])[0]["date"] == "2026-10-29"


def test_a_result_below_each_point_is_compared_with_that_points():
    errors = [round(sum(100 * (run[2] / run[1] - 1) for run in runs) / 3, 2) for runs in POINTS]
    rows = (row for runs, error in zip(POINTS, errors, strict=True) for row in (*runs, [f"平均误差：{error}%"]))
    (result,) = results([*head(), HEADINGS, *rows])
    assert sheet_notes(result) == []


GEOMETRY = {"rules": "jjg640@2016", "method": "geometry"}
DIAMETERS = [50.01, 50.02, 50.03, 50.06]


@pytest.mark.parametrize(
    "headings",
    [
        ["项目", "d1", "d2", "d3", "d4", "平均值"],
        ["测量位置", "0°", "45°", "90°", "135°", "平均值"],
        ["项目", "第一次", "第二次", "第三次", "第四次", "允差"],
        ["检定项目", "测量值", LEFT, LEFT, LEFT, "平均值"],
    ],
)
def test_a_list_takes_only_the_columns_of_readings(headings):
    (record,) = records([headings, ["节流孔直径 (mm)", *DIAMETERS, 50.03]], options=GEOMETRY)
    assert list(map(float, record["bore_diameters"])) == DIAMETERS


def test_a_nominal_value_is_no_reading():
    (fault,) = faults([["项目", "标称值", 1, 2, 3, 4], ["节流孔直径", 50, *DIAMETERS]], options=GEOMETRY)
    assert "S1!B2" in fault


def test_answers_that_spell_names_are_no_headings():
    (record,) = records([["检定对象：", "节流件", "取压方式：", "法兰取压"], ["环境温度：", 20]], options=GEOMETRY)
    assert record["tapping"] == "flange"


def test_a_caption_above_a_transposed_table_is_no_row_of_it():
    assert records([*head(), ["检定点"], *map(list, zip(*TABLE, strict=True))]) == [plain(RECORD)]


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_the_title_of_our_own_form_may_hold_a_colon(lang):
    record = yaml.load((EXAMPLES / "wedge-geometry.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    (result,) = metrule.check_content(metrule.filled_form(record, lang=lang), "t.xlsx")
    assert sheet_notes(result) == []


def test_a_word_among_headings_without_rows_is_noted():
    (result,) = results([*head(), ["送检单位", "型号", "某某所"], *TABLE])
    assert "S1!C15" in dict(sheet_notes(result))["unread"]


def test_a_second_pair_is_no_part_of_a_name():
    (record,) = records([*head("facility_uncertainty"), ["送检单位", "示例公司 装置不确定度：U=0.9%(k=2)"], *TABLE])
    assert (record["about"], float(record["facility_uncertainty"])) == ({"customer": "示例公司"}, 0.9)


def test_a_temperature_beside_a_point_is_that_of_its_runs():
    rows = ([["流量点", runs[0][0], "温度", 20.4], HEADINGS[1:3], *(run[1:3] for run in runs)] for runs in POINTS)
    (record,) = records([*head(), *(row for block in rows for row in block)])
    assert {float(run["water_temperature"]) for point in record["points"] for run in point["runs"]} == {20.4}


def test_other_bands_over_the_same_headings_are_another_test():
    first, second = ([[BARE[0], band, LEFT, LEFT], [UP, *HEADINGS[1:]]] for band in ("甲通道", "乙通道"))
    assert [each.verdict for each in results([*head(), *first, *TOO_FAST, *second, *RUNS])] == ["fail", "pass"]


def test_a_temperature_beside_the_medium_is_not_the_ambient_one():
    (fault,) = faults([*head("ambient_temperature"), ["检定介质", "水", "温度", 35], *TABLE])
    assert "S1!C14: water_temperature" in fault


@pytest.mark.parametrize("headings", [["流量点", "设定流量", "脉冲数"], ["Flow point", "Set flow", "pulses"]])
def test_the_column_that_numbers_points_is_not_their_set_flow(headings):
    (record,) = records([headings, [1, 1000, 75084]], options={"rules": "jjg667@202x-draft", "method": "k-factor"})
    assert record["points"][0]["set_flow"] == 1000
