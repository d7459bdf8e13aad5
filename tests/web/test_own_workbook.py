"""From a lab's own workbook to a certificate, without a terminal. The workbook is synthetic."""

import io
import json

import openpyxl
import pytest
import yaml
from pypdf import PdfReader

from support import ROOT

try:
    from playwright.sync_api import expect
except ImportError:  # The browser fixture says so.
    expect = None

MAPPING = {
    "format": 1,
    "rules": "jjg640@2016",
    "method": "indication-error",
    "columns": {
        "表口径": "pipe_diameter (cm)",
        "设点": "points.set_flow",
        "台读": "runs.reference_flow",
        "表读": "runs.meter_flow",
    },
    "ignore": ["台位"],
}


def workbook(id="L-1", error=0.004, more_rows=0):
    """Flows up to 120 m³/h, noted in L/min. Each reading is off by `error`, and the lab's first error is wrong."""
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "记录"
    rows = [
        ["差压式流量计检定原始记录"],
        *[[]] * more_rows,
        ["记录编号", id, "检定日期", "2026-10-28"],
        ["委托单位", "<b>Synthetic</b> Waterworks", "检定类别", "后续检定"],
        ["准确度等级", "1.0", "表口径", 10.02],
        ["最小流量 (m³/h)", 12, "最大流量 (m³/h)", 120],
        ["随机文件合格", "是", "外观合格", "是"],
        ["标识、铭牌和流量计参数合格", "是", "试验条件已确认", "是"],
        ["台位", 7],
        [],
        ["设点 (L/min)", "台读 (L/min)", "表读 (L/min)", "相对误差 (%)"],
    ]
    for flow in (2000, 1500, 1000, 500, 200):
        for run in range(3):
            theirs = 0.9 if (flow, run) == (2000, 0) else error * 100
            rows.append([None if run else flow, flow, round(flow * (1 + error), 2), theirs])
    for row in [*rows, [], ["茶水间已上锁"]]:
        sheet.append(row)
    sheet.merge_cells("A1:D1")
    for top in range(11 + more_rows, 26 + more_rows, 3):
        sheet.merge_cells(f"A{top}:A{top + 2}")
    book.save(content := io.BytesIO())
    return content.getvalue()


def upload(page, chooser, **files):
    named = [{"name": name.replace("_", "."), "mimeType": "", "buffer": content} for name, content in files.items()]
    page.locator(chooser).set_input_files(named)


def cell(page, address):
    return page.locator(f"#s1-{address}")


def is_taken(page, address, use):
    expect(cell(page, address)).to_have_attribute("data-use", use)
    expect(page.locator("#result[aria-busy=true]")).to_have_count(0)


def shows(page, verdict):
    expect(page.locator("[data-verdict]")).to_have_attribute("data-verdict", verdict)


def downloaded(page, selector):
    with page.expect_download() as download:
        page.locator(selector).click()
    return download.value.path().read_bytes()


def open_sheet(page, lang):
    page.goto(f"/sheet?lang={lang}")
    upload(page, "#file", a_xlsx=workbook())
    page.locator("#rules").select_option("jjg640@2016")
    expect(page.locator("#method.needed")).to_be_enabled()
    page.locator("#method").select_option("indication-error")
    shows(page, "faulty")


def test_a_workbook_is_corrected_by_pointing_and_gets_its_certificate(page):
    open_sheet(page, "en")
    expect(cell(page, "B3").locator("span")).to_have_text("<b>Synthetic</b> Waterworks")

    page.locator("#result .finding", has_text="表口径").click()
    expect(page.locator("#address")).to_have_value("C4")
    page.get_by_label("Field", exact=True).select_option("pipe_diameter")
    page.get_by_label("Unit", exact=True).fill("kg")
    page.locator("#apply").click()
    expect(page.get_by_role("alert")).to_contain_text('"kg" is not a unit for Pipe diameter')
    page.get_by_label("Unit", exact=True).fill("cm")
    page.keyboard.press("Enter")
    is_taken(page, "D4", "field")

    cell(page, "A10").hover()
    page.mouse.down()
    cell(page, "D13").hover()
    page.mouse.up()
    expect(page.locator("#address")).to_have_value("A10:D13")
    expect(page.locator("#headed")).to_be_checked()
    for index, field in enumerate(("points.set_flow", "runs.reference_flow", "runs.meter_flow")):
        page.locator(".strip select").nth(index).select_option(field)
    page.locator("#apply").click()
    is_taken(page, "C25", "field")
    shows(page, "faulty")

    cell(page, "A7").click()
    page.keyboard.press("ArrowDown")
    page.locator("#ignore").click()
    is_taken(page, "B8", "ignored")
    shows(page, "pass")
    page.locator("#undo").click()
    is_taken(page, "B8", "fault")
    shows(page, "faulty")
    cell(page, "B8").click()
    page.locator("#ignore").click()
    shows(page, "pass")

    notes = page.locator(".sheet-notes")
    expect(notes).to_contain_text("茶水间已上锁")
    expect(notes).to_contain_text("记录!D11 has 0.9 for 0.4")
    expect(notes).to_be_in_viewport()
    notes.get_by_role("button", name="D11").click()
    expect(page.locator("#address")).to_have_value("D11")

    certificate = downloaded(page, '[data-download="certificate"]')
    text = " ".join(each.extract_text() for each in PdfReader(io.BytesIO(certificate)).pages)
    assert all(part in text for part in ("Verification Certificate", "<b>Synthetic</b> Waterworks", "0.40"))
    assert yaml.safe_load(downloaded(page, "#save-mapping")) == MAPPING

    page.get_by_role("link", name="中文").click()
    expect(page.locator(".sheet-notes")).to_contain_text("记录!D11 为 0.9，应为 0.4")
    page.locator("#lines summary").click()
    page.locator("#lines li", has_text="台位").get_by_role("button").click()
    is_taken(page, "B8", "fault")


