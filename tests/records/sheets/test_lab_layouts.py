"""The layouts that labs keep, each against the record that was laid out in it."""

import pytest
from lab_sheets import (
    FIELDS,
    HEADINGS,
    LEFT,
    POINTS,
    RECORD,
    RUNS,
    TABLE,
    TOO_FAST,
    UP,
    Styled,
    faults,
    head,
    plain,
    points_of,
    reading,
    records,
    results,
    sheet_notes,
)

BARE = ["检定流量点", "标准流量", "流量计瞬时流量", "水温"]
UNITS = ["m³/h", "m³/h", "m³/h", "℃"]
ORDINALS = ["第一次", "第二次", "第三次"]
ACROSS = [[runs[0][0], *(figure for run in runs for figure in run[1:])] for runs in POINTS]
TURNED = list(map(list, zip(*TABLE, strict=True)))
AMBIENT = ("ambient_temperature", "relative_humidity")
FINDINGS = ("documents_ok", "markings_ok", "appearance_ok")


def flat(groups):
    return [item for group in groups for item in group]


def mean(runs, index):
    return round(sum(run[index] for run in runs) / len(runs), 3)


def struck(row):
    return [Styled(cell, struck=True) for cell in row]


def once(runs):
    return [runs[0], *([None, *run[1:]] for run in runs[1:])]


