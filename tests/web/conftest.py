"""A real server on a free loopback port, and a browser to use it with."""

import os
import shutil
import threading

import httpx
import pytest

import metrule
from metrule.web import create_app
from metrule.web.server import address, listen, server_for
from support import BALANCE, HEADER, write_rules

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")


@pytest.fixture(scope="session")
def serve():
    """Starts a server with these settings and gives its address."""
    running = []

    def serve(**settings):
        listener = listen("127.0.0.1", 0)
        server = server_for(create_app(**settings))
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        running.append((server, thread))
        return address("127.0.0.1", listener.getsockname()[1])

    yield serve
    for server, _ in running:
        server.should_exit = True
    for _, thread in running:
        thread.join()


@pytest.fixture(scope="session")
def site(serve, tmp_path_factory):
    """Beside the shipped rule sets it has two editions of an invented one; the second halves a limit."""
    folder = tmp_path_factory.mktemp("editions")
    header = HEADER.replace("conformity}", "conformity, summary: [E]}")
    write_rules(folder / "1", BALANCE, header)
    write_rules(folder / "2", BALANCE.replace("1.0: 1.0}", "1.0: 0.5}"), header.replace("edition: 1", "edition: 2"))
    return serve(search_path=[folder], lab=metrule.load_lab({"name": "Synthetic Test Laboratory"}))


@pytest.fixture(scope="session")
def client(site):
    with httpx.Client(base_url=site, trust_env=False, timeout=120) as client:
        yield client


@pytest.fixture(scope="session")
def browser():
    def unavailable(reason):
        (pytest.fail if os.environ.get("METRULE_REQUIRE_BROWSER") == "1" else pytest.skip)(reason)

    named = os.environ.get("METRULE_BROWSER")
    path = next(filter(None, map(shutil.which, [named] if named else BROWSERS)), None)
    if path is None:
        unavailable("no browser found: install Chromium, or name it in METRULE_BROWSER")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        unavailable("playwright is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, site):
    """A fresh profile. The test fails on a script error, a breach of the content policy or a request elsewhere."""
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    context = browser.new_context(base_url=site, viewport={"width": 1440, "height": 900})
    context.set_default_timeout(60_000)
    problems = []
    context.on("weberror", lambda error: problems.append(str(error.error)))
    context.on("console", lambda line: "Content Security Policy" in line.text and problems.append(line.text))
    context.on("request", lambda r: r.url.startswith((site, "blob:", "data:")) or problems.append(r.url))
    yield context.new_page()
    context.close()
    assert problems == []
