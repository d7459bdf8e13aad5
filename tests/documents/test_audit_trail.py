"""An assessor with a calculator can follow the audit trail."""

import statistics

import pytest

import metrule
from paper import Html, html, judged, pages, squeezed
from support import BALANCE, load, weighing

POINTS = [{"load": 100, "runs": [{"reading": "100.1"}, {"reading": "100.3"}]}]


def rows(tmp_path, value, lang="en", **changes):
    """The whole page, and the working of the value `x`."""
    rules = load(tmp_path, BALANCE.replace("checks:", f"  x: {value}\nchecks:"))
    source = metrule.render(metrule.check(weighing(**{"points": POINTS} | changes), rules=rules), lang=lang)
    found = [part.partition("</tr>")[0] for part in source.split('<tr id="') if part.split('"')[0].endswith("x")]
    return squeezed(Html(source).text), [squeezed(Html(f'<tr id="{row}').rows[0][-2]) for row in found]


def test_an_aggregate_within_a_formula_has_a_line_of_its_own(tmp_path):
    _, (row,) = rows(tmp_path, "{formula: (max(I) - min(I)) / (max(I) + min(I))}")
    lines = "max(I)=max(100.1g,100.3g)=100.3g", "min(I)=min(100.1g,100.3g)=100.1g"
    assert row == "".join(lines) + f"100.3g−100.1g100.3g+100.1g={0.2 / 200.4:.10g}"


def test_stdev_shows_its_mean(tmp_path):
    _, (row,) = rows(tmp_path, "{unit: g, formula: 2 * stdev(I)}")
    assert f"={statistics.stdev([100.1, 100.3]):.10g}gaboutthemean100.2g" in row


def test_an_aggregate_of_products_is_shown_in_a_unit_that_has_a_name(tmp_path):
    _, (row,) = rows(tmp_path, "{unit: g, formula: sum(E_ij * I) / 2}")
    # 0.1 % of 100.1 g and 0.3 % of 100.3 g.
    assert "=sum(0.0001001kg,0.0003009kg)=0.000401kg" in row and row.endswith("=0.2005g")


def test_what_holds_for_every_row_is_said_once(tmp_path):
    value = "{per: runs, unit: g, ordered: true, cases: {not sealed: L, I > 100.2 g: I + L, otherwise: I + L}}"
    page, (first, second) = rows(tmp_path, value)
    assert page.count("sinceSealintact:yes") == 1
    assert first == "sinceI≤100.2g:100.1g≤100.2g100.1g+100g=200.1g"
    assert second == "sinceI>100.2g:100.3g>100.2g100.3g+100g=200.3g"


@pytest.mark.parametrize(
    ("test", "grounds"),
    [
        ("5 degC <= room <= 10 degC", "room>10°C:20°C>10°C"),
        ("any(I > 100.2 g)", "I>100.2g:100.3g>100.2g"),
        ("all(I > 100.2 g)", "I≤100.2g:100.1g≤100.2g"),
        ("not (given(room) and sealed)", "“Roomtemperature”isgivenSealintact:yes"),
    ],
)
def test_a_test_is_explained_by_the_facts_that_decide_it(tmp_path, test, grounds):
    page, _ = rows(tmp_path, f"{{ordered: true, cases: {{'{test}': 1, otherwise: 2}}}}")
    assert f"since{grounds}" in page.replace(";", "")


def test_a_figure_is_not_equated_with_itself_and_its_unit_is_translated(tmp_path):
    page, (row,) = rows(tmp_path, "{unit: month, formula: 24 month}", "zh")
    assert row == "24个月" and "month" not in page


def test_a_fraction_too_wide_for_the_page_is_written_along_the_line(tmp_path):
    terms = " + ".join(["E"] * 12)
    _, (row,) = rows(tmp_path, f"{{formula: sqrt({terms}) / (1 + 1)}}")
    assert row.startswith("(√(" + "+".join(["0.2%"] * 12) + "))÷(1+1)=")


def test_a_row_taller_than_a_page_is_not_cut_off(tmp_path):
    # Five storeys make each member tall.
    rules = load(tmp_path, BALANCE.replace("checks:", "  x: {formula: sum(I / (I / (I / (I / (I / L)))))}\nchecks:"))
    runs = [{"reading": f"100.{n:02}1"} for n in range(100)]
    found = pages(metrule.render_pdf(metrule.check(weighing(points=[{"load": 100, "runs": runs}]), rules=rules)))
    first, last = ([f"{x}g{x}g{x}g" in squeezed(page) for page in found].index(True) for x in (100.001, 100.991))
    assert first < last


def test_chinese_pages_give_flags_choices_and_ranges_in_words():
    page = html(judged("jjg640-geometry-worn"), "audit", lang="zh")
    assert not [word for word in ("true", "false", "month") if word in page.text]
    assert "因为 节流件：标准孔板" in page.text and "(50～1000) mm" in page.text


def test_a_root_is_put_back_into_its_equation_and_not_equated_with_a_side():
    result = judged("jjg667-on-line")
    root = f"{float(result.figure('rho_15').value):.10g}kg/m³"
    assert f"{root}istheroot;putin,itgives844.2kg/m³={root}×" in squeezed(html(result, "audit").text)


def test_a_long_derivative_is_named_and_not_spelled_out():
    assert html(judged("wedge-flow-liquid"), "audit").text.count("(x/y)·∂y/∂x") == 2


def test_what_every_member_lacks_is_said_once(tmp_path):
    page, found = rows(tmp_path, "{per: runs, unit: degC, formula: room}", room=None)
    assert len(found) == 1 and "Point1,Run1–Point1,Run2" in page