LABELS = {
    "three cells": (AMBIENT, [["环境温度：", None, 19.5, "℃", None, "相对湿度：", 61, "%RH"]]),
    "three cells, no colon": (AMBIENT, [["温度", 19.5, "℃", "湿度", 61, "%"]]),
    "the unit first": (AMBIENT, [["环境温度", "℃", 19.5], ["相对湿度", "(%)", 61]]),
    "merged cells": (AMBIENT, [["环境温度", LEFT, 19.5, LEFT, "相对湿度", LEFT, 61, LEFT]]),
    "one cell": (AMBIENT, [["环境温度：19.5 相对湿度：61"]]),
    "one cell, commas": (AMBIENT, [["环境温度:19.5，相对湿度:61%。"]]),
    "one cell, lines": (AMBIENT, [["环境温度：19.5\n相对湿度：61"]]),
    "one cell, no gap": (AMBIENT, [["环境温度：19.5相对湿度：61"]]),
    "one cell, after a caption": (AMBIENT, [["环境条件：温度：19.5；湿度：61"]]),
    "no colon in one cell": (AMBIENT, [["环境温度 19.5", "相对湿度61%"]]),
    "values below": (AMBIENT, [[], ["环境温度 (℃)", "相对湿度 (%)"], [19.5, 61]]),
    "units in formats": (AMBIENT, [["环境温度", Styled(19.5, '0.0"℃"'), "相对湿度", Styled(0.61, "0%")]]),
    "a blank label between": (AMBIENT, [["环境温度", 19.5, "大气压力", None, "kPa", "相对湿度", 61]]),
    "a correction": (AMBIENT, [["环境温度", Styled(25, struck=True), 19.5], ["相对湿度", 61]]),
    "a date in cells": (["date"], [["检定日期：", 2026, "年", 10, "月", 28, "日"]]),
    **{
        f"range {cells}": (("flow_min", "flow_max"), [["流量范围", *cells]])
        for cells in (["12~120"], ["12-120"], ["（12～120）"], ["12 至 120"], [12, "～", 120], ["12～120", "m³/h"])
    },
    **{
        f"finding {cells}": (["appearance_ok"], [cells])
        for cells in (
            ["1、外观：合格"],
            ["2. 外观检查", "符合要求"],
            ["（3）外观 合格"],
            ["三、外观:", "√"],
            ["7.2.1 外观：合格"],
            [1, "外观", "合格"],
            ["外观：", "☑合格 □不合格"],
            ["外观：□不合格 ■合格"],
            ["外观", "合格☑ 不合格□"],
            ["外观", "☒合格 ☐不合格"],
            ["外观", "合格(√) 不合格( )"],
            ["外观", "☑合格", "□不合格"],
            ["外观", "□", "不合格", "☑", "合格"],
            ["外观 ☑合格 □不合格"],
            ["外观检查：表面无损伤，符合要求。"],
        )
    },
    "numbered findings in one cell": (FINDINGS, [["检定项目：1、随机文件：合格 2、标识：☑合格 □不合格 3、外观：合格"]]),
    "a table of findings": (
        FINDINGS,
        [
            [],
            ["序号", "检定项目", "技术要求", "检定结果"],
            *([n, name, "符合 6.1", "合格"] for n, name in enumerate(["随机文件", "标识", "外观"], 1)),
        ],
    ),
    "boxes without a label": (["stage"], [["☑首次检定 □后续检定 □使用中检查"]]),
    "signatures and pages": ((), [["打印日期：2026-10-29", "检定员：", "____", "第1页 共2页"]]),
}
TABLES = {
    "unit cells": [
        flat([name, LEFT] for name in BARE),
        *(flat(zip(run, UNITS, strict=True)) for run in RUNS),
    ],
    "unit cells under no heading": [
        flat([name, None] for name in BARE),
        *(flat(zip(run, UNITS, strict=True)) for run in RUNS),
    ],
    "unit cells under a heading": [
        flat([name, "单位"] for name in BARE),
        *(flat(zip(run, UNITS, strict=True)) for run in RUNS),
    ],
    "a unit in the caption": [["单位：m³/h"], BARE, *RUNS],
    "units in formats": [BARE, *([Styled(x, f'General" {u}"') for x, u in zip(r, UNITS, strict=True)] for r in RUNS)],
    "three rows of headings": [
        ["检定流量点", "流量", LEFT, "介质"],
        [UP, "标准值", "显示值", "水温"],
        UNITS,
        *RUNS,
    ],
    "a band with the unit": [["检定流量点", "流量 (m³/h)", LEFT, "水温"], [UP, "标准", "被检", UP], *RUNS],
    "bands": [[BARE[0], *flat([name, LEFT, LEFT] for name in ORDINALS)], [UP, *BARE[1:] * 3], *ACROSS],
    "bands saved as text": [[BARE[0], *flat([name, None, None] for name in ORDINALS)], [None, *BARE[1:] * 3], *ACROSS],
    "numbered bands with units": [
        [BARE[0], *flat([number, LEFT, LEFT] for number in (1, 2, 3))],
        [UP, *BARE[1:] * 3],
        [UNITS[0], *UNITS[1:] * 3],
        *ACROSS,
    ],
    "runs under each heading, and their mean": [
        [BARE[0], BARE[1], LEFT, LEFT, BARE[2], LEFT, LEFT, LEFT, BARE[3], LEFT, LEFT],
        [UP, 1, 2, 3, 1, 2, 3, "平均值", 1, 2, 3],
        *([r[0][0], *(x[1] for x in r), *(x[2] for x in r), mean(r, 2), *(x[3] for x in r)] for r in POINTS),
    ],
    "transposed": TURNED,
    "transposed with units and numbers": [
        ["次数", None, *[1, 2, 3] * 5],
        *([name, unit, *row[1:]] for name, unit, row in zip(BARE, UNITS, TURNED, strict=True)),
    ],
    "transposed with merged points": [[BARE[0], *flat([r[0][0], LEFT, LEFT] for r in POINTS)], *TURNED[1:]],
    "transposed, a block for each point": flat(
        [["流量点", r[0][0]], ["项目", *ORDINALS], *([n, *(x[i] for x in r)] for i, n in enumerate(BARE) if i), []]
        for r in POINTS
    ),
    "transposed, runs as bands": [
        [BARE[0], LEFT, *(r[0][0] for r in POINTS)],
        *(
            [name if i == 1 else UP, BARE[i], *(r[run][i] for r in POINTS)]
            for run, name in enumerate(ORDINALS)
            for i in (1, 2, 3)
        ),
    ],
    "a block for each point": flat([[HEADINGS[0], r[0][0]], HEADINGS[1:], *(x[1:] for x in r), []] for r in POINTS),
    "numbered blocks": flat(
        [[f"流量点{n}：{r[0][0]}"], ["次数", *BARE[1:]], *([i, *x[1:]] for i, x in enumerate(r, 1))]
        for n, r in enumerate(POINTS, 1)
    ),
    "blocks under one header": [
        HEADINGS[1:],
        *flat([["流量点：", r[0][0], "m³/h"], *(x[1:] for x in r)] for r in POINTS),
    ],
    "a table for each run": flat([[name], HEADINGS, *RUNS[run::3]] for run, name in enumerate(ORDINALS)),
    "a second page": [
        *TABLE[:8],
        ["第1页 共2页"],
        [],
        ["流量计检定记录（续）"],
        ["记录编号：S-1"],
        HEADINGS,
        *RUNS[7:],
    ],
    "labelled means": [HEADINGS, *flat([*once(r), ["平均值", mean(r, 1), mean(r, 2)]] for r in POINTS)],
    "unlabelled means": [HEADINGS, *flat([*r, [r[0][0], mean(r, 1), mean(r, 2), mean(r, 3)]] for r in POINTS)],
    "one unlabelled mean": [HEADINGS, *RUNS[:3], [None, *(mean(RUNS[:3], i) for i in (1, 2, 3))], *RUNS[3:]],
    "a row of maxima": [*TABLE, ["最大值", 120.234, 119.898, 20.6]],
    "points that are named too": [["检定点", *HEADINGS], *([f"{run[0] / 1.2:.0f}%", *run] for run in RUNS)],
    "the mean of all": [*TABLE, [None, mean(RUNS, 1), mean(RUNS, 2)]],
    "a struck row": [*TABLE[:3], struck([120, 120.1, 125.3, 20.1]), *RUNS[2:]],
    "a struck row that names the point": [
        HEADINGS,
        *once(RUNS[:3]),
        struck([90, 90.1, 95.3, 20.1]),
        *([None, *run[1:]] for run in RUNS[3:6]),
        *flat(map(once, POINTS[2:])),
    ],
    "results in a table of their own": [
        *TABLE,
        [],
        ["检定结果"],
        ["流量点", "平均误差", "重复性"],
        *([r[0][0], 0.1, 0.1] for r in POINTS),
    ],
    "the water in a second table": [
        *(row[:3] for row in TABLE),
        [],
        ["介质"],
        *([row[0], row[3]] for row in TABLE),
    ],
}
WORKBOOKS = {
    "a cover": [head(), TABLE],
    "the cover last": [TABLE, head()],
    "a cover, findings and data": [head(*FINDINGS), [row for row in head() if row[1] == "合格"], TABLE],
    "the id on each sheet": [head(), [["记录编号", "S-1"], *TABLE]],
    "headings again": [head() + TABLE[:8], [HEADINGS, *RUNS[7:]]],
    "no headings": [head() + TABLE[:8], RUNS[7:]],
    "no headings, and no point": [head() + [HEADINGS, *flat(map(once, POINTS))][:9], flat(map(once, POINTS))[8:]],
    "the whole head again": [head() + TABLE[:10], [*head(), HEADINGS, *RUNS[9:]]],
    "a sheet for each point": [head(), *([HEADINGS, *runs] for runs in POINTS)],
    "a title on the next page": [head() + TABLE[:10], [["检定记录"], ["第2页"], *RUNS[9:]]],
    "ids over two sheets": [
        head("id"),
        [["id", *HEADINGS], *(["S-1", *run] for run in RUNS[:8])],
        [["id", *HEADINGS], *(["S-1", *run] for run in RUNS[8:])],
    ],
    "an empty sheet": [head() + TABLE, []],
}
LAYOUTS = (
    {name: [head(*without) + rows + TABLE] for name, (without, rows) in LABELS.items()}
    | {f"{name}, below": [head(*without) + TABLE + rows] for name, (without, rows) in LABELS.items()}
    | {name: [head() + rows] for name, rows in TABLES.items()}
    | {f"{name}, on a data sheet": [head(), [[None, *row] for row in rows]] for name, rows in TABLES.items()}
    | WORKBOOKS
)


