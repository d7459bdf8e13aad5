"""The JSON API and the guards, over HTTP."""

import http.client
import io
import json
import re
import tempfile
from urllib.parse import urlsplit

import httpx
import jsonschema
import pytest
from pypdf import PdfReader

from metrule.base.wording import catalogue
from metrule.web.guards import UPLOAD_BYTES
from support import EXAMPLES, ROOT, weighing

DEMO = {"rules": "demo@1", "method": "main"}
PAGES = ("/", "/sheet", "/many", "/rules", "/compare", "/api")


def reading(text, **changes):
    return DEMO | weighing(points=[{"load": 100, "runs": [{"reading": text}] * 2}], **changes)


def codes(answer):
    return answer.status_code, [each["code"] for each in answer.json()["faults"]]


def test_the_result_is_the_one_that_the_command_prints_and_fits_the_description(client, run):
    path = EXAMPLES / "jjg640-error-fail.yaml"
    (printed,) = json.loads(run("check", path, "--format", "json", "--lang", "zh")[1])
    assert client.post("/api/check?lang=zh", json=printed["record"]).json() == printed
    assert client.post("/api/check-file?lang=zh&name=a.yaml", content=path.read_bytes()).json() == [printed]
    described = client.get("/api/openapi.json").json()
    answer = described["paths"]["/api/check"]["post"]["responses"]["200"]["content"]["application/json"]
    jsonschema.validate(printed, answer["schema"] | {"components": described["components"]})


@pytest.mark.parametrize(("number", "verdict"), [("100.2", "pass"), ("100.20000000000000000001", "fail")])
def test_a_json_number_means_its_digits(client, number, verdict):
    body = json.dumps(reading("HERE")).replace('"HERE"', number)
    answer = client.post("/api/check", content=body)
    assert (answer.status_code, answer.json()["verdict"]) == (200, verdict)


def test_a_fault_names_its_field_in_the_language_asked_for(client):
    answer = client.post("/api/check?lang=zh", json=reading("1OO"))
    first = answer.json()["faults"][0]
    assert (answer.status_code, first["code"], first["field"]) == (
        422,
        "record.not-a-number",
        "points.0.runs.0.reading",
    )
    assert "不是" in first["cause"]


def test_a_bad_record_in_a_file_spares_the_others(client):
    lines = "\n".join(json.dumps(reading(text)) for text in ("100.1", "x", "101"))
    found = client.post("/api/check-file?name=a.jsonl", content=lines).json()
    assert [each.get("verdict") or each["faults"][0]["line"] for each in found] == ["pass", 2, "fail"]


@pytest.mark.parametrize("path", ["/api/check", "/api/documents/audit", "/page/judge", "/page/draft"])
@pytest.mark.parametrize("body", [b"", b"{", b"[]", b"[{}, {}]", b"5", b"{}", b"\xff\xfe\xfd", b'{"rules": ["x"]}'])
def test_a_body_that_is_no_record_gets_faults(client, path, body):
    status, found = codes(client.post(path, content=body))
    assert status == 422 and found


def test_documents_carry_the_lab_and_a_refused_certificate_says_why(client):
    result = client.post("/api/check-file?name=a.yaml", content=(EXAMPLES / "jjg640-error-full.yaml").read_bytes())
    record = result.json()[0]["record"]
    pdf = client.post("/api/documents/certificate", json=record)
    assert pdf.headers["content-type"] == "application/pdf"
    assert "Synthetic Test Laboratory" in PdfReader(io.BytesIO(pdf.content)).pages[0].extract_text()
    refused = client.post("/api/documents/certificate", json=record | {"accuracy_class": None})
    assert codes(refused)[0] == 422 and "accuracy_class" in refused.text


def test_rule_sets_lead_to_their_schema_form_and_blank_record(client):
    listed = {each["id"]: each for each in client.get("/api/rules?lang=zh").json()}
    assert {"id": "geometry", "label": "几何检测法"} in listed["jjg640@2016"]["methods"]
    jsonschema.validate(reading("100.1"), client.get("/api/rules/demo@1/main/schema").json())
    assert "grade" in [each["name"] for each in client.get("/api/rules/demo@1/main/form").json()["fields"]]
    assert client.get("/api/rules/demo@1/main/blank").content.startswith(b"PK")
    assert codes(client.get("/api/rules/demo@1/mian/form")) == (422, ["rules.unknown-method"])


def test_a_diff_with_records_lists_the_verdicts_that_change(client):
    lines = [json.dumps(reading(text, id=text, grade="1.0")) for text in ("100.4", "100.7")]
    found = client.post("/api/diff?old=demo@1&new=demo@2&name=a.jsonl", content="\n".join(lines)).json()
    assert [(each["id"], each["old"], each["new"]) for each in found["impact"]] == [("100.7", "pass", "fail")]
    assert "tightened" in [each["effect"] for each in client.get("/api/diff?old=demo@1&new=demo@2").json()["changes"]]


