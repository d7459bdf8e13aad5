"""The record sheets that the texts print, filled in with the example records. The layouts are paraphrased to labels."""

import pytest
import yaml
from lab_sheets import LEFT, UP, plain, reading, results, sheet_notes

import metrule
from support import EXAMPLES


def example(name):
    return yaml.load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def wide(text, columns):
    return [text, *[LEFT] * (columns - 1)]


def assert_reads(record, sheets, lacking):
    """The figures are the example's, and so is every value that follows from them."""
    options = {key: record[key] for key in ("rules", "method")}
    found = reading(*sheets, options=options)
    assert not found.faults, [fault.describe() for fault in found.faults]
    assert [cell.text for sheet in found.sheets for cell in sheet.cells if cell.use == "unread"] == []
    (result,) = results(*sheets, [[key, record[key]] for key in lacking if key in record], options=options)
    assert not {"arithmetic", "conclusion"} & dict(sheet_notes(result)).keys(), sheet_notes(result)
    return result


PROVER = {"进口温度 ts1 (°C)": "inlet_temperature", "出口温度 ts2 (°C)": "outlet_temperature"}
PROVER |= {"进口压力 ps1 (MPa)": "inlet_pressure", "出口压力 ps2 (MPa)": "outlet_pressure"}
SCALES = {"温度\nts (℃)": "facility_temperature", "称重示值\nmij (kg)": "mass", "大气\n密度\nρa (kg/m³)": ""}
LIQUID = {
    "压缩系数\nκ (1/MPa)": "",
    "工况密度\nρ (kg/m³)": "liquid_density",
    "膨胀系数\nβ (1/℃)": "",
    "累积流量\nQs (L)": "",
}
METER = {"脉冲数\nN": "pulses", "温度\ntm (℃)": "meter_temperature", "压力\npm (MPa)": "meter_pressure"}
OF_PROVER = {"标准容积 (L)": "prover_volume", "流量范围 (L/min)": "", "内径 (mm)": "prover_diameter"}
OF_PROVER |= {"壁厚 (mm)": "prover_wall", "弹性模量 (MPa)": "prover_modulus", "膨胀系数 (1/°C)": "cubic_expansion"}


@pytest.mark.parametrize("facility", ["ball-prover", "gravimetric"])
@pytest.mark.parametrize("method", ["indication-error", "k-factor"])
def test_jjg667_annex_e(facility, method):
    record = example(f"jjg667-{facility}") | {"method": method}
    record.setdefault("original_k_factor", "50")
    expected = metrule.check(record)
    is_prover, is_factor = facility == "ball-prover", method == "k-factor"
    before = {"检定时间\nt (s)": "duration"} | (PROVER if is_prover else SCALES) | LIQUID
    after = ["仪表系数\nKij", "平均系数\nKi"] if is_factor else ["累积流量\nQ (L)"]
    after += ["误差\nEij", "平均误差\nEi", "重复性\n(Er)i"]
    own = OF_PROVER if is_prover else {}

    def ours(path):
        return round(expected.value(path), 2)

    def row(number, point, index, run):
        errors = [ours(f"points.{number}.runs.{index}.error")]
        errors += [UP, UP] if index else [ours(f"points.{number}.{name}") for name in ("error", "repeatability")]
        cells = [run.get(name, "/") for name in (before | METER).values()]
        return [UP if index else point["set_flow"], *cells, *[None] * (len(after) - 3), *errors]

    sheet = [
        [f"液体容积式流量计检定记录 ({'体积管法' if is_prover else '静态质量法'}, 仪表系数)"],
        ["流水号:", "0007"],
        ["送检单位:", "示例公司", "器具名称:", "腰轮流量计", "型号:", "LL-80", "编号:", "0042", "公称口径:", None],
        ["制造单位:", None, "检定依据:", "JJG 667", "环境温度:", record["ambient_temperature"] + " ℃"],
        ["相对湿度:", record["relative_humidity"] + "%", "大气压力:", record["atmospheric_pressure"] + " kPa"],
        [
            "检定流量范围:",
            f"({record['flow_min']}～{record['flow_max']}) L/min",
            "原仪表系数 K0:",
            record["original_k_factor"],
        ],
        wide("标准装置信息", 13),
        ["装置名称", "型号", "编号", "U/AC/MPE", "溯源单位", *own, "证书编号", "有效期"],
        [
            *(
                "球式体积管" if is_prover else "静态质量法",
                "W-1",
                "007",
                f"U={record['facility_uncertainty']}% (k=2)",
                "示例院",
            ),
            *(record.get(name, "100~2000") for name in own.values()),
            *("Z-1", "2030-05-01"),
        ],
        wide("检定介质信息", 13),
        ["介质名称", "试验温度 (°C)", "视密度 (kg/m³)", "标准密度 ρ20 (kg/m³)", "15°C密度 ρ15 (kg/m³)"],
        [
            dict(expected.method.inputs["liquid"].choices)[record["liquid"]].zh,
            *(record.get(name, "/") for name in ("sample_temperature", "observed_density", "density_20", "density_15")),
        ],
        ["检定项目: 1、铭牌和标识: ☑合格 □不合格 2、外观: ☑合格 □不合格 3、密封性: ☑合格 □不合格 4、误差及重复性:"],
        [*wide("标准装置数据", len(before) + 1), *wide("流量计数据", 3), *wide("计算结果", len(after))],
        ["流量\n(L/min)", *before, *METER, *after],
        *(row(n, point, i, run) for n, point in enumerate(record["points"]) for i, run in enumerate(point["runs"])),
        [
            "检定结果:",
            "示值误差 E=",
            ours("error"),
            f"重复性 Er={ours('repeatability')}%",
            f"检定结论: {record['accuracy_class']} 级",
        ],
        ["检定员:", "甲", "核验员:", "乙", "检定日期:", record["date"], "第 1 页 共 1 页"],
    ]
    result = assert_reads(record, [sheet], ["stage", "site", "trade_use", "documents_ok", "conditions_attested"])
    assert result.verdict == expected.verdict
    assert (result.value("error"), result.value("repeatability")) == (
        expected.value("error"),
        expected.value("repeatability"),
    )
    for name in ("facility", "liquid", "accuracy_class", "facility_uncertainty"):
        assert (
            result.figure(next(i.symbol for i in result.method.inputs.values() if i.field == name)).reported
            == record[name]
        )
    assert (result.record.about["serial"], result.record.data["standards"][0]["serial"]) == ("0042", "007")


