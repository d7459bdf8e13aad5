"""The lab profile, and a lab's own templates."""

import pytest
import typst

import metrule
from paper import LAB, LAYOUTS, html, pages
from support import load, weighing


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return metrule.check(weighing(), rules=load(tmp_path_factory.mktemp("rules"), LAYOUTS))


def lab_with(folder, name, template):
    (folder / "own").mkdir()
    (folder / "own" / name).write_text(template, encoding="utf-8")
    (folder / "lab.yaml").write_text("name: Lab\ntemplates: own\n", encoding="utf-8")
    return metrule.load_lab(folder / "lab.yaml")


def test_the_example_profile_is_printed_in_each_language(result):
    lab = metrule.load_lab(LAB)
    assert "示例计量测试所" in html(result, lang="zh", lab=lab).text and "img" in html(result, lab=lab).tags
    assert "Laboratory: \n" in html(result).text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gb18030"])
def test_a_profile_saved_on_windows(encoding):
    lab = metrule.load_lab("name: 计量所\r\npostcode: 050000\r\n".encode(encoding))
    assert (lab.name("en"), lab.contacts[0][1]("zh")) == ("计量所", "050000")


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("", "lab.yaml: a lab profile is"),
        ("phone: 1", "has no name"),
        ("name: a\nadress: b", "lab.yaml:2:1: adress.*did you mean address"),
        ("name: {cn: a}", "must be text"),
        ("name: a\nlogo: none.png", "none.png"),
        ("name: a\nlogo: lab.yaml", "PNG, JPEG or SVG"),
        ("name: a\ntemplates: none", "there is no folder"),
    ],
)
def test_a_slip_in_a_profile(tmp_path, text, told):
    (tmp_path / "lab.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(metrule.MetruleError, match=told):
        metrule.load_lab(tmp_path / "lab.yaml")


@pytest.mark.parametrize("key", ["logo", "templates", "fonts"])
def test_a_profile_in_memory_names_no_files(key):
    with pytest.raises(metrule.MetruleError, match="cannot name files"):
        metrule.load_lab({"name": "a", key: "."})


def test_a_png_logo_is_on_the_cover(result):
    png = typst.compile(b"#set page(width: 4pt, height: 2pt, fill: blue)", format="png")
    pdf = metrule.render_pdf(result, "certificate", lab=metrule.load_lab({"name": "a"}, logo=png))
    assert b"/Subtype/Image" in pdf and b"/Subtype/Image" not in metrule.render_pdf(result, "certificate")


def test_a_damaged_logo_is_an_error(result):
    with pytest.raises(metrule.MetruleError, match="cannot be typeset"):
        metrule.render_pdf(result, "certificate", lab=metrule.load_lab({"name": "a"}, logo=b"\x89PNG\r\n\x1a\nx"))


def test_a_lab_overrides_one_block(tmp_path, result):
    block = '{%% extends "builtin/certificate.%s" %%}{%% block letterhead %%}Own head of {{ lab.name }}{%% endblock %%}'
    lab = lab_with(tmp_path, "certificate.html", block % "html")
    (tmp_path / "own" / "certificate.typ").write_text(block % "typ", encoding="utf-8")
    pdf = metrule.render_pdf(result, "certificate", lab=lab)
    for text in (html(result, lab=lab).text, pages(pdf)[0]):
        assert "Own head of Lab" in text and "Verification Certificate" in text


@pytest.mark.parametrize(
    ("template", "told"),
    [
        ("{{ page.titel }}", "titel"),
        ("{% if %}", "TemplateSyntaxError"),
        ("{{ result.__class__ }}", "SecurityError"),
        ("{{ result.checks.clear() }}", "SecurityError"),
        ('{% include "../lab.yaml" %}', "TemplateNotFound"),
    ],
)
def test_a_fault_in_a_template_has_its_place(tmp_path, result, template, told):
    with pytest.raises(metrule.MetruleError, match=rf"certificate\.html:2: .*{told}"):
        metrule.render(result, "certificate", lab=lab_with(tmp_path, "certificate.html", f"\n{template}"))