@pytest.mark.parametrize("name", LAYOUTS)
def test_the_same_record_with_every_cell_accounted_for(name):
    found = reading(*LAYOUTS[name])
    assert not found.faults, [fault.describe() for fault in found.faults]
    assert [plain(draft.fields) for draft in found.records] == [plain(RECORD)]
    unread = {cell.text for sheet in found.sheets for cell in sheet.cells if cell.use == "unread"}
    assert unread <= {"介质"}


@pytest.mark.parametrize(
    "rows",
    [
        [["单位：L/min"], BARE],
        [["示值误差（单位：L/min）"], BARE],
        [["检定数据 (L/min)"], BARE],
        [["单位", "L/min"], BARE],
        [["单位：流量 L/min，温度 ℃"], BARE],
        [["Units: L/min"], BARE],
        [[BARE[0], "流量 (L/min)", LEFT, BARE[3]], ["(L/min)", "标准值", "显示值", UP]],
    ],
)
def test_a_caption_gives_its_unit_to_the_columns_that_it_fits(rows):
    (record,) = records(head() + rows + [[2000, 2001, 1996, 20.5]])
    run = {"reference_flow": "2001 L/min", "meter_flow": "1996 L/min", "water_temperature": "20.5"}
    assert record["points"] == plain([{"set_flow": "2000 L/min", "runs": [run]}])


