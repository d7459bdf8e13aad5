"""What the annexes ask for is printed, and as labs write it."""

import re

import pytest

import metrule
from paper import LAYOUTS, example, html, judged, pages
from support import load, weighing


def beside(page, label):
    return next(row[index + 1] for row in page.rows for index, cell in enumerate(row) if cell.startswith(label))


@pytest.mark.parametrize(("name", "grade"), [("jjg640-error-full", "1.5 级"), ("jjg667-ball-prover", "0.5 级")])
def test_the_class_reads_as_labs_write_it(name, grade):
    assert f"准确度等级: {grade}\n" in html(judged(name), lang="zh").text
    assert beside(html(judged(name), "record", lang="zh"), "准确度等级") == grade


def test_a_notice_tells_the_class_that_was_missed():
    assert beside(html(judged("jjg640-error-fail"), lang="zh"), "判定所依据的准确度等级") == "2.0 级"


def test_a_coefficient_outside_the_limits_of_use_comes_with_its_note():
    result = metrule.check(example("jjg640-geometry-orifice-corner", reynolds=4000, reynolds_min=4000))
    page = html(result, lang="zh")
    assert "检定结果通知书" in page.text and beside(page, "流出系数 C") == result.figure("C").reported
    assert result.method.notes["coefficient-outside-limits"].title("zh") in page.text


def test_a_range_of_reynolds_numbers_prints_the_coefficient_at_both_ends():
    result = metrule.check(example("jjg640-geometry-orifice-corner", reynolds=None))
    page = html(result, lang="zh")
    assert beside(page, "雷诺数范围") == "150000～900000"
    for label, symbol in (("最小雷诺数下", "C_low"), ("最大雷诺数下", "C_high")):
        assert beside(page, label) == result.figure(symbol).reported


def test_corner_tappings_give_their_spacings_and_what_was_not_measured_is_no_blank():
    assert beside(html(judged("jjg640-geometry-orifice-corner"), lang="zh"), "上游取压口间距") == "1.5 mm"
    assert beside(html(judged("jjg640-geometry-isa-1932-nozzle"), lang="zh"), "下游测量管长度") == "—"


def test_an_error_keeps_its_sign_beside_its_limit():
    assert ["±0.5 %", "-0.15 %", "符合"] in [row[-3:] for row in html(judged("jjg667-ball-prover"), lang="zh").rows]


def test_a_failed_error_is_quoted_with_its_sign():
    result = metrule.check(example("jjg667-ball-prover", original_k_factor="50.5"))
    error = result.figure("E").reported
    assert error.startswith("-") and f"实测 {error} %，要求 ±0.5 %" in html(result, lang="zh").text


def test_a_sheet_repeats_no_reading_and_loses_no_digit():
    record = example("jjg640-coefficient-orifice")
    assert html(metrule.check(record), "record").text.count("60.161") == 1
    record["points"][0]["runs"][0]["water_density"] = "997.9004"
    assert "997.9004" in html(metrule.check(record), "record").text


def test_converted_and_very_small_figures_are_readable():
    # 100 m³/h.
    assert beside(html(judged("jjf117-plain-full"), "record", lang="zh"), "主标准器流量上限") == "1666.667 L/min"
    assert beside(html(judged("jjg667-ball-prover"), "record", lang="zh"), "膨胀系数") == "3.3×10⁻⁵ 1/°C"


def test_every_page_of_a_long_table_names_its_point(tmp_path):
    points = [{"load": 123, "runs": [{"reading": "123.1"}] * 60}]
    found = pages(
        metrule.render_pdf(metrule.check(weighing(points=points), rules=load(tmp_path, LAYOUTS)), "certificate")
    )
    with_readings = [page for page in found if " 123.1 " in page]
    assert len(with_readings) > 1 and all(" 123 " in page for page in with_readings)


def test_the_contents_of_a_rule_book_list_the_chapter_of_each_clause():
    listed = re.findall(r'<li class="[a-z]*"><a href="#clause-([0-9.]+)"', metrule.rule_book("jjg640@2016"))
    assert listed[listed.index("4.3") - 1] == "4"
    assert {clause.partition(".")[0] for clause in listed} <= set(listed)
