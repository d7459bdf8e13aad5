"""Free text under `about` makes a choice that the record leaves out, however the record is read."""

import shutil

import pytest

import metrule
from support import ROOT

# The name of the medium, the choice as typed, and the medium taken.
MEDIA = [
    ("压缩空气", "", "air"),
    ("Dry AIR (20 °C)", "", "air"),
    ("过热蒸汽，1 MPa", "", "steam"),
    ("0#柴油", "", "liquid"),
    ("天然气", "", "other"),
    ("水（不含空气）", "", "water"),
    ("air-free water", "", "water"),
    ("water with soil", "", "water"),
    ("", "", "water"),
    ("空气", "gas", "gas"),
]
HEAD = {"rules": "jjg640@2016", "method": "coefficient", "stage": "initial"}


@pytest.mark.parametrize(("name", "typed", "taken"), MEDIA)
def test_in_a_record(name, typed, taken):
    result = metrule.check(HEAD | {"about": {"medium": name}, "test_medium": typed})
    assert result.value("test_medium") == taken
    assert result.to_dict()["record"].get("test_medium", "") == typed


@pytest.mark.parametrize("has_choice", [True, False])
def test_in_arrays(has_choice):
    names, typed, taken = map(list, zip(*(MEDIA if has_choice else MEDIA[:-1]), strict=True))
    columns = HEAD | {"medium": names} | ({"test_medium": typed} if has_choice else {})
    assert metrule.check_columns(columns, values=["test_medium"]).reported("test_medium").tolist() == taken


def test_in_an_archive(tmp_path):
    """Only water has its density looked up, so only its records are complete. Steam is not at 20 °C."""
    lines = [
        "rules,method,id,date,stage,documents_ok,markings_ok,appearance_ok,conditions_attested,accuracy_class,element,"
        "pipe_diameter,bore_diameter,medium,test_medium,set_flow,reference_flow,differential_pressure,water_temperature"
    ]
    for number, (name, typed, _) in enumerate(MEDIA * 20):
        head = f"jjg640@2016,coefficient,A{number},2026-07-02,initial,yes,yes,yes,yes,1.0,orifice-plate,100,50"
        runs = [(60, 92.1), (60, 92.0), (60, 92.3), (30, 23.02), (30, 23.0), (30, 23.07)]
        lines += [f"{head},{name},{typed},{flow},{flow},{drop},20" for flow, drop in runs]
    (path := tmp_path / "archive.csv").write_text("\n".join(lines), encoding="utf-8")
    expected = [{"water": "pass", "steam": "invalid"}.get(taken, "incomplete") for *_, taken in MEDIA * 20]
    assert [row.verdict for row in metrule.check_rows(path)] == expected


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("from_about: medium", "from_about: mediun", "mediun.*medium"),
        ("    from_about: medium\n", "", "from_about"),
        ("      air: [空气, air]", "      aer: [空气, air]", "aer.* not allowed"),
        ("from_about: medium", "from_about: medium\n    per: points", "from_about"),
    ],
)
def test_an_editors_mistake_is_refused_at_its_place(tmp_path, old, new, words):
    part = shutil.copytree(ROOT / "rules/jjg640/2016", tmp_path / "set") / "flow-test.yaml"
    part.write_text(part.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(metrule.RulesError, match=rf"flow-test.yaml:\d+:\d+: .*{words}"):
        metrule.load_rules(part.parent)