def test_the_unit_tells_a_volume_from_a_flow():
    (record,) = records([["流量点", "标准值", None, "显示值", None], [120, 2001, "L", 1996, "L"]])
    assert record["points"][0]["runs"] == [{"reference_volume": "2001 L", "meter_volume": "1996 L"}]


def test_a_bare_figure_beside_a_caption_of_other_units_is_refused():
    sheet = [["最大流量", 2000], ["单位：L/min"], BARE, [2000, 2001, 1996, 20.5]]
    (fault,) = faults(sheet)
    assert "S1!B1" in fault and "columns: {最大流量: flow_max (L/min)}" in fault
    assert records(sheet, mapping={"columns": {"最大流量": "flow_max (L/min)"}})[0]["flow_max"] == "2000 L/min"


@pytest.mark.parametrize(
    ("code", "shown"), [('"A-"0000', "A-0042"), (r"\A\-0000", "A-0042"), ('00"-"000', "00-042"), ('0"号"', "42号")]
)
def test_a_code_is_what_its_format_shows(code, shown):
    assert records([["出厂编号", Styled(42, code)]]) == [{"about": {"serial": shown}}]


EXPIRED = {"name": "水流量装置", "model": "W-1", "serial": "007", "valid_until": "2020-01-01"}
STANDARDS = {
    "bare": [["名称", "型号", "编号", "有效期至"], [*EXPIRED.values()]],
    "captioned": [["主要计量标准器"], ["器具名称", "规格型号", "出厂编号", "有效期"], [*EXPIRED.values()]],
    "numbered": [["序号", "型号", "设备名称", "编号", "证书有效期"], [1, "W-1", "水流量装置", "007", "2020-01-01"]],
    "a caption at the side": [["标准器", "名称", "型号", "编号", "有效期至"], [UP, *EXPIRED.values()]],
    "with a maker": [
        ["名称", "型号", "编号", "制造厂", "有效期至"],
        ["水流量装置", "W-1", "007", "示例厂", "2020-01-01"],
    ],
    "in English": [["Name", "Model", "Serial no.", "Valid until"], [*EXPIRED.values()]],
    "in a line": [["标准器：", "水流量装置", "型号：", "W-1", "编号：", "007", "有效期至：", "2020-01-01"]],
    "in a cell": [["标准器：水流量装置 型号：W-1 编号：007 有效期至：2020年1月1日"]],
    "down the sheet": [["标准器名称", "水流量装置"], ["型号", "W-1"], ["编号", "007"], ["有效期至", "2020-01-01"]],
    "under a caption": [
        ["标准装置信息"],
        ["型号", "W-1", "编号", "007"],
        ["名称", "水流量装置", "有效期", "2020-01-01"],
    ],
}


