"""Which document a result gets, and what it must and must not say."""

import pytest

import metrule
from paper import LAYOUTS, example, html, judged
from support import BALANCE, EXAMPLES, load, weighing

NAMES = sorted(path.stem for path in EXAMPLES.glob("*.yaml"))


@pytest.mark.parametrize(
    ("name", "zh", "en"),
    [
        ("jjg640-error-pass", "检定证书", "Verification Certificate"),
        ("jjg640-error-fail", "检定结果通知书", "Notice of Verification Result"),
        ("jjg640-error-in-service", "使用中检查报告", "In-Service Inspection Report"),
        ("jjg667-gravimetric", "（依据草案）", "(Draft Rules)"),
        ("jjf117-plain", "校准证书", "Calibration Certificate"),
        ("wedge-calibration", "标定报告（依据草案）", "Calibration Report (Draft Rules)"),
        ("wedge-geometry", "检验报告（依据草案）", "Inspection Report (Draft Rules)"),
    ],
)
def test_method_and_verdict_pick_the_document(name, zh, en):
    for lang, title in (("zh", zh), ("en", en)):
        assert f"{title}</h1>" in metrule.render(judged(name), "certificate", lang=lang)


@pytest.mark.parametrize("name", NAMES)
def test_each_example_gets_its_documents_with_its_headline_figures(name):
    result = judged(name)
    issued = result.verdict not in ("invalid", "incomplete")
    assert metrule.available_documents(result) == ["audit", *["certificate"] * issued, "record"]
    sheet = html(result, "record", lang="zh").text.translate(str.maketrans("⁵⁶⁷", "567", "⁻"))
    for scope in result.root.walk():
        typed = [text for symbol, text in scope.typed.items() if symbol in scope.places]
        assert [text for text in typed if text.replace("e-0", "e-").replace("e-", "×10") not in sheet] == []
    if result.ok and result.root.inputs.get("stage") != "in-service":
        text = html(result).text
        figures = [result.figure(symbol) for symbol in result.method.summary]
        numbers = [each.reported for each in figures if each.is_known and each.rule.type == "number"]
        assert [number for number in numbers if number not in text] == []


@pytest.mark.parametrize("name", [name for name in NAMES if "jjg640-geometry" in name and "partial" not in name])
def test_a_geometry_certificate_lists_every_requirement_that_was_judged(name):
    result = judged(name)
    text = html(result).text
    required = [c.rule for c in result.checks if c.rule.level == "requirement" and c.outcome != "not-applicable"]
    assert [rule.id for rule in required if rule.title("en") not in text] in ([], ["coefficient-stated"])


def test_a_certificate_gives_class_and_expiry_and_leaves_blanks():
    text = html(judged("jjg640-error-full")).text
    # Tested on 2026-07-02, and valid for a year less a day.
    for line in ("Accuracy class: 1.5\n", "Conclusion: Pass\n", "2027-07-01\n", "Serial number: 0108\n", "Model: \n"):
        assert line in text
    assert "Approved by: \n" in text and "DEMO-2025-001" in text and "End of document" in text


def test_a_notice_names_each_failed_item_and_grants_nothing():
    result = metrule.check(example("jjg640-geometry-worn", appearance_ok=False))
    page = html(result)
    failed = page.text[page.text.index("Failed items") : page.text.index("Standards used")]
    assert all(clause in failed for clause in ("6.3", "A.1.1.3", "A.3.1"))
    assert "Conclusion: Fail" in page.text and "must not be used to compute a flow" in page.text
    assert "Accuracy class:" not in html(judged("jjg640-error-fail")).text


@pytest.mark.parametrize("name", ["jjf117-plain-full", "jjf117-smart-full", "wedge-calibration"])
def test_a_calibration_states_no_conformity(name):
    text = html(judged(name), lang="zh").text
    assert not [word for word in ("合格", "检定证书", "检定结论", "检定员") if word in text]


