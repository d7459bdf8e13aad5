"""metrule serve"""

import os
import queue
import socket
import subprocess
import sys
import webbrowser
from unittest.mock import Mock

import httpx
import pytest

from metrule.web import server
from support import ROOT


@pytest.fixture
def asked(monkeypatch):
    """What the command asks to listen on. It gets a free loopback port instead, and stops at once."""
    calls, listen = [], server.listen
    monkeypatch.setattr(server, "listen", lambda *where: calls.append(where) or listen("127.0.0.1", 0))
    monkeypatch.setattr(server, "server_for", lambda app: Mock(run=Mock(side_effect=KeyboardInterrupt)))
    return calls


def test_it_prints_an_address_that_answers_in_the_language_given():
    command = [sys.executable, "-m", "metrule", "serve", "--port", "0", "--no-browser", "--lang", "zh"]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, text=True) as process:
        try:
            url = process.stdout.readline().strip()
            assert url.startswith("http://127.0.0.1:")
            assert 'lang="zh-CN"' in httpx.get(url + "api", trust_env=False, timeout=60).text
        finally:
            process.terminate()


def test_by_default_it_keeps_to_loopback_and_opens_the_browser(run, asked, monkeypatch):
    opened = queue.Queue()
    monkeypatch.setattr(webbrowser, "open", opened.put)
    status, output, errors = run("serve")
    assert (status, asked, opened.get(timeout=60)) == (0, [("127.0.0.1", 8765)], output.strip())
    assert "Warning" not in errors


def test_it_warns_when_others_can_reach_it(run, asked):
    status, output, errors = run("serve", "--host", "0.0.0.0", "--no-browser")
    assert status == 0 and output.startswith("http://127.0.0.1:") and "no login" in errors


def test_a_busy_port_is_named_with_the_way_out(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        status, output, errors = run("serve", "--port", port, "--no-browser")
    assert (status, output) == (2, "")
    assert f"port {port} on 127.0.0.1 is in use" in errors and "--port" in errors


@pytest.mark.parametrize(
    ("option", "told"), [(("--port", "70000"), "70000"), (("--lab", "absent.yaml"), "absent.yaml")]
)
def test_a_bad_option_stops_it_before_it_starts(run, option, told):
    status, output, errors = run("serve", "--no-browser", "--port", "0", *option)
    assert (status, output) == (2, "") and told in errors
