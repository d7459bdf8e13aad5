"""The panel beside the form marks a doubt as no clause, and names the likely slip."""

import httpx

from plausible import RIG, STRICT, with_cells
from support import write_rules


def test_the_panel_shows_a_raised_doubt_and_no_other(serve, tmp_path):
    write_rules(tmp_path / "rig", RIG, STRICT)
    draft = with_cells("temperature", lambda _: "68", (1, 2)) | {"rules": "demo@1", "method": "main"}
    with httpx.Client(base_url=serve(search_path=[tmp_path]), trust_env=False, timeout=120) as client:
        panel = client.post("/page/judge?lang=en", json=draft).json()["html"]
    assert all(words in panel for words in ("plausibility (not a clause)", "doubted", "Point 2, Run 3", "°F for °C?"))
    assert "Density is plausible" not in panel