def jjf117_head(record, title):
    return [
        [title],
        [None, None, None, "共 2 页 第 1 页"],
        ["A.1 基本情况"],
        ["送校单位", "示例公司", LEFT, "器具名称", "孔口流量计"],
        ["单位地址", None, None, "规格型号", "KL-100"],
        ["制造单位", None, None, "准确度等级", "2.0级"],
        ["校准依据", "JJF(冀) 117-2013", LEFT, "出厂编号", "0042"],
        ["校准地点", "一号实验室", LEFT, "流量范围", "(80~120) L/min"],
        [
            *("环境温度", record["ambient_temperature"], "℃", "环境湿度", record["relative_humidity"], "%RH"),
            *("大气压力", round(float(record["atmospheric_pressure"]) * 1000), "Pa"),
        ],
        ["主要标准器"],
        ["名称", "出厂编号", "测量范围", "准确度等级/测量不确定度/最大允许误差", "证书编号", "有效期至"],
        ["气体流量标准装置", "007", "(0.65~65) m³/h", "0.5级", "Z-1", "2030-01-01"],
        ["电子秒表", "008", "/", "±0.01 s", "Z-2", "2030-01-01"],
        ["A.2 校准结果"],
        ["A.2.1 一般检查 外观: 合格 ; 密封性: 合格"],
    ]


def jjf117_foot(record):
    year, month, day = record["date"].split("-")
    return [["校准员: 甲"], ["核验员: ______"], [f"校准时间: __{year}_年_{month}__月__{day}__日"]]


LACKING_117 = ["facility_uncertainty", "timer_mpe", "markings_ok", "conditions_attested"]


def test_jjf117_annex_a():
    record = example("jjf117-plain")
    expected, points = metrule.check(record), record["points"]

    def ours(symbol, digits):
        return [round(float(expected.figure(symbol, scope).value), digits) for scope in expected.root.members("points")]

    sheet = [
        *jjf117_head(record, "普通孔口流量计校准记录"),
        ["A.2.2 差压仪表校准数据"],
        ["校准点", *wide("差压仪表示值 (Pa)", 10), *wide("校准结果", 2)],
        [UP, UP, *[LEFT] * 9, "差压均值 Pa", "ur(Δpi)%"],
        *(
            [number, *point["differential_pressures"], *[None] * 4, mean, spread]
            for number, (point, mean, spread) in enumerate(
                zip(points, ours("Delta_p_i", 1), ours("u_pi", 3), strict=True), 1
            )
        ),
        [6],
        [7],
        ["A.2.3 流量计校准数据", None, None, "流量差压相关因子均值 A =", round(float(expected.figure("A").value), 4)],
        ["孔口流量计差压示值 (Pa)", *ours("Delta_p_i", 1)],
        ["标准器累计体积 (L)", *(point["reference_volume"] for point in points)],
        ["电子秒表累计时间 (s)", *(point["duration"] for point in points)],
        ["流量标准器瞬时流量 (L/min)", *ours("q_s", 2)],
        ["流量差压相关因子 Ai (m²kg⁻¹/²)", *ours("A_i", 4)],
        ["合成相对不确定度 ur(Ai)%", *ours("u_Ai", 2)],
        ["合成相对不确定度 ur(A)%", round(float(expected.figure("u_A").value), 2), *[LEFT] * 4],
        ["相对扩展不确定度 Ur(A)%", expected.figure("U_A").reported, *[LEFT] * 4],
        *jjf117_foot(record),
    ]
    result = assert_reads(record, [sheet], LACKING_117)
    assert [float(result.figure(name).value) for name in ("A", "U_A")] == [
        float(expected.figure(name).value) for name in ("A", "U_A")
    ]
    assert result.record.date.isoformat() == record["date"]