def test_wrong_addresses_and_parameters_are_told_as_faults(client):
    assert codes(client.get("/api/nothing")) == (404, ["web.not-found"])
    assert codes(client.get("/api/check")) == (405, ["web.wrong-verb"])
    assert codes(client.post("/api/check-file", content=b"a")) == (422, ["web.parameter"])
    assert codes(client.post("/api/check-file?name=a.csv", files={"file": b"a"})) == (415, ["web.multipart"])


def test_no_request_or_record_can_name_a_path(client):
    folder, example = str(ROOT / "rules" / "jjg640" / "2016"), EXAMPLES / "jjg640-error-pass.yaml"
    refused = (422, ["rules.not-found"])
    assert codes(client.post("/api/check", json={"rules": folder, "method": "geometry"})) == refused
    assert codes(client.post("/api/check", params={"rules": folder}, json={"method": "geometry"})) == refused
    for other in (folder, "git:HEAD"):
        assert codes(client.get("/api/diff", params={"old": other, "new": "jjg640@2016"})) == refused
    table = f"rules,method,id\n{folder},geometry,1\n"
    assert "rules.not-found" in client.post("/api/check-file?name=a.csv", content=table).text
    assert "not-found" in client.post("/page/open?name=a.csv", content=table).text
    assert "record.no-records" in client.post("/api/check-file", params={"name": str(example)}, content=b"").text
    assert codes(client.post("/api/check", json=str(example))) == (422, ["record.not-a-record"])
    assert codes(client.get("/page/example", params={"name": str(example.with_suffix(""))}))[1] == ["web.not-found"]
    assert client.get("/static/..%2Fbase.html").status_code == 404


@pytest.mark.parametrize(
    ("host", "status"),
    [("localhost:1", 200), ("[::1]:1", 200), ("other.example", 400), ("localhost.example", 400), ("192.0.2.1", 400)],
)
def test_only_loopback_names_are_answered(client, host, status):
    assert client.get("/api/rules", headers={"Host": host}).status_code == status


def test_a_server_that_is_open_to_others_answers_to_its_own_names_and_addresses(serve):
    url = serve(hosts=["Lab-PC"]) + "static/icon.svg"
    hosts = ("lab-pc:8765", "192.0.2.1:8765", "other.example")
    assert [httpx.get(url, headers={"Host": host}, trust_env=False).status_code for host in hosts] == [200, 200, 400]


def test_pages_of_other_sites_may_link_here_but_not_ask(client, site):
    def status(**headers):
        return client.post("/api/check", json=reading("100"), headers=headers).status_code

    assert status(Origin=site.rstrip("/")) == 200
    assert {status(Origin=origin) for origin in ("https://other.example", "null", "http://127.0.0.1:1")} == {403}
    asked = [{"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": dest} for dest in ("document", "image", "iframe")]
    assert [client.get("/api", headers=headers).status_code for headers in asked] == [200, 403, 403]


def test_a_body_past_the_limit_is_refused_whether_or_not_it_declares_its_size(client, site):
    connection = http.client.HTTPConnection(urlsplit(site).netloc)
    connection.request("POST", "/api/check", headers={"Content-Length": str(UPLOAD_BYTES + 1)})
    assert connection.getresponse().status == 413
    connection.close()
    pieces = iter([b" " * UPLOAD_BYTES, b" "])
    assert codes(client.post("/api/check", content=pieces)) == (413, ["web.too-large"])


def test_a_large_upload_never_needs_a_temporary_file(client, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    body = json.dumps(reading("100.1")) + " " * 2**21
    assert client.post("/api/check-file?name=a.json", content=body).json()[0]["verdict"] == "pass"
    readings = {7: "x", 800: "102"}
    lines = [f"demo@1,天平{n},1.0,20,是,100,{readings.get(n, '100')}" for n in range(900) for _ in range(2)]
    table = "\n".join(["rules,id,grade,room,sealed,load,reading", *lines]).encode("gb18030")
    rows = client.post("/page/many?name=a.csv", content=table).json()
    odd = {index: (row["id"], row["verdict"]) for index, row in enumerate(rows) if row["verdict"] != "pass"}
    assert (len(rows), odd) == (900, {7: ("天平7", "faulty"), 800: ("天平800", "fail")})
    assert client.post("/page/open?name=a.csv&index=800", content=table).json()["draft"]["id"] == "天平800"


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize("path", [*PAGES, "/nothing"])
def test_every_page_has_the_policy_and_loads_nothing_from_elsewhere(client, path, lang):
    answer = client.get(path, params={"lang": lang}, headers={"Accept": "text/html"})
    assert answer.status_code == (200 if path in PAGES else 404)
    assert "default-src 'none'; script-src 'self';" in answer.headers["content-security-policy"]
    assert f'data-lang="{lang}"' in answer.text
    assert not re.search(r'(src|href)="(https?:)?//', answer.text)


def test_the_scripts_know_no_regulation_and_every_word_that_they_say_exists():
    source = "\n".join(path.read_text(encoding="utf-8") for path in (ROOT / "templates" / "web").rglob("*.*"))
    assert not re.search(r"jjg|jjf|2624|orifice|wedge|set_flow|accuracy_class", source, re.I)
    said = set(re.findall(r'\bsay\("([a-z-]+)"', source))
    assert len(said) > 30 and said <= set(catalogue("web"))
