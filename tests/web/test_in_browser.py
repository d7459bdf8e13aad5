"""The pages, used as an officer would use them."""

import csv
import json

import openpyxl
import pytest
from pypdf import PdfReader

import metrule
from support import EXAMPLES, weighing

try:
    from playwright.sync_api import expect
except ImportError:  # The browser fixture says so.
    expect = None


def field(page, path):
    return page.locator(f'[data-path="{path}"]')


def shows(page, verdict):
    expect(page.locator("#result[aria-busy=true]")).to_have_count(0)
    expect(page.locator("[data-verdict]")).to_have_attribute("data-verdict", verdict)


def start(page, rules, method, lang="en"):
    page.goto(f"/?lang={lang}")
    page.locator(f'[data-rules="{rules}"][data-method="{method}"]').click()
    shows(page, "incomplete")


def load_example(page, name):
    chooser = page.locator("form.examples:visible")
    chooser.locator("select").select_option(name)
    chooser.locator("button").click()
    expect(field(page, "id")).to_have_value(name)


def upload(page, name, content):
    page.locator("#file").set_input_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})


def paste(page, path, lines):
    """As Excel puts a block on the clipboard."""
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    text = "".join("\t".join(map(str, line)) + "\r\n" for line in lines)
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    field(page, path).focus()
    page.keyboard.press("ControlOrMeta+V")


def downloaded(page, label):
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    return download.value


def test_from_an_empty_form_to_a_pdf(page):
    start(page, "jjg640@2016", "indication-error")
    field(page, "stage").select_option(label="Initial verification")
    field(page, "accuracy_class").select_option("1.0")
    typed = {"id": "A/17", "date": "2026-07-02", "flow_min": "20", "flow_max": "100", "pipe_diameter": "100"}
    for path, text in (typed | {"about.customer": "Synthetic <b>Waterworks</b>"}).items():
        field(page, path).fill(text)
    for path in ("documents_ok", "markings_ok", "appearance_ok", "conditions_attested"):
        field(page, path).get_by_role("button", name="Yes").click()
    # Every reading is 0.4 % high. The set flow stands once, as a merged cell does.
    rows = [(flow * (run == 0) or "", flow, flow * 1004 / 1000) for flow in (100, 75, 50, 25, 20) for run in range(3)]
    paste(page, "points.0.set_flow", [("set_flow", "reference_flow", "meter_flow"), *rows])
    shows(page, "pass")
    expect(page.locator(".verdict")).to_contain_text("Pass")
    expect(page.locator(".plot svg")).to_be_visible()

    page.locator('.figures [data-anchor="points.1.error"]').click()
    working = page.frame_locator("#viewer-frame").locator(":target")
    expect(working).to_contain_text("0.40")
    expect(working).to_be_in_viewport()
    expect(working).to_have_css("outline-style", "solid")
    assert working.locator("math").first.bounding_box()["width"] > 20
    page.keyboard.press("Escape")

    certificate = downloaded(page, "Download: Verification Certificate (PDF)")
    assert certificate.suggested_filename == "A_17-Verification Certificate.pdf"
    text = " ".join(each.extract_text() for each in PdfReader(certificate.path()).pages)
    assert all(part in text for part in ("Synthetic <b>Waterworks</b>", "Synthetic Test Laboratory", "0.40"))
    result = json.loads(downloaded(page, "Download: Result file").path().read_bytes())
    assert (result["verdict"], result["values"]["error"]["value"], len(result["points"])) == ("pass", 0.4, 5)


def test_a_bad_value_shows_at_its_field_outlives_a_reload_and_is_mended(page):
    page.goto("/?lang=en")
    load_example(page, "jjg640-error-full")
    shows(page, "pass")
    cell = field(page, "points.1.runs.2.meter_volume")
    cell.fill("2.99O1")
    page.reload()
    shows(page, "faulty")
    expect(cell).to_have_value("2.99O1")
    expect(cell).to_have_attribute("aria-invalid", "true")
    assert "letter O for 0?" in page.locator(f'[id="{cell.get_attribute("aria-describedby")}"]').inner_text()
    page.locator("#result .finding").click()
    expect(cell).to_be_focused()
    faulty_file = downloaded(page, "Download: Record file (YAML)").path().read_text(encoding="utf-8")
    assert "meter_volume: 2.99O1" in faulty_file
    cell.fill("3.5")
    shows(page, "fail")
    expect(page.locator("#not-met")).to_contain_text("limit ≤ 1.5 %")
    cell.fill("2.9921")
    page.get_by_role("link", name="中文").click()
    shows(page, "pass")
    expect(page.locator(".verdict h2")).to_have_text("合格")