@pytest.mark.parametrize("name", STANDARDS)
@pytest.mark.parametrize("order", ["above", "below", "apart"])
def test_a_standard_is_never_the_meter(name, order):
    own, standard = [["型号", "LG-100", "编号", "0042"], *head()], STANDARDS[name]
    sheets = {"above": [own + standard + TABLE], "below": [own + TABLE + standard], "apart": [own + TABLE, standard]}
    (result,) = results(*sheets[order])
    assert result.record.data["standards"] == [EXPIRED]
    assert result.record.about == {"model": "LG-100", "serial": "0042"}
    assert result.verdict == "invalid"


def test_a_validity_that_has_ended_is_not_the_certificates():
    (fault,) = faults([*head(), ["有效期至", "2020-01-01"], *TABLE])
    assert fault.startswith("t.xlsx:S1!B15") and "Standard valid until" in fault


def verdicts(*sheets, **more):
    return [(result.id, result.verdict) for result in results(*sheets, **more)]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("正向", "反向"),
        ("一、调整前数据", "二、调整后数据"),
        ("方向：正向", "方向：反向"),
        ("As found", "As left"),
        ("甲", "乙"),
        ("上游侧检定记录", "下游侧检定记录"),
    ],
)
def test_captioned_tables_are_separate_records(one, other):
    for second in (TABLE, RUNS):
        found = verdicts([*head(), [one], HEADINGS, *TOO_FAST, [], [other], *second])
        assert [verdict for _, verdict in found] == ["fail", "pass"]
        assert found[0][0] != found[1][0]


def test_tests_are_kept_apart_however_they_are_laid_out():
    both = [("S-1 正向", "fail"), ("S-1 反向", "pass")]
    assert verdicts(head(), 正向=[HEADINGS, *TOO_FAST], 反向=TABLE) == both
    assert verdicts([*head(), HEADINGS, ["正向"], *TOO_FAST, ["反向"], *RUNS]) == both
    with_ids = [[["id", *HEADINGS], *(["S-1", *run] for run in runs)] for runs in (TOO_FAST, RUNS)]
    assert verdicts([*head("id"), ["正向"], *with_ids[0], ["反向"], *with_ids[1]]) == both
    for sheets in (
        [[*head(), ["调整前"], HEADINGS, *TOO_FAST, [], *TABLE]],
        [head(), [["数据"], HEADINGS, *TOO_FAST], [["数据"], *TABLE]],
    ):
        assert [verdict for _, verdict in verdicts(*sheets)] == ["fail", "pass"]
    in_turn = flat(
        [["正向"], HEADINGS, *TOO_FAST[i : i + 3], ["反向"], HEADINGS, *RUNS[i : i + 3]] for i in range(0, 15, 3)
    )
    assert verdicts(head() + in_turn) == both
    assert len(records([*head(), ["正向"], HEADINGS, *RUNS[:6], ["反向"], HEADINGS, *RUNS[6:]])) == 2


@pytest.mark.parametrize(
    "table",
    [
        [["方向", *HEADINGS], *(["正向", *run] for run in TOO_FAST), *(["反向", *run] for run in RUNS)],
        [[None, *HEADINGS], ["正向", *TOO_FAST[0]], *([UP, *r] for r in TOO_FAST[1:]), ["反向", *RUNS[0]]],
        [[*HEADINGS, "备注"], *([*run, "调整前"] for run in TOO_FAST), *([*run, "调整后"] for run in RUNS)],
        [
            [BARE[0], "正向", LEFT, "反向", LEFT],
            [UP, *BARE[1:3] * 2],
            *([*a[:3], *b[1:3]] for a, b in zip(TOO_FAST, RUNS, strict=True)),
        ],
    ],
)
def test_two_tests_in_one_table_are_refused(table):
    assert faults(head() + table)