def test_an_inspection_in_service_renews_nothing_whatever_the_layout_says(tmp_path):
    result = metrule.check(weighing(stage="in-service"), rules=load(tmp_path, LAYOUTS))
    assert result.verdict == "pass"
    with pytest.raises(metrule.MetruleError, match="declares no certificate"):
        metrule.render(result, "certificate")


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"room": 30}, r"7\.1 Room is temperate: actual 30 °C.*accept room under deviations"),
        ({"sealed": None}, r"6 Seal intact: missing sealed"),
        ({"date": None}, r"needs Date: missing date"),
    ],
)
def test_a_refusal_says_what_to_mend_and_the_other_documents_still_render(tmp_path, changes, told):
    result = metrule.check(weighing(**changes), rules=load(tmp_path, LAYOUTS))
    with pytest.raises(metrule.MetruleError, match=told):
        metrule.render(result, "certificate")
    assert metrule.available_documents(result) == ["audit", "record"]
    assert ("no certificate can be issued" in html(result, "record").text) == (not result.ok)


def test_a_certificate_is_not_issued_without_its_needed_figures(tmp_path):
    part = LAYOUTS.replace("needs: [E]", "needs: [E, room]")
    result = metrule.check(weighing(room=None, conditions_attested=True), rules=load(tmp_path, part))
    assert result.verdict == "pass"
    with pytest.raises(metrule.MetruleError, match="needs Room temperature"):
        metrule.render(result, "certificate")


@pytest.mark.parametrize("name", ["jjg640-error-pass", "jjg640-geometry-orifice", "wedge-geometry", "jjf117-plain"])
def test_an_expired_standard_stops_the_certificate(name):
    result = metrule.check(example(name, standards=[{"name": "gauge", "valid_until": "2020-01-01"}]))
    with pytest.raises(metrule.MetruleError, match="2020-01-01"):
        metrule.render(result, "certificate")


def test_deviations_attestation_and_stray_particulars_are_printed(tmp_path):
    changes = {"room": 30, "deviations": [{"check": "room", "reason": "cooling failed"}], "about": {"order": "PO-77"}}
    rules = load(tmp_path, LAYOUTS)
    for doc in ("certificate", "record"):
        page = html(metrule.check(weighing(**changes), rules=rules), doc)
        assert ["7.1", "Room is temperate", "actual 30 °C, limit 15 to 25 °C", "cooling failed"] in page.rows
        assert ["order", "PO-77"] in page.rows
    assert "7.1" in html(metrule.check(weighing(room=None, conditions_attested=True), rules=rules)).text


def test_a_figure_that_rounds_onto_its_limit_is_shown_beyond_it(tmp_path):
    points = [{"load": 100, "runs": [{"reading": "100.20001"}] * 2}]
    result = metrule.check(weighing(points=points), rules=load(tmp_path, BALANCE))
    assert ["5", "Error within MPE", "≤ 0.2 %", "0.20001 %", "fail"] in html(result, "record").rows


def test_a_point_spans_its_runs_and_one_without_runs_is_kept(tmp_path):
    points = [{"load": 100, "runs": [{"reading": "100.1"}, {"reading": "100.3"}]}, {"load": 50}]
    part = LAYOUTS.replace("[verification, notice]", "[record]")
    rows = html(metrule.check(weighing(points=points), rules=load(tmp_path, part)), "record").rows
    assert rows[1:4] == [["100", "100.1", "0.1", "0.2"], ["100.3", "0.3"], ["50", "—", "—", "—"]]


@pytest.mark.parametrize("ref", ["jjg640@2016", "jjg667@202x-draft", "gbt2624.6@draft", "jjf-ji117@2013"])
def test_an_empty_record_has_a_sheet_and_no_plot(ref):
    for method in metrule.load_rules(ref).methods:
        result = metrule.check({"rules": ref, "method": method})
        assert "no certificate can be issued" in html(result, "record").text
        assert metrule.plot_svg(result) is None