def test_jjf117_annex_b():
    record = example("jjf117-annex-e")
    expected, names = metrule.check(record), ["qmin", "qfixed", "qmax"]
    runs = [
        (names[n] if not i else UP, point, run)
        for n, point in enumerate(record["points"])
        for i, run in enumerate(point["runs"])
    ]
    bands = ["校准点", *wide("标准装置", 3), *wide("孔口流量计", 4)]
    first = [
        *jjf117_head(record, "智能孔口流量计校准记录"),
        ["A.2.2 差压校验"],
        [None, None, "原零点修正因子: 1.5 ;", None, "校验后零点修正因子: _____ ;"],
        [
            "校准点",
            "标准器压力示值 psi/(Pa)",
            "孔口差压示值 pmi/(Pa)",
            "原系数 N0",
            "psi/pmi",
            "修正后系数 Ni",
            "N̄",
            "ur(N̄)",
        ],
        *(
            [
                n,
                each["reference_pressure"],
                each["meter_pressure"],
                "1.205" if n == 1 else UP,
                round(ratio, 4),
                round(1.205 * ratio, 4),
            ]
            for n, each in enumerate(record["pressure_points"], 1)
            if (ratio := int(each["reference_pressure"]) / int(each["meter_pressure"]))
        ),
        ["A.2.3 流量系数预校准"],
        bands,
        [UP, "V/(L)", "t/(s)", "qs", "qv", "ki", "qs/qv", "k̄i"],
        [1, 160, 120, 80, 81, 1.0, 0.9877, 0.9877],
        [2],
    ]
    second = [
        ["智能孔口流量计校准记录"],
        ["A.2.4 流量计标准瞬时流量读取"],
        [
            "校准点",
            *wide("智能流量计二次仪表标准瞬时体积流量示值 qV,ij (L/min)", 8),
            "流量均值 qV,i (L/min)",
            "ur(qV,i) %",
        ],
        *([name, *run["meter_flows"], round(sum(map(float, run["meter_flows"])) / 8, 4)] for name, _, run in runs),
        ["A.2.5 流量系数校准"],
        [*bands, LEFT],
        [UP, "V/(L)", "t/(s)", "qs", "qV", "ki", "qs/qV", "kij", "k′i"],
        *(
            [name, run["reference_volume"], run["duration"], None, None, point["original_flow_factor"]]
            for name, point, run in runs
        ),
        ["A.3 流量计流量示值校准数据"],
        [
            "标准器流量示值 (L/min)",
            *(round(float(expected.figure("q_si", each).value), 1) for each in expected.root.members("points")),
        ],
        ["扩展不确定度 Ur(%), k=2", 0.57, 0.55, 0.57],
        *jjf117_foot(record),
    ]
    result = assert_reads(record, [first, second], LACKING_117)
    without_flows = [{key: value for key, value in point.items() if key != "set_flow"} for point in record["points"]]
    assert plain(result.record.data["points"]) == plain(without_flows)
    assert result.record.data["pressure_points"] == record["pressure_points"]
    assert plain(result.record.data["pre_points"]) == plain(
        [{"reference_volume": "160", "duration": "120", "meter_flow": "81", "original_flow_factor": "1"}]
    )
    assert result.figure("U_max").reported == "0.57"


@pytest.mark.parametrize(("pulses", "run"), [(75084, {"pulses": "75084"}), ("/", {"meter_volume": "1501.7"})])
def test_the_meters_volume_is_a_reading_only_where_no_pulses_are_given(pulses, run):
    sheet = [["流量 (L/min)", "检定时间 t (s)", "脉冲数 N", "累积流量 Q (L)"], [1000, 90, pulses, 1501.7]]
    (draft,) = reading(sheet, options={"rules": "jjg667@202x-draft", "method": "indication-error"}).records
    assert draft.fields["points"][0]["runs"] == [{"duration": "90"} | run]