SECOND = [["记录编号", "S-2"], *head("id", "appearance_ok")]
TWO_FORMS = {
    "one below the other": [[*head(), *TABLE, [], *SECOND, HEADINGS, *TOO_FAST]],
    "with titles": [[["检定记录"], *head(), *TABLE, ["结论：合格"], ["检定记录"], *SECOND, HEADINGS, *TOO_FAST]],
    "side by side": [
        [
            [*one, *[None] * (5 - len(one)), *other]
            for one, other in zip(head() + TABLE, [*SECOND, ["外观"], HEADINGS, *TOO_FAST], strict=True)
        ]
    ],
    "a cover each": [head(), TABLE, SECOND, [HEADINGS, *TOO_FAST]],
    "a sheet each": [head() + TABLE, [*SECOND, HEADINGS, *TOO_FAST]],
}


@pytest.mark.parametrize("name", TWO_FORMS)
def test_two_forms_are_two_records_and_share_nothing(name):
    second = {key: value for key, value in FIELDS.items() if key != "appearance_ok"}
    assert records(*TWO_FORMS[name]) == plain([RECORD, second | {"id": "S-2", "points": points_of(TOO_FAST)}])


def test_a_cover_and_a_last_sheet_of_standards_serve_every_meter():
    meters = [[["记录编号", name], *TABLE] for name in "AB"]
    assert records(head("id"), *meters, STANDARDS["bare"]) == plain(
        [RECORD | {"id": name, "standards": [EXPIRED]} for name in "AB"]
    )


def test_only_the_cover_need_name_the_rules():
    cover = [["规则集", "jjg640@2016"], ["方法", "示值误差检测法"], *head()]
    assert records(cover, TABLE, options={}) == [plain(RECORD)]


@pytest.mark.parametrize(
    "stray",
    [
        ["装置等级：0.9"],
        ["装置等级", 0.9],
        ["装置等级：", "0.9级"],
        ["装置不确定度实测为 0.9%"],
        ["U=0.9%（k=2）"],
        ["不确定度", "0.9%"],
        ["送检单位：示例公司 装置等级：0.9"],
        ["上次溯源", "2020-01-01"],
        ["标准器已于2020年1月1日到期"],
        ["密封性：不合格"],
        ["密封性", "×"],
        ["3、密封性：", "□合格 ☑不合格"],
        ["密封性不合格"],
        ["法兰处有渗漏"],
        ["Leak test", "failed"],
        ["渗漏", "有"],
        ["双向", "是"],
        [None, None, None, None, None, None, 0.9],
    ],
    ids=str,
)
@pytest.mark.parametrize("where", ["head", "foot", "after standards", "another sheet"])
def test_an_unread_figure_date_or_negative_finding_is_a_fault_that_its_mend_settles(stray, where):
    standard = [["名称", "型号", "编号", "有效期至"], ["水流量装置", "W-1", "007", "2027-01-01"]]
    sheets = {
        "head": [[*head(), stray, *TABLE]],
        "foot": [[*head(), *TABLE, stray]],
        "after standards": [[*head(), *standard, stray, *TABLE]],
        "another sheet": [head() + TABLE, [stray]],
    }[where]
    (fault,) = reading(*sheets).faults
    assert fault.place.line == sheets[-1].index(stray) + 1
    mapping = fault.mend("en").rpartition(" or ")[2].partition(" in a ")[0].encode()
    assert records(*sheets, mapping=mapping)[0]["points"] == plain(RECORD["points"])


@pytest.mark.parametrize(
    "text",
    [["密封性：合格"], ["安装位置", "二号泵房"], ["各连接处无渗漏"], ["泄漏试验", "合格"], ["表号 LG-100"]],
    ids=str,
)
def test_other_unread_text_is_a_note(text):
    (result,) = results([*head(), text, *TABLE])
    assert result.verdict == "pass"
    ((kind, note),) = sheet_notes(result)
    assert kind == "unread" and f'S1!A15 "{text[0][:3]}' in note


