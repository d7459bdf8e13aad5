"""Figures and text, read back out of the PDFs."""

import io
import json
import re
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

import metrule
from paper import LAB, LAYOUTS, Html, example, judged, pages, squeezed
from support import load, weighing


def reported(member, names):
    return " ".join(member["values"][name]["reported"] for name in names)


def members(stored, *groups):
    return [each for member in stored[groups[0]] for each in members(member, *groups[1:])] if groups else [stored]


@pytest.mark.parametrize(
    ("name", "doc", "lang", "groups", "symbols"),
    [
        ("jjg640-error-full", "certificate", "zh", ["points"], ["Re_i", "E_i", "E_ri"]),
        ("jjg640-coefficient-orifice", "certificate", "en", ["points"], ["Re_i", "C_i", "alpha_i", "E_ri"]),
        ("jjg640-geometry-orifice", "certificate", "en", [], ["C"]),
        ("jjg667-ball-prover", "certificate", "en", ["points"], ["q_i", "K_i", "E_i", "E_ri"]),
        ("jjg667-ball-prover", "record", "en", ["points", "runs"], ["kappa", "rho", "beta", "Q_s"]),
        ("jjg667-gravimetric", "record", "zh", ["points", "runs"], ["kappa", "rho", "beta", "Q_s"]),
        ("jjf117-plain", "certificate", "zh", ["points"], ["Delta_p_i", "q_s", "s_ri", "A_i"]),
        ("jjf117-annex-e", "certificate", "en", ["points"], ["k_i", "U_i"]),
        ("jjf117-smart-full", "record", "zh", ["points", "runs"], ["r_q", "k_ij"]),
        ("wedge-calibration", "certificate", "en", ["series", "points"], ["q_i", "Delta_p_i", "Re_i", "C_i"]),
    ],
)
def test_each_row_of_a_table_matches_the_result(name, doc, lang, groups, symbols):
    result = judged(name)
    pdf = metrule.render_pdf(result, doc, lang=lang)
    text, names = " ".join(pages(pdf)), [result.method.values[symbol].name for symbol in symbols]
    rows = [reported(member, names) for member in members(result.to_dict(), *groups)]
    assert re.search(".*".join(f" {re.escape(row)}" for row in rows), text)
    reader = PdfReader(io.BytesIO(pdf))
    assert json.loads(reader.attachments["result.json"][0]) == result.to_dict(lang)
    assert sorted(round(float(side)) for side in reader.pages[0].mediabox[2:]) == [595, 842]
    assert b"/Subtype/Image" not in pdf


def test_the_published_uncertainties_of_annex_e_are_printed():
    text = " ".join(pages(metrule.render_pdf(judged("jjf117-annex-e"), "certificate")))
    # The annex gives 0.562, 0.550 and 0.566 %, which are rounded up to two digits.
    assert re.findall(r" (0\.5[0-9]) ", text) == ["0.57", "0.55", "0.57"]


def test_cover_page_numbers_repeated_headers_and_end_mark(tmp_path):
    points = [{"load": 100 + n, "runs": [{"reading": 100 + n}] * 2} for n in range(45)]
    result = metrule.check(weighing(points=points, about={"certificate_number": "N-42"}), rules=load(tmp_path, LAYOUTS))
    cover, *inner = found = pages(metrule.render_pdf(result, "certificate", lab=metrule.load_lab(LAB)))
    assert all(text in cover for text in ("Example Metrology Laboratory", "DEMO-0001", "Approved by", "2027-02-28"))
    for number, page in enumerate(found, 1):
        assert f"Page {number} of {len(found)}" in page and "N-42" in page
    assert len(inner) >= 2 and all("Load (g)" in page for page in inner[:2])
    assert ["End of document" in page for page in found] == [False] * len(inner) + [True]


def test_a_draft_says_so_on_every_page():
    for doc in ("certificate", "record", "audit"):
        assert all("is a draft" in page for page in pages(metrule.render_pdf(judged("wedge-flow-gas"), doc)))


