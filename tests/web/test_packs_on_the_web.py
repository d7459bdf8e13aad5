import httpx
import pytest

import metrule
from releases import draft, edit, two_revisions
from support import HEADER, weighing


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    home = tmp_path_factory.mktemp("pack")
    metrule.pack_rules(two_revisions(home / "demo"), home / "demo.zip")
    return home / "demo.zip"


@pytest.fixture
def site(serve, tmp_path, monkeypatch):
    monkeypatch.setenv("METRULE_PACKS", str(tmp_path / "packs"))
    edit(draft(tmp_path / "faulty", header=HEADER.replace("demo", "faulty")) / "part.yaml", "E <=", "X <=")
    return serve(search_path=[tmp_path / "faulty"], hosts=["lab.example"])


@pytest.fixture
def client(site):
    with httpx.Client(base_url=site, trust_env=False, timeout=120) as client:
        yield client


def listed(client):
    return {each["id"]: (each["status"], each["origin"], each["seal"]) for each in client.get("/api/rules").json()}


def test_a_pack_is_installed_used_and_removed(client, pack):
    assert client.post("/api/packs", content=pack.read_bytes()).json() == {"id": "demo@1", "revision": 2}
    assert listed(client)["demo@1"] == ("in-force", "installed", "sealed")
    assert client.post("/api/check", json=weighing(rules="demo@1:r1")).json()["verdict"] == "pass"
    assert [each["reason"] for each in client.get("/api/rules/demo@1/log?lang=zh").json()] == ["理由1", "理由2"]
    assert client.get("/api/rules/demo@1/pack").content == pack.read_bytes()
    assert client.post("/api/packs/remove", params={"rules": "demo@1"}).status_code == 200
    assert "demo@1" not in listed(client)
    assert client.post("/api/packs", content=b"no zip").json()["faults"][0]["code"] == "revisions.bad-pack"


def test_only_this_computer_changes_the_rules(client, pack):
    elsewhere = {"host": "lab.example"}
    assert client.post("/api/packs", content=pack.read_bytes(), headers=elsewhere).status_code == 403
    assert client.post("/api/packs/remove?rules=demo@1", headers=elsewhere).status_code == 403
    assert "data-choose-file" not in client.get("/rules", headers=elsewhere).text
    assert "demo@1" not in listed(client)


def test_a_set_that_does_not_load_is_shown_as_broken(client):
    assert listed(client)["faulty@1"] == ("broken", "path", "broken")
    page = client.get("/rules?id=faulty@1").text
    assert 'class="badge broken"' in page and "part.yaml" in page
    assert client.get("/").status_code == 200


def test_the_page_installs_compares_and_removes(page, pack):
    from playwright.sync_api import expect

    page.goto("/rules")
    page.set_input_files("#pack", pack)
    expect(page.locator("[aria-current=true]")).to_contain_text("demo@1 · installed")
    expect(page.locator("#history")).to_contain_text("Reason 2")
    page.get_by_text("See the changes").click()
    expect(page.frame_locator("#changes").locator("body")).to_contain_text("tightened", ignore_case=True)
    page.goto("/rules?id=demo@1")
    page.on("dialog", lambda dialog: dialog.accept())
    page.locator("[data-remove]").click()
    expect(page.locator("nav .card", has_text="demo@1")).to_have_count(0)