def test_a_sheet_that_follows_another_text_says_so():
    assert sheet_notes(results([["检定依据：JJG 640—2016"], *head(), *TABLE])[0]) == []
    assert [kind for kind, _ in sheet_notes(results([["检定依据：JJG 1037"], *head(), *TABLE])[0])] == ["basis"]


@pytest.mark.parametrize("answer", ["☑合格 ☑不合格", "☒合格"])
def test_boxes_that_do_not_say_are_refused(answer):
    (fault,) = faults([["外观", answer]])
    assert fault.startswith("t.xlsx:S1!B1")


def test_boxes_that_are_not_ticked_are_missing_and_a_negative_one_is_read():
    assert records([["外观：□合格 □不合格", "随机文件：□合格 ☑不合格"]]) == [{"documents_ok": "false"}]


@pytest.mark.parametrize(
    ("row", "told"),
    [
        ([12, 12.001, Styled(11.905, struck=True), 20.4], "S1!C17"),
        ([12, 12.001, "未测", 20.4], "S1!C17"),
        ([12, 12.001, 11.905, 20.4, "作废"], "S1!E17"),
    ],
)
def test_a_row_that_half_stands_is_refused(row, told):
    assert any(told in fault for fault in faults([*TABLE, row]))
    assert any(told in fault for fault in faults([[*HEADINGS, "备注"], *RUNS, row]))


def test_coarse_runs_that_happen_to_be_a_mean_are_runs():
    runs = [[point, point, point + step, 20] for point in (120, 60) for step in (1, -1, 0)]
    assert records([HEADINGS, *runs])[0]["points"] == plain(points_of(runs))


@pytest.mark.parametrize("name", ["Total", "合计", "Mean", "平均"])
@pytest.mark.parametrize("heading", ["送检单位", "id"])
def test_a_name_that_spells_a_total_is_a_name(name, heading):
    rows = [[heading, *["id"] * (heading != "id"), *HEADINGS]]
    rows += [[each, *[each] * (heading != "id"), *run] for each in ("A", name, "B") for run in RUNS[:3]]
    found = records([*rows, ["Total", *[None] * (heading != "id"), None, 1079.898]])
    assert [(each["id"], len(each["points"][0]["runs"])) for each in found] == [("A", 3), (name, 3), ("B", 3)]


@pytest.mark.parametrize(
    "rows",
    [
        [["单位：Nm³/h"], BARE, *RUNS],
        [["单位：t/h"], BARE, *RUNS],
        [["单位：gpm"], BARE, *RUNS],
        [BARE, *RUNS, ["注：流量单位为L/min"]],
    ],
)
def test_a_unit_that_reaches_no_column_is_refused(rows):
    (fault,) = faults(head() + rows)
    assert "the unit" in fault


def test_meters_that_are_only_named_share_the_labels_above_the_first():
    sheet = [*head("id", "appearance_ok"), ["出厂编号", "A", "外观", "合格"], *TABLE, ["出厂编号", "B"], *TABLE]
    shared = {key: value for key, value in RECORD.items() if key not in ("id", "appearance_ok")}
    assert records(sheet) == plain(
        [shared | {"about": {"serial": "A"}, "appearance_ok": "true"}, shared | {"about": {"serial": "B"}}]
    )


def test_a_column_of_means_beside_lists_of_readings_is_no_reading():
    sheet = [
        ["单位：mm"],
        ["项目", 1, 2, 3, "平均值"],
        ["节流孔直径", 50.01, 50.02, 50.06, 50.03],
        ["孔板厚度", 3.01, 3.03, None, 3.02],
        ["A面粗糙度", 0.8],
    ]
    lists = {"bore_diameters": ["50.01", "50.02", "50.06"], "plate_thicknesses": ["3.01", "3.03"]}
    assert records(sheet, options={"rules": "jjg640@2016", "method": "geometry"}) == [
        plain(lists | {"face_roughness": "0.8"})
    ]