def test_a_saved_mapping_reads_many_files_and_opens_one_in_the_form(page):
    page.goto("/many?lang=en")
    partial = yaml.safe_dump(MAPPING | {"ignore": []}, allow_unicode=True).encode("gb18030")
    upload(page, "#mapping-file", ours_yaml=partial)
    expect(page.locator(".mapping")).to_contain_text("ours.yaml")
    upload(page, "#file", a_xlsx=workbook("L-1", more_rows=2), b_xlsx=workbook("L-2", error=0.02))
    expect(page.locator("#table .badge")).to_have_text(["! Not judged"] * 2)

    page.locator("#table tbody tr").last.click()
    with page.context.expect_page() as opened:
        page.locator(".notice").get_by_role("button", name="Show the sheet").click()
    cell(opened.value, "A8").click()
    opened.value.locator("#ignore").click()
    expect(page.locator("#table .badge")).to_have_text(["✓ Pass", "✗ Fail"])
    expect(page.locator("#table tbody tr").first).to_contain_text("记录!D13 has 0.9 for 0.4")

    page.locator("#table tbody tr").first.click()
    expect(page.locator("#row .sheet-notes")).to_contain_text("茶水间已上锁")
    result = json.loads(downloaded(page, '[data-download="result"]'))
    assert {note["id"] for note in result["notes"] if note["kind"] == "sheet"} == {"unread", "arithmetic"}

    page.goto("/?lang=en")
    upload(page, "#file", a_xlsx=workbook())
    shows(page, "pass")
    expect(page.locator(".sheet-notes")).to_contain_text("记录!D11 has 0.9 for 0.4")
    page.locator("#work .mapping").get_by_label("Use no mapping").click()
    upload(page, "#file", a_xlsx=workbook())
    page.get_by_role("button", name="Show the sheet").click()
    is_taken(page, "C4", "fault")
    expect(page.locator("#method")).to_have_value("indication-error")


def test_an_own_word_and_a_spare_sheet_are_settled_and_the_record_is_finished_in_the_form(page):
    book = openpyxl.load_workbook(io.BytesIO(workbook()))
    book.active["D3"], book.active["D6"] = "二道", None
    book.create_sheet("草稿").append([1, 2, 3])
    book.save(content := io.BytesIO())
    page.goto("/sheet?lang=zh")
    upload(page, "#file", a_xlsx=content.getvalue())
    upload(page, "#mapping-file", m_json=json.dumps(MAPPING).encode())
    is_taken(page, "D4", "field")
    page.locator('[data-sheet="草稿"] [data-whole]').click()
    page.locator("#ignore").click()
    expect(page.locator("#s2-C1")).to_have_attribute("data-use", "ignored")
    cell(page, "A1").click()
    page.locator("#address").fill("d3")
    page.keyboard.press("Enter")
    page.get_by_label("检定类别").select_option("subsequent")
    page.locator("#apply").click()
    shows(page, "incomplete")
    with page.context.expect_page() as opened:
        page.locator('[data-field="appearance_ok"]').click()
    form = opened.value
    form.locator('[data-path="appearance_ok"]').get_by_text("是", exact=True).click()
    shows(form, "pass")
    expect(form.locator(".sheet-notes")).to_contain_text("茶水间已上锁")


def test_the_api_takes_the_text_of_a_mapping(client):
    query = {"name": "a.xlsx", "mapping": json.dumps(MAPPING)}
    (result,) = client.post("/api/check-file", params=query, content=workbook()).json()
    assert (result["verdict"], result["values"]["error"]["reported"]) == ("pass", "0.40")
    page = client.post("/api/documents/certificate", params=query | {"format": "html"}, content=workbook())
    assert "Verification Certificate" in page.text
    cells = client.post("/api/read", params=query, content=workbook()).json()["sheets"][0]["cells"]
    assert next(each["names"] for each in cells if each["address"] == "D4") == ["pipe_diameter"]
    long = json.dumps(MAPPING | {"ignore": ["台位", *(f"标签{n}" for n in range(2000))]}, ensure_ascii=False)
    assert client.post("/api/read", params=query | {"mapping": long}, content=workbook()).json()["faults"] == []


@pytest.mark.parametrize("path", ["/api/check-file", "/api/read", "/page/sheet", "/page/many", "/page/open"])
def test_a_mapping_cannot_name_a_path_nor_be_one(client, path, tmp_path):
    (tmp_path / "m.yaml").write_text(json.dumps(MAPPING), encoding="utf-8")
    answer = client.post(path, params={"name": "a.xlsx", "mapping": str(tmp_path / "m.yaml")}, content=workbook())
    assert (answer.status_code, answer.json()["faults"][0]["code"]) == (422, "record.needs-fields")
    named = json.dumps(MAPPING | {"rules": str(ROOT / "rules" / "jjg640" / "2016")})
    text = client.post(path, params={"name": "a.xlsx", "mapping": named}, content=workbook()).text
    assert "no rule set" in text


@pytest.mark.parametrize(
    "pointing",
    ["", "{}", '{"kind": "paint"}', '{"kind": "value", "sheet": "x", "top": -1, "left": 0, "bottom": 9, "right": 9}'],
)
def test_a_malformed_correction_gets_faults(client, pointing):
    query = {"name": "a.xlsx", "mapping": json.dumps(MAPPING), "pointing": pointing}
    assert client.post("/page/mapping/point", params=query, content=workbook()).status_code == 422