def test_the_audit_trail_shows_the_working(tmp_path):
    text = squeezed("".join(pages(metrule.render_pdf(metrule.check(weighing(), rules=load(tmp_path))))))
    assert "100.1g−100g" in text and "reported0.10%" in text


def test_the_same_record_gives_the_same_bytes_wherever_it_lies():
    first, second = judged("jjg640-error-pass"), metrule.check(example("jjg640-error-pass"))
    for render in (metrule.render, metrule.render_pdf):
        assert render(first, "certificate", lang="zh") == render(second, "certificate", lang="zh")
    assert PdfReader(io.BytesIO(metrule.render_pdf(first, "record"))).metadata.creation_date.date() == first.record.date


AWKWARD = [
    "<b>x</b>",
    "{{7*7}}",
    "#panic()",
    '"]; #panic("',
    "$a$",
    "a\\b\\",
    "../x",
    "*_`@//x/*",
    "</style>",
    "䶮",
]


@pytest.mark.parametrize("doc", ["certificate", "record", "audit"])
def test_text_from_a_record_stays_text(tmp_path, doc):
    text = " ".join(AWKWARD)
    about = {"customer": "长" * 200, "maker": "W" * 200, "model": text, "certificate_number": text, text: "key"}
    changes = {"room": 30, "deviations": [{"check": "room", "reason": text}], "standards": [{"name": text}]}
    result = metrule.check(weighing(id=text, about=about, **changes), rules=load(tmp_path, LAYOUTS))
    lab = metrule.load_lab({"name": text, "address": text, "statements": [text]})
    source = metrule.render(result, doc, lab=lab)
    assert "<b>x" not in source and source.count("</style>") == 1
    found = pages(metrule.render_pdf(result, doc, lab=lab))
    for printed in (squeezed("".join(found)), squeezed(Html(source).text)):
        assert printed.count(squeezed(text)) >= 5 and "长" * 200 in printed and "W" * 200 in printed
    assert doc != "certificate" or "Date of verification" in found[0]


def test_a_character_that_no_font_has_is_named_and_control_characters_are_spelled_out(tmp_path):
    rules = load(tmp_path, LAYOUTS)
    result = metrule.check(weighing(about={"customer": "甲\U0010fff0乙"}), rules=rules)
    with pytest.raises(metrule.MetruleError, match=r"U\+10FFF0.*fonts"):
        metrule.render_pdf(result, "certificate")
    assert "甲\U0010fff0乙" in metrule.render(result, "certificate")
    result = metrule.check(weighing(about={"customer": "a\x01b\u202ec"}), rules=rules)
    assert r"a\x01b\u202ec" in pages(metrule.render_pdf(result, "certificate"))[0]


def test_the_plot_puts_each_error_in_its_place_within_the_band():
    result = judged("jjg640-error-full")
    svg = ElementTree.fromstring(metrule.plot_svg(result))
    top, bottom = (float(re.split("[ H]", line.get("d"))[1]) for line in svg.iterfind("{*}path[@class='limit']"))
    heights = [float(dot.get("cy")) for dot in svg.iterfind("{*}g[@class='means']/{*}circle")]
    errors = [1.5 - 3 * (height - top) / (bottom - top) for height in heights]
    assert errors == pytest.approx([result.value(f"points.{n}.error") for n in (4, 3, 2, 1, 0)], abs=0.005)
    assert metrule.plot_svg(judged("jjg640-error-two-runs")) and not metrule.plot_svg(judged("wedge-geometry"))


@pytest.mark.parametrize("reading", ["100", "100.1", "1e60"])
def test_a_plot_of_one_point_has_axes_around_it(tmp_path, reading):
    record = weighing(points=[{"load": 100, "runs": [{"reading": reading}] * 2}])
    svg = ElementTree.fromstring(metrule.plot_svg(metrule.check(record, rules=load(tmp_path, LAYOUTS))))
    dot = svg.find("{*}g[@class='means']/{*}circle")
    assert 72 < float(dot.get("cx")) < 620 and 12 < float(dot.get("cy")) < 222
