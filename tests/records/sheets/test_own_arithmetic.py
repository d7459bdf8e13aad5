"""The lab's own results are compared with ours at the digits shown. Expected figures are worked out here."""

from statistics import mean

import pytest
from lab_sheets import HEADINGS, POINTS, RUNS, TABLE, TOO_FAST, UP, Styled, head, results, sheet_notes

import metrule


def error(run):
    return (run[2] - run[1]) / run[1] * 100


def notes_on(*rows):
    (result,) = results([*head(), *rows])
    assert result.verdict == "pass"
    return sheet_notes(result)


def with_errors(write):
    rows = [[*HEADINGS, "示值误差/%", "平均误差"]]
    for runs in POINTS:
        rows += [[*run, write(error(run)), UP if n else write(mean(map(error, runs)))] for n, run in enumerate(runs)]
    return rows


@pytest.mark.parametrize(
    "write",
    [
        lambda figure: round(figure, 2),
        lambda figure: f"{figure:+.1f}%",
        lambda figure: figure,
        lambda figure: Styled(figure + 0.0001, "0.0"),
        lambda figure: Styled(figure / 100, "0.00%"),
    ],
)
def test_results_that_agree_at_the_digits_shown_get_no_note(write):
    assert notes_on(*with_errors(write)) == []


def test_a_wrong_cell_is_listed_and_changes_no_verdict():
    rows = with_errors(lambda figure: round(figure, 2))
    rows[2][4], rows[4][5] = -0.29, 0.2
    assert (
        notes_on(*rows)
        == [
            ("arithmetic", '"平均误差" on the sheet differs from what is computed: S1!F19 has 0.2 for 0.1'),
            ("arithmetic", '"示值误差/%" on the sheet differs from what is computed: S1!E17 has -0.29 for -0.28'),
        ][::-1]
    )


def test_a_formula_that_divides_by_the_wrong_figure_is_found():
    rows = [[*HEADINGS, "相对误差"], *([*run, Styled((run[2] - run[1]) / run[2] * 100, "0.000")] for run in RUNS)]
    ((_, note),) = notes_on(*rows)
    assert "S1!E28 has -0.806 for -0.800" in note


def test_means_are_checked_against_their_readings():
    rows = [HEADINGS, *(row for runs in POINTS for row in (*runs, ["平均值", round(mean(r[1] for r in runs), 2)]))]
    assert notes_on(*rows) == []
    rows[4][1] = 120.05
    assert notes_on(*rows) == [
        ("statistics", "Statistics on the sheet that do not follow from its readings: S1!B19 has 120.05 for 119.99")
    ]


def test_the_largest_error_may_be_given_with_either_sign():
    largest = max((mean(map(error, runs)) for runs in POINTS), key=abs)
    for text in (f"{largest:.2f}", f"±{-largest:.2f}%"):
        assert notes_on(*TABLE, ["示值误差", text]) == []
    assert [kind for kind, _ in notes_on(*TABLE, ["示值误差", "0.5"])] == ["arithmetic"]


@pytest.mark.parametrize(
    ("runs", "conclusion", "differs"),
    [
        (RUNS, "合格", False),
        (RUNS, "符合1.0级", False),
        (RUNS, "不合格", True),
        (RUNS, "□合格 ☑不合格", True),
        (TOO_FAST, "准予作1.0级使用", True),
        (TOO_FAST, "不合格", False),
    ],
)
def test_conclusions(runs, conclusion, differs):
    (result,) = results([*head(), HEADINGS, *runs, ["检定结论：", conclusion]])
    assert result.verdict == ("pass" if runs is RUNS else "fail")
    assert [kind for kind, _ in sheet_notes(result)] == ["conclusion"] * differs


def test_a_result_that_we_have_no_figure_for_is_not_passed_over_in_silence():
    ((kind, note),) = notes_on([*HEADINGS, "扩展不确定度"], [*RUNS[0], 0.15], *RUNS[1:])
    assert kind == "uncompared" and 'S1!E16 "0.15"' in note


def test_notes_on_the_sheet_stay_off_the_certificate_and_do_not_spoil_verifying():
    (result,) = results([*head(), ["安装位置", "二号泵房"], *TABLE])
    assert "二号泵房" not in metrule.render(result, "certificate")
    assert "二号泵房" in metrule.render(result, "record")
    assert metrule.verify(metrule.render_pdf(result, "certificate", lang="zh")).ok