def test_fields_follow_the_case_but_typed_text_is_never_hidden_or_dropped(page):
    start(page, "jjg640@2016", "geometry")
    expect(field(page, "flatness")).to_be_hidden()
    for path, choice in {"stage": "initial", "element": "orifice-plate", "scope": "element"}.items():
        field(page, path).select_option(choice)
    field(page, "flatness").fill("0.097")
    paste(page, "bore_diameters.0", [[50.1], [50.2], [50.3], [50.4]])
    field(page, "element").select_option("isa-1932-nozzle")
    expect(field(page, "plate_thicknesses")).to_be_hidden()
    expect(page.locator('[data-slot="flatness"]')).to_contain_text("does not apply")
    expect(field(page, "flatness")).to_be_visible()
    page.locator("#method").select_option("coefficient")
    expect(page.locator(".strays")).to_contain_text("0.097")
    page.locator("#method").select_option("geometry")
    expect(field(page, "bore_diameters.3")).to_have_value("50.4")
    page.get_by_role("button", name="New").click()
    page.get_by_role("button", name="Undo").click()
    expect(field(page, "flatness")).to_have_value("0.097")


@pytest.mark.parametrize(
    "names",
    [
        ("jjf117-smart-full", "jjf117-plain-full", "jjg667-ball-prover"),
        ("wedge-calibration", "wedge-installation", "jjg640-geometry-orifice"),
    ],
)
def test_the_form_shows_every_value_of_a_record(page, names):
    def leaves(entry, path=()):
        if isinstance(entry, str):
            yield ".".join(map(str, path)), entry
        for key, inner in entry.items() if isinstance(entry, dict) else enumerate(entry * isinstance(entry, list)):
            yield from leaves(inner, (*path, key))

    page.goto("/?lang=en")
    for name in names:
        load_example(page, name)
        path = EXAMPLES / f"{name}.yaml"
        shows(page, metrule.check(path).verdict)
        shown = page.locator("#form [data-path]:visible").evaluate_all(
            "all => all.map(e => [e.dataset.path, e.value ?? e.querySelector('[aria-pressed=true]')?.value])"
        )
        held = dict(leaves(metrule.draft_in_content(path.read_bytes(), path.name)[0]))
        assert {key: text for key, text in shown if text} | {k: held[k] for k in ("rules", "method")} == held


def test_a_dropped_file_that_names_no_rules_takes_those_of_the_form(page):
    start(page, "demo@1", "main")
    script = "text => { const t = new DataTransfer(); t.items.add(new File([text], 'a.json')); return t }"
    page.dispatch_event("main", "drop", {"dataTransfer": page.evaluate_handle(script, json.dumps(weighing()))})
    expect(field(page, "room")).to_have_value("20")
    shows(page, "pass")
    upload(page, "b.yaml", b"rules: demo@1\nroom: 21\nroom: 22\n")
    expect(page.get_by_role("alert")).to_contain_text("b.yaml:3")
    expect(field(page, "room")).to_have_value("20")


def test_a_deviation_is_accepted_with_the_keyboard_alone(page):
    page.goto("/?lang=en")
    upload(page, "a.json", json.dumps({"rules": "demo@1"} | weighing(room=30, sealed=None)).encode())
    shows(page, "invalid")
    page.get_by_role("button", name="Seal intact", exact=True).press("Enter")
    page.keyboard.press("Space")
    field(page, "points.0.runs.0.reading").focus()
    page.keyboard.press("Enter")
    expect(field(page, "points.0.runs.1.reading")).to_be_focused()
    field(page, "deviations.0.check").focus()
    for key in ("ArrowDown", "Tab"):
        page.keyboard.press(key)
    page.keyboard.type("Agreed with the customer")
    shows(page, "pass")
    expect(page.locator("#not-met")).to_contain_text("deviation accepted")


def runs(*readings):
    return [{"reading": text} for text in readings]


BLOCKS = [
    ("points.0.load", [(1, 11), (1, 12), (2, 21)], [("1", "11", "12"), ("2", "21")]),
    ("points.0.load", [(1, 11), ("", 12), (1, 21), ("", 22)], [("1", "11", "12"), ("1", "21", "22")]),
    ("points.0.runs.0.reading", [[11], [12], [13], [14]], [(None, "11", "12", "13", "14")]),
    ("points.0.load", [("No.", '"示值\n(kg)"', "Load / g"), (1, 0.1, 100)], [("100", "0.1 kg")]),
]


