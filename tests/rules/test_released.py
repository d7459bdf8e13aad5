"""Whatever was shipped stays within reach, so that what it issued can be recomputed."""

import pytest

import metrule
from support import ROOT

SHIPPED = sorted(f"{path.parent.parent.name}@{path.parent.name}" for path in ROOT.glob("rules/*/*/ruleset.yaml"))
# As the first release gave them: the adopted readings, then the printed.
FIRST_DIGESTS = {
    "gbt2624.6@draft": (
        "acbe77d94d24fdbf60b65277f604a95dac2e392a800422f60ab34e456ec4164a",
        "84a4dd7012659472442d40a0f34a08c1be6dd99a7bc36ea33533c872dc594cbd",
    ),
    "jjf-ji117@2013": (
        "62536dccddb38784999f4819c1e91564d5fbf0b0b287af87da105e4420037cb7",
        "f17fedf8ae57e109a7bdb3b4f1f12f6c3014ad868ee109ee837d10e140c090c8",
    ),
    "jjg640@2016": (
        "33e418fd80d91265cf5d66db0fa0343df171861d9239c8dc133ecfe3a935e958",
        "a475e7f635923ee25e6d6a397d0b231aa7b6628e72acfe5cfaf1891ca085c4aa",
    ),
    "jjg667@202x-draft": (
        "ef111e7fef9651aad9e9333aa76863813c5c6764faed11ae0bc0b56b332cb397",
        "20aa25cb5100294f61042cd4d290c7530fea554a3ed974f791b591f666a51bf6",
    ),
}


@pytest.mark.parametrize("name", FIRST_DIGESTS)
def test_the_first_revisions_keep_their_digests_and_seals(name):
    for suffix, digest in zip((":r1", ":r1:printed"), FIRST_DIGESTS[name], strict=True):
        rules = metrule.load_rules(name + suffix)
        assert (rules.revision, rules.digest, rules.seal) == (1, f"sha256:{digest}", "sealed")


@pytest.mark.parametrize("name", SHIPPED)
def test_every_released_revision_is_kept_with_its_libraries(name):
    # Each copy is checked against the digest in the log as it loads.
    released = [each for each in metrule.rules_log(name, changes=False) if each.date]
    assert [each.revision for each in released] == list(range(1, len(released) + 1))
    assert len(released) >= metrule.load_rules(name).revision - 1
    for each in released:
        kept = ROOT / "released" / name / f"r{each.revision}"
        assert each.reason.zh and each.reason.en and each.rules.seal == "sealed"
        assert len(list(kept.glob("formulas/*.yaml"))) == len(each.rules.imports)


@pytest.mark.parametrize("name", SHIPPED)
def test_what_is_shipped_is_released(name):
    """Otherwise its results would name a digest that the next edit, even of one word, puts out of reach."""
    last = metrule.rules_log(name, changes=False)[-1]
    assert last.date, f"run: metrule rules release {name} --zh REASON --en REASON"
    assert metrule.load_rules(name).seal == "sealed"


def test_no_history_is_left_without_its_set():
    assert {path.name for path in (ROOT / "released").iterdir()} <= set(SHIPPED)


def test_a_revision_with_long_products_is_compared_without_stalling_the_solver():
    effects = {change.id: change.effect for change in metrule.diff("jjf-ji117@2013:r1", "jjf-ji117@2013:r2").changes}
    assert effects["standards-valid"] == "tightened"