def test_a_pasted_block_is_laid_into_points_and_can_be_undone(page):
    start(page, "demo@1", "main")
    for path, lines, expected in BLOCKS:
        paste(page, path, lines)
        expect(page.get_by_role("button", name="Undo")).to_be_visible()
        points = page.evaluate("JSON.parse(sessionStorage['metrule.draft']).points")
        assert [(p.get("load"), *(run["reading"] for run in p["runs"] if run)) for p in points] == expected
        if lines[0][0] == "No.":
            expect(page.locator(".notice")).to_contain_text("left out: No.")
        page.get_by_role("button", name="Undo").click()
    paste(page, "points.0.load", [(1, 2, 3)])
    expect(page.get_by_role("alert")).to_contain_text("Nothing was pasted")
    expect(field(page, "points.0.load")).to_have_value("")


def test_columns_pasted_one_after_another_end_in_lists_of_readings(page):
    start(page, "jjf-ji117@2013", "smart")
    paste(page, "points.0.set_flow", [[800], [1200]])
    expect(field(page, "points.1.runs.2.duration")).to_be_visible()
    paste(page, "points.0.runs.0.meter_flows.0", [[100 * run + n for n in range(6)] for run in range(6)])
    expect(field(page, "points.1.runs.2.meter_flows.5")).to_have_value("505")
    headings = ("meter_flows 1", "meter_flows 2", "duration (min)")
    paste(page, "points.1.runs.0.duration", [headings, (7, 8, 2)])
    for path, text in {"meter_flows.0": "7", "meter_flows.1": "8", "meter_flows.2": "302", "duration": "2 min"}.items():
        expect(field(page, f"points.1.runs.0.{path}")).to_have_value(text)


def test_a_spreadsheet_gives_a_table_that_sorts_and_opens(page, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["rules", "id", "date", "grade", "room", "sealed", "load", "reading"])
    for name, text in {"B-2": 100.1, "B-10": 112, "=B-3": 109, "B-4": "1OO"}.items():
        for _ in range(2):
            book.active.append(["demo@1", name, "2026-03-01", 1, 20, "yes", 100, text])
            book.active.cell(book.active.max_row, 2).data_type = "s"
    book.save(tmp_path / "week.xlsx")
    page.goto("/many?lang=en")
    page.locator("#file").set_input_files(tmp_path / "week.xlsx")
    names, verdicts = (page.locator(f"#table tbody td:nth-child({n})") for n in (1, 2))
    expect(verdicts).to_have_text(["✓ Pass", "✗ Fail", "✗ Fail", "! Not judged"])
    page.locator("#table th").get_by_role("button", name="Verdict").click()
    expect(verdicts).to_have_text(["! Not judged", "✗ Fail", "✗ Fail", "✓ Pass"])
    page.locator("#tally").get_by_role("button", name="Fail").click()
    page.locator("#table th.number button").click()
    expect(names).to_have_text(["=B-3", "B-10"])
    table = downloaded(page, "CSV").path().read_text(encoding="utf-8-sig")
    assert [line[:2] for line in csv.reader(table.splitlines())][1:] == [["'=B-3", "Fail"], ["B-10", "Fail"]]

    page.locator("#tally").get_by_role("button", name="All").click()
    page.get_by_role("button", name="B-10").press("Enter")
    expect(page.locator("#not-met")).to_contain_text("actual 12 %, limit ≤ 1 %")
    page.keyboard.press("Escape")
    page.get_by_role("button", name="B-4").click()
    with page.expect_popup() as opened:
        page.get_by_role("button", name="Open in the form").click()
    for run in (0, 1):
        field(opened.value, f"points.0.runs.{run}.reading").fill("100")
    shows(opened.value, "pass")


def test_from_a_rule_book_to_a_diff_with_its_impact(page):
    page.goto("/rules?id=demo@1&lang=en")
    book = page.frame_locator("#book")
    expect(book.locator("h1")).to_contain_text("DEMO 1")
    expect(book.locator("math").first).to_be_visible()
    page.get_by_role("link", name="Compare with another").click()
    page.get_by_role("button", name="Compare").click()
    changes = page.frame_locator("#changes").locator("body")
    expect(changes).to_contain_text("1 tightened")
    expect(changes).to_have_css("margin-top", "0px")
    record = weighing(id="W-7", grade="1.0", points=[{"load": 100, "runs": runs("100.7", "100.7")}])
    upload(page, "a.json", json.dumps(record | {"rules": "demo@1"}).encode())
    expect(changes).to_contain_text("W-7")


def test_no_verdict_stays_on_show_when_the_server_has_gone(page):
    page.goto("/?lang=en")
    load_example(page, "jjg640-error-pass")
    shows(page, "pass")
    page.route("**/page/judge*", lambda route: route.abort())
    field(page, "flow_max").fill("121")
    expect(page.locator("#result")).to_contain_text("does not answer")
    expect(page.locator("[data-verdict]")).to_have_count(0)
